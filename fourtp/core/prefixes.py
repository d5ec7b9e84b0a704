"""Quantities as people read them, with an SI prefix."""

import math

# Nobody reads "frad" or "pΩ/Ω", so below nano these get an exponent.
_DOWN_TO_NANO = ("rad", "Ω/Ω")


def prefix_for(magnitude: float, unit: str = "") -> tuple[float, str]:
    """The power of 1000 and the SI prefix that suit a magnitude in this unit."""
    if not math.isfinite(magnitude) or magnitude == 0:
        return 1.0, ""
    step = min(max(math.floor(math.log10(abs(magnitude)) / 3 + 1e-9), -5), 4)
    if step < -3 and symbol_of(unit) in _DOWN_TO_NANO:
        return 1.0, ""
    return 1000.0**step, ["f", "p", "n", "µ", "m", "", "k", "M", "G", "T"][step + 5]


def symbol_of(unit: str) -> str:
    return unit.replace("ohm", "Ω").replace("*", "·")


def format_si(value: float, unit: str, digits: int = 6, keep_zeros: bool = False) -> str:
    """Text such as "1.196 GHz"."""
    scale, prefix = prefix_for(float(f"{value:.{digits}g}"), unit) if unit else (1.0, "")
    number = f"{value / scale:#.{digits}g}" if keep_zeros and value else f"{value / scale:.{digits}g}"
    if "e+0" in number and abs(value / scale) < 1e6:
        number = f"{float(number):.0f}"
    number = number.replace(".e", "e").rstrip(".")
    return f"{number} {prefix}{symbol_of(unit)}".strip()
