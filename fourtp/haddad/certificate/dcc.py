"""A resistor's results in a Digital Calibration Certificate. `reading.py` finds them again by the same refTypes."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from fourtp.haddad.certificate.points import Points, polar
from fourtp.haddad.certificate.tables import BUDGETS, certified
from fourtp.haddad.certificate.transfer import EFFECTS, Block, transfer_of
from fourtp.network.pairs import AC_DC, DISPLAYS, Parameter
from fourtp.report.certificate.parts import Equipment
from fourtp.report.certificate.records import (
    Column,
    Condition,
    Listing,
    Measurement,
    Record,
    contributions,
    estimated,
    exact,
    frequencies,
    kind_of,
    plotted,
    set_by_cmc,
    single,
)
from fourtp.report.view import Chart
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, standard_uncertainty

RESISTOR, VALUE = "fourtp_resistorCalibration", "basic_measuredValue"
VERSION = 1  # of the data for transfer
# The conditions that are text, by the names of the certificate's facts.
TEXTS = {
    "Resistor": "fourtp_resistorName",
    "Plane": "fourtp_referencePlane",
    "HP lead": "fourtp_hpLead",
    "LC lead": "fourtp_lcLead",
    "Date": "fourtp_dateOfValues",
    "Dc calibration date": "fourtp_dcCalibrationDate",
}
# The name, the refType and the unit of what `Conditions` holds, and of the temperature of the certified values.
CHANGES = {
    "temperature": ("Temperature of the dc calibration", "fourtp_dcTemperature", "°C"),
    "alpha": ("Relative change for 1 K", "fourtp_alpha", ""),
    "beta": ("Relative change for 1 K²", "fourtp_beta", ""),
    "drift": ("Relative change in a year of 365.25 days", "fourtp_drift", ""),
    "now": ("Temperature of the certified values", "fourtp_temperatureOfValues", "°C"),
}
# The name and the unit of each complex array of a `Transfer`.
PARTS = {
    "impedance": ("4TP impedance", "ohm"),
    "hp": ("Series impedance inside the HP port", "ohm"),
    "lc": ("Series impedance inside the LC port", "ohm"),
    "sensitivity": ("Relative change of Z for one of the dc resistance", ""),
}
_TRANSFER = (
    "The certified results before rounding, at further frequencies, and at the temperature and on the date of the dc "
    "calibration. A program takes them to other conditions and leads. Each error is an independent variable of "
    "unit variance, and its list gives its effect on each quantity."
)


def measurement_of(
    points: Points,
    displays: Sequence[str],
    facts: Mapping[str, str],
    equipment: Sequence[Equipment],
    chart: Chart | None,
) -> Measurement:
    standard, differences = points.standard, DISPLAYS[AC_DC]
    dc = Listing("Dc resistance", "fourtp_dcOhm", [single("Dc resistance", VALUE, "ohm", points.dc_resistance)])
    impedances = [each for each in certified(displays) if each not in differences]
    records = [
        Record("Dc resistance", "fourtp_dcResistance", [dc]),
        Record("4TP impedance", "fourtp_impedance", list(_listings(points, impedances))),
        Record("Ac-dc difference", "fourtp_acDcDifference", list(_listings(points, differences))),
        Record("Budget", "fourtp_budget", list(_budgets(points)), "Contributions to the standard uncertainty"),
        Record("Data for transfer", "fourtp_transfer", list(_transfer(points)), _TRANSFER),
        *([plotted(chart)] if chart else []),
    ]
    kind = "fourtp_configuration"
    conditions = [
        Condition("Configuration", kind, [exact("Number", kind, "", np.array(standard.config))], points.cabling)
    ]
    temperature = standard.resistor.dc_calibration.temperature if standard.temperature is None else standard.temperature
    if temperature is not None:
        kind = "fourtp_standardTemperature"  # basic_temperature is that of the room
        conditions.append(
            Condition("Temperature of the resistor", kind, [single("Temperature", kind, "°C", temperature)])
        )
    conditions += [Condition(name, kind, text=facts[name]) for name, kind in TEXTS.items() if name in facts]
    return Measurement(points.name, RESISTOR, records, equipment, conditions)


def _listings(points: Points, parameters: Sequence[Parameter]) -> Iterator[Listing]:
    for parameter, estimate, floor, floored in map(points.values, parameters):
        rows = np.isfinite(estimate.value + estimate.expanded)
        values = estimated(parameter.label, VALUE, parameter.unit, estimate.at(rows), floor[rows])
        columns = [frequencies(points.frequency[rows]), values, *([set_by_cmc(floored[rows])] if points.cmc else [])]
        if points.cmc and parameter in certified([]):
            columns.append(exact("A CMC covers it", "fourtp_withinCmc", "", 1 * (floor[rows] > 0)))
        if rows.any():
            yield Listing(parameter.label, kind_of(parameter), columns)


def _budgets(points: Points) -> Iterator[Listing]:
    errors = polar(points.impedance)
    for i, (kind, unit) in enumerate((("fourtp_modulusBudget", ""), ("fourtp_phaseBudget", "rad"))):
        budget = dict(errors[:, i].budget("group")) | {"combined": errors[:, i].u}
        yield contributions(BUDGETS[i][0], kind, unit, points.frequency, budget)


def _transfer(points: Points) -> Iterator[Listing]:
    standard = points.standard
    transfer = transfer_of(standard, points.frequency, points.cmc)
    version = exact("Version of these data", "fourtp_version", "", np.array(VERSION))
    dc = exact("Dc resistance", "fourtp_dcOhm", "ohm", np.array(transfer.dc_resistance))
    yield Listing("Constants", "fourtp_constants", [version, dc])
    columns = [frequencies(transfer.frequency)]
    for key, (name, unit) in PARTS.items():
        values = getattr(transfer, key)
        columns.append(exact(f"{name}, real part", f"fourtp_{key}Real", unit, values.real))
        columns.append(exact(f"{name}, imaginary part", f"fourtp_{key}Imaginary", unit, values.imag))
    yield Listing("Values", "fourtp_values", columns)
    for key, value in standard._changes().items() if standard.resistor.dc_resistance is not None else ():
        yield _change(*CHANGES[key], value)
    for number, block in enumerate(transfer.blocks, 1):
        for error in range(block.effects.shape[2]):
            yield _error(f"Error {number}.{error + 1}", number, block, block.effects[:, :, error])


def _change(name: str, kind: str, unit: str, value: Numeric) -> Listing:
    columns = [
        exact("Value", "fourtp_value", unit, nominal(value)),
        exact("Standard uncertainty", "fourtp_standardUncertainty", unit, standard_uncertainty(value)),
    ]
    return Listing(name, kind, columns + _freedom(float(value.dof) if isinstance(value, Uncertain) else math.inf))


def _freedom(dof: float) -> list[Column]:
    """None stand for infinitely many."""
    return [exact("Degrees of freedom", "fourtp_degreesOfFreedom", "", np.array(dof))] if math.isfinite(dof) else []


def _error(name: str, number: int, block: Block, effects: Array) -> Listing:
    columns = [
        exact("Term of the effective degrees of freedom", "fourtp_term", "", np.array(number)),
        exact("Common to all configurations", "fourtp_isCommon", "", np.array(int(block.is_common))),
        *_freedom(block.dof),
    ]
    for (quantity, unit), sizes in zip(EFFECTS.items(), effects.T, strict=True):
        if sizes.any():
            columns.append(Column(f"Effect on {quantity}", f"fourtp_on{quantity}", unit, [f"{x:.7e}" for x in sizes]))
    return Listing(name, "fourtp_error", columns)
