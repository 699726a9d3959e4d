"""Apply one part of a rule to every item of one subject, and find the item that governs."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from shellproof.rules.engine.evaluation.evaluate import Binding, Evaluator, Scope
from shellproof.rules.engine.language import syntax
from shellproof.rules.engine.language.values import (
    TIE,
    TRUE,
    Index,
    Truth,
    compare,
    everywhere,
    first_largest,
    is_column,
    pick,
    spare,
)
from shellproof.rules.engine.language.vocabulary import ROW, Item
from shellproof.rules.engine.packs.pack import Definition, Part

PASSED, UNDECIDED, FAILED = range(3)
_LOWEST = -np.finfo(float).max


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
        if (
            self.score == other.score
            or abs(self.score - other.score) <= TIE * abs(other.score) < math.inf
        ):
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


def judge(
    evaluator: Evaluator, part: Part, scopes: Sequence[Scope], point: str | None = None
) -> Judgement:
    """A row counts once, however many faces and directions it was checked in.

    With a `point`, the part applies only to the rows of that point.
    """
    governing, first = None, None
    tallies: dict[Item | None, tuple[Any, ...]] = {}
    ratios: Any = None
    for base in scopes:
        rows = base.items.get(ROW)
        shape = _shape(rows)
        for scope, variant in variants(evaluator, part, base):
            first = first or scope
            applies = evaluator.value(part.applies, scope) if part.applies else TRUE
            if rows and point is not None:
                applies = applies & Truth.of([[each == point] for each in rows.points])
            if everywhere(applies.no):
                continue
            holds, ratio = _demand(evaluator, part, scope)
            throughout = everywhere(applies.yes)
            passed = holds.yes if throughout else applies.yes & holds.yes
            failed = holds.no if throughout else applies.yes & holds.no
            clean = everywhere(passed)
            masks = passed, np.False_ if clean else ~(applies.no | passed | failed), failed
            earlier = tallies.get(rows)
            tallies[rows] = tuple(map(np.logical_or, earlier, masks)) if earlier else masks
            if rows and ratio is not None:
                own = ratio if throughout else np.where(applies.yes, ratio, np.nan)
                ratios = np.broadcast_to(own, shape) if ratios is None else np.fmax(ratios, own)

            level = PASSED if clean else max(each for each in range(3) if masks[each].any())
            rank = evaluator.value(part.rank_by, scope) if part.rank_by else ratio
            rank = np.float64(0) if rank is None or level == UNDECIDED else rank
            at, score = _highest(rank, None if clean else masks[level], shape)
            found = None if ratio is None else float(pick(ratio, at))
            candidate = Governing(level, score, found, Scope(scope.items, scope.names, at), variant)
            if candidate.beats(governing):
                governing = candidate
            candidate.scope.release()
    assert first
    counts = [_count(math.prod(_shape(rows)), *masks) for rows, masks in tallies.items()]
    checked, failures, undecided = (int(sum(each[i] for each in counts)) for i in range(3))
    return Judgement(governing, checked, failures, undecided, first, ratios)


def _shape(rows: Item | None) -> Index:
    return (max(len(rows.points), 1), max(len(rows.cases), 1)) if rows else (1, 1)


def _count(size: int, passed: Any, open_: Any, failed: Any) -> list[int]:
    """Rows that were checked, failed and undecided. A mask may stand for several rows each."""
    if not (open_.any() or failed.any()):
        return [np.count_nonzero(passed) * size // passed.size, 0, 0]
    masks = passed | open_ | failed, failed, open_ & ~failed
    return [np.count_nonzero(mask) * size // mask.size for mask in masks]


def _highest(rank: Any, among: Any, shape: Index) -> tuple[Index, float]:
    """The row of the highest rank, and that rank. A rank of NaN is the lowest of all."""
    if not (is_column(rank) or is_column(among)):
        return (0, 0), float(rank if rank > _LOWEST else _LOWEST)
    if among is not None or not np.isfinite(rank.max()):
        rank = np.fmax(rank, _LOWEST)
        rank = rank if among is None else np.where(among, rank, -np.inf)
    scores = rank if rank.shape == shape else np.broadcast_to(rank, shape)
    at = divmod(first_largest(scores), shape[1])
    return at, float(scores[at])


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
    room = spare(node.left if demand is left else node.right, demand, limit)
    ratio = np.divide(demand, limit, out=room)
    ratio = np.maximum(ratio, 0.0, out=ratio if is_column(ratio) else None)
    if not everywhere(limit > 0):
        ratio = np.where(limit > 0, ratio, np.where(holds.no, np.inf, np.nan))
        ratio = np.where((limit == 0) & holds.yes, 0.0, ratio)
    return holds, ratio


def variants(evaluator: Evaluator, part: Part, base: Scope) -> Iterator[tuple[Scope, str]]:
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
