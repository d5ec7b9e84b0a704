"""What a calibration says besides its errors in modulus and phase: in another pair, of offsets, and of change."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fourtp.analyser.calibrate import Calibration, change_of
from fourtp.analyser.views.errors import PARTS, axis_words, error_panel
from fourtp.core import format_si
from fourtp.network.pairs import AC_DC, MODULUS, PHASE, Parameter, parameters_of
from fourtp.report.cells import column, frequency_column, scale_for
from fourtp.report.certificate.numbers import not_below
from fourtp.report.pairs import EXPANDED
from fourtp.report.view import PLOT_POINTS, Chart, Series, Table
from fourtp.uncertainty import Array, Uncertain, nominal, uncertain
from fourtp.uncertainty.chunks import evenly
from fourtp.uncertainty.rounding import rounded

CHANGE = (
    "A change is the error less the earlier one, and En is the larger change over its U. Errors that the two "
    "calibrations share cancel in U, and no CMC applies to it. It leaves out how well connections repeat, and any "
    "drift of the standard beyond what is stated."
)


class PairError(NamedTuple):
    """In one parameter, such as Cp, and in its SI unit."""

    parameter: Parameter
    reference: Array
    reading: Array
    error: Array
    expanded: Array
    k: Array
    floor: Array  # what the CMC for modulus and phase comes to in it; 0 where there is none


def shown_in(result: Calibration, displays: Sequence[str]) -> list[str]:
    """The pair that the analyser displayed, unless others are asked for."""
    return list(displays) or [result._shown or result._pair]


def pair_errors(result: Calibration, displays: Sequence[str]) -> list[PairError]:
    """Reading minus reference, in each parameter but the modulus and the phase."""
    omega, found = 2 * np.pi * result.frequency, []
    # What Monte Carlo or a CMC adds to U in modulus and phase belongs to every other parameter too.
    added = np.sqrt(np.maximum(result.expanded**2 - result.errors.expanded() ** 2, 0))
    modulus, phase = uncertain(np.zeros(2), 1.0, "added")
    cmc = 0 * added if result._floor is None else np.nan_to_num(result._floor)
    moved = [result.reading.value * (1 + modulus * u[:, 0] + 1j * phase * u[:, 1]) for u in (added, cmc)]
    for parameter in parameters_of([display for display in displays if display != AC_DC]):
        if parameter in (MODULUS, PHASE):
            continue
        with np.errstate(all="ignore"):  # a pure resistance has no finite Cs or Lp
            reference, reading = (parameter.of(z, omega, None) for z in (result.reference, result.reading))
            more, floor = (parameter.of(z, omega, None).u for z in moved)
            error = reading - reference
            k = error.coverage_factor()
            values = reference.value, reading.value, error.value, np.fmax(np.hypot(k * error.u, more), floor), k, floor
        found.append(PairError(parameter, *(np.where(np.isfinite(error.value + error.u), x, np.nan) for x in values)))
    return found


def pair_error_columns(result: Calibration, displays: Sequence[str]) -> dict[str, Array]:
    columns: dict[str, Array] = {}
    for each in pair_errors(result, displays):
        name = each.parameter.column
        columns |= {f"reading_{name}": each.reading, f"error_{name}": each.error}
        columns[f"expanded_error_{name}"] = each.expanded
    return columns


def pair_error_tables(result: Calibration, rows: Array, displays: Sequence[str]) -> list[Table]:
    tables = []
    for display in shown_in(result, displays):
        cells: dict[str, list[str]] = {}
        errors = pair_errors(result, [display])
        for parameter, _, reading, error, expanded, _, floor in errors:
            scale, symbol = scale_for(reading[rows], parameter.unit)
            ((heading, texts),) = column(parameter.label, reading[rows], symbol, expanded[rows], scale).items()
            cells[f"Reading of {heading}"] = [text.partition(" ±")[0] for text in texts]
            cells |= column(
                f"Error in {parameter.label}", error[rows], parameter.unit, not_below(expanded, floor)[rows]
            )
        if errors:
            title = f"Errors in {' and '.join(each.parameter.label for each in errors)} against {result._label}"
            tables.append(Table(title, frequency_column(result.frequency[rows]) | cells))
    return tables


def offset_values(result: Calibration) -> dict[str, tuple[str, str, Uncertain]]:
    """The analyser's own offsets, by their columns: each one's label, unit and values."""
    if result._offsets is None:
        return {}
    read, true = result._offsets.read, result._offsets.true
    series, shunt = read.short - true.short, read.open - true.open
    return {
        "series_re_ohm": ("Series R", "ohm", series.real),
        "series_im_ohm": ("Series X", "ohm", series.imag),
        "shunt_g_siemens": ("Shunt G", "S", shunt.real),
        "shunt_b_siemens": ("Shunt B", "S", shunt.imag),
    }


def offset_columns(result: Calibration) -> dict[str, Array]:
    columns: dict[str, Array] = {}
    for name, (_, _, values) in offset_values(result).items():
        columns |= {name: values.value, f"expanded_{name}": values.expanded()}
    if result._offsets:
        displayed = result._offsets.read.on(result._offsets.true.off(result.reading.value)).value
        columns |= {"displayed_re_ohm": displayed.real, "displayed_im_ohm": displayed.imag}
    return columns


def offset_tables(result: Calibration, rows: Array) -> list[Table]:
    cells = frequency_column(result.frequency[rows])
    for label, unit, values in offset_values(result).values():
        cells |= column(label, values[rows], unit, values[rows].expanded())
    note = "These were taken off the readings before the errors were found."
    return [Table(f"Offsets from the open and the short, for {result._label}", cells, note)] if result._offsets else []


def change_columns(result: Calibration) -> dict[str, Array]:
    """Empty cells where the last calibration has no such point."""
    if result._earlier is None:
        return {}
    change, expanded = change_of(result)
    columns: dict[str, Array] = {}
    for kind, values in (("previous", result._earlier.errors), ("change", change), ("expanded_change", expanded)):
        whole = np.full(result.errors.shape, np.nan)
        whole[result._earlier.rows] = nominal(values)
        columns |= {f"{kind}_{part}_{unit}": whole[:, i] for i, (part, unit, *_) in enumerate(PARTS)}
    return columns


def change_words(result: Calibration) -> str:
    """In one line."""
    assert result._earlier is not None
    change, expanded = change_of(result)
    ratio = np.abs(change.value) / np.where(expanded > 0, expanded, np.inf)
    count = int((ratio > 1).any(axis=1).sum())
    words = f"{_since(result)}, {count} of {len(ratio)} points have changed by more than U"
    if count:
        row, part = divmod(int(ratio.argmax()), 2)
        _, _, label, symbol, scale = PARTS[part]
        size = " ± ".join(rounded(change.value[row, part] / scale, expanded[row, part] / scale))
        where = format_si(result.frequency[result._earlier.rows[row]], "Hz")
        words += f", most clearly {label} by ({size}) {symbol} at {where}"
    return words


def change_tables(result: Calibration, rows: Array | None = None) -> list[Table]:
    """Of those of the `rows` that both calibrations have, or of all."""
    if result._earlier is None:
        return []
    (change, expanded), earlier = change_of(result), result._earlier
    ratio = (np.abs(change.value) / np.where(expanded > 0, expanded, np.inf)).max(axis=1)
    kept = np.arange(len(ratio))
    if rows is not None and len(kept) > len(rows):
        kept = np.union1d(evenly(len(kept), len(rows)), [ratio.argmax()])
    cells = frequency_column(result.frequency[earlier.rows[kept]])
    for i, (_, _, label, symbol, scale) in enumerate(PARTS):
        cells |= column(f"Change in {label}", change.value[kept, i], symbol, expanded[kept, i], scale)
    cells["En"] = [f"{x:.1f}" for x in ratio[kept]]
    return [Table(f"Change against {result._label} {_since(result)}", cells, _change_note(result))]


def change_charts(result: Calibration) -> list[Chart]:
    if result._earlier is None:
        return []
    change, expanded = change_of(result)
    kept, panels = evenly(len(expanded), PLOT_POINTS), []
    frequency = result.frequency[result._earlier.rows[kept]]
    for i, (_, _, label, symbol, scale) in enumerate(PARTS):
        series = Series("Change ± U", frequency, change.value[kept, i] / scale, expanded[kept, i] / scale, colour=2)
        panels.append(error_panel(f"Change in {label}", symbol, [series]))
    caption = f"The errors less the earlier ones, with the {EXPANDED}.{axis_words(panels)}"
    return [Chart(f"Change against {result._label} {_since(result)}", panels, caption)]


def _since(result: Calibration) -> str:
    date = result._earlier and result._earlier.date
    return f"since {date or 'the last calibration'}"


def _change_note(result: Calibration) -> str:
    assert result._earlier is not None
    other = f"The earlier errors were found against {result._earlier.standard}. " if result._earlier.standard else ""
    return other + CHANGE
