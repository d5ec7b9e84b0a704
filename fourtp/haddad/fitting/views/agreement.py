"""Figures that set a measurement against the model of its resistor."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from fourtp.core import format_si
from fourtp.haddad.fitting.dfactors import CONFIG_AND_PORT, MeasuredD, modelled_d
from fourtp.haddad.resistor import Resistor
from fourtp.network.fourterminal import DISTINCT_CONFIGS, time_constant
from fourtp.report.view import Chart, Panel, Series, limits_for
from fourtp.uncertainty import Array, Numeric, Uncertain
from fourtp.uncertainty.chunks import evenly
from fourtp.vna.measurement import FourPort


def agreement_charts(
    resistor: Resistor, measurement: FourPort, configs: Sequence[int] = DISTINCT_CONFIGS
) -> list[Chart]:
    frequency = measurement.frequency
    fit = resistor.connectors.fit
    # These figures are the check of the model above its band, so they need no warning of it.
    resistor = replace(resistor, connectors=replace(resistor.connectors, fit=None))
    usable = np.flatnonzero((frequency > 0) & (frequency <= resistor.cutoff))
    rows = usable[evenly(len(usable), 801)]
    f = frequency[rows]
    inside = f <= max(fit.band[1], f.min()) if fit else slice(None)
    with np.errstate(invalid="ignore", divide="ignore"):  # a measured impedance may be undefined
        pairs = {config: (measurement.impedance_at(config, rows), resistor.impedance(f, config)) for config in configs}
        charts = [
            _impedances(f, pairs, resistor.core_impedance(f).value),
            _differences(f[inside], {config: (a[inside], b[inside]) for config, (a, b) in pairs.items()}),
            _d_factors(resistor, measurement, rows),
        ]
    beyond = ""
    if fit and f.max() > fit.band[1]:
        beyond = f" The fit used the points up to {format_si(fit.band[1], 'Hz', 3)}."
    return [replace(chart, caption=chart.caption + beyond) for chart in charts]


def _impedances(f: Array, pairs: dict[int, tuple[Uncertain, Uncertain]], core: Array) -> Chart:
    moduli = [Series("Core alone, Z_AB", f, np.abs(core), style="dashed", colour=-1)]
    taus = [Series("", f, time_constant(core, f) / 1e-9, style="dashed", colour=-1)]
    for config, (measured, model) in pairs.items():
        label, colour = f"Configuration {config}", config - 1
        moduli += [
            Series("", f, np.abs(measured.value), style="points", colour=colour),
            Series(label, f, np.abs(model.value), colour=colour),
        ]
        taus += [
            Series("", f, time_constant(measured.value, f) / 1e-9, style="points", colour=colour),
            Series("", f, time_constant(model.value, f) / 1e-9, colour=colour),
        ]
    modelled = np.concatenate([series.y for series in taus if series.style != "points"])
    limits = limits_for(np.resize(f, modelled.shape), modelled, np.zeros(modelled.shape))
    return Chart(
        "Measured and modelled impedance",
        [Panel("|Z| / Ω", moduli, logarithmic=True), Panel("τ / ns", taus, limits=limits)],
        "Points are measured and lines are the model. A VNA cannot resolve τ at low frequencies.",
    )


def _differences(f: Array, pairs: dict[int, tuple[Uncertain, Uncertain]]) -> Chart:
    def panel(label: str, difference: Numeric, config: int, title: str) -> Panel:
        band = 2 * difference.u
        series = [
            Series("", f, 0 * f, band, "band", config - 1),
            Series("", f, difference.value, style="points", colour=config - 1),
        ]
        reach = 3 * np.nanmedian(np.hypot(band, difference.value)) if np.isfinite(band).any() else 0
        label = label if config == next(iter(pairs)) else ""  # only the first of a row has one
        return Panel(label, series, limits=(-reach, reach) if reach else None, title=title)

    ratios = {config: measured / model for config, (measured, model) in pairs.items()}
    panels = [panel("|Z| / %", 100 * (abs(r) - 1), c, f"Configuration {c}") for c, r in ratios.items()]
    panels += [panel("Phase / mrad", 1e3 * np.angle(r), c, "") for c, r in ratios.items()]
    caption = "Bands are twice the standard uncertainty of the difference. Near a resonance both leave the scale."
    return Chart("Measured minus modelled", panels, caption, across=len(ratios))


def _d_factors(resistor: Resistor, measurement: FourPort, rows: Array) -> Chart:
    f = measurement.frequency[rows]
    real, imaginary = [], []
    for colour, kind in enumerate(CONFIG_AND_PORT, 1):
        measured = MeasuredD(resistor, measurement, kind).values[rows]
        model = modelled_d(resistor, f, kind).value
        real += [
            Series("", f, measured.real, style="points", colour=colour),
            Series(kind, f, model.real, colour=colour),
        ]
        imaginary += [
            Series("", f, measured.imag, style="points", colour=colour),
            Series("", f, model.imag, colour=colour),
        ]
    caption = "Points are √(Z_AB / Z) from configurations 2 and 3, and lines are the connector model."
    return Chart("D factors", [Panel("Re D", real), Panel("Im D", imaginary)], caption)
