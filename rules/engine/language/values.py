"""Run-time values in three-valued logic, and the built-in functions on them.

An unknown number is NaN, and unknown text, lists and records are None. A truth is neither yes nor
no where it is unknown, so missing input can never turn into a pass.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from shellproof.errors import ShellproofError, suggest
from shellproof.rules.engine.language.syntax import Binary, Node
from shellproof.rules.engine.language.vocabulary import Type
from shellproof.units import NUMBER, read_quantity

# Values this close are equal, so one exactly at a limit stays there through unit conversion.
TOLERANCE = 1e-9
TIE = 1e-7

Index = tuple[int, int]


@dataclass(slots=True)
class Truth:
    """Boolean scalars or arrays: where it is known to hold, and where it is known not to.

    None is ever changed. It is not frozen only because that would double the cost of making one.
    """

    yes: Any
    no: Any

    @classmethod
    def of(cls, holds: Any) -> "Truth":
        if type(holds) in (bool, np.bool_):
            return TRUE if holds else FALSE
        yes = np.asarray(holds, dtype=bool)[()]
        return cls(yes, ~yes)

    def __and__(self, other: "Truth") -> "Truth":
        return Truth(self.yes & other.yes, self.no | other.no)

    def __or__(self, other: "Truth") -> "Truth":
        return Truth(self.yes | other.yes, self.no & other.no)

    def __invert__(self) -> "Truth":
        return Truth(self.no, self.yes)


TRUE, FALSE = Truth(np.True_, np.False_), Truth(np.False_, np.True_)
UNDECIDED = Truth(np.False_, np.False_)


def everywhere(mask: Any) -> bool:
    """`mask.all()`, which takes a single truth fifty times as long."""
    return bool(mask.all() if mask.ndim else mask)


def unknown_value(of: Type) -> Any:
    return {"number": np.float64("nan"), "truth": UNDECIDED}.get(of.sort)


def from_host(value: Any, of: Type) -> Any:
    """Wrap a plain Python or numpy value."""
    if of.sort == "truth":
        return Truth.of(value)
    if of.sort == "number":
        is_single = isinstance(value, float)
        return np.float64(value) if is_single else np.asarray(value, dtype=np.float64)[()]
    return tuple(value) if of.sort == "list" else value


def is_column(value: Any) -> bool:
    return isinstance(value, np.ndarray) and value.ndim > 0


def is_unknown(value: Any) -> Any:
    if isinstance(value, Truth):
        return ~(value.yes | value.no)
    if isinstance(value, float):
        return np.True_ if math.isnan(value) else np.False_
    if isinstance(value, np.ndarray):
        return np.isnan(value)
    return np.bool_(value is None)


def pick(value: Any, at: Index | None) -> Any:
    """One row of a value that may vary over points, cases, both or neither."""
    if at is None or isinstance(value, float):
        return value
    if isinstance(value, Truth):
        return Truth(pick(value.yes, at), pick(value.no, at))
    if isinstance(value, dict):
        return {name: pick(each, at) for name, each in value.items()}
    if isinstance(value, np.ndarray) and value.ndim == 2:
        return value[min(at[0], value.shape[0] - 1), min(at[1], value.shape[1] - 1)]
    return value


def first_largest(scores: Any) -> int:
    """The flat index of the largest score. Of those equal but for solver noise, the first."""
    best = scores.max()
    return int(np.argmax(scores >= (best - TIE * abs(best) if np.isfinite(best) else best)))


def compare(left: Any, operator: str, right: Any) -> Truth:
    if left is None or right is None:
        return UNDECIDED
    if isinstance(left, str):
        return Truth.of((left == right) == (operator == "=="))
    if operator in (">=", "<"):
        left, right = right, left
    fixed = [abs(side) for side in (left, right) if not is_column(side) and math.isfinite(side)]
    if fixed and operator not in ("==", "!="):
        # The slack joins the single number, so that a column is only compared.
        slack = TOLERANCE * min(fixed)
        low, high = (left - slack, right) if is_column(right) else (left, right + slack)
        within = Truth(low <= high, low > high)
    elif operator not in ("==", "!=") and not np.any(over := np.greater(left, right)):
        within = Truth(np.less_equal(left, right), over)  # no row needs the slack
    else:
        slack = min(fixed) if fixed else np.minimum(np.abs(left), np.abs(right))
        slack *= TOLERANCE
        excess = np.abs(left - right) if operator in ("==", "!=") else left - right
        if not (fixed or np.isfinite(slack).all()):
            # Two infinities: their difference is NaN, or else the slack would swallow it.
            slack = np.where(np.isinf(slack), 0.0, slack)
            excess = np.where(left == right, 0.0, excess)
        within = Truth(excess <= slack, excess > slack)
    return within if operator in ("<=", ">=", "==") else ~within


def choose(condition: Truth, then: Any, otherwise: Any) -> Any:
    if isinstance(then, Truth):
        return Truth(
            (condition.yes & then.yes) | (condition.no & otherwise.yes),
            (condition.yes & then.no) | (condition.no & otherwise.no),
        )
    if not everywhere(condition.yes | condition.no):
        otherwise = np.where(condition.no, otherwise, np.nan)
    return np.where(condition.yes, then, otherwise)[()]


def _snapped(value: Any) -> Any:
    # cos(90°) must be 0, or a bar would lend a trace of strength at right angles to itself.
    if not is_column(value):
        return np.float64(0) if abs(value) < 1e-12 else value
    value[np.abs(value) < 1e-12] = 0.0
    return value


def _power(base: Any, exponent: Any, out: Any = None) -> Any:
    if not is_column(exponent) and abs(exponent) > 0:
        return np.square(base, out=out) if exponent == 2 else np.power(base, exponent, out=out)
    # IEEE gives NaN^0 = 1^NaN = 1, which would hide a missing input.
    return base**exponent + 0 * np.sign(base) * np.sign(exponent)


ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    # Adding 0 turns -0 into 0, so that dividing by it cannot flip the sign of an infinity.
    "/": lambda above, below, out: np.divide(above, below + 0.0, out=out),
    "^": _power,
}


SINGLE_ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": lambda left, right: left + right,
    "-": lambda left, right: left - right,
    "*": lambda left, right: left * right,
    "/": lambda above, below: above / (below + 0.0),
    "^": lambda base, exponent: base * base if exponent == 2 else _power(base, exponent),
}
"""The same for two of numpy's single numbers, at a fifth of the cost."""


def spare(node: Node, value: Any, other: Any) -> Any:
    """The value, if it is a column that may be written over to hold a result with `other`.

    Only arithmetic is sure to give a column that nothing else holds. Allocating a large one takes
    longer than filling it.
    """
    is_own = isinstance(node, Binary) and is_column(value)
    return value if is_own and np.shape(other) in ((), value.shape) else None


@dataclass(frozen=True)
class Builtin:
    """`takes` is a kind for each argument; None means any, but all the same. Likewise `gives`."""

    call: Callable[..., Any]
    count: int | None
    takes: str | None = None
    gives: str | None = None


BUILTINS = {
    "min": Builtin(lambda *values: reduce(np.minimum, values), None),
    "max": Builtin(lambda *values: reduce(np.maximum, values), None),
    "join": Builtin(lambda a, b: None if a is None or b is None else a + b, 2),
    "abs": Builtin(np.abs, 1),
    "sqrt": Builtin(np.sqrt, 1),
    "sin": Builtin(lambda angle: _snapped(np.sin(angle)), 1, "angle", "number"),
    "cos": Builtin(lambda angle: _snapped(np.cos(angle)), 1, "angle", "number"),
    "atan2": Builtin(np.arctan2, 2, None, "angle"),
    "log10": Builtin(np.log10, 1, "number", "number"),
    "exp": Builtin(np.exp, 1, "number", "number"),
    "angle_between": Builtin(
        lambda a, b: _snapped(np.abs((a - b + np.pi / 2) % np.pi - np.pi / 2)), 2, "angle", "angle"
    ),
}
SPECIAL_FORMS = ("given", "attested", "overridden", "unknown")
REDUCTIONS = ("largest", "smallest", "sum", "any", "all", "each")


def read_value(text: str, of: Type) -> Any:
    """Read a value of a known type from YAML text."""
    if of.sort == "truth":
        if text not in ("true", "false"):
            raise ShellproofError.of(f"`{text}` is not a truth", "Write true or false.")
        return text == "true"
    if of.sort == "text":
        if of.choices and text not in of.choices:
            raise ShellproofError.of(f"`{text}` is not allowed here", suggest(text, of.choices))
        return text
    if of.sort == "record":
        raise ShellproofError.of(f"{of} cannot be typed in", "Give the values it is made from.")
    return read_quantity(text, of.dimension or NUMBER)
