"""A surface through the points that were checked."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray

from shellproof.caches.memory import remembered
from shellproof.result.row_results import Floats, RowResults

Indices = NDArray[np.intp]

_ROUND = 72
_MOST_PATCHES = 10_000
_LONGEST = 2.2
"""A facet spans a hole if it is so much longer than the shortest facet at each of its corners."""
_GEM = np.vstack([np.eye(3), -np.eye(3)])
_GEM_FACETS = np.array([(x, y, z) for x in (0, 3) for y in (1, 4) for z in (2, 5)])


@dataclass(frozen=True, eq=False)
class Surface:
    """Each vertex shows the worst point of one patch, its `owner`.

    `patches` has the patch of each point, zone after zone. Mostly, each point is a patch.
    """

    vertices: Floats
    facets: Indices
    owners: Indices
    patches: Indices
    skin: int
    """How many of the facets are the shell's own. The rest mark patches that lie in none."""


def surface_of(zones: Sequence[RowResults]) -> Surface | None:
    """Every patch owns a vertex of some facet. None unless all have coordinates."""
    places = [zone.coordinates for zone in zones if zone.coordinates is not None]
    if not places or len(places) < len(zones):
        return None
    points = np.vstack(places)
    if not np.isfinite(points).all() or not np.ptp(points, axis=0).any():
        return None
    stations = [zone.stations for zone in zones if zone.stations is not None]
    along = np.concatenate(stations) if len(stations) == len(zones) else None
    return _through(points, along, [len(each) for each in places])


@partial(remembered, megabytes=40)  # the workbench asks again after every change
def _through(points: Floats, stations: Floats | None, counts: Sequence[int]) -> Surface:
    if stations is not None:
        of_zone = np.repeat(np.arange(len(counts)), counts)
        patches = np.arange(len(points))
        vertices, facets, owners = _revolved(points, stations, of_zone)
    else:
        patches = _patches(points)
        sums = np.column_stack([np.bincount(patches, each) for each in points.T])
        vertices = points = sums / np.bincount(patches)[:, None]
        facets, owners = _meshed(points), np.arange(len(points))
    # A patch that lies in no facet gets a small solid.
    lone = np.setdiff1d(np.arange(len(points)), owners[facets])
    gems = points[lone, None] + 0.006 * np.linalg.norm(np.ptp(points, axis=0)) * _GEM
    firsts = len(vertices) + len(_GEM) * np.arange(len(lone))
    return Surface(
        np.vstack([vertices, gems.reshape(-1, 3)]),
        np.vstack([facets, (firsts[:, None, None] + _GEM_FACETS).reshape(-1, 3)]),
        np.concatenate([owners, np.repeat(lone, len(_GEM))]),
        patches,
        len(facets),
    )


def _patches(points: Floats) -> Indices:
    """Points in one place share a patch, as at a fold. So do neighbours in a fine mesh.

    There a failing point would be smaller than a pixel, and the shell slow to turn.
    """
    unit = (points - points.min(axis=0)) / np.ptp(points, axis=0).max()
    count = 1e5
    while True:
        cells = np.rint(unit * count).astype(np.int64) @ (1, 1 << 20, 1 << 40)
        distinct, patches = np.unique(cells, return_inverse=True)
        if len(distinct) <= _MOST_PATCHES:
            return patches
        count = min(count / 1.15, 160)


def _revolved(points: Floats, stations: Floats, zones: Indices) -> tuple[Floats, Indices, Indices]:
    """A ring for each station. Each of its vertices shows the point that is nearest in angle."""
    angles = np.arctan2(points[:, 1], points[:, 0]) % (2 * np.pi)
    even = np.linspace(0, 2 * np.pi, _ROUND, endpoint=False)
    turn = np.unique(np.concatenate([angles, even]).round(6))
    rings = np.unique(np.column_stack([stations, zones]), axis=0, return_inverse=True)[1].ravel()
    owners = []
    for ring in range(rings.max() + 1):
        own = np.flatnonzero(rings == ring)
        owners.append(own[np.cos(turn[:, None] - angles[own]).argmax(axis=1)])
    x, y, z = np.moveaxis(points[np.array(owners)], -1, 0)
    vertices = np.stack([np.hypot(x, y) * np.cos(turn), np.hypot(x, y) * np.sin(turn), z], axis=-1)
    grid = np.arange(z.size).reshape(z.shape)
    beside = np.roll(grid, -1, axis=1)
    halves = (grid[:-1], grid[1:], beside[1:]), (grid[:-1], beside[1:], beside[:-1])
    facets = np.vstack([np.stack(half, axis=-1).reshape(-1, 3) for half in halves])
    return vertices.reshape(-1, 3), facets, np.concatenate(owners)


def _flattenings(points: Floats) -> list[Floats]:
    """Along each axis, and from the middle of the base, which suits a wall with its roof."""
    low, high = points.min(axis=0), points.max(axis=0)
    x, y, z = (points - [*(low + high)[:2] / 2, low[2]]).T
    from_zenith = np.arctan2(np.hypot(x, y), z)
    outward = np.column_stack([x, y]) / np.maximum(np.hypot(x, y), 1e-30)[:, None]
    views = [points[:, axes] for axes in ([0, 1], [0, 2], [1, 2])]
    return [*views, outward * np.tan(from_zenith / 2)[:, None]]


def _facets(points: Floats, flat: Floats) -> Indices:
    from scipy.spatial import Delaunay, QhullError

    if np.linalg.matrix_rank(flat - flat.mean(axis=0), rtol=1e-4) < 2:
        return np.empty((0, 3), np.intp)
    # A regular grid has many ties, which are slow to break.
    nudge = 1e-6 * np.ptp(flat) * np.random.default_rng(0).random(flat.shape)
    try:
        facets = Delaunay(flat + nudge).simplices
    except (QhullError, ValueError):
        return np.empty((0, 3), np.intp)
    edges = points[facets] - points[np.roll(facets, 1, axis=1)]
    longest = np.linalg.norm(edges, axis=2).max(axis=1)
    has_area = np.linalg.norm(np.cross(edges[:, 0], edges[:, 1]), axis=1) > 1e-4 * longest**2
    facets, longest = facets[has_area], longest[has_area]
    usual = np.full(len(points), np.inf)
    np.minimum.at(usual, facets, longest[:, None])
    return facets[longest <= _LONGEST * usual[facets].max(axis=1)]


def _meshed(points: Floats) -> Indices:
    """By the flattening that gives most facets for their size, since a wrong one stretches them."""
    best, least = np.empty((0, 3), np.intp), np.inf
    for flat in _flattenings(points):
        if len(facets := _facets(points, flat)):
            edges = points[facets] - points[np.roll(facets, 1, axis=1)]
            if (cost := np.linalg.norm(edges, axis=2).mean() / len(facets) ** 2) < 0.98 * least:
                best, least = facets, cost
    return best
