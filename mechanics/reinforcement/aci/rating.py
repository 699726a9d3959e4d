"""The load that steel carries by the checks in one way of building it, for a batch of rows."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellproof.mechanics.compiled import inner, kernel
from shellproof.mechanics.lanes import WIDTH, in_lane, lanes_at, only, room_for, spread, where
from shellproof.mechanics.layered.feeding import Rows, put, put_bars
from shellproof.mechanics.layered.frame import BAR_COLUMNS, STIFFNESS
from shellproof.mechanics.layered.newton import lay_out, room_for_rows
from shellproof.mechanics.layered.search import Found, Starts, strength_rows
from shellproof.mechanics.reinforcement.aci.model import CLEAR
from shellproof.mechanics.reinforcement.aci.slopes import limit_planes, strut_plane
from shellproof.mechanics.reinforcement.aci.trial import (
    Constants,
    Sections,
    as_built,
    at_limit,
    within_strut_limit,
)
from shellproof.mechanics.section import Floats
from shellproof.mechanics.status import Status

# The columns of `Batch.given` after the four ratios, and those of `Batch.rated`.
_TOTAL, _STRUT_LIMIT = 4, 5
LOAD, PHI = 0, 1


class Batch(NamedTuple):
    """Trials of steel, all built in one way. `join` fills it, and `rate` solves it."""

    owner: NDArray[np.int64]  # whatever the caller knows each trial by
    rows: Rows
    starts: Starts
    found: Found
    given: Floats
    rated: Floats  # the load is zero where the section carries none
    planes: Floats  # those of `limit_planes`
    solver_room: Floats
    room: Floats

    @classmethod
    def empty(cls, size: int) -> "Batch":
        def each(*shape: int) -> Floats:
            return np.zeros((size, *shape))

        return cls(
            np.zeros(size, np.int64),
            Rows(each(4, BAR_COLUMNS), each(), each(), each(6)),
            Starts(each(6), each(6), np.zeros(size, np.bool_)),
            Found(np.zeros(size, np.int8), np.zeros(size, np.int8), each(), each(6), each()),
            each(6),
            each(2),
            each(5, 5),
            room_for_rows(4),
            room_for(6 + 3 * 5 + 5 * 5),
        )


@inner
def join(
    batch: Batch,
    at: int,
    basis: Constants,
    rows: Sections,
    row: int,
    way: int,
    ratio: Floats,
    total: float,
) -> bool:
    """Put a trial in place `at`, unless this way adds no steel to that of way 0."""
    bars, raised = batch.rows.bar_tables[at], way == 0
    for group in range(4):
        steel = as_built(basis, ratio, way, group)
        raised |= steel > ratio[group]
        for i in range(BAR_COLUMNS):
            bars[group, i] = rows.bars[row, group, i]
        bars[group, STIFFNESS], batch.given[at, group] = basis.modulus * steel, ratio[group]
    along_x = bars[0, STIFFNESS] + bars[2, STIFFNESS] > 0
    along_y = bars[1, STIFFNESS] + bars[3, STIFFNESS] > 0
    batch.starts.free[at] = rows.free[row, along_x + 2 * along_y]
    batch.rows.top[at] = rows.strength[row, 0] / basis.eps_0
    batch.rows.bottom[at] = rows.strength[row, 1] / basis.eps_0
    for i in range(6):
        batch.rows.loads[at, i], batch.starts.guesses[at, i] = rows.direction[row, i], 0.0
    batch.given[at, _TOTAL], batch.given[at, _STRUT_LIMIT] = total, rows.strut_limit[row]
    batch.found.status[at] = Status.OK.value
    return raised


@kernel
def rate(batch: Batch, count: int, basis: Constants, way: int, with_planes: bool) -> None:
    """Solve the first `count` trials. Way 0 is also held to the strut limit."""
    rows, found = batch.rows, batch.found
    some = Found(found.status[:count], found.modes, found.factors, found.states, found.residual)
    limits = (basis.eps_cu, basis.eps_su)
    strength_rows(batch.solver_room, basis.eps_0, limits, rows, batch.starts, some)

    space, bars = lay_out(batch.solver_room, rows.bar_tables.shape[1])
    given, terms = lanes_at(batch.room, 0, (6,)), lanes_at(batch.room, 6, (3, 5))
    planes = lanes_at(batch.room, 6 + 3 * 5, (5, 5))
    top = bottom = factor = spread(0.0)
    for first in range(0, count, WIDTH):
        for lane in range(min(WIDTH, count - first)):
            at, this = first + lane, only(lane)
            put(given, this, batch.given[at])
            put(space.load, this, rows.loads[at])
            put(space.state, this, found.states[at])
            put_bars(bars, this, rows.bar_tables[at])
            top, bottom = where(this, rows.top[at], top), where(this, rows.bottom[at], bottom)
            found.factors[at] = found.factors[at] if found.status[at] == Status.OK.value else 0.0
            factor = where(this, found.factors[at], factor)
        total, limit = given[_TOTAL], given[_STRUT_LIMIT]
        phi = at_limit(basis, bars, space.state, CLEAR / 2 if with_planes else 0.0, terms[0])[0]
        load = factor * phi
        if way == 0:
            x, y = given[0] + given[2], given[1] + given[3]
            load = within_strut_limit(basis, space.load, x, y, limit, load)
        if with_planes:
            concrete = (top, bottom, basis.eps_0)
            most = limit_planes(
                space, basis, concrete, bars, given, way, total, factor, terms, planes
            )
            if way == 0:
                strut_plane(basis, space.load, given, limit, total, most, planes[0])
        for lane in range(min(WIDTH, count - first)):
            at = first + lane
            batch.rated[at, LOAD], batch.rated[at, PHI] = in_lane(load, lane), in_lane(phi, lane)
            for k in range(5 if with_planes else 0):
                for i in range(5):
                    batch.planes[at, k, i] = in_lane(planes[k, i], lane)
