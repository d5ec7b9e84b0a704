"""What a method of fitting hands back, before it becomes a result."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from fourtp.haddad.fitting.engine import Minimum
from fourtp.haddad.fitting.result import Goodness
from fourtp.uncertainty import Array, Numeric, Uncertain
from fourtp.vna.measurement import FourPort


class Finding(NamedTuple):
    """What the residuals show, and what was done about it. With a `cure` it deserves a warning."""

    seen: str
    done: str
    cure: str = ""

    @property
    def note(self) -> str:
        return f"{self.seen}. {self.done}"

    @property
    def warning(self) -> str:
        return f"{self.seen[0].lower()}{self.seen[1:]}; the uncertainty is widened, but {self.cure}"


@dataclass(frozen=True, eq=False)
class Outcome:
    """For one resistor. `span` is the band in Hz that was fitted, and `doubts` are warnings."""

    measurement: FourPort
    span: tuple[float, float]
    goodness: Goodness
    notes: Sequence[str]
    doubts: Sequence[str] = ()
    misfit: Mapping[str, Numeric] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Solution:
    """`gains` gives, for each resistor and further measurement, the variance that it would take away."""

    minimum: Minimum
    values: dict[str, Uncertain]
    outcomes: Sequence[Outcome]
    gains: Callable[[], Sequence[Mapping[str, Array]]] | None = None


def times(ratio: float) -> str:
    return f"{round(ratio, 1):g} times" if ratio < 100 else "far"


def larger_than_stated(what: str, ratio: float) -> Finding:
    return Finding(
        f"The residuals look like {what} {times(ratio)} larger than stated",
        "The excess, whether the VNA's or the model's, is in the uncertainty as misfit.",
    )
