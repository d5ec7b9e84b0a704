"""The view of a fitted lead."""

import numpy as np

from fourtp.core import format_si
from fourtp.report.cells import column, frequency_column
from fourtp.report.impedance import STANDARD
from fourtp.report.view import BANDS, Chart, Panel, Series, Table, View
from fourtp.standards.fitted.fit import Residuals
from fourtp.standards.fitted.line import UNITS, FittedLead
from fourtp.standards.leads import lead_chain
from fourtp.uncertainty import nominal, standard_uncertainty
from fourtp.uncertainty.words import with_uncertainty

_LABELS = {
    "length": "Electrical length",
    "impedance": "Impedance",
    "resistance": "Resistance at dc",
    "skin": "Skin effect at 1 GHz",
    "loss_tangent": "Loss tangent",
    "capacitance_1": "Capacitance at port 1",
    "capacitance_2": "Capacitance at port 2",
}
_ALLOWED = (
    "The band is twice the standard uncertainty of all errors that the fit allows for. It is wider than the sweep's "
    "own, as errors may have any shape and may rise above 1 GHz. A flaw of the part may show well inside it."
)
_LINE, _EFFECT, _OVER_FREQUENCY = "The line", "Its D factor", "D over frequency"
_SHOWN_AT = np.array([1e6, 1e7, 5e7, 1.2e8, 2e8, 5e8, 1e9])


def _line_table(lead: FittedLead) -> Table:
    values = [with_uncertainty(lead.parameters[name], UNITS[name]) for name in _LABELS]
    note = "The values are correlated. A loss that the sweep cannot resolve may come out below zero."
    return Table(_LINE, {"Quantity": list(_LABELS.values()), "Value": values}, note)


def _effect_table(lead: FittedLead) -> Table:
    top = lead.fit.band[1]
    frequency = np.union1d(_SHOWN_AT[top > _SHOWN_AT], [min(top, _SHOWN_AT[-1])])
    d = lead_chain(lead, lead.parameters, 2 * np.pi * frequency).d
    cells = frequency_column(frequency) | column("Re D", d.real, "") | column("Im D", d.imag, "")
    note = "D is that of its ABCD matrix. On its own, in the HP or the LC lead, it divides the impedance by D."
    return Table(_EFFECT, cells, note)


def _effect_chart(lead: FittedLead) -> Chart:
    frequency = np.linspace(0.01, 1, 100) * min(lead.fit.band[1], _SHOWN_AT[-1])
    d = lead_chain(lead, lead.parameters, 2 * np.pi * frequency).d
    parts = {"Re D": d.real, "Im D × 1000": 1000 * d.imag}
    panels = [Panel(label, [Series("", frequency, part.value, 2 * part.u)]) for label, part in parts.items()]
    return Chart(_OVER_FREQUENCY, panels, f"{BANDS} They may be narrower than the lines.", across=2)


def _chart(residuals: Residuals) -> Chart:
    frequency, values, u = residuals
    panels = []
    for entry, label in enumerate(("S11", "S21", "S22")):
        allowed = 2 * u[:, [entry, entry + 3]].max(axis=1)
        series = [Series("allowed for in the fit", frequency, 0 * frequency, allowed, "band", -1)]
        series += [Series(part, frequency, values[:, entry + 3 * n], colour=n) for n, part in enumerate(("Re", "Im"))]
        panels.append(Panel(label, series))
    return Chart("Measured minus fitted", panels, _ALLOWED)


def lead_view(lead: FittedLead, residuals: Residuals) -> View:
    values, fit = lead.parameters, lead.fit
    rms = float(np.sqrt(np.mean(residuals.values**2)))
    facts = {
        "Band": f"{' to '.join(format_si(f, 'Hz', 4) for f in fit.band)}, at {len(residuals.frequency)} frequencies",
        "Residuals": f"{rms:.2g} rms in S",
        "Uncertainty": fit.uncertainty,
        "Values": f"± {STANDARD}",
    }
    columns = {
        "parameter": np.array(list(values)),
        "value": np.array([nominal(value) for value in values.values()], float),
        "u": np.array([standard_uncertainty(value) for value in values.values()], float),
        "unit": np.array([UNITS.get(name, "") for name in values]),
    }
    return View(
        f"Lead fitted to {lead.name}",
        lead.origins,
        facts,
        columns,
        lambda: [_line_table(lead), _effect_table(lead)],
        lambda: [_chart(residuals), _effect_chart(lead)],
        notes=fit.notes,
        summary={"band_hz": list(fit.band), "rms_residual": rms},
        results=lambda: dict(values),
        answer=(_LINE, _EFFECT, _OVER_FREQUENCY),
    )
