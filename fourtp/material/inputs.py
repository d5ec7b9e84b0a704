"""What the user states: the lengths, the permeability and an estimate of the permittivity."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from fourtp.core import InputError, format_si, parse_exact, tidy, warn
from fourtp.uncertainty import Numeric, Uncertain, nominal, standard_uncertainty, uncertain
from fourtp.uncertainty.create import as_input

LONGEST = 2.0  # m
SHORTEST = 1e-7  # m
_ROUNDING = 1e-6  # m, by which lengths without an uncertainty may fail to add up


@dataclass(frozen=True, eq=False)
class Lengths:
    """In metres. What is None has to come from the sweep."""

    line: Numeric
    length: Numeric | None
    before: Numeric | None
    after: Numeric | None
    estimate: float | None = None  # of the length
    taken_as_filled: bool = False

    def offset(self, length: Numeric) -> Numeric | None:
        """before − after, if that follows from what was given."""
        if self.before is not None:
            return self.before - (self.line - length - self.before if self.after is None else self.after)
        return None if self.after is None else self.line - length - 2 * self.after


def millimetres(length: Numeric) -> str:
    return f"{1e3 * nominal(length):.6g} mm"


def given_lengths(length: Any, before: Any, after: Any, line_length: Any, solve_length: bool) -> Lengths:
    texts = {"length": length, "before": before, "after": after, "line_length": line_length}
    given = {name: _length(name, text) for name, text in texts.items() if text is not None}
    estimate = nominal(given.pop("length")) if solve_length and "length" in given else None
    lengths = _completed(given, estimate, solve_length)
    exact = [_argument(name) for name, value in given.items() if nominal(value) and not standard_uncertainty(value)]
    if exact:
        first = next(value for name, value in given.items() if _argument(name) == exact[0])
        warn(
            f"no uncertainty is given for {', '.join(exact)}, so that of the results is too small; "
            f'write it like "{1e3 * nominal(first):.6g} ± 0.01 mm"'
        )
    return lengths


def _argument(name: str) -> str:
    return f"`{name}`"


def _length(name: str, given: Any) -> Numeric:
    try:
        value = as_input(given, "m", name, "lengths")
    except InputError as error:
        raise InputError(f"{_argument(name)}: {error}") from None
    least = 0 if name in ("before", "after") else SHORTEST
    if np.ndim(value) or np.iscomplexobj(value) or not least <= nominal(value) <= LONGEST:
        raise InputError(
            f"{_argument(name)}: give one length from {format_si(least, 'm')} to {LONGEST:g} m, "
            'with its unit as in "20 ± 0.01 mm"; a bare number is in metres'
        )
    if least and standard_uncertainty(value) > 0.2 * nominal(value):
        raise InputError(f"{_argument(name)}: its uncertainty is over a fifth of it, too large to propagate; check it")
    return value


def _completed(given: dict[str, Numeric], estimate: float | None, solve_length: bool) -> Lengths:
    length, before, after, line = (given.get(name) for name in ("length", "before", "after", "line_length"))
    if line is None:
        if length is None:
            cure = "give `line_length` too" if solve_length else "give `length`, or `line_length` to solve for it"
            raise InputError(f"the specimen's length is solved for only in a line of known length; {cure}")
        if before is None and after is None:
            return Lengths(length, length, 0.0, 0.0, taken_as_filled=True)
        if before is None or after is None:
            missing = "`before`" if before is None else "`after`"
            raise InputError(f"{missing} is missing; give it, as 0 if there is no air on that side, or `line_length`")
        return Lengths(before + length + after, length, before, after)

    parts = {name: value for name, value in given.items() if name != "line_length"}
    spare = line - sum(parts.values())
    slack = 4 * standard_uncertainty(spare) + _ROUNDING
    if nominal(spare) - (estimate or 0) / 2 < -slack or (len(parts) == 3 and nominal(spare) > slack):
        total = millimetres(nominal(line - spare) + (estimate or 0))
        named = " + ".join(_argument(name) for name in (["length"] if estimate else []) + list(parts))
        raise InputError(f"{named} is {total}, but `line_length` is {millimetres(line)}; correct one of them")
    if length is None and nominal(spare) < SHORTEST:
        raise InputError("`before` and `after` leave no room for a specimen in `line_length`; correct one of them")
    if length is None and len(parts) == 2 and not solve_length:
        length = spare
    if length is None and len(parts) == 2:
        raise InputError("`before`, `after` and `line_length` fix the length; leave out one, or `solve_length`")
    return Lengths(line, length, before, after, estimate)


def given_mu(given: Any) -> Numeric:
    """From a number, or text such as "1.8-0.25j ± 0.02", where the uncertainty is of each part that is written."""
    mu = given if isinstance(given, Uncertain) else _number("mu", given)
    if np.ndim(mu) or not 1e-6 <= abs(nominal(mu)) <= 1e9:
        raise InputError('`mu`: give one relative permeability for the whole sweep, such as 1 or "1.8-0.25j"')
    if np.imag(nominal(mu)) > 0:
        raise InputError('`mu`: a positive imaginary part means gain; write a loss with a minus, as in "1.8-0.25j"')
    return mu + 0j


def given_estimate(given: Any) -> float | None:
    estimate = None if given is None else float(np.real(nominal(_number("estimate", given))))
    if estimate is not None and not 0.5 <= estimate <= 1e6:
        raise InputError("`estimate`: give the relative permittivity, from 0.5 to 1e6, such as 2.5")
    return estimate


def _number(name: str, given: Any) -> Numeric:
    """Real or complex, with or without an uncertainty."""
    text = str(given)
    try:
        if not re.search("[ijJ]", text):
            return as_input(text, "", name, name)
        value, *rest = re.split(r"±|\+/?-", "".join(tidy(text).split()), maxsplit=1)
        number = complex(re.sub(r"[ijJ]\*?([\d.]+(?:[eE][-+]?\d+)?)?", r"\1j", value))
        return uncertain(number, parse_exact(rest[0], ""), name, key="") if rest else number
    except ValueError:
        raise InputError(f'`{name}`: "{given}" is not a number; write it like 2.5 or "1.8-0.25j"') from None
