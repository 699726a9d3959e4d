"""The state of a section under a given load and its prestress, starting from no strain."""

import math

from shellproof.mechanics.compiled import kernel
from shellproof.mechanics.lanes import WIDTH, anywhere, in_lane, only, spread, where
from shellproof.mechanics.layered.feeding import IDLE, Rows, put_bars, put_row, take, to_unit_length
from shellproof.mechanics.layered.frame import Codes
from shellproof.mechanics.layered.newton import (
    LOOSE,
    MAX_STAGES,
    SPRING_SHARE,
    TIGHT,
    descend,
    distance,
    lay_out,
    outset,
    prestress_force,
)
from shellproof.mechanics.layered.response import dot
from shellproof.mechanics.section import Floats
from shellproof.mechanics.status import Status

_SOFTEST = 1e7  # strain, over that of the uncracked section


@kernel
def carry_rows(
    room: Floats, eps_0: float, rows: Rows, status: Codes, states: Floats, residual: Floats
) -> None:
    """Solve each row whose status is OK. A row with no answer keeps the outputs it came with.

    The rows share one table of bars. The spring's share is known only with the strain, so it is
    slackened in stages.
    """
    space, bars = lay_out(room, rows.bar_tables.shape[1])
    state, load = space.state, space.load
    put_bars(bars, spread(True), rows.bar_tables[0])
    space.origin[:] = 0.0
    prestress, descent, row = prestress_force(bars), outset(), 0
    concrete = (spread(0.0), spread(0.0), eps_0)
    modulus = factor = spring = tolerance = stage = spread(0.0)
    held, done = spread(IDLE), spread(True)
    while True:
        if anywhere(done):
            for lane in range(WIDTH):
                if in_lane(done, lane):
                    while row < len(status) and status[row] != Status.OK.value:
                        row += 1
                    this = only(lane)
                    held = where(this, row if row < len(status) else IDLE, held)
                    if row < len(status):
                        concrete = put_row(load, bars, concrete, this, rows, row)
                        row += 1
            if not anywhere(held != IDLE):
                return
            modulus = max(concrete[0], concrete[1])
            factor, stage = where(done, to_unit_length(load, done), factor), where(done, 0.0, stage)
            spring = where(done, 1e-5 * modulus, spring)
            tolerance = where(done, LOOSE, tolerance)
            for i in range(6):
                state[i] = where(done, load[i] * factor / modulus, state[i])

        descent, ended, converged, _ = descend(
            space, descent, concrete, bars, factor, False, spring, tolerance
        )
        size, force = math.sqrt(dot(state, state)), factor + prestress
        share = spring * size / force
        gapes = converged & (size * modulus > _SOFTEST * force)
        settled = (converged & (tolerance == TIGHT) & (share < 3 * SPRING_SHARE)) | (force == 0)
        stage += where(ended, 1.0, 0.0)
        done = ended & (gapes | settled | (stage >= MAX_STAGES)) & (held != IDLE)
        slacker = where(share > 0.01, 0.03 * spring, min(spring, SPRING_SHARE * force / size))
        spring = where(ended, slacker, spring)
        tolerance = where(ended & ~(share > 0.01), TIGHT, tolerance)

        if anywhere(done):
            unbalanced = where(force > 0, distance(space.resisted, load, factor) / force, 0.0)
            for lane in range(WIDTH):
                if in_lane(done, lane):
                    at = int(in_lane(held, lane))
                    if in_lane(gapes, lane):
                        status[at] = Status.NO_EQUILIBRIUM.value
                    elif in_lane(settled, lane):
                        residual[at] = in_lane(unbalanced, lane)
                        take(state, lane, states[at])
                    else:
                        status[at] = Status.NOT_CONVERGED.value
