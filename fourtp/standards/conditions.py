"""How a standard's value changes with temperature and time, from the conditions of its own calibration."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from fourtp.core import InputError, about, parse_date, parse_temperature, warn
from fourtp.uncertainty import Numeric, Uncertain, nominal, standard_uncertainty
from fourtp.uncertainty.scopes import restated, worded
from fourtp.uncertainty.words import with_uncertainty

CHANGE_UNITS = {"temperature": "°C", "alpha": "1/K", "beta": "1/K^2", "drift": "1/year"}


@dataclass(frozen=True, eq=False)
class Conditions:
    """When and at what temperature a value held, and its relative changes from there. The units are above."""

    date: datetime.date | None = None
    temperature: Numeric | None = None
    alpha: Numeric | None = None
    beta: Numeric | None = None
    drift: Numeric | None = None


class Wording(NamedTuple):
    """What messages call these things for one kind of standard."""

    value: str
    calibration: str
    table: str  # what stands before a key
    without_coefficient: str  # the cure


def check_conditions(held: Conditions, words: Wording) -> None:
    for key, needs in (("alpha", "temperature"), ("beta", "temperature"), ("drift", "date")):
        value = getattr(held, key)
        if value is not None and getattr(held, needs) is None:
            raise InputError(f"{words.table}{key} needs the {needs} of the {words.calibration}; add it")
        if value is not None and max(abs(nominal(value)), standard_uncertainty(value)) > 0.01:
            raise InputError(f'{words.table}{key} is above 1 %; give its unit, as in "2 ppm/K" or "1 ppm/year"')


def occasion_from(temperature: Any, date: Any) -> tuple[Numeric | None, datetime.date | None]:
    """The arguments `temperature` and `date`. A temperature in words is another error on each day."""
    if temperature is not None and not isinstance(temperature, Uncertain):
        with about("temperature"):
            temperature = worded(parse_temperature(temperature), "temperature", "temperature", "")
    if date is None:
        return temperature, None
    with about("date"):
        day = parse_date(date)
    return restated(temperature, day.isoformat()), day


def occasion_facts(temperature: Numeric | None, date: datetime.date | None) -> dict[str, str]:
    facts = {} if temperature is None else {"Temperature": with_uncertainty(temperature, "") + " °C"}
    return facts | ({"Date": date.isoformat()} if date else {})


def change_inputs(held: Conditions, temperature: Numeric | None) -> dict[str, Numeric]:
    """What `change_factor` needs, for a standard that now has this temperature in °C."""
    values = {name: getattr(held, name) for name in CHANGE_UNITS} | {"now": temperature}
    return {name: value for name, value in values.items() if value is not None}


def change_factor(values: Mapping[str, Numeric], since: datetime.date | None, date: datetime.date | None) -> Numeric:
    """1 + α·ΔT + β·ΔT² + drift·Δt, with ΔT in K and Δt in years."""
    factor = 1.0
    if "now" in values and "temperature" in values:
        warmer = values["now"] - values["temperature"]
        factor = factor + values.get("alpha", 0) * warmer + values.get("beta", 0) * warmer**2
    if date and since:
        factor = factor + values.get("drift", 0) * (date - since).days / 365.25
    return factor


def warn_of_conditions(
    name: str,
    held: Conditions,
    temperature: Numeric | None,
    date: datetime.date | None,
    words: Wording,
    otherwise: Conditions | None = None,
) -> None:
    """`otherwise` has the temperature and the date that stand in for missing ones, unless they are those of `held`."""
    has_coefficient, otherwise = held.alpha is not None or held.beta is not None, otherwise or held
    if has_coefficient and temperature is None:
        usual = nominal(held.temperature if otherwise.temperature is None else otherwise.temperature)
        warn(f"{name}: no `temperature` is given, so the {words.value} is that at {usual:g} °C")
    if temperature is not None and not has_coefficient:
        warn(f"{name} has no temperature coefficient, so its value is not corrected; {words.without_coefficient}")
    if has_coefficient and temperature is not None:
        step = abs(nominal(temperature - held.temperature))
        if step > 10:
            warn(f"{name}: its temperature coefficient is carried over {step:.0f} K; check `temperature`")
    if held.drift is not None and date is None:
        day = otherwise.date or held.date
        warn(f"{name}: no `date` is given, so the {words.value} is that of {day}, without its drift")
    if held.date and date and abs((date - held.date).days) > 30 * 365:
        raise InputError(
            f"{date} is decades from the {words.calibration} of {name}, {held.date}; give the right `date`"
        )
