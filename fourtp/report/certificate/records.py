"""The results of a Digital Calibration Certificate as data. `dcc.py` writes them as XML.

Each `kind` is a refType, by which a program finds the element. Use PTB's `basic_` names where one fits, and
`fourtp_` with a name in camel case where none does. Units are fourtp's, such as "ohm", "rad" or "" for a ratio.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fourtp.network.pairs import Parameter
from fourtp.report.certificate.numbers import Estimate, not_below, rounded_lists
from fourtp.report.certificate.parts import Equipment
from fourtp.report.view import Chart
from fourtp.uncertainty import Array, Numeric, nominal, standard_uncertainty

FREQUENCY = "fourtp_frequency"


@dataclass(frozen=True)
class Column:
    """One quantity at each point of a list, as the text that the XML holds. No value may be NaN or infinite."""

    name: str
    kind: str
    unit: str
    values: Sequence[str]
    expanded: Sequence[str] = ()  # for 95 % coverage
    k: Sequence[str] = ()
    verdicts: Sequence[str] = ()  # such as "conditional pass"
    limits: Sequence["Column"] = ()  # what the verdicts rest on


@dataclass(frozen=True)
class Listing:
    """Columns of one length."""

    name: str
    kind: str
    columns: Sequence[Column]


@dataclass(frozen=True)
class Record:
    """One `dcc:result`: lists, or a plot. One with neither is left out."""

    name: str
    kind: str
    listings: Sequence[Listing] = ()
    description: str = ""
    chart: Chart | None = None


@dataclass(frozen=True)
class Condition:
    """An influence on one measurement. The frame adds the ambient ones."""

    name: str
    kind: str
    columns: Sequence[Column] = ()
    text: str = ""


@dataclass(frozen=True)
class Measurement:
    """One `dcc:measurementResult`."""

    title: str
    kind: str
    records: Sequence[Record]
    equipment: Sequence[Equipment] = ()
    conditions: Sequence[Condition] = ()


def kind_of(parameter: Parameter) -> str:
    """After its column in a CSV, as in "fourtp_lsH" for ls_h."""
    first, *others = parameter.column.split("_")
    return f"fourtp_{first}{''.join(word.capitalize() for word in others)}"


def exact(name: str, kind: str, unit: str, values: Array) -> Column:
    return Column(name, kind, unit, [f"{value:.15g}" for value in np.atleast_1d(values)])


def frequencies(values: Array) -> Column:
    return exact("Frequency", FREQUENCY, "Hz", values)


def estimated(name: str, kind: str, unit: str, estimate: Estimate, floor: Array | None = None) -> Column:
    """Rounded as on paper, but to no U below `floor`."""
    values, expanded = rounded_lists(estimate.value, not_below(estimate.expanded, floor))
    return Column(name, kind, unit, values, expanded, [f"{k:.2f}" for k in estimate.k])


def single(name: str, kind: str, unit: str, quantity: Numeric) -> Column:
    """One value, with its uncertainty if it has one."""
    if standard_uncertainty(quantity):
        return estimated(name, kind, unit, Estimate.of(quantity))
    return exact(name, kind, unit, nominal(quantity))


def contributions(name: str, kind: str, unit: str, frequency: Array, budget: dict[str, Array]) -> Listing:
    """Standard uncertainties by their source. The entry "combined" is their total."""
    columns = [frequencies(frequency)]
    for source, sizes in budget.items():
        role = "fourtp_combinedUncertainty" if source == "combined" else "fourtp_contribution"
        columns.append(Column(source, role, unit, [f"{u:.1e}" for u in sizes]))
    return Listing(name, kind, columns)


def set_by_cmc(floored: Array) -> Column:
    """1 at each point whose U is the laboratory's CMC, and 0 at the others."""
    return exact("U is the CMC", "fourtp_uncertaintyIsCmc", "", floored.astype(int))


def plotted(chart: Chart) -> Record:
    return Record("Plot", "fourtp_plot", description=chart.caption, chart=chart)
