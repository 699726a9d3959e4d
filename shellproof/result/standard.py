"""A standard as it was applied: its rules, its judgement calls and its limits."""

from typing import Literal

from shellproof.result.verdict import Verdict
from shellproof.rules.engine.postponed import Postponable
from shellproof.rules.engine.records import Frozen, Math


class RuleInfo(Frozen):
    """What holds for every check of one rule."""

    id: str
    clause: str
    title: str
    note: str = ""
    topic: str = ""
    """Rules of different standards that share a topic rule on the same thing."""
    worked: bool = False
    """True if a report works every part of it, even one that only accepts."""


class Interpretation(Frozen):
    """A choice that the standard leaves open."""

    name: str
    means: str
    reason: str
    default: str
    override: str | None = None
    """The design file's value, as typed."""


class Term(Frozen):
    """A symbol of a formula."""

    symbol: Math
    means: str


class Borrowed(Frozen):
    """A value that the run used, and that was not confirmed against its source."""

    means: str
    value: str
    source: str
    grade: int
    formula: Math | None = None
    """Its symbol and its formula, unless it is one number or a table."""
    terms: tuple[Term, ...] = ()
    """Of the formula. No calculation need have taken the branch that they are in."""

    def __hash__(self) -> int:
        return hash((self.means, self.value, self.source))


class Clause(Frozen):
    """One line of the coverage table."""

    clause: str
    subject: str
    treatment: Literal["computed", "attested", "computed and attested", "background"]
    rules: tuple[str, ...] = ()
    reason: str = ""
    """Why a background clause needs no rule."""


class CombinationList(Frozen):
    """A set of load combinations. With no `names`, `means` says why there are none."""

    means: str
    names: tuple[str, ...] = ()


class Standard(Frozen, Postponable):
    """One rule pack."""

    id: str
    title: str
    version: str
    sha256: str
    """Of every file that the pack was read from."""
    custom: bool
    """True for a firm's own pack."""
    verdict: Verdict
    rules: tuple[RuleInfo, ...]
    factored: CombinationList
    service: CombinationList
    limits: tuple[str, ...] = ()
    notices: tuple[str, ...] = ()
    """What the report must say of this design."""
    interpretations: tuple[Interpretation, ...] = ()
    borrowed: tuple[Borrowed, ...] = ()
    coverage: tuple[Clause, ...] = ()

    def rule(self, name: str) -> RuleInfo:
        return next(rule for rule in self.rules if rule.id == name)
