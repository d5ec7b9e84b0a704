"""Checks that a sweep shows this resistor, cabled as stated, before anything is fitted to it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from fourtp.core import InputError, format_si, warn
from fourtp.haddad.fitting.engine import rms
from fourtp.haddad.fitting.smatrix import MeasuredS
from fourtp.haddad.fitting.start import arm_impedances, short_rows
from fourtp.haddad.resistor import Resistor
from fourtp.network.fourterminal import four_terminal_pair
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.uncertainty.chunks import evenly, spaced

PASSED, DOUBTFUL, NOT_MADE = "passed", "doubtful", "not made"
_DOUBT = 4.0  # standard uncertainties
_GROSS = 0.05  # in S; no calibration is this far out
_PAIRINGS = ((0, 1, 2, 3), (0, 2, 1, 3), (0, 3, 1, 2))


@dataclass(frozen=True)
class Check:
    name: str
    outcome: str
    finding: str


def check(resistor: Resistor, measured: MeasuredS, different_ends: bool, like_ends: bool) -> tuple[Check, ...]:
    """Refuses what cannot be this resistor, and warns of what is doubtful. `like_ends` allows for no tolerances."""
    rows = spaced(measured.frequency, 2000)
    with np.errstate(all="ignore"):  # the impedance of a wrong device may be zero or undefined
        checks = (
            _reciprocity(measured, rows),
            _passivity(measured, rows),
            _resistance(resistor, measured, rows),
            _cabling(resistor, measured, rows, different_ends),
            *_configurations(measured, like_ends and not different_ends),
        )
    for each in checks:
        if each.outcome == DOUBTFUL:
            warn(f"{measured.name}: {each.finding}")
    return checks


def _judged(name: str, good: bool, finding: str, advice: str) -> Check:
    return Check(name, PASSED, finding) if good else Check(name, DOUBTFUL, f"{finding}; {advice}")


def _not_a_resistor(measured: MeasuredS, finding: str) -> InputError:
    return InputError(
        f"{measured.name}: {finding}, so this is not such a resistor; check the file and the VNA's calibration"
    )


def _reciprocity(measured: MeasuredS, rows: Array) -> Check:
    difference = measured.s[rows] - measured.s[rows].mT
    ratio = rms(difference / measured.u(rows)) / 3**0.5  # the diagonal is zero
    finding = f"S differs from its transpose by {rms(difference):.1e} rms, {ratio:.1f} times its uncertainty"
    if ratio > _DOUBT and rms(difference) > _GROSS / 2:
        raise _not_a_resistor(measured, f"it is not reciprocal ({finding})")
    return _judged("Reciprocity", ratio <= _DOUBT, finding, "a resistor is reciprocal, so check the calibration")


def _passivity(measured: MeasuredS, rows: Array) -> Check:
    gain = np.linalg.svd(measured.s[rows], compute_uv=False)[:, 0]
    beyond = gain - 1 - _DOUBT * measured.u(rows).max(axis=(1, 2))
    worst = int(beyond.argmax())
    finding = f"its gain is {gain[worst]:.4f} at {format_si(measured.frequency[rows[worst]], 'Hz', 4)}"
    if np.mean(beyond > _GROSS) > 0.05:
        raise _not_a_resistor(measured, f"it is not passive ({finding})")
    return _judged("Passivity", beyond[worst] <= 0, finding, "a resistor is passive, so check the calibration")


def _resistance(resistor: Resistor, measured: MeasuredS, all_rows: Array) -> Check:
    """The measured impedance against the core's, where the connectors hardly matter."""
    name, frequency = "Low-frequency resistance", measured.frequency
    rows = np.flatnonzero(frequency <= max(2e6, 1.2 * frequency[0]))
    rows = rows[evenly(len(rows), 30)]
    allowance = 2.5 * np.mean((frequency[rows] / 400e6) ** 2)  # for connectors that resonate this low
    if allowance > 0.5:
        return Check(name, NOT_MADE, f"the sweep starts as high as {format_si(frequency[0], 'Hz', 4)}")
    core, s = resistor._core.chain(2 * np.pi * frequency[rows]).b, measured.uncertain(rows)

    def error(s: Numeric) -> Numeric:
        # As admittances, which stay linear in a weak and noisy transmission.
        return (core / four_terminal_pair(s, 2)).mean() - 1

    found = error(s)
    size, u = abs(found.value.real), found.real.u
    # A wrong device can give an impedance so uncertain that anything would agree with it.
    tolerance = allowance + min(2 * _DOUBT * u, 0.9) + 0.02
    expected = resistor._core.resistance_at_dc()
    seen = expected / (1 + found.value.real)
    finding = (
        f"its resistance at low frequency is {format_si(seen, 'ohm', 5) if np.isfinite(seen) else 'undefined'}, "
        f"where {resistor.origin.name} has {format_si(expected, 'ohm', 7)}"
    )
    if not abs(found.value) <= 2 * tolerance or size > tolerance:
        others = {order: abs(nominal(error(_reordered(nominal(s), order)))) for order in _PAIRINGS[1:]}
        fitting = [order for order, size in others.items() if size <= 0.1 + allowance]
        if fitting:
            raise _swapped(measured, _best_order(measured, all_rows, fitting[0]))
        raise InputError(
            f"{measured.name}: {finding}, and no other `ports` mends that; "
            "check that the sweep is of this resistor, and its dc_resistance"
        )
    advice = f"that is {size / u:.0f} times the uncertainty, so check dc_resistance and the calibration"
    return _judged(name, size <= allowance + _DOUBT * u, finding, advice)


def _reordered(s: Array, order: Sequence[int]) -> Array:
    return s[:, list(order)][:, :, list(order)]


def _lopsidedness(measured: MeasuredS, rows: Array, order: Sequence[int]) -> float:
    """How far the two ends differ, in units of the uncertainty."""
    s, u = _reordered(measured.s[rows], order), _reordered(measured.u(rows), order)
    return rms((s - s[:, ::-1, ::-1]) / np.hypot(u, u[:, ::-1, ::-1])) / 2**0.5


def _first_arm_excess(measured: MeasuredS, order: Sequence[int]) -> float:
    """How much more resistance P1's arm has than P2's, in Ω. C1 holds a piece of the resistive wire."""
    s = _reordered(measured.s, order)
    rows = short_rows(s, 0.5)
    first, second = arm_impedances(measured.frequency[rows], s[rows])[0]
    return float(first - second)


def _best_order(measured: MeasuredS, rows: Array, pairing: Sequence[int]) -> tuple[int, ...]:
    a, b, c, d = pairing
    a, b, c, d = min([(a, b, c, d), (a, b, d, c)], key=lambda order: _lopsidedness(measured, rows, order))
    return (a, b, c, d) if _first_arm_excess(measured, (a, b, c, d)) >= 0 else (b, a, d, c)


def _as_option(measured: MeasuredS, order: Sequence[int]) -> str:
    """Both ways round, as nothing tells the resistor's two ends apart."""
    ports = [measured.measurement.order[index] + 1 for index in order]
    first, second = (",".join(map(str, each)) for each in sorted([ports, ports[::-1]]))
    return f"`ports='{first}'` (or its mirror image, {second})"


def doubts_cabling(warnings: Iterable[str]) -> bool:
    """From a fit's warnings, in the words of this module. Such a fit may look perfect, and be off by per cents."""
    return any(re.search("the cabling (is|looks) swapped", warning) for warning in warnings)


def _swapped(measured: MeasuredS, order: Sequence[int]) -> InputError:
    return InputError(f"{measured.name}: the cabling looks swapped; it fits {_as_option(measured, order)}")


def _cabling(resistor: Resistor, measured: MeasuredS, rows: Array, different_ends: bool) -> Check:
    stated, crossed = (_lopsidedness(measured, rows, order) for order in ((0, 1, 2, 3), (0, 1, 3, 2)))
    if stated > _DOUBT and crossed < stated / 3:
        error = _swapped(measured, _best_order(measured, rows, _PAIRINGS[0]))
        if not different_ends:
            raise error
        return Check("Cabling", DOUBTFUL, str(error).removeprefix(f"{measured.name}: "))
    # Only the current through the core tells the two arms apart, so a large resistance hides the usual 10 Ω.
    u = 1.5 * measured.u(rows[:1]).max() * resistor._core.resistance_at_dc()
    excess = _first_arm_excess(measured, _PAIRINGS[0])
    if excess < -(1 if u < 5 else _DOUBT * u):
        return Check(
            "Cabling",
            DOUBTFUL,
            f"P2's connector has {format_si(-excess, 'ohm', 2)} more resistance than P1's, though the axial one "
            "usually has more. If the cabling is swapped, so are configurations 2 and 3; "
            f"it fits {_as_option(measured, (1, 0, 3, 2))}",
        )
    return Check("Cabling", PASSED, "no other order of the ports fits better")


def _configurations(measured: MeasuredS, like_ends: bool) -> list[Check]:
    rows = spaced(measured.frequency, 30)
    s = measured.uncertain(rows)
    admittances = {config: 1 / four_terminal_pair(s, config) for config in range(1, 9)}

    def agreement(name: str, pairs: list[tuple[int, int]], advice: str) -> Check:
        # Taken as independent, since a real VNA's two directions do not share their errors as the model's do.
        ratios = {
            (i, j): (admittances[i].value - admittances[j].value)
            / np.hypot(abs(admittances[i].u), abs(admittances[j].u))
            for i, j in pairs
        }
        sizes = {pair: rms(np.nan_to_num(ratio, posinf=0, neginf=0)) for pair, ratio in ratios.items()}
        i, j = max(sizes, key=lambda pair: sizes[pair])
        finding = f"configurations {i} and {j} differ by {sizes[i, j]:.1f} times their uncertainty, rms"
        return _judged(name, sizes[i, j] <= _DOUBT, finding, advice)

    checks = [agreement("Configurations k and 9 − k", [(k, 9 - k) for k in range(1, 5)], "check the calibration")]
    if like_ends:
        checks.append(agreement("Like ends", [(1, 4)], "the two ends are not alike, so try `different_ends`"))
    return checks
