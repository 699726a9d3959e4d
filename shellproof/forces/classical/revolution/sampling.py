"""The points of a shell of revolution that are checked, and the sections of its rings."""

import math

import numpy as np
from numpy.typing import NDArray

from shellproof.caches.memory import remembered
from shellproof.forces.classical.given import Given
from shellproof.forces.classical.points import Patch, Stretch, leading, stretches_of
from shellproof.forces.classical.tapers import edges
from shellproof.mechanics.analysis.profile import Shell
from shellproof.mechanics.analysis.revolution.statics import Revolution
from shellproof.mechanics.analysis.sampling import with_peaks
from shellproof.model.field import Floats

_CLOSE, _LOOSE = 0.002, 0.02
_STEP = 15  # degrees
_with_peaks = remembered(with_peaks, 2)


def account(is_even: bool) -> str:
    if is_even:
        return (
            "The points include every edge. Between them, no resultant of a case departs from a "
            f"straight line by more than {_CLOSE:.1%} of the largest of its kind."
        )
    return (
        f"The points lie on a meridian at every {_STEP}°, and include every edge. The peak of each "
        "resultant and stress, in each case and combination, is added where it falls between them."
    )


def circle(r: Floats | float, z: Floats | float, angles: Floats) -> Floats:
    return np.column_stack(np.broadcast_arrays(r * np.cos(angles), r * np.sin(angles), z))


def regular(angles: Floats) -> NDArray[np.bool_]:
    return np.abs(np.remainder(np.degrees(angles) / _STEP + 0.5, 1) - 0.5) < 1e-6


def patches_of(given: Given, solved: Revolution) -> list[tuple[Patch, Floats]]:
    """Each with the thickness at its points."""
    shell = solved.mesh.body.shell
    return [_patch(given, solved, shell, each) for each in stretches_of(shell, solved.strips)]


def _patch(
    given: Given, solved: Revolution, shell: Shell, stretch: Stretch
) -> tuple[Patch, Floats]:
    ends, taper = stretch.stations[[0, -1]], shell.tapers.get(stretch.zone)
    thickness = np.interp(stretch.stations, ends, taper or [shell.thicknesses[stretch.zone]] * 2)
    banded = stretch.stations[edges(thickness)]
    marks = np.concatenate([np.linspace(0, shell.starts[-1], 21), banded])
    if len(solved.angles) == 1:
        nodes = np.array(stretch.nodes(np.full(8, _CLOSE), marks))
        angles = np.zeros(len(nodes), dtype=int)
    else:
        meridians = regular(solved.angles)
        chosen = np.zeros(stretch.resultants.shape[1:3], dtype=bool)
        marks = np.concatenate([np.linspace(0, shell.starts[-1], 9), banded])
        rows = np.array(stretch.nodes(np.full(8, _LOOSE), marks, meridians))
        chosen[np.ix_(np.flatnonzero(meridians), rows)] = True
        chosen = _with_peaks(chosen, stretch.resultants, leading(given), thickness)
        nodes, angles = np.nonzero(chosen.T)
    r, z = stretch.position[:, nodes]
    coordinates = circle(r, z, solved.angles[angles])
    resultants = stretch.resultants[:, angles, nodes]
    return Patch(stretch.zone, coordinates, resultants, stretch.stations[nodes]), thickness[nodes]


def round_a_ring(forces: Floats, angles: Floats) -> NDArray[np.bool_]:
    """The regular sections, and those where a force is greatest or least in some case."""
    kept = regular(angles)
    for each in (forces, -forces):
        is_peak = each.max(axis=1) > each[:, kept].max(axis=1) + 1e-3 * np.abs(each).max(axis=1)
        kept[each.argmax(axis=1)[is_peak]] = True
    return kept


def degrees(angles: Floats) -> list[str]:
    return [f"θ = {math.degrees(angle):.4g}°" for angle in angles]
