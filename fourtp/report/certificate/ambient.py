"""The ambient temperature and humidity: as a user gives them, in words, and for the XML."""

import math
import re

import numpy as np

from fourtp.core import InputError, Quantity, parse_quantity, tidy
from fourtp.report.certificate.numbers import Estimate
from fourtp.report.certificate.records import Column, Condition, estimated, exact
from fourtp.report.certificate.text import NOT_STATED
from fourtp.uncertainty.rounding import rounded


def parse_humidity(given: object) -> Quantity:
    """As a fraction. The uncertainty in "45 ± 5 %" is five points of humidity, and not 5 % of the value."""
    refusal = InputError(f'"{given}" is no relative humidity; write it like "45 ± 5 %" or "40 to 50 %"')
    text, signs = re.subn(r"(?i)\s*%(\s*r\.?\s?[hf]\b\.?)?", "", tidy(str(given)))
    try:
        percent = parse_quantity(text, "")
    except InputError:
        raise refusal from None
    low, high = _ends(percent) if percent.is_range else (percent.value, percent.value)
    if not signs or low < -1e-9 or high > 100 + 1e-9:
        raise refusal
    return percent._replace(value=percent.value / 100, u=percent.u / 100)


def in_words(quantity: Quantity | None, symbol: str, scale: float = 1) -> str:
    if quantity is None:
        return NOT_STATED
    if quantity.is_range:
        return " to ".join(f"{round(end / scale, 9):g} {symbol}" for end in _ends(quantity))
    if not quantity.u:
        return f"{quantity.value / scale:g} {symbol}, uncertainty {NOT_STATED}"
    return f"({' ± '.join(rounded(quantity.value / scale, quantity.u / scale))}) {symbol}, k = 1"


def as_condition(name: str, kind: str, unit: str, quantity: Quantity | None) -> Condition:
    if quantity is None:
        return Condition(name, kind, text=NOT_STATED)
    return Condition(name, kind, _columns(name, kind, unit, quantity))


def _columns(name: str, kind: str, unit: str, quantity: Quantity) -> list[Column]:
    from scipy.special import stdtrit

    if quantity.is_range:
        low, high = np.round(_ends(quantity), 9)
        return [exact("Lowest", f"{kind}Min", unit, low), exact("Highest", f"{kind}Max", unit, high)]
    if not quantity.u:
        return [exact(name, kind, unit, np.array(quantity.value))]
    k = stdtrit(min(quantity.dof, 1e9), 0.975)
    return [estimated(name, kind, unit, Estimate(*map(np.atleast_1d, (quantity.value, k * quantity.u, k))))]


def _ends(quantity: Quantity) -> tuple[float, float]:
    half = math.sqrt(3) * quantity.u
    return quantity.value - half, quantity.value + half
