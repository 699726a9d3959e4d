"""Evaluate checked expressions on whole columns."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from shellproof.rules.engine.evaluation.host import call_host
from shellproof.rules.engine.evaluation.recent import SLOW, Recent
from shellproof.rules.engine.language import syntax
from shellproof.rules.engine.language.syntax import Node
from shellproof.rules.engine.language.values import (
    ARITHMETIC,
    BUILTINS,
    SINGLE_ARITHMETIC,
    TRUE,
    Index,
    Truth,
    choose,
    compare,
    everywhere,
    from_host,
    is_column,
    is_unknown,
    pick,
    spare,
    unknown_value,
)
from shellproof.rules.engine.language.vocabulary import ROW, Item, Missing
from shellproof.rules.engine.packs.pack import Definition, Pack, reached
from shellproof.units import read_unit

_UNSET: Any = object()


@dataclass(slots=True)
class Scope:
    """The items in hand by role, and the local names. With `at`, only that one row is evaluated."""

    items: Mapping[str, Item]
    names: Mapping[str, "Binding"] = field(default_factory=dict)
    at: Index | None = None
    known: dict[Any, Any] = field(default_factory=dict, init=False, compare=False, repr=False)
    """For one row, each value and inner scope found so far. A trace asks for each many times."""

    def binding(self, binding: "Binding") -> "Scope":
        return Scope(self.items, {**self.names, binding.definition.name: binding}, self.at)

    def release(self) -> None:
        """Free the columns of the local names, but for its own row. They can be found again."""
        for binding in self.names.values():
            value = binding.value
            if not binding.is_set and (is_column(value) or type(value) is dict):
                if self.at is not None:
                    binding.rows = {**(binding.rows or {}), self.at: pick(value, self.at)}
                binding.value = _UNSET


@dataclass(eq=False, slots=True)
class Binding:
    """A definition in a scope, evaluated once when it is first needed."""

    definition: Definition
    scope: Scope
    value: Any = _UNSET
    is_parameter: bool = False
    is_set: bool = False
    """True if the value was given from outside, and not found from the definition."""
    rows: dict[Index, Any] | None = None
    """While it has no `value`: what it is at single rows."""


class Evaluator:
    """Evaluates the expressions of one pack, keeping each term's value for each item."""

    def __init__(
        self, pack: Pack, overrides: Mapping[str, Any], attested: frozenset[str] = frozenset()
    ) -> None:
        self.pack = pack
        self.overrides = overrides
        self.attested = attested
        self.used: set[str] = set()
        """The constants, terms and tables that have been evaluated."""
        self._terms: dict[str, dict[tuple[Item, ...], Binding]] = {}
        self._supposed: dict[str, float] = {}
        self._literals: dict[Node, Any] = {}
        self._facts: dict[tuple[str, Item], Any] = {}
        self._recent = Recent()

    def with_term(self, name: str, value: float) -> "Evaluator":
        """An evaluator with one term or fact set, which keeps every value that this spares."""
        if name in self.pack.definitions:
            other = Evaluator(self.pack, {**self.overrides, name: value}, self.attested)
        else:
            other = Evaluator(self.pack, self.overrides, self.attested)
            other._supposed[name] = value
        other._literals = self._literals
        stale = self.pack.dependants(name)
        other._terms = {
            term: {key: each for key, each in found.items() if each.value is not _UNSET}
            for term, found in self._terms.items()
            if term not in stale
        }
        return other

    def keep_for(self, names: frozenset[str]) -> None:
        """Free the columns that these names will not need. Any other is found again if it is.

        A term that is kept needs none of those that it was found from.
        """
        self._recent = Recent()
        definitions = self.pack.definitions
        over_rows = {n for n in self._terms if ROW in self.pack.types[definitions[n].node].needs}
        held = {n for n in over_rows if any(b.value is not _UNSET for b in self._terms[n].values())}
        for name in over_rows - reached(names, definitions, ends=held) if held else ():
            del self._terms[name]

    def value(self, node: Node, scope: Scope) -> Any:
        if scope.at is None:
            return _BY_SORT[type(node)](self, node, scope)
        if (found := scope.known.get((self, node), _UNSET)) is _UNSET:
            found = scope.known[self, node] = _BY_SORT[type(node)](self, node, scope)
        return found

    def _name(self, node: syntax.Name, scope: Scope) -> Any:
        name, at = node.name, scope.at
        binding = scope.names.get(name)
        if binding is None and name in self.pack.definitions:
            binding = self._term(name, scope)
        if binding is None:
            value = self._fact(node, scope)
        elif (value := binding.value) is _UNSET:
            return self.bound(binding) if at is None else self._at_row(binding, at)
        return value if at is None else pick(value, at)

    def _at_row(self, binding: Binding, at: Index) -> Any:
        """One row is never worth a whole column, which a solver may stand behind."""
        node, outer = binding.definition.node, binding.scope
        if binding.rows and at in binding.rows:
            return binding.rows[at]
        if outer.at is not None or ROW not in self.pack.types[node].needs:
            return pick(self.bound(binding), at)
        found = self.value(node, Scope(outer.items, outer.names, at))
        binding.rows = {**(binding.rows or {}), at: found}
        return found

    def _fact(self, node: syntax.Name, scope: Scope) -> Any:
        key = node.name, scope.items[self.pack.vocabulary.facts[node.name].role]
        if (value := self._facts.get(key, _UNSET)) is _UNSET:
            fact, of = self.fact(node.name, scope), self.pack.types[node]
            value = unknown_value(of) if isinstance(fact, Missing) else from_host(fact, of)
            self._facts[key] = value
        return value

    def _literal(self, node: syntax.Literal, _: Scope) -> Any:
        if node not in self._literals:
            self._literals[node] = from_host(node.value, self.pack.types[node])
        return self._literals[node]

    def _unary(self, node: syntax.Unary, scope: Scope) -> Any:
        operand = self.value(node.operand, scope)
        return ~operand if node.operator == "not" else -operand

    def _field(self, node: syntax.Field, scope: Scope) -> Any:
        record = self.value(node.record, scope)
        return np.float64("nan") if record is None else record[node.name]

    def _in_unit(self, node: syntax.InUnit, scope: Scope) -> Any:
        return self.value(node.operand, scope) / read_unit(node.unit)[0]

    def _shown(self, node: syntax.Shown, scope: Scope) -> Any:
        return self.value(node.operand, scope)

    def resolve(self, name: str, scope: Scope) -> Binding | None:
        """The binding of a local name or a term; None for a fact."""
        if name in scope.names:
            return scope.names[name]
        return self._term(name, scope) if name in self.pack.definitions else None

    def _term(self, name: str, scope: Scope) -> Binding:
        definition = self.pack.definitions[name]
        of = self.pack.types[definition.node]
        key: tuple[Item, ...] = ()
        for role in of.needs:
            if role in scope.items:
                key += (scope.items[role],)
        if (found := self._terms.get(name)) is None:
            found = self._terms[name] = {}
        if (binding := found.get(key)) is None:
            self.used.add(name)
            items = {role: item for role, item in scope.items.items() if role in of.needs}
            binding = found[key] = Binding(definition, Scope(items))
            if name in self.overrides:
                binding.value, binding.is_set = from_host(self.overrides[name], of), True
        return binding

    def bound(self, binding: Binding) -> Any:
        if binding.value is _UNSET:
            binding.value = self.value(binding.definition.node, binding.scope)
        return binding.value

    def fact(self, name: str, scope: Scope) -> Any:
        if name in self._supposed:
            return self._supposed[name]
        return scope.items[self.pack.vocabulary.facts[name].role].fact(name)

    def called(self, node: syntax.Call, scope: Scope) -> Scope:
        """The scope of the body of a term that takes arguments."""
        if scope.at is not None and (self, node, "body") in scope.known:
            return scope.known[self, node, "body"]
        # A scope that knew its own callee would be a cycle, and would keep every column alive.
        caller = scope if scope.at is None else Scope(scope.items, scope.names, scope.at)
        parameters = _parameters(self.pack.definitions[node.name], node)
        names = {each.name: Binding(each, caller, _UNSET, True) for each in parameters}
        body = Scope(scope.items, names, scope.at)
        if scope.at is not None:
            scope.known[self, node, "body"] = body
        return body

    def members(self, name: str, scope: Scope) -> list[Scope]:
        """The scope of each item of a collection. Rows come whole, as one item."""
        if name in scope.known:
            return scope.known[name]
        collection = self.pack.vocabulary.collections[name]
        at = None if collection.kind in ("rows", "cases") else scope.at
        items = scope.items[collection.within].children[collection.same_as or name]()
        found = [Scope({**scope.items, collection.role: item}, scope.names, at) for item in items]
        if at is not None:
            scope.known[name] = found
        return found

    def _binary(self, node: syntax.Binary, scope: Scope) -> Any:
        left, operator = self.value(node.left, scope), node.operator
        if operator == "and":
            return left if everywhere(left.no) else left & self.value(node.right, scope)
        if operator == "or":
            return left if everywhere(left.yes) else left | self.value(node.right, scope)
        right = self.value(node.right, scope)
        if operator in ARITHMETIC:
            if type(left) is type(right) is np.float64:
                return SINGLE_ARITHMETIC[operator](left, right)
            out = spare(node.left, left, right)
            out = spare(node.right, right, left) if out is None else out
            return ARITHMETIC[operator](left, right, out=out)
        return compare(left, operator, right)

    def _choice(self, node: syntax.Choice, scope: Scope) -> Any:
        condition = self.value(node.condition, scope)
        if everywhere(condition.yes):
            return self.value(node.then, scope)
        if everywhere(condition.no):
            return self.value(node.otherwise, scope)
        if everywhere(is_unknown(condition)):
            return unknown_value(self.pack.types[node])
        return choose(condition, self.value(node.then, scope), self.value(node.otherwise, scope))

    def _call(self, node: syntax.Call, scope: Scope) -> Any:
        name = node.name
        self.used.add(name)
        if name in self.pack.definitions and self.pack.definitions[name].takes:
            return self.value(self.pack.definitions[name].node, self.called(node, scope))
        arguments = [self.value(argument, scope) for argument in node.arguments]
        if name in SLOW and any(map(is_column, arguments)):
            return self._recent.call(name, arguments)
        if name in BUILTINS:
            return BUILTINS[name].call(*arguments)
        if name == "given":
            return Truth.of(~is_unknown(arguments[0]))
        if name == "attested":
            return Truth.of(arguments[0] in self.attested)
        if name == "overridden":
            return Truth.of(arguments[0] in self.overrides)
        if name == "unknown":
            return np.float64("nan")
        if name in self.pack.tables:
            return self.pack.tables[name](arguments)
        return call_host(self.pack.vocabulary.functions[name], arguments)

    def element(self, node: syntax.Reduction, scope: Scope) -> Any:
        """The body for one item, or a value that changes nothing where `where` leaves it out."""
        keep = self.value(node.where, scope) if node.where else TRUE
        if everywhere(keep.yes):
            return self.value(node.body, scope)
        neutral = NEUTRAL[node.name]
        if everywhere(keep.no):
            return neutral
        body = self.value(node.body, scope)
        if isinstance(body, Truth):
            return body & keep if node.name == "any" else body | ~keep
        return choose(keep, body, neutral)

    def _reduction(self, node: syntax.Reduction, scope: Scope) -> Any:
        members = self.members(node.collection, scope)
        if node.name == "each":
            kept = [m for m in members if not (node.where and self.value(node.where, m).no)]
            values = tuple(float(self.element(node, member)) for member in kept)
            return None if np.isnan(values).any() else values
        elements = (self.element(node, member) for member in members)
        kind = self.pack.vocabulary.collections[node.collection].kind
        if kind in ("rows", "cases"):
            axis = 1 if kind == "cases" else None
            elements = (pick(_collapse(node.name, each, axis), scope.at) for each in elements)
        return reduce(_COMBINE[node.name], elements, NEUTRAL[node.name])


@lru_cache(maxsize=4096)
def _parameters(term: Definition, call: syntax.Call) -> tuple[Definition, ...]:
    """Each name that the term takes, defined as the argument of this call."""
    return tuple(
        Definition(name, "step", argument, term.place, is_variable=True)
        for name, argument in zip(term.takes, call.arguments, strict=True)
    )


_BY_SORT: dict[type[Node], Callable[[Evaluator, Any, Scope], Any]] = {
    syntax.Name: Evaluator._name,
    syntax.Literal: Evaluator._literal,
    syntax.Binary: Evaluator._binary,
    syntax.Call: Evaluator._call,
    syntax.Choice: Evaluator._choice,
    syntax.Unary: Evaluator._unary,
    syntax.Field: Evaluator._field,
    syntax.InUnit: Evaluator._in_unit,
    syntax.Shown: Evaluator._shown,
    syntax.Reduction: Evaluator._reduction,
}
NEUTRAL: dict[str, Any] = {
    "largest": np.float64("-inf"),
    "smallest": np.float64("inf"),
    "sum": np.float64(0),
    "each": np.float64("nan"),
    "any": ~TRUE,
    "all": TRUE,
}


def _add_to(total: Any, more: Any) -> Any:
    """A sum starts from a single zero, so a total that is a column is held by nothing else."""
    if is_column(total) and np.shape(more) in ((), total.shape):
        total += more
        return total
    return total + more


_COMBINE: dict[str, Any] = {
    "largest": np.maximum,
    "smallest": np.minimum,
    "sum": _add_to,
    "any": Truth.__or__,
    "all": Truth.__and__,
}


def _collapse(name: str, value: Any, axis: int | None) -> Any:
    def along(how: Any, array: Any) -> Any:
        return array if np.ndim(array) == 0 else how(array, axis=axis, keepdims=axis is not None)

    if name == "any":
        return Truth(along(np.any, value.yes), along(np.all, value.no))
    if name == "all":
        return Truth(along(np.all, value.yes), along(np.any, value.no))
    return along(np.max if name == "largest" else np.min, value)
