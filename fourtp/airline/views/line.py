"""Views of an air line's impedance, propagation constant and length."""

from typing import Any

import numpy as np

from fourtp.airline.length import ElectricalLength
from fourtp.airline.line import AirLine, as_resistivity
from fourtp.airline.trl import Propagation
from fourtp.core.constants import SPEED_OF_LIGHT
from fourtp.report.cells import column, frequency_column, table_rows
from fourtp.report.impedance import STANDARD
from fourtp.report.view import BANDS, PLOT_POINTS, Chart, Panel, Series, Table, View
from fourtp.uncertainty import Array, Numeric, nominal, standard_uncertainty
from fourtp.uncertainty.chunks import evenly
from fourtp.uncertainty.words import with_uncertainty

_CAUSES = {"inner": "line.inner_diameter", "outer": "line.outer_diameter", "resistivity": "resistivity"}


def line_facts(line: AirLine | None) -> dict[str, str]:
    if line is None:
        return {}
    sizes = " and ".join(with_uncertainty(2 * radius, "m") for radius in (line.inner_radius, line.outer_radius))
    if line._assumed:
        sizes += "; a standard size's diameters are nominal, and their uncertainty is an assumption"
    return {"Line": f"{line.name}: {sizes}"}


def curve(label: str, frequency: Array, quantity: Numeric, scale: float = 1, **looks: Any) -> Series:
    rows = evenly(len(frequency), PLOT_POINTS)
    band = 2 * standard_uncertainty(quantity)[rows] / scale
    return Series(label, frequency[rows], nominal(quantity)[rows] / scale, band if band.any() else None, **looks)


def _columns(frequency: Array, quantities: dict[str, Numeric]) -> dict[str, Any]:
    """The values, then their standard uncertainties."""
    values = {name: nominal(quantity) for name, quantity in quantities.items()}
    return {"frequency_hz": frequency} | values | {f"u_{k}": standard_uncertainty(v) for k, v in quantities.items()}


def line_view(line: AirLine, frequency: Array, given: Any) -> View:
    rho = as_resistivity(given)
    z0, gamma = line.impedance(frequency, rho), line.gamma(frequency, rho)
    r, inductance, g, c = line.per_metre(frequency, rho)
    quantities = {"z0_re_ohm": z0.real, "z0_im_ohm": z0.imag, "alpha_per_m": gamma.real, "beta_per_m": gamma.imag}
    quantities |= {"r_ohm_per_m": r, "l_h_per_m": inductance, "g_siemens_per_m": g, "c_f_per_m": c}
    budget, departure = z0.real.budget(), np.abs(z0.value - 50)
    parts = {cause: budget.get(name, 0 * frequency) for cause, name in _CAUSES.items()}
    rows, note = table_rows(len(frequency))
    first = frequency_column(frequency[rows])
    labels = {"inner": "2u from a", "outer": "2u from b", "resistivity": "2u from ρ"}

    def tables() -> list[Table]:
        main = first | column("Re Z0", z0.real[rows], "Ω", scale=1) | column("Im Z0", z0.imag[rows], "mΩ", scale=1e-3)
        main |= column("α", gamma.real[rows], "(Np/m)", scale=1) | column("β", gamma.imag[rows], "(rad/m)", scale=1)
        each = first | column("R", r[rows], "(Ω/m)", scale=1) | column("L", inductance[rows], "(nH/m)", scale=1e-9)
        each |= column("G", g[rows], "(µS/m)", scale=1e-6) | column("C", c[rows], "(pF/m)", scale=1e-12)
        sizes = {"|Z0 − 50 Ω|": departure} | {labels[cause]: 2 * part for cause, part in parts.items()}
        beside = first | {f"{label} / mΩ": [f"{1e3 * x:.1f}" for x in size[rows]] for label, size in sizes.items()}
        return [
            Table("Characteristic impedance and propagation constant", main, note),
            Table("Per metre", each),
            Table("Departure from 50 Ω, beside the uncertainty of Re Z0", beside),
        ]

    def chart() -> Chart:
        series = [curve("|Z0 − 50 Ω|", frequency, departure, 1e-3)]
        for colour, (cause, part) in enumerate(parts.items(), 1):
            series.append(curve(labels[cause], frequency, 2 * part, 1e-3, style="dashed", colour=colour))
        real = Panel("Re Z0 / Ω", [curve("", frequency, z0.real)])
        imaginary = Panel("Im Z0 / Ω", [curve("", frequency, z0.imag)])
        beside = Panel("Departure and uncertainty / mΩ", series)
        return Chart("Characteristic impedance", [real, imaginary, beside], BANDS)

    columns = _columns(frequency, quantities) | {"departure_ohm": departure}
    return View(
        "Characteristic impedance of an air line",
        [],
        line_facts(line) | {"Resistivity": with_uncertainty(rho, "ohm*m"), "Values": f"± {STANDARD}"},
        columns | {f"u_z0_re_from_{cause}_ohm": part for cause, part in parts.items()},
        tables,
        lambda: [chart()],
        results=lambda: {"frequency": frequency, "gamma": gamma, "z0": z0},
    )


def propagation_view(found: Propagation) -> View:
    f, alpha, beta = found.frequency, np.real(found.gamma), np.imag(found.gamma)
    permittivity = (found.gamma * SPEED_OF_LIGHT / (2j * np.pi * f)) ** 2
    rows, note = table_rows(len(f))
    cells = frequency_column(f[rows]) | column("α", alpha[rows], "(Np/m)", scale=1)
    cells |= column("β", beta[rows], "(rad/m)", scale=1) | column("Effective εr", permittivity.real[rows], "")
    panels = [Panel("α / (Np/m)", [curve("", f, alpha)]), Panel("Effective εr", [curve("", f, permittivity.real)])]
    return View(
        "Propagation constant by TRL",
        found.origins,
        {"Uncertainty": found.uncertainty_from, "Values": f"± {STANDARD}"},
        _columns(f, {"alpha_per_m": alpha, "beta_per_m": beta}),
        lambda: [Table("Propagation constant", cells, note)],
        lambda: [Chart("Propagation constant", panels, BANDS)],
        results=lambda: {"frequency": f, "gamma": found.gamma},
    )


def length_view(line: AirLine | None, result: ElectricalLength, given: Any) -> View:
    f, size = result.frequency, result.normalised_error
    difference, lossless = result.length - result.mechanical, result.lossless - result.mechanical
    verdicts = np.where(np.abs(size) <= 1, "pass", "fail")
    rows, note = table_rows(len(f))
    rows = np.union1d(rows, [np.abs(np.nan_to_num(size)).argmax()])
    cells = frequency_column(f[rows]) | column("Electrical length", result.length[rows], "mm", scale=1e-3)
    cells |= column("Minus mechanical", difference[rows], "µm", scale=1e-6)
    if given is not None:
        cells["If lossless / µm"] = [f"{1e6 * x:z.1f}" for x in lossless.value[rows]]
    cells |= column("Phase error", result.phase_error[rows], "mrad", scale=1e-3)
    cells["En"] = [f"{x:z.2f}" for x in size[rows]]
    verdict = "pass" if result.passed else "fail"
    if given is None:
        resistivity = "none given, so the line is taken as lossless"
        notes = ["Loss makes a line look longer, by some 0.2 % at 1 GHz in 7 mm; give `resistivity`."]
        series = [curve("Taken as lossless", f, lossless, 1e-6, colour=1)]
    else:
        resistivity, notes = with_uncertainty(as_resistivity(given), "ohm*m"), []
        series = [curve("Taken as lossless", f, lossless.value, 1e-6, colour=1)]
        series.append(curve("With its loss", f, difference, 1e-6))
    facts = line_facts(line) | {
        "Mechanical length": with_uncertainty(result.mechanical, "m"),
        "Resistivity": resistivity,
        "Uncertainty": result.uncertainty_from,
        "Verdict": f"{verdict}; the phase is within U at {np.sum(verdicts == 'pass')} of {len(f)} points",
        "Values": f"± {STANDARD}",
    }
    sure = lossless.u <= 3 * lossless.u.min()  # at low frequencies the length is mostly noise
    reach = 1.3 * np.max((np.abs(lossless.value) + 2 * lossless.u)[sure]) / 1e-6
    panels = [
        Panel("Electrical minus mechanical / µm", series, limits=(-reach, reach) if reach else None),
        Panel("Phase error / mrad", [curve("", f, result.phase_error, 1e-3)]),
    ]
    columns = _columns(f, {"electrical_length_m": result.length}) | _columns(f, {"lossless_length_m": result.lossless})
    columns |= _columns(f, {"difference_m": difference}) | _columns(f, {"phase_error_rad": result.phase_error})
    return View(
        "Electrical length of an air line",
        result.origins,
        facts,
        columns | {"en": size, "verdict": verdicts},
        lambda: [Table("Length", cells, f"En is the difference over its expanded uncertainty. {note}")],
        lambda: [Chart("Electrical against mechanical length", panels, BANDS)],
        notes,
        {"verdict": verdict, "mechanical_length_m": nominal(result.mechanical)},
        results=lambda: {"frequency": f, "electrical_length": result.length},
    )
