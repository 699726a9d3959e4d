"""A table's cells as ids and as numbers in base units."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import polars as pl

from shellproof.errors import Problem, ShellproofError
from shellproof.forces.blocks import Block
from shellproof.forces.headings import QUANTITIES, Column, is_unit
from shellproof.forces.programs import Program
from shellproof.forces.sheet import LINE, quoted
from shellproof.units import KINDS, read_unit

LARGEST = 1e15

_BUILT = {
    "length": "{length}",
    "force": "{force}",
    "moment": "{force}·{length}",
    "force_per_width": "{force}/{length}",
    "moment_per_width": "{force}·{length}/{length}",
    "stress": "{force}/{length}²",
}
_MARKS = {"point": (".", ","), "comma": (",", ".")}
_EITHER = r"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$"


@dataclass(frozen=True)
class Reading:
    """What the design file says about cells."""

    program: Program
    units: Mapping[str, str]
    decimal: str | None = None


def labels(table: Block, role: str, program: Program, *, required: bool = True) -> pl.Series:
    """A column of names or ids."""
    column = table.columns[role]
    cells = table.cells[column.key]
    if column.piece:
        which, count = column.piece
        cells = cells.str.splitn(program.joined_by, count).struct[which].str.strip_chars()
        cells = cells.replace("", None)
    if cells.str.len_bytes().sum() != cells.str.len_chars().sum():
        cells = cells.str.normalize("NFC")  # macOS stores an accent as a character of its own
    if role in program.filled_down:
        cells = cells.fill_null(strategy="forward")
    if cells.str.ends_with(".0").any() and cells.str.contains(r"^[0-9]+\.0$").all():
        cells = cells.str.strip_suffix(".0")  # ids that went through a column of floats
    if required:
        table.place.refuse(
            table.cells[LINE], cells.is_null(), lambda _: f"`{column.name}` is empty", "Fill it in."
        )
    return cells.alias(role)


def unit_of(table: Block, role: str, reading: Reading) -> tuple[str, float] | None:
    """The name and size of a column's unit, or None if nothing states one."""
    column = table.columns[role]
    kind = "stress" if role in reading.program.stresses else QUANTITIES[role]
    wanted = KINDS[kind]
    try:
        built = _BUILT[kind].format(**{**reading.units, **table.units})
    except KeyError:
        built = ""
    if not (name := column.stated_unit or column.unit or built):
        return None
    remedy = f"Head it like `{column.name} [{wanted.us}]` or `{column.name} [{wanted.si}]`."
    try:
        size, dimension = read_unit(name)
    except ShellproofError as error:
        (problem,) = error.problems
        remedy = problem.remedy if "ton" in problem.remedy + problem.message else remedy
        raise table.error(f"`{column.name}`: {problem.message}", remedy) from None
    own_size, own_dimension = read_unit(column.unit) if is_unit(column.unit) else (size, dimension)
    if own_dimension == KINDS["stress"].dimension != wanted.dimension:
        raise table.error(
            f"`{column.name}` is in `{column.unit}`, so it is a stress and not {wanted.noun}",
            "Export the forces and moments per unit width.",
        )
    if dimension != wanted.dimension:
        raise table.error(f"`{column.name}` is in `{name}`, which is not {wanted.noun}", remedy)
    if own_dimension == dimension and abs(own_size / size - 1) > 1e-9:
        message = f"`{column.name}` is in `{column.unit}`, but `forces.columns` says `{name}`"
        raise table.error(message, "Take the unit out of `forces.columns`.")
    return name, size


def quantities(
    table: Block, roles: Collection[str], reading: Reading, *, required: bool = True
) -> dict[str, pl.Series]:
    """These columns in base units. One error lists the first fault of each."""
    problems: list[Problem] = []
    sizes = {}
    for role in roles:
        try:
            sizes[role] = unit_of(table, role, reading)
        except ShellproofError as error:
            problems += error.problems
    if bare := [table.columns[role].name for role, unit in sizes.items() if unit is None]:
        names = ", ".join(f"`{name}`" for name in bare)
        remedy = "Add `forces.units: {force: kN, length: m}`, or head each like `Nx [kN/m]`."
        problems += table.error(f"no unit is given for {names}", remedy).problems
    if problems:
        raise ShellproofError(*problems)
    columns = {role: table.columns[role] for role in roles}
    numbers = _numbers(table, columns, reading.decimal)
    values = {}
    for role, column in columns.items():
        values[role] = (numbers[role] * (sizes[role] or ("", 1.0))[1]).alias(role)
        try:
            _check_finite(table, column, values[role], required)
        except ShellproofError as error:
            problems += error.problems
    if problems:
        raise ShellproofError(*sorted(problems, key=lambda problem: problem.line or 0))
    return values


def _check_finite(table: Block, column: Column, values: pl.Series, required: bool) -> None:
    cells = table.cells[column.key]
    bad = ~(values.is_finite() & (values.abs() < LARGEST)).fill_null(False)

    def message(row: int) -> str:
        if cells[row] is None:
            return f"`{column.name}` is empty"
        large = values[row] is not None and LARGEST <= abs(values[row]) < float("inf")
        fault = "too large to be meant" if large else "not a finite number"
        return f"`{column.name}` is {quoted(cells[row])}, which is {fault}"

    remedy = "Give every cell a number, such as -1234.5 or 0."
    table.place.refuse(
        table.cells[LINE], bad if required else bad & cells.is_not_null(), message, remedy
    )


def _numbers(table: Block, columns: Mapping[str, Column], mark: str | None) -> dict[str, pl.Series]:
    """Null where a cell is no number. One decimal mark holds for the whole table."""
    cells = {role: table.cells[column.key] for role, column in columns.items()}
    direct = {role: each.cast(pl.Float64, strict=False) for role, each in cells.items()}
    if table.place.sheet:
        mark = None  # a workbook's own numbers always come with a point
    doubtful = mark == "comma" or (mark is None and table.separator == ";")
    if not doubtful and all(direct[r].null_count() == cells[r].null_count() for r in cells):
        return direct
    cells = {role: _plain(each) for role, each in cells.items()}
    proven = mark is not None
    mark = mark or _decimal_mark(table, cells)
    point, group = _MARKS[mark]
    grouped = any(each.str.contains(rf"\{group}.*[.,]").any() for each in cells.values())
    values = {}
    for role, each in cells.items():
        if each.str.contains(group, literal=True).any():
            has_decimals = each.str.contains(point, literal=True).any()
            own_number = table.place.sheet and group == "."
            if not proven and (own_number or (has_decimals and not grouped)):
                _refuse_either(table, each, each.str.contains(group, literal=True))
            each = each.set(~each.str.contains(_number(mark)).fill_null(False), None)
            each = each.str.replace_all(group, "", literal=True)
        values[role] = each.str.replace(point, ".", literal=True).cast(pl.Float64, strict=False)
    return values


def _number(mark: str) -> str:
    point, group = _MARKS[mark]
    whole = rf"[0-9]*|[1-9][0-9]{{0,2}}(?:\{group}[0-9]{{2,3}})*\{group}[0-9]{{3}}"
    return rf"^[-+]?(?:{whole})(?:\{point}[0-9]*)?(?:[eE][-+]?[0-9]+)?$"


def _plain(cells: pl.Series) -> pl.Series:
    """Without typographic signs, accountants' brackets, Fortran's D, or spaces among thousands."""
    if not cells.str.contains(r"[^-+0-9.,eE]").any():
        return cells
    cells = cells.str.normalize("NFKC") if cells.str.contains("[０-９]").any() else cells
    cells = cells.str.replace_all("[−–‒‐‑—]", "-").str.replace(r"^\(([0-9.,'’\s]+)\)$", "-${1}")
    cells = cells.str.replace(r"^([-+])\s+", "${1}").str.replace(r"[dD]([-+][0-9]+)$", "e${1}")
    spaced = cells.str.contains(r"^[-+]?[1-9][0-9]{0,2}(?:[\s'’][0-9]{3})+(?:[.,][0-9]*)?$")
    return cells.str.replace_all(r"[\s'’]", "").zip_with(spaced.fill_null(False), cells)


def _decimal_mark(table: Block, cells: Mapping[str, pl.Series]) -> str:
    """The mark that some cell proves: `0,5` can only be a decimal comma, but `1,500` is either."""
    proof: dict[str, tuple[int, str]] = {}
    for each in cells.values():
        for mark in _MARKS.keys() - proof.keys():
            other = next(name for name in _MARKS if name != mark)
            only = each.str.contains(_number(mark)) & ~each.str.contains(_number(other))
            if len(rows := only.arg_true()):
                proof[mark] = table.cells[LINE][rows[0]], each[rows[0]]
    if len(proof) == 2:
        (first_line, first), (line, second) = sorted(proof.values())
        raise table.place.error(
            f"{quoted(second)} has not the decimal mark of {quoted(first)} on line {first_line}",
            "Use decimal points or decimal commas throughout.",
            line,
        )
    if not proof:
        for each in cells.values():
            doubtful = "[.,]" if table.separator == ";" else ","
            _refuse_either(table, each, each.str.contains(doubtful))
    return next(iter(proof), "point")


def _refuse_either(table: Block, cells: pl.Series, among: pl.Series) -> None:
    table.place.refuse(
        table.cells[LINE],
        among & cells.str.contains(_EITHER),
        lambda row: f"{quoted(cells[row])} is ambiguous: its mark may be for decimals or thousands",
        "Store the cells as numbers, not text."
        if table.place.sheet
        else "Add `forces.decimal: point` or `forces.decimal: comma`.",
    )
