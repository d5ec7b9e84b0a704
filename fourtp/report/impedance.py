"""Views of a 4TP impedance, measured or predicted."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from fourtp.core import Origin
from fourtp.network.draws import Drawn
from fourtp.network.fourterminal import terminals, time_constant
from fourtp.report.cells import column, frequency_column, percent, scale_for, table_rows
from fourtp.report.draws import interval_table, with_draws
from fourtp.report.pairs import EXPANDED, pair_chart, pair_columns, pair_table
from fourtp.report.view import BANDS, PLOT_POINTS, Chart, Panel, Series, Table, View, joined_columns, limits_for
from fourtp.uncertainty import Array, Numeric, Uncertain, correlation
from fourtp.uncertainty.chunks import chunks, evenly

Columns = dict[str, Array]
STANDARD = "standard uncertainty (k = 1)"


def impedance_columns(frequency: Array, z: Uncertain) -> Columns:
    return joined_columns([_columns(frequency[rows], z[rows]) for rows in chunks(len(frequency))])


def _columns(frequency: Array, z: Numeric) -> Columns:
    with np.errstate(invalid="ignore", divide="ignore"):  # Z may be undefined or zero
        modulus, phase, tau = abs(z), np.angle(z), time_constant(z, frequency)
        return {
            "re_ohm": z.value.real,
            "im_ohm": z.value.imag,
            "abs_ohm": modulus.value,
            "phase_rad": phase.value,
            "tau_s": tau.value,
            "u_re_ohm": z.real.u,
            "u_im_ohm": z.imag.u,
            "r_re_im": correlation(z.real, z.imag),
            "u_abs_ohm": modulus.u,
            "u_phase_rad": phase.u,
            "u_tau_s": tau.u,
        }


def by_frequency(frequency: Array, results: Mapping[int, Columns]) -> dict[str, Any]:
    """One table, with the configurations of each frequency together."""
    parts = list(results.values())
    lead = {"frequency_hz": np.repeat(frequency, len(parts)), "config": np.tile(list(results), len(frequency))}
    return lead | {name: np.stack([part[name] for part in parts], axis=1).ravel() for name in parts[0]}


def config_title(config: int) -> str:
    leads = terminals(config)
    return f"Configuration {config} (HC P{leads.hc + 1}, HP P{leads.hp + 1}, LP P{leads.lp + 1}, LC P{leads.lc + 1})"


def impedance_table(frequency: Array, config: int, result: Columns) -> Table:
    rows, note = table_rows(len(frequency))
    at = {name: values[rows] for name, values in result.items()}
    with np.errstate(invalid="ignore", divide="ignore"):
        relative = at["u_abs_ohm"] / at["abs_ohm"]
    columns = (
        frequency_column(frequency[rows])
        | column("|Z|", at["abs_ohm"], "Ω", at["u_abs_ohm"], scale=1)
        | {"u/|Z|": percent(relative)}
        | column("Phase", at["phase_rad"], "mrad", at["u_phase_rad"], scale=1e-3)
        | column("τ", at["tau_s"], "s", at["u_tau_s"])
    )
    return Table(config_title(config), columns, note)


def impedance_chart(frequency: Array, results: Mapping[int, Columns]) -> Chart:
    rows = evenly(len(frequency), PLOT_POINTS)
    f = frequency[rows]
    everything = by_frequency(f, {config: {k: v[rows] for k, v in part.items()} for config, part in results.items()})
    scale, symbol = scale_for(everything["tau_s"][everything["u_tau_s"] < np.abs(everything["tau_s"])], "s")

    def series(name: str, scale: float = 1) -> list[Series]:
        return [
            Series(
                f"Configuration {config}",
                f,
                part[name][rows] / scale,
                2 * part[f"u_{name}"][rows] / scale,
                colour=config - 1,
            )
            for config, part in results.items()
        ]

    limits = limits_for(everything["frequency_hz"], everything["tau_s"] / scale, everything["u_tau_s"] / scale)
    panels = [Panel("|Z| / Ω", series("abs_ohm"), True), Panel(f"τ / {symbol}", series("tau_s", scale), limits=limits)]
    return Chart("Modulus and time constant", panels, BANDS)


def impedance_view(
    title: str,
    origins: Sequence[Origin],
    facts: dict[str, str],
    frequency: Array,
    impedances: Mapping[int, Callable[[], Uncertain]],
    displays: Sequence[str],
    dc: Callable[[int], Numeric],
    drawn: Drawn | None,
) -> View:
    """`impedances` and `dc` go by configuration. Only columns are kept, as a long sweep's sensitivities are large."""
    results = {}
    for config, impedance in impedances.items():
        z = impedance()
        pairs = pair_columns(frequency, z, dc(config), displays) if displays else {}
        results[config] = impedance_columns(frequency, z) | pairs
        if drawn:
            results[config] = with_draws(results[config], drawn[config])

    def tables() -> Iterator[Table]:
        for config, result in results.items():
            if displays:
                yield pair_table(config_title(config), frequency, result, displays, *table_rows(len(frequency)))
            else:
                yield impedance_table(frequency, config, result)
            if drawn:
                yield interval_table(frequency, config, result)

    def chart() -> Chart:
        if displays:
            return pair_chart(frequency, {f"Configuration {c}": result for c, result in results.items()}, displays)
        return impedance_chart(frequency, results)

    return View(
        title,
        origins,
        facts | {"Values": f"± {EXPANDED if displays else STANDARD}"},
        by_frequency(frequency, results),
        tables=lambda: list(tables()),
        figures=lambda: [chart()],
        results=lambda: impedance_results(frequency, impedances),
        answer=[config_title(config) for config in results],
    )


def impedance_results(frequency: Array, impedances: Mapping[int, Callable[[], Uncertain]]) -> dict[str, Any]:
    z: Numeric = np.stack([impedance() for impedance in impedances.values()], axis=1)
    return {"frequency": frequency, "config": np.array(list(impedances)), "impedance": z}
