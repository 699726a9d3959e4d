"""The load that steel carries by the checks in one way of building it, for a batch of trials."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellproof.mechanics.compiled import inner, kernel
from shellproof.mechanics.lanes import WIDTH, in_lane, lanes_at, only, room_for, spread, where
from shellproof.mechanics.layered.feeding import Rows, put, put_row
from shellproof.mechanics.layered.frame import BAR_COLUMNS, STIFFNESS
from shellproof.mechanics.layered.newton import lay_out, room_for_rows
from shellproof.mechanics.layered.search import Found, Starts, strength_rows
from shellproof.mechanics.reinforcement.aci.model import CLEAR
from shellproof.mechanics.reinforcement.aci.slopes import NUDGE, limit_planes, strut_plane
from shellproof.mechanics.reinforcement.aci.trial import (
    Constants,
    Sections,
    as_built,
    at_limit,
    within_strut_limit,
    within_tension_limit,
)
from shellproof.mechanics.section import Floats
from shellproof.mechanics.status import Status

# The columns of `Batch.given`, after the eight that `limit_planes` calls `added`.
_ALONG_X, _ALONG_Y, _TOTAL, _STRUT_LIMIT = range(8, 12)
LOAD, PHI = 0, 1  # those of `Batch.rated`


class Batch(NamedTuple):
    """Trials of steel. `join` fills it, and `rate` solves it."""

    owner: NDArray[np.int64]  # two numbers that the caller knows each trial by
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
            np.zeros((size, 2), np.int64),
            Rows(each(4, BAR_COLUMNS), each(), each(), each(6)),
            Starts(each(6), each(6), np.zeros(size, np.bool_)),
            Found(np.zeros(size, np.int8), np.zeros(size, np.int8), each(), each(6), each()),
            each(12),
            each(2),
            each(5, 5),
            room_for_rows(4),
            room_for(12 + 3 * 5 + 5 * 5),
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
    bars, given, raised = batch.rows.bar_tables[at], batch.given[at], way == 0
    for group in range(4):
        own, other, more = ratio[group], ratio[group ^ 2], NUDGE * total
        steel = as_built(basis, way, own, other)
        raised |= steel > own
        for i in range(BAR_COLUMNS):
            bars[group, i] = rows.bars[row, group, i]
        bars[group, STIFFNESS] = basis.modulus * steel
        given[group] = as_built(basis, way, own + more, other) - steel
        given[4 + (group ^ 2)] = as_built(basis, way, own, other + more) - steel
    along_x = bars[0, STIFFNESS] + bars[2, STIFFNESS] > 0
    along_y = bars[1, STIFFNESS] + bars[3, STIFFNESS] > 0
    batch.starts.free[at] = rows.free[row, along_x + 2 * along_y]
    batch.rows.top[at] = rows.strength[row, 0] / basis.eps_0
    batch.rows.bottom[at] = rows.strength[row, 1] / basis.eps_0
    for i in range(6):
        batch.rows.loads[at, i], batch.starts.guesses[at, i] = rows.direction[row, i], 0.0
    given[_ALONG_X], given[_ALONG_Y] = ratio[0] + ratio[2], ratio[1] + ratio[3]
    given[_TOTAL], given[_STRUT_LIMIT] = total, np.inf if way else rows.strut_limit[row]
    batch.found.status[at] = Status.OK.value
    return raised


@kernel
def rate(batch: Batch, count: int, basis: Constants, with_planes: bool) -> None:
    """Solve the first `count` trials. Way 0 is also held to the strut limit."""
    rows, found = batch.rows, batch.found
    some = Found(found.status[:count], found.modes, found.factors, found.states, found.residual)
    limits = (basis.eps_cu, basis.eps_su)
    strength_rows(batch.solver_room, basis.eps_0, limits, rows, batch.starts, some)

    space, bars = lay_out(batch.solver_room, rows.bar_tables.shape[1])
    given, terms = lanes_at(batch.room, 0, (12,)), lanes_at(batch.room, 12, (3, 5))
    planes = lanes_at(batch.room, 12 + 3 * 5, (5, 5))
    concrete, factor = (spread(0.0), spread(0.0), basis.eps_0), spread(0.0)
    for first in range(0, count, WIDTH):
        for lane in range(min(WIDTH, count - first)):
            at, this = first + lane, only(lane)
            put(given, this, batch.given[at])
            put(given[6:], this, batch.given[at, 6:])
            concrete = put_row(space.load, bars, concrete, this, rows, at)
            put(space.state, this, found.states[at])
            found.factors[at] = found.factors[at] if found.status[at] == Status.OK.value else 0.0
            factor = where(this, found.factors[at], factor)
        x, y, limit = given[_ALONG_X], given[_ALONG_Y], given[_STRUT_LIMIT]
        phi = at_limit(basis, bars, space.state, CLEAR / 2 if with_planes else 0.0, terms[0])[0]
        load = within_tension_limit(basis, space.load, bars, factor * phi)
        load = within_strut_limit(basis, space.load, x, y, limit, load)
        if with_planes:
            most = limit_planes(space, basis, concrete, bars, given, factor, terms, planes)
            strut_plane(basis, space.load, x, y, limit, given[_TOTAL], most, planes[0])
        for lane in range(min(WIDTH, count - first)):
            at = first + lane
            batch.rated[at, LOAD], batch.rated[at, PHI] = in_lane(load, lane), in_lane(phi, lane)
            for k in range(5 if with_planes else 0):
                for i in range(5):
                    batch.planes[at, k, i] = in_lane(planes[k, i], lane)
