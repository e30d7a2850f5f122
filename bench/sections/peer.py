"""All constants of a rolled I in sectionproperties, on each of the given meshes."""
import json
import sys
import time

from sectionproperties.analysis import Section
from sectionproperties.pre import Material
from sectionproperties.pre.library import i_section

job = json.load(sys.stdin)
shape = job["shape"]
material = Material("steel", 1.0, job["nu"], 1.0, 1.0, "grey")


def solve(fillet_points, area):
    geometry = i_section(shape["h"], shape["b"], shape["tf"], shape["tw"], shape["r"], fillet_points, material)
    section = Section(geometry.create_mesh([area]))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    section.calculate_plastic_properties()
    Iy, Iz, _ = section.get_eic()
    Asy, Asz = section.get_eas()
    Wply, Wplz = section.get_mp()
    J, Cw = section.get_ej(), section.get_egamma()
    constants = dict(A=section.get_area(), Iy=Iy, Iz=Iz, J=J, Cw=Cw, Asy=Asy, Asz=Asz, Wply=Wply, Wplz=Wplz)
    return constants, len(section.elements)


solve(4, 0)
rows = []
for fillet_points, area in job["meshes"]:
    times = []
    for _ in range(job["runs"]):
        start = time.process_time()
        constants, elements = solve(fillet_points, area)
        times.append(time.process_time() - start)
    rows.append(dict(mesh=[fillet_points, area], elements=elements, seconds=min(times), constants=constants))
print(json.dumps(rows))
