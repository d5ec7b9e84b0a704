"""A chart as a plotly figure, which can be zoomed."""

import html
import math
import textwrap
from collections.abc import Iterator
from typing import Any

import numpy as np
from plotly.subplots import make_subplots

from fourtp.core import printable
from fourtp.report.plots import COLOURS
from fourtp.report.view import Chart, Panel, Series, level_pieces
from fourtp.uncertainty import Array

_CONFIG = {
    "displaylogo": False,
    "displayModeBar": True,
    "showSendToCloud": False,
    "modeBarButtons": [["zoom2d", "pan2d", "zoomIn2d", "zoomOut2d", "resetScale2d"]],
}
_AXIS = {"gridcolor": "#e4e4e4", "zerolinecolor": "#bbb", "linecolor": "#777", "mirror": True, "ticks": "outside"}
_ROW = 250  # pixels


def as_plotly(chart: Chart) -> dict[str, Any]:
    down = math.ceil(len(chart.panels) / chart.across)
    titles = [_text(panel.title) for panel in chart.panels]
    gaps = {"vertical_spacing": (0.26 if any(titles) else 0.16) / down, "horizontal_spacing": 0.14}
    figure = make_subplots(down, chart.across, subplot_titles=titles, **gaps)
    named: set[str] = set()
    for number, panel in enumerate(chart.panels):
        place = {"row": number // chart.across + 1, "col": number % chart.across + 1}
        for series in panel.series:
            for trace in _traces(series, panel):
                trace["showlegend"] = trace["showlegend"] and bool(series.label) and series.label not in named
                named.update([series.label] if trace["showlegend"] else [])
                figure.add_scatter(**trace, **place)
        figure.update_yaxes(_AXIS | _vertical(panel), **place)
    scale = {
        "type": "log" if chart.logarithmic else "linear",
        "minorloglabels": "complete",
        "nticks": 5 if chart.logarithmic else 8,
    }
    figure.update_xaxes(_AXIS | scale, matches="x", tickformat="~s", hoverformat=".5~s")
    figure.update_xaxes(title_text="Frequency / Hz", row=down)
    figure.update_annotations(font_size=13)
    figure.update_layout(
        template="none",
        height=145 + _ROW * down,
        margin={"l": 75, "r": 15, "t": 55, "b": 60},
        legend={"orientation": "h", "x": 0, "y": -60 / (_ROW * down), "yanchor": "top"},
        font={"family": "system-ui, sans-serif", "size": 12, "color": "#1a1a1a"},
        modebar={"color": "#555", "activecolor": COLOURS[0], "bgcolor": "white"},
    )
    return figure.to_plotly_json() | {"config": _CONFIG}


def _text(text: str) -> str:
    """plotly would read tags, and make links of some."""
    return html.escape(printable(text), quote=False)


def _height(values: Array, panel: Panel) -> Array:
    """Where values are drawn. plotly has no axis that is logarithmic on both sides of zero."""
    if panel.linear_within:
        return np.arcsinh(values / panel.linear_within)
    limits = panel.logarithmic_limits
    return values if limits is None else np.maximum(values, limits[0] / 1e3)  # a band may reach below zero


def _vertical(panel: Panel) -> dict[str, Any]:
    label = "<br>".join(map(_text, textwrap.wrap(panel.label, 32)))
    axis: dict[str, Any] = {"title_text": label, "automargin": True, "exponentformat": "e", "minexponent": 5}
    limits = panel.limits or panel.logarithmic_limits
    if panel.linear_within:
        decades = 10.0 ** (math.ceil(math.log10(2 * panel.linear_within)) + np.arange(12))
        ticks = np.r_[-decades[::-1], 0, decades]
        axis |= {"tickvals": _height(ticks, panel).tolist(), "ticktext": [f"{y:g}".replace("-", "−") for y in ticks]}
    elif limits and panel.logarithmic_limits:
        return axis | {"type": "log", "minorloglabels": "complete", "nticks": 4, "range": np.log10(limits).tolist()}
    return axis | ({"range": _height(np.array(limits), panel).tolist()} if limits else {})


def _traces(series: Series, panel: Panel) -> Iterator[dict[str, Any]]:
    order = np.argsort(series.x, kind="stable")
    x, y = series.x[order], series.y[order]
    colour, name = COLOURS[series.colour % len(COLOURS)], _text(series.label)
    common = {"name": name, "legendgroup": name or f"colour {series.colour}"}
    values, hover = y[:, None], "%{x}Hz: %{customdata[0]:.7g}"
    if series.band is not None:
        band = series.band[order]
        values, hover = np.column_stack([y, band]), hover + " ± %{customdata[1]:.2g}"
        around, outline = _outline(x, y - band, y + band)
        yield common | {
            "x": around.tolist(),
            "y": _height(outline, panel).tolist(),
            "mode": "lines",
            "fill": "toself",
            "fillcolor": colour,
            "opacity": 0.22,
            "line": {"width": 1 if len(x) > 1 else 8, "color": colour},
            "hoverinfo": "skip",
            "showlegend": series.style == "band",
        }
    if series.style == "band":
        return
    if series.style == "steps":
        x, y = level_pieces(x, y)
        values, hover = y[:, None], "%{x}Hz: %{customdata[0]:.7g}"
    is_sparse = len(x) < 30 or series.style == "steps"
    yield common | {
        "x": x.tolist(),
        "y": _height(y, panel).tolist(),
        "mode": "markers" if series.style == "points" else "lines+markers" if is_sparse else "lines",
        "line": {"color": colour, "width": 1.5, "dash": "dash" if series.style in ("dashed", "steps") else "solid"},
        "marker": {"color": colour, "size": 3 if len(x) > 60 or series.style == "steps" else 6},
        "customdata": values.tolist(),
        "hovertemplate": hover,
        "showlegend": True,
    }


def _outline(x: Array, low: Array, high: Array) -> tuple[Array, Array]:
    """One closed shape for each run of known values, with a gap after it."""
    known = np.flatnonzero(np.isfinite(low + high) & (x > 0))
    runs = np.split(known, np.flatnonzero(np.diff(known) > 1) + 1)
    around = [np.r_[x[run], x[run[::-1]], np.nan] for run in runs]
    outline = [np.r_[high[run], low[run[::-1]], np.nan] for run in runs]
    return np.concatenate(around), np.concatenate(outline)
