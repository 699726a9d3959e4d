"""The integrals of Mohr's radius over a piece of the thickness, from which its forces follow.

The circle's axes are turned so that the radius vector is (p + k·y, q): only its first component
changes with height. Its length r is least at the *waist*, y = −p/k, where the principal directions
swing fastest. Near the waist the integrals are taken in closed form. Far from it that would lose
digits, but r is then so smooth that Gauss's rule is as good. These functions take `Lanes` or plain
numbers.
"""

import math
from typing import NamedTuple

import numpy as np

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.lanes import LaneArray, Lanes, Mask, anywhere, like, where

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_NEAR = 4.0  # lengths of a piece; beyond this, Gauss's rule is within 1e-10
TINY = 1e-140  # a strain whose square is not yet zero

Four = tuple[Lanes, Lanes, Lanes, Lanes]


class Radius(NamedTuple):
    p: Lanes
    k: Lanes
    q: Lanes
    least: Lanes  # q, but never quite zero
    cos: Lanes  # of the turn of the axes
    sin: Lanes


class Integrals(NamedTuple):
    """Each is taken with 1, x, x² and x³, where x = y − `origin`. θ is the radius's direction."""

    origin: Lanes
    sense: Lanes  # the sign of cos θ in the middle of the piece
    plain: Four  # of 1/r
    across: Four  # of sin²θ/r
    mixed: Four  # of cos θ·sin θ/r
    short: Four  # of 1 − sense·cos θ, without x³


@inner
def radius_of(state: LaneArray) -> Radius:
    k = math.sqrt(state[4] * state[4] + state[5] * state[5])
    cos, sin = where(k > TINY, state[4] / k, 1.0), where(k > TINY, state[5] / k, 0.0)
    p, q = state[1] * cos + state[2] * sin, state[2] * cos - state[1] * sin
    least = 1e-16 * k + TINY
    return Radius(p, k, q, where(abs(q) < least, least, q), cos, sin)


@inner
def integrals(radius: Radius, low: Lanes, high: Lanes) -> Integrals:
    along, reach = radius.p + radius.k * (0.5 * (low + high)), _NEAR * radius.k * (high - low)
    is_near = along * along + radius.least * radius.least < reach * reach
    sense = where(along < 0, -1.0, 1.0)
    found = _by_gauss(radius, low, high, sense)
    if not anywhere(is_near):
        return found
    exact = _in_closed_form(radius, low, high, sense)
    return Integrals(
        where(is_near, exact.origin, found.origin),
        sense,
        _either(is_near, exact.plain, found.plain),
        _either(is_near, exact.across, found.across),
        _either(is_near, exact.mixed, found.mixed),
        _either(is_near, exact.short, found.short),
    )


@inner
def _either(mask: Mask, a: Four, b: Four) -> Four:
    first, second = where(mask, a[0], b[0]), where(mask, a[1], b[1])
    return first, second, where(mask, a[2], b[2]), where(mask, a[3], b[3])


@inner
def _with_powers(total: Four, x: Lanes, term: Lanes) -> Four:
    square = x * x
    return (
        total[0] + term,
        total[1] + x * term,
        total[2] + square * term,
        total[3] + square * x * term,
    )


@inner
def _by_gauss(radius: Radius, low: Lanes, high: Lanes, sense: Lanes) -> Integrals:
    middle, half, zero, q = 0.5 * (low + high), 0.5 * (high - low), like(low, 0.0), radius.least
    plain = across = mixed = short = (zero, zero, zero, zero)
    for node in range(len(_NODES)):
        x, weight = half * _NODES[node], half * _WEIGHTS[node]
        along = radius.p + radius.k * (middle + x)
        r = math.sqrt(along * along + q * q)
        shared = 1 / (r * (r + sense * along))  # one division serves two
        inverse = shared * (r + sense * along)
        cos, sin, term = along * inverse, q * inverse, weight * inverse
        plain = _with_powers(plain, x, term)
        across = _with_powers(across, x, term * sin * sin)
        mixed = _with_powers(mixed, x, term * sin * cos)
        short = _with_powers(short, x, weight * (q * q * shared))
    return Integrals(middle, sense, plain, across, mixed, short)


@inner
def _in_closed_form(radius: Radius, low: Lanes, high: Lanes, sense: Lanes) -> Integrals:
    """About the waist r = k·√(x² + b²), with b = q/k. Below, that root is `r0` or `r1`."""
    scale = 1 / radius.k
    waist, b = -radius.p * scale, radius.least * scale
    x0, x1, bb = low - waist, high - waist, b * b
    r0, r1 = math.sqrt(x0 * x0 + bb), math.sqrt(x1 * x1 + bb)
    # The root less sense·x, with no difference of near equals.
    d0 = where(sense * x0 > 0, bb / (r0 + abs(x0)), r0 + abs(x0))
    d1 = where(sense * x1 > 0, bb / (r1 + abs(x1)), r1 + abs(x1))
    asinh, inverse = sense * math.log(d0 / d1), 1 / (r0 * r1)
    rise = r1 - r0
    second = 0.5 * (x1 * r1 - x0 * r0 - bb * asinh)
    third = (r1 * x1 * x1 - r0 * x0 * x0 - 2 * bb * rise) * (1 / 3)
    # The integrals of b²/r³, and of x/r³ to x⁴/r³.
    h0, h1 = (x1 * r0 - x0 * r1) * inverse, rise * inverse
    h2, h3 = asinh - h0, rise - bb * h1
    h4, once, twice = second - bb * h2, scale * b, scale * bb
    short_1 = 0.5 * (x0 * d0 - x1 * d1 + bb * asinh)
    short_2 = (x0 * x0 * d0 - x1 * x1 * d1 + 2 * bb * rise) * (1 / 3)
    return Integrals(
        waist,
        sense,
        (scale * asinh, scale * rise, scale * second, scale * third),
        (scale * h0, twice * h1, twice * h2, twice * h3),
        (once * h1, once * h2, once * h3, once * h4),
        (sense * (d0 - d1), sense * short_1, sense * short_2, like(low, 0.0)),
    )
