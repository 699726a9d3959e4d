"""The command line. Exit status: 0 compliant or done, 1 noncompliant, 2 bad input, 3 incomplete."""

import atexit
import gc
import importlib
import pkgutil
import sys
from typing import Annotated

import typer

from shellproof.cli import commands
from shellproof.errors import ShellproofError

BAD_INPUT = 2


def _version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"shellproof {version('shellproof')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Check concrete thin shells against ACI 318.2-25 and the IASS 1979 Recommendations.

    Exit status: 0 compliant (or done), 1 noncompliant, 2 bad input, 3 incomplete.
    """


def build_app() -> typer.Typer:
    # Plain help, since importing rich would double the time that --help takes.
    app = typer.Typer(
        callback=_options,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").register(app)
    return app


def main(arguments: list[str] | None = None) -> None:
    """Run a command, and leave by `SystemExit`."""
    # Start-up makes many objects that all live to the end; looking through them wastes time.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # a Windows code page has no φ
    try:
        build_app()(arguments, prog_name="shellproof")
    except ShellproofError as error:
        from shellproof.cli.terminal import print_error

        print_error(error)
        sys.exit(BAD_INPUT)
    except RecursionError:
        print("error: the input is nested too deep. Shorten long chains of steps.", file=sys.stderr)
        sys.exit(BAD_INPUT)
    except MemoryError:
        print("error: out of memory. Check fewer points or cases at a time.", file=sys.stderr)
        sys.exit(BAD_INPUT)
