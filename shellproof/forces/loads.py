"""The factored and service rows that a pack is checked on."""

from dataclasses import dataclass

from shellproof import standards_data
from shellproof.errors import ShellproofError, suggest
from shellproof.forces.combinations import Combinations, build, unfactored_types
from shellproof.forces.field import ForceField
from shellproof.model.reading import LoadedDesign


@dataclass(frozen=True)
class Absent:
    """Why a set of combinations cannot be made, and the key that would mend it."""

    key: str
    reason: str = ""


@dataclass(frozen=True, eq=False)
class Loads:
    """The forces, with the combinations of their cases. `by_standard` is true if we built them."""

    field: ForceField
    factored: Combinations | Absent
    service: Combinations | Absent
    by_standard: bool = False


def combine(loaded: LoadedDesign, field: ForceField, strength_set: str) -> Loads:
    """Combine by the named set of `standards_data`, unless the design gives its own."""
    spec, sets = loaded.design.loading, standards_data.combination_sets()
    if strength_set not in sets:
        raise ShellproofError.of(
            f"a pack asks for the unknown combinations `{strength_set}`",
            suggest(strength_set, sets),
        )
    if spec is None:
        return Loads(field, Absent("forces"), Absent("forces"))
    if spec.factored:
        given = Combinations("Factored combinations, as supplied", field.cases)
        return Loads(field, given, Absent("forces.cases", "the forces come factored"))

    def made(name: str, key: str, means: str) -> Combinations | Absent:
        if own := getattr(spec, key):
            return Combinations.of(f"{means} combinations, from the design file", own, field.cases)
        if stray := unfactored_types(sets[name], spec.cases):
            return Absent(f"forces.{key}", f"{sets[name].source} has no factor for {stray[0]} load")
        try:
            return build(sets[name], spec.cases, spec)
        except ShellproofError as error:
            (problem,) = error.problems
            placed = loaded.document.problem(("forces", "cases"), problem.message, problem.remedy)
            raise ShellproofError(placed) from None

    factored = made(strength_set, "combinations", "Factored")
    service = made("service", "service_combinations", "Service")
    return Loads(field, factored, service, by_standard=not spec.combinations)
