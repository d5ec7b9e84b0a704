"""The views of a fit."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from fourtp.connectors import ConnectorSet
from fourtp.haddad.fitting.plan import D_FACTOR
from fourtp.haddad.fitting.result import FitResult, JointFit
from fourtp.provenance import FitRecord
from fourtp.report.agreement import agreement_charts
from fourtp.report.budget import group_table
from fourtp.report.cells import with_uncertainty
from fourtp.report.fit_figures import correlation_picture, correlations, residual_chart
from fourtp.report.impedance import STANDARD
from fourtp.report.view import Figure, Table, View
from fourtp.resistor import unit_of
from fourtp.uncertainty import Numeric, nominal, standard_uncertainty
from fourtp.units import format_si


def fit_view(result: FitResult) -> View:
    facts = {"Sweep": result.measurement.name, **_method(result), "Values": f"± {STANDARD}"}
    return View(
        f"Fit of {result.resistor.name}",
        _record(result).inputs,
        facts,
        _columns(result.parameters, result.status),
        lambda: [_parameter_table(result), *_verdict_tables(result)],
        lambda: [*_figures(result), correlation_picture(result.parameters)],
        result.notes,
        _summary(result) | _relations(result),
    )


def joint_view(joint: JointFit, family: ConnectorSet | None) -> View:
    first, named = joint.results[0], {result.resistor.name: result for result in joint.results}
    if len(named) == 1:
        return fit_view(first)

    def tables() -> list[Table]:
        own = [replace(t, title=f"{name}: {t.title}") for name, r in named.items() for t in _verdict_tables(r)]
        return [_parameter_table(joint), *([_family_table(family)] if family else []), *own]

    def figures() -> list[Figure]:
        own = [replace(f, title=f"{name}: {f.title}") for name, result in named.items() for f in _figures(result)]
        return [*own, correlation_picture(joint.parameters)]

    facts = {name: "; ".join([result.measurement.name, *_method(result).values()]) for name, result in named.items()}
    return View(
        f"Joint fit of {len(named)} resistors",
        _record(first).inputs,
        facts | {"Values": f"± {STANDARD}"},
        _columns(joint.parameters, joint.status),
        tables,
        figures,
        [f"{name}: {note}" for name, result in named.items() for note in result.notes],
        {"resistors": {name: _summary(result) for name, result in named.items()}} | _relations(joint),
    )


def _record(result: FitResult) -> FitRecord:
    assert result.resistor.connectors.fit is not None
    return result.resistor.connectors.fit


def _method(result: FitResult) -> dict[str, str]:
    record = _record(result)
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
    return {"band_hz": _record(result).band, "goodness": asdict(result.goodness), "checks": checks}


def _relations(fit: FitResult | JointFit) -> dict[str, Any]:
    names, matrix = correlations(fit.parameters)
    return {"inseparable": fit.inseparable, "correlation": {"parameters": names, "matrix": matrix}}


def _parameter_table(fit: FitResult | JointFit) -> Table:
    cells = [with_uncertainty(value, unit_of(name)) for name, value in fit.parameters.items()]
    groups = "; ".join(f"{', '.join(group[:-1])} and {group[-1]}" for group in fit.inseparable)
    note = f"The data cannot separate {groups}. Predictions allow for that through their correlation." if groups else ""
    columns = {"Parameter": list(fit.parameters), "Value": cells, "Status": [fit.status[n] for n in fit.parameters]}
    return Table("Parameters", columns, note)


def _family_table(family: ConnectorSet) -> Table:
    values = {name: value for name, value in family.inputs().items() if name not in family.misfit}
    cells = [with_uncertainty(value, unit_of(name)) for name, value in values.items()]
    note = "The uncertainty is that of a further member, which was not measured."
    return Table("The family's set", {"Parameter": list(values), "Value": cells}, note)


def _verdict_tables(result: FitResult) -> list[Table]:
    good, record = result.goodness, _record(result)
    rows = {
        f"Residual in {'D' if record.method == D_FACTOR else 'S'}, rms": f"{good.rms_residual:.1e}",
        "The same over its uncertainty": f"{good.rms_normalised:.2f}",
        "Noise, seen over stated": f"{good.noise_ratio:.2f}",
        "Systematic errors, seen over stated": f"{good.systematic_ratio:.2f}",
        "χ²/ν of what they leave unexplained": f"{good.chi_squared / good.dof:.3g}",
    }
    verdict = "The model shows misfit." if good.misfit else "The model follows the data to within the noise."
    checks = {
        "Check": [check.name for check in result.checks],
        "Outcome": [check.outcome for check in result.checks],
        "Finding": [check.finding for check in result.checks],
    }
    frequency = np.array([min(200e6, record.band[1])])
    title = f"Budget in configuration 3 at {format_si(frequency[0], 'Hz', 4)}"
    return [
        Table("Goodness of fit", {"Measure": list(rows), "Value": list(rows.values())}, verdict),
        Table("Checks", checks, in_terminal=False),
        group_table(title, result.resistor, frequency, result.resistor.impedance(frequency, 3)),
    ]


def _figures(result: FitResult) -> list[Figure]:
    residuals = [] if _record(result).method == D_FACTOR else [residual_chart(result, _record(result).band)]
    return [*residuals, *agreement_charts(result.resistor, result.measurement)]
