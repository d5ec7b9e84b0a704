"""Columns of numbers as people read them."""

import math
from collections.abc import Iterable

import numpy as np

from fourtp.core import format_si, prefix_for, symbol_of
from fourtp.uncertainty import Array, Numeric, nominal, standard_uncertainty
from fourtp.uncertainty.chunks import evenly
from fourtp.uncertainty.rounding import rounded

MISSING = "–"


def table_rows(count: int) -> tuple[Array, str]:
    """Few enough rows to read, and a note if some are left out."""
    rows = evenly(count, count if count <= 30 else 15)
    return rows, "" if len(rows) == count else f"{len(rows)} of {count} points; `to_frame()` gives all."


def frequency_column(frequency: Iterable[float]) -> dict[str, list[str]]:
    return {"Frequency": [format_si(f, "Hz") for f in frequency]}


def scale_for(values: Array, unit: str) -> tuple[float, str]:
    """The factor and the prefixed symbol that suit most of the values."""
    finite = np.abs(values[np.isfinite(values) & (values != 0)])
    scale, prefix = prefix_for(float(np.median(finite)), unit) if finite.size and unit else (1.0, "")
    return scale, prefix + symbol_of(unit)


def column(label: str, quantity: Numeric, unit: str, u: Array | None = None, scale: float = 0) -> dict[str, list[str]]:
    """Cells of "value ± u". The unit gets a prefix, unless a `scale` is given with it."""
    values = np.atleast_1d(nominal(quantity))
    us = np.atleast_1d(standard_uncertainty(quantity) if u is None else u)
    scale, symbol = (scale, unit) if scale else scale_for(values, unit)
    pairs = [rounded(v / scale, w / scale) if w else None for v, w in zip(values, us, strict=True)]
    width = max((len(pair[1]) for pair, v in zip(pairs, values, strict=True) if pair and math.isfinite(v)), default=0)
    cells = []
    for pair, v in zip(pairs, values, strict=True):
        text = f"{pair[0]} ± {pair[1]:{width}}" if pair else f"{v / scale:.7g}"
        cells.append(text if math.isfinite(v) else MISSING)
    return {f"{label} / {symbol}" if symbol else label: cells}


def percent(fractions: Iterable[float]) -> list[str]:
    """To two significant digits."""
    return [f"{rounded(0, 100 * abs(x))[1]} %" if math.isfinite(x) else MISSING for x in fractions]
