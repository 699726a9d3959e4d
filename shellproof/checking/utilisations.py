"""Gather each rule's utilisation at every row."""

from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from shellproof.loads.combinations import Combinations
from shellproof.loads.levels import Absent, Loads
from shellproof.model.field import Floats, ZoneForces
from shellproof.result import RowResults
from shellproof.rules.engine.language.vocabulary import ROW
from shellproof.rules.engine.running.runner import Outcome

_PRINCIPAL = {"N1": 1, "N2": -1}


class _Combined(Mapping[str, Floats]):
    """Combines a resultant when it is asked for, so that a result holds no second copy.

    After those that were supplied come the principal membrane forces, N1 and N2.
    """

    def __init__(self, forces: ZoneForces, combinations: Combinations) -> None:
        self._forces = forces
        self._combinations = combinations
        has_membrane = {"Nx", "Ny", "Nxy"} <= set(forces.resultants)
        self._names = (*forces.resultants, *(_PRINCIPAL if has_membrane else ()))

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __getitem__(self, name: str) -> Floats:
        if name in _PRINCIPAL:
            nx, ny = self["Nx"], self["Ny"]
            return (nx + ny) / 2 + _PRINCIPAL[name] * np.hypot((nx - ny) / 2, self["Nxy"])
        return self._combinations.apply(self._forces, name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


class RowCollector:
    """For one pack."""

    def __init__(self, standard: str, loads: Loads) -> None:
        self._standard = standard
        self._loads = loads
        self._ratios: dict[tuple[str, str], dict[str, Floats]] = {}

    @cached_property
    def _levels(self) -> dict[str, Combinations]:
        levels = {"factored": self._loads.factored, "service": self._loads.service}
        return {name: each for name, each in levels.items() if not isinstance(each, Absent)}

    def note(self, outcome: Outcome, ratios: Floats) -> None:
        rows, check = outcome.scope.items.get(ROW), outcome.check
        if rows is None or check.zone is None:
            return
        if "opening" in outcome.scope.items:  # its rows are not those of the zone
            return
        for level, combinations in self._levels.items():
            if rows.cases is combinations.names:
                found = self._ratios.setdefault((check.zone, level), {})
                earlier = found.get(check.rule)
                found[check.rule] = ratios if earlier is None else np.fmax(earlier, ratios)

    def results(self) -> Iterator[RowResults]:
        for level, combinations in self._levels.items():
            for zone, forces in self._loads.field.zones.items():
                yield RowResults(
                    self._standard,
                    zone,
                    level,
                    forces.points,
                    combinations.names,
                    _Combined(forces, combinations),
                    self._ratios.get((zone, level), {}),
                    forces.coordinates,
                    forces.stations,
                )
