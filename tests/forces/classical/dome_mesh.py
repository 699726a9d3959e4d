"""Refine the finite-element mesh of the example dome, under its dead load.

    python tests/forces/classical/dome_mesh.py > tests/forces/classical/dome_mesh.csv

It needs `openseespy`, and nothing of shellproof. Units are pounds and feet. Each row is one ring
of elements of the example's own mesh, at its middle, so the first 24 rows repeat the example.
"""

import math

import numpy as np
import openseespy.opensees as ops
import vault_mesh

RADIUS, HOLE, BASE, EDGE = 100.0, math.asin(0.06), math.asin(0.6), 12.0
MODULUS, POISSON, DENSITY, FINISH = 33 * 150**1.5 * math.sqrt(4000) * 144, 0.2, 150.0, 10.0
THICKNESS = (4.5 / 12, 7 / 12)
TOP_RING, BASE_RING = (1.0, 10 / 12), (3.0, 2.0)
MESHES = ((36, 1), (72, 3), (144, 3), (288, 5))


def build(round_: int, split: int) -> np.ndarray:
    """Flat elements: `round_` in each ring, and `split` rings for each of the example's 24."""
    step, rings = BASE - EDGE / RADIUS, 24 * split
    angles = np.r_[
        np.linspace(HOLE, step, rings // 2 + 1), np.linspace(step, BASE, rings // 2 + 1)[1:]
    ]
    turn = 2 * np.pi * np.arange(round_) / round_
    r, z = RADIUS * np.sin(angles)[:, None], RADIUS * (np.cos(angles)[:, None] - 0.8)
    places = np.stack(np.broadcast_arrays(r * np.cos(turn), r * np.sin(turn), z), -1).reshape(-1, 3)
    weights = np.zeros(len(places))

    def node(ring: int, index: int) -> int:
        return ring * round_ + index % round_

    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for tag, place in enumerate(places):
        ops.node(tag, *place)
    for zone, thickness in enumerate(THICKNESS):
        ops.section("ElasticMembranePlateSection", zone + 1, MODULUS, POISSON, thickness, 0.0)
    for ring, index in np.ndindex(rings, round_):
        corners = [node(ring + i, index + j) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]
        zone = int(ring >= rings // 2)
        ops.element("ShellMITC4", node(ring, index), *corners, zone + 1)
        a, b, c, d = places[corners]
        area = np.linalg.norm(np.cross(c - a, d - b)) / 2
        weights[corners] += area * (DENSITY * THICKNESS[zone] + FINISH) / 4
    ops.geomTransf("Linear", 1, 0, 0, 1)
    for first, ring, (width, depth) in ((rings, 0, TOP_RING), (rings + 1, rings, BASE_RING)):
        short, long = sorted((width, depth))
        torsion = long * short**3 * (1 / 3 - 0.21 * short / long)
        section = (width * depth, MODULUS, MODULUS / 2.4, torsion)
        inertias = (width * depth**3 / 12, depth * width**3 / 12)
        for index in range(round_):
            ends = [node(ring, index), node(ring, index + 1)]
            ops.element("elasticBeamColumn", node(first, index), *ends, *section, *inertias, 1)
            if ring == 0:
                length = math.dist(*places[ends])
                weights[ends] += DENSITY * width * depth * length / 2
    for index in range(round_):
        on_y, on_x = (4 * index % (2 * round_) == offset for offset in (round_, 0))
        ops.fix(node(rings, index), int(on_y), int(on_x), 1, 0, 0, 0)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for tag, weight in enumerate(weights):
        ops.load(tag, 0, 0, -weight, 0, 0, 0)
    return z[:, 0]


def main() -> None:
    print("elements_round,zone,z,Nx,Ny,Mx,My,Vx,base_ring")
    for round_, split in MESHES:
        heights = build(round_, split)
        vault_mesh.analyse("Plain")
        ops.reactions()
        tension = -ops.eleResponse((24 * split + 1) * round_, "localForce")[0]
        for ring in range(split // 2, 24 * split, split):
            gauss = np.reshape(ops.eleResponse(ring * round_, "stresses"), (4, 8))
            ours = gauss.mean(axis=0)[[0, 1, 3, 4, 6]] * [1, 1, -1, -1, 1]
            forces = ",".join(f"{value:.1f}" for value in ours)
            zone, z = "field" if ring < 12 * split else "edge", heights[ring : ring + 2].mean()
            print(f"{round_},{zone},{z:.4f},{forces},{tension:.0f}")


if __name__ == "__main__":
    main()
