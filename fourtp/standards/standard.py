"""What any impedance standard offers. An analyser's calibration knows no more of one than this."""

import datetime
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Self

from fourtp.core import Notices, Origin
from fourtp.uncertainty import Array, Numeric, Uncertain

# The names under which a description's notes identify a standard. A certificate misses those that are absent.
SERIAL_NUMBER, ITS_CERTIFICATE, ITS_DATE = "Serial number", "Its certificate", "Its calibration date"


class Description(NamedTuple):
    """What reports and certificates say of a standard."""

    name: str
    facts: dict[str, str]  # "HP lead", "LC lead", "Temperature" and "Date" have places of their own
    notes: dict[str, str]  # further facts, for a certificate alone
    notices: Notices
    temperature: Numeric | None  # °C


class ImpedanceStandard(ABC):
    """A standard as an analyser sees it: in one 4TP configuration, behind its leads, and on a date."""

    config: int  # 0 for a standard that is cabled in one way only
    date: datetime.date | None

    @property
    @abstractmethod
    def description(self) -> Description:
        """Its `name`, `facts`, `notes`, `notices` and `temperature`, for reports and certificates."""

    @property
    @abstractmethod
    def origins(self) -> tuple[Origin, ...]:
        """The files and presets that it rests on."""

    @property
    @abstractmethod
    def dc_resistance(self) -> Uncertain | None:
        """What the impedance tends to at 0 Hz, in ohms; None where that is not known, or is not finite."""

    @abstractmethod
    def impedance(self, frequency: Any) -> Uncertain:
        """The 4TP impedance in ohms at the analyser's terminals. It warns or refuses where it is not known.

        Args:
            frequency: In Hz: a number, a list, or text such as "1MHz,10MHz".
        """

    @abstractmethod
    def inputs(self, frequency: Array) -> dict[str, Numeric]:
        """By name, every quantity that `evaluate` needs. Monte Carlo draws from these.

        Args:
            frequency: An array in Hz.
        """

    @abstractmethod
    def evaluate(self, values: Mapping[str, Numeric], frequency: Array) -> Numeric:
        """The formula behind `impedance`, in ohms, without its checks.

        Args:
            values: What `inputs` gives, or batches of draws of it.
            frequency: An array in Hz.
        """

    @abstractmethod
    def on(self, date: datetime.date | None, occasion: str = "") -> Self:
        """The same standard on another day.

        Args:
            date: The day of the measurement. A temperature that was given as text is another error on each day.
            occasion: Any text that tells this measurement from others, where there is no date.
        """


def identifying(serial_number: str | None, certificate: str | None, date: datetime.date | None) -> dict[str, str]:
    """The notes that identify a standard and its own calibration, as far as they are known."""
    given = {SERIAL_NUMBER: serial_number, ITS_CERTIFICATE: certificate, ITS_DATE: date and date.isoformat()}
    return {name: text for name, text in given.items() if text and text.strip()}


def nominal_values(origins: Iterable[Origin]) -> Notices:
    """The notice for a standard that rests on presets, if any of these is one."""
    names = ", ".join(dict.fromkeys(origin.name for origin in origins if origin.preset))
    meaning = (
        f"The reference rests on a preset's nominal values ({names}), which were not measured on this standard. "
        "The results and their uncertainties hold only if it has those values."
    )
    return {"NOMINAL VALUES": meaning} if names else {}
