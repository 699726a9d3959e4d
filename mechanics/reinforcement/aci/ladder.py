"""The least steel for a load, from a ladder of designs that depends on its direction alone.

Each rung is the steel that carries the most, within a fixed range of its total. The answer lies
between the first rung that carries the load and the one below it. The size of the load only says
where to stop, so a greater load cannot stop sooner, however well or badly a rung was designed.
"""

import numpy as np
from numpy.typing import NDArray

from shellproof.mechanics.reinforcement.aci.ascent import Designs, carried
from shellproof.mechanics.reinforcement.aci.climb import Ways
from shellproof.mechanics.reinforcement.aci.plastic import plastic_shares
from shellproof.mechanics.reinforcement.aci.sharing import fitted, improved
from shellproof.mechanics.reinforcement.aci.starts import BARE_ROUNDS, BUILT_ROUNDS, DARING, TIMID
from shellproof.mechanics.reinforcement.aci.trial import Constants, Sections, strut_ceiling
from shellproof.mechanics.section import Floats

# The ratios of rung k add up to at most _BASE·(_GROWTH^k − 1), and to at least that of rung k − 1.
_BASE = 0.004
_GROWTH = 1.2
_NEAR_PLASTIC = 0.07  # shares that are within this much steel of the plastic bound are kept
_UNHARMED = 0.997  # of its load: steel that keeps this with the minimum added is kept
_NOISE = 2e-7  # steel that is exactly enough must pass, though the solver's λ is not exact
_CLOSE = 5e-7  # of the load or the steel, where the search between two rungs ends
_ROUNDING = 1e-4  # of the steel
_JUMP = 0.01  # of the load; a line is not halved below `_ROUNDING` to place such a rise
_STRAIGHT = 0.01  # of the rise in load along a line, by which its middle may be off
_APART = 0.1  # by how much the shares of two rungs must differ to need rungs between them
_FLAT = 0.3  # the share of load gained for each share of steel, under which they need them too
_FINEST = 0.04  # of the total, between two such rungs
_MOST_CUTS = 30

_BARE = np.array([0])


def _every_way(basis: Constants) -> Ways:
    """The two lightest first, since they may show that no other can matter."""
    return np.r_[0, 1, 3 * len(basis.minimum_ratios) : 1 : -1]


def least_steel(basis: Constants, rows: Sections, size: Floats) -> Designs:
    """The steel for a load of this size in each row, or NaN where none was found."""
    wanted = size * (1 - _NOISE)
    answer = Designs.of(np.zeros((len(size), 4)), 0.0)
    plain = np.flatnonzero((size > 0) & ~rows.free[:, 0])
    answer.put(plain, carried(basis, rows.take(plain), answer.ratio[plain], _every_way(basis)))

    short = np.flatnonzero(answer.load < wanted)
    below, above = _climb(basis, rows.take(short), wanted[short], answer.take(short))
    answer.put(short, above)
    found = above.load >= wanted[short]
    short = short[found]
    between = _between(basis, rows.take(short), wanted[short], below.take(found), above.take(found))
    answer.put(short, between)
    return answer


def _climb(
    basis: Constants, rows: Sections, wanted: Floats, plain: Designs
) -> tuple[Designs, Designs]:
    """The rung below the first that carries the load, and that one. `plain` has no steel."""
    count, below = len(wanted), plain.take(np.arange(len(wanted)))
    top = np.log1p(4 * basis.most_ratio / _BASE) / np.log(_GROWTH)
    totals = _total(basis, np.arange(top + 1))
    above = Designs.of(np.full((count, 4), np.nan), np.nan)
    rung, rung_below, built_below = np.ones(count, int), np.zeros(count, int), np.zeros(count, int)
    at = np.flatnonzero(wanted <= strut_ceiling(rows))
    while at.size:
        designs, least = _bare_rung(basis, rows.take(at), rung[at], wanted[at])
        hopeful = designs.load >= wanted[at]
        on = at[hopeful]
        designs.put(hopeful, _built_rung(basis, rows.take(on), rung[on], designs.take(hopeful)))
        enough, short = designs.load >= wanted[at], designs.load < wanted[at]
        above.put(at[enough], designs.take(enough))
        below.put(at[short], designs.take(short))
        rung_below[at[short]] = rung[at[short]]
        built_below[at[short & hopeful]] = rung[at[short & hopeful]]
        at = at[~enough]
        rung[at] = np.maximum(rung[at] + 1, np.searchsorted(totals, least[~enough]))
        at = at[rung[at] < len(totals)]

    # What was left undone on the rung below is needed now.
    at = np.flatnonzero((above.load >= wanted) & (built_below != rung - 1))
    on = at[rung_below[at] != rung[at] - 1]
    below.put(on, _bare_rung(basis, rows.take(on), rung[on] - 1, np.zeros(len(on)))[0])
    below.put(at, _built_rung(basis, rows.take(at), rung[at] - 1, below.take(at)))
    return below, above


def _total(basis: Constants, rung: NDArray) -> Floats:
    return np.minimum(_BASE * (_GROWTH**rung - 1), 4 * basis.most_ratio)


def _bare_rung(
    basis: Constants, rows: Sections, rung: NDArray, wanted: Floats
) -> tuple[Designs, Floats]:
    """The best shares of each total, and a total below which no steel carries the load `wanted`.

    A design's load is NaN if its total is below that.
    """
    total = _total(basis, rung)
    shares, bound = plastic_shares(basis, rows, total)
    by_steel, by_concrete = bound[:, :4].max(axis=1), bound[:, 4]
    with np.errstate(divide="ignore", invalid="ignore"):
        least = np.fmax((wanted - by_concrete) / by_steel, 0.0)
    enough = by_concrete + by_steel * total * (1 - _NEAR_PLASTIC)
    enough[total < basis.minimum_ratios[0]] = 0.0
    designs = Designs.of(fitted(basis, rows, shares, total), np.nan)
    at = np.flatnonzero(least <= total)
    designs.put(at, carried(basis, rows.take(at), designs.ratio[at], _BARE))
    _search(basis, rows, _BARE, rung, designs, enough)
    return designs, least


def _built_rung(basis: Constants, rows: Sections, rung: NDArray, bare: Designs) -> Designs:
    """The same totals, rated with the minimum steel too, and shared anew where that harms them."""
    built = carried(basis, rows, bare.ratio, _every_way(basis))
    _search(basis, rows, _every_way(basis), rung, built, _UNHARMED * bare.load)
    built.load[:] = np.minimum(built.load, bare.load)  # so that `bare` can rule a rung out
    return built


def _search(
    basis: Constants, rows: Sections, ways: Ways, rung: NDArray, designs: Designs, enough: Floats
) -> None:
    """Improve, in place, the designs that carry less than `enough`.

    Steel that starts with the most φ is under the highest summit already, so one round will do.
    """
    near, brittle = designs.ratio.copy(), designs.phi < basis.phi_tension
    for starts, under in BARE_ROUNDS if ways is _BARE else BUILT_ROUNDS:
        at = np.flatnonzero(designs.load < under * enough)
        if at.size == 0:
            break
        some, totals = rows.take(at), _total(basis, rung[at, None] + [-1, 0])
        designs.put(at, improved(basis, some, ways, designs.take(at), near[at], totals, starts))
        enough = enough * brittle


def _between(
    basis: Constants, rows: Sections, wanted: Floats, below: Designs, above: Designs
) -> Designs:
    """The lightest steel between two rungs.

    Where the minimum steel harms neither rung, it is left out of the search and only checked.
    """
    ways = _every_way(basis)
    _add_rungs(basis, rows, wanted, below, above)
    answer = Designs.of(above.ratio, 0.0)
    at = np.flatnonzero(_unharmed(below) & _unharmed(above))
    bare = _on_line(basis, rows.take(at), _BARE, wanted[at], below.take(at), above.take(at))
    answer.put(at, carried(basis, rows.take(at), bare.ratio, ways))
    at = np.flatnonzero(answer.load < wanted)
    answer.put(at, _on_line(basis, rows.take(at), ways, wanted[at], below.take(at), above.take(at)))
    return answer


def _unharmed(designs: Designs) -> NDArray[np.bool_]:
    return designs.load >= designs.bare_load


def _add_rungs(
    basis: Constants, rows: Sections, wanted: Floats, below: Designs, above: Designs
) -> None:
    """Draw two rungs together, in place, by halves, while a blend of them may be a poor design."""
    ways, at = _every_way(basis), np.flatnonzero(below.ratio.any(axis=1))
    low, high = below.ratio.sum(axis=1), above.ratio.sum(axis=1)
    while True:
        lower, upper, gap = below.take(at), above.take(at), 1 - low[at] / high[at]
        shares = [each / each.sum(axis=1, keepdims=True) for each in (lower.ratio, upper.ratio)]
        alike = np.abs(shares[0] - shares[1]).sum(axis=1) < _APART
        rising = 1 - lower.load / upper.load > _FLAT * gap
        plain = alike & rising & _unharmed(lower) & _unharmed(upper)
        at = at[~plain & (gap > _FINEST) & (high[at] > basis.minimum_ratios[0])]
        if at.size == 0:
            return
        some, middle = rows.take(at), (low[at] + high[at]) / 2
        blend = fitted(basis, some, below.ratio[at] + above.ratio[at], middle)
        tried, totals = carried(basis, some, blend, ways), np.column_stack([low[at], middle])
        tried = improved(basis, some, ways, tried, above.ratio[at], totals, (TIMID, DARING))
        passed = tried.load >= wanted[at]
        above.put(at[passed], tried.take(passed))
        below.put(at[~passed], tried.take(~passed))
        high[at[passed]], low[at[~passed]] = tried.ratio[passed].sum(axis=1), middle[~passed]


def _on_line(
    basis: Constants,
    rows: Sections,
    ways: Ways,
    wanted: Floats,
    below: Designs,
    above: Designs,
    *,
    at_jump: bool = False,
) -> Designs:
    """The point on the line from `below` to `above` at which the steel comes to carry the load.

    Halve the line until the load is straight along what is left of it, and then interpolate. The
    load may jump, or rise and fall. Halving keeps the answers in order even then, because where it
    looks does not depend on the load wanted. So a search that ends `at_jump` is made again by
    halving alone. The steel must also pass when it is rounded up.
    """
    at = np.arange(len(wanted))
    ends, below, above = (below, above), below.take(at), above.take(at)
    straight = np.zeros(len(wanted), bool)
    for _ in range(_MOST_CUTS):
        low, high = below.take(at), above.take(at)
        rise = high.load - low.load
        step = np.full(len(at), 0.5)
        aim = np.minimum(wanted[at] * (1 + _CLOSE / 2), high.load)
        np.divide(aim - low.load, rise, out=step, where=straight[at] & (rise > 0))
        ratio = low.ratio + np.clip(step, 0, 1)[:, None] * (high.ratio - low.ratio)
        if at_jump or ways is not _BARE:  # more steel may then carry less
            twice = np.concatenate([ratio, ratio * (1 + _ROUNDING)])
            both = carried(basis, rows.take(np.tile(at, 2)), twice, ways)
            tried = both.take(np.arange(len(at)))
            np.minimum(tried.load, both.load[len(at) :], out=tried.load)
        else:
            tried = carried(basis, rows.take(at), ratio, ways)
        passed = tried.load >= wanted[at]
        above.put(at[passed], tried.take(passed))
        below.put(at[~passed], tried.take(~passed))
        # A line whose end only just carries the load may have been flat for long.
        sloping = (high.load > wanted[at] * (1 + _CLOSE)) & (not at_jump)
        straight[at] |= sloping & (np.abs(tried.load - low.load - rise / 2) < _STRAIGHT * rise)
        met = straight[at] & (above.load[at] < wanted[at] * (1 + _CLOSE))
        gap = np.abs(above.ratio[at] - below.ratio[at]).sum(axis=1)
        finest = np.where(below.load[at] < (1 - _JUMP) * above.load[at], _ROUNDING, _CLOSE)
        at = at[~met & (gap > finest * above.ratio[at].sum(axis=1))]
        if at.size == 0:
            break
    at = np.flatnonzero(above.load > wanted * (1 + _ROUNDING))
    if at.size and not at_jump:
        start, end = (each.take(at) for each in ends)
        above.put(at, _on_line(basis, rows.take(at), ways, wanted[at], start, end, at_jump=True))
    return above
