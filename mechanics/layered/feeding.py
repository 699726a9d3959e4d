"""Rows go into lanes and come out one by one: a lane whose row is solved takes the next."""

import math
from typing import NamedTuple

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.lanes import LaneArray, Lanes, Mask, in_lane, where
from shellproof.mechanics.layered.concrete import Concrete
from shellproof.mechanics.layered.frame import BAR_COLUMNS
from shellproof.mechanics.layered.response import dot
from shellproof.mechanics.section import Floats

IDLE = -1.0  # in place of the number of a row


class Rows(NamedTuple):
    """The sections and their loads. `bar_tables` has one table, or one for each row."""

    bar_tables: Floats
    top: Floats  # the modulus of the concrete in each half
    bottom: Floats
    loads: Floats


@inner
def put(vector: LaneArray, lane: Mask, values: Floats) -> None:
    """Six plain numbers into one lane."""
    for i in range(6):
        vector[i] = where(lane, values[i], vector[i])


@inner
def take(vector: LaneArray, lane: int, values: Floats) -> None:
    """The six numbers of one lane."""
    for i in range(6):
        values[i] = in_lane(vector[i], lane)


@inner
def put_bars(bars: LaneArray, lane: Mask, table: Floats) -> None:
    for group in range(len(bars)):
        for i in range(BAR_COLUMNS):
            bars[group, i] = where(lane, table[group, i], bars[group, i])


@inner
def put_row(
    load: LaneArray, bars: LaneArray, concrete: Concrete, lane: Mask, rows: Rows, row: int
) -> Concrete:
    """Put a row in a lane, and return the concrete. Bars that all rows share are not put."""
    put(load, lane, rows.loads[row])
    if len(rows.bar_tables) > 1:
        put_bars(bars, lane, rows.bar_tables[row])
    top, bottom, eps_0 = concrete
    return where(lane, rows.top[row], top), where(lane, rows.bottom[row], bottom), eps_0


@inner
def to_unit_length(vector: LaneArray, lanes: Mask) -> Lanes:
    """Scale the vector in these lanes, unless it is zero, and return the length that it had."""
    largest = abs(vector[0])
    for i in range(1, 6):
        largest = max(largest, abs(vector[i]))
    lanes &= largest > 0
    for i in range(6):
        vector[i] /= where(lanes, largest, 1.0)
    length = where(lanes, math.sqrt(dot(vector, vector)), 1.0)
    for i in range(6):
        vector[i] /= length
    return largest * length
