"""The results of an analyser's calibration in a Digital Calibration Certificate."""

from dataclasses import replace

import numpy as np

from fourtp.analyser.calibrate import change_of
from fourtp.analyser.certificate.digits import judged_digits
from fourtp.analyser.certificate.part import Part
from fourtp.analyser.certificate.points import Points, budget_rows, reference_in
from fourtp.analyser.views import further
from fourtp.network.pairs import parameters_of
from fourtp.report.certificate.numbers import Estimate, rounded_lists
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
from fourtp.uncertainty import Array


def measurement_of(part: Part) -> Measurement:
    records = [
        *(_errors(part, points) for points in part.points),
        _in_pairs(part),
        _offsets(part),
        _change(part),
        _references(part),
        _budgets(part),
        plotted(part.chart),
        *([replace(plotted(part.change), name="Plot of the change", kind="fourtp_changePlot")] if part.change else []),
    ]
    conditions, standard = [], part.result._standard
    if standard and standard.temperature is not None:
        kind = "fourtp_standardTemperature"  # basic_temperature is that of the room
        column = single("Temperature", kind, "°C", standard.temperature)
        conditions.append(Condition("Temperature of the standard", kind, [column]))
    return Measurement(part.title, "fourtp_analyserCalibration", records, [part.equipment], conditions)


def _kind(points: Points, what: str) -> str:
    return f"fourtp_{'modulus' if points.relative else 'phase'}{what}"


def _unit(points: Points) -> str:
    """Of the error."""
    return "" if points.relative else points.parameter.unit


def _errors(part: Part, points: Points) -> Record:
    # A list has no place for a gap, so the points without a limit go into one of their own.
    listings = [
        Listing(name, kind, _columns(part, points, rows))
        for name, kind, rows in (
            ("Points with a limit", "fourtp_judgedPoints", points.verdicts != ""),
            ("Points without a limit", "fourtp_unjudgedPoints", points.verdicts == ""),
        )
        if rows.any()
    ]
    return Record(f"Errors in {points.label}", _kind(points, "Errors"), listings)


def _columns(part: Part, points: Points, rows: Array) -> list[Column]:
    unit, floor = points.parameter.unit, None if points.floor is None else points.floor[rows]
    name = "Relative error" if points.relative else "Error"
    error = estimated(name, "basic_measurementError", _unit(points), points.error.at(rows), floor)
    readings = rounded_lists(points.reading[rows], points.resolution[rows])[0]
    columns = [
        frequencies(part.result.frequency[rows]),
        estimated("Reference", "basic_referenceValue", unit, points.reference.at(rows)),
        Column("Reading", "basic_measuredValue", unit, readings),
        _with_verdicts(error, points, rows, part.result.guard_band) if points.verdicts[rows][0] else error,
    ]
    if floor is not None:
        columns += [set_by_cmc(points.floored[rows]), exact("A CMC covers it", "fourtp_withinCmc", "", 1 * (floor > 0))]
    return columns


def _with_verdicts(error: Column, points: Points, rows: Array, guard_band: float) -> Column:
    floor = np.full(len(rows), np.nan) if points.floor is None else points.floor
    numbers = np.column_stack([points.error.value, points.error.expanded, floor, points.limit])[rows].tolist()
    verdicts = points.verdicts[rows].tolist()
    digits = [
        judged_digits(value, expanded, least, limit, guard_band, verdict)
        for (value, expanded, least, limit), verdict in zip(numbers, verdicts, strict=True)
    ]
    values, expanded, acceptance, tolerance, rejection = zip(*digits, strict=True)
    limits = []
    for name, kind, upper in (
        ("limit", "basic_toleranceLimit", tolerance),
        ("acceptance limit", "basic_acceptanceLimit", acceptance),
        ("rejection limit", "fourtp_rejectionLimit", rejection),
    ):
        lower = [text[1:] if text.startswith("-") else f"-{text}" for text in upper]
        limits += [
            Column(f"Lower {name}", f"{kind}Lower", error.unit, lower),
            Column(f"Upper {name}", f"{kind}Upper", error.unit, upper),
        ]
    risks = [f"{chance:.4f}" for chance in points.false_acceptance[rows]]
    limits.append(Column("Probability of false acceptance", "fourtp_falseAcceptance", "", risks))
    return replace(error, values=values, expanded=expanded, verdicts=verdicts, limits=limits)


def _in_pairs(part: Part) -> Record:
    listings = []
    for parameter, _, reading, *error, floor in further.pair_errors(part.result, part.displays):
        rows = np.isfinite(error[0])
        if rows.any():
            columns = [
                frequencies(part.result.frequency[rows]),
                Column(
                    "Reading", "basic_measuredValue", parameter.unit, rounded_lists(reading[rows], error[1][rows])[0]
                ),
                estimated("Error", "fourtp_pairError", parameter.unit, Estimate(*error).at(rows), floor[rows]),
            ]
            listings.append(Listing(parameter.label, kind_of(parameter), columns))
    return Record("Errors in the displayed pair", "fourtp_pairErrors", listings)


def _offsets(part: Part) -> Record:
    columns = [
        estimated(label, f"fourtp_{label[0].lower()}{label[1:].replace(' ', '')}", unit, Estimate.of(values))
        for label, unit, values in further.offset_values(part.result).values()
    ]
    listing = Listing("Offsets", "fourtp_offsetPoints", [frequencies(part.result.frequency), *columns])
    words = "They were taken off the readings before the errors were found"
    return Record("Offsets from the open and the short", "fourtp_offsets", [listing] if columns else [], words)


def _change(part: Part) -> Record:
    result, listings = part.result, []
    if result._earlier:
        change, expanded = change_of(result)
        columns = [frequencies(result.frequency[result._earlier.rows])]
        for i, points in enumerate(part.points):
            estimate = Estimate(change.value[:, i], expanded[:, i], change[:, i].coverage_factor())
            columns.append(estimated(f"Change in {points.label}", _kind(points, "Change"), _unit(points), estimate))
        listings.append(Listing(further.change_words(result), "fourtp_changePoints", columns))
    return Record("Change since the last calibration", "fourtp_change", listings, further.CHANGE)


def _references(part: Part) -> Record:
    listings = []
    for parameter in parameters_of(part.displays):
        reference = reference_in(part.result, parameter)
        rows = np.isfinite(reference.value + reference.expanded)
        if rows.any():
            values = estimated(parameter.label, "basic_referenceValue", parameter.unit, reference.at(rows))
            columns = [frequencies(part.result.frequency[rows]), values]
            listings.append(Listing(parameter.label, kind_of(parameter), columns))
    return Record("Reference values", "fourtp_referenceValues", listings)


def _budgets(part: Part) -> Record:
    rows, errors, listings = budget_rows(part.result), part.result.errors, []
    for i, points in enumerate(part.points):
        budget = dict(errors[rows, i].budget("group")) | {"combined": errors.u[rows, i]}
        name, frequency = f"Error in {points.label}", part.result.frequency[rows]
        listings.append(contributions(name, _kind(points, "Budget"), _unit(points), frequency, budget))
    return Record("Budget", "fourtp_budget", listings, "Contributions to the standard uncertainty")
