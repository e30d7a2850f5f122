"""Follows a frame's path with OpenSeesPy's corotational beams, by control of the displacement that it is to reach."""
import json
import math
import sys
import time

import openseespy.opensees as ops

job = json.load(sys.stdin)
model, plane = job["model"], job["plane"]
(analysis,) = model["analyses"].values()
(material,) = model["materials"].values()
until = analysis["until"]
E, G = material["E"], material["E"] / (2 + 2 * material["nu"])
DOFS = ["ux", "uz", "ry"] if plane else ["ux", "uy", "uz", "rx", "ry", "rz"]
TAGS = {name: tag for tag, name in enumerate(model["nodes"], 1)}
SOLVERS = [
    ("UmfPack", "Plain"),
    ("BandGeneral", "RCM"),
    ("ProfileSPD", "RCM"),
    ("SparseSYM", "Plain"),
    ("SparseGeneral", "RCM"),
]


def spatial(vector):
    return [float(value) for value in (vector[::2] if plane else vector)]


def length(member):
    return math.dist(model["nodes"][member["from"]], model["nodes"][member["to"]])


def build(pieces):
    """The longest member is cut into `pieces`, and the others in proportion."""
    ops.wipe()
    ops.model("basic", "-ndm", 2 if plane else 3, "-ndf", len(DOFS))
    for axes, up in (1, (1, 0, 0)), (2, (0, 0, 1)):
        ops.geomTransf("Corotational", axes, *(() if plane else up))
    for name, position in model["nodes"].items():
        ops.node(TAGS[name], *spatial(position))
    for name, support in model["supports"].items():
        ops.fix(TAGS[name], *(int(support["fix"] == "all" or dof in support["fix"]) for dof in DOFS))
    longest = max(map(length, model["members"].values()))
    tag = len(TAGS)
    for member in model["members"].values():
        start, end = model["nodes"][member["from"]], model["nodes"][member["to"]]
        s = model["sections"][member["section"]]
        constants = (s["A"], E, s["Iy"]) if plane else (s["A"], E, G, s["J"], s["Iy"], s["Iz"])
        count = math.ceil(pieces * length(member) / longest)
        previous = TAGS[member["from"]]
        for piece in range(1, count + 1):
            tag += 1
            node = TAGS[member["to"]] if piece == count else tag
            if piece < count:
                ops.node(node, *spatial([a + (b - a) * piece / count for a, b in zip(start, end)]))
            ops.element("elasticBeamColumn", tag, previous, node, *map(float, constants), 1 if start[:2] == end[:2] else 2)
            previous = node
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for load in model["loadCases"][analysis["loads"]]:
        ops.load(TAGS[load["node"]], *spatial(load["force"]), *[0.0] * (1 if plane else 3))


def follow(pieces, steps, solver):
    """The last load factor and the seconds taken; None where a step does not converge."""
    start = time.process_time()
    build(pieces)
    ops.constraints("Plain")
    ops.numberer(solver[1])
    ops.system(solver[0])
    ops.test("NormDispIncr", 1e-3 * abs(until["value"]), 25)
    ops.algorithm("Newton")
    ops.integrator("DisplacementControl", TAGS[until["node"]], 1 + DOFS.index(until["dof"]), until["value"] / steps)
    ops.analysis("Static")
    for _ in range(steps):
        if ops.analyze(1) != 0:
            return None
        for tag in TAGS.values():
            ops.nodeDisp(tag)
    return ops.getLoadFactor(1), time.process_time() - start


def error_of(run):
    return abs(run[0] / job["exact"] - 1)


def converged(pieces, steps):
    """With more steps, if these do not converge."""
    for _ in range(6):
        if run := follow(pieces, steps, SOLVERS[0]):
            return run, steps
        steps = math.ceil(1.5 * steps)
    sys.exit("OpenSees does not converge")


pieces, steps = 4, job["steps"]
run, steps = converged(pieces, steps)
trials = [(follow(pieces, steps, solver), solver) for solver in SOLVERS]
solver = min((trial[1], solver) for trial, solver in trials if trial and abs(trial[0] / run[0] - 1) < 1e-4)[1]
SOLVERS.insert(0, solver)
answers = []
for accuracy in job["accuracies"]:
    # The error falls with the square of the elements' length.
    while error_of(run) > accuracy and pieces < 200:
        pieces = max(pieces + 1, min(4 * pieces, math.ceil(pieces * math.sqrt(error_of(run) / accuracy))))
        run, steps = converged(pieces, steps)
    seconds = min([run[1]] + [follow(pieces, steps, solver)[1] for _ in range(4 if run[1] < 1 else 1)])
    answers.append({"seconds": seconds, "error": error_of(run), "pieces": pieces, "steps": steps, "solver": solver[0]})
print(json.dumps(answers))
