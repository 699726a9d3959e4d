"""A second process, which loads slow libraries while this one checks, and then uses them.

It only saves time. Whatever goes wrong with it, the work is done in this process.
"""

import os
import pickle
import pkgutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any, TypeVar

from shellproof import garbage
from shellproof.processor import cores

T = TypeVar("T")

_is_allowed = False


def allow() -> None:
    """Only a command starts a process. A user's script never does."""
    global _is_allowed
    _is_allowed = True


class Worker:
    """Makes one call at a time. With no process, it makes them here."""

    def __init__(self, process: "subprocess.Popen[bytes] | None" = None) -> None:
        self._process, self._is_busy = process, False

    def begin(self, function: Callable[..., T], *arguments: Any) -> Callable[[], T]:
        """Gives what waits for the answer. The call may be made twice, so it changes nothing."""
        if self._is_busy:  # the earlier answer must not be taken for this one
            self.stop()
        process = self._process
        if process and process.stdin:
            self._is_busy = True
            try:
                process.stdin.write(pickle.dumps((function, arguments)))
                process.stdin.flush()
            except Exception:
                self.stop()

        def answer() -> T:
            nonlocal process
            if process and process.stdout:
                with suppress(Exception):
                    found = pickle.load(process.stdout)
                    process, self._is_busy = None, False
                    return found
                self.stop()
            return function(*arguments)

        return answer

    def stop(self) -> None:
        process, self._process, self._is_busy = self._process, None, False
        if process:
            with suppress(OSError), process:  # which closes its pipes, and waits
                process.kill()


HERE = Worker()


@contextmanager
def started(first: str) -> Iterator[Worker]:
    """`first` names what it calls at once, as `module:function`."""
    worker = HERE
    with ExitStack() as stack:
        if _is_allowed and cores() > 1:
            with suppress(OSError):
                # It may be stopped at any time, so we clear up after it.
                scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
                worker = Worker(_process(first, stack.enter_context(scratch)))
                stack.callback(worker.stop)
        yield worker


def _process(first: str, scratch: str) -> "subprocess.Popen[bytes]":
    """Not by multiprocessing, which would import from the working folder: maybe a stranger's."""
    return subprocess.Popen(
        [sys.executable or "", "-P", "-m", __name__, first],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "TMPDIR": scratch},
    )


def _serve(first: str) -> None:
    """Until any error, as when the other end is closed."""
    garbage.tune_for_a_command()
    with os.fdopen(os.dup(1), "wb") as answers:
        os.dup2(2, 1)  # what a library prints is no answer
        pkgutil.resolve_name(first)()
        while True:
            function, arguments = pickle.load(sys.stdin.buffer)
            answers.write(pickle.dumps(function(*arguments)))
            answers.flush()


if __name__ == "__main__":
    _serve(sys.argv[1])
