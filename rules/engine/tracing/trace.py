"""Write out the calculation for one item, from the same expressions that gave its result."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from shellproof.rules.engine.evaluation.evaluate import Binding, Evaluator, Scope
from shellproof.rules.engine.language import syntax
from shellproof.rules.engine.language.syntax import Node
from shellproof.rules.engine.language.values import Index, is_unknown
from shellproof.rules.engine.language.vocabulary import ROOT, ROW, Item, Missing, Type
from shellproof.rules.engine.packs.pack import Definition
from shellproof.rules.engine.records import Action, Combined, Layout, Math, Stage, Step
from shellproof.rules.engine.tracing import typeset
from shellproof.rules.engine.tracing.main_line import Key, form_of, on_main_line
from shellproof.rules.engine.tracing.notation import in_symbols, meaning, symbol_math
from shellproof.rules.engine.tracing.substitution import (
    Numbers,
    local_symbols,
    located,
    location_of,
    value_of,
    working_table,
)
from shellproof.rules.engine.tracing.typeset import Formula, math
from shellproof.units import KINDS, System, show


class Tracer:
    """Collects the steps behind expressions in one scope, and the causes of what is unknown."""

    def __init__(self, evaluator: Evaluator, scope: Scope, system: System) -> None:
        self.evaluator = evaluator
        self.pack = evaluator.pack
        self.scope = scope
        self.system = system
        self.causes: dict[Missing, None] = {}
        self._row = scope
        self._steps: dict[Key, Step] = {}
        self._traced: dict[tuple[Binding, Index | None], list[Key]] = {}
        self._inputs: dict[tuple[str, Item, Index | None, int], Step] = {}
        self._uses: dict[Key, list[Key]] = {}
        self._using: list[Key] = []
        """The steps that the expression in hand has taken numbers from."""
        self._ends: list[Key] = []
        self._meanings: dict[tuple[str, str], Step] = {}
        self._in_general = False
        # Every value of a pack that writes loads holds throughout, and reads best under its load.
        self._gathers = not self.pack.cases

    @property
    def location(self) -> tuple[str, str] | None:
        """The point and case of the scope, or else of the first reduction over rows."""
        return location_of(self._row)

    def found_at(self, scope: Scope) -> None:
        self._row = self._row if self.location else scope

    @property
    def combined(self) -> Combined | None:
        """The forces at that point and case."""
        rows, at = self._row.items.get(ROW), self._row.at
        if not (self.location and rows and rows.origin and at):
            return None
        origin, length = rows.origin(at), KINDS["distance"].dimension
        place = (f"{k} = {show(v, length, self.system).text}" for k, v in origin.position.items())
        point, case = self.location
        table = working_table(origin.table, self.system)
        return Combined(point=point, case=case, position=", ".join(place), table=table)

    @contextmanager
    def aside(self) -> Iterator[list[Key]]:
        """Collects the steps used within it, and keeps them from the expression in hand."""
        outer, self._using = self._using, []
        yield self._using
        self._using = outer

    def define(self, name: str, shown: Layout, means: str) -> None:
        """Say what a symbol means, in case no step does."""
        if means and (name, means) not in self._meanings:
            self._meanings[name, means] = meaning(name, shown, means)

    @property
    def steps(self) -> tuple[Step, ...]:
        """Symbols that were shown but never evaluated come first, each with only its meaning."""
        traced = {(step.name, step.means) for step in self._steps.values()}
        others = (step for key, step in self._meanings.items() if key not in traced)
        main = on_main_line(self._steps, self._uses, self._ends)
        steps = (
            step if key in main else step.model_copy(update={"in_brief": "omitted"})
            for key, step in self._steps.items()
        )
        return (*others, *steps)

    def symbolic(self, node: Node, scope: Scope, taken: Mapping[Node, Node]) -> Math:
        """An expression in symbols, each of which the steps will explain."""
        own = tuple(
            (name, each.definition.symbol, self._meaning(each.definition))
            for name, each in scope.names.items()
        )
        formula, meanings = in_symbols(self.pack, node, own, tuple(taken.items()))
        for step in meanings:
            self._meanings.setdefault((step.name, step.means), step)
        return formula

    def _meaning(self, definition: Definition) -> str:
        """A name that varies, or that a term takes, means the same whatever its value."""
        variable = self.pack.variables.get(definition.name, "")
        return variable if variable and definition.is_variable else definition.means

    def statement(self, node: Node, name: str, kind: str) -> None:
        """Trace a condition or a requirement, after everything that it rests on."""
        value = self.evaluator.value(node, self.scope)
        with self.aside() as uses:
            details = self._worked(node, self.scope, value) | {"in_brief": "line"}
        key = self._add(Step(name=name, kind=kind, **details), uses)  # type: ignore[arg-type]
        self._ends += [key] * (kind == "check")

    def actions(self, actions: Sequence[tuple[Node, Definition]]) -> Iterator[Action]:
        """Of the forces of each kind, the largest, with a line for its strength."""
        largest: dict[object, tuple[float, Node, Definition]] = {}
        for node, strength in actions:
            size, kind = (
                abs(self.evaluator.value(node, self.scope)),
                self.pack.types[node].dimension,
            )
            if size > largest.get(kind, (0.0,))[0]:
                largest[kind] = size, node, strength
        for size, node, strength in largest.values():
            of, value = self.pack.types[node], self.evaluator.value(strength.node, self.scope)
            capacity = typeset.symbol(strength.name, strength.symbol)
            with self.aside() as uses:
                self.term(strength, capacity, self.scope, value)
            self._ends += uses
            demand = self.symbolic(node, self.scope, {}).layout
            is_negative = self.evaluator.value(node, self.scope) < 0
            yield Action(
                demand=math(typeset.row("|", demand, "|") if is_negative else demand),
                capacity=math(capacity),
                left=value_of(size, of, self.system),
                right=value_of(value, of, self.system),
            )

    def visit(self, node: Node, *, is_end: bool = False) -> None:
        """Trace what an expression rests on, with no line for the expression itself."""
        with self.aside() as uses:
            Numbers(self, self.scope).piece(node)
        self._ends += uses * is_end

    def stage(self, node: Node) -> Stage | None:
        """Trace one of the values that lead to the result, unless it has none here."""
        value = self.evaluator.value(node, self.scope)
        if is_unknown(value):
            return None
        self.visit(node)
        name = getattr(node, "name", "")
        return Stage(
            symbol=math(Formula(self.pack, local_symbols(self.scope)).layout(node)),
            means=next((step.means for step in self._steps.values() if step.name == name), ""),
            value=value_of(value, self.pack.types[node], self.system),
        )

    def _add(self, step: Step, uses: Sequence[Key] = ()) -> Key:
        # The same line for several bar groups is printed once, and then belongs to none of them.
        key = (step.name, step.result, step.substituted.text if step.substituted else "")
        if earlier := self._steps.get(key):
            where = step.where if step.where == earlier.where else ""
            general = step.general or earlier.general
            is_same = (where, general) == (earlier.where, earlier.general)
            step = (
                earlier
                if is_same
                else earlier.model_copy(update={"where": where, "general": general})
            )
        self._steps[key] = step
        self._uses.setdefault(key, []).extend(uses)
        self._using.append(key)
        return key

    def _where(self, scope: Scope, of: Type, *, is_input: bool = False) -> str:
        own = self.scope.items
        labels = [
            item.label
            for role, item in scope.items.items()
            if role in of.needs and role != ROW and own.get(role) is not item
        ]
        location = location_of(scope) if ROW in of.needs else None
        if location and location != location_of(self.scope):
            labels.append(located(location))
        if location and (is_input or own.get(ROW) is not scope.items[ROW]):
            labels.append(scope.items[ROW].label)
        return ", ".join(filter(None, labels))

    def _values(self, value: Any, of: Type) -> dict[str, Any]:
        return {
            "result": value_of(value, of, self.system, consistent=True).text,
            "value": value_of(value, of, self.system),
        }

    def _worked(self, node: Node, scope: Scope, value: Any) -> dict[str, Any]:
        numbers = Numbers(self, scope)
        substituted = numbers.layout(node)
        return {
            "formula": self.symbolic(node, scope, numbers.taken),
            "substituted": math(substituted),
            "branches": tuple(numbers.branches),
            "because": tuple({each.text: each for each in numbers.because}.values()),
            "working": tuple(numbers.working),
            "in_brief": form_of(self.pack, node, numbers.taken),
            **self._values(value, self.pack.types[node]),
        }

    def fact(self, node: syntax.Name, scope: Scope, value: Any) -> None:
        item, of = scope.items[self.pack.vocabulary.facts[node.name].role], self.pack.types[node]
        # Types that are equal may yet be shown in different units.
        key = node.name, item, scope.at, id(of)
        if key not in self._inputs:
            self._inputs[key] = self._input(node, scope, value)
        self._add(self._inputs[key])

    def _input(self, node: syntax.Name, scope: Scope, value: Any) -> Step:
        fact, of = self.pack.vocabulary.facts[node.name], self.pack.types[node]
        if isinstance(found := self.evaluator.fact(node.name, scope), Missing):
            self.causes[found] = None
        where = self._where(scope, of, is_input=True)
        # Values for other bar groups stand in the sum itself, so only the symbol is explained.
        details: dict[str, Any] = (
            {} if where and fact.role != ROW else {"where": where, **self._values(value, of)}
        )
        shown = symbol_math(node.name, fact.symbol)
        details["general"] = self._gathers and fact.role == ROOT
        details["in_brief"] = "omitted" if of.sort == "list" else "value"
        return Step(name=node.name, kind="input", symbol=shown, means=fact.means, **details)

    def binding(self, binding: Binding, at: Index | None, value: Any) -> None:
        definition = binding.definition
        scope = Scope(binding.scope.items, binding.scope.names, binding.scope.at or at)
        if (binding, scope.at) not in self._traced:
            with self.aside() as self._traced[binding, scope.at]:
                if binding.is_parameter:
                    Numbers(self, scope).piece(definition.node)
                else:
                    shown = typeset.symbol(definition.name, definition.symbol)
                    self.term(definition, shown, scope, value, is_set=binding.is_set)
        self._using += self._traced[binding, scope.at]

    def term(
        self,
        definition: Definition,
        shown: Layout,
        scope: Scope,
        value: Any,
        *,
        is_set: bool = False,
        arguments: Layout = "",
        passed: Sequence[Math] = (),
    ) -> None:
        node, of = definition.node, self.pack.types[definition.node]
        if of.sort == "list" and isinstance(value, float):
            of = replace(of, sort="number")  # one value of a list that the rule varies over
        bare = is_set or isinstance(node, syntax.Literal)
        is_term = self.pack.definitions.get(definition.name) is definition and not definition.takes
        # All that a general step rests on is general too.
        outer = self._in_general
        general = self._in_general = outer or (self._gathers and is_term and of.needs <= {ROOT})
        with self.aside() as uses:
            details = self._values(value, of) if bare else self._worked(node, scope, value)
        if bare:
            details["in_brief"] = "omitted" if of.sort == "list" else "value"
        details["because"] = (*passed, *details.get("because", ()))
        self._in_general = outer
        if arguments:
            details["branches"] = (math(arguments), *details.get("branches", ()))
        overridden = is_set and (
            bool(definition.interpretation) or definition in self.pack.replaceable
        )
        step = Step(
            name=definition.name,
            kind="solver" if of.record else definition.kind,
            symbol=math(shown),
            means=self._meaning(definition),
            where=self._where(scope, of),
            source="overridden in the design file" if overridden else definition.source,
            grade=None if overridden else definition.grade,
            general=general,
            **details,
        )
        self._add(step, uses)

    def table(self, name: str, call: Math, keys: Layout, value: Any) -> None:
        lookup = self.pack.tables[name]
        self._add(
            Step(
                name=name,
                kind="step",
                symbol=math(typeset.symbol(name, lookup.table.symbol)),
                means=lookup.table.means,
                formula=call,
                substituted=math(keys),
                source=lookup.table.source,
                grade=lookup.table.grade,
                general=self._in_general,
                in_brief="value",
                **self._values(value, lookup.result),
            )
        )


def lacking(evaluator: Evaluator, node: Node, scope: Scope) -> list[str]:
    """The keys for want of which an expression has no value."""
    tracer = Tracer(evaluator, scope, "si")
    tracer.visit(node)
    return [each.key for each in tracer.causes if each.key]
