"""Apply one part of a rule to every item of one subject, and find the item that governs."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from shellproof.rules.engine import syntax
from shellproof.rules.engine.evaluate import Binding, Evaluator, Scope
from shellproof.rules.engine.pack import Definition, Part
from shellproof.rules.engine.values import TIE, TRUE, compare, first_largest
from shellproof.rules.engine.vocabulary import ROW

PASSED, UNDECIDED, FAILED = range(3)


@dataclass(frozen=True)
class Governing:
    """One item in one variant. `scope.at` is its row."""

    level: int
    score: float
    ratio: float | None
    scope: Scope
    variant: str

    def beats(self, other: "Governing | None") -> bool:
        if other is None or self.level != other.level:
            return other is None or self.level > other.level
        if np.isclose(self.score, other.score, rtol=TIE, atol=0):
            return (self.scope.at or ()) < (other.scope.at or ())
        return self.score > other.score


@dataclass(frozen=True)
class Judgement:
    """`governing` is None if the part applies nowhere. `ratios` holds each row's worst."""

    governing: Governing | None
    checked: int
    failed: int
    undecided: int
    first: Scope
    ratios: Any


def inequality(node: syntax.Node | None) -> syntax.Binary | None:
    """The node, if it is an inequality and so has a demand and a limit."""
    is_one = isinstance(node, syntax.Binary) and node.operator in ("<=", ">=", "<", ">")
    return node if is_one else None  # type: ignore[return-value]


def judge(evaluator: Evaluator, part: Part, scopes: Sequence[Scope]) -> Judgement:
    """A row counts once, however many faces and directions it was checked in."""
    governing, first = None, None
    tallies: dict[Any, list[Any]] = {}
    ratios: Any = None
    for base in scopes:
        rows = base.items.get(ROW)
        shape = (max(len(rows.points), 1), max(len(rows.cases), 1)) if rows else (1, 1)
        tally = tallies.setdefault(rows, [np.zeros(shape, dtype=bool) for _ in range(3)])
        for scope, variant in _variants(evaluator, part, base):
            first = first or scope
            applies = evaluator.value(part.applies, scope) if part.applies else TRUE
            if applies.no.all():
                continue
            holds, ratio = _demand(evaluator, part, scope)
            passed, failed = applies.yes & holds.yes, applies.yes & holds.no
            masks = passed, ~(applies.no | passed | failed), failed
            for total, mask in zip(tally, masks, strict=True):
                total |= mask
            if rows and ratio is not None:
                own = np.broadcast_to(np.where(applies.yes, ratio, np.nan), shape)
                ratios = own if ratios is None else np.fmax(ratios, own)

            level = max(each for each in range(3) if masks[each].any())
            rank = evaluator.value(part.rank_by, scope) if part.rank_by else ratio
            rank = 0.0 if rank is None or level == UNDECIDED else rank
            lowest = -np.finfo(float).max
            scores = np.broadcast_to(np.where(masks[level], np.fmax(rank, lowest), -np.inf), shape)
            at = divmod(first_largest(scores), shape[1])
            found = None if ratio is None else float(np.broadcast_to(ratio, shape)[at])
            candidate = Governing(level, float(scores[at]), found, replace(scope, at=at), variant)
            if candidate.beats(governing):
                governing = candidate
    assert first
    counts = [
        [int(np.count_nonzero(mask)) for mask in (passed | open_ | failed, failed, open_ & ~failed)]
        for passed, open_, failed in tallies.values()
    ]
    checked, failures, undecided = map(sum, zip(*counts, strict=True))
    return Judgement(governing, checked, failures, undecided, first, ratios)


def _demand(evaluator: Evaluator, part: Part, scope: Scope) -> tuple[Any, Any]:
    """Whether the demand holds, from its two sides alone, and then its ratio for display."""
    if part.demand is None:
        return TRUE, None
    node = inequality(part.demand)
    if node is None or not part.entry.ratio:
        return evaluator.value(part.demand, scope), None
    left, right = evaluator.value(node.left, scope), evaluator.value(node.right, scope)
    holds = compare(left, node.operator, right)
    demand, limit = (left, right) if "<" in node.operator else (right, left)
    ratio = np.maximum(demand / limit, 0.0)
    if not np.all(limit > 0):
        ratio = np.where(limit > 0, ratio, np.where(holds.no, np.inf, np.nan))
        ratio = np.where((limit == 0) & holds.yes, 0.0, ratio)
    return holds, ratio


def _variants(evaluator: Evaluator, part: Part, base: Scope) -> Iterator[tuple[Scope, str]]:
    """A scope for each combination of the values in `vary`, with the part's steps bound in it."""
    options = [list(_options(evaluator, each, base)) for each in part.vary.values()]
    collections = evaluator.pack.vocabulary.collections
    merged = [
        collections[name].role for name in part.collections if collections[name].kind == "merged"
    ]
    for bindings in itertools.product(*options):
        scope = base
        for binding in bindings:
            scope = scope.binding(binding)
        for step in part.let:
            scope = scope.binding(Binding(step, scope))
        labels = [base.items[role].label for role in merged]
        yield scope, ", ".join(filter(None, labels + [b.definition.means for b in bindings]))


def _options(
    evaluator: Evaluator, definitions: Sequence[Definition], scope: Scope
) -> Iterator[Binding]:
    for definition in definitions:
        if evaluator.pack.types[definition.node].sort != "list":
            yield Binding(definition, scope)
        elif values := evaluator.value(definition.node, scope):
            for value in dict.fromkeys(values):
                yield Binding(definition, scope, np.float64(value), is_set=True)
        else:
            # A list that is missing or empty must not leave the rule with nothing to fail on.
            yield Binding(definition, scope, np.float64("nan"))
