"""What the studies say in the terminal, as lines of text and rows of cells."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from shellproof.checking.design_basis.zone_rows import ZoneRows, first_least
from shellproof.checking.setup import Setup
from shellproof.mechanics.status import Mode, Status
from shellproof.model.field import Floats
from shellproof.studies.capacity import Capacity
from shellproof.studies.required import Required
from shellproof.units import KINDS, System, format_number, show

Cells = tuple[str, ...]

_SOLVER_NOISE = 1e-6  # the search for steel ends within half of this


def basis_line(standard: str, setup: Setup) -> str:
    runs = any(pack.id == standard for pack in setup.packs)
    return f"Basis: {standard}" + ", since none of the design's packs has one" * (not runs)


def envelope(zones: Sequence[Required]) -> list[Cells]:
    """The most steel that any row of a zone needs, beside what the zone has.

    Where the yield test has changed some row, the steel that assumes yield is shown too.
    """
    tested = any(zone.short_of_yield.any() for zone in zones)
    at_yield = ("If all yield",) if tested else ()
    lines: list[Cells] = [("Zone", "Bars", *at_yield, "Required", "Provided", "", "Governing row")]
    for zone in zones:
        system, levels = zone.rows.design.units, zone.mesh.levels
        for axis, i in (("x", 0), ("y", 1)):
            one_level = levels[i] == levels[i + 2]
            parts = {"": [i, i + 2]} if one_level else {" top": [i], " bottom": [i + 2]}
            for face, groups in parts.items():
                needed = zone.area[:, groups].sum(axis=1)
                assumed = [zone.design.area[:, groups].sum(axis=1)] if tested else []
                provided = zone.mesh.provided[groups].sum()
                verdict = "open" if np.isnan(needed).any() else ""
                if (needed * (1 - _SOLVER_NOISE) > provided).any():
                    verdict = "short without tendons" if zone.rows.zone.tendons else "short"
                row = first_least(-np.nan_to_num(needed))
                lines.append(
                    (
                        zone.rows.zone.name,
                        axis + face,
                        *(_most(each, "area_per_width", system) for each in (*assumed, needed)),
                        show(provided, KINDS["area_per_width"].dimension, system).text,
                        verdict,
                        zone.rows.place(row) if needed[row] > 0 else "",
                    )
                )
    return lines


def _most(values: Floats, kind: str, system: System) -> str:
    """The largest value, rounded up. A row with no answer may need more."""
    unknown = np.isnan(values)
    if unknown.all():
        return "unknown"
    most = values[~unknown].max() * (1 - _SOLVER_NOISE)
    text = show(most, KINDS[kind].dimension, system, rounding="up").text
    return f"{text} or more" if unknown.any() else text


def design_notes(zones: Sequence[Required]) -> Iterator[str]:
    for zone in zones:
        yield from _unanswered(zone.rows, zone.status)
        if count := int(zone.short_of_yield.sum()):
            yield (
                f"Zone {zone.rows.zone.name}: in {count} of {len(zone.status)} rows some bars do "
                "not yield, so they need more area or other geometry. The test is severe on bars "
                "nearly square to the strut; --no-yield-limit leaves it out."
            )


def weakest_rows(zones: Sequence[Capacity], *, service: bool) -> list[Cells]:
    """The lowest load factor of each zone. The paper's model adds first yield, and cracks."""
    paper = zones[0].laws is not None
    more = ["First yield"] * paper + ["Widest crack"] * (paper and service)
    lines: list[Cells] = [
        ("Zone", "Rows", *more, "Lowest load factor", "Limited by", "Governing row")
    ]
    for zone in zones:
        factor, cells = zone.strength.load_factor, [zone.rows.zone.name]
        cells.append(str(len(factor)))
        if paper:
            first = np.fmin.reduce(zone.column("yield_factor"))
            cells.append("none" if np.isnan(first) else format_number(first, "down"))
        if paper and service:
            cells.append(_most(zone.column("crack_width"), "length", zone.rows.design.units))
        row = first_least(np.where(np.isnan(factor), np.inf, factor))
        lowest = format_number(np.fmin.reduce(factor), "down")
        if np.isnan(factor).any():
            lowest = "unknown" if np.isnan(factor).all() else f"{lowest} or less"
        mode = Mode(zone.strength.mode[row]).name.lower().replace("_", " ")
        lines.append((*cells, lowest, mode, zone.rows.place(row)))
    return lines


def capacity_notes(zones: Sequence[Capacity]) -> Iterator[str]:
    for zone in zones:
        yield from _unanswered(zone.rows, zone.strength.status)


def _unanswered(rows: ZoneRows, status: NDArray[np.int8]) -> Iterator[str]:
    for code in map(Status, np.unique(status[status != Status.OK])):
        found = np.flatnonzero(status == code)
        yield (
            f"Zone {rows.zone.name}: {len(found)} of {len(status)} rows are {code.name.lower()}, "
            f"and have no answer. The first is {rows.place(found[0])}."
        )
