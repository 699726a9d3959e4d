"""The command line.

Only the standard library is imported before `main` starts, so that it can report a broken install.
"""

import atexit
import importlib
import io
import os
import pkgutil
import sys
from typing import TYPE_CHECKING, Annotated

from shellproof import garbage, worker
from shellproof.cli import ending

if TYPE_CHECKING:
    import typer


def build_app() -> "typer.Typer":
    import typer

    from shellproof.cli import commands

    def print_version(wanted: bool) -> None:
        if wanted:
            from importlib.metadata import version

            print(f"shellproof {version('shellproof')}")
            raise typer.Exit

    flag = typer.Option(
        "--version", callback=print_version, is_eager=True, help="Print the version."
    )

    def options(version: Annotated[bool, flag] = False) -> None:
        """Check concrete thin shells against ACI 318.2-25 and the IASS 1979 Recommendations.

        Exit status: 0 compliant (or done), 1 noncompliant, 2 bad input, 3 incomplete, 4 a fault of
        the program.
        """

    # Plain help, since importing rich would double the time that --help takes.
    app = typer.Typer(
        callback=options,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    for module in pkgutil.iter_modules(commands.__path__):
        command = vars(importlib.import_module(f"{commands.__name__}.{module.name}"))[module.name]
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=module.name)
        else:
            app.command()(command)
    return app


def _run(arguments: list[str] | None) -> int:
    """The status that a command chose. Whatever else ended it is raised."""
    import typer

    try:
        build_app()(arguments, prog_name="shellproof")
    except SystemExit as leaving:
        # Typer also exits with 1, a verdict here, for a closed pipe, an abort or any EOFError.
        # The exception that it was handling tells them apart.
        reason = leaving.__context__
        if isinstance(reason, typer.Exit):
            return reason.exit_code
        if leaving.code == ending.BAD_INPUT:  # the usage was wrong, and has been printed
            return ending.BAD_INPUT
        if isinstance(reason, typer.Abort):
            reason = reason.__cause__ or KeyboardInterrupt()
        error = reason or leaving
    else:
        error = RuntimeError("the command ended with no status")
    raise error  # out here, it keeps its own chain of causes


def _spell_out_symbols() -> None:
    """A Windows code page has no φ."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
            if not stream.encoding.lower().startswith("utf"):
                from shellproof.reports.terminal.spelling import Spelling

                setattr(sys, name, Spelling(stream))


def main(arguments: list[str] | None = None) -> None:
    """Run a command, and leave by `SystemExit`."""
    try:
        garbage.tune_for_a_command()
        _spell_out_symbols()
        status = _run(arguments)
        if sys.stdout:
            sys.stdout.flush()
    except BaseException as error:  # a panic in a library written in Rust is no `Exception`
        status = ending.report(error)
    ending.drop_unwritable_output()
    sys.exit(status)


def program() -> None:
    """The `shellproof` command: `main`, in a process that does nothing else."""
    # Else an idle thread of OpenBLAS spins for a tenth of a second, and takes a core from us.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "16")  # as a power of two, in cycles
    worker.allow()
    status = ending.FAULT

    @atexit.register  # before any library's, so it runs after them
    def leave() -> None:
        """Python would go on to take a thousand modules apart."""
        ending.drop_unwritable_output()
        os._exit(status)

    try:
        main()
    except SystemExit as leaving:
        status = int(leaving.code or 0)
        raise
