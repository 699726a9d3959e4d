"""What follows from the program's own files and libraries alone, kept in the user's cache folder.

Nothing of a design, a submission or a firm's pack is ever kept here.
"""

import hashlib
import io
import os
import pickle
import sys
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar

from platformdirs import user_cache_path

T = TypeVar("T")

SETTING = "SHELLPROOF_CACHE_DIR"

_PACKAGES = ("", ".mechanics", ".reports", ".rules", ".standards_data")
_SOURCES = (".py", ".yaml", ".yml", ".html", ".svg")
_LIBRARIES = ("jinja2", "lark", "numpy", "pint", "pydantic", "pydantic_core", "yaml")
_SUFFIX = ".shellproof-cache"
_MOST_FILES = 24
_SEAL = hashlib.sha256().digest_size


def kept(name: str, make: Callable[[], T], shared: Sequence[object] = ()) -> T:
    """What `make` gives, from the cache if this very program has put it there.

    The `shared` objects are referred to by their position, and not copied.
    """
    folder = _folder()
    if folder is None or not _PROGRAM:
        return make()
    path = folder / f"{name}-{_PROGRAM.hex()[:16]}{_SUFFIX}"
    with suppress(Exception):  # whatever is wrong with an entry, it can be made again
        return _read(path, shared)
    made = make()
    if _program() == _PROGRAM:  # else it was edited while it ran
        with suppress(OSError):
            _write(path, _pickled(made, shared))
    return made


def _sources() -> Iterator[str]:
    specs = (find_spec(f"shellproof{name}") for name in _PACKAGES)
    for root in (Path(spec.origin).parent for spec in specs if spec and spec.origin):
        for folder, inner, names in os.walk(root, followlinks=True):
            inner[:] = set(inner) - {"__pycache__"}
            own = (name for name in names if name.lower().endswith(_SOURCES))
            yield from (os.path.join(folder, name) for name in own)


def _program() -> bytes:
    """A hash of our source and data, and of the libraries' versions. Empty if they are hidden."""
    digest = hashlib.sha256(sys.version.encode())
    try:
        sources = sorted(set(_sources()))
        for path in sources:
            with open(path, "rb") as file:
                digest.update(os.fsencode(path) + hashlib.sha256(file.read()).digest())
        # Asking a library for its version takes longer than the cache saves.
        for spec in map(find_spec, _LIBRARIES):
            stat = os.stat(spec.origin if spec and spec.origin else "")
            digest.update(f"{stat.st_ino} {stat.st_ctime_ns} {stat.st_mtime_ns};".encode())
    except OSError:
        return b""
    return digest.digest() if __file__ in sources else b""


_PROGRAM = _program()


def _folder() -> Path | None:
    """A relative one would lie wherever the program is run, which may be a stranger's folder."""
    try:
        folder = Path(os.environ.get(SETTING) or user_cache_path("shellproof", appauthor=False))
    except (OSError, RuntimeError):  # the user has no home
        return None
    return folder if folder.is_absolute() else None


def _refuse_others(stat: os.stat_result) -> None:
    """Loading an entry can run code, so nobody else may have been able to write it."""
    if hasattr(os, "getuid") and (stat.st_uid != os.getuid() or stat.st_mode & 0o022):
        raise PermissionError("the cache is not the user's own")


def _seal(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(_PROGRAM + path.name.encode() + content).digest()


def _read(path: Path, shared: Sequence[object]) -> Any:
    _refuse_others(path.parent.stat())
    with path.open("rb") as file:
        _refuse_others(os.fstat(file.fileno()))
        seal, content = file.read(_SEAL), file.read()
    if seal != _seal(path, content):
        raise ValueError("the entry is damaged")

    class Reader(pickle.Unpickler):
        def persistent_load(self, position: int) -> object:
            return shared[position]

    return Reader(io.BytesIO(content)).load()


def _pickled(value: object, shared: Sequence[object]) -> bytes:
    positions = {id(each): position for position, each in enumerate(shared)}

    class Writer(pickle.Pickler):
        def persistent_id(self, each: object) -> int | None:
            return positions.get(id(each))

    file = io.BytesIO()
    Writer(file, pickle.HIGHEST_PROTOCOL).dump(value)
    return file.getvalue()


def _write(path: Path, content: bytes) -> None:
    """In one step. The oldest entries make room."""
    path.parent.mkdir(0o700, parents=True, exist_ok=True)
    _refuse_others(path.parent.stat())
    partial = path.with_name(f"partial-{uuid.uuid4().hex}{_SUFFIX}")
    try:
        with open(partial, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(_seal(path, content) + content)
        os.replace(partial, path)
    finally:
        partial.unlink(missing_ok=True)
    entries = path.parent.glob(f"*{_SUFFIX}")
    for old in sorted(entries, key=lambda each: each.stat().st_mtime_ns)[:-_MOST_FILES]:
        old.unlink()
