"""What a section resists under the laws of Medwadowski and Samartín, and its tangent stiffness.

Coordinates are those of `layered.frame`. The load path ends where the concrete crushes or a bar
breaks. The laws run on past both, so that an iteration which strays there can come back.
"""

import math
from typing import NamedTuple

from shellproof.mechanics.compiled import inner, kernel
from shellproof.mechanics.layered.cuts import cut_at_cracks, cut_at_strain
from shellproof.mechanics.layered.frame import PRESTRAIN, STIFFNESS, YIELD_STRAIN
from shellproof.mechanics.layered.medwadowski.quadrature import CUTS, HEIGHT, WEIGHT, place_points
from shellproof.mechanics.layered.response import bar_strain
from shellproof.mechanics.section import Floats

HARDENING = 9  # a further column of the bar table: the stiffness after yield


class Constants(NamedTuple):
    """The laws as the kernels read them. Cracks divide the stress by offset + slope·e1, if > 1."""

    fc: float
    eps_0: float
    eps_cu: float
    crushing_ratio: float
    offset: float
    slope: float
    eps_su: float


@inner
def _uniaxial(strain: float, laws: Constants) -> tuple[float, float]:
    """Stress and tangent modulus: −f′c(2η − η²) with η = −strain/eps_0, then a straight fall."""
    if strain > 0:
        return 0.0, 0.0
    eta = -strain / laws.eps_0
    if eta < 1:
        return -laws.fc * eta * (2 - eta), 2 * laws.fc * (1 - eta) / laws.eps_0
    if -strain > laws.eps_cu:
        return -laws.fc * laws.crushing_ratio, 0.0
    fall = laws.fc * (1 - laws.crushing_ratio) / (laws.eps_cu - laws.eps_0)
    return -laws.fc + fall * (-strain - laws.eps_0), -fall


@kernel
def concrete_law(e1: float, e2: float, laws: Constants) -> tuple[float, float, float, float, float]:
    """Principal stresses s1 and s2, then ds1/de1, ds2/de2 and ds2/de1."""
    s1, t1 = _uniaxial(e1, laws)
    s2, t2 = _uniaxial(e2, laws)
    divisor = laws.offset + laws.slope * e1
    if divisor <= 1:
        return s1, s2, t1, t2, 0.0
    return s1, s2 / divisor, t1, t2 / divisor, -s2 * laws.slope / divisor**2


@inner
def respond(
    state: Floats,
    laws: Constants,
    bars: Floats,
    points: Floats,
    resisted: Floats,
    stiffness: Floats,
) -> None:
    """Fill `resisted` and `stiffness`, which softening makes unsymmetric. `points` is scratch."""
    cuts = cut_at_cracks(points[CUTS], state)
    cuts = cut_at_strain(points[CUTS], cuts, state, -laws.eps_0)
    cuts = cut_at_strain(points[CUTS], cuts, state, -laws.eps_cu)
    if laws.slope > 0:
        for divisor in (1.0, 2.5, 6.0):  # the corner, then the hyperbola in gentle lengths
            cuts = cut_at_strain(points[CUTS], cuts, state, (divisor - laws.offset) / laws.slope)

    for i in range(6):
        resisted[i] = 0.0
        for j in range(6):
            stiffness[i, j] = 0.0

    for point in range(place_points(points, cuts, state)):
        y, weight = points[HEIGHT, point], points[WEIGHT, point]
        centre = state[0] + y * state[3]
        along, across = state[1] + y * state[4], state[2] + y * state[5]
        radius = math.sqrt(along * along + across * across)
        s1, s2, t1, t2, softening = concrete_law(centre + radius, centre - radius, laws)
        cos, sin, turning = 1.0, 0.0, t1 + t2
        if radius > 1e-12 * abs(centre):
            cos, sin, turning = along / radius, across / radius, (s1 - s2) / radius

        # The gradients of e1 and e2, and the direction in which the radius turns.
        first, second, turn = (1.0, cos, sin), (1.0, -cos, -sin), (0.0, -sin, cos)
        for i in range(3):
            stress = weight * (s1 * first[i] + s2 * second[i])
            resisted[i] += stress
            resisted[i + 3] += y * stress
            for j in range(3):
                tangent = weight * (
                    t1 * first[i] * first[j]
                    + second[i] * (t2 * second[j] + softening * first[j])
                    + turning * turn[i] * turn[j]
                )
                stiffness[i, j] += tangent
                stiffness[i + 3, j] += y * tangent
                stiffness[i + 3, j + 3] += y * y * tangent
    for i in range(3):
        for j in range(3):
            stiffness[i, j + 3] = stiffness[i + 3, j]

    for group in range(len(bars)):
        strain = bars[group, PRESTRAIN] + bar_strain(bars, group, state)
        limit = bars[group, YIELD_STRAIN]
        elastic = min(max(strain, -limit), limit)
        pull = bars[group, STIFFNESS] * elastic + bars[group, HARDENING] * (strain - elastic)
        slope = bars[group, STIFFNESS] if abs(strain) < limit else bars[group, HARDENING]
        for i in range(6):
            resisted[i] += pull * bars[group, i]
            for j in range(6):
                stiffness[i, j] += slope * bars[group, i] * bars[group, j]
