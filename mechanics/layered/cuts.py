"""Where the thickness is cut into pieces: wherever a principal strain meets a corner of the law.

Coordinates are those of `layered.frame`. These functions take `Lanes` or plain numbers. A lane
that has fewer cuts than another has the rest at the top face.
"""

import math

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.lanes import LaneArray, Lanes, anywhere, where
from shellproof.mechanics.layered.frame import FACE


@inner
def circle_at(state: LaneArray, y: Lanes) -> tuple[Lanes, Lanes]:
    """Centre and radius of Mohr's circle of strain at height y."""
    along, across = state[1] + y * state[4], state[2] + y * state[5]
    return state[0] + y * state[3], math.sqrt(along * along + across * across)


@inner
def add_cut(cuts: LaneArray, count: int, y: Lanes) -> int:
    """Insert y among the `count` sorted cuts if it is inside the section; return the new count."""
    is_inside = abs(y) < FACE
    if not anywhere(is_inside):
        return count
    y = where(is_inside, y, FACE)
    for slot in range(1, count):
        cuts[slot], y = min(cuts[slot], y), max(cuts[slot], y)
    cuts[count] = y
    return count + anywhere(cuts[count - 1] < FACE)


@inner
def cut_at_strain(cuts: LaneArray, count: int, state: LaneArray, strain: float) -> int:
    """Cut where a principal strain equals `strain`: (centre − strain)² = radius², a quadratic."""
    centre = state[0] - strain
    a = state[3] * state[3] - state[4] * state[4] - state[5] * state[5]
    b = centre * state[3] - state[1] * state[4] - state[2] * state[5]
    c = centre * centre - state[1] * state[1] - state[2] * state[2]
    discriminant = b * b - a * c
    # A centre that outruns the radius does cross, though round-off may hide a double root.
    root = where((discriminant > 0) | (a > 0), math.sqrt(max(discriminant, 0.0)), math.nan)
    q = -b - where(b < 0, -root, root)
    return add_cut(cuts, add_cut(cuts, count, q / a), c / q)


@inner
def cut_at_cracks(cuts: LaneArray, state: LaneArray) -> int:
    """Start the cuts with the two faces and the neutral axes; return their count."""
    cuts[0], cuts[1] = -FACE, FACE
    faces = len(cuts[:2])  # a literal 2 would compile each callee a second time
    return cut_at_strain(cuts, faces, state, 0.0)
