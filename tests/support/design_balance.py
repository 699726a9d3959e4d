"""Equilibrium of a three-layer design, summed from its areas and stresses with stress tensors."""

import numpy as np


def imbalance(design, thickness, levels, forces, steel_stress):
    """The largest unbalanced resultant of each row over its largest resultant, with M as M/h."""
    h = np.asarray(thickness)[:, None]
    axial, moment = np.zeros((2, len(h), 2, 2))
    for face, side in enumerate((1, -1)):
        angle, depth = design.strut_angle[:, face], design.layer_thickness[:, face]
        for turn, stress in ((0, design.strut_stress), (np.pi / 2, design.cross_stress)):
            line = np.column_stack([np.cos(angle + turn), np.sin(angle + turn)])
            force = np.einsum("n,ni,nj->nij", -stress[:, face] * depth, line, line)
            axial += force
            moment -= force * (side * (h[:, 0] - depth) / 2)[:, None, None]
    for group, axis in enumerate((0, 1, 0, 1)):
        axial[:, axis, axis] += design.area[:, group] * steel_stress
        moment[:, axis, axis] -= design.area[:, group] * steel_stress * levels[:, group]

    parts = (slice(None), [0, 1, 0], [0, 1, 1])
    resisted = np.hstack([axial[parts], moment[parts] / h])
    applied = np.hstack([forces[:, :3], forces[:, 3:] / h])
    return np.abs(resisted - applied).max(axis=1) / np.maximum(np.abs(applied).max(axis=1), 1e-300)
