"""A certificate in the format that a file's suffix names."""

from collections.abc import Callable

from fourtp.core import InputError, warn
from fourtp.report.certificate.archival import as_archival, can_make_archival
from fourtp.report.certificate.dcc import as_dcc
from fourtp.report.certificate.frame import Frame, check_lengths
from fourtp.report.certificate.gaps import gaps_in_words
from fourtp.report.certificate.page import as_page
from fourtp.report.certificate.pdf import as_pdf
from fourtp.report.certificate.workbook import as_workbook


def _as_best_pdf(certificate: Frame) -> bytes:
    pdf = as_pdf(certificate)
    return as_archival(pdf, as_dcc(certificate)) if can_make_archival() else pdf


_RENDERERS: dict[str, Callable[[Frame], str | bytes]] = {
    ".html": as_page,
    ".htm": as_page,
    ".pdf": _as_best_pdf,
    ".xlsx": as_workbook,
    ".xml": as_dcc,
}
SUFFIXES = tuple(_RENDERERS)


def content_of(suffix: str, certificate: Frame) -> str | bytes:
    """It warns of gaps and of dates that are out of order, in the same words for every format."""
    if suffix not in _RENDERERS:
        raise InputError(f"a certificate's name must end in {' or '.join(SUFFIXES)}, not in {suffix}")
    check_lengths(certificate)
    gaps = gaps_in_words(
        certificate.details,
        certificate.item,
        certificate.measured,
        certificate.equipment,
        certificate.own_gaps,
        certificate.cures,
    )
    for warning in filter(None, [*certificate.doubts, gaps]):
        warn(warning)
    return _RENDERERS[suffix](certificate)
