"""A result as data, apart from how it is shown."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from fourtp.core import SIMULATED, Notices, Origin
from fourtp.uncertainty import Array

PLOT_POINTS = 1601
BANDS = "Bands are twice the standard uncertainty."


@dataclass(frozen=True)
class Table:
    """For people: text, already rounded."""

    title: str
    columns: dict[str, list[str]]
    note: str = ""
    in_terminal: bool = True

    @property
    def rows(self) -> list[tuple[str, ...]]:
        return list(zip(*self.columns.values(), strict=True))

    @property
    def numeric(self) -> list[bool]:
        """Which columns hold numbers, and so are set flush right."""
        return [all(cell.lstrip()[:1] in "0123456789+-–" for cell in cells) for cells in self.columns.values()]


@dataclass(frozen=True)
class Series:
    label: str
    x: Array
    y: Array
    band: Array | None = None  # half its width
    style: Literal["line", "dashed", "steps", "points", "band"] = "line"
    colour: int = 0  # -1 is grey


@dataclass(frozen=True)
class Panel:
    label: str
    series: Sequence[Series]
    logarithmic: bool = False
    limits: tuple[float, float] | None = None
    title: str = ""
    linear_within: float = 0.0  # if given, the axis is logarithmic beyond ± this
    finer: tuple[str, float] | None = None  # a second unit for the right side, and how many of it make one

    @property
    def logarithmic_limits(self) -> tuple[float, float] | None:
        """None if the values span too little for a logarithmic axis, or if it is not wanted."""
        values = np.concatenate([series.y for series in self.series])
        positive = values[values > 0]
        if self.logarithmic and positive.size and positive.max() > 30 * positive.min():
            return positive.min() / 1.5, positive.max() * 1.5
        return None


@dataclass(frozen=True)
class Chart:
    """Panels over frequency, filled in row by row."""

    title: str
    panels: Sequence[Panel]
    caption: str = ""
    across: int = 1

    @property
    def frequencies(self) -> Array:
        return np.unique(np.concatenate([series.x for panel in self.panels for series in panel.series]))

    @property
    def logarithmic(self) -> bool:
        """Whether the axis of frequency is. A sweep in equal steps is best seen on a linear one."""
        x = self.frequencies
        positive = x[x > 0]
        even = len(x) > 2 and np.ptp(np.diff(x)) < 0.01 * np.diff(x).mean()
        return bool(len(positive) > 1 and positive[-1] > 50 * positive[0] and not even)


@dataclass(frozen=True)
class Picture:
    """A figure that is no plot over frequency. `draw` is given an empty matplotlib figure."""

    title: str
    draw: Callable[[Any], None]
    caption: str = ""
    height: float = 4.0  # inches


Figure = Chart | Picture


@dataclass(frozen=True, repr=False)
class View:
    """Tables and figures are made on demand, as most runs want only one kind of output."""

    title: str
    origins: Sequence[Origin]
    facts: dict[str, str]
    columns: dict[str, Any]  # for programs: SI units, full precision, every row
    tables: Callable[[], Sequence[Table]]
    figures: Callable[[], Sequence[Figure]]  # the main one first
    notes: Sequence[str] = ()
    summary: dict[str, Any] = field(default_factory=dict)  # for programs: what is not a row
    warnings: Sequence[str] = ()
    results: Callable[[], dict[str, Any]] = dict  # uncertain arrays for an archive, the main one last
    notices: Notices = field(default_factory=dict)  # a result adds its own, as it does its warnings
    # The names of the facts and the titles of the tables and figures that a page opens with, in that order. If no
    # table is named, the first one is taken, and likewise the first figure. "Verdict" and "Values" need no naming.
    answer: Sequence[str] = ()

    def __repr__(self) -> str:
        return f"<View: {self.title}>"

    @property
    def simulated(self) -> bool:
        return SIMULATED in self.notices

    def heading_of(self, figure: Figure) -> str:
        """For a figure that stands alone."""
        marks = ", ".join("simulated" if mark == SIMULATED else mark.lower() for mark in self.notices)
        marks = marks.replace("vna", "VNA")
        return f"{self.title} ({marks})\n{figure.title}" if marks else f"{self.title}\n{figure.title}"

    @property
    def statements(self) -> dict[str, str]:
        """The facts, led by what a reader must not miss."""
        leading = {"Data": "SIMULATED, not measured"} if self.simulated else {}
        others = [f"{mark}. {meaning}" for mark, meaning in self.notices.items() if mark != SIMULATED]
        if others:
            leading["Notice"] = " ".join(others)
        return leading | self.facts


def level_pieces(x: Array, y: Array) -> tuple[Array, Array]:
    """For the style "steps", with gaps: nothing is known of where between two points a value changes."""
    starts = np.flatnonzero(np.r_[True, y[1:] != y[:-1]])
    ends = np.r_[starts[1:] - 1, len(y) - 1]
    return np.column_stack([x[starts], x[ends], np.full(len(starts), np.nan)]).ravel(), np.repeat(y[starts], 3)


def joined_columns(parts: Sequence[Mapping[str, Array]]) -> dict[str, Array]:
    """The rows of several tables with the same columns, one table after the other."""
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def limits_for(frequency: Array, values: Array, u: Array) -> tuple[float, float] | None:
    """Limits for a plot of a quantity such as τ. A phase error over a small ω would otherwise flatten the curve."""
    known = np.isfinite(values + u) & (frequency > 0)
    if not known.any():
        return None
    good = known & (u <= max(0.2 * np.abs(values[known & (u <= np.median(u[known]))]).max(), 3 * u[known].min()))
    low, high = (values - 2 * u)[good].min(), (values + 2 * u)[good].max()
    return None if low == high else (low - 0.1 * (high - low), high + 0.1 * (high - low))
