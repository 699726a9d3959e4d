"""Run every rule, and put the result together."""

import json
from collections.abc import Callable, Iterable
from functools import partial
from importlib.metadata import version
from typing import TYPE_CHECKING

from shellproof import garbage
from shellproof.checking import provenance
from shellproof.checking.basis.sections import basis
from shellproof.checking.comparison import compare
from shellproof.checking.diagrams import strip_diagrams
from shellproof.checking.reliance import reliance
from shellproof.checking.setup import Setup
from shellproof.checking.standard import describe
from shellproof.checking.utilisations import RowCollector
from shellproof.result import Check, Result, RowResults, Status, Verdict
from shellproof.rules.engine.packs.loader import EVIDENCE

if TYPE_CHECKING:
    from shellproof.result.package import Package

_MANY_ZONES, _WORST_ZONES = 20, 3

Progress = Callable[[str, int, int], None]
"""Told what is starting, how many steps are done, and how many there are."""


@garbage.put_off()
def run_checks(
    setup: Setup, progress: Progress | None = None, *, traces: bool = True, whole: bool = False
) -> Result:
    """Without `traces`, the result serves the terminal but no report.

    Unless it is to be `whole`, a large design has traces only where each part of a rule is worst.
    """
    design = setup.loaded.design
    is_large = max(len(design.zones), len(design.members)) > _MANY_ZONES
    worst = _WORST_ZONES if is_large and not whole else None
    checks: list[Check] = []
    rows: list[RowResults] = []
    standards, trusted = [], []
    done, total = 0, sum(len(pack.rules) for pack in setup.packs)
    for pack in setup.packs:
        idle = idle_standards(setup, checks)
        runner = setup.runner(pack, traces=traces, worst=worst, idle=idle)
        loads = setup.loads(pack)
        collector = RowCollector(pack.id, loads)
        own: list[Check] = []
        for rule in pack.rules:
            if progress:
                progress(f"{pack.id}/{rule.entry.id}", done, total)
            done += 1
            own += (each.check for each in runner.run(rule, collector.note))
        custom = pack.id in setup.library.custom
        standards.append(describe(runner, loads, own, design.interpretations, custom))
        checks += own
        trusted += runner.on_trust()
        rows += collector.results() if pack.id != EVIDENCE else ()
    files = tuple(provenance.input_files(setup))
    return Result(
        verdict=Verdict.of(checks),
        rests_on=tuple(reliance(setup, standards, checks, trusted)),
        fingerprint=provenance.fingerprint(files, standards, checks),
        program=f"shellproof {version('shellproof')}",
        project={key: text for key, text in design.project if text},
        units=design.units,
        standards=tuple(standards),
        checks=tuple(checks),
        comparisons=tuple(compare(standards, checks)),
        warnings=tuple(map(str, setup.warnings)),
        files=files,
        basis=basis(design, setup.field, setup.inputs),
        design=json.loads(json.dumps(setup.loaded.document.data, default=str)),
        rows=tuple(rows),
        diagrams=partial(strip_diagrams, setup, checks),
        package=partial(_package, setup),
    )


def idle_standards(setup: Setup, checks: Iterable[Check]) -> list[str]:
    """The listed standards that have had nothing to check."""
    applied = {check.standard for check in checks if check.status != Status.NOT_APPLICABLE}
    return [name for name in setup.loaded.design.standards if name not in applied]


def _package(setup: Setup, result: Result) -> "Package":
    from shellproof.checking.package import package_of

    return package_of(setup, result)
