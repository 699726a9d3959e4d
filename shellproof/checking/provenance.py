"""The files behind a result, and its fingerprint."""

import hashlib
import json
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from shellproof.checking.setup import Setup
from shellproof.result import Check, InputFile, Standard


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # another drive
        return path.as_posix()


def input_files(setup: Setup) -> Iterator[InputFile]:
    """The design, its force files, and the files of any firm's packs."""
    loaded = setup.loaded
    yield InputFile(
        role="design",
        name=loaded.path.name if loaded.path else "design.yaml",
        sha256=hashlib.sha256(loaded.content).hexdigest(),
        path=str(loaded.path) if loaded.path else None,
        content=loaded.content,
    )
    folder = loaded.path.parent if loaded.path else Path()
    for file in dict.fromkeys(setup.field.files):
        name = _relative(file.path, folder)
        yield InputFile(role="forces", name=name, sha256=file.sha256, path=str(file.path))
    for pack in setup.packs:
        own = [path for path in pack.files if path.parent == pack.files[0].parent]
        if pack.id in setup.library.custom:
            for path in own:
                digest = hashlib.sha256(path.read_bytes()).hexdigest()
                name = f"{pack.id}/{path.name}"
                yield InputFile(role="rules", name=name, sha256=digest, path=str(path))


def fingerprint(
    files: Sequence[InputFile], standards: Sequence[Standard], checks: Sequence[Check]
) -> str:
    """Utilisations count to four digits, so that round-off on another machine changes nothing."""
    outcomes = [
        (c.key, c.part, c.zone, c.subject, c.status, c.utilisation and f"{c.utilisation:.4f}")
        for c in checks
    ]
    hashed = [[file.sha256 for file in files], [each.sha256 for each in standards], outcomes]
    return hashlib.sha256(json.dumps(hashed).encode()).hexdigest()
