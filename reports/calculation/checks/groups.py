"""Group the checks as engineers think of them, and choose which to work at each depth."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from shellproof.reports.calculation.chapters import Depth, borrowed, entries, is_unmet
from shellproof.reports.calculation.checks.lines import (
    Calculation,
    Numbering,
    arithmetic,
    uses_forces,
)
from shellproof.reports.calculation.checks.tables import (
    Schedule,
    is_of_member,
    outcome_of,
    place_of,
    schedule,
)
from shellproof.reports.figures.locator import Locator
from shellproof.result import Check, Result, RuleInfo, Status, Step
from shellproof.result.grouping import grouped

TITLES = {
    "strength": "Strength",
    "service": "Service",
    "stability": "Stability",
    "detailing": "Detailing and materials",
    "loads": "Loads from the site, step by step",
    "input": "The analysis and the input",
    None: "Checks",  # a stored result may have no groups
}
WORKED_FROM = {"strength": 0.15, "service": 0.15, "stability": 0.15}
"""At standard depth, the worst part of a rule is worked from this utilisation."""
OTHERS_FROM = 0.6
_TRIVIAL = 3
"""A detail that is met in so few lines has only its row."""
CLOSE = 0.9
"""From this one, so is any other part."""


@dataclass(frozen=True)
class Worked:
    """One check with its calculation. Any forces that it uses are added up in `forces_in`."""

    check: Check
    number: str
    note: str
    calculation: Calculation
    forces_in: str
    locator: Markup


@dataclass(frozen=True)
class Group:
    """One chapter."""

    name: str | None
    title: str
    number: int
    schedule: Schedule
    worked: Sequence[Worked]


@dataclass(frozen=True)
class Checks:
    """`sections` holds the best place to look for each rule, by its key."""

    groups: Sequence[Group]
    notation: Sequence[Step]
    sections: dict[str, str]
    numbers: dict[Hashable, str]
    limits = (min(WORKED_FROM.values()), OTHERS_FROM, CLOSE)

    @property
    def takes_psi(self) -> bool:
        """True if a line takes the root of a stress in psi."""
        worked = (each for group in self.groups for each in group.worked)
        formulas = (line.step.formula for each in worked for line in each.calculation.lines)
        return any("[psi]" in each.text for each in formulas if each)

    def worked_in(self, checks: Sequence[Check]) -> list[str]:
        """The calculations of these checks, or of ones that come out the same."""
        found = (self.numbers.get(id(c)) or self.numbers.get(_likeness(c)) for c in checks)
        return list(dict.fromkeys(filter(None, found)))


def _likeness(check: Check) -> Hashable:
    steps = (step for step in check.trace if step.kind == "check" or step.working)
    formulas = tuple(step.formula.text for step in steps if step.formula)
    return place_of(check), outcome_of(check), formulas or id(check)


def _is_computed(check: Check) -> bool:
    """Inputs that agree with the evidence are worked only at full depth."""
    demands = {step.name for step in check.trace if step.kind == "check"}
    if "expect" in demands or check.status == Status.INCOMPLETE:
        return bool(demands) and is_unmet(check)
    return bool(demands)


def _to_work(info: RuleInfo, checks: Sequence[Check], is_worst: bool) -> list[Check]:
    """At standard depth. `is_worst` if no rule of the chapter has a higher utilisation."""
    if info.worked:
        return [c for c in checks if c.status == Status.PASS or _is_computed(c)]
    computed = list(filter(_is_computed, checks))
    parts = [entry.worst for entry in entries(computed, lambda check: check.part)]
    fewest = 1 if checks[0].group in WORKED_FROM else _TRIVIAL + 1
    parts = sorted((c for c in parts if arithmetic(c) >= fewest), key=lambda check: check.severity)
    least = 0 if is_worst else WORKED_FROM.get(checks[0].group or "", OTHERS_FROM)
    chosen = [check for check in parts[:1] if (check.utilisation or 0) >= max(least, 1e-9)]
    chosen += [check for check in parts if (check.utilisation or 0) >= CLOSE]
    failed = [
        c
        for c in computed
        if is_unmet(c) and (c.status != Status.ADVISORY or arithmetic(c) > _TRIVIAL)
    ]
    return [c for c in computed if any(c is each for each in (*failed, *chosen))]


def _chosen(
    result: Result, checks: Sequence[Check], depth: Depth
) -> Iterator[tuple[RuleInfo, Check]]:
    highest = max(checks, key=lambda check: check.utilisation or 0)
    for own in grouped(checks, lambda check: check.key).values() if depth != "summary" else ():
        info = result.standard(own[0].standard).rule(own[0].rule)
        if depth == "full":
            yield from ((info, c) for c in own if any(step.formula for step in c.trace))
        else:
            is_worst = highest.key == own[0].key and highest.group in WORKED_FROM
            yield from ((info, check) for check in _to_work(info, own, is_worst))


def arrange(result: Result, depth: Depth, first: int) -> Checks:
    """The chapters of checks, of which the first has the number `first`."""
    by_group = grouped(result.checks, lambda check: check.group)
    numbering = Numbering(brief=depth != "full" and None not in by_group)
    locator = Locator(result)
    zones = [zone.name for zone in result.basis.zones]
    applied = {check.key for check in result.checks if check.status != Status.NOT_APPLICABLE}
    groups = []
    sections: dict[str, str] = {}
    numbers: dict[Hashable, str] = {}
    added_up: dict[Hashable, str] = {}
    for number, name in enumerate((name for name in TITLES if name in by_group), first):
        checks = by_group[name]
        worked: list[Worked] = []
        chosen = _chosen(result, checks, depth)
        for info, check in sorted(chosen, key=lambda each: is_of_member(each[1])):
            if depth != "full" and _likeness(check) in numbers:
                continue
            label = numbers[id(check)] = f"{number}.{len(worked) + 1}"
            numbers.setdefault(_likeness(check), label)
            forces_in = ""
            if check.combined and (depth == "full" or uses_forces(check)):
                forces_in = added_up.setdefault((place_of(check), check.combined), label)
            note = "" if worked and worked[-1].check.key == check.key else info.note
            drawn = locator.draw(check) if forces_in == label else Markup()
            worked.append(Worked(check, label, note, numbering.set_out(check), forces_in, drawn))
        listed = schedule(checks, zones, applied, depth)
        for row in (row for table in listed.tables for row in table.rows):
            numbering.mention(row.requirement, row.checks)
        groups.append(Group(name, TITLES[name], number, listed, worked))
    numbering.mention((each.formula for each in borrowed(result) if each.formula), result.checks)
    numbering.explain(term for each in borrowed(result) for term in each.terms)
    found = Checks(
        groups, list(numbering.notation()) if depth != "summary" else [], sections, numbers
    )
    chapter = {group.name: str(group.number) for group in groups}
    for check in sorted(result.checks, key=lambda each: each.severity):
        if check.key not in sections:
            sections[check.key] = next(iter(found.worked_in([check])), chapter[check.group])
    return found
