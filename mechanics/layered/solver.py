"""The layered section: its strength under all six resultants, and its state in service.

After Medwadowski and Samartín. Strain is linear through the thickness, strain(z) = e − z·k, so a
positive curvature goes with a positive moment. In each layer the concrete stress follows the
principal strains, with no tension. A bar group at angle α has the strain
ex·cos²α + ey·sin²α + gxy·sin α·cos α, plus its prestrain. Bars displace no concrete.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellproof.mechanics.compiled import kernel
from shellproof.mechanics.layered import frame
from shellproof.mechanics.layered.carrying import carry_rows
from shellproof.mechanics.layered.concrete import MOST_CUTS, Concrete, concrete_response
from shellproof.mechanics.layered.feeding import Rows
from shellproof.mechanics.layered.frame import Codes
from shellproof.mechanics.layered.mechanism import opens_freely
from shellproof.mechanics.layered.newton import ACCEPTED_RESIDUAL, room_for_rows
from shellproof.mechanics.layered.search import Found, Starts, strength_rows
from shellproof.mechanics.section import Floats, Section
from shellproof.mechanics.status import Mode, Status
from shellproof.mechanics.threads import over_rows

_TIE = 1e-3  # crushing strains this close, relative to the larger, count as equal

# About one row in a million has a path that grazes its strain limit, where the search cannot
# settle. It is tried again with the limits drawn in, which can only lower its strength.
_SHARES_OF_LIMITS = (1.0, 0.999, 0.996)


@dataclass(frozen=True, eq=False)
class LayeredStrength:
    """One entry per row of forces. Unless `status` is OK, the factor and the strains are NaN.

    `load_factor` is infinite for no load, and 0 for a load that the section cannot carry at all.
    `residual` is the unbalanced part of the factored load, as a fraction of it. `strain` is
    (ex, ey, gxy, kx, ky, kxy) at the limit. `eps_t` is the strain along the crushing direction at
    the bar level farthest from the crushing face, tension positive; it is 0 with no bars.
    """

    load_factor: Floats
    status: Codes
    mode: Codes
    residual: Floats
    strain: Floats
    eps_t: Floats


@dataclass(frozen=True, eq=False)
class ServiceState:
    """One entry per row of forces. Unless `status` is OK, the strains and stresses are NaN.

    `steel_stress` is the largest tension among the groups without prestrain, and
    `concrete_stress` the largest compression. Neither is ever negative.
    """

    strain: Floats
    status: Codes
    residual: Floats
    steel_stress: Floats
    concrete_stress: Floats


@dataclass(frozen=True, eq=False)
class Breakdown:
    """Who carries what at one strain state: `steel` + `concrete` are the six resultants.

    The bar arrays have one entry per group. `bar_strain` includes the prestrain, and `bar_force`
    is per unit width.
    """

    bar_strain: Floats
    bar_stress: Floats
    bar_force: Floats
    steel: Floats
    concrete: Floats


def layered_strength(
    section: Section,
    forces: ArrayLike,
    *,
    strength_top: ArrayLike,
    strength_bottom: ArrayLike,
    eps_0: float,
    eps_cu: float,
    eps_su: float,
) -> LayeredStrength:
    """The largest λ for which the section resists λ·forces, for each row of forces.

    Concrete is linear up to the strength of its half of the thickness, reached at `eps_0`, then
    flat. Steel is linear, then flat at fy. The path ends when a face reaches the compressive
    strain `eps_cu`, or the strain added to a group reaches `eps_su`. Prestress is not scaled.
    A section that is almost a mechanism is stopped sooner, when a face has stretched by 100%.
    """
    rows = frame.force_rows(forces)
    count = len(rows)
    top = np.array(np.broadcast_to(strength_top, count), dtype=np.float64)
    bottom = np.array(np.broadcast_to(strength_bottom, count), dtype=np.float64)
    status = frame.screen(section, rows, top, bottom, eps_0, eps_cu, eps_su)
    mode = np.full(count, Mode.UNKNOWN, dtype=np.int8)
    factor, residual, eps_t = (np.full(count, np.nan) for _ in range(3))
    strain = np.full((count, 6), np.nan)

    def search(start: int, stop: int) -> None:
        part = slice(start, stop)
        loads = frame.to_load(rows[part], section.thickness)
        bars = frame.bar_table(section)
        given = Rows(bars[None], top[part] / eps_0, bottom[part] / eps_0, loads)
        room, (origins, guesses) = room_for_rows(len(bars)), np.zeros((2, *loads.shape))
        if bars[:, frame.PRESTRAIN].any():
            unloaded, settled = given._replace(loads=guesses), status[part].copy()
            carry_rows(room, float(eps_0), unloaded, settled, origins, np.empty(len(loads)))
            status[part][settled != status[part]] = Status.NOT_CONVERGED
        starts = Starts(origins, guesses, opens_freely(section, rows[part]))
        waiting = status[part] == Status.OK
        for share in _SHARES_OF_LIMITS:
            trial = np.where(waiting, Status.OK, Status.NOT_CONVERGED).astype(status.dtype)
            found = Found(trial, mode[part], factor[part], strain[part], residual[part])
            limits = (share * float(eps_cu), share * float(eps_su))
            strength_rows(room, float(eps_0), limits, given, starts, found)
            status[part][waiting] = trial[waiting]
            waiting &= trial == Status.NOT_CONVERGED
            if not waiting.any():
                break
        strain[part] = frame.to_strain(strain[part], section.thickness)
        eps_t[part] = _net_tensile_strain(section, strain[part])

    if (status == Status.OK).any():
        over_rows(count, search)
    return LayeredStrength(factor, status, mode, residual, strain, eps_t)


def service_state(section: Section, forces: ArrayLike, *, concrete_modulus: float) -> ServiceState:
    """The cracked elastic state under each row of forces: neither material yields.

    Strains that equilibrium leaves open take the values of least mean-square strain.
    """
    rows = frame.force_rows(forces)
    count = len(rows)
    status = frame.screen(section, rows, concrete_modulus)
    residual, steel, concrete = (np.full(count, np.nan) for _ in range(3))
    strain = np.full((count, 6), np.nan)

    def solve(start: int, stop: int) -> None:
        part = slice(start, stop)
        free = opens_freely(section, rows[part]) & (status[part] == Status.OK)
        status[part][free] = Status.NO_EQUILIBRIUM
        bars = frame.bar_table(section)
        bars[:, frame.YIELD_STRAIN] = math.inf
        loads = frame.to_load(rows[part], section.thickness)
        states = np.full_like(loads, np.nan)
        modulus = float(concrete_modulus)
        moduli, room = np.full(len(loads), modulus), room_for_rows(len(bars))
        given = Rows(bars[None], moduli, moduli, loads)
        carry_rows(room, math.inf, given, status[part], states, residual[part])
        unbalanced = (status[part] == Status.OK) & ~(residual[part] < ACCEPTED_RESIDUAL)
        status[part][unbalanced], states[unbalanced] = Status.NOT_CONVERGED, np.nan
        strain[part] = frame.to_strain(states, section.thickness)

        plain = (section.prestrain == 0) & (section.area > 0)
        stress = (frame.bar_directions(section) * section.modulus[:, None])[plain] @ states.T
        steel[part] = np.where(status[part] == Status.OK, stress.max(axis=0, initial=0.0), np.nan)
        faces = (_circle(strain[part], side * section.thickness / 2) for side in (1, -1))
        shortening = np.maximum(*(radius - centre for centre, _, _, radius in faces))
        concrete[part] = modulus * np.maximum(shortening, 0.0)

    if (status == Status.OK).any():
        over_rows(count, solve)
    return ServiceState(strain, status, residual, steel, concrete)


def face_strains(section: Section, strain: ArrayLike, side: int) -> tuple[Floats, Floats, Floats]:
    """Principal strains e1 ≥ e2, and the angle of e1, at the top (+1) or bottom (−1) face."""
    if side not in (1, -1):
        raise ValueError(f"side must be +1 (top) or -1 (bottom), not {side}")
    return principal_strains(strain, side * section.thickness / 2)


def principal_strains(strain: ArrayLike, level: float | Floats) -> tuple[Floats, Floats, Floats]:
    """Principal strains e1 ≥ e2, and the angle from x to e1, at z = `level`."""
    centre, u, v, radius = _circle(np.asarray(strain, dtype=np.float64), level)
    return centre + radius, centre - radius, np.arctan2(v, u) / 2


def _circle(strain: Floats, level: float | Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """Mohr's circle: its centre, the two components of its radius, and the radius."""
    ex, ey, gxy = (strain[..., i] - level * strain[..., i + 3] for i in range(3))
    u, v = (ex - ey) / 2, gxy / 2
    return (ex + ey) / 2, u, v, np.sqrt(u * u + v * v)


def strength_breakdown(
    section: Section,
    strain: ArrayLike,
    *,
    strength_top: float,
    strength_bottom: float,
    eps_0: float,
) -> Breakdown:
    """The forces in the steel and the concrete at one row of `LayeredStrength.strain`."""
    concrete = (float(strength_top / eps_0), float(strength_bottom / eps_0), float(eps_0))
    return _breakdown(section, strain, concrete, section.fy)


def service_breakdown(section: Section, strain: ArrayLike, *, concrete_modulus: float) -> Breakdown:
    """The forces in the steel and the concrete at one row of `ServiceState.strain`."""
    modulus = float(concrete_modulus)
    return _breakdown(section, strain, (modulus, modulus, math.inf), math.inf)


def _breakdown(
    section: Section, strain: ArrayLike, concrete: Concrete, fy: float | Floats
) -> Breakdown:
    thickness = section.thickness
    state = frame.to_state(np.asarray(strain, dtype=np.float64).reshape(6), thickness)
    directions = frame.bar_directions(section)
    bar_strain = section.prestrain + directions @ state
    bar_stress = np.clip(section.modulus * bar_strain, -fy, fy)
    bar_force = section.area * bar_stress
    steel = frame.to_forces(bar_force @ directions / thickness, thickness)

    resisted = np.full(6, np.nan)
    if np.isfinite(state).all():
        _respond(state, concrete, np.empty(MOST_CUTS), resisted, np.empty((6, 6)))
    in_concrete = frame.to_forces(resisted, thickness)
    return Breakdown(bar_strain, bar_stress, bar_force, steel, in_concrete)


@kernel
def _respond(
    state: Floats, law: Concrete, cuts: Floats, resisted: Floats, stiffness: Floats
) -> None:
    concrete_response(state, law, cuts, resisted, stiffness)


def _net_tensile_strain(section: Section, strain: Floats) -> Floats:
    levels = section.level[section.area > 0]
    if levels.size == 0:
        return np.where(np.isnan(strain[:, 0]), np.nan, 0.0)
    return crushing_strains(strain, section.thickness, (levels.min(), levels.max()), _TIE)[1]


def crushing_strains(
    strain: Floats, thickness: float, far_levels: Sequence[float | Floats], tie: float
) -> tuple[Floats, Floats]:
    """The greatest shortening at a face, and the strain along it at the bars farthest from there.

    `far_levels` are those bars for the top face, then for the bottom. Where the face or the
    direction is not unique, within the share `tie`, the least candidate gives the lowest φ.
    """
    crushing, candidates = [], []
    for side, level in zip((1, -1), far_levels, strict=True):
        centre, u, v, radius = _circle(strain, side * thickness / 2)
        bar_centre, bar_u, bar_v, reach = _circle(strain, level)
        has_direction = 2 * radius > tie * np.abs(centre - radius)
        np.divide(u * bar_u + v * bar_v, radius, out=reach, where=has_direction)
        crushing.append(radius - centre)
        candidates.append(bar_centre - reach)
    worst = np.maximum(*crushing)
    spared = np.array(crushing) < worst - tie * np.abs(worst)
    return worst, np.where(spared, np.inf, candidates).min(axis=0)
