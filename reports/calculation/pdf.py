"""The report as PDF/A-3, with its inputs attached and a field for each signature."""

import importlib

from shellproof import garbage
from shellproof.reports.calculation.attachments import RESULT_NAME, attachments
from shellproof.reports.calculation.html import ROLES, Depth, Paper, print_html
from shellproof.reports.printing import pango, printers
from shellproof.reports.printing.job import Attachment, Job, Printed, Printer
from shellproof.reports.printing.printers import Warn
from shellproof.result import Result
from shellproof.worker import HERE, Worker

__all__ = ["Warn", "html_to_pdf", "load_libraries", "render_pdf"]


def load_libraries() -> None:
    """What a worker does while it waits: those that draw and print are slow to load."""
    for module in ("matplotlib.figure", "matplotlib.backends.backend_svg"):
        importlib.import_module(module)
    pango.is_installed()


def html_to_pdf(html: str, warn: Warn | None = None) -> bytes:
    """Any document as PDF/A-3, in the report's fonts. It can reach no file and no network."""
    with garbage.paused():
        return printers.run(printers.required(), Job(html), warn).pdf


def render_pdf(
    result: Result,
    depth: Depth = "standard",
    paper: Paper | None = None,
    *,
    warn: Warn | None = None,
    printer: Printer | None = None,
    worker: Worker = HERE,
) -> bytes:
    """The report, ready to sign. The paper is Letter for US units and A4 for SI, unless given."""
    with garbage.paused():
        printer = printer or printers.required(worker=worker)
        html = print_html(result, depth, paper, worker)
        files = [
            Attachment(name, content, "Data" if name == RESULT_NAME else "Source")
            for name, content in sorted(attachments(result).items())
        ]
        roles = {f"signature-{role}": role for role in ROLES}
        # A browser is a process already, and must not outlive a worker that is stopped.
        where = worker if isinstance(printer, pango.Pango) else HERE
        printing = where.begin(_print, printer, Job(html, files, list(roles)))
        # This is slow to load too, so it is loaded while the worker prints.
        from shellproof.reports.signing.boxes import add_signature_fields

        printed, warnings = printing()
        if warn and warnings:
            warn(warnings)
        boxes = {roles[name]: box for name, box in printed.boxes.items()}
        return add_signature_fields(printed.pdf, boxes)


def _print(printer: Printer, job: Job) -> tuple[Printed, list[str]]:
    warnings: list[str] = []
    with garbage.paused():
        return printers.run(printer, job, warnings.extend), warnings
