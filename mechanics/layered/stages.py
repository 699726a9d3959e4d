"""The load path, stage by stage: the work of the load is raised until a limit of strain is met.

The load factor never falls as the work grows, so the first limit met gives the strength. The work
at that limit is found by Newton's method, kept inside a bracket. Each work that is tried is a
*stage*, and is brought to equilibrium by `newton`.
"""

import math
from typing import NamedTuple

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.lanes import (
    LaneArray,
    Lanes,
    Mask,
    anywhere,
    like,
    spread,
    where,
)
from shellproof.mechanics.layered.concrete import Concrete
from shellproof.mechanics.layered.cuts import circle_at
from shellproof.mechanics.layered.frame import FACE, STIFFNESS
from shellproof.mechanics.layered.newton import (
    LOOSE,
    MAX_STAGES,
    SPRING_SHARE,
    TIGHT,
    Workspace,
    distance,
)
from shellproof.mechanics.layered.response import bar_strain, dot
from shellproof.mechanics.status import Mode

Limits = tuple[float, float]  # eps_cu, eps_su

# `mechanism` sets aside the loads that open a crack without end. These bounds catch the ones that
# nearly do, such as tension across two groups that are almost parallel.
_WIDEST_OPENING = 1.0  # a strain; it ends the path as a material limit does
NO_STRENGTH = 1e-4  # of the concrete's; less than this at the widest opening counts as none

_EXACTLY, _NEARLY = 1e-7, 1e-3  # how a limit is met, with no guess and with one
_FAIR = 1e-4  # the tolerance of equilibrium with a guess
_LATE = 12  # stages, after which the search gives up its short cuts
_GROWTH = 4.0  # of the work, from one stage to the next

# When a bar yields, a face that was nearly crushed can recover, and a long stage would step over
# its touching the limit. So if a face is found well shortened and hardly shortening, the path is
# walked again: each stage adds the share `_LEAST_STRIDE`, and more while no face is near crushing.
_SHORTENED = 0.5  # of eps_cu
_HARDLY = 0.15  # of the rate at which the work grows
_LEAST_STRIDE, _FURTHER = 0.01, 0.5


class Path(NamedTuple):
    """How far each lane has come."""

    stage: Lanes
    work: Lanes
    below: Lanes  # the bracket on the work at the limit
    above: Lanes
    spring: Lanes
    tolerance: Lanes
    close: Lanes  # how near the limit must be met
    walks: Lanes  # 1 if the path is being walked again, or 0


@inner
def usage(state: LaneArray, bars: LaneArray, limits: Limits) -> tuple[Lanes, Lanes, Lanes]:
    """The crushing, the bar strain and the crack opening, each as a fraction of its limit."""
    eps_cu, eps_su = limits
    top, top_radius = circle_at(state, FACE)
    bottom, bottom_radius = circle_at(state, -FACE)
    steel = like(top, 0.0)
    for group in range(len(bars)):
        strain = abs(bar_strain(bars, group, state))
        steel = max(steel, where(bars[group, STIFFNESS] > 0, strain, 0.0))
    crushing = max(top_radius - top, bottom_radius - bottom)
    opening = max(top_radius + top, bottom_radius + bottom)
    return crushing / eps_cu, steel / eps_su, opening / max(_WIDEST_OPENING, 20 * eps_su)


@inner
def begun(space: Workspace, path: Path, concrete: Concrete, fresh: Mask, walks: float) -> Path:
    """The first stage of the `fresh` lanes, whose state is their guess."""
    state, load = space.state, space.load
    is_guessed = dot(state, state) > 0
    work = where(is_guessed, dot(load, state), concrete[2])
    spring = SPRING_SHARE * max(concrete[0], concrete[1])
    spring *= where(is_guessed, 0.1 * concrete[2] / math.sqrt(dot(state, state)), 1.0)
    for i in range(6):
        state[i] = where(fresh & ~is_guessed, space.origin[i] + work * load[i], state[i])
    return Path(
        where(fresh, 0.0, path.stage),
        where(fresh, work, path.work),
        where(fresh, 0.0, path.below),
        where(fresh, math.inf, path.above),
        where(fresh, spring, path.spring),
        where(fresh, where(is_guessed, _FAIR, LOOSE), path.tolerance),
        where(fresh, where(is_guessed, _NEARLY, _EXACTLY), path.close),
        where(fresh, walks, path.walks),
    )


@inner
def after_stage(
    space: Workspace,
    path: Path,
    concrete: Concrete,
    bars: LaneArray,
    limits: Limits,
    ended: Mask,
    converged: Mask,
    factor: Lanes,
) -> tuple[Path, Mask, Lanes, Lanes]:
    """Go on to the next stage in the lanes that have `ended` one.

    Return the path, the lanes in which it is over, and there the mode and the load carried.
    """
    state, origin, tangent, probe = space.state, space.origin, space.tangent, space.unbalanced
    stage, work, below, above, spring, tolerance, close, walks = path
    crushing, steel, opening = usage(state, bars, limits)
    used, size = max(max(crushing, steel), opening), distance(state, origin, like(work, 1.0))
    # Near a mechanism the spring's share of the work is far more than its share of the force.
    wanted_spring = SPRING_SHARE * factor / size * min(1.0, 8 * work / size)
    least = NO_STRENGTH * max(concrete[0], concrete[1]) * concrete[2]
    gapes = converged & (opening >= max(used, 0.9)) & (factor < least)

    is_sound, miss = converged & ~(spring > 30 * wanted_spring), abs(used - 1)
    is_near = (miss < 0.03) | (above < 1.1 * below) | (stage > _LATE)
    tightens = is_sound & (tolerance == LOOSE) & is_near  # a loose bracket may be wrong
    met = is_sound & (tolerance < LOOSE) & ((miss < close) | (above - below < 1e-9 * work))
    crushes = ~gapes & (crushing > steel - 1e-6)
    mode = where(crushes, Mode.CONCRETE.value, Mode.STEEL.value)
    carried = where(gapes, 0.0, where(met, factor - spring * size * size / work, math.nan))

    narrows = is_sound & ~tightens
    below = where(narrows, where(used < 1, work, below), 0.0)
    above = where(narrows, where(used < 1, above, work), math.inf)
    # A spring that is stiffened at one work and slackened at the next can go round for ever.
    wanted_spring = where(stage > _LATE, min(wanted_spring, spring), wanted_spring)
    spring = where(converged & (above == math.inf), max(wanted_spring, 0.01 * spring), spring)

    speed = math.sqrt(dot(tangent, tangent))
    nudge = 1e-6 * size / speed
    for i in range(6):
        probe[i] = state[i] + nudge * tangent[i]
    ahead = usage(probe, bars, limits)
    rate = (max(max(ahead[0], ahead[1]), ahead[2]) - used) / nudge
    again = ended & is_sound & (walks == 0) & ((close == _EXACTLY) | met)
    again &= _may_have_peaked(state, probe, nudge / work, limits[0])
    over = ended & ~again & (gapes | met | (stage + 1 >= MAX_STAGES))
    target = where(rate > 0, work + (1 - used) / rate, work / used)
    stride = _LEAST_STRIDE + _FURTHER * max(0.95 - crushing, 0.0)
    farthest = work * where(walks == 0, _GROWTH, 1 + stride)
    is_stride = (walks == 1) & narrows & (target > farthest) & (above == math.inf)
    target = min(max(target, work / _GROWTH), farthest)
    is_slow = (stage > 20) & (stage / 2 == math.floor(stage / 2))
    halves = (above < math.inf) & (~((below < target) & (target < above)) | is_slow)
    target = where(halves, 0.5 * (below + above), target)

    # Just after a corner of a law the tangent can point far off; scaling the state is safe.
    is_smooth, goes_on = (speed * work < 3 * size) & (target > 0.5 * work), ended & ~over
    for i in range(6):
        heading = where(is_smooth, tangent[i], (state[i] - origin[i]) / work)
        state[i] = where(goes_on, state[i] + (target - work) * heading, state[i])
    onward = Path(
        where(goes_on & ~is_stride, stage + 1, stage),
        where(goes_on, target, work),
        where(goes_on, below, path.below),
        where(goes_on, above, path.above),
        where(goes_on, spring, path.spring),
        where(goes_on & tightens, TIGHT, tolerance),
        close,
        walks,
    )
    if anywhere(again):
        for i in range(6):
            state[i] = where(again, 0.0, state[i])
        onward = begun(space, onward, concrete, again, 1.0)
    return onward, over, mode, carried


@inner
def _may_have_peaked(state: LaneArray, ahead: LaneArray, stride: Lanes, eps_cu: float) -> Mask:
    """`ahead` is the state when the work has grown by the share `stride`."""
    found = spread(False)
    for face in (FACE, -FACE):
        centre, radius = circle_at(state, face)
        next_centre, next_radius = circle_at(ahead, face)
        now, then = radius - centre, next_radius - next_centre
        found |= (now > _SHORTENED * eps_cu) & (then < now * (1 + _HARDLY * stride))
    return found
