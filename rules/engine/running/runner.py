"""Run a pack's rules on a design, and give each outcome its status, message and trace."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from heapq import merge
from typing import Any

import numpy as np

from shellproof.rules.engine.evaluation.evaluate import Evaluator, Scope
from shellproof.rules.engine.evaluation.judge import (
    FAILED,
    UNDECIDED,
    Governing,
    Judgement,
    inequality,
    judge,
)
from shellproof.rules.engine.language.values import is_unknown
from shellproof.rules.engine.language.vocabulary import ROOT, ROW, Item
from shellproof.rules.engine.packs.pack import Pack, Part, Rule
from shellproof.rules.engine.records import Check, Group, Statement, Status
from shellproof.rules.engine.running.departures import Departures
from shellproof.rules.engine.running.messages import remedy_of, worded
from shellproof.rules.engine.running.sweep import sweep
from shellproof.rules.engine.tracing import typeset
from shellproof.rules.engine.tracing.substitution import value_of
from shellproof.rules.engine.tracing.trace import Tracer
from shellproof.units import System

_UNMET = {"require": Status.FAIL, "prefer": Status.ADVISORY, "expect": Status.INCOMPLETE}


@dataclass(frozen=True)
class Answers:
    """What the engineer has decided, for one pack. Statements are keyed by rule id.

    `may_depart` is false where no standard is at stake, as when an example tries a formula.
    """

    overrides: Mapping[str, Any] = field(default_factory=dict)
    attestations: Mapping[str, Statement] = field(default_factory=dict)
    waivers: Mapping[str, Statement] = field(default_factory=dict)
    may_depart: bool = True


@dataclass(frozen=True)
class Outcome:
    """A check, and the scope of the item that governs it."""

    check: Check
    scope: Scope


class Runner:
    """Runs the rules of one pack on one design.

    With `traces` off, a check is written out only if its message needs that. With `worst`, each
    part of a rule is written out for only so many zones or members. A `frugal` runner frees each
    column once no later part of the pack needs it.
    """

    def __init__(
        self,
        pack: Pack,
        design: Item,
        answers: Answers,
        system: System,
        *,
        traces: bool = True,
        worst: int | None = None,
        frugal: bool = False,
    ) -> None:
        self._frugal = frugal
        self._traced = worst if traces else 0
        self.pack = pack
        self.answers = answers
        self.system = system
        self.evaluator = Evaluator(pack, answers.overrides, frozenset(answers.attestations))
        self.root = Scope({ROOT: design})
        self.departures = Departures(self.evaluator, self.root, system)

    def run(self, rule: Rule, note: Callable[[Outcome, Any], None] | None = None) -> list[Outcome]:
        """At least one outcome, so that no rule can drop out of a result unseen.

        For a part over rows, `note` is told the ratio of each: points by cases, NaN if it has none.
        """
        outcomes: list[Outcome] = []
        with np.errstate(all="ignore"):
            for position, part in enumerate(rule.parts):
                outcomes += self._of_part(rule, part, note)
                if self._frugal:
                    self.evaluator.keep_for(self.pack.mentioned_after[rule.entry.id, position])
        return _without_idle_parts(outcomes)

    def within(self, rule: Rule, zone: str | None, point: str | None = None) -> list[Check]:
        """The checks of one zone, or of none, written out. With a `point`, as that alone gives."""
        checks = []
        with np.errstate(all="ignore"):
            for part in rule.parts:
                kinds = [self.pack.vocabulary.collections[name].kind for name in part.collections]
                for key, own in self._subjects(part).items():
                    if zone == (key[0].label if key and kinds[0] == "groups" else None):
                        judged = judge(self.evaluator, part, own, point) if own else None
                        checks.append(self._outcome(rule, part, key, own, judged, True).check)
        return checks

    def _of_part(
        self, rule: Rule, part: Part, note: Callable[[Outcome, Any], None] | None
    ) -> Iterator[Outcome]:
        subjects = self._subjects(part)
        judged = {key: judge(self.evaluator, part, own) for key, own in subjects.items() if own}
        worst_first = sorted(judged, key=lambda key: _badness(judged[key].governing), reverse=True)
        traced = set(list(dict.fromkeys(key[:1] for key in worst_first))[: self._traced])
        for key, scopes in subjects.items():
            outcome = self._outcome(rule, part, key, scopes, judged.get(key), key[:1] in traced)
            outcome.scope.release()
            if note and key in judged and judged[key].ratios is not None:
                note(outcome, judged[key].ratios)
            yield outcome

    def notices(self) -> list[str]:
        """The pack's notices that hold for this design."""
        return self._holding(self.pack.notices)

    def on_trust(self) -> list[str]:
        """The inputs of this design that the pack had nothing to hold against."""
        return self._holding(self.pack.on_trust)

    def _holding(self, notices: Sequence[Part]) -> list[str]:
        with np.errstate(all="ignore"):
            return [
                worded(part.remedy, self.evaluator, self.root, self.system)
                for part in notices
                if part.applies and self.evaluator.value(part.applies, self.root).yes
            ]

    def _subjects(self, part: Part) -> dict[tuple[Item, ...], list[Scope]]:
        """The scopes of a part, under the items that get a result of their own."""
        found: dict[tuple[Item, ...], list[Scope]] = {}
        for subject, scopes in self._descend(self.root, (), part.collections):
            found.setdefault(subject, []).extend(scopes)
        return found

    def _descend(
        self, scope: Scope, subject: tuple[Item, ...], names: tuple[str, ...]
    ) -> Iterator[tuple[tuple[Item, ...], list[Scope]]]:
        members = self.evaluator.members(names[0], scope) if names else []
        if not members:
            yield subject, [] if names else [scope]
        for inner in members:
            collection = self.pack.vocabulary.collections[names[0]]
            own = (inner.items[collection.role],) * (collection.kind in ("groups", "entries"))
            yield from self._descend(inner, subject + own, names[1:])

    def _outcome(
        self,
        rule: Rule,
        part: Part,
        subject: tuple[Item, ...],
        scopes: list[Scope],
        judgement: Judgement | None,
        traces: bool,
    ) -> Outcome:
        collections = [self.pack.vocabulary.collections[name] for name in part.collections]
        labels = [item.label for item in subject]
        grouped = bool(labels) and collections[0].kind == "groups"
        check = Check(
            standard=self.pack.id,
            rule=rule.entry.id,
            clause=rule.entry.clause,
            title=rule.entry.title,
            part=part.entry.part,
            zone=labels[0] if grouped else None,
            subject=", ".join(labels[grouped:]),
            status=Status.NOT_APPLICABLE,
            message=part.entry.otherwise,
            group=self._group(rule, part),
        )
        if judgement is None:
            empty = next((each.empty for each in reversed(collections) if each.empty), "")
            return Outcome(check.model_copy(update={"message": empty}), self.root)
        departs = self.departures.of(part, scopes, judgement) if self.answers.may_depart else ""
        departure = self._unmet(rule, Status.INCOMPLETE, departs) | {"departure": True}
        if judgement.governing is None:
            update = self._reason(part, judgement.first) if traces and len(scopes) == 1 else {}
            update |= departure if departs else {}
            return Outcome(check.model_copy(update=update), judgement.first)
        update = self._decide(rule, part, scopes, judgement.governing, traces)
        update |= {
            "checked": judgement.checked,
            "failed": judgement.failed,
            "undecided": judgement.undecided,
        }
        if departs and Status(update["status"]).rank >= Status.ADVISORY.rank:
            update |= departure | {"utilisation": None}
        if traces and part.curve_end and update.get("left") and not judgement.undecided:
            update["curve"] = sweep(self.evaluator, part, scopes, judgement.governing, self.system)
        return Outcome(check.model_copy(update=update), judgement.governing.scope)

    def _group(self, rule: Rule, part: Part) -> Group:
        """As declared, or else by the rows that the part runs over."""
        if declared := part.entry.group or self.pack.header.group:
            return declared
        if rule.entry.topic == "stability":
            return "stability"
        groups = (self.pack.vocabulary.collections[name].group for name in part.collections)
        return next(filter(None, groups), "detailing")

    def _reason(self, part: Part, scope: Scope) -> dict[str, Any]:
        """The trace of a condition that one item alone decides."""
        if not part.applies or part.vary or ROW in scope.items:
            return {}
        tracer = Tracer(self.evaluator, scope, self.system)
        tracer.statement(part.applies, "applies", "condition")
        return {"trace": tracer.steps}

    def _decide(
        self, rule: Rule, part: Part, scopes: list[Scope], governing: Governing, traces: bool
    ) -> dict[str, Any]:
        scope, entry = governing.scope, part.entry
        tracer = Tracer(self.evaluator, scope, self.system)
        # The tracer also finds what is missing, and the row behind a failure of a whole zone.
        lost = governing.level == UNDECIDED or (governing.level == FAILED and not tracer.location)
        written = _write_out(tracer, part, rule.entry.worked) if traces or lost else {}
        point, case = tracer.location or (None, None)
        found: dict[str, Any] = {}
        if traces:
            found = written | {"trace": tracer.steps, "combined": tracer.combined}
        found |= {"point": point, "case": case, "variant": governing.variant}

        if governing.level == UNDECIDED:
            keys = tuple(dict.fromkeys(cause.key for cause in tracer.causes if cause.key))
            reasons = dict.fromkeys(cause.reason for cause in tracer.causes if cause.reason)
            parts = [f"Add {', '.join(keys)}"] if keys else []
            text = ". ".join([*(r[0].upper() + r[1:] for r in reasons), *parts])
            message = f"{text or 'The calculation has no finite answer'}."
            return found | {"status": Status.INCOMPLETE, "missing": keys, "message": message}
        if part.demand is not None:
            return found | self._sides(part, scope) | self._computed(rule, part, scopes, governing)
        # With no condition to miss, a remedy says what was found.
        finding = worded(part.remedy, self.evaluator, scope, self.system)
        said = entry.attest or entry.accept or entry.incomplete or ""
        if finding:
            said = f"{finding} {'To be attested: ' * (entry.attest is not None)}{said}"
        if entry.attest is not None and rule.entry.id in self.answers.attestations:
            signed = self.answers.attestations[rule.entry.id]
            return found | {"status": Status.ATTESTED, "message": said, "signed": signed}
        if entry.accept is not None:
            return found | {"status": Status.PASS, "message": said}
        is_open = entry.incomplete is not None or entry.needs
        return found | {
            "status": Status.INCOMPLETE if is_open else Status.NEEDS_ATTESTATION,
            "message": said,
            "missing": (entry.needs,) if entry.needs else (),
            "asks": said if entry.attest else "",
        }

    def _sides(self, part: Part, scope: Scope) -> dict[str, Any]:
        if not (node := inequality(part.demand)):
            return {}
        types = self.pack.types
        of = types[node.left] if types[node.left].dimension else types[node.right]
        left, right = (self.evaluator.value(side, scope) for side in (node.left, node.right))
        return {
            "left": value_of(left, of, self.system),
            "operator": typeset.SIGNS[node.operator],
            "right": value_of(right, of, self.system),
        }

    def _computed(
        self, rule: Rule, part: Part, scopes: list[Scope], governing: Governing
    ) -> dict[str, Any]:
        entry = part.entry
        ratio = None if entry.expect else governing.ratio
        ratio = ratio if ratio is not None and math.isfinite(ratio) else None
        if governing.level != FAILED:
            ratio = None if ratio is None else min(ratio, 1.0)
            return {"status": Status.PASS, "utilisation": ratio, "message": ""}
        message = remedy_of(self.evaluator, part, scopes, governing.scope, self.system)
        unmet = self._unmet(rule, _UNMET[entry.demand_key], message)
        missing = (entry.needs,) if entry.expect and entry.needs else ()
        return unmet | {"utilisation": ratio, "departure": entry.departure, "missing": missing}

    def _unmet(self, rule: Rule, status: Status, message: str) -> dict[str, Any]:
        waiver = self.answers.waivers.get(rule.entry.id) if self.pack.header.waivable else None
        return {"status": Status.WAIVED if waiver else status, "signed": waiver, "message": message}


def _badness(governing: Governing | None) -> tuple[int, float]:
    if governing is None:
        return -1, 0.0
    ratio = governing.ratio
    return governing.level, -1.0 if ratio is None else math.inf if math.isnan(ratio) else ratio


def _write_out(tracer: Tracer, part: Part, in_full: bool) -> dict[str, Any]:
    if part.applies:
        tracer.statement(part.applies, "applies", "condition")
    stages = tuple(filter(None, map(tracer.stage, part.stages)))
    for node in part.show:
        if not is_unknown(tracer.evaluator.value(node, tracer.scope)):
            tracer.visit(node, is_end=in_full)
    if part.demand:
        tracer.statement(part.demand, part.entry.demand_key, "check")
    is_decided = part.demand and not is_unknown(tracer.evaluator.value(part.demand, tracer.scope))
    return {"stages": stages, "actions": tuple(tracer.actions(part.actions)) if is_decided else ()}


def _without_idle_parts(outcomes: list[Outcome]) -> list[Outcome]:
    """Where one part of a rule has something to say, the parts that do not apply become notes."""
    ranked = sorted(
        outcomes, key=lambda o: (o.check.status == Status.NOT_APPLICABLE, not o.check.message)
    )
    kept: list[Outcome] = []
    by_zone: dict[str | None, list[int]] = {}
    notes: dict[int, list[str]] = {}
    for outcome in ranked:
        check = outcome.check
        near = merge(by_zone.get(None, ()), by_zone.get(check.zone, ()))
        others = kept if check.zone is None else map(kept.__getitem__, near)
        hosts = (each for each in others if _overlaps(each.check, check))
        if check.status != Status.NOT_APPLICABLE or (host := next(hosts, None)) is None:
            by_zone.setdefault(check.zone, []).append(len(kept))
            kept.append(outcome)
        elif check.message and check.message != host.check.message:
            note = f"{check.part}: {check.message}" if check.part else check.message
            notes.setdefault(id(host), []).append(note)
    live = set(map(id, kept))
    return [
        replace(o, check=o.check.model_copy(update={"notes": tuple(dict.fromkeys(notes[id(o)]))}))
        if id(o) in notes
        else o
        for o in outcomes
        if id(o) in live
    ]


def _overlaps(kept: Check, idle: Check) -> bool:
    if kept.zone is None and not kept.subject and kept.status != Status.NOT_APPLICABLE:
        return not idle.message or idle.zone is None
    same_zone = idle.zone in (kept.zone, None)
    return same_zone and (idle.subject in (kept.subject, "") or not (kept.subject and idle.message))
