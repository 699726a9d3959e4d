"""Forces from the classical solutions."""

from shellproof.forces.field import ForceField
from shellproof.model.reading import LoadedDesign


def solve(loaded: LoadedDesign) -> tuple[LoadedDesign, ForceField]:
    """The forces, and the design with what the geometry settles filled in."""
    raise NotImplementedError
