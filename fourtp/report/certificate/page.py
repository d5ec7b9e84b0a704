"""A certificate as one HTML file that needs nothing else, and prints on A4."""

import base64
import textwrap

from fourtp.report.certificate.frame import END, TITLE, Frame
from fourtp.report.certificate.text import NOT_STATED, lines_of
from fourtp.report.page import fill


def as_page(certificate: Frame) -> str:
    return fill(
        "certificate.html",
        title=TITLE,
        end=END,
        certificate=certificate,
        not_stated=NOT_STATED,
        lines=lines_of,
        marks={name: base64.b64encode(image.png).decode() for name, image in certificate.images.items()},
        running_number=_in_css(textwrap.wrap(certificate.number, 70, max_lines=1, placeholder="…")[0]),
    )


def _in_css(text: str) -> str:
    """The page margins are filled from the style sheet, where HTML's escaping means nothing."""
    return "".join(c if c.isascii() and c.isalnum() else f"\\{ord(c):06x}" for c in text)
