"""What trial steel is held to: the rows, the minimum steel, φ and the strut limit.

Everything here is per unit thickness: N/h, M/h², z/h, and steel as a ratio of the gross section.
A load is a length along `Sections.direction`, in the coordinates of `layered.frame`.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.lanes import LaneArray, Lanes, anywhere, like, where
from shellproof.mechanics.layered.cuts import circle_at
from shellproof.mechanics.layered.frame import FACE, STIFFNESS
from shellproof.mechanics.layered.response import bar_strain
from shellproof.mechanics.section import Floats

HEIGHT = 3  # the column of a bar table that holds a group's level

# φ jumps where crushing takes over from the steel limit, or moves to another face or direction.
# A design must not sit on such an edge, so states this near one get the φ of its worse side.
_NEAR = 0.01
_TIE = 0.002
_SPARE = 0.002  # of εt, which falls as steel is rounded up
_ROUND_OFF = 1e-9


class Constants(NamedTuple):
    """An `AciBasis` as the kernels read it, with the minimum ratios in rising order."""

    fy: float
    modulus: float
    eps_0: float
    eps_cu: float
    eps_su: float
    phi_tension: float
    phi_compression: float
    transition_strain: float
    most_ratio: float
    minimum_ratios: Floats


class Sections(NamedTuple):
    """One entry for each row: all that is known of it but the size of its load."""

    direction: Floats  # (n, 6)
    bars: Floats  # (n, 4, …), bar tables whose stiffness each trial writes
    strength: Floats  # (n, 2), nominal, of the top and bottom halves
    strut_limit: Floats
    free: NDArray[np.bool_]  # (n, 4): nothing holds the load with no bars, x alone, y alone, both

    def take(self, rows: NDArray) -> "Sections":
        return Sections._make(array[rows] for array in self)


@inner
def as_built(basis: Constants, way: int, own: float, other: float) -> float:
    """A group's steel in one way of building it, given that of the `other` face in its direction.

    Way 0 is the steel as it is. Each minimum is then met in three ways: its shortfall is shared
    between the faces, each face is topped up to half of it, or all of it is added.
    """
    least = basis.minimum_ratios[(way - 1) // 3] if way else 0.0
    if way % 3 == 1:
        return own + max((least - (own + other)) / 2, 0.0)
    return max(own, least / 2) if way % 3 == 2 else own + least / 2


@inner
def _crushing(
    basis: Constants, bars: LaneArray, state: LaneArray, face: float
) -> tuple[Lanes, Lanes]:
    """The share of εcu used at a face, and the φ if it crushed, without its two bounds.

    εt is taken along the crushing direction, at the bars farthest from that face.
    """
    centre, radius = circle_at(state, face)
    far = like(centre, face)
    for group in range(4):
        is_farther = (bars[group, STIFFNESS] > 0) & ((bars[group, HEIGHT] - far) * face < 0)
        far = where(is_farther, bars[group, HEIGHT], far)
    bar_centre, reach = circle_at(state, far)
    along = (state[1] + far * state[4]) * (state[1] + face * state[4])
    along += (state[2] + far * state[5]) * (state[2] + face * state[5])
    reach = where(2 * radius > _TIE * abs(radius - centre), along / radius, reach)
    eps_t = (bar_centre - reach) * (1 - _SPARE)
    ductility = (eps_t - basis.fy / basis.modulus) / basis.transition_strain
    span = basis.phi_tension - basis.phi_compression
    return (radius - centre) / basis.eps_cu, basis.phi_compression + span * ductility


@inner
def at_limit(
    basis: Constants, bars: LaneArray, state: LaneArray, margin: float, terms: LaneArray
) -> tuple[Lanes, Lanes]:
    """φ at a limit state, with a further `margin` on ties, and the share of the limit used.

    The five `terms` are the most φ, the φ if the top crushed, and if the bottom did, and then how
    safe each face is from setting φ: above 1 if a limit with a better φ comes first.
    """
    steel, cap = like(state, 0.01), basis.phi_tension
    for group in range(4):
        share = abs(bar_strain(bars, group, state)) / basis.eps_su
        steel = max(steel, where(bars[group, STIFFNESS] > 0, share, 0.0))
    top, top_phi = _crushing(basis, bars, state, FACE)
    bottom, bottom_phi = _crushing(basis, bars, state, -FACE)
    used = max(max(top, bottom), steel)
    steel *= 1 - _NEAR
    tied = max(max(top, bottom), steel) * (1 - _TIE - margin)
    terms[0], terms[1] = cap, max(top_phi, basis.phi_compression)
    terms[2] = max(bottom_phi, basis.phi_compression)
    terms[3] = max(steel, where(bottom_phi > top_phi, bottom, 0.0)) / max(top, 0.01) * (1 - _TIE)
    terms[4] = max(steel, where(top_phi > bottom_phi, top, 0.0)) / max(bottom, 0.01) * (1 - _TIE)
    phi = min(where(top >= tied, terms[1], cap), where(bottom >= tied, terms[2], cap))
    return min(phi, cap), used


@inner
def within_tension_limit(basis: Constants, unit: LaneArray, bars: LaneArray, load: Lanes) -> Lanes:
    """The most of `load` for which the steel takes the membrane tension in every direction.

    The layered section shows as much, but only within its residual, and a small tension beside a
    large moment can hide in that. The limit is the first root of (Sx − Nx)(Sy − Ny) = Nxy².
    """
    stress, slack = basis.phi_tension * basis.fy / basis.modulus, _ROUND_OFF * load
    sx = stress * (bars[0, STIFFNESS] + bars[2, STIFFNESS]) + slack
    sy = stress * (bars[1, STIFFNESS] + bars[3, STIFFNESS]) + slack
    x, y = (unit[0] + unit[1]) / (2 * sx), (unit[0] - unit[1]) / (2 * sy)
    used = (x + y + math.sqrt((x - y) * (x - y) + unit[2] * unit[2] / (sx * sy))) / 2
    return where(used * load > 1, 1 / used, load)


@inner
def within_strut_limit(
    basis: Constants, unit: LaneArray, along_x: Lanes, along_y: Lanes, limit: Lanes, load: Lanes
) -> Lanes:
    """The most of `load` for which the least membrane strut is within its limit.

    The concrete's compressions are cx = Sx − Nx and cy = Sy − Ny, for steel forces S between zero
    and their strength. It has no tension if cx·cy ≥ Nxy², which the layered section has shown to
    be possible. Its strut is least when cx and cy are each as near |Nxy| as that allows.
    """
    stress = basis.phi_tension * basis.fy
    low, high, tried = like(load, 0.0), load, load
    for _ in range(32):
        nx, ny = tried * (unit[0] + unit[1]) / 2, tried * (unit[0] - unit[1]) / 2
        shear = tried * abs(unit[2]) / 2
        most_x, most_y = stress * along_x - nx, stress * along_y - ny
        cx = min(max(shear, -nx), most_x)
        cy = min(max(where(cx > 0, shear * shear / cx, 0.0), -ny), most_y)
        cx = min(max(where(cy > 0, shear * shear / cy, 0.0), -nx), most_x)
        strut = (cx + cy) / 2 + math.sqrt((cx - cy) * (cx - cy) / 4 + shear * shear)
        holds = strut <= limit * (1 + _ROUND_OFF)
        low, high = where(holds, tried, low), where(holds, high, tried)
        if not anywhere(low < high):
            break
        tried = (low + high) / 2
    return low


def strut_ceiling(rows: Sections) -> Floats:
    """A load beyond which no steel keeps the membrane strut within its limit."""
    centre, along, across = rows.direction[:, :3].T
    least = np.maximum((np.hypot(along, across) - centre) / 2, np.abs(across))
    with np.errstate(divide="ignore", over="ignore"):
        return rows.strut_limit * (1 + _ROUND_OFF) / least
