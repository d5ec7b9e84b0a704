"""The views of a resistor's predicted impedance, and of its budget."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from fourtp.core import format_si
from fourtp.haddad.draws import of_standard
from fourtp.haddad.resistor import Resistor, group_of
from fourtp.haddad.standard import Standard
from fourtp.report.budget import budget_figure, budget_table, impedance_budgets
from fourtp.report.draws import method_facts
from fourtp.report.impedance import STANDARD, impedance_results, impedance_view
from fourtp.report.view import Table, View
from fourtp.uncertainty import Array, Uncertain, standard_uncertainty, uncertain
from fourtp.uncertainty.montecarlo import Trials


def prediction_view(
    standards: Sequence[Standard], frequency: Array, displays: Sequence[str] = (), trials: Trials | None = None
) -> View:
    """The standards differ in their configuration alone."""
    first, by_config = standards[0], {standard.config: standard for standard in standards}
    return impedance_view(
        f"Predicted 4TP impedance of {first.resistor.name}",
        first.origins,
        first.description.facts | method_facts(trials),
        frequency,
        {config: partial(standard.impedance, frequency) for config, standard in by_config.items()},
        displays,
        lambda config: by_config[config].dc_resistance,
        of_standard(first, list(by_config), frequency, trials, displays) if trials else None,
    )


def group_table(title: str, resistor: Resistor, frequency: Array, z: Uncertain) -> Table:
    """The budget by group at one frequency. A fit's misfit is listed even where none was found."""
    if resistor.connectors.fit:
        z = z + uncertain(0.0, 0.0, "misfit")
    return budget_table(title, impedance_budgets(z, frequency, "group"), ("ohm", "s"), 0, least=0)


def budget_view(standards: Sequence[Standard], frequency: Array) -> View:
    """The standards differ in their configuration alone."""
    resistor, by_config = standards[0].resistor, {standard.config: standard for standard in standards}
    configs = list(by_config)
    impedances = {config: partial(s.impedance, frequency) for config, s in by_config.items()}
    budgets = {config: impedance_budgets(impedance(), frequency) for config, impedance in impedances.items()}
    # An input that a configuration does not feel is listed too, with zero.
    groups: dict[str, str] = {}
    for name, value in resistor.inputs().items():
        if standard_uncertainty(value) and (name != "wire.conductivity" or resistor.dc_resistance is None):
            groups |= value.budget().groups if isinstance(value, Uncertain) else {name: group_of(name)}
    for each in budgets.values():
        groups |= each["|Z|"].groups
    if resistor.connectors.fit:
        groups.setdefault("misfit", "misfit")

    def contributions(label: str) -> Array:
        zero = np.zeros(len(frequency))
        sizes = np.array([[each[label].get(name, zero) for name in groups] for each in budgets.values()])
        return sizes.reshape(-1, len(frequency)).T.ravel()

    repeats = len(frequency) * len(configs)
    columns = {
        "frequency_hz": np.repeat(frequency, len(configs) * len(groups)),
        "config": np.tile(np.repeat(configs, len(groups)), len(frequency)),
        "input": list(groups) * repeats,
        "u_abs_ohm": contributions("|Z|"),
        "u_tau_s": contributions("τ"),
        "group": list(groups.values()) * repeats,
    }
    shown = range(len(frequency)) if len(frequency) <= 4 else [int(frequency.argmax())]
    more = "The tables are for the highest frequency; choose others with `frequency`, or all with `to_frame()`."

    def tables(row: int, config: int) -> list[Table]:
        title = f"Configuration {config} at {format_si(frequency[row], 'Hz')}"
        at = frequency[[row]]
        by_group = group_table(f"{title}, by group", resistor, at, by_config[config].impedance(at))
        return [budget_table(title, budgets[config], ("ohm", "s"), row), by_group]

    return View(
        f"Uncertainty budget of {resistor.name}",
        standards[0].origins,
        standards[0].description.facts | {"Values": f"contributions to the {STANDARD}"},
        columns,
        tables=lambda: [table for row in shown for config in configs for table in tables(row, config)],
        figures=lambda: [budget_figure(f"Budget in configuration {c}", frequency, each) for c, each in budgets.items()],
        notes=[more] if len(shown) < len(frequency) else [],
        results=lambda: impedance_results(frequency, impedances),
    )
