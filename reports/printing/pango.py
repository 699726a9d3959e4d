"""Print with WeasyPrint, which needs the Pango library."""

import contextlib
import io
import re
import zlib
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from shellproof.reports import fonts
from shellproof.reports.printing import styled_glyphs
from shellproof.reports.printing.job import NO_DATE, Box, Job, Printed

_POINTS_PER_PIXEL = 0.75
_DRAWS = re.compile(rb"/(\S+) Do")


@cache
def is_installed() -> bool:
    try:
        # It prints advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint  # noqa: F401
    except OSError:
        return False
    return True


def _fetcher(files: Mapping[str, bytes]) -> Any:
    """Serves these files and what the document holds inline. It opens no other file or address."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Closed(URLFetcher):
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in files:
                return URLFetcherResponse(url, files[url])
            return super().fetch(url, headers)

    return Closed(allowed_protocols={"data"})


@contextlib.contextmanager
def _laid_out(html: str) -> Iterator[Any]:
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    html = styled_glyphs.flatten(html)
    faces = {face: fonts.font_path(face.file).read_bytes() for face in fonts.FACES}
    faces[fonts.Face(styled_glyphs.FAMILY, "styled.ttf")] = styled_glyphs.font_for(html)
    fetcher = _fetcher({f"font:{face.file}": content for face, content in faces.items()})
    config, rules = FontConfiguration(), "".join(face.rule(f"font:{face.file}") for face in faces)
    try:
        weasyprint.CSS(string=rules, font_config=config, url_fetcher=fetcher)  # registers the fonts
        source = weasyprint.HTML(string=html, url_fetcher=fetcher)
        yield source.render(font_config=config, output_intent="srgb")
    finally:
        # It deletes its copies of the fonts when it is collected, and a command ends before that.
        config.__del__()


def _own_drawings(pdf: Any) -> None:
    """Have each page name only the drawings that it shows.

    WeasyPrint has every page name all of them, and each drawing all the fonts. To see what changed
    between two signatures pyHanko walks every such path, which would take minutes.
    """

    def target(reference: bytes) -> Any:
        return pdf.objects[int(reference.split()[0])]

    for page in map(target, pdf.page_references):
        shared, operations = target(page["Resources"]), target(page["Contents"]).stream
        drawn = (_DRAWS.fullmatch(each) for each in operations if isinstance(each, bytes))
        names = [found[1].decode() for found in drawn if found]
        own = type(shared)({name: shared["XObject"][name] for name in names})
        page["Resources"] = type(shared)(shared | {"XObject": own})


def _unsmoothed(pdf: Any) -> None:
    """WeasyPrint asks for pictures to be interpolated, which PDF/A forbids."""
    for each in pdf.objects:
        getattr(each, "extra", {}).pop("Interpolate", None)


def _packed(pdf: Any) -> None:
    """WeasyPrint would pack each stream twice, and at zlib's highest level, which is slow."""
    for each in pdf.objects:
        if getattr(each, "compress", False):
            each.compress = False
            content = each.data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
            each.stream, each.extra["Filter"] = [zlib.compress(content)], "/FlateDecode"


def _finish(_document: Any, pdf: Any) -> None:
    styled_glyphs.restore_text(pdf)
    _own_drawings(pdf)
    _unsmoothed(pdf)
    _packed(pdf)


def _boxes(document: Any, names: Sequence[str]) -> dict[str, Box]:
    boxes = {}
    for index, page in enumerate(document.pages):
        for name in names:
            if anchor := page.anchors.get(name):
                left, top, right, bottom = (_POINTS_PER_PIXEL * each for each in anchor)
                height = _POINTS_PER_PIXEL * page.height
                boxes[name] = index, (left, height - bottom, right, height - top)
    return boxes


class Pango:
    """The first choice of printer."""

    def lacking(self, characters: Sequence[str]) -> set[str]:
        with _laid_out("".join(f"<p>{each}</p>" for each in characters)) as document:
            document.write_pdf()
        return {chr(code) for font in document.fonts.values() for code in font.missing}

    def print(self, job: Job) -> Printed:
        import weasyprint

        attached = [
            weasyprint.Attachment(
                file_obj=io.BytesIO(each.content),
                name=each.name,
                created=NO_DATE,
                modified=NO_DATE,
                relationship=each.relationship,
            )
            for each in job.attachments
        ]
        with _laid_out(job.html) as document:
            pdf = document.write_pdf(
                pdf_variant="pdf/a-3b",
                pdf_identifier=job.identifier,
                attachments=attached,
                finisher=_finish,
            )
        return Printed(pdf, _boxes(document, job.boxes))
