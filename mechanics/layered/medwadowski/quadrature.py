"""Integration points through the thickness, placed to suit the strain state.

Fixed points miss a compression zone that is a few per cent of the thickness. Here the thickness
is cut wherever a principal strain crosses a corner of the concrete law, so that Gauss's rule only
ever meets a smooth stress. Coordinates are those of `layered.frame`.
"""

import math

import numpy as np

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.layered.cuts import add_cut, circle_at
from shellproof.mechanics.layered.frame import FACE
from shellproof.mechanics.section import Floats

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_SHORTEST_PANEL = 1 / 1024  # of its piece; at the rate panels grow, a piece has at most 16

# Rows of the scratch array that `place_points` fills. The room suffices for 16 pieces.
HEIGHT, WEIGHT, CUTS = 0, 1, 2
POINTS_SHAPE = (3, 16 * 16 * len(_NODES))


@inner
def place_points(points: Floats, cuts: int, state: Floats) -> int:
    """Put Gauss points on the compressed pieces between the cuts; return how many.

    The weights are fractions of the thickness. The principal directions swing fastest at the
    *waist*, where Mohr's circle is smallest, so panels are short there and grow away from it.
    """
    rate = state[4] * state[4] + state[5] * state[5]
    waist, breadth = 0.0, math.inf
    if rate > 1e-24 * (state[1] * state[1] + state[2] * state[2]):
        waist = -(state[1] * state[4] + state[2] * state[5]) / rate
        breadth = abs(state[1] * state[5] - state[2] * state[4]) / rate
        if breadth < 4 * FACE:
            cuts = add_cut(points[CUTS], cuts, waist)
        if breadth < 1e-9:  # the directions do not swing: they swap at the waist
            breadth = math.inf

    count = 0
    for piece in range(cuts - 1):
        low, high = points[CUTS, piece], points[CUTS, piece + 1]
        centre, radius = circle_at(state, 0.5 * (low + high))
        if centre > radius:
            continue
        start, sense = (low, 1.0) if low + high > 2 * waist else (high, -1.0)
        left = high - low
        while left > 0:
            reach = math.sqrt((start - waist) ** 2 + breadth * breadth)
            length = left  # also if the state has overflowed, or `points` would too
            if 0.6 * reach < left:
                length = min(left, max(_SHORTEST_PANEL * (high - low), 0.6 * reach))
            for node in range(len(_NODES)):
                points[HEIGHT, count] = start + sense * 0.5 * length * (1 + _NODES[node])
                points[WEIGHT, count] = length * _WEIGHTS[node] * (0.25 / FACE)
                count += 1
            start += sense * length
            left -= length
    return count
