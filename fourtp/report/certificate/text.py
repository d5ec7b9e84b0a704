"""Users' text as a certificate holds it."""

import unicodedata

from fourtp.core import printable

NOT_STATED = "not stated"


def lines_of(text: str) -> list[str]:
    """A user's text as lines that any format can hold."""
    return [printable(line).strip() for line in unicodedata.normalize("NFC", text).strip().splitlines()]


def stated(text: object) -> str:
    return str(text or "").strip() or NOT_STATED
