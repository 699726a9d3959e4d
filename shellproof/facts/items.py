"""The vocabulary of the rules, and the tree of items that holds a design's facts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from shellproof.facts.bars import BARS, GroupAt
from shellproof.facts.design import DESIGN, EXPOSURE_CLASS, OPENING, Job, OpeningAt
from shellproof.facts.functions import FUNCTIONS
from shellproof.facts.registry import FactSet
from shellproof.facts.zone import FACE, ZONE, FaceAt, ZoneAt
from shellproof.forces.combinations import Combinations
from shellproof.forces.field import RESULTANTS, ZoneForces
from shellproof.forces.loads import Absent
from shellproof.rules.engine.vocabulary import ROOT, ROW, Collection, Item, Missing, Vocabulary


@dataclass(frozen=True)
class _Rows:
    forces: ZoneForces
    combinations: Combinations


def _resultant(name: str, rows: _Rows) -> Any:
    if name not in rows.forces.resultants:
        return Missing("forces.assume_zero", f"the forces have no {name} column")
    return rows.combinations.apply(rows.forces.resultants[name])


ROWS = FactSet[_Rows](ROW)
for _name, _means in {
    "Nx": "membrane force along x, tension positive",
    "Ny": "membrane force along y",
    "Nxy": "membrane shear",
    "Mx": "moment on the x bars, positive for tension at the bottom",
    "My": "moment on the y bars",
    "Mxy": "twisting moment",
    "Vx": "transverse shear on a cut across x",
    "Vy": "transverse shear on a cut across y",
}.items():
    ROWS.add(
        _name, RESULTANTS[_name], _means, partial(_resultant, _name), f"{_name[0]}_{_name[1:]}"
    )

_FACT_SETS: tuple[FactSet[Any], ...] = (DESIGN, EXPOSURE_CLASS, ZONE, FACE, BARS, OPENING, ROWS)
_COLLECTIONS = {
    "zone": Collection("zone", ROOT, "groups", "zones"),
    "exposure_class": Collection(
        "exposure_class", ROOT, "merged", "classes", "No exposure classes are given."
    ),
    "face": Collection("face", "zone", "merged", "faces"),
    "bar_group": Collection("bar_group", "zone", "entries", "bars"),
    "opening": Collection("opening", "zone", "entries", "openings", "No opening is declared."),
    "factored_row": Collection(ROW, "zone", "rows", "factored rows"),
    "service_row": Collection(ROW, "zone", "rows", "service rows"),
    "working_row": Collection(ROW, "zone", "rows", "working rows"),
    "factored_case": Collection(ROW, "zone", "cases", "factored cases", same_as="factored_row"),
    "service_case": Collection(ROW, "zone", "cases", "service cases", same_as="service_row"),
    "working_case": Collection(ROW, "zone", "cases", "working cases", same_as="working_row"),
}
VOCABULARY = Vocabulary(
    facts={name: fact for each in _FACT_SETS for name, fact in each.facts.items()},
    collections=_COLLECTIONS,
    functions=FUNCTIONS,
)


def _fixed(*items: Item) -> Callable[[], Sequence[Item]]:
    return lambda: items


def design_item(job: Job) -> Item:
    """The root of the tree."""
    design = job.design
    zones = [_zone_item(ZoneAt(job, position)) for position in range(len(design.zones))]
    classes = [Item(name, EXPOSURE_CLASS.of(name)) for name in design.concrete.exposure_classes]
    return Item("", DESIGN.of(job), {"zone": _fixed(*zones), "exposure_class": _fixed(*classes)})


def _zone_item(at: ZoneAt) -> Item:
    loads, design = at.job.loads, at.job.design
    groups = [Item(group.label, BARS.of(GroupAt(at, group))) for group in at.groups]
    faces = [Item(f"{name} face", FACE.of(FaceAt(at, name))) for name in ("top", "bottom")]
    openings = [
        Item(opening.name, OPENING.of(OpeningAt(opening, position)))
        for position, opening in enumerate(design.openings)
        if opening.zone == at.zone.name
    ]
    factored = cache(partial(_rows, at, loads.factored))
    service = cache(partial(_rows, at, loads.service))
    children = {
        "face": _fixed(*faces),
        "bar_group": _fixed(*groups or [Item("", {}, missing=Missing(at.key("bars")))]),
        "opening": _fixed(*openings),
        "factored_row": factored,
        "service_row": service,
        "working_row": factored if isinstance(loads.service, Absent) else service,
    }
    return Item(at.zone.name, ZONE.of(at), children)


def _rows(at: ZoneAt, combinations: Combinations | Absent) -> Sequence[Item]:
    """One item that holds every row. With no forces it still exists, so that no rule is skipped."""
    if isinstance(combinations, Absent):
        return [Item("", {}, missing=Missing(combinations.key, combinations.reason))]
    forces = at.job.loads.field.zones.get(at.zone.name)
    if forces is None:
        reason = f"the force table has no point in zone `{at.zone.name}`"
        return [Item("", {}, missing=Missing("forces.file", reason))]
    facts = ROWS.of(_Rows(forces, combinations))
    return [Item("", facts, points=forces.points, cases=combinations.names)]
