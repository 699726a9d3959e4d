"""Set traces out as numbered lines. A line is printed once, and cited by number after that."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from shellproof.reports.calculation.formulas import length, shown, symbol_written, symbols_in
from shellproof.result import Check, Layout, Math, Step, WorkingTable
from shellproof.result.standard import Term

_LINE_LENGTH = 92
_UNBROKEN, _SHORT_KEY = 60, 16
_UNIT = re.compile(r"^(−?[\d.]+(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?) (?:psi|MPa|(?:lb|in|N|mm|/)\S*)$")

Symbol = tuple[str, ...] | None


def _is_only(math: Math, result: str) -> bool:
    layout = shown(math)
    return isinstance(layout, str) and layout.strip("“”").replace("−", "-") == result


def _adds_numbers(step: Step) -> bool:
    """False if the formula with its numbers in would only repeat the formula or the result."""
    if not step.substituted or not step.formula or step.substituted.layout == shown(step.formula):
        return False
    if step.result in ("yes", "no") and not re.search(r"[\d“]", step.substituted.text):
        return False
    return (
        not _is_only(step.substituted, step.result)
        and step.substituted.text.replace("−", "-") != step.result
    )


def _depth(layout: Layout) -> int:
    if isinstance(layout, str) or layout[0] == "sup":
        return 0
    return (layout[0] == "frac") + max(map(_depth, layout[1:]), default=0)


@dataclass(frozen=True)
class Line:
    """A step with its number in the report. Inputs and requirements have none."""

    step: Step
    number: int | None = None
    repeats: int | None = None
    """The line above, in the same calculation, that has its formula."""
    names: tuple[Math, ...] = ()
    """Other symbols for its result."""

    @property
    def shows_numbers(self) -> bool:
        return _adds_numbers(self.step)

    @property
    def shows_formula(self) -> bool:
        formula = self.step.formula
        return not (formula is None or self.repeats or _is_only(formula, self.step.result))

    @property
    def shows_symbol(self) -> bool:
        """False for a table, whose formula begins with its symbol."""
        symbol, formula = self.step.symbol, self.step.formula
        is_lookup = symbol and formula and formula.text.startswith(f"{symbol.text}(")
        return not (is_lookup and self.shows_formula)

    @property
    def branches(self) -> tuple[Math, ...]:
        """A repeated formula need not name its arguments again."""
        return tuple(
            b for b in self.step.branches if not (self.repeats and b.text.startswith("with "))
        )

    @property
    def has_short_branches(self) -> bool:
        """True if they are best kept on one line."""
        return sum(map(length, self.branches)) <= _UNBROKEN

    @property
    def is_long(self) -> bool:
        """True if the numbers should start a line of their own."""
        step = self.step
        parts = (*self.names, step.symbol, step.formula, step.substituted)
        width = sum(length(part) for part in parts if part) + len(step.result + self.customary)
        return self.shows_formula and width > _LINE_LENGTH

    @property
    def is_nested(self) -> bool:
        """True if it has a fraction within a fraction, which is hard to read on one line."""
        return self.step.formula is not None and _depth(shown(self.step.formula)) > 1

    @property
    def customary(self) -> str:
        """The result in customary units, where that is another number."""
        value = self.step.value
        differs = value and value.unit and value.text.split()[0] != self.step.result.split()[0]
        return value.text if value and differs else ""

    @property
    def is_truth(self) -> bool:
        return self.step.result in ("yes", "no")


@dataclass(frozen=True)
class Calculation:
    """`earlier` holds the lines of other calculations that this one uses."""

    given: tuple[Line, ...]
    earlier: tuple[Line, ...]
    lines: tuple[Line, ...]
    requirement: Line | None
    used: frozenset[Symbol]

    def results(self, table: WorkingTable) -> list[Sequence[str]]:
        """Of a solver's results, those that the calculation goes on to use."""
        return [row for row in table.rows if symbol_written(row[0]) in self.used]


def _key(step: Step) -> tuple[str, ...]:
    parts = (step.symbol, step.formula, step.substituted, *step.branches)
    # A solver's arguments are rounded, so only its working tells two of its runs apart.
    working = (repr(table.rows) for table in step.working)
    return (*(part.text if part else "" for part in parts), step.result, step.means, *working)


def _head(symbol: Math | None) -> Symbol:
    return next(symbols_in(symbol.layout), None) if symbol else None


def _used(steps: Iterable[Step]) -> set[Symbol]:
    parts = (part for step in steps for part in (step.formula, *step.branches) if part)
    return {symbol for part in parts for symbol in symbols_in(shown(part))}


def _gives(step: Step) -> set[Symbol]:
    """The symbols that a line gives values to. A solver's are in the first column of its table."""
    names = (row[0] for table in step.working[:1] for row in table.rows)
    return {_head(step.symbol), *filter(None, map(symbol_written, names))}


def _hides_arguments(step: Step) -> bool:
    """Such a line cannot be cited, since its symbol does not say which call it was."""
    return any(branch.text.startswith("with ") for branch in step.branches)


def _reading_order(given: Line) -> tuple[bool, str, int, str]:
    """Nx, Ny and Nxy come together and in that order, and each yes or no comes last."""
    text = given.step.symbol.text if given.step.symbol else ""
    return given.is_truth, text[:1], len(text), text


def _is_arithmetic(step: Step) -> bool:
    is_line = step.in_brief == "line" and step.symbol and step.substituted
    if step.formula and step.formula.text.replace("−", "-") == step.result:
        return False
    return bool(is_line and step.substituted and re.search(r"\d", step.substituted.text))


def arithmetic(check: Check) -> int:
    """How many lines the requirement rests on, beyond what was given or looked up."""
    return sum(
        _is_arithmetic(s) or bool(s.working and s.in_brief != "omitted") for s in check.trace
    )


def _forces(check: Check) -> set[Symbol]:
    return set(
        filter(None, map(symbol_written, check.combined.table.header if check.combined else ()))
    )


def uses_forces(check: Check) -> bool:
    """False if the forces only chose a branch."""
    is_rated = check.group in ("strength", "service", "stability")
    return is_rated or any(
        s.in_brief != "omitted" and _head(s.symbol) in _forces(check) for s in check.trace
    )


def _bare(layout: Layout) -> Layout:
    """Without its units, which are the same throughout a report."""
    if isinstance(layout, str):
        return _UNIT.sub(r"\1", layout)
    parts = [_bare(part) for part in layout[1:]]
    if layout[0] == "paren" and re.fullmatch(r"[\d.]+", str(parts[0])) and parts != layout[1:]:
        return parts[0]
    return [layout[0], *parts]


def _briefly(step: Step) -> Step:
    """A solver is known by its results and its tables, and not by its call."""
    numbers = step.substituted
    update: dict[str, object] = {"branches": step.because}
    if step.in_brief == "value" or (step.working and step.symbol):
        update |= {"formula": None, "substituted": None}
    elif step.in_brief == "alias":
        update["substituted"] = None
    elif numbers and isinstance(numbers.layout, list):
        update["substituted"] = Math(text=numbers.text, layout=_bare(numbers.layout))
    return step.model_copy(update=update)


class Numbering:
    """The lines of one report, in the order that they are printed.

    If `brief`, a calculation keeps to the steps that its numbers come from.
    """

    def __init__(self, *, brief: bool) -> None:
        self._brief = brief
        self._count = 0
        self._numbers: dict[tuple[str, ...], int] = {}
        self._meanings: dict[Symbol, Step] = {}
        self._printed: set[Symbol] = set()
        self._defined: set[Symbol] = set()

    def set_out(self, check: Check) -> Calculation:
        """Number the steps that are new, and keep of the others only those that these use."""
        steps = list({_key(s) + (s.where,) * (s.kind == "input"): s for s in check.trace}.values())
        if self._brief:
            steps = [s for s in steps if s.in_brief != "omitted" and s.kind != "condition"]
        found = self._in_brief(steps, check) if self._brief else self._in_full(steps)
        lines = [*found.lines, *filter(None, [found.requirement])]
        self.mention([], [check])
        self._printed |= _used(line.step for line in (*lines, *found.given))
        self._printed |= {_head(line.step.symbol) for line in (*found.given, *found.earlier)}
        self._printed |= {_head(name) for line in lines for name in line.names}
        self._printed |= {name for line in lines for name in _in_tables(line.step, self._brief)}
        self._printed |= {
            name
            for line in lines
            if line.step.symbol
            for name in symbols_in(line.step.symbol.layout)
        }
        self._printed |= {_head(stage.symbol) for stage in check.stages if not self._brief}
        self._printed |= {_head(action.demand) for action in check.actions}
        self._printed |= _forces(check)
        self._defined |= {
            _head(line.step.symbol)
            for line in found.lines
            if line.step.means and line.shows_symbol and not line.names
        }
        return found

    def _numbered(self, step: Step, shown_as: Step, formulas: dict[str, int]) -> Line:
        number = self._numbers[_key(step)] = self._count = self._count + 1
        formula = repr((step.name, step.formula and shown(step.formula)))
        first = formulas.setdefault(formula, number)
        return Line(shown_as, number, first if first < number and _adds_numbers(shown_as) else None)

    def _in_full(self, steps: Sequence[Step]) -> Calculation:
        inputs, earlier, lines, requirement = [], [], [], None
        formulas: dict[str, int] = {}
        again = self._to_repeat(steps)
        for step in steps:
            if step.kind == "check":
                requirement = Line(step)
            elif step.kind == "input":
                inputs.append(Line(step))
            elif step.kind == "condition":
                lines.append(Line(step))
            elif (key := _key(step)) in self._numbers and key not in again:
                earlier.append(Line(step, self._numbers[key]))
            else:
                lines.append(self._numbered(step, step, formulas))
        return _calculation(
            inputs,
            earlier,
            lines,
            requirement,
            _used(line.step for line in (*lines, requirement) if line),
        )

    def _in_brief(self, steps: Sequence[Step], check: Check) -> Calculation:
        """A value needs no line, and a second name for a result joins the line of that result."""
        given: list[Line] = []
        earlier, requirement = [], None
        lines: list[Line] = []
        formulas: dict[str, int] = {}
        used = _used([])
        table = check.combined.table if check.combined else None
        summed = (
            set(zip(map(symbol_written, table.header), table.rows[-1], strict=True))
            if table
            else ()
        )
        for step in steps:
            key, brief = _key(step), _briefly(step)
            is_alias = step.in_brief == "alias" and step.formula
            renamed = (
                next(symbols_in(shown(step.formula)), None) if step.formula and is_alias else None
            )
            if step.kind == "check":
                requirement = None if check.actions else Line(brief)
            elif key in self._numbers:
                earlier.append(Line(step, self._numbers[key]))
            elif renamed and (number := _rename(lines, renamed, step)):
                self._numbers[key] = number
            elif (
                step.working
                or _is_arithmetic(step)
                or any(
                    renamed in _gives(line.step) for line in lines if line.step.working and renamed
                )
            ):
                lines.append(self._numbered(step, brief, formulas))
                if step.working:  # all that a solver is given, which its line does not show
                    used |= {_head(line.step.symbol) for line in (*given, *earlier)}
            elif (_head(step.symbol), step.result) not in summed:
                given.append(_as_given(step, steps, is_cited=renamed in self._defined))
        used |= _used(line.step for line in (*lines, requirement) if line)
        used |= _used(line.step for line in given if _head(line.step.symbol) in used)
        used |= {
            _head(side) for action in check.actions for side in (action.demand, action.capacity)
        }
        return _calculation(given, earlier, lines, requirement, used)

    def _to_repeat(self, steps: Sequence[Step]) -> set[tuple[str, ...]]:
        """The earlier lines that a new one uses, and that cannot be cited."""
        again = set()
        used = _used([])
        for step in reversed(steps):
            key = _key(step)
            if key in self._numbers and _hides_arguments(step) and _gives(step) & used:
                again.add(key)
            if key in again or key not in self._numbers:
                used |= _used([step])
        return again

    def mention(self, formulas: Iterable[Math], checks: Iterable[Check]) -> None:
        """These formulas are printed too, and the traces of these checks say what they mean."""
        self._printed |= {name for formula in formulas for name in symbols_in(shown(formula))}
        for step in (
            step for check in checks for step in check.trace if step.symbol and step.means
        ):
            known = self._meanings.setdefault(_head(step.symbol), step)
            if step.source and not known.source:
                self._meanings[_head(step.symbol)] = step

    def explain(self, terms: Iterable[Term]) -> None:
        """For symbols that are in no trace."""
        for term in terms:
            step = Step(name="", kind="step", symbol=term.symbol, means=term.means)
            self._meanings.setdefault(_head(term.symbol), step)

    def notation(self) -> Iterator[Step]:
        """The symbols that no numbered line defines: Latin, then Greek, then names in words."""
        names = filter(None, (self._printed - self._defined) & self._meanings.keys())
        for name in sorted(names, key=lambda n: (n[0] == "word", [*map(str.casefold, n[1:])], n)):
            symbol = Math(text="".join(name[1:]), layout=list(name))
            yield self._meanings[name].model_copy(update={"symbol": symbol})


def _as_given(step: Step, steps: Sequence[Step], *, is_cited: bool) -> Line:
    """With its reasons, and its other name if a line has that.

    A table shows its key if that is short, or if `steps` read it for another value too.
    """
    formula = (
        step.formula if is_cited and step.formula and shown(step.formula)[0] == "var" else None
    )
    reasons = tuple(each for each in step.because if re.search("[<>≤≥]", each.text))
    keys = step.substituted if not Line(step).shows_symbol else None
    readings = {s.result for s in steps if (s.name, s.where) == (step.name, step.where)}
    symbol = keys if keys and (len(keys.text) <= _SHORT_KEY or len(readings) > 1) else step.symbol
    return Line(step.model_copy(update={"symbol": symbol, "formula": formula, "branches": reasons}))


def _rename(lines: list[Line], renamed: Symbol, alias: Step) -> int | None:
    """Give a further name to the line that has this result, and return its number."""
    for index, line in reversed(list(enumerate(lines))):
        heads = [_head(name) for name in (line.step.symbol, *line.names)]
        if (
            alias.symbol
            and renamed in heads
            and (line.step.result, line.step.where) == (alias.result, alias.where)
        ):
            step = line.step.model_copy(update={"branches": (*line.step.branches, *alias.because)})
            names = line.names if _head(alias.symbol) in heads else (alias.symbol, *line.names)
            lines[index] = replace(line, step=step, names=names)
            return line.number
    return None


def _in_tables(step: Step, brief: bool) -> Iterator[Symbol]:
    """The symbols in the headings of a solver's tables, and those of its results."""
    for table in step.working:
        words = (word for cell in table.header for word in re.split(r"[ ,·−()]", cell))
        yield from map(symbol_written, words)
        if not brief:
            yield from (symbol_written(row[0]) for row in table.rows)


def _calculation(
    given: Sequence[Line],
    earlier: Sequence[Line],
    lines: Sequence[Line],
    requirement: Line | None,
    used: set[Symbol],
) -> Calculation:
    valued = {
        (line.step.symbol.text, line.step.result, line.step.where): line
        for line in given
        if line.step.symbol and line.step.result and _head(line.step.symbol) in used
    }
    return Calculation(
        given=tuple(sorted(valued.values(), key=_reading_order)),
        earlier=tuple({line.number: line for line in earlier if _gives(line.step) & used}.values()),
        lines=tuple(lines),
        requirement=requirement,
        used=frozenset(used),
    )
