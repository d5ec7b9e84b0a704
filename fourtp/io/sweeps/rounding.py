"""Noticing numbers that have lost digits. A spreadsheet saves what it shows, so 1.234567E+09 becomes 1.23E+09."""

import math
import re

import numpy as np

from fourtp.core import warn
from fourtp.io.text import Text
from fourtp.uncertainty import Array

_CURE = "if a spreadsheet saved it, use the original file, or save it with all digits shown"
_ENOUGH = 10  # points; with fewer, round numbers are no sign of rounding
_HARMLESS = 2.5e-4  # relative to the largest entry; about the peak of a VNA's noise
_DIGITS = 9  # more than these count as not rounded


def check_frequencies(text: Text, written: Array) -> None:
    """`written` are the frequencies in the file's own unit."""
    frequency = np.sort(written[written > 1e-30])
    if not frequency.size:
        return
    steps = np.diff(frequency)
    unit = _last_places(frequency)
    repeats = steps == 0
    in_order = np.all(np.diff(written) >= 0) != np.all(np.diff(written) <= 0)
    # Segments may share their ends, but no more.
    if in_order and (np.any(repeats[1:] & repeats[:-1]) or repeats.sum() > max(2, steps.size / 4)):
        cause = f"{frequency[np.argmax(repeats)]:g} and other frequencies repeat, so they were rounded"
        raise text.refusal(f"{cause}, or this holds several sweeps; {_CURE}")
    short = np.isin(frequency, _scientific(text))
    if short.any():
        uneven = steps.size > 1 and np.ptp(steps) > 1e-6 * steps.max()
        if uneven and not _has_digits(frequency[short], 2):
            example = frequency[short][-1]
            raise text.refusal(f"its frequencies are rounded to three digits, as in {example:.2E}; {_CURE}")
        warn(f"{text.name}: its frequencies have three digits, which is right only if they are round; {_CURE}")
    elif frequency.size >= _ENOUGH and unit.any() and np.sum(np.abs(steps - np.median(steps)) > unit[1:] / 2) >= 3:
        # An instrument's grid is even, in frequency or in its logarithm. Rounding makes it ragged.
        grids = [np.linspace(frequency[0], frequency[-1], frequency.size)]
        if not _has_digits(frequency, 2):  # 1, 2, 5 is meant as it stands
            grids.append(np.geomspace(frequency[0], frequency[-1], frequency.size))
        slack = unit + frequency * (unit / frequency)[[0, -1]].max() / 2  # the ends are rounded too
        for off in (np.abs(frequency - grid) for grid in grids):
            worst = (off / frequency).max()
            if np.all(off <= slack) and worst > 1e-4:
                warn(f"{text.name}: its frequencies seem rounded, by up to {worst:.1e} of each; {_CURE}")
                return


def check_values(text: Text, first: Array, second: Array, form: str) -> None:
    """`first` and `second` are (points, entries) as written, in a form that `from_pair` takes."""
    # Angles and decibels become relative errors: in radians, and in nepers.
    linear = 1 / max(np.abs(first).max(), np.abs(second).max() if form == "ri" else 0, 1.0)
    weights = {"ri": (linear, linear), "ma": (linear, math.pi / 180), "db": (math.log(10) / 20, math.pi / 180)}[form]
    short = _scientific(text)
    worst = 0.0
    for values, weight in zip((first, second), weights, strict=True):
        sample = np.abs(values[:: values.size // 20_000 + 1])
        varies = len(values) >= _ENOUGH and bool(np.any(sample != sample[0]))
        sample = sample[(sample > 1e-30) & (sample < 1e30)]
        unit = _last_places(sample) if varies else np.zeros(sample.shape)
        if short.size:
            unit = np.where(np.isin(sample, short), _decade(sample) / 100, unit)
        worst = max(worst, weight * unit.max(initial=0) / 2)
    if worst > _HARMLESS:
        warn(
            f"{text.name}: its values have so few digits that rounding may have changed them by {worst:.0e}, "
            f"which no uncertainty here includes; {_CURE}"
        )


def _scientific(text: Text) -> Array:
    """The magnitudes near either end of the file that are in a spreadsheet's scientific format."""
    ends = text.content[:100_000] + "\n" + text.content[-100_000:]
    found = re.findall(r"(?<![\d.])\d[.,]\d\dE[-+]\d\d(?!\d)", ends) if "E" in ends else []
    return np.array([float(number.replace(",", ".")) for number in found])


def _decade(values: Array) -> Array:
    return 10.0 ** np.floor(np.log10(values) + 1e-12)


def _are_multiples(values: Array, unit: Array | float) -> bool:
    ratio = values / unit
    parts = ratio[:20], ratio  # a few nearly always show that they are not
    return all(np.all(np.abs(part - np.rint(part)) <= 1e-13 * part) for part in parts)


def _has_digits(values: Array, digits: int) -> bool:
    return _are_multiples(values, _decade(values) / 10.0 ** (digits - 1))


def _last_places(values: Array) -> Array:
    """The unit of each positive value's last place, if all have a few digits or a few decimals; or else zero."""
    decades = _decade(values)
    possible = (decades / 10.0**digits for digits in range(_DIGITS))
    places = next((each for each in possible if _are_multiples(values, each)), None)
    if places is None or not values.size:
        return np.zeros(values.shape)
    common = next((place for place in np.unique(places)[::-1] if _are_multiples(values, place)), 0)
    return np.maximum(places, common)
