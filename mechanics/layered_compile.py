"""How the kernels of the layered models are compiled and cached."""

import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from numba import njit

Function = TypeVar("Function", bound=Callable[..., Any])

_SOURCES = ("layered_*.py", "medwadowski_*.py", "status.py")
_FINGERPRINT = zlib.crc32(
    b"".join(p.read_bytes() for name in _SOURCES for p in sorted(Path(__file__).parent.glob(name)))
)


def kernel(function: Function) -> Function:
    """Compile `function` on its first call, and keep the result on disk.

    numba checks a cached kernel against its own file only, so after an upgrade it could run an
    old copy of a kernel that it calls. It files the cache by name: a fingerprint there stops that.
    """
    function.__qualname__ += f"_{_FINGERPRINT:08x}"
    # Reordered sums let a loop use vector instructions. NaN and infinity keep their meaning.
    flags = {"contract", "reassoc"}
    return njit(cache=True, nogil=True, error_model="numpy", fastmath=flags)(function)
