"""The sheets of an Excel workbook."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO

import polars as pl

from shellproof.errors import ShellproofError
from shellproof.forces.sheet import LINE, WIDTH, Place, Sheet, tidied

MAX_UNPACKED_BYTES = 1_000_000_000
MAX_SHEET_CELLS = 30_000_000
MAX_SHEETS = 1000

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_CHUNK = 8_000_000
_REFERENCE = r"""\sr\s*=\s*["'][A-Za-z]*[0-9]+"""


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def read_workbook(content: bytes, path: Path) -> Iterator[Sheet]:
    """Every worksheet. Numbers come as text, to nine decimal places."""
    import fastexcel

    try:
        if content.startswith(_ZIP):
            _check_size(content, Place(path))
        book = fastexcel.read_excel(content)
        if len(book.sheet_names) > MAX_SHEETS:
            raise Place(path).error(f"there are over {MAX_SHEETS} sheets", "Export fewer.")
        for position, name in enumerate(book.sheet_names):
            # Without skip_rows=0, leading empty rows vanish and every row number is off.
            loaded = book.load_sheet(position, header_row=None, skip_rows=0, dtypes="string")
            if loaded.width:
                cells = loaded.to_polars()
                cells.columns = [f"c{i}" for i in range(cells.width)]
                width = pl.lit(cells.width, pl.UInt32).alias(WIDTH)
                numbered = cells.with_row_index(LINE, offset=1).with_columns(width)
                yield Sheet(Place(path, name), tidied(numbered))
    except BaseException as error:
        expected = fastexcel.FastExcelError, zipfile.BadZipFile, zlib.error, EOFError
        unopened = RuntimeError, ValueError, OSError  # encrypted, or packed in an unknown way
        # A panic in the Rust reader arrives as a BaseException whose class cannot be imported.
        if not isinstance(error, expected + unopened) and type(error).__name__ != "PanicException":
            raise
        raise _unreadable(Place(path)) from None


def _unreadable(place: Place) -> ShellproofError:
    return place.error(
        "this cannot be read as a workbook", "Save it again as .xlsx with no password, or as CSV."
    )


def _check_size(content: bytes, place: Place) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        entries = archive.infolist()
        if not any(entry.filename.lower().endswith("workbook.xml") for entry in entries):
            raise _unreadable(place)
        if sum(entry.file_size for entry in entries) > MAX_UNPACKED_BYTES:
            raise place.error(
                f"the workbook unpacks to over the limit of {MAX_UNPACKED_BYTES // 10**6:,} MB",
                "Export fewer tables, or save the forces as CSV.",
            )
        for entry in entries:
            with archive.open(entry) as stream:
                rows, columns = _extent(stream)
            # The reader fills the whole rectangle, so one stray far cell would take all memory.
            if rows * columns > MAX_SHEET_CELLS:
                raise place.error(
                    f"a sheet spans {rows:,} rows by {columns:,} columns, "
                    f"which is over the limit of {MAX_SHEET_CELLS:,} cells",
                    "Delete stray cells far from the table, or save it as CSV.",
                )


def _extent(stream: IO[bytes]) -> tuple[int, int]:
    """The last row and column that hold a value. Reading to the end also proves the stated size."""
    rows, columns, tail = 0, 0, b""
    while chunk := stream.read(_CHUNK):
        text = pl.Series([(tail + chunk).decode("latin-1")])
        found = text.str.extract_all(_REFERENCE + r"[^>]{0,200}[^/>]>|" + _REFERENCE + "[\"']>")[0]
        tail = chunk[-300:]
        cells = found.str.extract_groups(r"""["']([A-Za-z]+)([0-9]+)""").struct.unnest()
        digits, letters = cells["2"].drop_nulls(), cells["1"].drop_nulls().unique()
        rows = max(rows, int(digits.str.head(15).cast(pl.Int64).to_numpy().max(initial=0)))
        columns = max([columns, *map(_column_number, letters)])
    return rows, columns


def _column_number(letters: str) -> int:
    return sum(26**i * (ord(letter) - 64) for i, letter in enumerate(letters[:8].upper()[::-1]))
