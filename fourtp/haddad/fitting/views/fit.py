"""The views of a fit."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from fourtp.core import format_si
from fourtp.haddad.connectors import OF_A_PORT, OF_THE_ENDS, PORTS, ConnectorSet, is_tolerance
from fourtp.haddad.fitting.methods import CORRELATED, D_FACTOR
from fourtp.haddad.fitting.result import FitResult, JointFit, judged_at
from fourtp.haddad.fitting.views.advice import advice_summary, advice_table
from fourtp.haddad.fitting.views.agreement import agreement_charts
from fourtp.haddad.fitting.views.figures import correlation_picture, correlations, residual_chart
from fourtp.haddad.fitting.views.impedance import IMPEDANCE, OVER_FREQUENCY, impedance_chart, impedance_table
from fourtp.haddad.resistor import unit_of
from fourtp.haddad.views import group_table
from fourtp.report.cells import MISSING
from fourtp.report.impedance import STANDARD
from fourtp.report.view import Figure, Table, View
from fourtp.uncertainty import Numeric, nominal, standard_uncertainty
from fourtp.uncertainty.words import with_uncertainty


def fit_view(result: FitResult) -> View:
    facts = {**result._evidence, **_method(result), "Plane": result.plane, "Values": f"± {STANDARD}"}
    return View(
        f"Fit of {result.resistor.name}",
        result._record.inputs,
        facts,
        _columns(result.parameters, result.status),
        lambda: [impedance_table(result, _verdict(result)), _parameter_table(result), *_own_tables(result)],
        lambda: [*_figures(result), correlation_picture(result.parameters), impedance_chart(result)],
        result.notes,
        _summary(result) | _relations(result),
        answer=(IMPEDANCE, OVER_FREQUENCY),
    )


def joint_view(joint: JointFit, family: ConnectorSet | None) -> View:
    first, named = joint.results[0], {result.resistor.name: result for result in joint.results}
    if len(named) == 1:
        return fit_view(first)

    def tables() -> list[Table]:
        own = [replace(t, title=f"{name}: {t.title}") for name, r in named.items() for t in _own_tables(r)]
        found = [replace(impedance_table(r, _verdict(r)), title=f"{name}: {IMPEDANCE}") for name, r in named.items()]
        return [*found, _side_by_side(joint), *([_family_table(family)] if family else []), *own]

    def figures() -> list[Figure]:
        own = [replace(f, title=f"{name}: {f.title}") for name, result in named.items() for f in _figures(result)]
        found = [replace(impedance_chart(r), title=f"{name}: {OVER_FREQUENCY}") for name, r in named.items()]
        return [*own, correlation_picture(joint.parameters), *found]

    facts = {name: f"{result._evidence['Sweep']}; {_method(result)['Method']}" for name, result in named.items()}
    facts |= {label: words for label, words in first._evidence.items() if label != "Sweep"}
    facts["Uncertainty"] = " ".join(_once({name: f"{r._record.uncertainty}." for name, r in named.items()}))
    facts["Plane"] = " ".join(_once({name: result.plane for name, result in named.items()}))
    shared = [note for note in first.notes if all(note in result.notes for result in joint.results)]
    return View(
        f"Joint fit of {len(named)} resistors",
        first._record.inputs,
        facts | {"Values": f"± {STANDARD}"},
        _columns(joint.parameters, joint.status),
        tables,
        figures,
        [
            *shared,
            *(f"{name}: {note}" for name, result in named.items() for note in result.notes if note not in shared),
        ],
        {"resistors": {name: _summary(result) for name, result in named.items()}} | _relations(joint),
        answer=[f"{name}: {title}" for name in named for title in (IMPEDANCE, OVER_FREQUENCY)],
    )


def _once(by_name: Mapping[str, str]) -> list[str]:
    """Words that hold for every resistor need no names."""
    distinct = set(by_name.values())
    return list(distinct) if len(distinct) == 1 else [f"{name}: {words}" for name, words in by_name.items()]


def _method(result: FitResult) -> dict[str, str]:
    record = result._record
    band = " to ".join(format_si(f, "Hz", 4) for f in record.band)
    return {
        "Method": f"{record.method}, {result.goodness.points} points from {band}",
        "Uncertainty": record.uncertainty,
    }


def _columns(values: Mapping[str, Numeric], status: Mapping[str, str]) -> dict[str, Any]:
    return {
        "parameter": list(values),
        "value": [float(nominal(value)) for value in values.values()],
        "u": [float(standard_uncertainty(value)) for value in values.values()],
        "unit": [unit_of(name) for name in values],
        "status": [status[name] for name in values],
    }


def _summary(result: FitResult) -> dict[str, Any]:
    checks = [asdict(check) for check in result.checks]
    about = {"band_hz": result._record.band, "plane": result.plane, "goodness": asdict(result.goodness)}
    return about | {"checks": checks, "advice": advice_summary(result.advice)}


def _relations(fit: FitResult | JointFit) -> dict[str, Any]:
    names, matrix = correlations(fit.parameters)
    return {"inseparable": fit.inseparable, "correlation": {"parameters": names, "matrix": matrix}}


def _parameter_table(fit: FitResult) -> Table:
    names = [name for name in fit.parameters if not is_tolerance(name)]
    cells = [with_uncertainty(fit.parameters[name], unit_of(name)) for name in names]
    columns = {"Parameter": names, "Value": cells, "Status": [fit.status[name] for name in names]}
    return Table("Parameters", columns, _parameter_note(fit.inseparable, fit.parameters))


def _side_by_side(joint: JointFit) -> Table:
    names = list(dict.fromkeys(n for result in joint.results for n in result.parameters if not is_tolerance(n)))
    columns = {"Parameter": names}
    for result in joint.results:
        cells = [
            with_uncertainty(result.parameters[n], unit_of(n)) if n in result.parameters else MISSING for n in names
        ]
        columns[f"Of {result.resistor.name}"] = cells

    def status(name: str) -> str:
        each = dict.fromkeys(result.status[name] for result in joint.results if name in result.status)
        return " / ".join(each) + (", shared" if name in joint.parameters else "")

    groups = tuple(dict.fromkeys(group for result in joint.results for group in result.inseparable))
    columns["Status"] = [status(name) for name in names]
    return Table("Parameters", columns, _parameter_note(groups, joint.parameters))


def _parameter_note(inseparable: Sequence[Sequence[str]], names: Iterable[str]) -> str:
    groups = "; ".join(f"{', '.join(group[:-1])} and {group[-1]}" for group in inseparable)
    note = ""
    if groups:
        note = f"The data cannot separate {groups}. Predictions allow for that through their correlation. "
    if any(map(is_tolerance, names)):
        note += "Each port's own line and tolerances are fitted too; the report and the fitted file list them."
    return note.strip()


def _tolerance_tables(values: Mapping[str, Numeric]) -> list[Table]:
    kinds = [kind for kind in OF_A_PORT if f"P1.{kind}" in values]
    columns = {"Port": list(PORTS)}
    for kind in kinds:
        columns[kind] = [with_uncertainty(values[f"{port}.{kind}"], OF_A_PORT[kind]) for port in PORTS]
    ends = [f"{name} = {with_uncertainty(values[name], unit)}" for name, unit in OF_THE_ENDS.items() if name in values]
    note = "Each port has a line in front, and departs from its kind."
    if ends:
        note += f" The end with P1 and P2 exceeds the mean by {' and '.join(ends)}."
    return [Table("Single ports", columns, note, in_terminal=False)] if kinds else []


def _family_table(family: ConnectorSet) -> Table:
    values = {
        name: value for name, value in family.inputs().items() if name not in family.misfit and not is_tolerance(name)
    }
    cells = [with_uncertainty(value, unit_of(name)) for name, value in values.items()]
    note = "The uncertainty is that of a further member, which was not measured."
    return Table("The family's set", {"Parameter": list(values), "Value": cells}, note)


def _verdict(result: FitResult) -> str:
    misfit = result.goodness.misfit
    if result._record.method != CORRELATED:
        return "The model shows misfit." if misfit else "The model follows the data to within the noise."
    if misfit:
        return "The residuals exceed what was stated; see the notes."
    return "The model and the stated errors explain the data."


def _own_tables(result: FitResult) -> list[Table]:
    good, record = result.goodness, result._record
    rows = {
        f"Residual in {'D' if record.method == D_FACTOR else 'S'}, rms": f"{good.rms_residual:.1e}",
        "The same over its uncertainty": f"{good.rms_normalised:.2f}",
        "Noise, seen over stated": f"{good.noise_ratio:.2f}",
        "Systematic errors, seen over stated": f"{good.systematic_ratio:.2f}",
        "χ²/ν of what they leave unexplained": f"{good.chi_squared / good.dof:.3g}",
    }
    checks = {
        "Check": [check.name for check in result.checks],
        "Outcome": [check.outcome for check in result.checks],
        "Finding": [check.finding for check in result.checks],
    }
    frequency = np.array([judged_at(record.band[1])])
    title = f"Budget in configuration 3 at {format_si(frequency[0], 'Hz', 4)}"
    return [
        *_tolerance_tables(result.parameters),
        Table("Goodness of fit", {"Measure": list(rows), "Value": list(rows.values())}, _verdict(result)),
        Table("Checks", checks, in_terminal=False),
        group_table(title, result.resistor, frequency, result.resistor.impedance(frequency, 3)),
        advice_table(result),
    ]


def _figures(result: FitResult) -> list[Figure]:
    residuals = [] if result._record.method == D_FACTOR else [residual_chart(result, result._record.band)]
    return [*residuals, *agreement_charts(result.resistor, result.measurement)]
