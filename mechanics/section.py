"""A unit width of shell with its steel."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Section:
    """A thickness and any number of smeared steel groups, one array entry each.

    Build one with `Section.of`. `area` is per unit width, `level` is z from the mid-surface, and
    `prestrain` is the strain of the steel when the concrete around it has none.
    """

    thickness: float
    area: Floats
    level: Floats
    angle: Floats
    fy: Floats
    modulus: Floats
    prestrain: Floats

    @classmethod
    def of(
        cls,
        thickness: float,
        *,
        area: ArrayLike,
        level: ArrayLike,
        angle: ArrayLike,
        fy: ArrayLike,
        modulus: ArrayLike,
        prestrain: ArrayLike = 0.0,
    ) -> "Section":
        """Make a section; a single value serves every group."""
        columns = np.broadcast_arrays(np.atleast_1d(area), level, angle, fy, modulus, prestrain)
        return cls(float(thickness), *(np.array(column, dtype=np.float64) for column in columns))
