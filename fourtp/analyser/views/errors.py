"""The two parts of an error, and their plot."""

import math

import numpy as np

from fourtp.analyser.calibrate import Calibration
from fourtp.report.pairs import EXPANDED
from fourtp.report.view import PLOT_POINTS, Chart, Panel, Series
from fourtp.uncertainty import Array
from fourtp.uncertainty.chunks import evenly

# The two columns of an error: their name and unit in the CSV, and their label, unit and its size for people.
PARTS = (("abs", "rel", "|Z|", "%", 1e-2), ("phase", "rad", "phase", "mrad", 1e-3))
_FINER = {"%": ("ppm", 1e4), "mrad": ("µrad", 1e3)}
_WIDE = 30  # where what is drawn spans more than this factor, a linear axis hides the small end
_FEW_LEVELS = 20  # a limit with more is a formula's, and is drawn as a curve


def error_chart(result: Calibration) -> Chart:
    rows = np.union1d(evenly(len(result.frequency), PLOT_POINTS), [worst_row(result)])
    f, panels = result.frequency[rows], []
    outline = np.column_stack([result.frequency, result.limits]) if result._outline is None else result._outline
    for i, (_, _, label, symbol, scale) in enumerate(PARTS):
        series = [Series("Error ± U", f, result.errors.value[rows, i] / scale, result.expanded[rows, i] / scale)]
        at, limit = outline[:, 0], outline[:, i + 1] / scale
        if np.isfinite(limit).any():
            is_curve = len(np.unique(limit)) > _FEW_LEVELS
            series += [
                Series("Limit", at, s * limit, style="dashed" if is_curve else "steps", colour=1) for s in (1, -1)
            ]
        panels.append(error_panel(f"Error in {label}", symbol, series))
    thinned = f" {len(rows)} of {len(result.frequency)} points are drawn." if len(rows) < len(result.frequency) else ""
    caption = f"Reading minus reference, with the {EXPANDED}.{axis_words(panels)}{thinned}"
    return Chart(f"Errors against {result._label}", panels, caption)


def error_panel(label: str, symbol: str, series: list[Series]) -> Panel:
    """Parts per million show as clearly as per cent. The first series has the values and their U."""
    band, linear = series[0].band, 0.0
    assert band is not None
    largest = max(band.max(), *(np.nanmax(np.abs(each.y)) for each in series))
    if largest > _WIDE * np.quantile(np.maximum(np.abs(series[0].y), band), 0.1):
        # Below U there is only noise to see, and more than four decades leave no room.
        linear = 10.0 ** math.ceil(math.log10(max(np.quantile(band, 0.1), 1e-5 * largest)))
    return Panel(f"{label} / {symbol}", series, linear_within=linear, finer=_FINER[symbol])


def axis_words(panels: list[Panel]) -> str:
    is_wide = any(panel.linear_within for panel in panels)
    return " An axis that steps by tens is logarithmic, and linear only around zero." if is_wide else ""


def worst_row(result: Calibration) -> int:
    """Neither a short table nor a thinned plot may hide it."""
    margin: Array = np.nan_to_num((np.abs(result.errors.value) + result.expanded) / result.limits).max(axis=1)
    return int(np.lexsort((margin, result._ranks.max(axis=1)))[-1])
