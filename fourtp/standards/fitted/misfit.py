"""What the residuals say of the line model: that it holds, that it needs a wider uncertainty, or that it is wrong."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, format_si, warn
from fourtp.network.cascade import Chain, chained
from fourtp.standards.fitted.errors import SweepErrors
from fourtp.standards.fitted.line import ONSET, UNITS, angle_of, departure_shapes, line_chain, s_of
from fourtp.standards.fitted.linear import Linear
from fourtp.uncertainty import Array, Numeric, uncertain
from fourtp.uncertainty.parts import matrix_root
from fourtp.uncertainty.relations import jacobian
from fourtp.vna.effects import symmetric_parts
from fourtp.vna.error_model import Vna, size_of

AS_IT_IS = "give the sweep itself as the lead"
IF_RAW = "If these are raw readings, correct them first"
VNA, ROUGH, CONDUCTORS = "vna", "rough", "conductors"
_GROSS = 0.05  # in S
_EVIDENT = 11.0  # twice the logarithm of a likelihood ratio; chance reaches it once in a thousand tests
_MARGIN = 1.5  # a size that is estimated from one sweep may be that much too small
_USUAL_STEP = 0.005  # the reflection of a step of 1 % in impedance, which any real part may have
_IN_CONTACTS, _PER_METRE = 0.05, 1.0  # Ω and Ω/m at dc, the most that a sound part has
_SIZES = np.geomspace(1e-7, 1e4, 221)


class Widening(NamedTuple):
    """Further errors by their causes: the size of each, and its columns. Some of them are `evident`."""

    sizes: dict[str, float]
    columns: dict[str, Array]
    evident: list[str]

    def added_to(self, covariance: Array) -> Array:
        return sum((each @ each.T for each in self.columns.values()), covariance)


def refuse_if_opaque_or_one_way(name: str, frequency: Array, s: Array) -> None:
    """What needs no fit to be seen."""
    difference = np.abs(s[:, 1, 0] - s[:, 0, 1])
    if np.median(difference) > _GROSS or difference.max() > 4 * _GROSS:
        raise InputError(
            f"{name} is no line: S21 and S12 differ by up to {difference.max():.2g}, so it is not reciprocal; check "
            "that it is a passive part, and that both directions were measured and corrected"
        )
    passed = abs(s[0, 1, 0])
    if passed < 0.7:
        like = "a DC block, a filter or an open contact" if abs(s[0, 0, 0]) > 0.5 else "an attenuator"
        raise InputError(
            f"{name} is no line: |S21| is only {passed:.2g} at {format_si(frequency[0], 'Hz', 4)}, as for {like}; "
            f"check the file and the part. {IF_RAW}"
        )


def refuse_if_gross(name: str, frequency: Array, residuals: Array, vna: Vna) -> None:
    """`residuals` are the largest in S at each frequency."""
    stated = size_of(vna, "directivity", frequency) + size_of(vna, "match", frequency)
    if not np.all(residuals < np.maximum(_GROSS, 6 * stated[:, 0])):
        raise InputError(
            f"{name} is no uniform line: the best one misses its S by {residuals.max():.2g} at "
            f"{format_si(frequency[residuals.argmax()], 'Hz', 4)}. It may be an attenuator, a filter, a DC block, or "
            f"a line with a step or a bad spot; check the part, fit a lower `band`, or {AS_IT_IS}. {IF_RAW}"
        )


def widening_for(
    name: str, values: Mapping[str, float], omega: Array, data: Array, errors: SweepErrors, slopes: Array, spread: Array
) -> Widening:
    """Each cause gets the size that makes the data most likely. `data`, `slopes` and `spread` are as for `Linear`."""
    foreign = _foreign_parts(values, omega)
    causes = _departures(values, omega)
    covariances = {VNA: errors.systematic, ROUGH: np.diag(np.diagonal(errors.covariance))}
    widening = Widening({}, {CONDUCTORS: _of_conductors(values, omega)}, [])
    # With the foreign parts left free, so that wider errors cannot hide them.
    free = np.hstack([slopes @ spread, *foreign.values()])
    for _ in range(4):
        linear = Linear(widening.added_to(errors.covariance), free, np.eye(free.shape[1]))
        left = linear.unexplained(data[:, None])[:, 0]
        effects = {cause: linear.unexplained(columns) for cause, columns in causes.items()}
        odds = {cause: _odds(left, each.T @ each, each) for cause, each in effects.items()}
        odds |= {c: _odds(left, linear.unexplained(linear.unexplained(each).T)) for c, each in covariances.items()}
        best = max(each.max() for each in odds.values())
        if best < _EVIDENT:
            break
        # Causes that explain the data about as well as the best one all count in full.
        found = {c: _SIZES[each.argmax()] for c, each in odds.items() if each.max() > max(best - _EVIDENT, best / 2)}
        if ROUGH in found:  # what looks like noise, but is none, must not average down
            found[VNA] = max(found.get(VNA, 0), found[ROUGH])
        for cause, size in found.items():
            widening.sizes[cause] = float(np.hypot(widening.sizes.get(cause, 0), _MARGIN * size))
            columns = causes[cause] if cause in causes else matrix_root(covariances[cause])
            widening.columns[cause] = widening.sizes[cause] * columns
    linear = Linear(widening.added_to(errors.covariance), slopes, spread)
    _check_for_foreign_parts(name, linear, data, foreign)
    # More resistance than any conductor has lies in a contact, whose place the sweep of a short part cannot tell.
    row = list(UNITS).index("resistance")
    resistance, u = linear.gain[row] @ data, linear.posterior[row, row] ** 0.5
    if resistance - 3 * u > _IN_CONTACTS + _PER_METRE * values["length"] and "contacts" not in widening.sizes:
        widening.sizes["contacts"] = resistance / (2 * values["impedance"])
        widening.columns["contacts"] = widening.sizes["contacts"] * causes["contacts"]
    widening.evident.extend(widening.sizes)
    if "steps" not in widening.sizes:
        # No part is perfectly even. This is the rms of the steps that are usual and that the data do not rule out.
        chance = np.exp((odds["steps"] - odds["steps"].max() - (_SIZES / _USUAL_STEP) ** 2) / 2) * _SIZES
        widening.sizes["steps"] = float(np.sqrt(chance @ _SIZES**2 / chance.sum()))
        widening.columns["steps"] = widening.sizes["steps"] * causes["steps"]
    return widening


def _odds(left: Array, products: Array, columns: Array | None = None) -> Array:
    """Twice the log-likelihood that a further error gains at each of _SIZES.

    `products` is its covariance, or else the smaller matrix of the inner products of its `columns`.
    """
    variances, directions = np.linalg.eigh(products)
    kept = variances > 1e-12 * max(variances[-1], 1e-300)
    variances, directions = variances[kept], directions[:, kept]
    seen = left @ directions if columns is None else left @ columns @ directions / np.sqrt(variances)
    added = np.outer(_SIZES**2, variances)
    return np.sum(seen**2 * added / (1 + added) - np.log1p(added), axis=1)


def _departures(values: Mapping[str, float], omega: Array) -> dict[str, Array]:
    both = uncertain(np.zeros(2), 1.0, "departure")
    by_odd, by_even = np.moveaxis(jacobian(s_of(line_chain(values, omega, both[0], both[1])), both), -1, 0)
    columns = {}
    for kind, (odd, even) in departure_shapes(angle_of(values["length"], omega)).items():
        change = by_odd[..., None] * odd[:, None, None] + by_even[..., None] * even[:, None, None]
        columns[kind] = symmetric_parts(change).reshape(6 * len(omega), -1)
    return columns


def _of_conductors(values: Mapping[str, float], omega: Array) -> Array:
    """How the skin effect sets in depends on radii and platings. These are relaxations, from 10 kHz to 10 MHz."""
    excess = uncertain(np.zeros(1), 1.0, "excess")
    s = s_of(line_chain({**values, "resistance": values["resistance"] + excess[0]}, omega))
    shapes = 1 / (1 + 1j * omega[:, None] / (2 * np.pi * np.geomspace(1e4, 1e7, 7)))
    change = jacobian(s, excess) * shapes[:, None, None] * (values["skin"] * ONSET / 2)
    return symmetric_parts(change).reshape(6 * len(omega), -1)


def _foreign_parts(values: Mapping[str, float], omega: Array) -> dict[str, Array]:
    """Two parts that would change the lead at dc, each as one column: as good as free, and half at either end."""
    size, line = uncertain(np.zeros(1), 1.0, "size"), line_chain(values, omega)

    def column(part: Chain) -> Numeric:
        return jacobian(symmetric_parts(s_of(chained([part, line, part]))), size).reshape(-1, 1)

    return {
        "a conductance to its shield, as an attenuator has": column(Chain(1, 0, size[0] * 1e-3, 1)),
        "a capacitance in series, as a DC block has": column(Chain(1, size[0] * omega[0] / (0.2j * omega), 0, 1)),
    }


def _check_for_foreign_parts(name: str, linear: Linear, data: Array, foreign: Mapping[str, Array]) -> None:
    left = linear.unexplained(data[:, None])[:, 0]
    for what, column in foreign.items():
        direction = linear.unexplained(column)[:, 0]
        evidence = left @ direction / np.linalg.norm(direction)  # in standard uncertainties
        if evidence > 4.5:
            raise InputError(
                f"{name} is no line: it seems to have {what}, so it would be wrong at low frequencies; check the "
                "part, or give the VNA's true errors as `vna` if they are larger"
            )
        if evidence > 3:
            warn(f"{name} may have {what}. It would then be no line, and wrong at low frequencies; check it at dc")
