"""Equilibrium of a section under the convex laws, found by minimising its energy.

A cracked or yielded section can often move without resistance. A faint spring on every strain
makes the minimum unique and picks the least strain. The callers size it to carry `SPRING_SHARE`
of the load, and leave it out of the residual that they report.
"""

import math
from typing import NamedTuple

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.lanes import (
    LaneArray,
    Lanes,
    Mask,
    lanes_at,
    like,
    room_for,
    spread,
    where,
)
from shellproof.mechanics.layered.concrete import MOST_CUTS, Concrete
from shellproof.mechanics.layered.frame import BAR_COLUMNS, PRESTRAIN, STIFFNESS, YIELD_STRAIN
from shellproof.mechanics.layered.response import dot, respond
from shellproof.mechanics.section import Floats

SPRING_SHARE = 1e-7
TIGHT = 1e-10  # far below the spring's share, or the strains that only it fixes would be noise
LOOSE = 1e-3
ACCEPTED_RESIDUAL = 1e-4
MAX_STAGES = 100  # equilibria, on the way to one answer

_ROUNDOFF = 1e-15
_ENERGY_NOISE = 1e-7  # a rise this small may be the error of the integration
_MAX_STEPS = 300


class Workspace(NamedTuple):
    """Arrays that one thread reuses from row to row."""

    state: LaneArray
    origin: LaneArray  # the state at which the spring is slack
    load: LaneArray
    resisted: LaneArray
    unbalanced: LaneArray
    tangent: LaneArray  # the change of state per unit of work, along the load path
    start: LaneArray  # the last state that lowered the energy
    step: LaneArray  # the Newton step from there
    stiffness: LaneArray
    scratch: LaneArray


_SCRATCH = max(MOST_CUTS, 2 * 6)
_BARS_AT = 8 * 6 + 6 * 6 + _SCRATCH


def room_for_rows(groups: int) -> Floats:
    """What `lay_out` needs."""
    return room_for(_BARS_AT + groups * BAR_COLUMNS)


@inner
def lay_out(room: Floats, groups: int) -> tuple[Workspace, LaneArray]:
    """A workspace and a bar table with lanes."""
    v = lanes_at(room, 0, (8, 6))
    stiffness, scratch = lanes_at(room, 8 * 6, (6, 6)), lanes_at(room, 8 * 6 + 6 * 6, (_SCRATCH,))
    space = Workspace(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], stiffness, scratch)
    return space, lanes_at(room, _BARS_AT, (groups, BAR_COLUMNS))


@inner
def distance(a: LaneArray, b: LaneArray, factor: Lanes) -> Lanes:
    """The length of a − factor·b."""
    total = like(a[0], 0.0)
    for i in range(6):
        total += (a[i] - factor * b[i]) * (a[i] - factor * b[i])
    return math.sqrt(total)


@inner
def prestress_force(bars: LaneArray) -> Lanes:
    """The size of the load that the prestrain puts on the section."""
    total = like(bars, 0.0)
    for group in range(len(bars)):
        strain = min(abs(bars[group, PRESTRAIN]), bars[group, YIELD_STRAIN])
        total += bars[group, STIFFNESS] * strain
    return total


@inner
def factorise(matrix: LaneArray, least_pivot: Lanes) -> None:
    """L·D·Lᵀ in place, with 1/D on the diagonal. Round-off cannot make a pivot negative."""
    for j in range(6):
        inverse = 1 / max(matrix[j, j], least_pivot)
        matrix[j, j] = inverse
        for i in range(5, j, -1):
            ratio = matrix[i, j] * inverse
            for k in range(j + 1, i + 1):
                matrix[i, k] -= ratio * matrix[k, j]
            matrix[i, j] = ratio


@inner
def solve(factors: LaneArray, right: LaneArray, result: LaneArray) -> None:
    """Solve with the factors that `factorise` left."""
    for i in range(6):
        total = right[i]
        for j in range(i):
            total -= factors[i, j] * result[j]
        result[i] = total
    for i in range(5, -1, -1):
        total = result[i] * factors[i, i]
        for j in range(i + 1, 6):
            total -= factors[j, i] * result[j]
        result[i] = total


class Descent(NamedTuple):
    """How far each lane has come on its way to equilibrium. It is all zeros at the outset."""

    steps: Lanes
    damping: Lanes
    length: Lanes  # the share of `Workspace.step` that is being tried, between the next two
    short: Lanes
    long: Lanes
    energy: Lanes  # at `Workspace.start`, and its slope along the step there
    slope: Lanes


@inner
def outset() -> Descent:
    zero = spread(0.0)
    return Descent(zero, zero, zero, zero, zero, zero, zero)


@inner
def descend(
    space: Workspace,
    so_far: Descent,
    concrete: Concrete,
    bars: LaneArray,
    factor: Lanes,
    hold_work: bool,
    spring: Lanes,
    tolerance: Lanes,
) -> tuple[Descent, Mask, Mask, Lanes]:
    """Move `space.state` one step toward equilibrium with factor·`space.load`.

    Return the descent, where it has ended, where it has converged, and the factor. A lane that
    has ended begins anew at the next call.

    `space.load` has unit length. To `hold_work`, load·state, is to make the factor an unknown:
    that problem has an answer even on a yield plateau.
    """
    state, origin, load, resisted, unbalanced, _, start, step, stiffness, scratch = space
    stored = respond(state, concrete, bars, scratch, resisted, stiffness)
    energy = stored
    for i in range(6):
        unbalanced[i] = -resisted[i] - spring * (state[i] - origin[i])
        energy += 0.5 * spring * (state[i] - origin[i]) * (state[i] - origin[i])
    if hold_work:
        factor = -dot(unbalanced, load)
    else:
        energy -= factor * dot(load, state)
    for i in range(6):
        unbalanced[i] += factor * load[i]
    error, size = math.sqrt(dot(unbalanced, unbalanced)), math.sqrt(dot(state, state))
    noise = _ROUNDOFF * max(concrete[0], concrete[1]) * size
    converged = error <= tolerance * (abs(factor) + prestress_force(bars)) + noise

    # The energy is convex, so its slope along the step rises through zero at the best length.
    # Stopping far short of that would miss the crack that closes there.
    steps, damping, length, short, long, start_energy, start_slope = so_far
    slope, on_line = -dot(unbalanced, step), (steps > 0) & ~converged
    rose = energy > start_energy + _ENERGY_NOISE * stored
    too_long = (slope > -0.5 * start_slope) | ((slope > 0) & rose)
    too_short = (slope < 0.5 * start_slope) & (length < 1)
    stays = on_line & (too_long | too_short) & (long - short > 1e-9 * long)
    adapted = where(length == 1, max(damping / 4, 1e-4), min(damping * 4, 1.0))
    damping = where(on_line & ~stays, adapted, where(steps > 0, damping, 0.1))

    # Damping in proportion to the error bounds the step, and fades as the error does.
    aim(space, spring + where(size > 0, damping * error / size, 0.0), hold_work, stays)
    short, long = where(too_long, short, length), where(too_long, length, long)
    short, long = where(stays, short, 0.0), where(stays, long, 1.0)
    length = where(stays, short + 0.4 * (long - short), 1.0)
    ended = converged | (steps + 1 >= _MAX_STEPS)
    for i in range(6):
        start[i] = where(stays, start[i], state[i])
        state[i] = where(ended, start[i], start[i] + length * step[i])
    energy = where(stays, start_energy, energy)
    slope = where(stays, start_slope, -dot(unbalanced, step))
    steps = where(ended, 0.0, steps + 1)
    return Descent(steps, damping, length, short, long, energy, slope), ended, converged, factor


@inner
def aim(space: Workspace, added: Lanes, hold_work: bool, stays: Mask) -> None:
    """Find Newton's step with this much stiffness `added`, but where the last step `stays`."""
    _, _, load, _, unbalanced, tangent, _, step, stiffness, scratch = space
    scale = stiffness[0, 0] + stiffness[3, 3] + added
    added = max(added, _ROUNDOFF * scale)
    for i in range(6):
        stiffness[i, i] += added
        if hold_work:  # changes no step that holds the work, but a mechanism is not singular
            for j in range(i + 1):
                stiffness[i, j] += scale * load[i] * load[j]
    factorise(stiffness, added)
    move, give = scratch[:6], scratch[6:]
    solve(stiffness, unbalanced, move)
    if hold_work:
        solve(stiffness, load, give)
        inverse, drift = 1 / dot(load, give), dot(load, move)
        for i in range(6):
            tangent[i] = where(stays, tangent[i], give[i] * inverse)
            move[i] -= drift * tangent[i]
    for i in range(6):
        step[i] = where(stays, step[i], move[i])
