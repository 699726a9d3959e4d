"""Set traces out as numbered lines. A line is printed once, and referred to by number after that."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from shellproof.reports.formulas import symbols_in
from shellproof.result import Math, Step

_STATEMENTS = ("check", "condition")


@dataclass(frozen=True)
class Line:
    """A step with its number in the report. Inputs and requirements have none."""

    step: Step
    number: int | None = None

    @property
    def shows_numbers(self) -> bool:
        """False if the formula with its numbers in would only repeat the formula or the result."""
        step = self.step
        if not step.substituted or not step.formula:
            return False
        text = step.substituted.text.strip("“”").replace("−", "-")
        return text not in (step.result, step.formula.text.strip("“”").replace("−", "-"))

    @property
    def shows_formula(self) -> bool:
        formula = self.step.formula
        return formula is not None and formula.text.strip("“”") != self.step.result

    @property
    def customary(self) -> str:
        """The result in customary units, where they differ from those of the working."""
        value = self.step.value
        return value.text if value and value.text != self.step.result else ""

    @property
    def is_truth(self) -> bool:
        return self.step.result in ("yes", "no")


@dataclass(frozen=True)
class Calculation:
    """`earlier` holds the lines of other calculations that this one uses."""

    given: tuple[Line, ...]
    earlier: tuple[Line, ...]
    lines: tuple[Line, ...]


def _key(step: Step) -> tuple[str, ...]:
    parts = (step.symbol, step.formula, step.substituted, *step.branches)
    # A solver's arguments are rounded, so only its working tells two of its runs apart.
    working = (repr(table.rows) for table in step.working)
    return (*(part.text if part else "" for part in parts), step.result, step.means, *working)


def _head(symbol: Math | None) -> tuple[str, ...] | None:
    return next(symbols_in(symbol.layout), None) if symbol else None


def _used(steps: Iterable[Step]) -> set[tuple[str, ...] | None]:
    parts = (part for step in steps for part in (step.formula, *step.branches) if part)
    return {symbol for part in parts for symbol in symbols_in(part.layout)}


class Numbering:
    """The lines of one report, in the order that they are printed."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, ...], int] = {}
        self._notation: dict[tuple[str, str], Step] = {}

    def set_out(self, trace: Iterable[Step]) -> Calculation:
        """Number the steps that are new, and keep of the others only those that these use."""
        inputs, earlier, lines = [], [], []
        for step in {(*_key(step), step.where): step for step in trace}.values():
            if step.kind in _STATEMENTS:
                lines.append(Line(step))
            elif step.kind == "input":
                inputs.append(step)
            elif (key := _key(step)) in self._numbers:
                earlier.append(Line(step, self._numbers[key]))
            else:
                self._numbers[key] = len(self._numbers) + 1
                lines.append(Line(step, self._numbers[key]))
        used = _used(line.step for line in lines)
        inputs = [step for step in inputs if _head(step.symbol) in used]
        for step in inputs:
            assert step.symbol
            self._notation.setdefault((step.symbol.text, step.means), step)
        own = {line.number for line in lines}
        return Calculation(
            given=tuple(Line(step) for step in inputs if step.result),
            earlier=tuple(
                line
                for line in earlier
                if _head(line.step.symbol) in used and line.number not in own
            ),
            lines=tuple(lines),
        )

    def notation(self) -> Iterator[Step]:
        """The symbols that no numbered line defines: Latin, then Greek, then names in words."""

        def order(key: tuple[str, str]) -> tuple[bool, str, tuple[str, str]]:
            head = _head(self._notation[key].symbol)
            return head is not None and head[0] == "word", key[0].casefold(), key

        return (self._notation[key] for key in sorted(self._notation, key=order))
