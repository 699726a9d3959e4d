"""The strength of each row: its lane descends to equilibrium at stage after stage."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellproof.mechanics.compiled import inner, kernel
from shellproof.mechanics.lanes import (
    WIDTH,
    anywhere,
    in_lane,
    only,
    spread,
    where,
)
from shellproof.mechanics.layered.feeding import (
    IDLE,
    Rows,
    put,
    put_bars,
    put_row,
    take,
    to_unit_length,
)
from shellproof.mechanics.layered.frame import Codes
from shellproof.mechanics.layered.newton import (
    ACCEPTED_RESIDUAL,
    descend,
    distance,
    lay_out,
    outset,
)
from shellproof.mechanics.layered.response import dot
from shellproof.mechanics.layered.stages import Limits, Path, after_stage, begun, usage
from shellproof.mechanics.section import Floats
from shellproof.mechanics.status import Mode, Status


class Starts(NamedTuple):
    """Where each row's path begins.

    `guesses` are zero for a verdict. The limit state of a like section with no prestress is
    quicker to start from, but then the limit is met less closely, and may not be the first.
    """

    origins: Floats  # the states under the prestress alone
    guesses: Floats
    free: NDArray[np.bool_]  # loads that nothing resists


class Found(NamedTuple):
    """Filled in for each row whose status is OK. A row with no answer keeps what it came with."""

    status: Codes
    modes: Codes
    factors: Floats
    states: Floats
    residual: Floats


@kernel
def strength_rows(
    room: Floats, eps_0: float, limits: Limits, rows: Rows, starts: Starts, found: Found
) -> None:
    """Find the largest factor on each row's load. `room` is from `room_for_rows`."""
    space, bars = lay_out(room, rows.bar_tables.shape[1])
    if len(rows.bar_tables) == 1:
        put_bars(bars, spread(True), rows.bar_tables[0])
    size = zero = spread(0.0)
    concrete = (zero, zero, eps_0)
    path, descent, row = Path(zero, zero, zero, zero, zero, zero, zero, zero), outset(), 0
    held, done = spread(IDLE), spread(True)
    while True:
        if anywhere(done):
            for lane in range(WIDTH):
                if in_lane(done, lane):
                    row, this = _next_to_search(limits, rows, starts, found, row), only(lane)
                    held = where(this, row if row < len(found.status) else IDLE, held)
                    if row < len(found.status):
                        concrete = put_row(space.load, bars, concrete, this, rows, row)
                        put(space.origin, this, starts.origins[row])
                        put(space.state, this, starts.guesses[row])
                        row += 1
            if not anywhere(held != IDLE):
                return
            size = where(done, to_unit_length(space.load, done), size)
            path = begun(space, path, concrete, done, 0.0)

        descent, ended, converged, factor = descend(
            space, descent, concrete, bars, zero, True, path.spring, path.tolerance
        )
        done = ended & (held != IDLE)
        if not anywhere(done):
            continue
        path, done, mode, carried = after_stage(
            space, path, concrete, bars, limits, done, converged, factor
        )
        if anywhere(done):
            unbalanced = distance(space.resisted, space.load, carried) / abs(carried)
            for lane in range(WIDTH):
                if in_lane(done, lane):
                    at, load = int(in_lane(held, lane)), in_lane(carried, lane)
                    found.residual[at] = in_lane(unbalanced, lane) if load != 0 else 0.0
                    if load >= 0 and found.residual[at] < ACCEPTED_RESIDUAL:
                        found.status[at], found.modes[at] = Status.OK.value, in_lane(mode, lane)
                        found.factors[at] = load / in_lane(size, lane)
                        take(space.state if load > 0 else space.origin, lane, found.states[at])


@inner
def _next_to_search(limits: Limits, rows: Rows, starts: Starts, found: Found, first: int) -> int:
    """The first row from here on that needs a search. Those on the way get their answers."""
    for row in range(first, len(found.status)):
        if found.status[row] != Status.OK.value:
            continue
        origin, crushing, steel, is_loaded = starts.origins[row], 0.0, 0.0, False
        if dot(origin, origin) > 0:
            bars = rows.bar_tables[row if len(rows.bar_tables) > 1 else 0]
            crushing, steel, _ = usage(origin, bars, limits)
        for i in range(6):
            is_loaded |= rows.loads[row, i] != 0
        if max(crushing, steel) >= 1:  # the prestress alone breaks the section
            mode, factor = (Mode.CONCRETE if crushing > steel else Mode.STEEL), 0.0
        elif starts.free[row]:
            mode, factor = Mode.STEEL, 0.0
        elif not is_loaded:
            mode, factor = Mode.NO_LOAD, math.inf
        else:
            found.status[row] = Status.NOT_CONVERGED.value
            return row
        found.modes[row], found.factors[row], found.residual[row] = mode.value, factor, 0.0
        for i in range(6):
            found.states[row, i] = origin[i]
    return len(found.status)
