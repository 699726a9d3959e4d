"""The plain force table: `point, zone, case`, then resultants with their units in the header."""

import re
from collections.abc import Sequence

import numpy as np
import polars as pl

from shellproof.errors import Problem, ShellproofError, suggest
from shellproof.forces.field import RESULTANTS, Floats, ForceField, ZoneForces
from shellproof.forces.table import Column, Table, read_table
from shellproof.model.reading import LoadedDesign
from shellproof.units import KINDS, read_unit


def id_order(name: str) -> tuple[tuple[str | int, ...], str]:
    """Sorts ids as people do: 2 before 10, and A2 before A10."""
    parts = re.split("([0-9]{1,30})", name)
    return tuple(int(part) if i % 2 else part for i, part in enumerate(parts)), name


def read_forces(loaded: LoadedDesign) -> ForceField:
    """Read the design's force table, or raise if any row of it cannot be trusted."""
    spec, design = loaded.design.forces, loaded.design
    assert spec
    path = loaded.locate(spec.file)
    if not path.is_file():
        message, remedy = f"there is no file `{path}`", "Give its path from the design file."
        raise ShellproofError(loaded.document.problem(("forces", "file"), message, remedy))
    table = read_table(
        path,
        lambda names: "point" in names and "case" in names,
        "the columns `point` and `case`, and resultants such as `Nx [kip/ft]`",
    )
    values = _values(table)
    if not values.keys() & RESULTANTS.keys():
        remedy = "Name the columns like `Nx [kip/ft]`."
        raise table.error("no column is a resultant", remedy, table.header_line)
    notes = [f"In the file a positive moment gives {str(spec.moment_sign).replace('-', ' ')}."]
    if spec.moment_sign == "top-tension":
        values |= {name: -values[name] for name in ("Mx", "My", "Mxy") if name in values}
        notes[0] += " Mx, My and Mxy were reversed."
    if zeros := [name for name in spec.assume_zero if name not in values]:
        values |= dict.fromkeys(zeros, np.zeros(len(table.cells)))
        notes.append(f"Taken as zero, as the design file says: {', '.join(zeros)}.")

    point_names, case_names = (table.text(_column(table, name)) for name in ("point", "case"))
    points = sorted(point_names.unique(), key=id_order)
    cases = _cases(loaded, table, case_names)
    point, case = _positions(point_names, points), _positions(case_names, cases)
    zone = _zones(loaded, table)
    grid = _grid(table, point, case, points, cases)
    table.refuse(
        pl.Series(zone != zone[grid[point, 0]]),
        lambda row: f"point {point_names[row]} is in two zones",
        "Give each point one zone.",
    )
    if "thickness" in values:
        expected = np.array([each.thickness for each in design.zones])[zone]
        table.refuse(
            pl.Series(~np.isclose(values["thickness"], expected, rtol=0.005, atol=0)),
            lambda row: f"the thickness is not that of zone `{design.zones[zone[row]].name}`",
            "Check the design, or analyse the shell again.",
        )

    zones = {}
    for position, each in enumerate(design.zones):
        own = np.flatnonzero(zone[grid[:, 0]] == position)
        if own.size:
            rows = grid[own]
            axes = [values[axis][rows[:, 0]] for axis in "xyz" if axis in values]
            zones[each.name] = ZoneForces(
                [points[i] for i in own],
                {name: values[name][rows] for name in RESULTANTS if name in values},
                np.column_stack(axes) if len(axes) == 3 else None,
            )
    return ForceField(tuple(cases), zones, (table.file,), tuple(notes))


def _column(table: Table, name: str) -> Column:
    column = table.find(name)
    assert column
    return column


def _values(table: Table) -> dict[str, Floats]:
    kinds = RESULTANTS | dict.fromkeys(("x", "y", "z", "thickness"), "length")
    values = {}
    problems: list[Problem] = []
    for name, kind in kinds.items():
        if column := table.find(name):
            try:
                values[name] = table.numbers(column) * _size(table, column, kind)
            except ShellproofError as error:
                problems += error.problems
    if problems:
        raise ShellproofError(*sorted(problems, key=lambda problem: problem.line or 0))
    return values


def _size(table: Table, column: Column, kind: str) -> float:
    wanted = KINDS[kind]
    remedy = f"Head it like `{column.name} [{wanted.us}]` or `{column.name} [{wanted.si}]`."
    try:
        size, dimension = read_unit(column.unit)
    except ShellproofError as error:
        raise table.error(error.problems[0].message, remedy, table.header_line) from None
    if dimension != wanted.dimension:
        said = (
            f"is in `{column.unit}`, which is not {wanted.noun}" if column.unit else "has no unit"
        )
        raise table.error(f"`{column.name}` {said}", remedy, table.header_line)
    return size


def _positions(names: pl.Series, order: Sequence[str]) -> np.ndarray:
    return names.cast(pl.Enum(order)).to_physical().to_numpy().astype(np.int64)


def _cases(loaded: LoadedDesign, table: Table, names: pl.Series) -> list[str]:
    spec = loaded.design.forces
    assert spec
    found = sorted(names.unique(), key=id_order)
    if spec.factored:
        return found
    if stray := [name for name in found if name not in spec.cases]:
        table.refuse(
            names == stray[0],
            lambda _: f"the case `{stray[0]}` is not declared",
            f"Add {', '.join(stray[:8])} to `forces.cases`, with the type of each.",
        )
    for name in spec.cases:
        if name not in found:
            message, remedy = "the file has no such case", f"It has {', '.join(found[:20])}."
            raise ShellproofError(
                loaded.document.problem(("forces", "cases", name), message, remedy)
            )
    return list(spec.cases)


def _zones(loaded: LoadedDesign, table: Table) -> np.ndarray:
    known = [zone.name for zone in loaded.design.zones]
    column = table.find("zone")
    if column is None and len(known) > 1:
        remedy = "Add one, since the design has several zones."
        raise table.error("there is no `zone` column", remedy, table.header_line)
    if column is None:
        return np.zeros(len(table.cells), dtype=np.int64)
    given = table.text(column)
    names, folded = given.str.to_lowercase(), [name.lower() for name in known]
    stray = ~names.is_in(folded)
    if stray.any():
        name = given.filter(stray)[0]
        table.refuse(stray, lambda _: f"the design has no zone `{name}`", suggest(name, known))
    return _positions(names, folded)


def _grid(
    table: Table, point: np.ndarray, case: np.ndarray, points: list[str], cases: list[str]
) -> np.ndarray:
    """The row of the table for each point and case."""
    slot = point * len(cases) + case
    table.refuse(
        ~pl.Series(slot).is_first_distinct(),
        lambda row: f"point {points[point[row]]} has a second row for case {cases[case[row]]}",
        "Keep one row for each point and case.",
    )
    if len(slot) < len(points) * len(cases):
        short = int(np.argmax(np.bincount(point) < len(cases)))
        absent = next(i for i in range(len(cases)) if i not in case[point == short])
        table.refuse(
            pl.Series(np.arange(len(slot)) == np.argmax(point == short)),
            lambda _: f"point {points[short]} has no row for case {cases[absent]}",
            "Export every case at every point.",
        )
    return np.argsort(slot).reshape(len(points), len(cases))
