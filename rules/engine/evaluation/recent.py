"""The last answers of the built-in functions that are slow on columns."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from shellproof.rules.engine.language.values import BUILTINS

SLOW = frozenset({"sin", "cos", "angle_between"})
_KEPT = 4
_GLANCE = 64


class Recent:
    """A formula takes these of the same angles many times over, as for each bar group of a mesh.

    To compare two columns takes a twentieth of the time of a cosine.
    """

    def __init__(self) -> None:
        self._calls: list[tuple[str, Sequence[Any], Any]] = []

    def call(self, name: str, arguments: Sequence[Any]) -> Any:
        """Neither the arguments nor the answer may be written over afterwards."""
        for position, (called, earlier, answer) in enumerate(self._calls):
            if called == name and all(map(_is_same, arguments, earlier)):
                self._calls.insert(0, self._calls.pop(position))
                return answer
        del self._calls[_KEPT - 1 :]
        answer = BUILTINS[name].call(*arguments)
        self._calls.insert(0, (name, arguments, answer))
        return answer


def _is_same(one: Any, other: Any) -> bool:
    """Bit for bit, so that an unknown angle is the same as itself."""
    if one is other or one.shape != other.shape:
        return one is other
    one, other = (np.ravel(each).view(np.int64) for each in (one, other))
    return np.array_equal(one[:_GLANCE], other[:_GLANCE]) and np.array_equal(one, other)
