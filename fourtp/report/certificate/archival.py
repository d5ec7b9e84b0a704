"""A certificate's PDF as PDF/A-3b (ISO 19005-3), with its XML attached. This needs the extra `sign`."""

import io
from importlib.util import find_spec
from typing import Any

from fourtp.core import JobError
from fourtp.io.output import as_bytes

ATTACHMENT = "certificate.xml"
_MODULES = ("pikepdf", "jsonschema", "referencing", "fontTools")  # what pikepdf[pdfa] brings


def can_make_archival() -> bool:
    return all(find_spec(name) for name in _MODULES)


def as_archival(pdf: bytes, xml: str) -> bytes:
    """The same pages, with `xml` attached in place of any earlier XML. What is returned has passed the PDF/A check."""
    import pikepdf
    from pikepdf import pdfa

    stream = io.BytesIO()
    with pikepdf.open(io.BytesIO(pdf)) as document:
        for page in document.pages:
            if "/Trans" in page.obj:  # reportlab writes an empty one, which the check does not know
                del page.obj["/Trans"]
        _attach(document, as_bytes(xml))
        try:
            # Outside object streams, the PDF's creator and dates can be found without a PDF library.
            pdfa.save(document, stream, "3b", object_stream_mode=pikepdf.ObjectStreamMode.disable)
        except pdfa.PdfaError as error:
            causes = "; ".join(dict.fromkeys(finding.message for finding in error.report.findings))
            raise JobError(
                f"the PDF does not pass the check for PDF/A-3 ({causes:.300}); "
                "if the certificate has a logo or a mark, save that as an RGB image in PNG"
            ) from None
    return stream.getvalue()


def _attach(document: Any, xml: bytes) -> None:
    import pikepdf

    made = str(document.docinfo.get("/CreationDate", ""))
    attachment = pikepdf.AttachedFileSpec(
        document,
        xml,
        description="Digital Calibration Certificate",
        filename=ATTACHMENT,
        mime_type="application/xml",
        creation_date=made,
        mod_date=made,
        relationship=pikepdf.Name.Alternative,  # the same certificate in another form
    )
    document.attachments[ATTACHMENT] = attachment
    document.Root.AF = pikepdf.Array([attachment.obj])
