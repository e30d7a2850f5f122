"""Builds the building in OpenSeesPy, with consistent or lumped mass, and finds its lowest frequencies."""
import json
import math
import resource
import sys
import time

import openseespy.opensees as ops

job = json.load(sys.stdin)
steel, model = job["steel"], job["model"]
E, G = steel["E"], steel["E"] / (2 + 2 * steel["nu"])

start = time.process_time()
ops.model("basic", "-ndm", 3, "-ndf", 6)
ops.geomTransf("Linear", 1, 1, 0, 0)
ops.geomTransf("Linear", 2, 0, 0, 1)
tags = {name: tag for tag, name in enumerate(model["nodes"], 1)}
for name, position in model["nodes"].items():
    ops.node(tags[name], *map(float, position))
for name in model["supports"]:
    ops.fix(tags[name], 1, 1, 1, 1, 1, 1)
for name, point in model["masses"].items():
    ops.mass(tags[name], *[float(point["mass"])] * 3, 0.0, 0.0, 0.0)
for tag, member in enumerate(model["members"].values(), 1):
    s = model["sections"][member["section"]]
    constants = map(float, (s["A"], E, G, s["J"], s["Iy"], s["Iz"]))
    ends, axes = (tags[member["from"]], tags[member["to"]]), 1 if member["section"] == "column" else 2
    mass = ["-mass", steel["density"] * s["A"]] + (["-cMass"] if job["consistent"] else [])
    ops.element("elasticBeamColumn", tag, *ends, *constants, axes, *mass)
ops.constraints("Plain")
ops.numberer(job["numberer"])
# ARPACK's shift and invert runs on the system of the analysis.
ops.system(*job["system"])
ops.algorithm("Linear")
ops.integrator("Newmark", 0.5, 0.25)
ops.analysis("Transient")
frequencies = [math.sqrt(abs(value)) / (2 * math.pi) for value in ops.eigen("-genBandArpack", job["modes"])]
seconds = time.process_time() - start
megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
print(json.dumps({"seconds": seconds, "frequencies": frequencies, "megabytes": megabytes}))
