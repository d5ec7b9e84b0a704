"""A line's propagation constant from the raw sweeps of a TRL calibration."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fourtp.airline.switch_terms import check_switch_terms
from fourtp.core import InputError, JobError, Origin, Progress, format_si, ignoring, warn
from fourtp.core.constants import AIR_PERMITTIVITY
from fourtp.network.algebra import matrix
from fourtp.network.coaxial import lossless_beta
from fourtp.network.sweep import Sweep, same_grid
from fourtp.uncertainty import Array, Numeric, nominal, per_point
from fourtp.uncertainty.array import as_uncertain, with_value
from fourtp.uncertainty.create import as_input, warn_if_exact
from fourtp.uncertainty.parts import shared_and_own
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.measurement import Measured


@dataclass(frozen=True, eq=False)
class Propagation:
    """γ = α + jβ in 1/m, over frequencies in Hz; NaN where it is not known."""

    frequency: Array
    gamma: Numeric = field(repr=False)
    origins: tuple[Origin, ...] = ()
    uncertainty_from: str = "none stated for γ"


def trl_propagation(
    thru: Measured, lines: Sequence[tuple[Measured, Any]], others: list[Sweep], permittivity: float, progress: Progress
) -> Propagation:
    """Each line comes with how much longer it is than the thru. `others` are any switch terms, then any reflect."""
    standards = [thru, *(line for line, _ in lines)]
    lengths = np.stack([np.float64(0), *(_length(given, line) for line, given in lines)])
    frequency = _common_grid(standards, others)

    raw = [each.s(slice(None), exact=True) for each in standards]
    if len(others) > 1:
        check_switch_terms(raw, others[0], others[1])
    gamma, corrected = _by_scikit_rf(frequency, raw, nominal(lengths), others, permittivity, progress)
    s = [with_value(each.s(slice(None)), values) for each, values in zip(standards, corrected, strict=True)]
    uncertain_gamma, distinct, agreeing = _with_uncertainty(gamma, s, lengths)
    # No line is faster than light.
    sound = (
        distinct & agreeing & (uncertain_gamma.imag.value + 4 * uncertain_gamma.imag.u > 0.9 * lossless_beta(frequency))
    )
    if sound.sum() <= distinct.sum() / 2:
        raise JobError("the lines agree on no propagation constant; check their lengths, and give `permittivity`")
    if not sound.all():
        warn(
            f"at {np.sum(~sound)} of {len(sound)} points, first at {format_si(frequency[sound.argmin()], 'Hz', 4)}, "
            "the lines disagree or look just like the thru, so γ gets no value there; check the lengths"
        )
    origins = (*(origin for each in standards[::-1] for origin in each.origins), *(sweep.origin for sweep in others))
    words = f"as the change between connections, {standards[-1].uncertainty_from}"
    if len(s) > 2:
        words += "; the lines' scatter"
    return Propagation(
        frequency, np.where(sound, uncertain_gamma, np.nan + 1j * np.nan), tuple(dict.fromkeys(origins)), words
    )


def _length(given: Any, line: Measured) -> Numeric:
    length = as_input(given, "m", "length", "length")
    if not 1e-5 <= nominal(length) <= 5:
        raise InputError(f'{line.name}: give how much longer it is than the thru, with its unit, as in "50 mm"')
    warn_if_exact(length, "a line's length", "50 ± 0.0015 mm")
    return length


def _common_grid(standards: list[Measured], others: list[Sweep]) -> Array:
    first = standards[0]
    rest: list[Measured | Sweep] = [*standards[1:], *others]
    for each in rest:
        if not same_grid(each.frequency, first.frequency):
            raise InputError(f"{each.name} and {first.name} have different frequencies; measure all with one list")
    if len({each.key for each in standards}) < len(standards):
        raise InputError("two of the standards are the same sweep; check the files")
    for each in standards:
        if np.median(np.abs(each.s(slice(None), exact=True)[:, [0, 1], [1, 0]]), axis=0).min() < 3e-3:
            raise InputError(f"{each.name}: nothing passes through it, so it is no thru or line; check the files")
    if not np.all(np.diff(first.frequency, prepend=0) > 0):
        raise InputError(f"{first.name}: TRL needs frequencies that rise, from above 0 Hz; remove the others")
    return first.frequency


def _by_scikit_rf(
    frequency: Array, raw: list[Array], lengths: Array, others: list[Sweep], permittivity: float, progress: Progress
) -> tuple[Array, list[Array]]:
    """γ, and the sweeps without the switch terms.

    scikit-rf starts each point from the one before, so one bad point would lead all later ones astray.
    It gets a few at a time, and starts from the median of those so far.
    """
    import skrf
    from skrf.calibration import TUGMultilineTRL, unterminate

    def network(s: Array) -> Any:
        return skrf.Network(frequency=skrf.Frequency.from_f(frequency, unit="Hz"), s=s, z0=50)

    standards, extras = [network(s) for s in raw], [network(nominal(sweep.s)) for sweep in others]
    if len(extras) > 1:
        standards, extras = [[unterminate(each, *extras[:2]) for each in part] for part in (standards, extras[2:])]
    gamma, air = np.full(len(frequency), np.nan, complex), lossless_beta(frequency)
    for start in range(0, len(frequency), 8):
        progress("Calibrating", start / len(frequency))
        rows, earlier = slice(start, start + 8), (gamma.imag / air)[start // 2 : start]
        # Only once the phase is well clear of its noise do the points so far know better than the user.
        if np.isfinite(earlier).any() and air[start] * lengths.max() > 0.3:
            permittivity = AIR_PERMITTIVITY * float(np.nanmedian(earlier)) ** 2
        reflect = {"reflect_meas": [extras[0][rows]], "reflect_est": [-1]} if extras else {}
        # scikit-rf warns that there are no switch terms, or no reflect.
        with ignoring(module="skrf"), np.errstate(all="ignore"), suppress(np.linalg.LinAlgError):
            gamma[rows] = TUGMultilineTRL(
                [each[rows] for each in standards], lengths, permittivity - 1e-3j, **reflect
            ).gamma
    return gamma, [each.s for each in standards]


def _with_uncertainty(gamma: Array, s: list[Numeric], lengths: Numeric) -> tuple[Numeric, Array, Array]:
    """γ with the uncertainty of a line through each γℓ; where the standards differ; and where they agree on γ.

    The eigenvalues of T_line·T_thru⁻¹ are exp(∓γℓ), whatever the error boxes are.
    """
    thru, known = np.linalg.inv(_transfer(s[0])), np.nan_to_num(gamma)
    products, distinct = [0 * known], np.zeros(len(gamma), bool)
    for line, length in zip(s[1:], nominal(lengths)[1:], strict=True):
        both = _transfer(line) @ thru
        vectors = np.linalg.eig(both.value)[1]
        # To first order, the eigenvalues move as the diagonal does in the basis of the nominal eigenvectors.
        diagonal = np.diagonal(np.linalg.pinv(vectors) @ both @ vectors, axis1=1, axis2=2)
        first, second = as_uncertain(diagonal[:, 0]), as_uncertain(diagonal[:, 1])
        expected = np.exp(known * length)
        swapped = np.abs(first.value - expected) > np.abs(second.value - expected)
        growing, falling = np.where(swapped, second, first), np.where(swapped, first, second)
        products.append(known * length + (np.log(growing / expected) - np.log(falling * expected)) / 2)
        noise = shared_and_own(first - second)[1].u
        distinct |= np.abs((first - second).value) > 3 * np.abs(noise)
    y, x = as_uncertain(np.stack(products, axis=1)), lengths - lengths.mean()
    slope = (y * x).sum(axis=1) / (x * x).sum()
    residuals = y.value - y.value.mean(axis=1, keepdims=True) - slope.value[:, None] * nominal(x)
    dof = len(s) - 2
    if dof > 0:
        scatter = [
            np.sqrt(np.sum(part**2, axis=1) / dof / np.sum(nominal(x) ** 2))
            for part in (residuals.real, residuals.imag)
        ]
        slope = slope + per_point(
            0 * known, scatter[0] + 1j * scatter[1], "lines' scatter", dof=dof, key=identity_of(known)
        )
    agrees = np.abs(slope.value - known) <= 2 * np.abs(slope.u) + 1e-9
    return with_value(slope, known), distinct, np.isfinite(gamma) & agrees & (np.abs(residuals).max(axis=1) < 0.3)


def _transfer(s: Numeric) -> Numeric:
    s11, s12, s21, s22 = s[:, 0, 0], s[:, 0, 1], s[:, 1, 0], s[:, 1, 1]
    return matrix([[s12 - s11 * s22 / s21, s11 / s21], [-s22 / s21, 1 / s21]])
