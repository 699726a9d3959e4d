"""The values that colour the shell, in 3D and on maps: one for each point, zone after zone."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shellproof.result import Check, Result, RowResults, Status
from shellproof.result.grouping import grouped
from shellproof.result.row_results import Floats
from shellproof.units import KINDS, format_utilisation, unit_of

_EXCEEDED = (Status.FAIL, Status.WAIVED)
_OPEN = (Status.INCOMPLETE, Status.NEEDS_ATTESTATION)
_JUST_OVER = 1.001
ENVELOPES = ("greatest", "least")


@dataclass(frozen=True)
class Loading:
    """One list of combinations, with the rows of each zone under it."""

    title: str
    zones: Sequence[RowResults]

    @property
    def cases(self) -> Sequence[str]:
        return self.zones[0].cases

    @property
    def forces(self) -> list[str]:
        return list(dict.fromkeys(name for zone in self.zones for name in zone.forces))


class Layers:
    """A value over 1 stands only where a check of the result is not met. NaN is no value."""

    def __init__(self, result: Result) -> None:
        self._result = result
        self._rows = grouped((r for r in result.rows if len(r.points)), lambda rows: rows.zone)
        self.zones = [own[0] for own in self._rows.values()]
        checks = (check for check in result.checks if check.zone in self._rows)
        self._checks = grouped(checks, lambda check: check.key)

    @cached_property
    def rules(self) -> list[Check]:
        """The worst check of each rule that has something to show, worst first."""
        shown = (
            [c for c in own if _is_rated(c) or (c.status in _OPEN and self._ratios(c))]
            for own in self._checks.values()
        )
        worst = (min(own, key=lambda check: check.severity) for own in shown if own)
        return sorted(worst, key=lambda check: check.severity)

    @cached_property
    def loadings(self) -> list[Loading]:
        rows = (each for own in self._rows.values() for each in own)
        lists = grouped(rows, lambda each: (each.standard, each.level)).values()
        alike = grouped(lists, lambda own: (own[0].level, tuple(own[0].cases))).values()
        return [
            Loading(f"{own[0][0].level}: {', '.join(each[0].standard for each in own)}", own[0])
            for own in alike
        ]

    def unit(self, force: str) -> tuple[str, float]:
        kind = "moment_per_width" if force.startswith("M") else "force_per_width"
        return unit_of(KINDS[kind].dimension, self._result.units)

    def force(self, loading: int, name: str) -> Floats:
        """Points by cases, in the units of the output. `ENVELOPES` come before the cases."""
        values = np.vstack(
            [
                zone.forces[name]
                if name in zone.forces
                else np.full((len(zone.points), len(zone.cases)), np.nan)
                for zone in self.loadings[loading].zones
            ]
        )
        return np.column_stack([values.max(1), values.min(1), values]) / self.unit(name)[1]

    def rule(self, key: str) -> Floats:
        """A rule that is not checked point by point has one value over each zone."""
        return np.concatenate(list(self._of_rule(key, among_all=False)))

    def all_rules(self, standard: str | None = None) -> Floats:
        """Advice is left out. So is what a zone meets as a whole, often at its very limit."""
        highest = np.full(sum(len(zone.points) for zone in self.zones), np.nan)
        for check in self.rules:
            if standard in (None, check.standard):
                own = np.concatenate(list(self._of_rule(check.key, among_all=True)))
                highest = np.fmax(highest, own)
        return highest

    @property
    def has_whole_failure(self) -> bool:
        checks = (check for own in self._checks.values() for check in own)
        return any(check.status in _EXCEEDED and not self._is_placed(check) for check in checks)

    @property
    def has_advice_by_point(self) -> bool:
        checks = (check for own in self._checks.values() for check in own)
        return any(_is_advice(check) and self._ratios(check) for check in checks)

    def at(self, zone: str, point: int) -> list[tuple[str, float]]:
        """Each rule that `all_rules` counts at a point of a zone, highest first."""
        found = []
        for key, checks in self._checks.items():
            own = [check for check in checks if check.zone == zone]
            if not np.isnan(value := self._in_zone(zone, own, among_all=True)[point]):
                found.append((key, float(value)))
        return sorted(found, key=lambda each: -each[1])

    def _of_rule(self, key: str, *, among_all: bool) -> Iterator[Floats]:
        by_zone = grouped(self._checks[key], lambda check: check.zone)
        for zone in self._rows:
            yield self._in_zone(zone, by_zone.get(zone, []), among_all=among_all)

    def _in_zone(self, zone: str, checks: Sequence[Check], *, among_all: bool) -> Floats:
        points = self._rows[zone][0].points
        values = np.full(len(points), np.nan)
        is_open = any(check.status in _OPEN for check in checks)
        rated = [c for c in checks if _is_rated(c) and not (among_all and _is_advice(c))]
        if not (rated or is_open):
            return values
        for ratios in self._ratios(checks[0]):
            values = np.fmax(values, np.fmax.reduce(ratios, axis=1))
        is_by_point = not np.isnan(values).all()
        if not is_open:  # the rows hold the worst of all parts, even of those left out here
            values = np.minimum(values, max(map(_height, rated)))
        for check in rated:
            if self._is_placed(check):
                at = points.index(check.point)
                values[at] = np.fmax(values[at], _height(check))
            elif check.status != Status.PASS or not (among_all or is_by_point):
                # An endless value would hide all that the other rules show of the zone.
                hides = among_all and np.isinf(_height(check))
                values = np.fmax(values, _JUST_OVER if hides else _height(check))
        return values

    def _ratios(self, check: Check) -> list[Floats]:
        """Of its rule at the rows of its zone, for each list of combinations."""
        own = (rows for rows in self._rows[check.zone or ""] if rows.standard == check.standard)
        return [rows.utilisations[check.rule] for rows in own if check.rule in rows.utilisations]

    def _is_placed(self, check: Check) -> bool:
        """True if every row that fails it is its governing one, or is told by its ratio."""
        points, ratios = self._rows[check.zone or ""][0].points, self._ratios(check)
        if not ratios or check.point not in points:
            return False
        if check.failed <= 1 or (check.utilisation or 0) > 1:
            return True
        # With no strength at all, a check has no utilisation, but its rows have an endless one.
        return any(np.isposinf(each[points.index(check.point)]).any() for each in ratios)


def in_words(value: float) -> str:
    """`view.js` does likewise."""
    return "over 1" if value == _JUST_OVER else format_utilisation(value)


def _is_advice(check: Check) -> bool:
    return check.status == Status.ADVISORY


def _is_rated(check: Check) -> bool:
    is_met = check.status == Status.PASS and check.utilisation is not None
    return is_met or _is_advice(check) or check.status in _EXCEEDED


def _height(check: Check) -> float:
    """What is not met lies above 1, even if it has no ratio."""
    ratio = check.utilisation or 0.0
    return (
        ratio if check.status == Status.PASS else max(ratio, _JUST_OVER) if ratio >= 1 else np.inf
    )
