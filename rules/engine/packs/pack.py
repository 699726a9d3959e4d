"""A loaded pack: parsed, with every name resolved and every dimension checked."""

from collections.abc import Mapping, Set
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from shellproof.errors import Problem, ShellproofError
from shellproof.inputs.document import Document, KeyPath
from shellproof.rules.engine.language.syntax import Name, Node
from shellproof.rules.engine.language.tables import Lookup
from shellproof.rules.engine.language.vocabulary import Type, Vocabulary
from shellproof.rules.engine.packs.entries import (
    CaseEntry,
    CoverageEntry,
    Header,
    InputEntry,
    InterpretationEntry,
    PartEntry,
    RefusalEntry,
    RuleEntry,
    Tag,
)
from shellproof.standards_data.combinations import CombinationSet


@dataclass(frozen=True)
class Place:
    """Where something is written."""

    document: Document
    path: KeyPath

    def __truediv__(self, key: str | int) -> "Place":
        return Place(self.document, (*self.path, key))

    def problem(self, message: str, remedy: str = "") -> Problem:
        return self.document.problem(self.path, message, remedy)

    def error(self, message: str, remedy: str = "") -> ShellproofError:
        return self.document.error(self.path, message, remedy)

    def claim(self, error: ShellproofError) -> ShellproofError:
        """The same error, with this place given to each problem that has none."""
        return ShellproofError(
            *(p if p.file else self.problem(p.message, p.remedy) for p in error.problems)
        )


@dataclass(frozen=True, eq=False)
class Definition:
    """A name for an expression: a constant, an interpretation, a term, or a rule's own step."""

    name: str
    kind: Literal["constant", "interpretation", "step"]
    node: Node
    place: Place
    means: str = ""
    symbol: str | None = None
    takes: Mapping[str, Type] = field(default_factory=dict)
    source: str = ""
    grade: int | None = None
    interpretation: InterpretationEntry | None = None
    internal: bool = False
    is_variable: bool = False
    """True for one value of a `vary`, which `means` names, and for a term's argument."""

    @cached_property
    def mentions(self) -> set[str]:
        return self.node.mentions()


def reached(
    names: Set[str], definitions: Mapping[str, Definition], ends: Set[str] = frozenset()
) -> frozenset[str]:
    """The names, and all that they rest on, but for what lies behind the `ends`."""
    found: set[str] = set()
    while names := names - found:
        found |= names
        opened = (name for name in names - ends if name in definitions)
        names = set().union(*(definitions[name].mentions for name in opened))
    return frozenset(found)


Wording = tuple[str | tuple[Node, str], ...]
"""Text, and values with their rounding. The rounding `names` lists the items of an `any`."""


@dataclass(frozen=True)
class Advice:
    """An `AdviceEntry` with its expressions parsed. `search` is the name to raise, and its end."""

    when: Node | None
    text: Wording
    search: tuple[Name, Node] | None
    otherwise: Wording


@dataclass(frozen=True)
class Part:
    """A `PartEntry` with its expressions parsed. `collections` runs from outermost to innermost."""

    entry: PartEntry
    collections: tuple[str, ...]
    vary: Mapping[str, tuple[Definition, ...]]
    let: tuple[Definition, ...]
    applies: Node | None
    demand: Node | None
    rank_by: Node | None
    show: tuple[Node, ...]
    stages: tuple[Node, ...]
    curve_end: Node | None
    remedy: Wording
    advice: tuple[Advice, ...] = ()
    actions: tuple[tuple[Node, Definition], ...] = ()
    """Each force, and the strength for it: the requirement's right side times its size."""

    @cached_property
    def mentions(self) -> set[str]:
        """The names in all that decides its outcome."""
        steps = [*self.let, *(each for options in self.vary.values() for each in options)]
        nodes = [self.applies, self.demand, *(step.node for step in steps)]
        return {name for node in nodes if node for name in node.mentions()}

    @property
    def traced(self) -> list[Node]:
        """Every expression that its trace may start from, or reach by a local name."""
        steps = [*self.let, *(each for options in self.vary.values() for each in options)]
        acting = (each for force, strength in self.actions for each in (force, strength.node))
        nodes = [self.applies, self.demand, *self.show, *self.stages, *acting]
        return [*filter(None, nodes), *(step.node for step in steps)]


@dataclass(frozen=True)
class Limits:
    """The least and the most that an interpretation can bear."""

    least: Node | None
    most: Node | None


@dataclass(frozen=True)
class Rule:
    entry: RuleEntry
    parts: tuple[Part, ...]
    place: Place
    tags: frozenset[Tag]
    """Its own, and those of the rule that the whole of it is `like`."""


@dataclass(frozen=True)
class Case:
    """A `CaseEntry`, parsed. `part` holds its condition, its variants and what is said of it."""

    entry: CaseEntry
    part: Part
    loads: Mapping[str, Node]
    kinks: tuple[Node, ...]


@dataclass(frozen=True)
class Provisions:
    """Its `settings`, resolved. `files` hold the sets, and `doubts` are about stray settings."""

    strength: CombinationSet | None
    service: CombinationSet | None
    modulus: Definition | None
    yields_to: str
    files: tuple[Path, ...]
    doubts: tuple[Problem, ...]


@dataclass(frozen=True)
class DesignBasis:
    """The expressions of `design_basis`, by key. Two that rest on the same are the same."""

    rows: str
    nodes: Mapping[str, tuple[Node, ...]]
    interpretations: tuple[Definition, ...]
    rests_on: frozenset[object]


@dataclass(frozen=True, eq=False)
class Pack:
    header: Header
    vocabulary: Vocabulary
    files: tuple[Path, ...]
    """Every file that it was read from, borrowed ones included."""
    definitions: Mapping[str, Definition]
    tables: Mapping[str, Lookup]
    inputs: Mapping[str, InputEntry]
    provisions: Provisions
    basis: DesignBasis | None
    rules: tuple[Rule, ...]
    notices: tuple[Part, ...]
    """Each has its condition as `applies` and its text as `remedy`."""
    on_trust: tuple[Part, ...]
    """The same, for inputs that nothing was held against."""
    coverage: tuple[CoverageEntry, ...]
    types: dict[Node, Type]
    interpretations: tuple[Definition, ...]
    """Those that its rules use."""
    limits: Mapping[str, Limits]
    """Of those that have any, by name."""
    example_base: dict[str, Any]
    """What every example is given: its own header's values, over those of the packs it uses."""
    cases: tuple[Case, ...] = ()
    refusals: tuple[tuple[RefusalEntry, Part], ...] = ()
    variables: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def replaceable(self) -> tuple[Definition, ...]:
        """In a pack that writes loads: the unconfirmed numbers, which a design may override."""
        found = self.definitions.values() if self.cases else ()
        graded = (d for d in found if (d.grade or 0) > 1 and not d.takes and d.node in self.types)
        return tuple(each for each in graded if self.types[each.node].sort == "number")

    @property
    def id(self) -> str:
        return self.header.id

    @cached_property
    def mentioned_after(self) -> dict[tuple[str, int], frozenset[str]]:
        """By a rule's id and the position of a part: the names in all the parts that follow."""
        found, later = {}, frozenset[str]()
        for rule in reversed(self.rules):
            for position, part in reversed(list(enumerate(rule.parts))):
                found[rule.entry.id, position] = later
                later |= part.mentions
        return found

    def dependants(self, name: str) -> set[str]:
        """A name, and every definition whose value rests on it."""
        found, waiting = {name}, [name]
        while waiting:
            users = self._users.get(waiting.pop(), set()) - found
            found |= users
            waiting += users
        return found

    @cached_property
    def _users(self) -> dict[str, set[str]]:
        users: dict[str, set[str]] = {}
        for name, definition in self.definitions.items():
            for mentioned in definition.mentions:
                users.setdefault(mentioned, set()).add(name)
        return users
