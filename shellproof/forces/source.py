"""The forces of a design, from wherever it says they come."""

from shellproof.forces.field import ForceField
from shellproof.model.reading import LoadedDesign


def obtain(loaded: LoadedDesign) -> tuple[LoadedDesign, ForceField]:
    """The forces before combination, and the design with what a classical shape settles."""
    if loaded.design.analysis:
        from shellproof.forces.classical import solve

        return solve(loaded)
    if loaded.design.forces:
        from shellproof.forces.imported import read_forces

        return loaded, read_forces(loaded)
    return loaded, ForceField((), {})
