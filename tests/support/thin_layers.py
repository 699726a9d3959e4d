"""Section forces from many thin layers and a library eigensolver, and changes of axes."""

from dataclasses import replace

import numpy as np


def resultants(section, strain, concrete_stress, steel_stress, layers=4000):
    """The six resultants. `concrete_stress(principal, z)` gets the strains in rising order."""
    edges = -section.thickness / 2 * np.cos(np.linspace(0, np.pi, layers + 1))
    depth, z = np.diff(edges), (edges[1:] + edges[:-1]) / 2
    ex, ey, gxy = (strain[:3] - z[:, None] * strain[3:]).T
    principal, axes = np.linalg.eigh(np.array([[ex, gxy / 2], [gxy / 2, ey]]).transpose(2, 0, 1))
    tensor = np.einsum("lik,lk,ljk->lij", axes, concrete_stress(principal, z[:, None]), axes)
    layer_forces = depth[:, None] * tensor[:, [0, 1, 0], [0, 1, 1]]

    cos, sin = np.cos(section.angle), np.sin(section.angle)
    along = np.column_stack([cos**2, sin**2, sin * cos])
    added = (along * (strain[:3] - section.level[:, None] * strain[3:])).sum(axis=1)
    bar_forces = along * (section.area * steel_stress(section.prestrain + added))[:, None]

    forces = np.vstack([layer_forces, bar_forces])
    return np.concatenate([forces.sum(axis=0), -np.concatenate([z, section.level]) @ forces])


def as_stress(section, forces):
    """Forces and moments on one scale, so that they can share a tolerance."""
    return forces / np.repeat([section.thickness, section.thickness**2 / 6], 3)


def turned(section, forces, angle):
    """The same problem with the bars and the forces both turned through `angle`."""
    c, s = np.cos(angle), np.sin(angle)
    rotation = [
        [c * c, s * s, -2 * s * c],
        [s * s, c * c, 2 * s * c],
        [s * c, -s * c, c * c - s * s],
    ]
    return replace(section, angle=section.angle + angle), forces @ np.kron(np.eye(2), rotation).T


def flipped(section, forces):
    """The same problem with the other face called top."""
    return replace(section, level=-section.level), forces * np.repeat([1, -1], 3)


def in_other_units(section, forces, length, stress):
    """The same problem with every length and every stress multiplied by these factors."""
    converted = replace(
        section,
        thickness=section.thickness * length,
        area=section.area * length,
        level=section.level * length,
        fy=section.fy * stress,
        modulus=section.modulus * stress,
    )
    return converted, forces * stress * np.repeat([length, length**2], 3)
