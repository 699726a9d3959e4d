"""Signature boxes."""

import hashlib
import io
from collections.abc import Mapping

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import BoxConstraints
from pyhanko.sign import fields

from shellproof.reports.signing_stamp import GREY, BoxStamp, BoxStyle, Lettering, Line

_NOT_SIGNED = BoxStyle(lines=(Line("Not signed", 9, GREY),))


class _Update(IncrementalPdfFileWriter):
    """Appends to a PDF, with no clock and no random number."""

    def __init__(self, pdf: bytes) -> None:
        super().__init__(io.BytesIO(pdf))
        digest = generic.ByteStringObject(hashlib.sha256(pdf).digest()[:16])
        first = self._document_id[0] if "/ID" in self.prev.trailer else digest
        self._document_id = generic.ArrayObject([first, digest])

    def _update_meta(self) -> None:
        """The metadata, which holds the claim to be PDF/A, stays as it is."""


def add_signature_fields(
    pdf: bytes, boxes: Mapping[str, tuple[int, tuple[float, float, float, float]]]
) -> bytes:
    """Add an empty field for each role, which shows "Not signed" until it is.

    A box is a page's index, and (x0, y0, x1, y1) in points from the page's bottom left corner.
    """
    if not boxes:
        return pdf
    writer = _Update(pdf)
    lettering = Lettering(writer, _NOT_SIGNED.lines)
    for role, (page, corners) in boxes.items():
        x0, y0, x1, y1 = map(round, corners)
        label = f"{role.capitalize()} by"
        spec = fields.SigFieldSpec(role, page, (x0, y0, x1, y1), readable_field_name=label)
        fields.append_signature_field(writer, spec)
        ((_, _, field),) = fields.enumerate_sig_fields(writer, with_name=role)
        box = BoxConstraints(abs(x1 - x0), abs(y1 - y0))
        BoxStamp(writer, _NOT_SIGNED, box, lettering).apply_appearance(field.get_object())
    written = io.BytesIO()
    writer.write(written)
    return written.getvalue()
