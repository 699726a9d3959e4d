"""The rigid-plastic load factor as a second-order cone programme: a method with no strains in it.

The lower-bound theorem: maximise λ over stresses that balance λ·forces, with every bar within
±fy and the principal stresses of every concrete layer between −strength and 0.
"""

import clarabel
import numpy as np
from scipy import sparse


def plastic_load_factor(section, forces, strength_top, strength_bottom, layers=80):
    h = section.thickness
    # Thin layers at the faces, where a compression zone may be very shallow.
    edges = -0.5 * np.cos(np.linspace(0, np.pi, layers + 1))
    depth, level = np.diff(edges), (edges[1:] + edges[:-1]) / 2
    reference = max(strength_top, strength_bottom)
    strength = np.where(level > 0, strength_top, strength_bottom) / reference
    load = np.asarray(forces) / np.repeat([h, h * h], 3) / reference
    size = np.linalg.norm(load)

    # Unknowns: (σx, σy, τ) of each layer, the stress of each group over fy, and λ·size.
    cos, sin = np.cos(section.angle), np.sin(section.angle)
    pull = np.array([cos**2, sin**2, sin * cos]) * section.area * section.fy / (h * reference)
    groups = len(section.area)
    equilibrium = np.hstack(
        [
            np.kron([depth, -level * depth], np.eye(3)),
            np.vstack([pull, -pull * section.level / h]),
            -load[:, None] / size,
        ]
    )
    count = equilibrium.shape[1]
    bars = sparse.eye(groups, count, k=3 * layers)
    circle = np.array([[0.5, 0.5, 0], [0.5, -0.5, 0], [0, 0, 1]])  # centre, then radius vector
    circles = sparse.kron(sparse.eye(layers), circle) @ sparse.eye(3 * layers, count)
    matrix = sparse.vstack([equilibrium, bars, -bars, circles, -circles], format="csc")
    limits = np.concatenate(
        [np.zeros(6), np.ones(2 * groups), np.zeros(3 * layers), np.kron(strength, [1, 0, 0])]
    )
    cones = [clarabel.ZeroConeT(6), clarabel.NonnegativeConeT(2 * groups)]
    cones += [clarabel.SecondOrderConeT(3)] * (2 * layers)

    objective = np.zeros(count)
    objective[-1] = -1
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    no_quadratic = sparse.csc_matrix((count, count))
    solver = clarabel.DefaultSolver(no_quadratic, objective, matrix, limits, cones, settings)
    solution = solver.solve()
    assert str(solution.status) in ("Solved", "AlmostSolved"), solution.status
    return solution.x[-1] / size
