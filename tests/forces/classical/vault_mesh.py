"""Finite-element forces for a barrel with edge beams and for a lopsided folded plate.

    python tests/forces/classical/vault_mesh.py > tests/forces/classical/vault_mesh.csv

It needs `openseespy`, and nothing of shellproof. Units are pounds and feet. Half the span is
meshed, under self-weight and 20 psf on plan. An edge beam's row has its N and M as Nx and Mx.
"""

import math
from itertools import pairwise

import numpy as np
import openseespy.opensees as ops

MODULUS, POISSON, DENSITY, ON_PLAN, SPAN, ALONG = 3000e3 * 144, 0.2, 150.0, 20.0, 50.0, 60
WIDTH, DEPTH, OUTWARD, DROP = 8 / 12, 3.0, 0.25, 1.5


def barrel():
    angles = np.radians(np.linspace(-40, 40, 97))
    return 25 * np.column_stack([np.sin(angles), np.cos(angles)]), [0.25] * 96


def folded():
    folds = np.array([(0, -3), (0, 0), (8, 5), (14, 5), (24, 0), (27, 2)], dtype=float)
    plates = [np.linspace(a, b, 24, endpoint=False) for a, b in pairwise(folds)]
    return np.vstack([*plates, folds[-1]]), [0.5] * 24 + [4 / 12] * 96


def analyse(constraints="Transformation"):
    """One linear static step of the model that has been built."""
    ops.system("UmfPack")
    ops.numberer("RCM")
    ops.constraints(constraints)
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0


def solve(section, thicknesses, beams):
    """Node (i, j) is the i-th along the span and the j-th across; the beams' nodes come last."""
    count, step = len(section), SPAN / 2 / ALONG
    centroids = section[[0, -1]] + [(-OUTWARD, -DROP), (OUTWARD, -DROP)]
    places = np.vstack([section, centroids]) if beams else section
    tags = np.arange((ALONG + 1) * len(places)).reshape(ALONG + 1, -1).tolist()
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for i, j in np.ndindex(ALONG + 1, len(places)):
        ops.node(tags[i][j], i * step, *places[j])
        if i in (0, ALONG) and j < count:
            ops.fix(tags[i][j], *((1, 0, 0, 0, 1, 1) if i else (0, 1, 1, 1, 0, 0)))
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for j, thickness in enumerate(thicknesses):
        ops.section("ElasticMembranePlateSection", j + 1, MODULUS, POISSON, thickness, 0.0)
        run, rise = section[j + 1] - section[j]
        weight = step * (DENSITY * thickness * math.hypot(run, rise) + ON_PLAN * run)
        for i in range(ALONG):
            corners = [tags[i + a][j + b] for a, b in ((0, 0), (1, 0), (1, 1), (0, 1))]
            ops.element("ShellDKGQ", tags[i][j], *corners, j + 1)
            for corner in corners:
                ops.load(corner, 0, 0, -weight / 4, 0, 0, 0)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    torsion = DEPTH * WIDTH**3 * (1 / 3 - 0.21 * WIDTH / DEPTH)
    stiffness = (WIDTH * DEPTH, MODULUS, MODULUS / 2.4, torsion)
    inertias = (WIDTH * DEPTH**3 / 12, DEPTH * WIDTH**3 / 12)
    for edge, j in ((0, count), (count - 1, count + 1)) if beams else ():
        for i in range(ALONG + 1):
            ops.rigidLink("beam", tags[i][edge], tags[i][j])
        for i in range(ALONG):
            ends = [tags[i][j], tags[i + 1][j]]
            ops.element("elasticBeamColumn", tags[i][j], *ends, *stiffness, *inertias, 1)
            for end in ends:
                ops.load(end, 0, 0, -DENSITY * WIDTH * DEPTH * step / 2, 0, 0, 0)
    analyse()
    ops.reactions()
    return tags


def main():
    print("model,x,y,z,Nx,Ny,Nxy,Mx,My,Mxy")
    for name, (section, thicknesses) in (("barrel", barrel()), ("folded", folded())):
        tags = solve(section, thicknesses, name == "barrel")
        for i in (14, ALONG - 1):
            x = (i + 0.5) * SPAN / 2 / ALONG
            for j in range(3, len(thicknesses), 6):
                gauss = np.reshape(ops.eleResponse(tags[i][j], "stresses"), (4, 8))
                ours = gauss.mean(axis=0)[:6] * [1, 1, 1, -1, -1, -1]
                y, z = section[j : j + 2].mean(axis=0)
                print(f"{name},{x:.4f},{y:.4f},{z:.4f},{','.join(f'{v:.1f}' for v in ours)}")
            if name == "barrel":
                ends = ops.eleResponse(tags[i][-1], "localForce")
                print(f"beam,{x:.4f},0,0,{ends[6]:.0f},0,0,{(ends[4] - ends[10]) / 2:.0f},0,0")


if __name__ == "__main__":
    main()
