"""The pieces that a kind of certificate hands to the frame, apart from those of the XML."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from fourtp.core import Origin
from fourtp.report.certificate.text import stated
from fourtp.report.view import Chart, Table
from fourtp.uncertainty import Array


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


@dataclass(frozen=True)
class Item:
    """What was calibrated."""

    kind: str  # such as "Impedance analyser"
    manufacturer: str = ""
    model: str = ""
    serial_number: str = ""
    name: str = ""  # the owner's, if it has one


@dataclass(frozen=True)
class Equipment:
    """A standard or an instrument that the results rest on.

    An empty entry shows as "not stated" and is a gap. None means that it does not apply.
    """

    role: str  # such as "Standard 1"; no user's text, and not the same twice on one certificate
    name: str
    serial_number: str | None = None
    certificate: str | None = None  # the number of its own
    date: str | None = None  # of that calibration
    facts: dict[str, str] = field(default_factory=dict)  # for the XML, which has no sections
    is_standard: bool = True

    @property
    def identity(self) -> dict[str, str]:
        entries = {"Serial number": self.serial_number, "Certificate": self.certificate, "Calibration date": self.date}
        return {name: stated(text) for name, text in entries.items() if text is not None}


@dataclass(frozen=True)
class Sheet:
    """Columns of a workbook, all of one length: numbers in SI units at full precision, or text."""

    title: str
    about: str  # a sentence for the first sheet
    columns: dict[str, Array]
    shown: dict[str, Array]  # for a column, the uncertainty to whose second digit it is displayed; 0 shows all
