"""The sharing of a total that carries the most, by climbs from several starts.

The plastic shares are most often the answer. They are not where the concrete crushes early: bars
then fall short of yield, and φ falls or jumps. There may then be several summits.
"""

from collections.abc import Sequence

import numpy as np

from shellproof.mechanics.reinforcement.aci.ascent import Designs, carried, climbed
from shellproof.mechanics.reinforcement.aci.climb import TRACE, Ways
from shellproof.mechanics.reinforcement.aci.starts import DARING, Start
from shellproof.mechanics.reinforcement.aci.trial import HEIGHT, Constants, Sections
from shellproof.mechanics.section import Floats

_GAIN = 1.001  # less than this is no reason to move
_SAME = 0.05  # of the total: tops as near as this are one summit
_AS_HOPED = 0.995  # of the load that a climb found: steel that is rated at this needs no other


def fitted(basis: Constants, rows: Sections, shares: Floats, total: Floats) -> Floats:
    """`total` in these shares. What a full group cannot take goes evenly to the others."""
    twins = rows.bars[:, :, HEIGHT] == rows.bars[:, [2, 3, 0, 1], HEIGHT]
    shares = np.where(twins, (shares + shares[:, [2, 3, 0, 1]]) / 2, shares)
    ratio = shares * (total / shares.sum(axis=1))[:, None]
    while (spill := np.maximum(ratio - basis.most_ratio, 0).sum(axis=1, keepdims=True)).any():
        open_ = ratio < basis.most_ratio
        each = spill / np.maximum(open_.sum(axis=1, keepdims=True), 1)
        ratio = np.where(open_, ratio + each, basis.most_ratio)
    return ratio


def improved(
    basis: Constants,
    rows: Sections,
    ways: Ways,
    designs: Designs,
    near: Floats,
    totals: Floats,
    starts: Sequence[Start],
) -> Designs:
    """The best of `designs` and of a climb from each start, with a total between the `totals`.

    `near` is steel in shares that are known to be good.
    """
    count, tries = len(totals), len(starts)
    each = np.repeat(np.arange(count), tries)
    many, table = rows.take(each), np.tile(np.array(starts), (count, 1))
    given, fullness, daring = table[:, :4], table[:, 4], table[:, 5]
    aims = np.column_stack([totals[each], daring, designs.load[each] * _GAIN])
    rest = (1 - given.sum(axis=1)) / near.sum(axis=1)[each]
    shares = np.maximum(given + rest[:, None] * near[each], TRACE)
    total = np.maximum(aims[:, 0] + fullness * (aims[:, 1] - aims[:, 0]), aims[:, 1] / 2)
    # The steel as it is and the heaviest way of building it are nearly always the two that count.
    extremes = np.unique([0, ways.max()])
    feet = fitted(basis, many, shares, total)
    tops = climbed(basis, many, feet, extremes, aims)

    best = designs.take(np.arange(count))
    summits, hopes = tops.ratio.reshape(count, tries, 4), tops.load.reshape(count, tries).copy()
    while (at := np.flatnonzero(hopes.max(axis=1) > best.load * _GAIN)).size:
        pick = at * tries + hopes[at].argmax(axis=1)
        found = _made_good(basis, rows.take(at), ways, feet[pick], tops.take(pick), aims[pick])
        best.raise_to(at, found)
        apart = np.abs(summits[at] - tops.ratio[pick, None]).sum(axis=2) / totals[at, 1:]
        hopes[at] *= apart > _SAME
    return best


def _made_good(
    basis: Constants, rows: Sections, ways: Ways, feet: Floats, tops: Designs, aims: Floats
) -> Designs:
    """Rate the tops. Where one falls short, climb again from either end, in every way."""
    found = _tidied(basis, rows, ways, tops)
    for start, daring in ((tops.ratio, np.full(len(aims), DARING.daring)), (feet, aims[:, 2])):
        at = np.flatnonzero(found.load < _AS_HOPED * tops.load)
        if at.size:
            some = rows.take(at)
            aim = np.column_stack([aims[at, :2], daring[at], np.zeros(len(at))])
            top = climbed(basis, some, start[at], ways, aim)
            found.raise_to(at, _tidied(basis, some, ways, top))
    return found


def _tidied(basis: Constants, rows: Sections, ways: Ways, tops: Designs) -> Designs:
    """Rate the tops, without their traces of steel unless those help."""
    total = tops.ratio.sum(axis=1)
    traces = tops.ratio < 2 * TRACE * total[:, None]
    found = carried(basis, rows, fitted(basis, rows, tops.ratio * ~traces, total), ways)
    at = np.flatnonzero(traces.any(axis=1) & (found.load * _GAIN < tops.load))
    found.raise_to(at, carried(basis, rows.take(at), tops.ratio[at], ways))
    return found
