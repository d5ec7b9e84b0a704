"""The view of a comparison between measurement and models."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from fourtp.core import counted, format_si
from fourtp.haddad.comparison.sources import CIRCUIT, CORE, FIELD, MEASURED, AtRows, Comparison
from fourtp.haddad.comparison.verdict import Agreement, agreement
from fourtp.haddad.fitting.dfactors import CONFIG_AND_PORT
from fourtp.haddad.standard import resistor_facts
from fourtp.network.fourterminal import time_constant
from fourtp.report.budget import budget_table
from fourtp.report.cells import MISSING, column, frequency_column
from fourtp.report.impedance import STANDARD, Columns, config_title
from fourtp.report.view import PLOT_POINTS, Chart, Panel, Series, Table, View, limits_for
from fourtp.uncertainty import Array, Uncertain, nominal, standard_uncertainty
from fourtp.uncertainty.chunks import chunks, evenly
from fourtp.uncertainty.words import with_uncertainty

_LABELS = {MEASURED: "Measured", FIELD: "Field model", CIRCUIT: "Circuit model", CORE: "Core alone"}
_LOOKS: dict[str, dict[str, Any]] = {
    MEASURED: {"style": "points", "colour": 6},
    FIELD: {"colour": 1},
    CIRCUIT: {"colour": 0},
    CORE: {"style": "dashed", "colour": -1},
}
_DIFFERENCES = ("difference_abs_rel", "difference_tau_s")
_VALUES = "Modulus and time constant"
_SHOWN = np.array([1e6, 1e7, 2e7, 5e7, 1e8, 2e8, 5e8, 1e9])
Results = dict[tuple[int, str], Columns]


def comparison_view(comparison: Comparison, configs: Sequence[int]) -> View:
    frequency, count = comparison.frequency, len(comparison.frequency)
    with_d = [source for source in comparison.sources if source != CORE]
    d, resonances = _d_factors(comparison, with_d)
    numbers = _numbers(comparison, configs)
    results: Results = {}
    for i, config in enumerate(configs):
        for j, source in enumerate(comparison.sources):
            results[config, source] = {name: values[:, i, j] for name, values in numbers.items()}
    columns: dict[str, Any] = {
        "frequency_hz": np.repeat(frequency, len(results)),
        "config": np.tile([config for config, _ in results], count),
        "source": [source for _, source in results] * count,
    }
    columns |= {name: values.ravel() for name, values in numbers.items()}
    for kind in CONFIG_AND_PORT:
        values = np.stack([d.get((kind, source), np.ones(count)) for _, source in results], axis=1).ravel()
        columns |= {f"d_{kind.lower()}_re": values.real, f"d_{kind.lower()}_im": values.imag}
    with np.errstate(invalid="ignore", divide="ignore"):
        normalised = np.stack([numbers[name] / numbers[f"u_{name}"] for name in _DIFFERENCES], axis=-1)
    normalised[np.isinf(normalised)] = np.nan  # no uncertainty, so nothing to judge by
    columns |= {"normalised_abs": normalised[..., 0].ravel(), "normalised_tau": normalised[..., 1].ravel()}

    facts = resistor_facts(comparison.resistor)
    if comparison._measurement:
        facts |= {"Sweep": comparison._measurement.name, "Uncertainty": comparison._measurement.uncertainty_from}
    block = comparison._block
    if block:
        made = f" ({block.comments[0]})" if block.comments else ""
        lacking = (
            ". It has no uncertainty, so there is no verdict, and the solver's own error can rule its Δ/u. "
            "The embedded solver's three-port keeps its uncertainty as .json"
        )
        facts["Field model"] = f"{block.name}{made}{'' if comparison._uncertain else lacking}"
    judged = None
    if comparison._uncertain:
        judged = agreement(frequency, normalised[:, :, comparison.sources.index(FIELD)], configs)
        facts["Verdict"] = _verdict_words(comparison, configs, judged)
    found = [
        {"connector": kind, "source": source, "frequency_hz": nominal(f), "u_hz": standard_uncertainty(f) or None}
        for (kind, source), f in resonances.items()
    ]
    return View(
        f"Comparison for {comparison.resistor.name}",
        comparison.origins,
        facts | {"Values": f"± {STANDARD}"},
        columns,
        lambda: [
            *(_table(comparison, config, results) for config in configs),
            *_budget(comparison, judged),
            _resonance_table(resonances, with_d),
        ],
        lambda: [*_charts(comparison, configs, results), _d_chart(frequency, d)],
        summary={"reference": comparison.reference, "resonances": found, "verdict": judged.verdict if judged else ""},
        answer=("Verdict", _VALUES, _differences_title(comparison), *map(config_title, configs)),
    )


def _verdict_words(comparison: Comparison, configs: Sequence[int], judged: Agreement | None) -> str:
    if judged is None:
        return "none, as the field model has no point up to 200 MHz"
    where = format_si(comparison.frequency[judged.row], "Hz", 4)
    low, high = (format_si(f, "Hz", 4) for f in judged.band)
    scope = f"at {low}" if low == high else f"from {low} to {high}"
    scope += f", in configuration{'s' if len(configs) > 1 else ''} {', '.join(map(str, configs))}"
    blank = f". It leaves out {counted(judged.blank, 'point')} up to 200 MHz" if judged.blank else ""
    return (
        f"the field model and “{_LABELS[comparison.reference]}” {judged.verdict} {scope}. The largest Δ/u is "
        f"{judged.largest:.1f}, in configuration {judged.config} at {where}, and chance allows {judged.allowed:.1f}"
        f"{blank}"
    )


def _budget(comparison: Comparison, judged: Agreement | None) -> list[Table]:
    """Of the field model's difference, where that is largest against it."""
    if judged is None:
        return []
    rows = np.array([judged.row])
    field, reference = (_piecewise(comparison, each, judged.config)(rows) for each in (FIELD, comparison.reference))
    ratio, at = field / reference, comparison.frequency[rows]
    with np.errstate(invalid="ignore", divide="ignore"):
        budgets = {"Δ|Z|": abs(ratio).budget("group"), "Δτ": time_constant(ratio, at).budget("group")}
    title = f"Budget of the field model's difference at {format_si(at[0], 'Hz', 4)}, in configuration {judged.config}"
    return [budget_table(title, budgets, ("Ω/Ω", "s"), 0)]


def _d_factors(
    comparison: Comparison, sources: Sequence[str]
) -> tuple[dict[tuple[str, str], Array], dict[tuple[str, str], Any]]:
    """The values of D, and its first resonance, by connector and source."""
    values, resonances = {}, {}
    for kind in CONFIG_AND_PORT:
        for source in sources:
            d = comparison._d_factor(source, kind)
            values[kind, source] = d.value
            resonances[kind, source] = comparison._zero_of(d)
    return values, resonances


def _numbers(comparison: Comparison, configs: Sequence[int]) -> Columns:
    """Each is (points, configurations, sources), so that the table's rows and the curves share its memory."""
    shape = len(comparison.frequency), len(configs), len(comparison.sources)
    numbers: Columns = {}
    with np.errstate(invalid="ignore", divide="ignore"):  # an impedance may be undefined
        if MEASURED in comparison.sources:
            for config in configs:
                comparison._impedance(MEASURED, config)  # only the whole sweep can warn of where that is
        for i, config in enumerate(configs):
            impedances = {source: _piecewise(comparison, source, config) for source in comparison.sources}
            for rows in chunks(shape[0]):
                reference = impedances[comparison.reference](rows)
                for j, source in enumerate(comparison.sources):
                    z = reference if source == comparison.reference else impedances[source](rows)
                    is_bare = source == FIELD and not comparison._uncertain
                    for name, values in _columns(is_bare, z, reference, comparison.frequency[rows]).items():
                        if name not in numbers:
                            numbers[name] = np.empty(shape)
                        numbers[name][rows, i, j] = values
    return numbers


def _piecewise(comparison: Comparison, source: str, config: int) -> AtRows:
    """Not even the measurement is held whole, as the table already fills much of the memory."""
    measurement = comparison._measurement
    if source == MEASURED and measurement:
        return lambda rows: measurement.impedance_at(config, comparison._rows[rows])
    return comparison._impedance(source, config)


def _columns(is_bare: bool, z: Uncertain, reference: Uncertain, frequency: Array) -> Columns:
    ratio = z / reference if z is not reference else z * np.nan
    quantities = {
        "abs_ohm": abs(z),
        "tau_s": time_constant(z, frequency),
        "difference_abs_rel": abs(ratio) - 1,
        "difference_tau_s": time_constant(ratio, frequency),
    }
    columns = {"re_ohm": z.value.real, "im_ohm": z.value.imag}
    for name, quantity in quantities.items():
        unknown = is_bare and not name.startswith("difference")
        columns |= {name: quantity.value, f"u_{name}": quantity.u * (np.nan if unknown else 1)}
    return columns


def _table(comparison: Comparison, config: int, results: Results) -> Table:
    frequency, sources = comparison.frequency, comparison.sources
    nearest = np.unique(np.abs(frequency[:, None] - _SHOWN).argmin(axis=0))
    rows = np.arange(len(frequency)) if len(frequency) <= len(_SHOWN) else nearest

    def at(name: str) -> Array:
        return np.stack([results[config, source][name][rows] for source in sources], axis=1).ravel()

    def cells(label: str, name: str, unit: str, scale: float) -> dict[str, list[str]]:
        return column(label, at(name), unit, np.nan_to_num(at(f"u_{name}")), scale)

    with np.errstate(invalid="ignore", divide="ignore"):
        worst = np.fmax(*(np.abs(at(name)) / at(f"u_{name}") for name in _DIFFERENCES))
    first = frequency_column(frequency[rows])["Frequency"]
    columns = (
        {"Frequency": [text if source == sources[0] else "" for text in first for source in sources]}
        | {"Source": [_LABELS[source] for source in sources] * len(rows)}
        | cells("|Z|", "abs_ohm", "Ω", 1)
        | cells("τ", "tau_s", "ps", 1e-12)
        | cells("Δ|Z|", "difference_abs_rel", "%", 0.01)
        | cells("Δτ", "difference_tau_s", "ps", 1e-12)
        | {"Δ/u": [f"{x:.1f}" if np.isfinite(x) else MISSING for x in worst]}
    )
    note = (
        f"Δ is the difference from “{_LABELS[comparison.reference]}”, and Δ/u the larger of the two over its "
        f"uncertainty. {len(rows)} of {len(frequency)} points; `to_frame()` gives all."
    )
    return Table(config_title(config), columns, note)


def _resonance_table(resonances: dict[tuple[str, str], Any], sources: Sequence[str]) -> Table:
    columns = {"Source": [_LABELS[source] for source in sources]}
    for kind in CONFIG_AND_PORT:
        found = [resonances[kind, source] for source in sources]
        columns[kind] = [with_uncertainty(f, "Hz", digits=4) if np.isfinite(f) else MISSING for f in found]
    return Table("First resonances", columns, "Where the real part of D passes zero, if the frequencies show that.")


def _differences_title(comparison: Comparison) -> str:
    return f"Differences from “{_LABELS[comparison.reference]}”"


def _charts(comparison: Comparison, configs: Sequence[int], results: Results) -> list[Chart]:
    frequency, sources = comparison.frequency, comparison.sources
    everywhere = evenly(len(frequency), PLOT_POINTS)
    # Below this band a VNA's τ is mostly noise, and above it the resonances dwarf everything else.
    inside = np.flatnonzero((frequency >= 5e6) & (frequency <= 5e8))
    served = inside[evenly(len(inside), PLOT_POINTS)] if len(inside) >= 5 else everywhere

    def series(config: int, name: str, scale: float, rows: Array, chosen: Sequence[str], bands: bool) -> list[Series]:
        parts = ((s, results[config, s][name][rows], results[config, s][f"u_{name}"][rows]) for s in chosen)
        return [
            Series(_LABELS[s], frequency[rows], y / scale, 2 * u / scale if bands else None, **_LOOKS[s])
            for s, y, u in parts
        ]

    def values(title: str, rows: Array, caption: str = "") -> Chart:
        moduli, taus = [], []
        for config in configs:
            first = config == configs[0]
            curves = series(config, "abs_ohm", 1, rows, sources, False)
            moduli.append(Panel("|Z| / Ω" if first else "", curves, logarithmic=True, title=f"Configuration {config}"))
            curves = series(config, "tau_s", 1e-9, rows, sources, False)
            f, tau = (np.concatenate([getattr(curve, axis) for curve in curves]) for axis in "xy")
            # The scale holds every model, and the measurement where it is more than noise.
            shown = np.concatenate([(c.style != "points") | (c.x >= 3e7) for c in curves])
            taus.append(Panel("τ / ns" if first else "", curves, limits=limits_for(f[shown], tau[shown], 0 * f[shown])))
        return Chart(title, [*moduli, *taus], caption, len(configs))

    def difference(config: int, label: str, name: str, scale: float, title: str) -> Panel:
        models = [s for s in sources if s not in (comparison.reference, CORE)] or [CORE]
        curves = series(config, name, scale, served, models, True)
        sizes = np.concatenate([(np.abs(c.y) + c.band)[c.x >= min(1e8, c.x[-1])] for c in curves])
        reach = 1.3 * sizes[np.isfinite(sizes)].max(initial=0)
        limits = (-reach, reach) if reach else None
        return Panel(label if config == configs[0] else "", curves, limits=limits, title=title)

    differences = [difference(c, "Δ|Z| / %", "difference_abs_rel", 0.01, f"Configuration {c}") for c in configs]
    differences += [difference(c, "Δτ / ps", "difference_tau_s", 1e-12, "") for c in configs]
    caption = "Bands are twice the standard uncertainty of the difference. Where one holds zero, the two agree."
    charts = [values(_VALUES, served)]
    charts.append(Chart(_differences_title(comparison), differences, caption, len(configs)))
    if 5 <= len(inside) < len(frequency):
        charts.append(values("Over the whole sweep", everywhere, "τ jumps where the phase passes ±180°."))
    return charts


def _d_chart(frequency: Array, d: dict[tuple[str, str], Array]) -> Chart:
    rows = evenly(len(frequency), PLOT_POINTS)
    f, panels = frequency[rows], []
    for label, part in (("Re D", np.real), ("Im D", np.imag)):
        for kind in CONFIG_AND_PORT:
            series = [Series(_LABELS[s], f, part(v[rows]), **_LOOKS[s]) for (k, s), v in d.items() if k == kind]
            panels.append(Panel(label if kind == "C1" else "", series, title=kind if part is np.real else ""))
    return Chart("D factors", panels, "√(Z_AB / Z) in configurations 2 and 3.", across=2)
