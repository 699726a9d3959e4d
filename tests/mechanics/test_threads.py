"""Rows are shared between threads: each once, and an error reaches the caller."""

import multiprocessing
import threading

import numpy as np
import pytest

from shellproof.mechanics import threads
from shellproof.mechanics.threads import over_rows


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(threads, "cores", lambda: 2)


def visits(count, per_task):
    seen = np.zeros(count, int)

    def work(start, stop):
        assert stop - start <= per_task
        seen[start:stop] += 1

    over_rows(count, work, per_task)
    return seen.tolist()


@pytest.mark.parametrize("count", [0, 1, 7, 8, 1000])
def test_each_row_is_visited_once(count):
    assert visits(count, 7) == [1] * count


def test_work_may_itself_share_rows():
    found = []
    over_rows(20, lambda *_: found.append(visits(30, 7)), 1)
    assert found == [[1] * 30] * 20


@pytest.mark.parametrize("in_caller", [True, False])
def test_an_error_in_either_thread_reaches_the_caller(in_caller):
    both, caller = threading.Barrier(2, timeout=60), threading.current_thread()

    def work(start, stop):
        both.wait()
        if (threading.current_thread() is caller) == in_caller:
            raise ValueError("this row")

    with pytest.raises(ValueError, match="this row"):
        over_rows(2, work, 1)


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="no fork")
@pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::RuntimeWarning")
def test_a_forked_process_gets_threads_of_its_own():
    def meet():
        both = threading.Barrier(2, timeout=60)
        over_rows(2, lambda *_: both.wait(), 1)

    meet()
    child = multiprocessing.get_context("fork").Process(target=meet)
    child.start()
    child.join(120)
    assert child.exitcode == 0
