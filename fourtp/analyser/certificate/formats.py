"""Calibration certificates, in the format that a file's suffix names."""

from collections.abc import Sequence

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.certificate.model import certificate_of
from fourtp.core import Origin
from fourtp.report.certificate import formats
from fourtp.report.certificate.details import Details

SUFFIXES = formats.SUFFIXES


def certificate_content(
    suffix: str,
    results: Sequence[Calibration],
    details: Details,
    displays: Sequence[str],
    origins: Sequence[Origin],
    warnings: Sequence[str],
) -> str | bytes:
    """One certificate for all `results`. `displays` are the pairs in which to give the reference values."""
    return formats.content_of(suffix, certificate_of(results, details, displays, origins, warnings))
