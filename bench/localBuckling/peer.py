"""Times pyCUFSM's signature curve of the model on standard input."""

import json
import sys
import time

import numpy as np
from pycufsm.fsm import strip
from pycufsm.solve.analysis import analysis

model = json.load(sys.stdin)
E, nu, points = model["E"], model["nu"], model["points"]
lengths = np.array(model["lengths"])
arguments = dict(
    props=np.array([[0, E, E, nu, nu, E / (2 * (1 + nu))]]),
    nodes=np.array([[k, y, z, 1, 1, 1, 1, 1] for k, (y, z) in enumerate(points)], dtype=float),
    elements=np.array([[k, k, k + 1, model["thickness"], 0] for k in range(len(points) - 1)], dtype=float),
    lengths=lengths,
    springs=np.array([]),
    constraints=np.array([]),
    GBT_con=dict(glob=[0], dist=[0], local=[0], other=[0], o_space=1, couple=1, orth=2, norm=0),
    B_C="S-S",
    m_all=np.ones((len(lengths), 1)),
    n_eigs=1,
    sect_props={},
)
times = []
for _ in range(3):
    start = time.process_time()
    factors = strip(**arguments)[0]
    times.append(time.process_time() - start)
print(json.dumps({"seconds": min(times), "factors": list(factors), "compiled": analysis.__name__.endswith("_c")}))
