"""What a section resists at a given state, and its tangent stiffness, under the convex laws.

Steel is linear, then flat. An infinite eps_0 and yield strain give the cracked elastic section.
Coordinates are those of `layered.frame`. Only the lower triangle of a stiffness is kept.
These functions take `Lanes` or plain numbers.
"""

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.lanes import LaneArray, Lanes, where
from shellproof.mechanics.layered.concrete import Concrete, concrete_response
from shellproof.mechanics.layered.frame import PRESTRAIN, STIFFNESS, YIELD_STRAIN


@inner
def dot(a: LaneArray, b: LaneArray) -> Lanes:
    """The product of the first six entries of each."""
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5]


@inner
def bar_strain(bars: LaneArray, group: int, state: LaneArray) -> Lanes:
    """The strain of the concrete along a group, which is what the load adds to its prestrain."""
    return dot(bars[group], state)


@inner
def respond(
    state: LaneArray,
    concrete: Concrete,
    bars: LaneArray,
    cuts: LaneArray,
    resisted: LaneArray,
    stiffness: LaneArray,
) -> Lanes:
    """Fill `resisted` and `stiffness`, and return the strain energy. `cuts` is scratch."""
    energy = concrete_response(state, concrete, cuts, resisted, stiffness)
    for group in range(len(bars)):
        strain = bars[group, PRESTRAIN] + bar_strain(bars, group, state)
        limit = bars[group, YIELD_STRAIN]
        elastic = min(max(strain, -limit), limit)
        pull = bars[group, STIFFNESS] * elastic
        energy += pull * (strain - 0.5 * elastic)
        slope = where(abs(strain) < limit, bars[group, STIFFNESS], 0.0)
        for i in range(6):
            resisted[i] += pull * bars[group, i]
            for j in range(i + 1):
                stiffness[i, j] += slope * bars[group, i] * bars[group, j]
    return energy
