"""Equilibrium of a section under the convex laws, found by minimising its energy.

A cracked or yielded section can often move without resistance. A faint spring on every strain
makes the minimum unique and picks the least strain. The callers size it to carry `SPRING_SHARE`
of the load, and leave it out of the residual that they report.
"""

import math
from typing import NamedTuple

import numpy as np

from shellproof.mechanics.layered_frame import PRESTRAIN, STIFFNESS, YIELD_STRAIN
from shellproof.mechanics.layered_quadrature import POINTS_SHAPE, kernel
from shellproof.mechanics.layered_response import Concrete, dot, respond
from shellproof.mechanics.section import Floats

SPRING_SHARE = 1e-7
TIGHT = 1e-10  # far below the spring's share, or the strains that only it fixes would be noise
LOOSE = 1e-3
ACCEPTED_RESIDUAL = 1e-5

_ROUNDOFF = 1e-15
_MAX_STEPS = 300


class Workspace(NamedTuple):
    """Arrays that one thread reuses from row to row."""

    state: Floats
    origin: Floats  # the state at which the spring is slack
    load: Floats
    resisted: Floats
    unbalanced: Floats
    step: Floats
    tangent: Floats  # the change of state per unit of work, along the load path
    start: Floats
    stiffness: Floats
    points: Floats

    @classmethod
    def empty(cls) -> "Workspace":
        vectors = [np.zeros(6) for _ in cls._fields[:-2]]
        return cls._make([*vectors, np.zeros((6, 6)), np.zeros(POINTS_SHAPE)])


@kernel
def distance(a: Floats, b: Floats, factor: float) -> float:
    """The length of a − factor·b."""
    total = 0.0
    for i in range(6):
        total += (a[i] - factor * b[i]) ** 2
    return math.sqrt(total)


@kernel
def prestress_force(bars: Floats) -> float:
    """The size of the load that the prestrain puts on the section."""
    total = 0.0
    for group in range(len(bars)):
        strain = min(abs(bars[group, PRESTRAIN]), bars[group, YIELD_STRAIN])
        total += bars[group, STIFFNESS] * strain
    return total


@kernel
def _factorise(matrix: Floats, least_pivot: float) -> None:
    """L·D·Lᵀ in place, with 1/D on the diagonal. Round-off cannot make a pivot negative."""
    for j in range(6):
        inverse = 1 / max(matrix[j, j], least_pivot)
        matrix[j, j] = inverse
        for i in range(5, j, -1):
            ratio = matrix[i, j] * inverse
            for k in range(j + 1, i + 1):
                matrix[i, k] -= ratio * matrix[k, j]
            matrix[i, j] = ratio


@kernel
def _solve(factors: Floats, right: Floats, result: Floats) -> None:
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


@kernel
def equilibrate(
    space: Workspace,
    concrete: Concrete,
    bars: Floats,
    factor: float,
    spring: float,
    tolerance: float,
) -> tuple[bool, float]:
    """Move `space.state` to equilibrium with factor·`space.load`; return (converged, factor).

    `space.load` has unit length. If `factor` is NaN it is an unknown, and the work of the load,
    load·state, is held instead: that problem has an answer even on a yield plateau.
    """
    state, origin, load, resisted, unbalanced, step, tangent, start, stiffness, points = space
    hold_work = math.isnan(factor)
    modulus = max(concrete[0], concrete[1])
    prestress = prestress_force(bars)
    damping = 0.1
    length = slope_0 = short = slope_short = long = slope_long = 0.0
    trials = 0

    for _ in range(_MAX_STEPS):
        respond(state, concrete, bars, points, resisted, stiffness)
        for i in range(6):
            unbalanced[i] = -resisted[i] - spring * (state[i] - origin[i])
        if hold_work:
            factor = -dot(unbalanced, load)
        for i in range(6):
            unbalanced[i] += factor * load[i]
        error = math.sqrt(dot(unbalanced, unbalanced))
        size = math.sqrt(dot(state, state))
        converged = error <= tolerance * (abs(factor) + prestress) + _ROUNDOFF * modulus * size

        # The energy is convex, so its slope along the step rises through zero at the best length.
        if length > 0 and not converged:
            slope = -dot(unbalanced, step)
            overshot = slope > -0.5 * slope_0
            if trials < 20 and (overshot or (trials > 0 and slope < 0.5 * slope_0)):
                if overshot:
                    long, slope_long = length, slope
                else:
                    short, slope_short = length, slope
                fraction = slope_short / (slope_short - slope_long)
                length = short + (long - short) * min(max(fraction, 0.3), 0.7)
                for i in range(6):
                    state[i] = start[i] + length * step[i]
                trials += 1
                continue
            damping = max(damping * 0.25, 1e-4) if trials == 0 else min(damping * 4, 1.0)

        # Damping in proportion to the error bounds the step and fades as Newton's method closes in.
        added = spring + damping * error / size if size > 0 else spring
        held = (stiffness[0, 0] + stiffness[3, 3] + added) if hold_work else 0.0
        for i in range(6):
            stiffness[i, i] += added
            for j in range(i + 1):
                stiffness[i, j] += held * load[i] * load[j]
        _factorise(stiffness, max(added, _ROUNDOFF * held))
        _solve(stiffness, unbalanced, step)
        if hold_work:
            _solve(stiffness, load, tangent)
            flexibility, drift = dot(load, tangent), dot(load, step)
            for i in range(6):
                tangent[i] /= flexibility
                step[i] -= drift * tangent[i]
        if converged:
            return True, factor

        slope_0 = slope_short = -dot(unbalanced, step)
        length, short, trials = 1.0, 0.0, 0
        for i in range(6):
            start[i] = state[i]
            state[i] += step[i]
    return False, factor
