"""The best way to share a given total of steel in a plastic section. It is a convex problem.

The load does a fixed amount of work, and the section takes the strains of least energy. The steel
goes to the groups that are strained most, stretched or shortened, so its energy is its strength
times the largest bar strain. That maximum is smoothed, and the method of multipliers removes the
smoothing. The multipliers are the shares. Coordinates are those of `layered.frame`.
"""

import math
from typing import NamedTuple

import numpy as np

from shellproof.mechanics.compiled import inner, kernel
from shellproof.mechanics.lanes import (
    WIDTH,
    LaneArray,
    Lanes,
    anywhere,
    in_lane,
    lanes_at,
    only,
    room_for,
    spread,
    where,
)
from shellproof.mechanics.layered.concrete import Concrete, concrete_response
from shellproof.mechanics.layered.feeding import put, put_bars
from shellproof.mechanics.layered.newton import Workspace, aim, lay_out, room_for_rows
from shellproof.mechanics.layered.response import bar_strain, dot
from shellproof.mechanics.reinforcement.aci.trial import Constants, Sections
from shellproof.mechanics.section import Floats

_WORK = 0.01  # a strain, far into the plastic range
_SMOOTHING = (1.0, 0.1, 0.03, 0.03, 0.03)  # of the work, in each round
_TOLERANCE = (3e-2, 1e-2, 1e-3, 1e-5, 1e-7)
_SPRING = 1e-7  # as a share of the load; it fixes the strains that nothing else does
_MOST_STEPS = 25
_RIGID = 1e-9  # a strain at which concrete is as good as rigid-plastic


class Pool(NamedTuple):
    """Entries 0 to 3 are the groups in tension, and 4 to 7 the same in compression."""

    share: LaneArray
    settled: LaneArray  # the shares at the end of the last round
    bid: LaneArray


@inner
def _add_steel(
    space: Workspace, pool: Pool, bars: LaneArray, strength: Lanes, blur: float
) -> Lanes:
    """Share out the steel at this state, add its forces and stiffness, and return its energy."""
    share, settled, bid = pool
    for group in range(4):
        strain = bar_strain(bars, group, space.state) / blur
        bid[group], bid[group + 4] = settled[group] + strain, settled[group + 4] - strain
    level, count = spread(-math.inf), spread(8.0)
    for _ in range(8):  # the level above which the bids add up to 1
        total, before, count = spread(-1.0), count, spread(0.0)
        for k in range(8):
            total += where(bid[k] > level, bid[k], 0.0)
            count += where(bid[k] > level, 1.0, 0.0)
        is_open, level = (count != before) | (level == -math.inf), total / count
        if not anywhere(is_open):
            break

    energy, mean, slope = spread(0.0), space.scratch, strength / blur
    mean[:] = 0.0
    for k in range(8):
        share[k] = max(bid[k] - level, 0.0)
        change = share[k] - settled[k]
        energy += share[k] * (bid[k] - settled[k]) - 0.5 * change * change
    for group in range(4):
        pulls, pushes = where(share[group] > 0, 1.0, 0.0), where(share[group + 4] > 0, 1.0, 0.0)
        for i in range(6):
            mean[i] += (pulls - pushes) * bars[group, i]
            space.resisted[i] += strength * (share[group] - share[group + 4]) * bars[group, i]
            for j in range(i + 1):
                space.stiffness[i, j] += slope * (pulls + pushes) * bars[group, i] * bars[group, j]
    for i in range(6):
        for j in range(i + 1):
            space.stiffness[i, j] -= slope / count * mean[i] * mean[j]
    return strength * blur * energy


@inner
def _share(
    space: Workspace, pool: Pool, concrete: Concrete, bars: LaneArray, strength: Lanes
) -> None:
    """Fill `pool.share` for steel of this total `strength`, under the unit load `space.load`."""
    state, _, load, resisted, unbalanced, _, start, step, stiffness, scratch = space
    for i in range(6):
        state[i] = _WORK * load[i]
    pool.settled[:] = 0.0
    spring, damping = _SPRING * strength / _WORK, spread(0.3)
    for stage in range(len(_SMOOTHING)):
        length, start_energy, start_slope = spread(0.0), spread(math.inf), spread(0.0)
        for _step in range(_MOST_STEPS):
            energy = concrete_response(state, concrete, scratch, resisted, stiffness)
            energy += _add_steel(space, pool, bars, strength, _SMOOTHING[stage] * _WORK)
            energy += 0.5 * spring * dot(state, state)
            factor = dot(resisted, load) + spring * _WORK
            for i in range(6):
                unbalanced[i] = factor * load[i] - resisted[i] - spring * state[i]
            error = math.sqrt(dot(unbalanced, unbalanced))
            is_open = error >= _TOLERANCE[stage] * strength
            if not anywhere(is_open):
                break
            rose, drop = energy > start_energy * (1 + 1e-9), start_slope * length
            eased = where(length == 1, max(damping / 4, 1e-3), damping)
            damping = where(is_open, where(rose, min(4 * damping, 3.0), eased), damping)
            shorter = length * max(0.1, 0.5 * drop / (energy - start_energy + drop))
            aim(space, spring + damping * error / math.sqrt(dot(state, state)), True, rose)
            length, start_energy = where(rose, shorter, 1.0), where(rose, start_energy, energy)
            start_slope = where(rose, start_slope, dot(unbalanced, step))
            for i in range(6):
                start[i] = where(rose, start[i], state[i])
                state[i] = where(is_open, start[i] + length * step[i], state[i])
        for k in range(8):
            pool.settled[k] = pool.share[k]


def plastic_shares(basis: Constants, rows: Sections, total: Floats) -> tuple[Floats, Floats]:
    """Each row's `total` shared among the groups, and a bound from the mechanism found.

    No steel carries more than bound[:4]·ratio + bound[4], whether or not the iteration converged.
    """
    ratio, bound = np.empty((len(total), 4)), np.empty((len(total), 5))
    _share_rows(room_for_rows(4), room_for(3 * 8), basis, rows, total, ratio, bound)
    return ratio, bound


@kernel
def _share_rows(
    room: Floats,
    pool_room: Floats,
    basis: Constants,
    rows: Sections,
    total: Floats,
    ratio: Floats,
    bound: Floats,
) -> None:
    (space, bars), bids = lay_out(room, len(rows.bars[0])), lanes_at(pool_room, 0, (3, 8))
    state, pool = space.state, Pool(bids[0], bids[1], bids[2])
    top = bottom = steel = spread(0.0)
    for first in range(0, len(total), WIDTH):
        for lane in range(WIDTH):
            row, this = min(first + lane, len(total) - 1), only(lane)
            put(space.load, this, rows.direction[row])
            put_bars(bars, this, rows.bars[row])
            top, steel = where(this, rows.strength[row, 0], top), where(this, total[row], steel)
            bottom = where(this, rows.strength[row, 1], bottom)
        concrete = (top / basis.eps_0, bottom / basis.eps_0, basis.eps_0)
        _share(space, pool, concrete, bars, steel * basis.fy)

        rigid, scale = (
            (top / _RIGID, bottom / _RIGID, _RIGID),
            basis.phi_tension / dot(space.load, state),
        )
        spent = concrete_response(state, rigid, space.scratch, space.resisted, space.stiffness)
        for lane in range(min(WIDTH, len(total) - first)):
            bound[first + lane, 4] = in_lane(scale * spent, lane)
            for group in range(4):
                yielding = scale * basis.fy * abs(bar_strain(bars, group, state))
                bound[first + lane, group] = in_lane(yielding, lane)
                share = pool.share[group] + pool.share[group + 4]
                ratio[first + lane, group] = in_lane(steel * share, lane)
