"""Monte Carlo results in the columns and tables of a view."""

from collections.abc import Mapping, Sequence

import numpy as np

from fourtp.core import counted
from fourtp.report.cells import MISSING, frequency_column, scale_for, table_rows
from fourtp.report.view import Table
from fourtp.uncertainty import Array
from fourtp.uncertainty.montecarlo import INVALID, UNDECIDED, VALID, MonteCarlo, Trials, paired_correlation, reach
from fourtp.uncertainty.rounding import rounded

_WORSE = ("", VALID, UNDECIDED, INVALID)
_CHECKED = ("abs_ohm", "phase_rad", "tau_s", "re_ohm", "im_ohm")


def method_facts(trials: Trials | None) -> dict[str, str]:
    if not trials:
        return {}
    return {"Propagation": f"{trials}. The values are the model's own, and the uncertainties the draws'"}


def worst_verdict(parts: Sequence[MonteCarlo]) -> Array:
    ranks = np.max([np.select([part.verdict == verdict for verdict in _WORSE], range(4)) for part in parts], axis=0)
    return np.array(_WORSE)[ranks]


def draw_columns(drawn: Mapping[str, MonteCarlo]) -> dict[str, Array]:
    return {f"{part}_{name}": getattr(each, part) for name, each in drawn.items() for part in ("mean", "low", "high")}


def with_draws(columns: dict[str, Array], drawn: Mapping[str, MonteCarlo]) -> dict[str, Array]:
    """An impedance's columns, with the draws' uncertainties in place of the first-order ones."""
    own = {f"u_{name}": each.u for name, each in drawn.items()} | {"r_re_im": paired_correlation(drawn["re_ohm"])}
    own |= {f"expanded_{name}": reach(each, columns[name]) for name, each in drawn.items()}
    verdicts = {"linear": worst_verdict([drawn["abs_ohm"], drawn["phase_rad"]])}
    verdicts |= {f"linear_{name}": drawn[name].verdict for name in _CHECKED}
    replaced = {name: own.get(name, values) for name, values in columns.items()}
    return replaced | draw_columns({name: drawn[name] for name in _CHECKED}) | verdicts


def interval_table(frequency: Array, config: int, columns: dict[str, Array]) -> Table:
    rows, _ = table_rows(len(frequency))
    cells = frequency_column(frequency[rows])
    for label, name, unit in (("|Z|", "abs_ohm", "ohm"), ("τ", "tau_s", "s")):
        low, high = columns[f"low_{name}"][rows], columns[f"high_{name}"][rows]
        scale, symbol = (1.0, "Ω") if unit == "ohm" else scale_for(high - low + np.abs(columns[name][rows]), unit)
        cells[f"{label} / {symbol}"] = [
            " to ".join(rounded(end, (b - a) / 4)[0] for end in (a, b)) if np.isfinite(a) else MISSING
            for a, b in zip(low / scale, high / scale, strict=True)
        ]
    cells["First order is"] = [verdict or MISSING for verdict in columns["linear"][rows]]
    return Table(f"95 % coverage intervals in configuration {config}", cells, verdict_words(columns["linear"]))


def verdict_words(verdicts: Array) -> str:
    counts = ", ".join(f"{verdict} at {np.sum(verdicts == verdict)}" for verdict in _WORSE[1:] if verdict in verdicts)
    advice = " More trials would decide." if UNDECIDED in verdicts else ""
    return f"Of {counted(len(verdicts), 'point')}, first order is {counts}.{advice}"
