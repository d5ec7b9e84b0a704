"""What every certificate has, whatever it certifies and whatever its format."""

import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field

from fourtp.core import Notices, Origin, printable
from fourtp.io import certificates
from fourtp.report.view import Chart, Table

MAX_TEXT = 10_000  # characters in one entry
TITLE = certificates.TITLE
NOT_STATED = "not stated"


def lines_of(text: str) -> list[str]:
    """A user's text as lines that any format can hold."""
    return [printable(line).strip() for line in unicodedata.normalize("NFC", text).strip().splitlines()]


def stated(text: object) -> str:
    return str(text or "").strip() or NOT_STATED


@dataclass(frozen=True)
class Section:
    """Its parts appear in this order. Users' text may be anywhere but in the tables, the chart and the facts' names."""

    title: str
    facts: dict[str, str] = field(default_factory=dict)
    paragraphs: Sequence[str] = ()
    inputs: Sequence[Origin] = ()
    chart: Chart | None = None
    tables: Sequence[Table] = ()
    new_page: bool = False


class Frame(ABC):
    """All that the page and the PDF need of a certificate."""

    @property
    @abstractmethod
    def identifier(self) -> str:
        """Its number as the laboratory gave it; empty if it gave none."""

    @property
    @abstractmethod
    def laboratory(self) -> str:
        """The name of the laboratory that issues it."""

    @property
    @abstractmethod
    def notices(self) -> Notices:
        """What a reader must not miss."""

    @property
    @abstractmethod
    def front(self) -> list[Section]:
        """The first page, up to the signature."""

    @property
    @abstractmethod
    def signing(self) -> dict[str, str]:
        """What stands above the signature."""

    @abstractmethod
    def body(self) -> list[Section]:
        """All after the first page."""

    @property
    def number(self) -> str:
        return f"Certificate number: {' '.join(lines_of(stated(self.identifier)))}"

    @property
    def mark(self) -> str:
        """The notices, for the head of every page."""
        return " · ".join(self.notices)
