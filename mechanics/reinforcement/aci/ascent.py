"""Rate steel, or climb from it, for many rows together. A rating is a climb of no steps."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellproof.mechanics.compiled import inner, kernel
from shellproof.mechanics.reinforcement.aci.climb import (
    MOST_STEPS,
    Climbs,
    Ways,
    begin,
    note,
    open_trial,
    take_step,
)
from shellproof.mechanics.reinforcement.aci.rating import Batch, join, rate
from shellproof.mechanics.reinforcement.aci.trial import Constants, Sections
from shellproof.mechanics.section import Floats

_AT_ONCE = 256  # climbs; enough to keep the lanes full, and few enough to stay in the cache
_FEWEST = 24  # trials; with fewer climbs, each tries ways ahead that it may turn out not to need


class Designs(NamedTuple):
    """Steel, the load up to which it passes, and the residual of the layered section there."""

    ratio: Floats  # (n, 4)
    load: Floats
    bare_load: Floats  # with no minimum added
    phi: Floats  # the least in any way
    residual: Floats

    @classmethod
    def of(cls, ratio: Floats, load: float) -> "Designs":
        return cls(ratio.copy(), *np.full((4, len(ratio)), load))

    def take(self, rows: NDArray) -> "Designs":
        return Designs._make(array[rows] for array in self)

    def put(self, rows: NDArray, other: "Designs") -> None:
        for mine, theirs in zip(self, other, strict=True):
            mine[rows] = theirs

    def raise_to(self, rows: NDArray, other: "Designs") -> None:
        """Put in those of `other` that carry more."""
        better = other.load > self.load[rows]
        self.put(rows[better], other.take(better))


def carried(basis: Constants, rows: Sections, ratio: Floats, ways: Ways) -> Designs:
    """Rate the steel in each of the ways, as the verdict would."""
    return _run(basis, rows, ratio, ways, np.zeros((len(ratio), 4)), 0)


def climbed(basis: Constants, rows: Sections, ratio: Floats, ways: Ways, aims: Floats) -> Designs:
    """The best steel met on a climb from `ratio`. Rate it before relying on it.

    The columns of `aims` are the least total, the most, the daring, and the load to beat. A face
    is shunned from the start unless it allows more than the load there, by the share of the daring.
    Each solve starts from the last, so it may miss a limit that the verdict would meet on the way.
    """
    return _run(basis, rows, ratio, ways, aims, MOST_STEPS)


def _run(
    basis: Constants,
    rows: Sections,
    ratio: Floats,
    ways: Ways,
    aims: Floats,
    steps: int,
) -> Designs:
    designs = Designs.of(ratio, 0.0)
    if size := min(len(ratio), _AT_ONCE):
        climbs = Climbs.empty(size, len(ways) if steps else 0)
        _climb(Batch.empty(max(size, _FEWEST)), climbs, basis, rows, ways, aims, steps, designs)
    return designs


@kernel
def _climb(
    batch: Batch,
    climbs: Climbs,
    basis: Constants,
    rows: Sections,
    ways: Ways,
    aims: Floats,
    steps: int,
    designs: Designs,
) -> None:
    """Each climb tries its steel way by way, and then takes its step."""
    size = waiting = climbing = len(climbs.progress)
    for at in range(size):
        begin(climbs, at, at, basis, designs.ratio[at])
    while climbing:
        count, ahead = 0, max(_FEWEST // climbing, 1)
        for at in range(size):
            if climbs.progress[at].is_open:
                count = _enter(climbs, at, batch, count, ahead, basis, rows, ways, aims, steps > 0)
        rate(batch, count, basis, steps > 0)
        for trial in range(count):
            note(climbs, batch, trial, basis, ways, steps > 0)

        for at in range(size):
            one = climbs.progress[at]
            row = one.row
            if row < 0 or (one.is_open and one.turn < len(ways)):
                continue
            if one.load > designs.load[row]:
                designs.load[row], designs.bare_load[row] = one.load, one.bare_load
                designs.phi[row], designs.residual[row] = one.phi, one.residual
                for group in range(4):
                    designs.ratio[row, group] = climbs.points[at, 1, group]
            if one.move < steps and take_step(climbs, at, basis, rows.bars[row], aims[row]):
                one.move += 1
                open_trial(climbs, at, basis)
            elif waiting < len(aims):
                begin(climbs, at, waiting, basis, designs.ratio[waiting])
                waiting += 1
            else:
                one.row, one.is_open, climbing = -1, False, climbing - 1


@inner
def _enter(
    climbs: Climbs,
    at: int,
    batch: Batch,
    count: int,
    ahead: int,
    basis: Constants,
    rows: Sections,
    ways: Ways,
    aims: Floats,
    guessing: bool,
) -> int:
    """Put a climb's next ways in the batch after the first `count`; return the new count."""
    one, tried, most = climbs.progress[at], climbs.points[at, 1], count + ahead
    while one.turn < len(ways) and count < most:
        turn, is_known = one.turn, one.known >> one.turn & 1
        if guessing and turn and not (is_known or one.solved):
            break  # its guess is the answer of way 0
        if join(batch, count, basis, rows, one.row, ways[turn], tried, aims[one.row, 1]):
            guess = climbs.states[at, 0, turn] if is_known else climbs.states[at, 1, 0]
            for i in range(6 if guessing and (is_known or turn) else 0):
                batch.starts.guesses[count, i] = guess[i]
            batch.owner[count, 0], batch.owner[count, 1], count = at, turn, count + 1
        one.turn += 1
    return count
