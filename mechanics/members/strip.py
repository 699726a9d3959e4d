"""Nominal strength of a strip under axial force and moment, by the rectangular stress block.

A group at angle δ to the strip has the strain ε·cos²δ and adds its force times cos²δ. Concrete
displaced by steel inside the block is deducted. Moments are about the mid-surface.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellproof.mechanics.compiled import inner, kernel
from shellproof.mechanics.lanes import (
    WIDTH,
    LaneArray,
    Lanes,
    Mask,
    anywhere,
    lanes_at,
    only,
    room_for,
    spread,
    where,
)
from shellproof.mechanics.section import Floats, Section
from shellproof.mechanics.threads import over_rows


@dataclass(frozen=True)
class StripStrength:
    """The point of the N-M diagram on the ray of the load: (n, m) = load_factor·(N, M).

    `depth` is that of the neutral axis, from the top face where `side` is 1 and from the bottom
    where it is -1. `eps_t` and `eps_ty` belong to the group that is furthest past its yield
    strain. `balanced` is the compression, as a positive force, at which the first group yields.
    """

    load_factor: Floats
    n: Floats
    m: Floats
    depth: Floats
    side: Floats
    eps_t: Floats
    eps_ty: Floats
    balanced: Floats


@dataclass(frozen=True)
class StripForces:
    """The forces on one strip, for a check of its equilibrium. Tension is positive."""

    share: Floats
    strain: Floats
    stress: Floats
    force: Floats
    block_depth: float
    concrete_force: float
    concrete_level: float


def _steel(section: Section, yield_strain: ArrayLike | None) -> Floats:
    eps_ty = section.fy / section.modulus if yield_strain is None else np.asarray(yield_strain)
    columns = (section.area, section.level, section.fy, section.modulus, section.prestrain, eps_ty)
    table = np.empty((len(section.area), 8))
    for place, column in enumerate((*columns, np.cos(section.angle), np.sin(section.angle))):
        table[:, place] = column
    return table


_AREA, _LEVEL, _FY, _MODULUS, _PRESTRAIN, _EPS_TY, _COS, _SIN = range(8)
Point = tuple[Lanes, Lanes]  # of the N-M diagram
Law = tuple[Lanes, float, float]  # the block's stress, beta_1 and eps_cu

# The search for the neutral axis halves its bracket at first and at every sixth step, so it always
# ends. The other steps follow the chord, which is far quicker wherever the diagram is smooth.
_BRACKET = 2.0**-32
_FIRST_HALVINGS = 3
_MOST_STEPS = 6 * 33
_SETS_PER_TASK = 512


def strip_strength(
    section: Section,
    direction: ArrayLike,
    n: ArrayLike,
    m: ArrayLike,
    *,
    block_stress: ArrayLike,
    beta_1: float,
    eps_cu: float,
    yield_strain: ArrayLike | None = None,
) -> StripStrength:
    """Scale (n, m) until the strip in `direction` reaches its nominal strength.

    A zero load has an infinite factor, and a load that the strip cannot carry at all has zero.
    `yield_strain` is per group, and is fy over the modulus unless given.
    """
    columns = np.broadcast_arrays(np.atleast_1d(direction), n, m, block_stress)
    steel, count = _steel(section, yield_strain), len(columns[0])
    sets = -(-count // WIDTH)
    out = [np.empty(sets * WIDTH) for _ in range(8)]

    def solve(start: int, stop: int) -> None:
        part = slice(start * WIDTH, stop * WIDTH)
        loads = np.full((4, (stop - start) * WIDTH), np.nan)
        for load, column in zip(loads, columns, strict=True):
            load[: count - part.start] = column[part]
        law, found = (float(beta_1), float(eps_cu)), tuple(each[part] for each in out)
        _solve(section.thickness, steel, *law, loads, room_for(len(steel)), found)

    over_rows(sets, solve, _SETS_PER_TASK)
    return StripStrength(*(each[:count] for each in out))


def strip_forces(
    section: Section,
    direction: float,
    depth: float,
    side: float,
    *,
    block_stress: float,
    beta_1: float,
    eps_cu: float,
) -> StripForces:
    """Each force on the strip for a given neutral axis."""
    h = section.thickness
    share = np.cos(section.angle - direction) ** 2
    share[share < 1e-24] = 0.0
    bar_depth = h / 2 - side * section.level
    strain = eps_cu * (bar_depth / depth - 1) * share + section.prestrain
    stress = np.clip(section.modulus * strain, -section.fy, section.fy)
    block = min(beta_1 * depth, h)
    force = section.area * share * (stress + block_stress * (bar_depth < block))
    return StripForces(
        share, strain, stress, force, block, -block_stress * block, side * (h - block) / 2
    )


@inner
def _resultants(
    h: float, steel: Floats, share: LaneArray, law: Law, side: Lanes, c: Lanes
) -> Point:
    """Compression and moment/h, the moment being positive when it presses the `side` face."""
    block_stress, beta_1, eps_cu = law
    block = min(beta_1 * c, h)
    p = block_stress * block
    m = p * (h - block) / 2
    curvature = eps_cu / c
    for i in range(len(steel)):
        level = side * steel[i, _LEVEL]
        strain = (curvature * (h / 2 - level) - eps_cu) * share[i] + steel[i, _PRESTRAIN]
        stress = min(max(steel[i, _MODULUS] * strain, -steel[i, _FY]), steel[i, _FY])
        stress += where(h / 2 - level < block, block_stress, 0.0)
        force = steel[i, _AREA] * share[i] * stress
        p -= force
        m -= force * level
    return p, m / h


@inner
def turn(origin: Point, point: Point) -> Lanes:
    """Grows with the angle from `origin` to `point`: 0, 2 at half a turn, 4 at a whole one."""
    along = origin[0] * point[0] + origin[1] * point[1]
    across = origin[0] * point[1] - origin[1] * point[0]
    size = abs(along) + abs(across)
    return where(size == 0, 2.0, where(across >= 0, 1 - along / size, 3 + along / size))


@inner
def off_ray(load: Point, point: Point) -> Lanes:
    """How far `point` lies to one side of the ray of `load`."""
    return load[0] * point[1] - load[1] * point[0]


@inner
def _either(mask: Mask, then: Point, otherwise: Point) -> Point:
    return where(mask, then[0], otherwise[0]), where(mask, then[1], otherwise[1])


@inner
def _on_ray(
    h: float, steel: Floats, share: LaneArray, law: Law, side: Lanes, load: Point, squash: Point
) -> tuple[Point, Lanes]:
    """Where the diagram meets the ray of `load`, and the depth c. The search is on c/(c + h)."""
    target = turn(squash, load)
    low, high = spread(1e-12), spread(1 - 1e-12)
    shallow, deep = _resultants(h, steel, share, law, side, spread(1e-12 * h)), squash
    off_shallow, off_deep, was_shallow = off_ray(load, shallow), off_ray(load, deep), spread(False)
    is_open = target == target
    for step in range(_MOST_STEPS):
        s = (low + high) / 2
        if step >= _FIRST_HALVINGS and step % 6 != 0:
            chord = high - (high - low) * off_deep / (off_deep - off_shallow)
            usable = (off_shallow * off_deep <= 0) & (abs(chord) < math.inf)
            s = where(usable, min(max(chord, low + _BRACKET / 2), high - _BRACKET / 2), s)
        point = _resultants(h, steel, share, law, side, h * s / (1 - s))
        # Steel near the crushing face can swing the arc back past the squash point at first.
        angle, off = turn(squash, point), off_ray(load, point)
        is_shallow = (target < angle) & (angle < 3.6)
        # Anderson and Björck's weight draws the chord toward an end that has stayed behind.
        weight = 1 - off / where(is_shallow, off_shallow, off_deep)
        again = ((is_shallow & was_shallow) | ~(is_shallow | was_shallow)) & (
            step >= _FIRST_HALVINGS
        )
        weight = where(again, where(weight > 0, weight, 0.5), 1.0)
        off_shallow = where(is_shallow, off, weight * off_shallow)
        off_deep, was_shallow = where(is_shallow, weight * off_deep, off), is_shallow
        lifts, lowers = is_open & is_shallow, is_open & ~is_shallow
        low, shallow = where(lifts, s, low), _either(lifts, point, shallow)
        high, deep = where(lowers, s, high), _either(lowers, point, deep)
        is_open &= high - low > _BRACKET
        if not anywhere(is_open):
            break

    # The chord between the last two points also bridges the jump where the block meets a bar.
    off_shallow, off_deep = off_ray(load, shallow), off_ray(load, deep)
    weight = min(max(off_deep / (off_deep - off_shallow), 0.0), 1.0)
    weight = where(off_deep != off_shallow, weight, 0.0)
    met = deep[0] + weight * (shallow[0] - deep[0]), deep[1] + weight * (shallow[1] - deep[1])
    return met, h * high / (1 - high)


@inner
def _most_strained(
    h: float, steel: Floats, share: LaneArray, eps_cu: float, side: Lanes, c: Lanes
) -> tuple[Lanes, Lanes, Lanes]:
    """εt and εty of the group furthest past its yield, and the depth at which the first yields."""
    eps_t, eps_ty, c_balanced = spread(-eps_cu), spread(0.0), spread(1e-12 * h)
    excess = spread(-math.inf)
    for i in range(len(steel)):
        counts, depth = share[i] * steel[i, _AREA] > 0, h / 2 - side * steel[i, _LEVEL]
        strain, limit = eps_cu * (depth / c - 1) * share[i], steel[i, _EPS_TY]
        leads = counts & (strain - limit > excess)
        eps_t, eps_ty = where(leads, strain, eps_t), where(leads, limit, eps_ty)
        excess = where(leads, strain - limit, excess)
        c_yield = depth * eps_cu / (eps_cu + limit / share[i])
        c_balanced = where(counts, max(c_balanced, c_yield), c_balanced)
    return eps_t, eps_ty, c_balanced


@kernel
def _solve(
    h: float,
    steel: Floats,
    beta_1: float,
    eps_cu: float,
    loads: Floats,
    room: Floats,
    out: tuple[Floats, ...],
) -> None:
    """`loads` has the rows direction, n, m and block stress; `out` those of a `StripStrength`."""
    sets = loads.shape[1] // WIDTH
    given, share = lanes_at(loads, 0, (4, sets)), lanes_at(room, 0, (len(steel),))
    direction = cos = sin = math.nan
    for at in range(sets):
        along, across = spread(0.0), spread(0.0)
        for lane in range(WIDTH):
            if loads[0, at * WIDTH + lane] != direction:
                direction = loads[0, at * WIDTH + lane]
                cos, sin = math.cos(direction), math.sin(direction)
            along, across = where(only(lane), cos, along), where(only(lane), sin, across)
        for i in range(len(steel)):
            cosine = steel[i, _COS] * along + steel[i, _SIN] * across
            share[i] = where(abs(cosine) > 1e-12, cosine * cosine, 0.0)
        n, m, law = given[1, at], given[2, at], (given[3, at], beta_1, eps_cu)
        is_known = abs(given[0, at] + n + m + law[0]) < math.inf
        unloaded = (n == 0) & (m == 0)
        m = where(unloaded, 1.0, m)  # any ray gives the strains that the other outputs need

        # The diagram runs from the squash point to pure tension, once for each crushing face.
        # The load lies on the side whose arc spans it.
        squash = _resultants(h, steel, share, law, spread(1.0), spread(1e12 * h))
        pulled = _resultants(h, steel, share, law, spread(1.0), spread(1e-12 * h))
        side = where(turn(squash, (-n, m / h)) <= turn(squash, pulled), 1.0, -1.0)
        load = (-n, side * m / h)
        (p_n, m_n), c = _on_ray(h, steel, share, law, side, load, (squash[0], side * squash[1]))
        factor = (p_n * load[0] + m_n * load[1]) / (load[0] * load[0] + load[1] * load[1])
        factor = where((factor < 0) | (abs(p_n) + abs(m_n) < 1e-9 * law[0] * h), 0.0, factor)

        eps_t, eps_ty, c_balanced = _most_strained(h, steel, share, eps_cu, side, c)
        balanced = _resultants(h, steel, share, law, side, c_balanced)[0]
        strength = (where(unloaded, math.inf, factor), factor * n, factor * m)
        for i, value in enumerate(strength + (c, side, eps_t, eps_ty, balanced)):  # noqa: RUF005
            lanes_at(out[i], 0, (sets,))[at] = where(is_known, value, math.nan)
