"""Drawing figures with matplotlib, without a display and without pyplot."""

import io
import math
import textwrap
import threading
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np

from fourtp.core import ignoring, printable
from fourtp.report.view import Chart, Figure, Panel, Series, level_pieces

# Okabe and Ito's colours, which stay apart for colour-blind readers; the last is for references.
COLOURS = (
    "#0072B2",
    "#D55E00",
    "#009E73",
    "#CC79A7",
    "#E69F00",
    "#56B4E9",
    "#000000",
    "#882255",
    "#999933",
    "#332288",
    "#777777",
)
_STYLE: Any = {
    "font.size": 9,
    "text.parse_math": False,  # a user's $ is a dollar sign
    "text.usetex": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "fourtp",
    "axes.formatter.useoffset": False,
    "axes.formatter.use_mathtext": False,
    "axes.titlesize": 9,
    "figure.autolayout": False,  # each figure names its layout, and is laid out once
    "figure.constrained_layout.use": False,
}
_DPI = 150
_DRAWING = threading.RLock()  # matplotlib's settings belong to the whole process
# No date, so that the same result gives the same file, and no address of any other site.
_UNSAID = {"svg": ("Date", "Creator", "Format", "Type"), "pdf": ("CreationDate",), "png": ("Software",)}
_KEPT: dict[Hashable, bytes] = {}  # files of charts, the one that was last asked for at the end
_MOST_KEPT = 32


def drawn(figure: Figure, heading: str = "") -> Any:
    """A matplotlib figure that pyplot knows nothing of."""
    from fourtp.report.canvas import Canvas

    with _in_style():
        canvas = Canvas(layout="constrained")
        if isinstance(figure, Chart):
            _chart(canvas, figure)
        else:
            canvas.set_size_inches(8, figure.height)
            figure.draw(canvas)
        if heading:
            canvas.suptitle(_wrapped(heading, 95), fontsize=10)
            if figure.caption:
                canvas.supxlabel(_wrapped(figure.caption, 125), fontsize=8)
    return canvas


def render(figure: Figure, kind: str, heading: str = "") -> bytes:
    """The figure as a png, svg or pdf file. The last charts are kept, as each format of a certificate has the same."""
    import matplotlib

    with _in_style():
        if not isinstance(figure, Chart):
            return _file(figure, kind, heading)
        # Asking for the backend would load pyplot.
        settings = repr([matplotlib.rcParams[name] for name in matplotlib.rcParams if name != "backend"])
        key = _content(figure), kind, heading, settings
        _KEPT[key] = _KEPT.pop(key, b"") or _file(figure, kind, heading)
        if len(_KEPT) > _MOST_KEPT:
            del _KEPT[next(iter(_KEPT))]
        return _KEPT[key]


def _file(figure: Figure, kind: str, heading: str) -> bytes:
    from matplotlib.backend_bases import get_registered_canvas_class

    canvas, stream = drawn(figure, heading), io.BytesIO()
    # Left to itself, savefig would draw everything once more, only to find the layout.
    get_registered_canvas_class(kind)(canvas)
    canvas.set_dpi(_DPI)
    canvas.get_layout_engine().execute(canvas)
    canvas.set_layout_engine(None)
    canvas.savefig(stream, format=kind, dpi=_DPI, metadata=dict.fromkeys(_UNSAID[kind]))
    return stream.getvalue()


def _content(part: Any) -> Hashable:
    """Equal for charts, or parts of them, that hold the same words and numbers."""
    if isinstance(part, np.ndarray):
        return part.dtype, part.shape, part.tobytes()
    if is_dataclass(part):
        return tuple(_content(getattr(part, each.name)) for each in fields(part))
    return tuple(map(_content, part)) if isinstance(part, list | tuple) else part


@contextmanager
def _in_style() -> Iterator[None]:
    import matplotlib

    with _DRAWING, matplotlib.rc_context(_STYLE), ignoring("Glyph .* missing"):
        yield


def _wrapped(text: str, width: int) -> str:
    """matplotlib's own wrapping would read a user's $ as mathematics."""
    return "\n".join(textwrap.fill(printable(line), width) for line in text.split("\n"))


def _chart(canvas: Any, chart: Chart) -> None:
    from matplotlib.ticker import EngFormatter, NullFormatter

    down = math.ceil(len(chart.panels) / chart.across)
    canvas.set_size_inches(8, 1 + 2.2 * down)
    grid = canvas.subplots(down, chart.across, sharex=True, squeeze=False)
    x, logarithmic = chart.frequencies, chart.logarithmic
    for axes, panel in zip(grid.flat, chart.panels, strict=False):
        if logarithmic:
            axes.set_xscale("log", nonpositive="mask")
        axes.xaxis.set_major_formatter(EngFormatter("Hz"))
        axes.xaxis.set_minor_formatter(NullFormatter())
        axes.xaxis.get_major_locator().set_params(**{"numticks" if logarithmic else "nbins": 8 // chart.across + 1})
        if len(x) == 1:
            axes.set_xticks(x)
        _panel(axes, panel)
    for axes in grid[-1]:
        axes.set_xlabel("Frequency")
    entries = {
        label: handle for axes in grid.flat for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
    }
    if len(entries) > 6:
        canvas.legend(entries.values(), entries, loc="outside right center", frameon=False, fontsize=8)
    elif entries:
        next(axes for axes in grid.flat if axes.get_legend_handles_labels()[1]).legend(
            entries.values(), entries, fontsize=8, loc="best"
        )


def _panel(axes: Any, panel: Panel) -> None:
    from matplotlib.ticker import FuncFormatter, NullFormatter

    for series in panel.series:
        _series(axes, series)
    if panel.logarithmic_limits:
        axes.set_yscale("log", nonpositive="clip")  # a band may reach below zero
        axes.set_ylim(*panel.logarithmic_limits)
        axes.yaxis.set_major_formatter(FuncFormatter(lambda y, _: f"{y:.9g}"))
        axes.yaxis.set_minor_formatter(NullFormatter())
    if panel.linear_within:
        axes.set_yscale("symlog", linthresh=panel.linear_within, linscale=0.7)
        axes.yaxis.set_major_formatter(FuncFormatter(lambda y, _: _plain(y)))
    if panel.limits is not None:
        axes.set_ylim(*panel.limits)
    if panel.finer:
        axes.axhline(0, color=COLOURS[-1], linewidth=0.6)  # such a panel shows errors
        _right_side(axes, *panel.finer)
    axes.set_ylabel(printable(panel.label))
    axes.set_title(printable(panel.title))
    axes.grid(alpha=0.3)


def _right_side(axes: Any, label: str, factor: float) -> None:
    """The same ticks in another unit. matplotlib's secondary axis would not follow a logarithmic scale."""
    right, (low, high) = axes.twinx(), axes.get_ylim()
    ticks = [y for y in axes.get_yticks() if low <= y <= high]
    axes.set_yticks(ticks)
    heights = (axes.transScale + axes.transLimits).transform([(1, y) for y in ticks])[:, 1]
    right.set_yticks(heights, [_plain(y * factor) for y in ticks])
    right.set(ylim=(0, 1), ylabel=label)


def _plain(number: float) -> str:
    return np.format_float_positional(number, 6, fractional=False, trim="-").replace("-", "−")


def _series(axes: Any, series: Series) -> None:
    order = np.argsort(series.x, kind="stable")
    x, y = series.x[order], series.y[order]
    colour = COLOURS[series.colour % len(COLOURS)]
    # matplotlib hides a label that starts with an underscore.
    label = printable(series.label).replace("_", "\u200b_", series.label.startswith("_")) or None
    if series.band is not None:
        band = series.band[order]
        if len(x) > 1:
            own = label if series.style == "band" else None
            axes.fill_between(x, y - band, y + band, color=colour, alpha=0.2, linewidth=0, label=own)
        else:
            axes.errorbar(x, y, band, color=colour, capsize=3)
    if series.style == "points":
        axes.plot(x, y, ".", color=colour, markersize=2.5 if len(x) > 60 else 6, label=label)
    elif series.style == "steps":
        axes.plot(*level_pieces(x, y), "--_", color=colour, linewidth=1.1, label=label)
    elif series.style != "band":
        dashes, marker = "--" if series.style == "dashed" else "-", "." if len(x) < 30 else ""
        axes.plot(x, y, linestyle=dashes, marker=marker, color=colour, linewidth=1.1, label=label)
