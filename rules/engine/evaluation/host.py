"""Call a function of the host, with its columns laid flat."""

from functools import reduce
from typing import Any

import numpy as np

from shellproof.rules.engine.language.values import (
    everywhere,
    from_host,
    is_column,
    is_unknown,
    unknown_value,
)
from shellproof.rules.engine.language.vocabulary import Function


def call_host(function: Function, arguments: list[Any]) -> Any:
    """A row with an unknown argument has an unknown answer, whatever the function makes of it."""
    unknown = [is_unknown(argument) for argument in arguments]
    if any(map(everywhere, unknown)):
        return unknown_value(function.result)
    named = dict(zip(function.parameters, arguments, strict=True))
    if not function.per_row:
        answer = function.call(**named)
        return None if answer is None else from_host(answer, function.result)
    shape = np.broadcast(*(named[name] for name in function.per_row)).shape
    columns = {name: _flat(named[name], shape) for name in function.per_row}
    gaps = [_flat(mask, shape) for mask in unknown if mask.ndim and mask.any()]
    absent = reduce(np.logical_or, gaps) if gaps else None
    source = None
    if shape and (is_new := _changes(list(columns.values()))) is not None:
        columns = {name: each[is_new] for name, each in columns.items()}
        source = np.cumsum(is_new) - 1
    answer = function.call(**(named | columns))

    def shaped(column: Any) -> Any:
        column = column if source is None or not np.ndim(column) else column[source]
        if absent is not None:
            column = np.where(absent, np.nan, column)
        column = column if is_column(column) else np.full(shape, column)
        return np.asarray(column, np.float64).reshape(shape)[()]

    if function.result.record:
        return {name: shaped(answer[name]) for name in function.result.record.fields}
    return shaped(answer)


def _flat(value: Any, shape: tuple[int, ...]) -> Any:
    return (value if np.shape(value) == shape else np.full(shape, value)).ravel()


def _changes(columns: list[Any]) -> Any:
    """Which rows differ from the one before, or None if too many do for that to be of use.

    The corners of a combination repeat the few resultants that a function reads.
    """
    is_new = np.zeros(len(columns[0]), dtype=bool)
    is_new[0] = True
    for each in columns:
        is_new[1:] |= each[1:] != each[:-1]
        if 4 * np.count_nonzero(is_new) >= 3 * len(is_new):
            return None
    return is_new
