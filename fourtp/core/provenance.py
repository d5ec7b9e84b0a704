"""Where data and fitted values came from."""

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np

AT_THE_VNA = (
    "The result holds at the plane where the VNA was calibrated. Any adapter between there and the resistor "
    "counts as part of the resistor, and must stay on."
)


@dataclass(frozen=True)
class Origin:
    """One input of a job: a file or a preset.

    Args:
        name: The path as it was given, or the preset's name.
        sha256: The digest of the file's bytes, in hexadecimal.
        simulated: Whether the data are calculated, not measured.
        preset: Whether they are a preset's nominal values.
        warnings: What reading it gave rise to. They pass into every result that rests on it.
    """

    name: str
    sha256: str = ""
    simulated: bool = False
    preset: bool = False
    warnings: tuple[str, ...] = field(default=(), compare=False, repr=False, kw_only=True)

    @property
    def kind(self) -> str:
        """One of "preset", "simulated" and "file"."""
        return "preset" if self.preset else "simulated" if self.simulated else "file"


def as_table(origin: Origin) -> dict[str, Any]:
    """As files record it."""
    return {name: getattr(origin, name) for name in ("name", "sha256", "simulated", "preset")}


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
    # Each value and its uncertainty as the fit left them; None once they are known to have been changed.
    values: Mapping[str, tuple[float, float]] | None = field(
        default_factory=dict, compare=False, repr=False, kw_only=True
    )

    @property
    def simulated(self) -> bool:
        return any(origin.simulated for origin in self.inputs)

    def only_of(self, names: Container[str]) -> Self:
        """For fitted connectors that go on with another wire."""
        return replace(self, values=self.values and {name: x for name, x in self.values.items() if name in names})

    def vouches_for(self, values: Mapping[str, tuple[float, float]]) -> bool:
        """Whether these values and uncertainties are still those that the fit found."""
        if self.values is None or not self.values.keys() <= values.keys():
            return False
        return np.allclose([values[name] for name in self.values], list(self.values.values()), rtol=1e-12, atol=0)

    def origin(self, name: str) -> Origin:
        """For fitted values that no file holds yet."""
        return Origin(name, simulated=self.simulated, warnings=self.warnings_for(name))

    def warnings_for(self, name: str) -> tuple[str, ...]:
        """As a later job repeats them, under the name of the fitted values."""
        return tuple(f"{name}: its fit warned that {doubt}" for doubt in self.warnings)


def says_simulated(comments: str) -> bool:
    """Whether a line starts by declaring the data simulated or calculated, as fourtp's own files do."""
    return bool(re.search(r"(?im)^\W*(?:simulated|calculated)\b", comments))
