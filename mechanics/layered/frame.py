"""The coordinates that the layered solvers work in, and the way in and out of them.

A plane strain is held as its Mohr's circle: the centre (ex + ey)/2 and the radius vector
((ex − ey)/2, gxy/2). Height is y = √12·z/h. A *state* is the three circle components at the
mid-surface and their three rates with y. The *load* that does work on a state is a stress, with
components (Nx + Ny, Nx − Ny, 2Nxy)/h and −√12·(Mx + My, Mx − My, 2Mxy)/h².

The length of a state is then its root-mean-square strain through the thickness. It does not
change with the axes, the side called top or the units, so neither does a solver built on it.
"""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shellproof.mechanics.section import Floats, Section
from shellproof.mechanics.status import Status

Codes = NDArray[np.int8]  # values of `Status` or `Mode`

FACE = math.sqrt(3.0)  # y of the top face

# Columns of a bar table. The first six give the group's strain as a dot product with the state.
STIFFNESS, YIELD_STRAIN, PRESTRAIN = 6, 7, 8
BAR_COLUMNS = 9


def force_rows(forces: ArrayLike) -> Floats:
    """Return `forces` as an (n, 6) array, or raise if it has another shape."""
    rows = np.atleast_2d(np.asarray(forces, dtype=np.float64))
    if rows.ndim != 2 or rows.shape[1] != 6:
        raise ValueError(f"forces must have shape (n, 6), not {rows.shape}")
    return rows


def screen(section: Section, forces: Floats, *positive: float | Floats) -> Codes:
    """A status for each row: INVALID if its forces, the section or a constant has no meaning."""
    columns = (section.area, section.level, section.angle, section.modulus, section.prestrain)
    valid = np.isfinite(forces).all(axis=1) & bool(
        0 < section.thickness < math.inf
        and np.isfinite(columns).all()
        and (section.area >= 0).all()
        and (section.fy > 0).all()
        and (section.modulus > 0).all()
        and (np.abs(section.level) <= section.thickness / 2).all()
    )
    for constant in positive:
        valid &= np.isfinite(constant) & (constant > 0)
    return np.where(valid, Status.OK, Status.INVALID).astype(np.int8)


def bar_directions(section: Section) -> Floats:
    """One row per group, whose dot product with a state is the strain along the bars."""
    circle = np.column_stack(
        [np.ones_like(section.angle), np.cos(2 * section.angle), np.sin(2 * section.angle)]
    )
    height = 2 * FACE * section.level / section.thickness
    return np.hstack([circle, height[:, None] * circle])


def bar_table(section: Section) -> Floats:
    """The steel as the kernels read it. A group with no area is left out: it limits nothing."""
    stiffness = section.area * section.modulus / section.thickness
    table = np.column_stack(
        [bar_directions(section), stiffness, section.fy / section.modulus, section.prestrain]
    )
    return np.ascontiguousarray(table[section.area > 0])


def to_load(forces: Floats, thickness: float) -> Floats:
    """Rows of (Nx, Ny, Nxy, Mx, My, Mxy) as loads."""
    with np.errstate(invalid="ignore", over="ignore"):
        return _mix(forces, 1.0, 2.0) * _lever(thickness) / thickness


def to_forces(load: Floats, thickness: float) -> Floats:
    """The inverse of `to_load`."""
    return _mix(load * thickness / _lever(thickness), 0.5, 0.5)


def to_strain(state: Floats, thickness: float) -> Floats:
    """States as (ex, ey, gxy, kx, ky, kxy), with strain(z) = e − z·k."""
    return _mix(state, 1.0, 2.0) * _lever(thickness)


def to_state(strain: Floats, thickness: float) -> Floats:
    """The inverse of `to_strain`."""
    return _mix(strain / _lever(thickness), 0.5, 0.5)


def _lever(thickness: float) -> Floats:
    return np.repeat([1.0, -2 * FACE / thickness], 3)


def _mix(rows: Floats, normal: float, shear: float) -> Floats:
    """Turn each triple (a, b, c) into (normal·(a + b), normal·(a − b), shear·c)."""
    mixed = np.empty(rows.shape)
    for i in (0, 3):  # whole columns are far quicker than pairs
        a, b, c = (rows[..., i + j] for j in range(3))
        mixed[..., i], mixed[..., i + 1] = normal * (a + b), normal * (a - b)
        mixed[..., i + 2] = shear * c
    return mixed
