"""The view of a block's fit."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from fourtp.core import Origin, counted, format_si
from fourtp.haddad.field.block import Block, inputs_of, unit_of
from fourtp.haddad.field.fit import BlockSolution
from fourtp.network.fourterminal import DISTINCT_CONFIGS, four_terminal_pair, time_constant
from fourtp.report.impedance import STANDARD
from fourtp.report.view import Chart, Panel, Series, Table, View
from fourtp.uncertainty import Array, correlation_matrix
from fourtp.uncertainty.chunks import evenly
from fourtp.uncertainty.words import with_uncertainty
from fourtp.vna.measurement import FourPort

_TIED = 0.98  # a correlation above which the data fix only a combination of two values


def block_fit_view(
    block: Block,
    start: Block,
    resistor: str,
    status: Mapping[str, str],
    measured: FourPort,
    solution: BlockSolution,
    origins: Sequence[Origin],
) -> View:
    values, priors, keys = solution.values, inputs_of(start), list(solution.values)
    columns: dict[str, Any] = {
        "parameter": keys,
        "value": [float(values[key].value) for key in keys],
        "u": [float(values[key].u) for key in keys],
        "unit": list(map(unit_of, keys)),
        "status": [status[key] for key in keys],
    }
    cells = {
        "Key": keys,
        "Fitted": [with_uncertainty(values[key], unit_of(key)) for key in keys],
        "Stated": [with_uncertainty(priors[key], unit_of(key)) for key in keys],
        "Status": columns["status"],
    }
    note = "A value is determined if the sweep has cut its uncertainty to less than 0.3 of the stated one."
    matrix = correlation_matrix(np.stack([values[key] for key in keys]))
    tied = [f"{keys[i]} and {keys[j]}" for i, j in zip(*np.nonzero(np.triu(np.abs(matrix) > _TIED, 1)), strict=True)]
    facts = {
        "Block": start.origin.name,
        "Tube and wire": resistor,
        "Sweep": measured.name,
        "Uncertainty": measured.uncertainty_from,
        "Band": " to ".join(format_si(f, "Hz", 4) for f in solution.band),
        "Solver": f"order {block.solver.order}, {counted(solution.rounds, 'round')}",
        "Values": f"± {STANDARD}",
    }
    return View(
        f"Fit of the block {start.name}",
        origins,
        facts,
        columns,
        lambda: [Table("Fitted values", cells, note)],
        lambda: [_chart(measured, solution)],
        [
            *(finding.note for finding in solution.findings),
            *([f"The sweep fixes only a combination of {'; '.join(tied)}."] if tied else []),
            "The values are those that make this simple shape behave like the real block, which need not have them.",
        ],
        {"rounds": solution.rounds},
    )


def _chart(measured: FourPort, solution: BlockSolution) -> Chart:
    rows = solution.rows[evenly(len(solution.rows), 401)]
    f, s = measured.frequency[rows], solution.model(measured.frequency[rows], True)
    moduli: list[Panel] = []
    taus: list[Panel] = []
    for config in DISTINCT_CONFIGS:
        ratio = measured.impedance_at(config, rows) / four_terminal_pair(s, config).value
        for panels, label, x in (
            (moduli, "Δ|Z| / %", 100 * (abs(ratio) - 1)),
            (taus, "Δτ / ps", 1e12 * time_constant(ratio, f)),
        ):
            series = [Series("Measured", f, x.value, style="points"), Series("± 2u", f, 0 * f, 2 * x.u, "band", -1)]
            title = f"Configuration {config}" if panels is moduli else ""
            panels.append(Panel(label if config == 1 else "", series, limits=_limits(x.value, x.u), title=title))
    caption = "The band is twice the standard uncertainty of the measurement, and leaves out that of the mesh."
    return Chart("The measurement less the fitted field model", [*moduli, *taus], caption, len(DISTINCT_CONFIGS))


def _limits(values: Array, u: Array) -> tuple[float, float] | None:
    """Neither a resonance nor the noise of τ at low frequency may set the scale."""
    reach = 3 * np.nanmedian(np.abs(values) + 2 * u)
    return (-reach, reach) if reach > 0 else None
