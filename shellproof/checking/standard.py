"""Describe a pack, and how it was applied."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from shellproof.loads.combinations import Combinations
from shellproof.loads.levels import Absent, Loads
from shellproof.result import (
    Borrowed,
    Check,
    Clause,
    CombinationList,
    Interpretation,
    Math,
    RuleInfo,
    Standard,
    Verdict,
)
from shellproof.result.grouping import grouped
from shellproof.result.standard import Term
from shellproof.rules.engine.language import syntax
from shellproof.rules.engine.packs.pack import Pack
from shellproof.rules.engine.running.runner import Runner
from shellproof.rules.engine.tracing import typeset
from shellproof.units import NUMBER, System, show


def pack_hash(pack: Pack) -> str:
    """The same on every machine, whatever line ends its checkout has."""
    digest = hashlib.sha256()
    for path in pack.files:
        digest.update(hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).digest())
    return digest.hexdigest()


def coverage(pack: Pack) -> tuple[Clause, ...]:
    """How each clause is treated follows from the rules that answer it."""
    parts = {rule.entry.id: [part.entry for part in rule.parts] for rule in pack.rules}
    clauses = []
    for entry in pack.coverage:
        own = [part for name in entry.rules for part in parts[name]]
        computed = any(p.require or p.prefer or p.expect or p.accept for p in own)
        ways = ["computed"] * computed + ["attested"] * any(part.attest for part in own)
        clauses.append(
            Clause(
                clause=entry.clause,
                subject=entry.subject,
                treatment=" and ".join(ways) or "background",  # type: ignore[arg-type]
                rules=entry.rules,
                reason=entry.background,
            )
        )
    return tuple(clauses)


class _Converted(typeset.Formula):
    """A formula whose quantities are in the units of the report."""

    def __init__(self, pack: Pack, system: System) -> None:
        super().__init__(pack)
        self.system = system

    def literal(self, node: syntax.Literal) -> typeset.Piece:
        if node.dimension in (None, NUMBER) or not isinstance(node.value, float):
            return super().literal(node)
        return show(node.value, node.dimension, self.system).text, typeset.FRACTION


@lru_cache(maxsize=2048)
def _formula(pack: Pack, node: syntax.Node, system: System | None = None) -> str:
    """As the pack has it, without a system, or if it is written for a certain unit."""
    text = typeset.plain(typeset.Formula(pack).layout(node))
    return (
        text
        if system is None or "[" in text
        else typeset.plain(_Converted(pack, system).layout(node))
    )


def _cited(pack: Pack, node: syntax.Node, system: System) -> str:
    """A constant as its source has it, after its value in the units of the report."""
    text, converted = _formula(pack, node), _formula(pack, node, system)
    differs = isinstance(node, syntax.Literal) and text.split()[1:] != converted.split()[1:]
    return f"{converted} (source: {text})" if differs else text


def interpretations(
    pack: Pack, typed: Mapping[str, str], system: System | None = None
) -> tuple[Interpretation, ...]:
    """With each unconfirmed value that the design replaces."""
    replaced = (
        Interpretation(
            name=each.name,
            means=each.means,
            reason=f"It is from {each.source}, at grade {each.grade}.",
            default=_formula(pack, each.node, system),
            override=typed[each.name],
        )
        for each in pack.replaceable
        if each.name in typed
    )
    own = (
        Interpretation(
            name=each.name,
            means=each.means,
            reason=entry.reason,
            default=entry.default if entry.choices else _formula(pack, each.node, system),
            override=typed.get(each.name),
        )
        for each in sorted(pack.interpretations, key=lambda definition: definition.name)
        if (entry := each.interpretation)
    )
    return (*own, *replaced)


def _equation(pack: Pack, name: str, node: syntax.Node) -> Math | None:
    formula = typeset.Formula(pack)
    layout = formula.layout(node)
    if isinstance(layout, str):
        return None
    return typeset.math(typeset.row(formula.symbol_of(name), " = ", layout))


def _terms(pack: Pack, name: str) -> Iterator[Term]:
    """A definition's own symbol, and those of its formula."""
    own, formula = pack.definitions[name], typeset.Formula(pack)
    for each in (name, *sorted(own.mentions)):
        owner = pack.vocabulary.facts.get(each) or pack.definitions.get(each)
        if means := owner.means if owner and each not in own.takes else pack.variables.get(each):
            yield Term(symbol=typeset.math(formula.symbol_of(each)), means=means)


def _rows(rows: Sequence[Sequence[str]]) -> str:
    """A table on one line. Rows with the same first key stand together in brackets."""
    if len(rows[0]) > 2:
        groups = grouped(rows, lambda row: row[0]).items()
        return "; ".join(f"{_cell(key)} ({_rows([r[1:] for r in own])})" for key, own in groups)
    return "; ".join(": ".join(map(_cell, row)) for row in rows)


def _cell(text: str) -> str:
    text = {"true": "yes", "false": "no", "any": "otherwise"}.get(text, text)
    return text.replace("<=", "≤").replace(">=", "≥").replace(" deg", "°")


def borrowed(runner: Runner, loads: Loads) -> tuple[Borrowed, ...]:
    """The unconfirmed values that the runner has used so far."""
    return tuple(sorted(dict.fromkeys(_borrowed(runner, loads)), key=lambda each: each.source))


def _borrowed(runner: Runner, loads: Loads) -> Iterator[Borrowed]:
    pack = runner.pack
    for name in sorted(runner.evaluator.used - runner.answers.overrides.keys()):
        if (each := pack.definitions.get(name)) and (each.grade or 0) > 1:
            value = _cited(pack, each.node, runner.system)
            means = each.means + f" (`{name}`)" * (each in pack.replaceable)
            formula = _equation(pack, name, each.node)
            yield Borrowed(
                means=means,
                value=value,
                source=each.source,
                grade=each.grade or 0,
                formula=formula,
                terms=tuple(_terms(pack, name)) if formula else (),
            )
        elif name in pack.tables and ((table := pack.tables[name].table).grade or 0) > 1:
            value, grade = _rows(table.rows), table.grade or 0
            yield Borrowed(means=table.means, value=value, source=table.source, grade=grade)
    for combinations in (loads.factored, loads.service):
        for note in () if isinstance(combinations, Absent) else combinations.sources:
            if note.grade and note.grade > 1:
                yield Borrowed(means=note.means, value="", source=note.source, grade=note.grade)


def _listed(combinations: Combinations | Absent) -> CombinationList:
    if isinstance(combinations, Absent):
        return CombinationList(means=f"None: {combinations.reason or 'there are no forces'}")
    return CombinationList(means=combinations.means, names=combinations.whole.names)


def describe(
    runner: Runner, loads: Loads, checks: Sequence[Check], typed: Mapping[str, str], custom: bool
) -> Standard:
    """Call it after the rules have run, since it lists the values that they used."""
    pack = runner.pack
    return Standard(
        id=pack.id,
        title=pack.header.title,
        version=pack.header.version,
        sha256=pack_hash(pack),
        custom=custom,
        verdict=Verdict.of(checks),
        rules=tuple(
            RuleInfo(**rule.entry.model_dump(include=set(RuleInfo.model_fields)))
            for rule in pack.rules
        ),
        factored=_listed(loads.factored),
        service=_listed(loads.service),
        limits=pack.header.limits,
        notices=tuple(runner.notices()),
        interpretations=interpretations(pack, typed, runner.system),
        borrowed=borrowed(runner, loads),
        coverage=coverage(pack),
    )
