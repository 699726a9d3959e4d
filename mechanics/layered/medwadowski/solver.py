"""The layered section with the material laws of Medwadowski and Samartín.

Strains and signs are those of `layered`. These laws soften, so the strength is the peak of a load
path, which is followed until the concrete crushes at a face or a bar breaks. Membrane action and
pure bending are rows of forces like any other.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellproof.mechanics.layered import frame
from shellproof.mechanics.layered.frame import Codes
from shellproof.mechanics.layered.mechanism import opens_freely
from shellproof.mechanics.layered.medwadowski.quadrature import POINTS_SHAPE
from shellproof.mechanics.layered.medwadowski.response import Constants, concrete_law
from shellproof.mechanics.layered.medwadowski.search import (
    FACTOR,
    MAX_POINTS,
    RESIDUAL,
    Paths,
    follow_rows,
)
from shellproof.mechanics.layered.newton import Workspace
from shellproof.mechanics.layered.solver import principal_strains
from shellproof.mechanics.section import Floats, Section
from shellproof.mechanics.status import Mode, Status
from shellproof.mechanics.threads import over_rows

_PROFILE_LEVELS = 401


@dataclass(frozen=True, kw_only=True)
class Laws:
    """The constants of the two material laws. Raises ValueError if they describe no curve.

    Concrete: fc·(2η − η²) with η = ε/eps_0 and eps_0 = 2·fc/`concrete_modulus`, then a straight
    fall to `crushing_ratio`·fc at `eps_cu`. With `softening` = (a, b), a tensile strain e1 across
    the strut multiplies its stress by 1/(a + b·e1) ≤ 1, after Vecchio and Collins.
    Steel: elastic, then rising at `hardening_modulus` until its whole strain reaches `eps_su`.
    """

    fc: float
    concrete_modulus: float
    eps_cu: float
    crushing_ratio: float
    hardening_modulus: float
    eps_su: float
    softening: tuple[float, float] | None = None

    def __post_init__(self) -> None:
        for name in ("fc", "concrete_modulus", "eps_cu", "crushing_ratio", "eps_su"):
            if not 0 < getattr(self, name) < np.inf:
                raise ValueError(f"{name} must be positive and finite, not {getattr(self, name)}")
        if not 0 <= self.hardening_modulus < np.inf:
            raise ValueError("hardening_modulus must be finite and not negative")
        if self.crushing_ratio > 1:
            raise ValueError("crushing_ratio must not exceed 1")
        if self.eps_0 >= self.eps_cu:
            raise ValueError(f"the peak strain 2·fc/Ec = {self.eps_0:.4g} must be below eps_cu")
        if self.softening and not (0 < self.softening[0] <= 1 and 0 <= self.softening[1] < np.inf):
            raise ValueError("softening must be (a, b) with 0 < a ≤ 1 and b ≥ 0")

    @property
    def eps_0(self) -> float:
        """The strain at the top of the parabola."""
        return 2 * self.fc / self.concrete_modulus


@dataclass(frozen=True, eq=False)
class PeakStrength:
    """One entry per row of forces. Unless `status` is OK, the factors and strains are NaN.

    `load_factor`, `residual` and `strain` are at the peak, and mean what they do in
    `LayeredStrength`. `mode` is STEEL if the load was still at its highest when a bar broke.
    `yield_factor` and `yield_strain` are at first yield, and NaN if none comes before the peak.
    """

    load_factor: Floats
    status: Codes
    mode: Codes
    residual: Floats
    strain: Floats
    yield_factor: Floats
    yield_strain: Floats


@dataclass(frozen=True, eq=False)
class StressProfile:
    """Principal strains and concrete stresses at each `level` z. `angle` runs from x to e1."""

    level: Floats
    e1: Floats
    e2: Floats
    s1: Floats
    s2: Floats
    angle: Floats


@dataclass(frozen=True, eq=False)
class LoadPath:
    """One load, from zero to the end of its path, with one row per point.

    `peak` is that load's one-row `PeakStrength`; unless its status is OK there are no points.
    The bar arrays have a column per group: strain with the prestrain, and force per unit width.
    `profile` is taken at the peak.
    """

    peak: PeakStrength
    load_factor: Floats
    strain: Floats
    bar_strain: Floats
    bar_force: Floats
    profile: StressProfile


def peak_strength(section: Section, forces: ArrayLike, laws: Laws) -> PeakStrength:
    """The highest λ on the path of λ·forces, and λ at first yield, for each row of forces."""
    return _follow(section, frame.force_rows(forces), laws)[0]


def load_path(section: Section, forces: ArrayLike, laws: Laws) -> LoadPath:
    """The whole load-strain path of one row of forces."""
    rows = frame.force_rows(forces)
    if len(rows) != 1:
        raise ValueError(f"a load path takes one row of forces, not {len(rows)}")
    peak, path = _follow(section, rows, laws)

    bar_strain = section.prestrain + path[:, :6] @ frame.bar_directions(section).T
    elastic = np.clip(bar_strain, -section.fy / section.modulus, section.fy / section.modulus)
    bar_stress = section.modulus * elastic + laws.hardening_modulus * (bar_strain - elastic)
    return LoadPath(
        peak=peak,
        load_factor=path[:, FACTOR],
        strain=frame.to_strain(path[:, :6], section.thickness),
        bar_strain=bar_strain,
        bar_force=section.area * bar_stress,
        profile=stress_profile(section, peak.strain[0], laws),
    )


def stress_profile(section: Section, strain: ArrayLike, laws: Laws) -> StressProfile:
    """The concrete through the thickness at one strain state of a path, from the bottom up."""
    level = np.linspace(-0.5, 0.5, _PROFILE_LEVELS) * section.thickness
    e1, e2, angle = principal_strains(strain, level)
    constants = _constants(laws)
    s1, s2 = np.array([concrete_law(a, b, constants)[:2] for a, b in zip(e1, e2, strict=True)]).T
    return StressProfile(level, e1, e2, s1, s2, angle)


def _constants(laws: Laws) -> Constants:
    softening = laws.softening or (1, 0)
    values = (laws.fc, laws.eps_0, laws.eps_cu, laws.crushing_ratio, *softening, laws.eps_su)
    return Constants._make(map(float, values))


def _follow(section: Section, rows: Floats, laws: Laws) -> tuple[PeakStrength, Floats]:
    """The result for every row, and the points of the last row's path."""
    count, thickness = len(rows), section.thickness
    status = frame.screen(section, rows)
    mode = np.full(count, Mode.UNKNOWN, dtype=np.int8)
    peaks, yields = np.full((2, count, 8), np.nan)
    last_path = np.empty((0, 8))

    def follow(start: int, stop: int) -> None:
        nonlocal last_path
        part, path = slice(start, stop), np.empty((MAX_POINTS, 8))
        hardening = section.area[section.area > 0] * laws.hardening_modulus / thickness
        bars = np.column_stack([frame.bar_table(section), hardening])
        paths = Paths(
            loads=frame.to_load(rows[part], thickness),
            free=opens_freely(section, rows[part]),
            status=status[part],
            modes=mode[part],
            peaks=peaks[part],
            yields=yields[part],
        )
        space = Workspace._make([*np.zeros((8, 6)), np.zeros((6, 6)), np.zeros(POINTS_SHAPE)])
        points = follow_rows(space, np.empty((9, 6)), path, _constants(laws), bars, paths)
        if stop == count:
            last_path = path[:points]
        for found in (peaks, yields):
            found[part, :6] = frame.to_strain(found[part, :6], thickness)

    if (status == Status.OK).any():
        over_rows(count, follow)
    result = PeakStrength(
        load_factor=peaks[:, FACTOR],
        status=status,
        mode=mode,
        residual=peaks[:, RESIDUAL],
        strain=peaks[:, :6],
        yield_factor=yields[:, FACTOR],
        yield_strain=yields[:, :6],
    )
    return result, last_path
