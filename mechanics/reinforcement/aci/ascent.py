"""The load that steel carries by the checks, and the climb from it to steel that carries more.

That load is the least of several: for each way of building the steel, λ times the φ of the limit
that comes first. The best steel lies where some of them meet, often on a narrow ridge, or at the
edge beyond which another face crushes first and φ drops. So each is made linear in the four
areas, and a step goes to the highest point under all these planes, within a reach that shrinks
when they prove wrong. This is sequential linear programming.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellproof.mechanics.compiled import inner, kernel
from shellproof.mechanics.reinforcement.aci.model import (
    FIXED,
    LIGHT,
    WALL,
    add_way,
    approach_wall,
    learn,
    lowest,
)
from shellproof.mechanics.reinforcement.aci.rating import LOAD, PHI, Batch, join, rate
from shellproof.mechanics.reinforcement.aci.simplex import (
    COLUMNS,
    FAMILY,
    SPARE_ROWS,
    VALUE,
    highest_point,
)
from shellproof.mechanics.reinforcement.aci.trial import HEIGHT, Constants, Sections
from shellproof.mechanics.section import Floats

Ways = NDArray[np.int64]  # as `as_built` numbers them, beginning with 0

TRACE = 2e-4  # of the total: a climb leaves this in each group, so that no crack opens freely
_AMPLE = 1.1  # more steel can lower λ, through the strain limits, but not by this much
_FIRST_REACH, _LAST_REACH = 0.15, 0.002  # of the total
_FARTHEST = 0.5  # a climb is given up if this much more of its slope would not do
_LEAST_RISE = 5e-4
_MOST_STEPS = 30
_LESSONS = 4  # planes kept from steps that failed
_STEEP = 1e4
_AT_ONCE = 256  # climbs; enough to keep the lanes full, and few enough to stay in the cache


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


_PROGRESS = np.dtype(
    # The climb. `known` has a bit for each way that is solved where it stands.
    [(name, np.int64) for name in ("row", "move", "kept", "known")]
    + [(name, np.float64) for name in ("reach", "height", "hoped")]
    # The steel that it tries, over the ways so far.
    + [(name, np.int64) for name in ("is_open", "count", "solved")]
    + [(name, np.float64) for name in ("load", "bare_load", "phi", "residual", "merit")]
)


class _Climbs(NamedTuple):
    """One entry for each climb in hand. One that ends gives its place to the next row."""

    progress: NDArray[np.void]
    points: Floats  # (3, 4): where the climb is, what it tries, and the step between them
    planes: Floats  # of the steel tried, five for each way
    models: Floats  # of where the climb is, and of what it tries
    states: Floats  # the same, at the limit in each way
    shunned: Floats  # for each way, 1 in columns 1 and 2 if the top or the bottom is shunned


def carried(basis: Constants, rows: Sections, ratio: Floats, ways: Ways) -> Designs:
    """Rate the steel in each of the ways, as the verdict would."""
    return _run(basis, rows, ratio, ways, np.zeros((len(ratio), 4)), 0, quick=False)


def climbed(
    basis: Constants, rows: Sections, ratio: Floats, ways: Ways, aims: Floats, *, quick: bool
) -> Designs:
    """The best steel met on a climb from `ratio`. Rate it before relying on it.

    The columns of `aims` are the least total, the most, the daring, and the load to beat. A face
    is shunned from the start unless it allows more than the load there, by the share of the daring.
    A `quick` climb starts each solve from the last, so it misses a limit that the verdict would
    meet on the way.
    """
    return _run(basis, rows, ratio, ways, aims, _MOST_STEPS, quick=quick)


def _run(
    basis: Constants,
    rows: Sections,
    ratio: Floats,
    ways: Ways,
    aims: Floats,
    steps: int,
    *,
    quick: bool,
) -> Designs:
    designs = Designs.of(ratio, 0.0)
    if size := min(len(ratio), _AT_ONCE):
        count = len(ways) if steps else 0
        planes = FIXED + 3 * count + _LESSONS
        shapes = [(3, 4), (count, 5, 5), (2, planes, 6), (2, count, 6), (count, 3)]
        climbs = _Climbs(np.zeros(size, _PROGRESS), *(np.zeros((size, *s)) for s in shapes))
        climbs.models[:, :, :FIXED, FAMILY], climbs.models[:, :, LIGHT, :4] = 1.0, _STEEP
        room = (np.zeros((2, 4)), np.zeros((planes + SPARE_ROWS, COLUMNS)))
        _climb(Batch.empty(size), climbs, room, basis, rows, ways, aims, steps, quick, designs)
    return designs


@kernel
def _climb(
    batch: Batch,
    climbs: _Climbs,
    room: tuple[Floats, Floats],
    basis: Constants,
    rows: Sections,
    ways: Ways,
    aims: Floats,
    steps: int,
    quick: bool,
    designs: Designs,
) -> None:
    """Every climb in hand tries its steel, way by way, and then each takes its step."""
    size = waiting = climbing = len(climbs.progress)
    for at in range(size):
        _begin(climbs, at, at, designs)
    while climbing:
        for at in range(size):
            one = climbs.progress[at]
            one.is_open, one.count, one.solved = one.row >= 0, FIXED, 0
            one.load, one.phi, one.merit = math.inf, basis.phi_tension, 0.0
        for turn in range(len(ways)):
            count = _enter(climbs, batch, basis, rows, ways[turn], turn, aims, quick)
            rate(batch, count, basis, ways[turn], steps > 0)
            for trial in range(count):
                _note(climbs, batch, trial, basis, ways[turn], turn, steps > 0)

        for at in range(size):
            one = climbs.progress[at]
            row = one.row
            if row < 0:
                continue
            if one.load > designs.load[row]:
                designs.load[row], designs.bare_load[row] = one.load, one.bare_load
                designs.phi[row], designs.residual[row] = one.phi, one.residual
                for group in range(4):
                    designs.ratio[row, group] = climbs.points[at, 1, group]
            if one.move < steps and _step(climbs, at, room, basis, rows.bars[row], aims[row]):
                one.move += 1
            elif waiting < len(aims):
                _begin(climbs, at, waiting, designs)
                waiting += 1
            else:
                one.row, climbing = -1, climbing - 1


@inner
def _begin(climbs: _Climbs, at: int, row: int, designs: Designs) -> None:
    one, points, wall = climbs.progress[at], climbs.points[at], climbs.models[at, 0, WALL]
    one.row, one.move, one.kept, one.known = row, 0, FIXED, 0
    one.reach, one.height, one.hoped = _FIRST_REACH, -math.inf, 0.0
    for group in range(4):
        points[1, group], points[2, group], wall[group] = designs.ratio[row, group], 0.0, 0.0
    wall[VALUE] = 0.0


@inner
def _enter(
    climbs: _Climbs,
    batch: Batch,
    basis: Constants,
    rows: Sections,
    way: int,
    turn: int,
    aims: Floats,
    quick: bool,
) -> int:
    """Put the open trials in the batch, and return how many there are."""
    count = 0
    for at in range(len(climbs.progress)):
        one, tried = climbs.progress[at], climbs.points[at, 1]
        if one.is_open and join(batch, count, basis, rows, one.row, way, tried, aims[one.row, 1]):
            is_known = one.known >> turn & 1
            guess = climbs.states[at, 0, turn] if is_known else climbs.states[at, 1, 0]
            for i in range(6 if quick and (is_known or turn) else 0):
                batch.starts.guesses[count, i] = guess[i]
            batch.owner[count], count = at, count + 1
    return count


@inner
def _note(
    climbs: _Climbs, batch: Batch, trial: int, basis: Constants, way: int, turn: int, planned: bool
) -> None:
    """Take in what one way carries. Close the climb's trial if no further way can matter."""
    at, factor = batch.owner[trial], batch.found.factors[trial]
    one = climbs.progress[at]
    if not factor > 0:
        one.is_open, one.load, one.merit = False, 0.0, -math.inf
        return
    one.load, one.phi = (
        min(one.load, batch.rated[trial, LOAD]),
        min(one.phi, batch.rated[trial, PHI]),
    )
    if way == 0:
        one.bare_load, one.residual = one.load, batch.found.residual[trial]
    if planned:
        own, shunned, model = (
            climbs.planes[at, turn],
            climbs.shunned[at, turn],
            climbs.models[at, 1],
        )
        one.solved |= 1 << turn
        for i in range(6):
            climbs.states[at, 1, turn, i] = batch.found.states[trial, i]
        for k in range(5):
            for i in range(5):
                own[k, i] = batch.planes[trial, k, i]
        for k in range(1, 0 if one.known >> turn & 1 else 3):
            shunned[k] = own[k + 2, VALUE] > 0
        one.count = add_way(own, shunned, model, one.count)
        weakest, worst = lowest(model, one.count)
        one.merit = model[weakest, VALUE] + model[worst, VALUE]
        if one.merit < one.height:
            one.is_open, one.load = False, 0.0
    # The first two ways have no more steel than any that follows them.
    if way < 2 and basis.phi_compression * factor > _AMPLE * one.load:
        one.is_open = False


@inner
def _step(
    climbs: _Climbs,
    at: int,
    room: tuple[Floats, Floats],
    basis: Constants,
    bars: Floats,
    aims: Floats,
) -> bool:
    """Learn from the steel just tried, and choose the next. Return False if the climb is over."""
    one, (box, table) = climbs.progress[at], room
    here, tried, step = climbs.points[at, 0], climbs.points[at, 1], climbs.points[at, 2]
    model, trial = climbs.models[at, 0], climbs.models[at, 1]
    least, total, daring, to_beat = aims[0], aims[1], aims[2], aims[3]
    if not max(one.merit, one.height) > -math.inf:
        return False
    if one.move:
        proved = (one.merit - one.height) / (one.hoped - one.height)
        one.reach *= 0.5 if not proved > 0.1 else 1.0 if proved < 0.6 else 1.5
    weakest, worst = lowest(trial, one.count)
    if one.merit > one.height:
        aim, one.known = trial[weakest, VALUE] + (0.0 if one.move else daring), one.solved
        one.kept = _adopt(
            climbs.planes[at], one.solved, aim, climbs.shunned[at], climbs.states[at], model
        )
        approach_wall(model, step)
        for group in range(4):
            here[group] = tried[group]
        weakest, worst = lowest(model, one.kept)
        one.height = model[weakest, VALUE] + model[worst, VALUE]
    elif one.merit > -math.inf:
        wall = model[WALL, VALUE]
        for k in range(1 + (worst > 0)):
            one.kept = learn(trial[worst if k else weakest], step, model, one.kept)
        one.reach *= 1.6 if model[WALL, VALUE] != wall else 1.0  # the wall does the holding back

    held, reach, height = here[0] + here[1] + here[2] + here[3], one.reach, one.height
    model[LIGHT, VALUE] = _STEEP * max((held - least) / total, 0.0)
    for group in range(4):
        box[0, group] = min(max(-reach, TRACE - here[group] / total), 0.0)
        box[1, group] = max(min(reach, (basis.most_ratio - here[group]) / total), 0.0)
    one.hoped = highest_point(model[: one.kept], box, 1 - held / total, table, step)
    for group in range(4):
        if bars[group, HEIGHT] == bars[group ^ 2, HEIGHT]:
            step[group] = step[group ^ 2] = (step[group] + step[group ^ 2]) / 2
        tried[group] = here[group] + total * step[group]
    ahead = height + (one.hoped - height) * max(_FARTHEST / reach, 1.0)
    return one.hoped > height + _LEAST_RISE and reach > _LAST_REACH and ahead > math.log(to_beat)


@inner
def _adopt(
    planes: Floats, solved: int, aim: float, shunned: Floats, states: Floats, model: Floats
) -> int:
    """Make the model of the steel just tried, and return how many planes it has.

    A face is shunned if its φ falls short of the `aim`, or has less to spare than its safety.
    """
    count = FIXED
    for turn in range(len(planes)):
        if solved >> turn & 1:
            for k in range(1, 3):
                spare = planes[turn, k, VALUE] - aim
                shunned[turn, k] = spare < 0 or spare < planes[turn, k + 2, VALUE]
            count = add_way(planes[turn], shunned[turn], model, count)
            for i in range(6):
                states[0, turn, i] = states[1, turn, i]
    return count
