"""One check of the design's text, and what the page may ask about it afterwards."""

import difflib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from shellproof.checking.run import idle_standards
from shellproof.checking.setup import Setup, find_rules
from shellproof.errors import ShellproofError
from shellproof.model.reading import LoadedDesign
from shellproof.reports.calculation.excerpt import excerpt
from shellproof.reports.scene.layers import ENVELOPES, Layers, in_words
from shellproof.result import Check, Result, WorkingTable
from shellproof.studies.proposal import account
from shellproof.studies.proposal.revision import propose
from shellproof.units import format_number
from shellproof.workbench.design_file import Saved

_MOST_RULES, _MOST_CASES = 12, 60


@dataclass(frozen=True, eq=False)
class Run:
    """Its result has no traces. A calculation is written out when it is asked for."""

    loaded: LoadedDesign
    setup: Setup
    result: Result

    @cached_property
    def layers(self) -> Layers:
        return Layers(self.result)

    def _traced(self, key: str, zone: str | None, point: str | None = None) -> list[Check]:
        ((pack, rule),) = find_rules(self.setup.packs, key)
        runner = self.setup.runner(pack, idle=idle_standards(self.setup, self.result.checks))
        return runner.within(rule, zone, point)

    def calculation(self, index: int) -> str:
        check = self.result.checks[index]
        traced = self._traced(check.key, check.zone)
        same = (c for c in traced if _identity(c) == _identity(check))
        return excerpt(self.result, next(same, check), check.zone)

    def at_point(self, zone: str, point: str, rule: str | None) -> str:
        """The calculation there of one rule, or else of the rule that governs there."""
        rows = next(each for each in self.layers.zones if each.zone == zone)
        position = list(rows.points).index(point)
        rated = self.layers.at(zone, position)
        key = rule or (rated[0][0] if rated else None)
        checks = self._traced(key, zone, point) if key else []
        worst = min(checks, key=lambda check: check.severity, default=None)
        titles = {check.key: check.title for check in self.layers.rules}
        listed = [(titles[k], k, in_words(value)) for k, value in rated[:_MOST_RULES]]
        title, header = "The highest utilisations here", ("Check", "Rule", "Utilisation")
        tables = [WorkingTable(title=title, header=header, rows=tuple(listed))] * bool(listed)
        return excerpt(self.result, worst, zone, [*self._forces(zone, position), *tables])

    def _forces(self, zone: str, position: int) -> Iterator[WorkingTable]:
        for loading in self.layers.loadings:
            rows = next(each for each in loading.zones if each.zone == zone)
            columns = []
            for name, values in rows.forces.items():
                unit, size = self.layers.unit(name)
                own = values[position] / size
                shown = own if len(own) <= _MOST_CASES else (own.max(), own.min())
                columns.append([f"{format_number(each)} {unit}" for each in shown])
            cases = rows.cases if len(rows.cases) <= _MOST_CASES else ENVELOPES
            yield WorkingTable(
                title=f"Forces at point {rows.points[position]}, {loading.title}",
                header=("Combination", *rows.forces),
                rows=tuple(zip(cases, *columns, strict=True)),
            )

    def proposal(self) -> dict[str, Any]:
        """`text` is None if nothing could be proposed."""
        if self.loaded.path is None:
            raise ShellproofError.of("the design has no file", "Save it.")
        found = propose(self.loaded, self.setup, self.loaded.path, lambda *_: None)
        old = Saved(self.loaded.content).text
        new = found.text and Saved(found.text.encode(errors="replace")).text
        lines = difflib.unified_diff(old.split("\n"), (new or old).split("\n"), n=2, lineterm="")
        units = self.result.units
        said = [[whole] for whole in [account.of_whole(found)] if whole]
        said += [account.of_zone(zone, units) for zone in found.zones]
        said += map(account.of_other, found.others)
        return {
            "text": new,
            "difference": list(lines)[2:],
            "said": said,
            "notes": found.notes,
            "quantities": found.quantities and account.quantities(*found.quantities, units),
            "verdict": found.result and found.result.verdict,
        }


def _identity(check: Check) -> tuple[object, ...]:
    return check.part, check.subject, check.status, check.utilisation, check.message
