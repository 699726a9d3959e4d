"""What the engine hands back: one `Check` for each rule and subject, with its calculation."""

from enum import StrEnum
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from shellproof.rules.engine.postponed import Postponable
from shellproof.units import Value


class Status(StrEnum):
    """The outcome of a check, from worst to best."""

    FAIL = "fail"
    INCOMPLETE = "incomplete"
    NEEDS_ATTESTATION = "needs_attestation"
    WAIVED = "waived"
    ADVISORY = "advisory"
    ATTESTED = "attested"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"

    @property
    def rank(self) -> int:
        """0 for the worst."""
        return list(Status).index(self)


class Frozen(BaseModel):
    """A piece of a result."""

    model_config = ConfigDict(frozen=True, defer_build=True)


Layout = str | list[Any]
"""Text, or `[form, *parts]` with the form `row`, `var`, `word`, `frac`, `sqrt`, `sup`, `paren`."""


class Math(Frozen):
    """A formula, as a line of text and as a layout for typesetting."""

    text: str
    layout: Layout


Group = Literal["strength", "service", "stability", "detailing", "loads", "input"]
"""The chapter of a report that a check belongs in."""

Pairs = tuple[tuple[float, float], ...]


class Profile(Frozen):
    """A section's state along one direction, to be drawn. In N and m, with tension positive."""

    direction: float
    strains: Pairs
    """(z, strain), at the bottom face and at the top."""
    concrete: Pairs
    """(z, stress), from the bottom up."""
    steel: Pairs
    """(z, stress) of the groups that run about this way."""
    demand: tuple[float, float]
    """(M, N)."""
    reached: tuple[float, float] | None = None
    """The same at nominal strength."""
    curve: Pairs = ()
    """Nominal strength under M and N alone."""


class WorkingTable(Frozen):
    """A solver's final state, for a check of equilibrium by hand."""

    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    profile: Profile | None = None


class Step(Frozen):
    """One line of a calculation."""

    name: str
    kind: Literal["input", "constant", "interpretation", "step", "solver", "condition", "check"]
    symbol: Math | None = None
    means: str = ""
    formula: Math | None = None
    substituted: Math | None = None
    """In pounds and inches, or newtons and millimetres, so that it needs no conversion factors."""
    branches: tuple[Math, ...] = ()
    """The conditions that chose between branches, with their numbers."""
    result: str = ""
    """The value in the units of `substituted`."""
    value: Value | None = None
    """The value in customary units."""
    where: str = ""
    source: str = ""
    grade: int | None = None
    general: bool = False
    """True if the step is the same throughout the design."""
    working: tuple[WorkingTable, ...] = ()
    in_brief: Literal["line", "alias", "value", "omitted"] = "line"
    """How a calculation that is kept to its main line shows it. An alias renames another value."""
    because: tuple[Math, ...] = ()
    """For such a calculation: its arguments, and the comparisons that chose its branch."""


class Action(Frozen):
    """A force and the strength for it, where a requirement is on the factor that scales forces."""

    demand: Math
    capacity: Math
    left: Value
    right: Value


class Combined(Frozen):
    """Where a point lies, and its forces under one combination, added up from the cases."""

    point: str
    case: str
    position: str
    table: WorkingTable


class Stage(Frozen):
    """One of a series of values that lead to a result."""

    symbol: Math
    means: str
    value: Value


class Curve(Frozen):
    """The left side of a requirement, at its governing item, as one term varies."""

    x_means: str
    x_unit: str
    y_means: str
    x: tuple[float, ...]
    y: tuple[float | None, ...]
    design: Value
    """The term's own value in this design."""
    largest_passing: Value | None
    """None if even zero fails."""
    passes_throughout: bool


class Statement(Frozen):
    """An attestation or a waiver."""

    by: str
    statement: str


class Check(Frozen, Postponable):
    """The result of one part of a rule for one subject, at its governing item."""

    standard: str
    rule: str
    clause: str
    zone: str | None = None
    status: Status
    utilisation: float | None = None
    point: str | None = None
    case: str | None = None
    title: str
    part: str = ""
    subject: str = ""
    """The bar group or member, where the rule has a result for each."""
    variant: str = ""
    """The governing face or direction."""
    left: Value | None = None
    operator: str | None = None
    right: Value | None = None
    checked: int = 0
    failed: int = 0
    undecided: int = 0
    message: str = ""
    """The remedy, the reason, or what the engineer is asked to attest."""
    missing: tuple[str, ...] = ()
    """Keys to add to the design file."""
    asks: str = ""
    """What an attestation would have to say, where one would settle the check."""
    signed: Statement | None = None
    departure: bool = False
    """True if the clause is met only on a reading that the standard's words cannot bear."""
    notes: tuple[str, ...] = ()
    stages: tuple[Stage, ...] = ()
    curve: Curve | None = None
    trace: tuple[Step, ...] = ()
    group: Group | None = None
    actions: tuple[Action, ...] = ()
    combined: Combined | None = None

    @property
    def key(self) -> str:
        """`standard/rule`, as attestations name it."""
        return f"{self.standard}/{self.rule}"

    @property
    def is_contradiction(self) -> bool:
        """True if it is open because two things disagree, and not for want of an input."""
        return self.status == Status.INCOMPLETE and self.failed > 0 and not self.departure

    @property
    def severity(self) -> tuple[int, float]:
        """Sorts the worst check first."""
        unbounded = float("inf") if self.status == Status.FAIL else -1.0
        return self.status.rank, -(unbounded if self.utilisation is None else self.utilisation)
