"""S-parameters over frequency."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Protocol, runtime_checkable

import numpy as np

from fourtp.core import (
    InputError,
    Origin,
    about,
    checked_frequencies,
    format_si,
    parse_exact,
    says_simulated,
    span_of,
    warn,
    whole_numbers,
)
from fourtp.core.constants import MAX_PORTS
from fourtp.network.algebra import from_voltage_current, per_port, renormalize
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.storage import sources_of

_ROUNDING = 1e-8  # files round their frequencies
CALIBRATION_NOISE = "VNA calibration noise"  # in a budget, the group of the noise in the readings of a kit


@runtime_checkable
class Network(Protocol):
    """A scikit-rf Network, told by its members so that scikit-rf need not be loaded."""

    f: Array
    s: Array
    z0: Array
    s_def: str
    name: str | None
    comments: str | None


@dataclass(frozen=True, eq=False, repr=False)
class Sweep:
    """A network's S-parameters over frequency, as measured or calculated. `read_sweep` makes one from a file.

    Args:
        frequency: The frequency of each point in Hz.
        s: S matrices (points, ports, ports), defined by pseudo-waves, plain or uncertain.
        reference: The reference impedance in ohms: one number, one a port, (points, ports), or text such as "75 ohm".
            It is kept as (points, ports).
        origin: The `Origin` that names its file, and says whether the data are simulated.
        comments: The comments of its file.
        uncertainty_from: Where the uncertainty of `s` came from, in words.
        lacks_vna_errors: Whether that uncertainty leaves out the errors of the VNA.

    Examples:
        >>> load = fourtp.Sweep([1e6, 2e6], np.zeros((2, 1, 1)), reference=75)
        >>> print(load.ports, load.renormalized(50).s[0, 0, 0].real.round(3))
        1 0.2
    """

    frequency: Array
    s: Numeric = field(repr=False)
    reference: Any = field(default=50.0, repr=False)
    origin: Origin = field(default=Origin("sweep"))
    comments: tuple[str, ...] = field(default=(), repr=False)
    uncertainty_from: str = field(default="", repr=False)
    lacks_vna_errors: bool = field(default=False, repr=False)

    def __post_init__(self) -> None:
        frequency = np.atleast_1d(checked_frequencies(self.frequency))
        s = self.s if isinstance(self.s, Uncertain) else np.asarray(self.s, dtype=complex)
        s = s if np.iscomplexobj(s) else s + 0j
        if s.ndim != 3 or s.shape != (len(frequency), s.shape[1], s.shape[1]) or not 0 < s.shape[1] <= MAX_PORTS:
            raise InputError(
                f"{self.name}: S has shape {s.shape}; it must be ({len(frequency)}, ports, ports), "
                f"with at most {MAX_PORTS} ports"
            )
        if not np.isfinite(s).all():
            where = format_si(frequency[np.argmin(np.isfinite(s).all(axis=(1, 2)))], "Hz")
            raise InputError(f"{self.name}: S is not a number at {where}; remove that point")
        reference = per_port(np.asarray(_in_ohms(self.reference)), s.shape[1])
        if reference.shape[:-1] not in ((), (1,), (len(frequency),)) or not np.isfinite(reference).all():
            raise InputError(f"{self.name}: give finite reference impedances, one a port or (points, ports)")
        object.__setattr__(self, "frequency", frequency)
        object.__setattr__(self, "s", s)
        object.__setattr__(self, "reference", np.broadcast_to(reference, s.shape[:2]))

    def __repr__(self) -> str:
        return f"<Sweep: {self.name}, a {self.ports}-port of {span_of(self.frequency)}>"

    @property
    def name(self) -> str:
        """The name of its origin, which is usually the path of its file."""
        return self.origin.name

    @property
    def ports(self) -> int:
        """The number of ports."""
        return int(self.s.shape[-1])

    def renormalized(self, reference: Any = 50.0) -> Sweep:
        """The same network for other reference impedances.

        Args:
            reference: The new one in ohms: one number, one a port, (points, ports), or text such as "75 ohm".
        """
        reference = _in_ohms(reference)
        if np.all(self.reference == reference):
            return self
        return replace(self, s=renormalize(self.s, self.reference, reference), reference=reference)

    def to_network(self) -> Any:
        """A scikit-rf Network, which holds the values alone."""
        import skrf

        if isinstance(self.s, Uncertain):
            warn(f"{self.name}: a scikit-rf Network holds no uncertainty, so that is left behind")
        return skrf.Network(
            frequency=skrf.Frequency.from_f(self.frequency, unit="Hz"),
            s=np.array(nominal(self.s)),
            z0=np.array(self.reference),
            s_def="pseudo",
            name=Path(self.name).stem,
            comments="\n".join(self.comments),
        )

    @staticmethod
    def from_network(network: Any) -> Sweep:
        """A sweep from scikit-rf, whichever definition of waves its S-parameters have.

        Args:
            network: A scikit-rf Network.
        """
        return as_sweep(network)


def _in_ohms(reference: Any) -> Any:
    return parse_exact(reference, "ohm") if isinstance(reference, str) else reference


def holds_vna_errors(sweep: Sweep) -> bool:
    """Whether its uncertainty includes that of the VNA."""
    return isinstance(sweep.s, Uncertain) and not sweep.lacks_vna_errors


def rests_on_a_kit(x: Numeric) -> bool:
    """Whether its uncertainty comes from a VNA calibration that fourtp made of raw readings."""
    return any(source.group == CALIBRATION_NOISE or source.along is not None for source in sources_of(x))


def as_sweep(given: Any, ports: int | None = None) -> Sweep:
    """A Sweep or a scikit-rf Network as a Sweep, refused unless it has so many ports."""
    if isinstance(given, Sweep):
        sweep = given
    elif isinstance(given, Network):
        s = as_pseudo_waves(given.s, given.z0, given.s_def)
        comments = given.comments or ""
        origin = Origin(given.name or "network", simulated=says_simulated(comments))
        sweep = Sweep(given.f, s, given.z0, origin, tuple(comments.splitlines()))
    else:
        raise InputError(f"this {type(given).__name__} is not a sweep; pass a path, a Sweep, or a scikit-rf Network")
    if ports is not None and sweep.ports != ports:
        raise InputError(f"{sweep.name}: this is a {sweep.ports}-port; give a sweep of {ports} ports here")
    return sweep


def as_pseudo_waves(s: Array, reference: Array, definition: str) -> Array:
    """S from scikit-rf's "power" or "traveling" waves. For real references all three are the same."""
    if definition == "pseudo" or not np.any(np.imag(reference)):
        return s
    zr, one = reference[..., None], np.eye(s.shape[-1])
    if definition == "power":  # Kurokawa, IEEE Trans. MTT 13, 1965
        root = np.sqrt(zr.real)
        return from_voltage_current((zr.conj() * one + zr * s) / root, (one - s) / root, reference)
    return from_voltage_current((one + s) * np.sqrt(zr), (one - s) / np.sqrt(zr), reference)


def port_order(ports: Sequence[int] | str) -> list[int]:
    """Indices into a sweep for P1 to P4, from the VNA ports (counted from 1) that they were cabled to."""
    with about("ports"):
        numbers = whole_numbers(ports)
        if sorted(numbers) != [1, 2, 3, 4]:
            raise InputError(
                f"ports {','.join(map(str, numbers))} must name each of 1, 2, 3 and 4 once: "
                "the VNA ports that P1, P2, P3 and P4 were connected to"
            )
    return [int(port) - 1 for port in numbers]


def same_grid(first: Array, second: Array) -> bool:
    return first.shape == second.shape and np.allclose(first, second, rtol=_ROUNDING, atol=0)


def nearest_rows(known: Array, frequency: Array) -> tuple[Array, Array]:
    """For each frequency, the nearest of some rising ones, and whether it is the same but for rounding."""
    nearest = np.searchsorted((known[1:] + known[:-1]) / 2, frequency)
    return nearest, np.abs(known[nearest] - frequency) <= _ROUNDING * frequency


def within(known: Array, frequency: Array) -> Array:
    """Which frequencies lie in the span of some rising ones."""
    return (frequency >= known[0] * (1 - _ROUNDING)) & (frequency <= known[-1] * (1 + _ROUNDING))


def interpolated(sweep: Sweep, frequency: Array) -> Sweep:
    """The sweep on another grid, by a cubic spline. It refuses to extrapolate, or to bridge a coarse grid."""
    result, _, faults = where_interpolable(sweep, frequency)
    if faults or result is None:
        raise InputError(f"{faults[0]}; use frequencies of its own, or a wider and finer sweep")
    return result


def where_interpolable(sweep: Sweep, frequency: Array) -> tuple[Sweep | None, Array, list[str]]:
    """The sweep at those of the frequencies where it can be trusted, their rows, and why the others are left out."""
    sweep = sweep.renormalized(sweep.reference[0])
    known, first = np.unique(sweep.frequency, return_index=True)
    inside = within(known, frequency)
    span = f"{format_si(known[0], 'Hz')} to {format_si(known[-1], 'Hz')}"
    faults = [] if inside.all() else [f"{sweep.name} covers {span} and is not extrapolated"]
    nearest, good = nearest_rows(known, frequency)
    between = inside & ~good
    s = sweep.s[first[nearest]]
    if between.any() and isinstance(sweep.s, Uncertain):
        faults.append(f"{sweep.name} carries uncertainties, which interpolation would lose")
    elif between.any() and len(known) < 8:
        faults.append(f"{sweep.name} has too few points to interpolate")
    elif between.any():
        s[between], error = spline(known, sweep.s[first], frequency[between])
        good[between] = error <= 1e-4
        worst = error.max()
        if worst > 1e-4:
            where = format_si(frequency[between][error.argmax()], "Hz", 4)
            faults.append(f"{sweep.name} is too coarse to interpolate near {where} (error about {worst:.0e} in S)")
    rows = np.flatnonzero(good)
    result = replace(sweep, frequency=frequency[rows], s=s[rows], reference=sweep.reference[0]) if rows.size else None
    return result, rows, faults


def spline(known: Array, s: Array, frequency: Array) -> tuple[Array, Array]:
    """S, and an estimate of its largest error at each frequency."""
    from scipy.interpolate import CubicSpline

    # A spline's error goes with the fourth power of the step, so either half of the points estimates it.
    result = CubicSpline(known, s)(frequency)
    last = len(known) - 1
    halves = (np.unique(np.r_[0, start:last:2, last]) for start in (0, 1))
    errors = [np.abs(CubicSpline(known[half], s[half])(frequency) - result).max(axis=(1, 2)) for half in halves]
    return result, np.max(errors, axis=0) / 15
