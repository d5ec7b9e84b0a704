"""Where data and fitted values came from."""

import re
from dataclasses import dataclass

AT_THE_VNA = (
    "The result holds at the plane where the VNA was calibrated. Any adapter between there and the resistor "
    "counts as part of the resistor, and must stay on."
)


@dataclass(frozen=True)
class Origin:
    """One input of a job: a file or a preset."""

    name: str
    sha256: str = ""
    simulated: bool = False
    preset: bool = False

    @property
    def kind(self) -> str:
        return "preset" if self.preset else "simulated" if self.simulated else "file"


@dataclass(frozen=True)
class FitRecord:
    """How a set of fitted values was obtained."""

    method: str
    band: tuple[float, float]  # Hz, the part of the sweep that was fitted; above it nothing checks the model
    program: str
    uncertainty: str  # where the sweep's uncertainty came from
    inputs: tuple[Origin, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()  # repeated whenever the file is read
    plane: str = AT_THE_VNA  # in words, where the result holds

    @property
    def simulated(self) -> bool:
        return any(origin.simulated for origin in self.inputs)


def says_simulated(comments: str) -> bool:
    """Whether a line starts by declaring the data simulated or calculated, as fourtp's own files do."""
    return bool(re.search(r"(?im)^\W*(?:simulated|calculated)\b", comments))
