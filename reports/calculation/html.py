"""The report as HTML: one self-contained file for the screen, or the source of the PDF."""

import base64
import hashlib
import io
import re
from functools import cache
from typing import Literal

from markupsafe import Markup
from PIL import Image, ImageOps

from shellproof.reports import fonts
from shellproof.reports.calculation import outline
from shellproof.reports.calculation.attachments import attachment_name, content_of
from shellproof.reports.calculation.chapters import (
    Depth,
    borrowed,
    chapters,
    comparisons,
    entries,
    statement_of,
)
from shellproof.reports.calculation.checks.groups import arrange
from shellproof.reports.calculation.opening import Opening
from shellproof.reports.calculation.summary import summarise
from shellproof.reports.drawings.cross_section import section_drawing
from shellproof.reports.figures.choice import begin_figures
from shellproof.reports.figures.portrait import portrait
from shellproof.reports.scene.packing import Embedded, embedded
from shellproof.reports.templating import asset, environment
from shellproof.result import Result, Status
from shellproof.units import KINDS, unit_of
from shellproof.worker import HERE, Worker

__all__ = ["ROLES", "Depth", "Paper", "print_html", "render_html"]

Paper = Literal["letter", "a4"]

ROLES = ("prepared", "checked", "approved")
_FONTS_HERE = "<style id=fonts></style>"
_DATA_HERE = "<template id=data></template>"
_LOGO_PIXELS = (1200, 600)
_PARTICULARS = {
    "number": "Project number",
    "client": "Client",
    "location": "Location",
    "engineer": "Engineer",
    "revision": "Revision",
    "date": "Date",
}
_COVER_ROOM, _LOWEST, _HIGHEST = 112, 22, 50  # millimetres


def _logo(result: Result) -> str:
    """Redrawn as an RGB image of modest size, since PDF/A allows no other colour space here."""
    file = next((file for file in result.files if file.role == "logo"), None)
    if file is None:
        return ""
    with Image.open(io.BytesIO(content_of(file)), formats=("PNG", "JPEG")) as given:
        image = ImageOps.exif_transpose(given).convert("RGBA")
    image.thumbnail(_LOGO_PIXELS)
    image.info.clear()
    return _inline(image)


def _inline(image: Image.Image) -> str:
    file = io.BytesIO()
    image.save(file, "PNG")
    return "data:image/png;base64," + base64.b64encode(file.getvalue()).decode()


def _portrait(result: Result) -> tuple[str, float] | None:
    """The picture and its height in millimetres, if the cover's words leave room for it."""
    project = result.project
    waived = {check.key for check in result.with_status(Status.WAIVED)}
    lines = (  # with the height of each sort
        (8.2, 1 + len(project["name"]) // 26),
        (4.7, sum(1 + len(line) // 75 for line in project.get("description", "").splitlines())),
        (6.2, sum(1 + len(project[key]) // 60 for key in _PARTICULARS if key in project)),
        (10.0, len(result.standards)),
        (4.5, len(waived)),
        (3.9, sum(1 + min(len(each.line), 540) // 125 for each in result.rests_on)),
    )
    height = min(round(_COVER_ROOM - sum(tall * count for tall, count in lines)), _HIGHEST)
    image = portrait(result) if height >= _LOWEST else None
    return (_inline(image), height) if image else None


def _data(scene: Embedded | None) -> str:
    """Kept out of the template, whose filters would read every letter of it."""
    named = {"scene": scene.scene, "library": scene.library} if scene else {}
    return "".join(f'<template id="{name}">{text}</template>' for name, text in named.items())


def _document(
    result: Result, depth: Depth, paper: Paper | None, worker: Worker, *, screen: bool
) -> str:
    drawn = begin_figures(result, depth, worker)
    numbers = outline.numbers(result, depth)
    checks = arrange(result, depth, int(numbers["schedule"]))
    stated = [check for check in result.checks if check.signed or check.asks]
    scripts = ("filters.js", "navigation.js", "scene/view.js", "scene/in-report.js")
    script = Markup().join(map(asset, scripts))
    scene = embedded(result, checks.sections) if screen and depth != "summary" else None
    html = (
        environment()
        .get_template("report.html")
        .render(
            result=result,
            project=result.project,
            depth=depth,
            paper=paper or ("letter" if result.units == "us" else "a4"),
            screen=screen,
            numbers=numbers,
            titles=outline.TITLES,
            outline_of=outline.outline_of,
            logo=_logo(result),
            portrait=_portrait(result),
            particulars=_PARTICULARS,
            roles=ROLES,
            opening=Opening(result, depth),
            checks=checks,
            summary=summarise(result),
            chapters=list(chapters(result)),
            comparisons=comparisons(result, depth),
            borrowed=borrowed(result),
            sections=checks.sections,
            statements=entries(stated, statement_of),
            drawing=section_drawing,
            notation=checks.notation,
            statuses=[s for s in Status if any(check.status == s for check in result.checks)],
            working_units=[
                unit_of(KINDS[kind].dimension, result.units, consistent=True)[0]
                for kind in ("force", "length", "stress")
            ],
            attachment_name=attachment_name,
            fonts_here=Markup(_FONTS_HERE),
            script=script,
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
            scene=scene,
            data_here=Markup(_DATA_HERE),
            figures=cache(drawn),  # waited for only where the first of them stands
        )
    )
    if screen:
        html = html.replace(_FONTS_HERE, f"<style>{fonts.embedded_fonts(html)}</style>", 1)
    return html.replace(_DATA_HERE, _data(scene), 1)


def print_html(
    result: Result, depth: Depth = "standard", paper: Paper | None = None, worker: Worker = HERE
) -> str:
    """What the PDF is laid out from. It has no fonts and no script."""
    # The templates' indentation would become thousands of empty boxes.
    return re.sub(r">\n\s*<", "><", _document(result, depth, paper, worker, screen=False))


def render_html(
    result: Result, depth: Depth = "standard", paper: Paper | None = None, worker: Worker = HERE
) -> str:
    """The report for a browser, with its fonts, figures, filters and 3D view inside it."""
    return _document(result, depth, paper, worker, screen=True)
