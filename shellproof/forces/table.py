"""The one table reader: cells as text, each row with its line in the file."""

import csv
import hashlib
import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from shellproof.errors import Problem, ShellproofError
from shellproof.forces.field import Floats, SourceFile
from shellproof.standards_data.document import decode, read_bytes

MAX_BYTES = 1_000_000_000
LINE = "line"
_HEADER_WITHIN = 200
_NAME_AND_UNIT = re.compile(r"(.*?)\s*[\[(](.*)[\])]", re.S)


@dataclass(frozen=True)
class Column:
    """`key` is its name in `Table.cells`."""

    key: str
    name: str
    unit: str


@dataclass(frozen=True)
class Table:
    """The rows under a header. Cells are trimmed text, or null where empty."""

    file: SourceFile
    header_line: int
    columns: tuple[Column, ...]
    cells: pl.DataFrame

    def error(self, message: str, remedy: str, line: int | None = None) -> ShellproofError:
        return ShellproofError(Problem(message, remedy, str(self.file.path), line))

    def find(self, name: str) -> Column | None:
        """The column of that name, in any letter case."""
        found = [each for each in self.columns if each.name.casefold() == name.casefold()]
        if len(found) > 1:
            raise self.error(f"there are two `{name}` columns", "Remove one.", self.header_line)
        return found[0] if found else None

    def refuse(self, rows: pl.Series, message: Callable[[int], str], remedy: str) -> None:
        """Raise if any row is marked, naming the first and counting the rest."""
        if len(found := rows.arg_true()):
            more = f" (and in {len(found) - 1} more rows)" if len(found) > 1 else ""
            raise self.error(message(found[0]) + more, remedy, self.cells[LINE][found[0]])

    def text(self, column: Column) -> pl.Series:
        """A column with no empty cell."""
        cells = self.cells[column.key]
        self.refuse(cells.is_null(), lambda _: f"`{column.name}` is empty", "Fill it in.")
        return cells

    def numbers(self, column: Column) -> Floats:
        """A column of finite numbers."""
        cells = self.text(column)
        values = cells.str.replace("−", "-", literal=True).cast(pl.Float64, strict=False)
        self.refuse(
            ~values.is_finite().fill_null(False),
            lambda row: f"`{column.name}` is `{cells[row]}`, which is not a finite number",
            "Write numbers like -1234.5.",
        )
        return values.to_numpy()


def read_table(path: Path, is_header: Callable[[Sequence[str]], bool], expected: str) -> Table:
    """Read delimited text from the first line whose column names satisfy `is_header`."""
    content = read_bytes(path, MAX_BYTES)
    file = SourceFile(path, hashlib.sha256(content).hexdigest())
    text = decode(content).replace("\r\n", "\n").replace("\r", "\n")
    lines = text.split("\n", _HEADER_WITHIN)
    for position, line in enumerate(lines[:_HEADER_WITHIN]):
        for separator in ",;\t":
            names = next(csv.reader([line[:100_000].replace("\0", "")], delimiter=separator), [])
            columns = tuple(_column(f"c{i}", name) for i, name in enumerate(names))
            if is_header([column.name.casefold() for column in columns]):
                body = "\n".join(lines[position:])
                table = Table(file, position + 1, columns, pl.DataFrame())
                return Table(file, position + 1, columns, _cells(table, body, separator))
    raise ShellproofError.of("no header row was found", f"It needs {expected}.", str(path), 1)


def _column(key: str, heading: str) -> Column:
    match = _NAME_AND_UNIT.fullmatch(heading.strip())
    return Column(key, match[1], match[2].strip()) if match else Column(key, heading.strip(), "")


def _cells(table: Table, body: str, separator: str) -> pl.DataFrame:
    keys = [column.key for column in table.columns]
    # One spare column catches rows with too many cells, which would shift every value.
    header, _, rest = body.partition("\n")
    try:
        cells = pl.read_csv(
            io.BytesIO(f"{header}{separator}\n{rest}".encode()),
            has_header=False,
            separator=separator,
            schema=dict.fromkeys([*keys, "spare"], pl.String),
            truncate_ragged_lines=True,
        )
    except pl.exceptions.PolarsError:
        raise table.error("the rows cannot be read", "Check for an unclosed quote.") from None
    cells = (
        cells.select(pl.all().str.strip_chars().replace("", None))
        .with_row_index(LINE, offset=table.header_line)
        .slice(1)
        .filter(pl.any_horizontal(pl.exclude(LINE).is_not_null()))
    )
    Table(table.file, table.header_line, table.columns, cells).refuse(
        cells["spare"].is_not_null(),
        lambda _: "the row has more cells than the header",
        "Look for a stray separator, or a comma inside a number.",
    )
    if cells.is_empty():
        raise table.error("there are no rows under the header", "Add them.", table.header_line)
    return cells.drop("spare")
