"""What the studies say in the terminal, as lines of text and rows of cells."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from shellproof.mechanics.status import Mode, Status
from shellproof.model.zone import Zone
from shellproof.studies.capacity import Capacity
from shellproof.studies.detailing import Choice, steel_area
from shellproof.studies.proposal import THICKENINGS, ZoneProposal
from shellproof.studies.required import Required
from shellproof.studies.rows import ZoneRows
from shellproof.units import KINDS, System, format_number, show

Cells = tuple[str, ...]

_SOLVER_NOISE = 1e-7


def envelope(zones: Sequence[Required]) -> list[Cells]:
    """The most steel that any row of a zone needs, beside what the zone has."""
    lines: list[Cells] = [("Zone", "Bars", "Required", "Provided", "", "Governing row")]
    dimension = KINDS["area_per_width"].dimension
    for zone in zones:
        system, levels = zone.rows.design.units, zone.mesh.levels
        undesigned = np.flatnonzero(zone.status != Status.OK)
        for axis, i in (("x", 0), ("y", 1)):
            one_level = levels[i] == levels[i + 2]
            parts = {"": [i, i + 2]} if one_level else {" top": [i], " bottom": [i + 2]}
            for face, groups in parts.items():
                needed = np.nan_to_num(zone.area[:, groups].sum(axis=1), nan=-1.0)
                row, provided = int(needed.argmax()), zone.mesh.provided[groups].sum()
                most = needed[row] * (1 - _SOLVER_NOISE)
                required = show(most, dimension, system, rounding="up").text
                verdict = "short" if most > provided else ""
                if undesigned.size:
                    required = "unknown" if needed[row] < 0 else f"{required} or more"
                    verdict = verdict or "open"
                place = zone.rows.place(row) if needed[row] > 0 else ""
                given = show(provided, dimension, system).text
                lines.append((zone.rows.zone.name, axis + face, required, given, verdict, place))
    return lines


def design_notes(zones: Sequence[Required]) -> Iterator[str]:
    for zone in zones:
        yield from _unanswered(zone.rows, zone.status)
        if count := int(zone.short_of_yield.sum()):
            yield (
                f"Zone {zone.rows.zone.name}: in {count} of {len(zone.status)} rows some bars do "
                "not yield, so they need more area or other geometry. The test is severe on bars "
                "nearly square to the strut; --no-yield-limit leaves it out."
            )


def weakest_rows(zones: Sequence[Capacity]) -> list[Cells]:
    """The lowest load factor of each zone."""
    lines: list[Cells] = [("Zone", "Rows", "Lowest load factor", "Limited by", "Governing row")]
    for zone in zones:
        factor, name = zone.strength.load_factor, zone.rows.zone.name
        row = int(np.where(np.isnan(factor), np.inf, factor).argmin())
        lowest = format_number(factor[row], "down")
        if np.isnan(factor).any() and not np.isnan(factor[row]):
            lowest += " or less"
        mode = Mode(zone.strength.mode[row]).name.lower().replace("_", " ")
        lines.append((name, str(len(factor)), lowest, mode, zone.rows.place(row)))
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


def proposal_heading(found: ZoneProposal, system: System) -> str:
    def area(zone: Zone) -> str:
        return show(steel_area(zone), KINDS["area_per_width"].dimension, system).text

    name = f"Zone {found.zone.name}"
    if found.obstacles is None and found.choice:
        return f"{name}: {area(found.choice.zone())} of steel in all, from {area(found.zone)}"
    if found.obstacles is None:
        return f"{name}: its bars are kept, as nothing lighter was found"
    own = show(found.zone.thickness, KINDS["length"].dimension, system).text
    why = f"they fail {', '.join(found.obstacles)}" if found.obstacles else "none fit"
    if found.thickness:
        remedy = f"A thickness of {found.thickness.text} would, with these bars:"
    else:
        remedy = f"Nor was any thickness found, up to {THICKENINGS[-1]} times that."
    return f"{name}: no bars will do at a thickness of {own} ({why}). {remedy}"


def proposed_bars(choice: Choice) -> list[Cells]:
    keys = ("face", "angle", "size", "spacing", "cover", "lap")
    written = [layer.written() for layer in choice.layers]
    return [keys, *(tuple(bars.get(key) or "" for key in keys) for bars in written)]


def proposed_lengths(choice: Choice) -> str:
    lengths = {
        "stagger": choice.stagger,
        "share spliced": choice.fraction,
        "edge embedment": choice.embedment,
    }
    return "; ".join(f"{name} {length.text}" for name, length in lengths.items() if length)
