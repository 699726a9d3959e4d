"""What the figures of the whole shell show: a few values at each point."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from shellproof.reports.scene.layers import Layers
from shellproof.result import Result
from shellproof.result.row_results import Floats

_ALONG_A_MERIDIAN = ("Nx", "Ny", "Mx", "My", "Vx")
_ON_A_MAP = ("N1", "N2")


@dataclass(frozen=True, eq=False)
class ShellValues:
    """With the zones end to end. Forces are those of the first standard, at its `level`."""

    points: Sequence[str]
    coordinates: Floats | None
    stations: Floats | None
    zone_starts: Sequence[float]
    level: str
    greatest: Mapping[str, Floats]
    least: Mapping[str, Floats]
    utilisation: Floats
    by_standard: Mapping[str, Floats]
    """Only where there are stations."""
    meaning: str
    """Of the utilisation, for a caption."""


def shell_values(result: Result) -> ShellValues | None:
    layers = Layers(result)
    if not (zones := layers.zones):
        return None
    coordinates = _joined([zone.coordinates for zone in zones])
    stations = _joined([zone.stations for zone in zones])
    names = () if stations is None else _ALONG_A_MERIDIAN
    greatest, least = {}, {}
    for name in (*names, *(() if coordinates is None else _ON_A_MAP)):
        if all(name in zone.forces for zone in zones):
            forces = (zone.forces[name] for zone in zones)
            greatest[name], least[name] = np.hstack([(f.max(1), f.min(1)) for f in forces])
    standards = () if stations is None else result.standards
    return ShellValues(
        points=[point for zone in zones for point in zone.points],
        coordinates=coordinates,
        stations=stations,
        zone_starts=sorted(zone.stations.min() for zone in zones if zone.stations is not None),
        level=zones[0].level,
        greatest=greatest,
        least=least,
        utilisation=layers.all_rules(),
        by_standard={each.id: layers.all_rules(each.id) for each in standards},
        meaning="Utilisation is the highest at each point, over all combinations and all the "
        "rules that are checked row by row."
        + " A zone is over 1 throughout if it fails as a whole, or by a rule with no ratio."
        * layers.has_whole_failure
        + " Advice is left out." * layers.has_advice_by_point,
    )


def _joined(of_zones: Sequence[Floats | None]) -> Floats | None:
    known = [each for each in of_zones if each is not None]
    return np.concatenate(known) if len(known) == len(of_zones) else None
