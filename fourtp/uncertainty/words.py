"""An uncertain quantity as people read it."""

from fourtp.core import format_si, prefix_for, symbol_of
from fourtp.uncertainty import Numeric, nominal, standard_uncertainty
from fourtp.uncertainty.rounding import rounded


def with_uncertainty(quantity: Numeric, unit: str, u: float | None = None, digits: int = 7) -> str:
    """Text such as "1.43 ± 0.10 pF". `digits` is for a value without uncertainty."""
    value, u = float(nominal(quantity)), float(standard_uncertainty(quantity) if u is None else u)
    if not u:
        return format_si(value, unit, digits)
    scale, prefix = prefix_for(max(abs(value), u), unit) if unit else (1.0, "")
    return f"{' ± '.join(rounded(value / scale, u / scale))} {prefix}{symbol_of(unit)}".strip()
