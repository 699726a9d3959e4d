"""The least steel of a rigid-plastic section, as a second-order cone programme.

It shares nothing with the design methods. Concrete is 32 layers, thinner toward the faces, each
with principal stresses between minus its strength and zero. Bars work to their strength in tension
or compression. There are no strain limits.
"""

import clarabel
import numpy as np
from scipy import sparse

_EDGES = -np.cos(np.linspace(0, np.pi, 33)) / 2
_DEPTHS, _CENTRES = np.diff(_EDGES), (_EDGES[1:] + _EDGES[:-1]) / 2


def least_steel(thickness, levels, forces, *, top, bottom, steel, minimum=0.0, most=1.0):
    """The four areas, or None if none will do. All three strengths are design stresses.

    Each direction has a ratio of at least `minimum`, and each group at most `most`.
    """
    layers, unit = len(_DEPTHS), max(top, bottom)
    load = np.asarray(forces) / (unit * thickness ** np.array([1, 1, 1, 2, 2, 2]))
    pair, one = np.array([[1, 0, 1, 0], [0, 1, 0, 1], [0, 0, 0, 0]]), np.eye(4)
    # Unknowns: bar strengths, bar forces, and three stresses in each layer.
    bars = np.vstack([pair, -pair * np.asarray(levels) / thickness])
    concrete = np.kron(np.vstack([_DEPTHS, -_DEPTHS * _CENTRES]), np.eye(3))
    circle = np.array([[0.5, 0.5, 0], [0.5, -0.5, 0], [0, 0, 1]])
    circles = sparse.kron(sparse.eye(layers), circle)
    matrix = sparse.bmat(
        [
            [None, sparse.csc_matrix(bars), sparse.csc_matrix(concrete)],
            [-one, one, None],
            [-one, -one, None],
            [one, None, None],
            [-pair[:2], None, None],
            [None, None, circles],
            [None, None, -circles],
        ],
        format="csc",
    )
    strength = np.where(_CENTRES > 0, top, bottom) / unit
    bounds = [
        load,
        np.zeros(8),
        np.full(4, most * steel / unit),
        np.full(2, -minimum * steel / unit),
        np.zeros(3 * layers),
        np.kron(strength, [1, 0, 0]),
    ]
    cones = [clarabel.ZeroConeT(6), clarabel.NonnegativeConeT(14)]
    cones += [clarabel.SecondOrderConeT(3)] * (2 * layers)
    size = matrix.shape[1]
    cost = np.concatenate([np.ones(4), np.zeros(size - 4)])
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    found = clarabel.DefaultSolver(
        sparse.csc_matrix((size, size)), cost, matrix, np.concatenate(bounds), cones, settings
    ).solve()
    if "Infeasible" in str(found.status):
        return None
    assert "Solved" in str(found.status), found.status
    return np.array(found.x[:4]) * unit / steel * thickness
