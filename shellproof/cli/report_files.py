"""The files that `check` was asked to write."""

from collections.abc import Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING

from shellproof.worker import HERE, Worker, started

if TYPE_CHECKING:
    from shellproof.reports.calculation import html
    from shellproof.result import Result


class Depth(StrEnum):
    summary = "summary"
    standard = "standard"
    full = "full"


class Paper(StrEnum):
    letter = "letter"
    a4 = "a4"


@dataclass(frozen=True)
class ReportFiles:
    """`paths` are by kind, in the order of writing: the PDF is last, as it needs a printer."""

    paths: Mapping[str, Path]
    depth: Depth
    paper: Paper | None

    @property
    def need_traces(self) -> bool:
        return bool(self.paths.keys() - {"csv"})

    def for_design(self, design: Path) -> "ReportFiles":
        def named(path: Path) -> Path:
            text = str(path).replace("{name}", design.stem)
            return Path(text.replace("{folder}", design.absolute().parent.name))

        return replace(self, paths={kind: named(path) for kind, path in self.paths.items()})

    def worker(self) -> AbstractContextManager[Worker]:
        if "pdf" in self.paths:
            return started("shellproof.reports.calculation.pdf:load_libraries")
        return nullcontext(HERE)

    def render(self, kind: str, result: "Result", worker: Worker) -> bytes | str:
        depth: html.Depth = self.depth.value
        paper: html.Paper | None = self.paper.value if self.paper else None
        match kind:
            case "html":
                from shellproof.reports.calculation.html import render_html

                return render_html(result, depth, paper, worker)
            case "pdf":
                from shellproof.cli.screen import print_warnings
                from shellproof.reports.calculation.pdf import render_pdf

                return render_pdf(result, depth, paper, warn=print_warnings, worker=worker)
            case "xlsx":
                from shellproof.reports.tables.spreadsheet import render_xlsx

                return render_xlsx(result)
            case "csv":
                from shellproof.reports.tables.per_row import render_csv

                return render_csv(result)
        return result.to_json()
