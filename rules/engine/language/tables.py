"""Table look-ups. The first row whose keys all match gives the answer."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from shellproof.errors import ShellproofError
from shellproof.rules.engine.language.values import (
    TRUE,
    Truth,
    choose,
    compare,
    everywhere,
    from_host,
    read_value,
)
from shellproof.rules.engine.language.vocabulary import Type, type_named
from shellproof.standards_data import Table

_Test = tuple[str, Any] | None


@dataclass(frozen=True, eq=False)
class Lookup:
    """A table with its cells read.

    A key cell is `any`, a value, or a comparison such as `<= 16 mm`. The last cell is a value, or
    the name of a key whose value is the answer.
    """

    table: Table
    parameters: dict[str, Type]
    result: Type
    rows: tuple[tuple[tuple[_Test, ...], float | str], ...]

    @classmethod
    def of(cls, table: Table) -> "Lookup":
        parameters = {name: type_named(kind) for name, kind in table.keys.items()}
        result = type_named(table.gives)
        rows = []
        for row in table.rows:
            if len(row) != len(parameters) + 1:
                raise ShellproofError.of(
                    f"the row {list(row)} has {len(row)} cells",
                    f"Give {len(parameters)} keys and then the value.",
                )
            tests = tuple(map(_test, row, parameters.values()))
            names_key = parameters.get(row[-1]) == result
            rows.append((tests, row[-1] if names_key else read_value(row[-1], result)))
        return cls(table, parameters, result, tuple(rows))

    def __call__(self, keys: Sequence[Any]) -> Any:
        by_name = dict(zip(self.parameters, keys, strict=True))
        answer: Any = np.float64("nan")
        earlier: list[tuple[Truth, Any]] = []
        for tests, cell in self.rows:
            matches = _matches(tests, keys)
            value = by_name[cell] if isinstance(cell, str) else np.float64(cell)
            if everywhere(matches.yes):
                answer = value
                break
            if not everywhere(matches.no):
                earlier.append((matches, value))
        for matches, value in reversed(earlier):
            answer = choose(matches, value, answer)
        return answer


def _matches(tests: Sequence[_Test], keys: Sequence[Any]) -> Truth:
    matches = TRUE
    for test, key in zip(tests, keys, strict=True):
        if test and isinstance(key, Truth):
            matches &= key if test[1].yes else ~key
        elif test:
            matches &= compare(key, *test)
        if everywhere(matches.no):
            break
    return matches


def _test(cell: str, of: Type) -> _Test:
    if cell == "any":
        return None
    operator = re.match("[<>]=?", cell) if of.sort == "number" else None
    text = cell[operator.end() :] if operator else cell
    return operator[0] if operator else "==", from_host(read_value(text.strip(), of), of)
