"""A design with its forces and its packs, ready for rules to run on."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path

from shellproof import garbage
from shellproof.checking.answers import Decisions
from shellproof.checking.doubts import doubts_about
from shellproof.checking.packs import Packs
from shellproof.errors import Problem, ShellproofError, suggest
from shellproof.evidence import Evidence
from shellproof.evidence.load_cases import idle_reasons, misnamed
from shellproof.facts.design import Job
from shellproof.facts.items import VOCABULARY, design_item
from shellproof.forces.source import obtain
from shellproof.loads.levels import Absent, Loads, combine
from shellproof.model.pack_inputs import undeclared
from shellproof.model.reading import LoadedDesign
from shellproof.rules.engine.packs.loader import Library
from shellproof.rules.engine.packs.pack import Pack, Rule
from shellproof.rules.engine.running.runner import Runner

_MANY_ROWS = 50_000


def open_library(folders: Sequence[Path] = ()) -> Library:
    """The built-in packs, which a process reads once, and a firm's own as they are now."""
    return Library(VOCABULARY, folders, _built_in())


@cache
@garbage.put_off()
def _built_in() -> Library:
    return Library.of_built_in(VOCABULARY)


class Setup:
    """Reads all that a check needs, so that bad input is found before any work is done."""

    def __init__(self, loaded: LoadedDesign, library: Library) -> None:
        self.library, self.chosen = library, Packs(loaded, library)
        for name in self.chosen.unknown:
            remedy = suggest(name, (*library.standards, *library.custom))
            remedy += " A firm's own pack needs `--rules`."
            if name in library.sites:
                remedy = "It writes loads: name it as `standard` under `site`."
            at = ("standards", loaded.design.standards.index(name))
            raise loaded.document.error(at, "unknown standard", remedy)
        self.packs = self.chosen.running
        declared = [pack.inputs for pack in self.packs]
        if strays := dict(undeclared(loaded.design, loaded.document, declared)):
            raise ShellproofError(*strays.values())
        self.inputs = [self.chosen.inputs(pack) for pack in self.packs]
        self.decisions = Decisions(loaded, library, self.packs)
        self.loaded, self.field = obtain(self.chosen.with_site(), self.chosen.code)
        self._loads: dict[tuple[int, int], Loads] = {}

    @cached_property
    def warnings(self) -> tuple[Problem, ...]:
        doubts = (*doubts_about(self.loaded, self.field), *idle_reasons(self.loaded, self.field))
        doubts += (
            *misnamed(self.loaded),
            *(d for pack in self.packs for d in pack.provisions.doubts),
        )
        return (*self.loaded.warnings, *self.decisions.warnings, *self.field.warnings, *doubts)

    @cached_property
    def evidence(self) -> Evidence:
        spare = self.chosen.factors(self.chosen.last_resort)
        return Evidence(self.loaded, self.field, self.warnings, spare)

    def loads(self, pack: Pack) -> Loads:
        factors = self.chosen.factors(pack)
        if (key := (id(factors.strength), id(factors.service))) not in self._loads:
            self._loads[key] = combine(self.loaded, self.field, factors)
        return self._loads[key]

    def job(self, pack: Pack) -> Job:
        under_code, inputs = self.chosen.governing(pack) is not None, self.chosen.inputs(pack)
        design, survey = self.loaded.design, self.chosen.survey
        return Job(design, self.loads(pack), under_code, self.evidence, inputs, survey=survey)

    def runner(
        self, pack: Pack, *, traces: bool = True, worst: int | None = None, idle: Sequence[str] = ()
    ) -> Runner:
        """`idle` are the listed standards that have had nothing to check."""
        root = design_item(replace(self.job(pack), idle_standards=tuple(idle)))
        answers = self.decisions.for_pack(pack)
        units, frugal = self.loaded.design.units, self.row_count(pack) > _MANY_ROWS
        return Runner(pack, root, answers, units, traces=traces, worst=worst, frugal=frugal)

    def row_count(self, pack: Pack) -> int:
        """Of all zones, under the factored combinations."""
        factored = self.loads(pack).factored
        points = sum(len(zone.points) for zone in self.field.zones.values())
        return 0 if isinstance(factored, Absent) else points * len(factored.names)


def find_rules(packs: Sequence[Pack], name: str) -> list[tuple[Pack, Rule]]:
    """The rule `standard/rule`, or the rules of that id in any of the packs."""
    keys = {f"{pack.id}/{rule.entry.id}": (pack, rule) for pack in packs for rule in pack.rules}
    found = [pair for key, pair in keys.items() if name in (key, pair[1].entry.id)]
    if not found:
        known = keys if "/" in name else [rule.entry.id for _, rule in keys.values()]
        message = f"there is no rule `{name}` in {' or '.join(pack.id for pack in packs)}"
        raise ShellproofError.of(message, suggest(name, known))
    return found
