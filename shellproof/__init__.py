"""Code-compliance checks and calculation reports for concrete thin shells.

The public API is `check`, its `Result`, and `ShellproofError`; see docs/reference/python.md.
"""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shellproof.errors import ShellproofError

if TYPE_CHECKING:
    from shellproof.result import Result

__all__ = ["Result", "ShellproofError", "check"]

_Path = str | os.PathLike[str]


def check(design: _Path | Mapping[str, Any], *, rules: _Path | Sequence[_Path] = ()) -> "Result":
    """Check a design, given as the path of its file or as the same data in a mapping.

    Files that a mapping names are relative to the working directory. `rules` are folders of a
    firm's own packs. Bad input raises `ShellproofError`.
    """
    from shellproof.checking.on_demand import check_on_demand
    from shellproof.checking.setup import Setup, open_library
    from shellproof.model.reading import load_design

    folders = [rules] if isinstance(rules, str | os.PathLike) else rules
    setup = Setup(load_design(design), open_library([Path(f) for f in folders]))
    return check_on_demand(setup)


def __getattr__(name: str) -> Any:
    # Loaded late, so that the command line starts quickly.
    if name == "Result":
        from shellproof.result import Result

        return Result
    raise AttributeError(f"module 'shellproof' has no attribute '{name}'")
