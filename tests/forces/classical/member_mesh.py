"""Finite-element forces in the rings of a dome and a tank, and in the edge beam of a barrel.

    python tests/forces/classical/member_mesh.py > tests/forces/classical/member_mesh.csv

It needs `openseespy`, and nothing of shellproof. The shells of revolution are in newtons and
metres, under an outside pressure of 1 kPa times cos nθ; `at` is θ in degrees.
A base ring is held up, and along the hoop. The barrel is that of `vault_mesh.py`, in pounds and
feet; `at` is x. T, M2, V and V2 have OpenSees's signs.
"""

from itertools import count

import numpy as np
import openseespy.opensees as ops
import vault_mesh

MODULUS, POISSON, ROUND = 30e9, 0.2, 192
SLOPES = np.radians(np.linspace(10, 40, 41))
DOME = 20 * np.column_stack([np.sin(SLOPES), np.cos(SLOPES)])
WALL = np.column_stack([np.full(41, 8.0), np.linspace(6, 0, 41)])
# The row of nodes that a ring holds; then its width, depth, offset outward and drop.
MODELS = {
    "dome": (DOME, 0.1, {"top ring": (0, 0.3, 0.25, 0, 0), "base ring": (40, 0.6, 0.5, 0.2, 0.15)}),
    "tank": (WALL, 0.2, {"top ring": (0, 0.5, 0.3, 0.15, -0.1)}),
}


def torsion_constant(width, depth):
    a, b, odd = max(width, depth), min(width, depth), np.arange(1, 40, 2)
    return (
        a * b**3 * (1 / 3 - 64 / np.pi**5 * b / a * sum(np.tanh(odd * np.pi * a / b / 2) / odd**5))
    )


def solve(meridian, thickness, rings, order):
    """Half the circle, between planes of symmetry. Returns the tags of each ring's elements."""
    angles, rows = np.linspace(0, np.pi, ROUND + 1), len(meridian)
    circles = np.vstack([meridian, *(meridian[r[0]] + (r[3], -r[4]) for r in rings.values())])
    places = np.array([[(r * np.cos(a), r * np.sin(a), z) for a in angles] for r, z in circles])
    tags = np.arange(places[..., 0].size).reshape(len(circles), -1).tolist()
    leaders = {ring[0]: rows + k for k, ring in enumerate(rings.values())}
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for i, j in np.ndindex(len(circles), ROUND + 1):
        ops.node(tags[i][j], *places[i, j])
        held = np.array([0, 1, 0, 1, 0, 1]) * (j in (0, ROUND))
        held[2] = i == leaders.get(rows - 1)
        held |= i == rows - 1 and i not in leaders
        if held.any():
            ops.fix(tags[i][j], *held.tolist())
    ops.uniaxialMaterial("Elastic", 1, 1e14)
    spare = count(places[..., 0].size)

    def tied(node, place, angle, *freedoms):
        """A new node that shares these with `node`: 1 is along the hoop, and 4 turns about it."""
        ops.node(new := next(spare), *place)
        axes = -np.sin(angle), np.cos(angle), 0, 0, 0, 1
        springs = "-mat", *[1] * len(freedoms), "-dir", *freedoms, "-orient", *map(float, axes)
        ops.element("zeroLength", new, new, node, *springs)
        return new

    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.section("ElasticMembranePlateSection", 1, MODULUS, POISSON, thickness, 0.0)
    for i, j in np.ndindex(rows - 1, ROUND):
        corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]
        ops.element("ShellDKGQ", tags[i][j], *(tags[a][b] for a, b in corners), 1)
        a, b, c, d = (places[corner] for corner in corners)
        force = -1000 * np.cos(order * angles[j : j + 2].mean()) * np.cross(c - a, d - b) / 2
        for a, b in corners:
            ops.load(tags[a][b], *force / 4, 0, 0, 0)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    for row, width, depth, *_ in rings.values():
        own = tags[leaders[row]]
        stiffness = width * depth, MODULUS, MODULUS / 2.4, torsion_constant(width, depth)
        inertias = width * depth**3 / 12, depth * width**3 / 12
        for j in range(ROUND + 1):
            # A thin shell's edge has four freedoms. Tying the other two would lock the mesh.
            ops.rigidLink("beam", own[j], tied(tags[row][j], places[row, j], angles[j], 1, 2, 3, 4))
            if row == rows - 1:
                ops.fix(tied(own[j], places[leaders[row], j], angles[j], 1), *[1] * 6)
        for j in range(ROUND):
            ops.element("elasticBeamColumn", own[j], *own[j : j + 2], *stiffness, *inertias, 1)
    vault_mesh.analyse()
    return {name: tags[leaders[ring[0]]] for name, ring in rings.items()}


def at_middle(element):
    ends = np.reshape(ops.eleResponse(element, "localForce"), (2, 6))
    n, v2, v, t, m, m2 = (ends[1] - ends[0]) / 2
    return ",".join(f"{each:.5g}" for each in (n, -m, v, t, m2, v2))


def main():
    print("model,member,order,at,N,M,V,T,M2,V2")
    for model, order in (
        ("dome", 0),
        ("dome", 1),
        ("dome", 2),
        ("dome", 3),
        ("tank", 1),
        ("tank", 4),
    ):
        for name, elements in solve(*MODELS[model], order).items():
            for j in (0, 24, 32, 48, 96):
                print(f"{model},{name},{order},{(j + 0.5) * 180 / ROUND},{at_middle(elements[j])}")
    tags = vault_mesh.solve(*vault_mesh.barrel(), True)
    for i in (0, 2, 6, 14, 29, 44, 59):
        x = (i + 0.5) * vault_mesh.SPAN / 2 / vault_mesh.ALONG
        print(f"barrel,edge beam,0,{x:.4f},{at_middle(tags[i][-1])}")


if __name__ == "__main__":
    main()
