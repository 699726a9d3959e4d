"""The `aci` design method: the least steel that passes the strength checks.

φ applies to the whole load, and it can fall as steel is added, so no formula gives the steel. It
is searched for on the layered section, and only steel that has passed there is returned.
"""

from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import ArrayLike

from shellproof.mechanics.layered import frame
from shellproof.mechanics.layered.mechanism import opens_freely
from shellproof.mechanics.reinforcement.aci.ladder import least_steel
from shellproof.mechanics.reinforcement.aci.trial import Constants, Sections
from shellproof.mechanics.reinforcement.steel_design import (
    BAR_ANGLES,
    Layout,
    SteelDesign,
    columns,
    force_rows,
    meaningful,
)
from shellproof.mechanics.reinforcement.three_layer import three_layer_design
from shellproof.mechanics.section import Floats, Section
from shellproof.mechanics.status import Status
from shellproof.mechanics.threads import over_rows
from shellproof.processor import cores

# A task ends up waiting for its few hardest rows, so there are as few tasks as Ctrl-C allows.
_MOST_PER_TASK, _FEWEST_PER_TASK = 16_384, 256


@dataclass(frozen=True, kw_only=True)
class AciBasis:
    """The steel, the strain limits and the factors that an `aci` design must satisfy.

    φ rises from `phi_compression` at the yield strain to `phi_tension` at `transition_strain`
    beyond it. The design is to pass as it is, with each of `minimum_ratios` as the least steel in
    a direction, and with each added on top. No group gets more than `most_added_ratio`.
    """

    fy: float
    modulus: float
    eps_0: float
    eps_cu: float
    eps_su: float
    phi_tension: float
    phi_compression: float
    transition_strain: float
    minimum_ratios: tuple[float, ...]
    most_added_ratio: float

    def __post_init__(self) -> None:
        strains = (self.eps_0, self.eps_cu, self.eps_su, self.transition_strain)
        factors = (self.phi_tension, self.phi_compression, self.most_added_ratio)
        if not all(0 < value < np.inf for value in (self.fy, self.modulus, *strains, *factors)):
            raise ValueError("every strength, strain, factor and ratio must be positive")
        if self.phi_compression > self.phi_tension:
            raise ValueError("phi_compression must not exceed phi_tension")
        if not self.minimum_ratios or not all(0 < ratio < 1 for ratio in self.minimum_ratios):
            raise ValueError("minimum_ratios needs at least one ratio, and all must be positive")


def aci_layers(
    layout: Layout,
    forces: ArrayLike,
    basis: AciBasis,
    *,
    strength_top: ArrayLike,
    strength_bottom: ArrayLike,
) -> SteelDesign:
    """The hand method: three layers at `phi_tension`. Its steel may fail the checks."""
    return three_layer_design(
        layout,
        forces,
        strength_top=np.multiply(basis.phi_tension, strength_top),
        strength_bottom=np.multiply(basis.phi_tension, strength_bottom),
        steel_stress=basis.phi_tension * basis.fy,
    )


def aci_design(
    layout: Layout,
    forces: ArrayLike,
    basis: AciBasis,
    *,
    strength_top: ArrayLike,
    strength_bottom: ArrayLike,
    strut_limit: ArrayLike,
) -> SteelDesign:
    """The least steel found that passes membrane tension, the strut limit and interaction.

    The strengths are nominal, as for `layered_strength`. `strut_limit` is the design stress
    allowed in the membrane strut, or infinity. The areas do not include the minimum steel. Their
    total does not fall as a row's forces are scaled up. Bars may work in compression.

    The layers, bar forces and residual are those of a three-layer design at `phi_tension`, for
    comparison by hand. Where three layers cannot carry the row, the layers and bar forces are NaN,
    and the residual is that of the layered section.
    """
    rows = force_rows(forces)
    count = len(rows)
    thickness, levels = layout.per_row(count)
    strength = columns(count, strength_top, strength_bottom)
    limit = columns(count, strut_limit)[:, 0]
    valid = meaningful(rows, thickness, levels, strength) & (limit > 0)

    h = thickness[valid, None]
    given = (
        rows[valid] / h ** [1, 1, 1, 2, 2, 2],
        levels[valid] / h,
        strength[valid],
        limit[valid],
    )
    ratio, found = np.empty((len(h), 4)), np.empty(len(h))

    def search(start: int, stop: int) -> None:
        part = slice(start, stop)
        steel = least_steel(_constants(basis), *_sections(basis, *(each[part] for each in given)))
        ratio[part], found[part] = steel.ratio, steel.residual

    over_rows(len(h), search, min(max(-(-len(h) // cores()), _FEWEST_PER_TASK), _MOST_PER_TASK))
    area, residual = np.full((count, 4), np.nan), np.full(count, np.nan)
    area[valid], residual[valid] = ratio * h, found
    status = np.full(count, Status.INVALID, dtype=np.int8)
    status[valid] = np.where(np.isnan(found), Status.TOO_THIN, Status.OK)
    layers = aci_layers(
        layout, rows, basis, strength_top=strength_top, strength_bottom=strength_bottom
    )
    residual = np.where(layers.status == Status.OK, layers.residual, residual)
    design = replace(layers, area=area, residual=residual, status=status)
    for field in fields(design):
        if field.name != "status":
            getattr(design, field.name)[status != Status.OK] = np.nan
    return design


def _constants(basis: AciBasis) -> Constants:
    same = {name: float(getattr(basis, name)) for name in Constants._fields[:-2]}
    least = np.sort(np.array(basis.minimum_ratios, dtype=np.float64))
    return Constants(**same, most_ratio=float(basis.most_added_ratio), minimum_ratios=least)


def _sections(
    basis: AciBasis, forces: Floats, levels: Floats, strength: Floats, strut_limit: Floats
) -> tuple[Sections, Floats]:
    """Rows of unit thickness, parted into the size of the load and all the rest."""

    def mesh(area: ArrayLike, level: ArrayLike, angle: ArrayLike) -> Section:
        return Section.of(
            1.0, area=area, level=level, angle=angle, fy=basis.fy, modulus=basis.modulus
        )

    loads = frame.to_load(forces, 1.0)
    size = np.hypot.reduce(loads, axis=1)
    bars = frame.bar_table(mesh(1.0, levels.ravel(), np.tile(BAR_ANGLES, len(levels))))
    areas = ((0, 0), (1, 0), (0, 1), (1, 1))
    sections = Sections(
        # Rounded, so that a load and its multiples get the same ladder to the last digit.
        direction=np.round(loads / np.where(size > 0, size, 1.0)[:, None], 10) + 0.0,
        bars=bars.reshape(len(levels), 4, bars.shape[1]),
        strength=strength,
        strut_limit=strut_limit,
        free=np.column_stack([opens_freely(mesh(a, 0.0, BAR_ANGLES[:2]), forces) for a in areas]),
    )
    return sections, size
