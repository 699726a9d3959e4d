"""Which printer this machine has, and what stands for a character that it cannot draw."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from shellproof.errors import ShellproofError
from shellproof.reports import fonts
from shellproof.reports.printing import browser, pango
from shellproof.reports.printing.job import Job, Printed, Printer, PrinterError
from shellproof.worker import HERE, Worker

Warn = Callable[[Sequence[str]], None]

_STAND_IN = re.compile(r"\[U\+(10[0-9A-F]{4}|[0-9A-F]{4,5})\]")
_INSTALL = (
    "Every other output works without them. Install Edge or Chrome, or give the path of one in "
    f"{browser.SETTING}. Or install Pango: on Debian or Ubuntu, `sudo apt install "
    "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`; on Fedora, `sudo dnf install pango`; "
    "on macOS, `brew install pango`; on Windows, install MSYS2 and run `pacman -S "
    "mingw-w64-ucrt-x86_64-pango` in its UCRT64 shell."
)


def required(*, browser_first: bool = False, worker: Worker = HERE) -> Printer:
    """WeasyPrint if it can run, and otherwise a browser. To find out, the worker loads it."""
    if browser_first and (found := browser.find()):
        return found
    if worker.begin(pango.is_installed)():
        return pango.Pango()
    if found := browser.find():
        return found
    raise no_printer()


def no_printer() -> ShellproofError:
    message = "a PDF needs the Pango library, or Edge or Chrome, and none was found"
    return PrinterError.of(message, _INSTALL)


def run(printer: Printer, job: Job, warn: Warn | None = None) -> Printed:
    """A character with no font is printed as its code, such as [U+5C4B]. PDF/A allows no blank."""
    head, end, body = job.html.rpartition("</head>")
    foreign = fonts.foreign(body)
    if lacking := printer.lacking(foreign) if foreign else set():
        body = body.translate({ord(each): f"[{fonts.code_of(each)}]" for each in lacking})
        if warn:
            said = f"no font on this machine has {fonts.named(lacking)}"
            remedy = "Install a font for that script, such as Noto Sans CJK, and run this again."
            warn([f"{said}, so the PDF shows each as its code. {remedy}"])
    return printer.print(replace(job, html=head + end + body))


def without_stand_ins(text: str) -> str:
    return _STAND_IN.sub(lambda found: chr(int(found[1], 16)), text)
