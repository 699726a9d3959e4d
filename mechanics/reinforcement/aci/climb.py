"""One climb, from given steel to steel that carries more by the checks.

The load is the least of several: for each way of building the steel, λ times the φ of the limit
that comes first. The best steel lies where some of them meet, often on a narrow ridge, or at the
edge beyond which another face crushes first and φ drops. So each is made linear in the four
areas, and a step goes to the highest point under all these planes, within a reach that shrinks
when they prove wrong. This is sequential linear programming.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.reinforcement.aci.model import (
    FIXED,
    LIGHT,
    WALL,
    add_way,
    approach_wall,
    learn,
    lowest,
)
from shellproof.mechanics.reinforcement.aci.rating import LOAD, PHI, Batch
from shellproof.mechanics.reinforcement.aci.simplex import (
    COLUMNS,
    FAMILY,
    SPARE_ROWS,
    VALUE,
    highest_point,
)
from shellproof.mechanics.reinforcement.aci.trial import HEIGHT, Constants
from shellproof.mechanics.section import Floats

Ways = NDArray[np.int64]  # as `as_built` numbers them, beginning with 0

TRACE = 2e-4  # of the total: a climb leaves this in each group, so that no crack opens freely
_AMPLE = 1.1  # more steel can lower λ, through the strain limits, but not by this much
_FIRST_REACH, _LAST_REACH = 0.15, 0.002  # of the total
_FARTHEST = 0.5  # a climb is given up if this much more of its slope would not do
_LEAST_RISE = 5e-4
MOST_STEPS = 30
_LESSONS = 4  # planes kept from steps that failed
_STEEP = 1e4

_PROGRESS = np.dtype(
    # The climb. `known` has a bit for each way that is solved where it stands.
    [(name, np.int64) for name in ("row", "move", "kept", "known")]
    + [(name, np.float64) for name in ("reach", "height", "hoped")]
    # The steel that it tries, over the ways so far.
    + [(name, np.int64) for name in ("is_open", "turn", "count", "solved")]
    + [(name, np.float64) for name in ("load", "bare_load", "phi", "residual", "merit")]
)


class Climbs(NamedTuple):
    """One entry for each climb in hand. One that ends gives its place to the next row."""

    progress: NDArray[np.void]
    points: Floats  # (3, 4): where the climb is, what it tries, and the step between them
    planes: Floats  # of the steel tried, five for each way
    models: Floats  # of where the climb is, and of what it tries
    states: Floats  # the same, at the limit in each way
    shunned: Floats  # for each way, 1 in columns 1 and 2 if the top or the bottom is shunned
    box: Floats  # these two are shared: the least and the most step, and a tableau
    table: Floats

    @classmethod
    def empty(cls, size: int, ways: int) -> "Climbs":
        planes = FIXED + 3 * ways + _LESSONS
        shapes = [(3, 4), (ways, 5, 5), (2, planes, 6), (2, ways, 6), (ways, 3)]
        each = (np.zeros((size, *shape)) for shape in shapes)
        shared = (np.zeros((2, 4)), np.zeros((planes + SPARE_ROWS, COLUMNS)))
        climbs = cls._make([np.zeros(size, _PROGRESS), *each, *shared])
        climbs.models[:, :, :FIXED, FAMILY], climbs.models[:, :, LIGHT, :4] = 1.0, _STEEP
        return climbs


@inner
def open_trial(climbs: Climbs, at: int, basis: Constants) -> None:
    one = climbs.progress[at]
    one.is_open, one.turn, one.count, one.solved = True, 0, FIXED, 0
    one.load, one.phi, one.merit = math.inf, basis.phi_tension, 0.0


@inner
def begin(climbs: Climbs, at: int, row: int, basis: Constants, ratio: Floats) -> None:
    one, points, wall = climbs.progress[at], climbs.points[at], climbs.models[at, 0, WALL]
    one.row, one.move, one.kept, one.known = row, 0, FIXED, 0
    one.reach, one.height, one.hoped = _FIRST_REACH, -math.inf, 0.0
    for group in range(4):
        points[1, group], points[2, group], wall[group] = ratio[group], 0.0, 0.0
    wall[VALUE] = 0.0
    open_trial(climbs, at, basis)


@inner
def note(
    climbs: Climbs, batch: Batch, trial: int, basis: Constants, ways: Ways, planned: bool
) -> None:
    """Take in what one way carries. Close the climb's trial if no further way can matter."""
    at, turn, factor = batch.owner[trial, 0], batch.owner[trial, 1], batch.found.factors[trial]
    one, way = climbs.progress[at], ways[turn]
    if not one.is_open:
        return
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
def take_step(
    climbs: Climbs,
    at: int,
    basis: Constants,
    bars: Floats,
    aims: Floats,
) -> bool:
    """Learn from the steel just tried, and choose the next. Return False if the climb is over."""
    one, box, table = climbs.progress[at], climbs.box, climbs.table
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
