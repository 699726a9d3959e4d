"""What the concrete of a section resists, integrated through the thickness piece by piece.

It takes no tension, and is linear in each principal strain down to −eps_0, then flat. Coordinates
are those of `layered.frame`. These functions take `Lanes` or plain numbers.
"""

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.lanes import LaneArray, Lanes, like, where
from shellproof.mechanics.layered.cuts import add_cut, cut_at_cracks, cut_at_strain
from shellproof.mechanics.layered.frame import FACE
from shellproof.mechanics.layered.integrals import TINY, Four, Radius, integrals, radius_of

MOST_CUTS = 8
_SHARP = 1e-4  # of the thickness: at a waist this narrow, the roots of a quadratic are not sure

Concrete = tuple[Lanes, Lanes, float]  # modulus of the top half, of the bottom half, and eps_0

# The integrals of something with 1, x and x², in a tuple that the compiler holds in registers.
Three = tuple[Lanes, Lanes, Lanes]


@inner
def _times(a: Lanes, b: Lanes, of: Four) -> Three:
    """The integrals of (a + b·x) times a function, from those of the function."""
    return a * of[0] + b * of[1], a * of[1] + b * of[2], a * of[2] + b * of[3]


@inner
def _scaled(a: Lanes, of: Three) -> Three:
    return a * of[0], a * of[1], a * of[2]


@inner
def _plus(one: Three, other: Three) -> Three:
    return one[0] + other[0], one[1] + other[1], one[2] + other[2]


@inner
def _minus(one: Three, other: Three) -> Three:
    return one[0] - other[0], one[1] - other[1], one[2] - other[2]


@inner
def _gather(total: Three, origin: Lanes, of: Three) -> Three:
    """Add integrals with 1, x and x² to those with 1, y and y², where y = origin + x."""
    first = of[1] + origin * of[0]
    return total[0] + of[0], total[1] + first, total[2] + of[2] + origin * (of[1] + first)


@inner
def _law(
    strain: Lanes, length: Lanes, slack: Lanes, modulus: Lanes, eps_0: float
) -> tuple[Lanes, Lanes]:
    """(t, g) for the stress t·e + g, from the integral of e. One within `slack` is no crack."""
    is_flat = strain <= -eps_0 * length
    t = where(is_flat, 0.0, where(strain <= slack, modulus, 0.0))
    return t, where(is_flat, -eps_0 * modulus, 0.0)


@inner
def concrete_response(
    state: LaneArray, concrete: Concrete, cuts: LaneArray, resisted: LaneArray, stiffness: LaneArray
) -> Lanes:
    """Fill `resisted` and `stiffness`, and return the strain energy. `cuts` is scratch.

    In one piece, each principal strain c ± r keeps to one straight part of the law. With θ the
    direction of the radius, a layer resists (s1 + s2, (s1 − s2)·cos θ, (s1 − s2)·sin θ).
    Turning the radius meets the stiffness (s1 − s2)/r, which keeps stress and strain coaxial.
    Here s1 − s2 = (t1 + t2)·r + w, and w is linear in the height.

    r is taken as its linear part plus an `excess`. Across a wide crack c and r are nearly equal,
    and the round-off of their difference must push along the strut alone.
    """
    top, bottom, eps_0 = concrete[0], concrete[1], min(concrete[2], 1 / TINY)
    radius = radius_of(state)
    k, q, c1 = radius.k, radius.least, state[3]
    count = cut_at_strain(cuts, cut_at_cracks(cuts, state), state, -eps_0)
    count = add_cut(cuts, count, where(top != bottom, 0.0, FACE))
    count = add_cut(cuts, count, where(abs(q) < _SHARP * k, -radius.p / k, FACE))

    # The three forces, and the stiffness in the axes of the radius. Its lower right corner is
    # k00 + [[k11, −k21], [−k21, k22 − k11]].
    energy = like(top, 0.0)
    f0 = f1 = f2 = k00 = k10 = k20 = k21 = k11 = k22 = (energy, energy, energy)
    for piece in range(count - 1):
        low, high = cuts[piece], cuts[piece + 1]
        origin, sense, plain, across, mixed, short = integrals(radius, low, high)
        length, x = high - low, 0.5 * (low + high) - origin
        one = (length, length * x, length * (x * x + length * length * (1 / 12)))
        # c is c0 + c1·x, and the linear part of r is v0 + v1·x.
        c0, v0, v1 = state[0] + origin * c1, sense * (radius.p + origin * k), sense * k
        sin = _scaled(q, plain[:3])
        # Only the stiffness needs x², so the third of each strain and stress means nothing.
        excess = _plus(_scaled(q, sin), _times(-v0, -v1, short))
        major, minor = _times(c0 + v0, c1 + v1, (*one, x)), _times(c0 - v0, c1 - v1, (*one, x))

        # Mean strains tell which part of the law holds, since the middle may just touch a corner.
        modulus = where(low + high > 0, top, bottom) * (0.5 / FACE)
        slack = (1e-13 * (v0 + v1 * x) + 2 * TINY) * length
        t1, g1 = _law(major[0] + excess[0], length, slack, modulus, eps_0)
        t2, g2 = _law(minor[0] - excess[0], length, like(top, 0.0), modulus, eps_0)
        both, skew = t1 + t2, t1 - t2
        w0, w1 = skew * c0 + (g1 - g2), skew * c1

        s1 = _plus(_scaled(t1, major), _scaled(g1, one))
        s2 = _plus(_scaled(t2, minor), _scaled(g2, one))
        even, turning = _scaled(both, one), _times(w0, w1, plain)
        along = _plus(_minus(s1, s2), _times(-w0, -w1, short))
        f0 = _gather(f0, origin, _plus(_plus(s1, s2), _scaled(skew, excess)))
        f1 = _gather(f1, origin, _scaled(sense, along))
        f2 = _gather(f2, origin, _scaled(radius.q, _plus(even, turning)))
        k00, k11 = _gather(k00, origin, even), _gather(k11, origin, _times(w0, w1, across))
        k22, k21 = _gather(k22, origin, turning), _gather(k21, origin, _times(w0, w1, mixed))
        k10 = _gather(k10, origin, _scaled(skew * sense, _minus(one, short[:3])))
        k20 = _gather(k20, origin, _scaled(skew, sin))
        energy += 0.5 * ((c0 + v0) * s1[0] + (c1 + v1) * s1[1] + g1 * (major[0] + eps_0 * length))
        energy += 0.5 * ((c0 - v0) * s2[0] + (c1 - v1) * s2[1] + g2 * (minor[0] + eps_0 * length))
        energy += 0.5 * q * q * even[0] + w0 * excess[0] + w1 * excess[1]

    for j in range(2):
        resisted[3 * j] = f0[j]
        resisted[3 * j + 1], resisted[3 * j + 2] = _turned(radius, f1[j], f2[j])
    for j in range(3):
        row, column = 3 * (j > 0), 3 * (j > 1)
        xx, xy = _turned(radius, k11[j], -k21[j])
        yx, yy = _turned(radius, -k21[j], k22[j] - k11[j])
        xx, xy, yy = (*_turned(radius, xx, yx), _turned(radius, xy, yy)[1])
        x0, y0 = _turned(radius, k10[j], k20[j])
        block = ((k00[j], x0, y0), (x0, k00[j] + xx, xy), (y0, xy, k00[j] + yy))
        for a in range(3):
            for b in range(3):
                stiffness[row + a, column + b] = block[a][b]
    return energy


@inner
def _turned(radius: Radius, along: Lanes, across: Lanes) -> tuple[Lanes, Lanes]:
    """From the axes of the radius back to those of the state."""
    return along * radius.cos - across * radius.sin, along * radius.sin + across * radius.cos
