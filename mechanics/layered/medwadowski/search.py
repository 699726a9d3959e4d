"""Follow the load path of the Medwadowski-Samartín model through its peak.

The work of the load grows in strides, and the load factor is free to fall. A stride that passes
first yield, a peak or a strain limit is shortened until it lands there.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellproof.mechanics.compiled import inner, kernel
from shellproof.mechanics.layered.feeding import to_unit_length
from shellproof.mechanics.layered.frame import PRESTRAIN, YIELD_STRAIN, Codes
from shellproof.mechanics.layered.medwadowski.newton import equilibrate
from shellproof.mechanics.layered.medwadowski.response import Constants
from shellproof.mechanics.layered.newton import (
    ACCEPTED_RESIDUAL,
    SPRING_SHARE,
    Workspace,
    distance,
    prestress_force,
)
from shellproof.mechanics.layered.response import bar_strain, dot
from shellproof.mechanics.layered.stages import NO_STRENGTH, usage
from shellproof.mechanics.section import Floats
from shellproof.mechanics.status import Mode, Status

# A point of the path is a state, then these two.
FACTOR, RESIDUAL = 6, 7
MAX_POINTS = 1000

_STRIDE = 0.1  # of the work so far
_CLOSE = 1e-6  # how near a stride must land, and how near two factors are to be equal
_MAX_LEAPS = 10  # tries at finding where a section that snaps before its peak comes to rest
_COLLAPSED = 0.5  # of the peak: the path is not followed below this


@inner
def _usage(state: Floats, bars: Floats, laws: Constants) -> tuple[float, float, float, float]:
    """Crushing, rupture, crack opening and yield, each as a fraction of its limit."""
    crushing, _, opening = usage(state, bars, (laws.eps_cu, laws.eps_su))
    rupture = yielding = 0.0
    for group in range(len(bars)):
        strain = abs(bars[group, PRESTRAIN] + bar_strain(bars, group, state))
        rupture = max(rupture, strain / laws.eps_su)
        yielding = max(yielding, strain / bars[group, YIELD_STRAIN])
    return crushing, rupture, opening, yielding


@inner
def _record(path: Floats, index: int, state: Floats, factor: float, residual: float) -> None:
    for i in range(6):
        path[index, i] = state[i]
    path[index, FACTOR], path[index, RESIDUAL] = factor, residual


@inner
def _march(
    space: Workspace, scratch: Floats, laws: Constants, bars: Floats, path: Floats
) -> tuple[Mode, int, int, int]:
    """Extend the path from its first point; return the mode and the last, peak and yield points."""
    state, origin, load = space.state, space.origin, space.load
    heading = scratch[8]
    for i in range(6):
        heading[i] = load[i]
    crushing, rupture, opening, yielding_0 = _usage(origin, bars, laws)
    used_0, factor_0, rise_0 = max(crushing, rupture, opening), 0.0, 1.0
    last, peak, first_yield = 0, 0, (0 if yielding_0 >= 1 else -1)
    highest, mode = 0.0, Mode.CONCRETE
    spring = SPRING_SHARE * 2 * laws.fc / laws.eps_0
    work_0, stride = 0.0, 0.02 * laws.eps_0
    retry, refusals, leaps = False, 0, 0

    for _ in range(MAX_POINTS - 1):
        work = work_0 + stride
        if not retry:
            for i in range(6):
                state[i] = path[last, i] + stride * heading[i]
        converged, factor, rise = equilibrate(space, scratch, laws, bars, spring)
        crushing, rupture, opening, yielding = _usage(state, bars, laws)
        used, size = max(crushing, rupture, opening), distance(state, origin, 1.0)

        retry = False
        if converged:
            if opening >= max(used, 0.9) and max(factor, highest) < NO_STRENGTH * laws.fc:
                return Mode.STEEL, 0, 0, -1
            wanted_spring = SPRING_SHARE * factor / size * min(1.0, 10 * work / size)
            retry = 0 < 30 * wanted_spring < spring
            factor -= spring * size * size / work
            spring = max(wanted_spring, 0.01 * spring)
            if retry:
                continue
        residual = distance(space.resisted, load, factor) / factor
        converged = converged and 0 <= residual < ACCEPTED_RESIDUAL

        fraction = 1.0 if converged else 0.5
        if converged:
            if used > 1 + _CLOSE:
                fraction = (1 - used_0) / (used - used_0)
            if first_yield < 0 and yielding > 1 + _CLOSE:
                fraction = min(fraction, (1 - yielding_0) / (yielding - yielding_0))
            turned = rise < 0 or factor < factor_0 * (1 - _CLOSE)
            if turned and rise_0 * stride > _CLOSE * factor_0:
                fraction = min(fraction, 0.5)
        if fraction < 1:
            refusals += 1
            if leaps == 0 and stride > (_CLOSE if converged else 1e-4) * work:
                stride *= min(max(fraction, 0.05), 1 - _CLOSE / 2 if refusals < 4 else 0.5)
                continue
            # The path breaks here, and the section snaps to another state.
            if not converged and rise_0 > 0 and peak == last:
                leaps += 1
                stride = 0.01 * leaps * work_0
                if leaps > _MAX_LEAPS or last == 0:
                    break
                continue
            if not converged or used > 1 + _CLOSE:
                if converged and peak == last and rupture > 1 > crushing:
                    mode = Mode.STEEL
                return mode, last, peak, first_yield

        refusals = leaps = 0
        last += 1
        _record(path, last, state, factor, residual)
        if first_yield < 0 and yielding > 1 - _CLOSE:
            first_yield = last
        if factor > highest * (1 - _CLOSE):  # on a plateau the peak is its far end
            peak, highest = last, max(highest, factor)
            ended = used > 1 - _CLOSE
            mode = Mode.STEEL if ended and rupture > crushing else Mode.CONCRETE
        if used > 1 - _CLOSE or factor < _COLLAPSED * highest:
            return mode, last, peak, first_yield

        smooth = math.sqrt(dot(space.tangent, space.tangent)) * work < 10 * size
        for i in range(6):
            heading[i] = space.tangent[i] if smooth else (state[i] - origin[i]) / work
        work_0, used_0, yielding_0, factor_0, rise_0 = work, used, yielding, factor, rise
        stride = min(_STRIDE * work, 2 * stride + 0.001 * work)
    return Mode.UNKNOWN, last, peak, first_yield


class Paths(NamedTuple):
    """The loads to follow, and what is found. A row with no answer keeps what it came with."""

    loads: Floats
    free: NDArray[np.bool_]
    status: Codes
    modes: Codes
    peaks: Floats
    yields: Floats


@kernel
def follow_rows(
    space: Workspace, scratch: Floats, path: Floats, laws: Constants, bars: Floats, rows: Paths
) -> int:
    """Follow each row whose status is OK; return how many points of the last one are in `path`.

    `scratch` is (9, 6).
    """
    loads, free, status, modes, peaks, yields = rows
    state, modulus = space.state, 2 * laws.fc / laws.eps_0
    for i in range(6):
        state[i] = space.origin[i] = space.load[i] = 0.0
    settled = True
    if prestress_force(bars) > 0:
        settled, _, _ = equilibrate(space, scratch, laws, bars, 1e-10 * modulus)
    for i in range(6):
        space.origin[i] = state[i]
    crushing, rupture, _, _ = _usage(state, bars, laws)

    count = 0
    for row in range(len(loads)):
        count = 0
        if status[row] != Status.OK.value:
            continue
        for i in range(6):
            space.load[i] = loads[row, i]
        size = to_unit_length(space.load, True)
        _record(path, count, space.origin, 0.0, 0.0)
        last, peak, first_yield = 0, 0, -1
        if not settled:
            mode = Mode.UNKNOWN
        elif max(crushing, rupture) >= 1:  # the prestress alone breaks the section
            mode = Mode.CONCRETE if crushing > rupture else Mode.STEEL
        elif free[row]:
            mode = Mode.STEEL
        elif size == 0:
            mode = Mode.NO_LOAD
        else:
            mode, last, peak, first_yield = _march(space, scratch, laws, bars, path)
        if mode == Mode.UNKNOWN:
            status[row] = Status.NOT_CONVERGED.value
            continue

        count, modes[row] = last + 1, mode.value
        for point in range(1, count):
            path[point, FACTOR] /= size
        for i in range(8):
            peaks[row, i] = path[peak, i]
            if 0 <= first_yield <= peak:
                yields[row, i] = path[first_yield, i]
        if mode == Mode.NO_LOAD:
            peaks[row, FACTOR] = math.inf
    return count
