"""The second process only saves time: whatever happens to it, the answer is the same."""

import os
import sys
import tempfile

import pytest

from shellproof import worker


@pytest.fixture
def allowed(monkeypatch):
    monkeypatch.setattr(worker, "_is_allowed", True)
    monkeypatch.setattr(worker, "cores", lambda: 2)


@pytest.fixture
def second(allowed):
    with worker.started("builtins:print") as found:
        yield found


def is_elsewhere(second):
    return second.begin(os.getpid)() != os.getpid()


def test_a_script_starts_no_process():
    with worker.started("builtins:print") as second:
        assert not is_elsewhere(second)


def test_calls_are_made_there_whatever_they_print_and_however_long(second):
    every_byte = bytes(range(256)) * 10_000
    assert second.begin(print, "no answer")() is None
    assert second.begin(bytes, every_byte)() == every_byte and is_elsewhere(second)


def test_an_error_is_raised_here(second):
    with pytest.raises(ValueError, match="twelve"):
        second.begin(int, "twelve")()
    assert second.begin(int, "12")() == 12


def test_what_cannot_be_sent_is_done_here(second):
    assert second.begin(lambda: 3)() == 3


def test_an_answer_that_nobody_waited_for_is_not_taken_for_the_next(second):
    first = second.begin(str, 1)
    assert second.begin(str, 2)() == "2" and first() == "1"


@pytest.mark.parametrize("python", [sys.executable, "absent-python", None])
def test_a_process_that_dies_or_cannot_start_is_done_without(allowed, monkeypatch, python):
    monkeypatch.setattr(sys, "executable", python)
    with worker.started("os:no_such_function") as second:
        assert not is_elsewhere(second)


def test_its_temporary_files_go_with_it(allowed):
    with worker.started("builtins:print") as second:
        folder = second.begin(tempfile.mkdtemp)()
        assert os.path.isdir(folder)
    assert not os.path.exists(folder)


def test_nothing_is_imported_from_the_working_folder(allowed, monkeypatch, tmp_path):
    (tmp_path / "pkgutil.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    with worker.started("builtins:print") as second:
        assert is_elsewhere(second)
