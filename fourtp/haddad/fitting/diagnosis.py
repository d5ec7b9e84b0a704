"""What each fitted value rests on."""

from collections.abc import Iterator, Mapping
from itertools import compress

import numpy as np

from fourtp.core import format_si
from fourtp.haddad.connectors import is_effect, is_tolerance, kind_of
from fourtp.haddad.fitting.engine import Minimum
from fourtp.haddad.fitting.result import AT_BOUND, DETERMINED, HELD
from fourtp.haddad.resistor import unit_of
from fourtp.uncertainty import Uncertain

_CHECK = "check that value and its uncertainty"


def statuses(minimum: Minimum, values: Mapping[str, Uncertain]) -> dict[str, str]:
    """A parameter is held by its prior if it follows the prior more than the data, or gains little on it."""
    problem = minimum.problem
    following = np.diagonal(minimum.inverse) * problem.weight**2
    result = {}
    for parameter, follows, at_bound in zip(problem.parameters, following, minimum.at_bound, strict=True):
        held = parameter.prior is not None and (follows > 0.5 or values[parameter.name].u > 0.7 * parameter.prior.u)
        if at_bound:
            result[parameter.name] = AT_BOUND
        else:
            result[parameter.name] = HELD if held else DETERMINED
    return result


def inseparable(
    minimum: Minimum, values: Mapping[str, Uncertain], status: Mapping[str, str]
) -> tuple[tuple[str, ...], ...]:
    """Groups of parameters that can trade against each other with hardly any change in the residuals.

    Effects are left out. Most of them trade with something, and listing that would tell nobody anything.
    """
    chosen = [not is_effect(name) for name in minimum.problem.names]
    names = list(compress(minimum.problem.names, chosen))
    information = minimum.information[np.ix_(chosen, chosen)]
    size = np.sqrt(np.maximum(np.diagonal(information), 1e-300))
    eigenvalues, eigenvectors = np.linalg.eigh(information / np.outer(size, size))
    # The projector on the weak directions does not depend on how equal eigenvalues happen to mix them.
    weak = eigenvectors[:, eigenvalues < 1e-3]
    links = np.abs(weak @ weak.T) > 0.15
    groups = dict.fromkeys(tuple(name for name, linked in zip(names, row, strict=True) if linked) for row in links)

    def loose(name: str) -> bool:
        return status[name] != DETERMINED or values[name].u > 0.2 * abs(values[name].value)

    kept = [group for group in groups if len(group) > 1 and any(map(loose, group))]
    return tuple(group for group in kept if not any(set(group) < set(other) for other in kept))


def conflicts(minimum: Minimum, values: Mapping[str, Uncertain]) -> Iterator[str]:
    for parameter in minimum.problem.parameters:
        value, prior = values[parameter.name], parameter.prior
        if prior is not None and abs(value.value - prior.value) > 4 * max(prior.u, (value - prior).u):
            unit = unit_of(parameter.name)
            whose, cure = ("usual", _cure(parameter.name, value.value)) if parameter.assumed else ("stated", _CHECK)
            yield (
                f"{parameter.name} fits to {format_si(value.value, unit, 4)}, far from the {whose} "
                f"{format_si(prior.value, unit, 4)} ± {format_si(prior.u, unit, 2)}; {cure}"
            )


def _cure(name: str, value: float) -> str:
    if kind_of(name) == "line" and value < 0:
        return "an adapter that was removed, or a port extension on the VNA, looks too long by about that much"
    if kind_of(name) == "line":
        return "if an adapter was on only while the VNA measured, give it with `adapters`, and otherwise give `priors`"
    if not is_tolerance(name):
        return "if that is so, give `priors`"
    in_a_job = ', or set own = "all" if the resistors do not share their connectors' if ": " in name else ""
    return f"if the two ends are not alike, give `different_ends`{in_a_job}"
