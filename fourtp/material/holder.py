"""The air line that holds the specimen: its sweeps, and the points of them that can be used."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, format_si, warn
from fourtp.material.formulas import apart
from fourtp.material.inputs import millimetres
from fourtp.network.coaxial import lossless_beta
from fourtp.network.sweep import same_grid
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, standard_uncertainty
from fourtp.uncertainty.chunks import CHUNK, chunks, evenly
from fourtp.uncertainty.parts import shared_and_own
from fourtp.vna.measurement import Measured

SIGMAS = 5  # a sweep has thousands of points, and none should fail a test by chance
# What a sound line with real connectors shows beyond the VNA's errors, in S.
GAIN_ALLOWANCE, RECIPROCITY_ALLOWANCE, REFLECTION_ALLOWANCE = 0.001, 0.003, 0.01

_FAULTS = {
    "dc": "a specimen has no effect on S {where}",
    "gain": "S shows gain {where}, which no specimen has; check the calibration",
    "nonreciprocal": "S21 and S12 differ {where}, by more than the VNA explains; measure both directions with a full "
    "two-port calibration, and without a magnetic bias",
    "opaque": "S21 is lost in its uncertainty {where}; use a shorter specimen",
}


class Faces(NamedTuple):
    """S with the empty line taken off, as if the specimen sat in the middle."""

    t: Numeric
    s11: Numeric
    s22: Numeric

    @property
    def r(self) -> Array:
        """The reflection wherever the specimen sits, but for its sign and without uncertainty."""
        return np.sqrt(nominal(self.s11) * nominal(self.s22))

    def reflections(self, turn: Numeric) -> tuple[Numeric, Numeric]:
        """At each face. `turn` is before − after, in radians of the empty line."""
        shift = np.exp(1j * turn)
        return self.s11 * shift, self.s22 / shift

    def reflection(self, turn: Numeric) -> Numeric:
        """The geometric mean of both, which needs the position only for its sign."""
        front, back = self.reflections(turn)
        mean, root = (front + back) / 2, np.sqrt(self.s11 * self.s22)
        sign = np.where((nominal(mean) * np.conj(nominal(root))).real < 0, -1, 1)
        # The root has no slope at zero.
        return np.where(np.abs(nominal(root)) > 0.05, sign * root, mean)


@dataclass(frozen=True, eq=False)
class Holder:
    measured: Measured
    empty: Measured | None
    line: Numeric  # m

    @property
    def name(self) -> str:
        return self.measured.name

    @property
    def states_only_points(self) -> bool:
        """Whether a file leaves open how its errors are correlated across frequency."""
        return _states_only_points(self.measured) or _states_only_points(self.empty)

    def k(self, rows: Array) -> Array:
        return lossless_beta(self.measured.frequency[rows])

    def faces(self, rows: Array, length: Numeric, exact: bool = False) -> Faces:
        """With an empty line's sweep, its S21 stands in for exp(−γ0·line), and so takes the wall loss off too."""
        s, k = self.measured.s50(rows, exact), self.k(rows)
        if self.empty is None:
            air = np.exp(-1j * k * ((nominal(self.line) if exact else self.line) - length))
        else:
            air = _transmission(self.empty.s50(rows, exact), self.empty) * np.exp(1j * k * length)
        return Faces(_transmission(s, self.measured) / air, s[:, 0, 0] / air, s[:, 1, 1] / air)

    def where(self, rows: Array) -> str:
        """Some points, in words."""
        frequency = self.measured.frequency
        low, high = (format_si(f, "Hz", 4) for f in (frequency[rows].min(), frequency[rows].max()))
        return f"at {low}" if low == high else f"at {len(rows)} of {len(frequency)} points between {low} and {high}"


def _states_only_points(measured: Measured | None) -> bool:
    return bool(measured and measured.stated and measured.stated.only_per_point)


def _transmission(s: Numeric, measured: Measured) -> Numeric:
    """The mean of S21 and S12.

    A calibration's errors are much the same in both, which a file of per-point uncertainties does not say.
    So the mean keeps the larger of those two, and does not divide it by √2.
    """
    forward, reverse = s[:, 1, 0], s[:, 0, 1]
    mean = (forward + reverse) / 2
    if not (isinstance(s, Uncertain) and _states_only_points(measured)):
        return mean
    larger = np.where(size_of_u(forward) >= size_of_u(reverse), 1, -1)
    return mean + larger * shared_and_own(forward - reverse)[1] / 2


def size_of_u(z: Numeric) -> Array:
    """One standard uncertainty for a complex number: the root of the sum of both variances."""
    return np.abs(standard_uncertainty(z))


def reflections_differ(r: Numeric, square: Numeric) -> Array:
    """Whether a modelled reflection misses the measured S11·S22 at the faces."""
    measured = np.sqrt(square.value)
    u = size_of_u(r * r - square) / (np.abs(r.value) + np.abs(measured) + 1e-12)
    return apart(r.value, measured) > SIGMAS * u + REFLECTION_ALLOWANCE


def screened(holder: Holder) -> Array:
    """Each point's status: "ok", or the fault that leaves it without a number."""
    frequency = holder.measured.frequency
    status = np.full(len(frequency), "ok", dtype=object)
    if holder.empty is not None:
        _check_empty(holder, holder.empty)
    for measured in filter(None, (holder.measured, holder.empty)):
        if np.any(np.abs(measured.reference(slice(None)) - 50) > 1):
            warn(f"{measured.name} is not referred to 50 Ω. It is renormalised, and the empty line is taken as 50 Ω")
        found = np.concatenate([_faults(frequency[rows], measured.s50(rows)) for rows in chunks(len(frequency))])
        for fault, words in _FAULTS.items():
            rows = np.flatnonzero((found == fault) & (status == "ok"))
            if rows.size:
                warn(f"{measured.name}: {words.format(where=holder.where(rows))}. No number is given there")
                status[rows] = fault
    if not np.any(status == "ok"):
        raise InputError(f"{holder.name}: no point of it can be used ({', '.join(sorted(set(status)))}); measure again")
    return status


def _faults(frequency: Array, s: Numeric) -> Array:
    # The largest singular value of S is the most that any pair of incident waves is amplified.
    left, _, right = np.linalg.svd(nominal(s))
    gain = (s * (left[:, :, :1] * right[:, :1, :]).conj()).sum(axis=(1, 2)).real
    difference, t = s[:, 1, 0] - s[:, 0, 1], (s[:, 1, 0] + s[:, 0, 1]) / 2
    tests = {
        "dc": frequency < 1,
        "nonreciprocal": np.abs(difference.value) > SIGMAS * size_of_u(difference) + RECIPROCITY_ALLOWANCE,
        "gain": gain.value > 1 + SIGMAS * gain.u + GAIN_ALLOWANCE,
        "opaque": np.abs(t.value) <= SIGMAS * size_of_u(t) + 1e-12,
    }
    return np.select(list(tests.values()), list(tests), "ok")


def _check_empty(holder: Holder, empty: Measured) -> None:
    if not same_grid(empty.frequency, holder.measured.frequency):
        raise InputError(f"{empty.name} and {holder.name} have different frequencies; measure both with one list")
    rows = evenly(len(empty.frequency), CHUNK)
    s = empty.s50(rows)
    reflected = np.abs(np.diagonal(s.value, axis1=1, axis2=2)).max(axis=1)
    if np.mean((reflected > 0.1) | (np.abs(s.value[:, 1, 0]) < 0.8)) > 0.25:
        raise InputError(
            f"{empty.name} reflects or absorbs too much for an empty line; give `empty` the sweep without the specimen"
        )
    excess = _transmission(s, empty) * np.exp(1j * holder.k(rows) * holder.line)
    # The skin effect delays a wave by as many radians as it takes nepers from it.
    allowed = SIGMAS * size_of_u(excess) + 2 * np.abs(1 - np.abs(excess.value)) + REFLECTION_ALLOWANCE
    if np.mean(np.abs(np.angle(excess.value)) > allowed) > 0.25:
        warn(
            f"the phase of {empty.name} is not that of {millimetres(holder.line)} of empty line; check `line_length` "
            "and the reference planes. The permittivity rests on that sweep, and the position on `line_length`"
        )
