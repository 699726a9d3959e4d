"""The picture on the cover: the points that were checked, drawn as a shaded surface."""

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw

from shellproof.reports.scene.layers import Layers
from shellproof.reports.scene.surface import surface_of
from shellproof.result import Result
from shellproof.result.row_results import Floats

_PIXELS = np.array([1500, 560])
_OVERSAMPLE = 2
_TURN, _TILT = np.radians(-32), np.radians(24)
_LIGHT = np.array([-0.45, 0.65, 0.61])
_DARK, _PALE = np.array([23, 54, 93]), np.array([205, 218, 236])


def _facets(result: Result) -> Floats | None:
    surface = surface_of(Layers(result).zones)
    if not surface:
        return None
    facets = surface.vertices[surface.facets[: surface.skin]]
    # One with no area, as at a crown or between two zones, would be a dark line.
    areas = np.linalg.norm(_normals(facets), axis=1)
    return facets[areas > 1e-9 * areas.max(initial=0)]


def _normals(facets: Floats) -> Floats:
    return np.cross(facets[:, 1] - facets[:, 0], facets[:, 2] - facets[:, 0])


def _seen(facets: Floats) -> Floats:
    """To the right, up, and toward the viewer."""
    right = np.array([np.cos(_TURN), np.sin(_TURN), 0])
    away = np.array([-right[1], right[0], 0])
    up = np.sin(_TILT) * away + [0, 0, np.cos(_TILT)]
    return facets @ np.column_stack([right, up, np.cross(right, up)])


def _shades(facets: Floats) -> NDArray[np.int64]:
    normals = _normals(facets)
    normals *= np.where(normals[:, 2:] < 0, -1, 1)
    lit = normals @ _LIGHT / np.linalg.norm(normals, axis=1)
    return (_DARK + (_PALE - _DARK) * np.clip(0.2 + 0.8 * lit, 0, 1)[:, None] ** 1.6).astype(int)


def portrait(result: Result) -> Image.Image | None:
    """With z upward. None if the points have no coordinates, or cover no area."""
    facets = _facets(result)
    if facets is None or not len(facets):
        return None
    facets = _seen(facets)
    facets = facets[np.argsort(facets[..., 2].mean(axis=1), kind="stable")]
    flat = facets[..., :2] * (1, -1)
    flat -= flat.min(axis=(0, 1))
    flat *= _OVERSAMPLE / (flat.max(axis=(0, 1)) / _PIXELS).max()
    width, height = flat.max(axis=(0, 1)).astype(int) + _OVERSAMPLE
    image = Image.new("RGB", (width, height), "white")
    draw = ImageDraw.Draw(image)
    for corners, shade in zip(flat.tolist(), _shades(facets).tolist(), strict=True):
        draw.polygon([tuple(each) for each in corners], tuple(shade))
    return image.reduce(_OVERSAMPLE)
