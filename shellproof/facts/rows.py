"""The rows of a zone, under each set of combinations.

Prestress is counted once whatever the force table holds. *Net* rows have the tendons' own
compression and moment in them, and give the stresses in the concrete. *External* rows do not, and
are resisted by a section that holds the tendons.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from shellproof.facts.origins import origin
from shellproof.facts.registry import FactSet
from shellproof.facts.tendons import primary_forces
from shellproof.facts.zone import ZoneAt
from shellproof.loads.combinations import Combinations, name_of
from shellproof.loads.corners import at_corners
from shellproof.loads.levels import Absent
from shellproof.model.field import RESULTANTS, Floats, ZoneForces
from shellproof.model.forces import SUSTAINED
from shellproof.rules.engine.language.vocabulary import ROW, Item, Missing

_NET, _EXTERNAL = "the forces with prestress", "the forces without the tendons' own"
_UNTYPED = Absent("forces.cases", "this stage needs unfactored cases, each with its type")


@dataclass(frozen=True)
class Rows:
    """`added` joins every combination. `dead` is 1 for each case of dead load or prestress, and
    `not_dead` is what those cases hold of the tendons' own forces."""

    forces: ZoneForces
    combinations: Combinations
    added: Mapping[str, float]
    dead: Floats
    not_dead: Mapping[str, float]


def _column(name: str, rows: Rows) -> Any:
    if name not in rows.forces.resultants:
        return Missing("forces.assume_zero", f"the forces have no {name} column")
    return rows.forces.resultants[name]


def _resultant(name: str, rows: Rows) -> Any:
    if isinstance(column := _column(name, rows), Missing):
        return column
    combined = rows.combinations.apply(rows.forces, name)
    return combined + rows.added[name] if rows.added.get(name) else combined


def _dead(name: str, rows: Rows) -> Any:
    if isinstance(column := _column(name, rows), Missing):
        return column
    return column @ rows.dead[:, None] - rows.not_dead.get(name, 0.0)


ROWS = FactSet[Rows](ROW)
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
    _kind, _symbol = RESULTANTS[_name], f"{_name[0]}_{_name[1:]}"
    ROWS.add(_name, _kind, _means, partial(_resultant, _name), _symbol)
    if _name[0] != "N":
        _said = f"{_name} from dead load and restraint of prestress; 0 if the forces come factored"
        ROWS.add(f"{_name}_dead", _kind, _said, partial(_dead, _name), f"{_symbol}_D")


class ZoneRows:
    """Each set is one item that holds all its rows. With no forces the item still exists, so that
    no rule is skipped. Sets that are the same share their item, and so their terms."""

    def __init__(self, at: ZoneAt, forces: ZoneForces | None = None) -> None:
        """`forces` take the place of the zone's own."""
        self._at, self._forces = at, forces or at.job.loads.field.zones.get(at.zone.name)
        self._design, self._loads = at.job.design, at.job.loads
        loading = self._design.loading
        self._types = [loading.cases.get(c) if loading else None for c in self._loads.field.cases]
        self._items: dict[Any, Sequence[Item]] = {}

    def children(self) -> dict[str, Callable[[], Sequence[Item]]]:
        loads, prestress = self._loads, self._design.prestress
        primary = primary_forces(self._at.zone)
        held = prestress is not None and prestress.in_forces == "total"
        net = {} if held else primary
        external = {name: -value for name, value in primary.items()} if held else {}
        working = loads.factored if isinstance(loads.service, Absent) else loads.service
        return {
            "factored_row": partial(self._item, loads.factored, net),
            "service_row": partial(self._item, loads.service, net),
            "sustained_row": partial(self._item, self._sustained(), net),
            "strength_row": partial(self._item, loads.factored, external, _EXTERNAL),
            "working_row": partial(self._item, working, external, _EXTERNAL),
            "transfer_row": partial(self._item, *self._transfer(external)),
        }

    def _item(
        self, made: Combinations | Absent, added: Mapping[str, float], label: str = _NET
    ) -> Sequence[Item]:
        if (key := (made, *added.items())) in self._items:
            return self._items[key]
        forces, name = self._forces, self._at.zone.name
        if isinstance(made, Absent):
            item = Item("", {}, missing=Missing(made.key, made.reason))
        elif forces is None:
            reason = f"the forces have no point in zone `{name}`"
            item = Item("", {}, missing=Missing("forces.file", reason))
        else:
            dead = np.array([kind in ("dead", "prestress") for kind in self._types], dtype=float)
            prestress = self._design.prestress
            held = prestress and prestress.in_forces == "total" and "prestress" in self._types
            own = primary_forces(self._at.zone) if held else {}
            facts = ROWS.of(Rows(forces, made, added, dead, own))
            added_as = "less tendons" if label == _EXTERNAL else "tendons"
            label = label if self._at.zone.tendons else ""
            summed = partial(
                origin, forces, RESULTANTS, self._loads.field.cases, made, added, added_as=added_as
            )
            item = Item(label, facts, points=forces.points, cases=made.names, origin=summed)
        return self._items.setdefault(key, [item])

    def _sustained(self) -> Combinations | Absent:
        service = self._loads.service
        if isinstance(service, Absent):
            return service
        if service.factors is None or None in self._types:
            return _UNTYPED
        passing = [kind not in SUSTAINED for kind in self._types]
        kept = np.flatnonzero(~service.factors[passing].any(axis=0))
        if not kept.size:
            return Absent("forces.service_combinations", "none of them is of sustained load alone")
        names = tuple(service.names[i] for i in kept)
        return Combinations("Sustained loads", names, service.factors[:, kept])

    def _transfer(
        self, external: Mapping[str, float]
    ) -> tuple[Combinations | Absent, Mapping[str, float]]:
        """The cases of prestress are effective ones, so they are scaled up by the later losses."""
        design, zone = self._design, self._at.zone
        if design.prestress is None or not zone.tendons:
            return Absent(self._at.key("tendons")), {}
        if not self._types or None in self._types:
            return _UNTYPED, {}
        for position, each in enumerate(zone.tendons):
            if each.at_transfer is None:
                return Absent(self._at.key(f"tendons[{position}].transfer_stress")), {}
        scale = sum(t.area_per_width * (t.at_transfer or 0) for t in zone.tendons)
        scale /= sum(t.area_per_width * t.effective for t in zone.tendons)
        cases, chosen = self._loads.field.cases, design.prestress.transfer_cases
        factors = {
            case: scale if kind == "prestress" else 1.0
            for case, kind in zip(cases, self._types, strict=True)
            if kind == "prestress" or (kind == "dead" if chosen is None else case in chosen)
        }
        name = f"{name_of(factors) or 'no load'}, at transfer"
        added = {
            key: value + scale * external.get(key, 0.0)
            for key, value in primary_forces(zone, at_transfer=True).items()
        }
        made = Combinations.of("Transfer", {name: factors}, cases)
        return at_corners(made, [self._forces] if self._forces else []), added
