"""What a section resists at a given state, and its tangent stiffness, under the convex laws.

Concrete takes no tension, and is linear in each principal strain down to −eps_0, then flat.
Steel is linear, then flat. An infinite eps_0 and yield strain give the cracked elastic section.
Coordinates are those of `layered_frame`. Only the lower triangle of a stiffness is filled.
"""

import math

from shellproof.mechanics.layered_frame import PRESTRAIN, STIFFNESS, YIELD_STRAIN
from shellproof.mechanics.layered_quadrature import (
    HEIGHT,
    WEIGHT,
    add_cut,
    cut_at_cracks,
    cut_at_strain,
    kernel,
    place_points,
)
from shellproof.mechanics.section import Floats

Concrete = tuple[float, float, float]  # modulus of the top half, of the bottom half, and eps_0


@kernel
def dot(a: Floats, b: Floats) -> float:
    """The product of the first six entries of each."""
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5]


@kernel
def bar_strain(bars: Floats, group: int, state: Floats) -> float:
    """The strain of the concrete along a group, which is what the load adds to its prestrain."""
    strain = 0.0
    for i in range(6):
        strain += bars[group, i] * state[i]
    return strain


@kernel
def respond(
    state: Floats,
    concrete: Concrete,
    bars: Floats,
    points: Floats,
    resisted: Floats,
    stiffness: Floats,
) -> None:
    """Fill `resisted` and `stiffness`; `points` is scratch.

    With principal stresses s1, s2 and (cos, sin) the direction of the circle's radius, a layer
    resists (s1 + s2, (s1 − s2)·cos, (s1 − s2)·sin). Turning the radius meets the stiffness
    (s1 − s2)/radius, which keeps stress and strain coaxial.
    """
    top, bottom, eps_0 = concrete
    cuts = cut_at_cracks(points, state)
    if eps_0 < math.inf:
        cuts = cut_at_strain(points, cuts, state, -eps_0)
    if top != bottom:
        cuts = add_cut(points, cuts, 0.0)
    count = place_points(points, cuts, state)

    for i in range(6):
        resisted[i] = 0.0
        for j in range(6):
            stiffness[i, j] = 0.0

    for point in range(count):
        y = points[HEIGHT, point]
        modulus = points[WEIGHT, point] * (top if y > 0 else bottom)
        centre = state[0] + y * state[3]
        along, across = state[1] + y * state[4], state[2] + y * state[5]
        radius = math.sqrt(along * along + across * across)
        e1, e2 = centre + radius, centre - radius
        s1, s2 = modulus * min(max(e1, -eps_0), 0.0), modulus * min(max(e2, -eps_0), 0.0)
        t1 = modulus if -eps_0 < e1 <= 0 else 0.0
        t2 = modulus if -eps_0 < e2 <= 0 else 0.0
        cos, sin, turning = 1.0, 0.0, t1 + t2
        if radius > 1e-12 * abs(centre):
            inverse = 1 / radius
            cos, sin, turning = along * inverse, across * inverse, (s1 - s2) * inverse

        stress = (s1 + s2, (s1 - s2) * cos, (s1 - s2) * sin)
        both, skew = t1 + t2, t1 - t2
        twist = (both - turning) * cos * sin
        tangent = (
            (both, skew * cos, skew * sin),
            (skew * cos, both * cos * cos + turning * sin * sin, twist),
            (skew * sin, twist, both * sin * sin + turning * cos * cos),
        )
        for i in range(3):
            resisted[i] += stress[i]
            resisted[i + 3] += y * stress[i]
            for j in range(i + 1):
                stiffness[i, j] += tangent[i][j]
                stiffness[i + 3, j] += y * tangent[i][j]
                stiffness[i + 3, j + 3] += y * y * tangent[i][j]
    stiffness[3, 1], stiffness[3, 2] = stiffness[4, 0], stiffness[5, 0]
    stiffness[4, 2] = stiffness[5, 1]

    for group in range(len(bars)):
        strain = bars[group, PRESTRAIN] + bar_strain(bars, group, state)
        limit = bars[group, YIELD_STRAIN]
        force = bars[group, STIFFNESS] * min(max(strain, -limit), limit)
        slope = bars[group, STIFFNESS] if abs(strain) < limit else 0.0
        for i in range(6):
            resisted[i] += force * bars[group, i]
            for j in range(i + 1):
                stiffness[i, j] += slope * bars[group, i] * bars[group, j]
