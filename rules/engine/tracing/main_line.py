"""Which steps a requirement's numbers come from, as against those that only chose a branch."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Literal

from shellproof.rules.engine.evaluation.evaluate import Evaluator, Scope
from shellproof.rules.engine.language import syntax
from shellproof.rules.engine.language.syntax import Node
from shellproof.rules.engine.language.values import is_unknown
from shellproof.rules.engine.packs.pack import Pack
from shellproof.rules.engine.records import Step

Key = tuple[str, ...]
_OPPOSITE = {"<=": ">", ">=": "<", "<": ">=", ">": "<="}


def form_of(
    pack: Pack, node: Node, taken: Mapping[Node, Node]
) -> Literal["line", "alias", "value", "omitted"]:
    """Lists and sections only carry values to a solver, whose own tables show them."""
    of = pack.types[node]
    if of.sort == "list" or (of.record and not of.record.fields):
        return "omitted"
    while node in taken or isinstance(node, syntax.Shown):
        node = node.operand if isinstance(node, syntax.Shown) else taken[node]
    if isinstance(node, syntax.Literal) or of.sort == "text":
        return "value"
    called = node.name if isinstance(node, syntax.Call) else ""
    if called in pack.vocabulary.functions:
        return "value"
    renames = called in pack.definitions or called in pack.tables
    return "alias" if renames or isinstance(node, syntax.Name | syntax.Field) else "line"


def on_main_line(
    steps: Mapping[Key, Step], uses: Mapping[Key, Sequence[Key]], ends: Sequence[Key]
) -> set[Key]:
    """The steps that the ends rest on, less the values that are only ever renamed."""

    def is_worked(key: Key, depth: int = 8) -> bool:
        """True if it has a line, or is another name for what has."""
        step = steps[key]
        if step.in_brief == "alias" and depth:
            same = (each for each in uses[key] if steps[each].result == step.result)
            return any(is_worked(each, depth - 1) for each in same)
        return bool(step.working) or (step.in_brief == "line" and step.formula is not None)

    reached, kept, waiting = set(ends), set(ends), list(ends)
    while waiting:
        user = waiting.pop()
        for key in uses.get(user, ()):
            if steps[user].in_brief != "alias" or steps[key].because or is_worked(key):
                kept.add(key)
            if key not in reached:
                reached.add(key)
                waiting.append(key)
    return kept


def deciding(
    evaluator: Evaluator, node: Node, scope: Scope
) -> Iterator[tuple[syntax.Binary, str, Scope]]:
    """The inequalities that settled a condition, each with the sign that is true of it.

    Those against zero, infinity or an internal tolerance guard the arithmetic, and are left out.
    """
    value = evaluator.value(node, scope)
    if is_unknown(value):
        return
    match node:
        case syntax.Unary():
            yield from deciding(evaluator, node.operand, scope)
        case syntax.Name():
            if binding := evaluator.resolve(node.name, scope):
                inner = Scope(
                    binding.scope.items, binding.scope.names, binding.scope.at or scope.at
                )
                yield from (
                    () if binding.is_set else deciding(evaluator, binding.definition.node, inner)
                )
        case syntax.Binary(operator="and" | "or"):
            # Where the left side settles it, the right is not evaluated, as in the check.
            sides = (
                s for s in (node.left, node.right) if evaluator.value(s, scope).yes == value.yes
            )
            for side in islice(sides, 1 if bool(value.yes) == (node.operator == "or") else 2):
                yield from deciding(evaluator, side, scope)
        case syntax.Binary() if node.operator in _OPPOSITE and not _is_guard(evaluator.pack, node):
            yield node, node.operator if value.yes else _OPPOSITE[node.operator], scope


def _is_guard(pack: Pack, node: syntax.Binary) -> bool:
    literals = (side for side in (node.left, node.right) if isinstance(side, syntax.Literal))
    named = (pack.definitions.get(name) for name in node.mentions())
    return any(each.value in (0, float("inf")) or each.text == "1" for each in literals) or any(
        each and each.internal for each in named
    )
