"""Spread a per-row kernel over the processor's cores."""

import os
from collections import deque
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache, wraps
from itertools import pairwise
from typing import Any, ParamSpec, TypeVar

from shellproof.processor import cores

_ROWS_PER_TASK = 4096

P = ParamSpec("P")
T = TypeVar("T")


def over_rows(count: int, work: Callable[[int, int], None], per_task: int = _ROWS_PER_TASK) -> None:
    """Call `work(start, stop)` on slices that cover `range(count)`.

    The kernel inside `work` must be compiled with `nogil=True`. Plain threads compile faster than
    numba's `parallel=True`, survive a fork, and let Ctrl-C through between slices.
    """
    tasks = -(-count // per_task)
    waiting = deque(pairwise(count * task // max(tasks, 1) for task in range(max(tasks, 1) + 1)))

    def drain() -> None:
        try:
            while bounds := _next(waiting):
                work(*bounds)
        finally:
            waiting.clear()  # after an error or Ctrl-C, the other threads stop too

    helpers = [_pool().submit(drain) for _ in range(min(cores(), tasks) - 1)]
    try:
        drain()
    finally:
        for helper in helpers:
            if not helper.cancel():
                helper.result()


def _next(waiting: deque[tuple[int, int]]) -> tuple[int, int] | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None


@cache
def _pool() -> ThreadPoolExecutor:
    """Kept, since starting a thread can take longer than its task."""
    return ThreadPoolExecutor(os.cpu_count(), "shellproof")


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_pool.cache_clear)


def over_records(work: Callable[..., None], *records: Any) -> None:
    """The same, for a `work` that takes the same rows of each of these named tuples of arrays."""

    def sliced(start: int, stop: int) -> None:
        work(*(each._make(array[start:stop] for array in each) for each in records))

    over_rows(len(records[0][0]), sliced)


def on_one_thread(function: Callable[P, T]) -> Callable[P, T]:
    """For many small factorisations. On a busy machine, BLAS's threads slow them tenfold."""

    @wraps(function)
    def limited(*arguments: P.args, **keywords: P.kwargs) -> T:
        with _libraries().limit(limits=1, user_api="blas"):
            return function(*arguments, **keywords)

    return limited


@cache
def _libraries() -> Any:
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()
