"""Resultants in turned axes."""

import math
from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from shellproof.model.field import RESULTANTS, Floats

# Turning the shell over about x reverses y and z. Mxy and Vy hold one of each, so they stay.
_REVERSED_BY_FLIP = ("Nxy", "Mx", "My", "Vx")


def turned(resultants: Mapping[str, Floats], angle: float, flip: bool) -> dict[str, Floats]:
    """In axes whose x is `angle` from the old one, and then turned over about it if `flip`.

    A resultant that depends on a missing one is missing too.
    """
    c, s = (round(value, 15) for value in (math.cos(angle), math.sin(angle)))
    terms = {"Vx": {"Vx": c, "Vy": s}, "Vy": {"Vx": -s, "Vy": c}}
    for x, y, xy in (("Nx", "Ny", "Nxy"), ("Mx", "My", "Mxy")):
        terms[x] = {x: c * c, y: s * s, xy: 2 * s * c}
        terms[y] = {x: s * s, y: c * c, xy: -2 * s * c}
        terms[xy] = {x: -s * c, y: s * c, xy: c * c - s * s}
    found = {}
    for name in RESULTANTS:
        needed = {old: factor for old, factor in terms[name].items() if abs(factor) > 1e-12}
        if needed.keys() <= resultants.keys():
            sign = -1 if flip and name in _REVERSED_BY_FLIP else 1
            first, *rest = (sign * factor * resultants[old] for old, factor in needed.items())
            found[name] = sum(rest, first)
    return found


def each_turned(
    resultants: Mapping[str, Floats], angles: Floats, flips: NDArray[np.bool_]
) -> dict[str, Floats]:
    """As `turned`, with an angle and a flip for each point."""
    if (angles == angles[0]).all() and (flips == flips[0]).all():
        return turned(resultants, angles[0], bool(flips[0]))
    ways, way = np.unique(np.c_[angles, flips], axis=0, return_inverse=True)
    order = np.argsort(way.ravel(), kind="stable")
    groups = np.split(order, np.cumsum(np.bincount(way.ravel()))[:-1])
    parts = [
        turned({name: values[rows] for name, values in resultants.items()}, angle, bool(flip))
        for (angle, flip), rows in zip(ways, groups, strict=True)
    ]
    names = (name for name in RESULTANTS if all(name in part for part in parts))
    back = np.argsort(order)
    return {name: np.concatenate([part[name] for part in parts])[back] for name in names}
