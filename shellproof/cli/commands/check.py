"""`shellproof check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shellproof import outputs
from shellproof.cli import ending
from shellproof.cli.options import RuleFolders, file_option
from shellproof.cli.report_files import Depth, Paper, ReportFiles
from shellproof.errors import ShellproofError
from shellproof.worker import Worker

if TYPE_CHECKING:
    from shellproof.result import Result
    from shellproof.rules.engine.packs.loader import Library

# A fault and bad input are the worst, since that design was not checked at all.
_WORST_FIRST = (ending.FAULT, ending.BAD_INPUT, 1, 3, 0)


def check(
    designs: Annotated[list[Path], typer.Argument(metavar="DESIGN...", help="Design files.")],
    json: Annotated[Path | None, file_option("Write the result as JSON.")] = None,
    html: Annotated[Path | None, file_option("Write the report as one HTML file.")] = None,
    pdf: Annotated[Path | None, file_option("Write the report as a PDF.")] = None,
    xlsx: Annotated[Path | None, file_option("Write the row-by-row results as a workbook.")] = None,
    csv: Annotated[Path | None, file_option("Write the row-by-row results as CSV.")] = None,
    rules: RuleFolders = None,
    depth: Annotated[Depth, typer.Option(help="How much the report shows.")] = Depth.standard,
    paper: Annotated[
        Paper | None, typer.Option(help="Letter for US units and A4 for SI, unless given.")
    ] = None,
) -> None:
    """Check designs against their standards.

    With several designs, each output's name must hold {name} (the design file's name) or {folder}
    (its folder's name), and the exit status is the worst.
    """
    named = {"json": json, "csv": csv, "xlsx": xlsx, "html": html, "pdf": pdf}
    wanted = ReportFiles({kind: path for kind, path in named.items() if path}, depth, paper)
    files = [wanted.for_design(design) for design in designs]
    if len(designs) > 1 and any(
        files[0].paths[kind] == path for kind, path in wanted.paths.items()
    ):
        remedy = "Put {name} or {folder} in each output's name, as in `--pdf out/{folder}.pdf`."
        raise ShellproofError.of("several designs cannot share one output file", remedy)
    outputs.refuse_unsafe([path for each in files for path in each.paths.values()], designs)
    with wanted.worker() as worker:
        raise typer.Exit(_check_all(designs, rules or [], files, worker))


def _check_all(
    designs: list[Path], rules: list[Path], files: list[ReportFiles], worker: Worker
) -> int:
    from shellproof.checking.setup import open_library
    from shellproof.cli import screen
    from shellproof.reports.terminal.checks import print_table, say

    library = open_library(rules)
    if len(designs) == 1:
        return _check_one(designs[0], library, files[0], worker).exit_status

    results: list[tuple[str, Result | None]] = []
    faulted: list[Path] = []
    for design, own in zip(designs, files, strict=True):
        try:
            result = _check_one(design, library, own, worker).model_copy(update={"rows": ()})
            results.append((str(design), result))
        except (typer.Abort, typer.Exit):
            raise
        except Exception as error:
            status = ending.report(error, str(design))
            if status == ending.BAD_INPUT:
                results.append((str(design), None))
            elif status == ending.FAULT:
                faulted.append(design)
            else:
                raise typer.Exit(status) from None
        screen.console().print()
    print_table(screen.console(), results)
    for design in faulted:
        say(screen.console(), f"{design} has no verdict, through a fault of the program.")
    statuses = [result.exit_status if result else ending.BAD_INPUT for _, result in results]
    statuses += [ending.FAULT] * len(faulted)
    return min(statuses, key=_WORST_FIRST.index)


def _check_one(design: Path, library: "Library", files: ReportFiles, worker: Worker) -> "Result":
    from shellproof.checking.provenance import input_files
    from shellproof.checking.run import run_checks
    from shellproof.checking.setup import Setup
    from shellproof.cli import screen
    from shellproof.model.reading import load_design
    from shellproof.reports.terminal.checks import print_result

    loaded = load_design(design)
    with screen.working() as progress:
        setup = Setup(loaded, library)
        outputs.refuse_unsafe(files.paths.values(), [file.path for file in input_files(setup)])
        result = run_checks(setup, progress, traces=files.need_traces, whole=files.depth == "full")
    screen.print_warnings(result.warnings)
    print_result(screen.console(), result)
    for kind, path in files.paths.items():
        screen.save(path, files.render(kind, result, worker))
    return result
