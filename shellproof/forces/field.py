"""The forces of a whole shell before combination, in base units and our sign convention."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from shellproof.errors import Problem

Floats = NDArray[np.float64]

RESULTANTS = {
    **dict.fromkeys(("Nx", "Ny", "Nxy"), "force_per_width"),
    **dict.fromkeys(("Mx", "My", "Mxy"), "moment_per_width"),
    **dict.fromkeys(("Vx", "Vy"), "force_per_width"),
}


@dataclass(frozen=True, eq=False)
class ZoneForces:
    """Each resultant is an array of points by cases. One that was not supplied has no entry.

    Points are in rising order of id, so the first of equal points is the lowest.
    """

    points: Sequence[str]
    resultants: Mapping[str, Floats]
    coordinates: Floats | None = None


@dataclass(frozen=True)
class SourceFile:
    """A file that was read, with the SHA-256 of the bytes that were read."""

    path: Path
    sha256: str


@dataclass(frozen=True, eq=False)
class ForceField:
    """A zone with no forces has no entry. `notes` say how the forces were read."""

    cases: tuple[str, ...]
    zones: Mapping[str, ZoneForces]
    files: tuple[SourceFile, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[Problem, ...] = ()
