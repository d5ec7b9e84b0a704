"""Calibration certificates, in the format that a file's suffix names."""

from collections.abc import Callable, Sequence

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.certificate.dcc import as_dcc
from fourtp.analyser.certificate.model import Certificate, certificate_of
from fourtp.analyser.certificate.xlsx import as_workbook
from fourtp.core import InputError, Origin
from fourtp.report.certificate.details import Details
from fourtp.report.certificate.page import as_page
from fourtp.report.certificate.pdf import as_pdf

_RENDERERS: dict[str, Callable[[Certificate], str | bytes]] = {
    ".html": as_page,
    ".htm": as_page,
    ".pdf": as_pdf,
    ".xlsx": as_workbook,
    ".xml": as_dcc,
}
SUFFIXES = tuple(_RENDERERS)


def certificate_content(
    suffix: str,
    results: Sequence[Calibration],
    details: Details,
    displays: Sequence[str],
    origins: Sequence[Origin],
    warnings: Sequence[str],
) -> str | bytes:
    """One certificate for all `results`. `displays` are the pairs in which to give the reference values."""
    if suffix not in _RENDERERS:
        raise InputError(f"a certificate's name must end in {' or '.join(SUFFIXES)}, not in {suffix}")
    return _RENDERERS[suffix](certificate_of(results, details, displays, origins, warnings))
