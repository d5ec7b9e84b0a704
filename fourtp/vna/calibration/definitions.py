"""What a calibration standard is taken to be, with the uncertainty of that, on any frequencies that it covers."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from fourtp.core import InputError, Origin, format_si
from fourtp.network.sweep import Sweep, nearest_rows, spline, within
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.uncertainty.array import as_uncertain, with_value
from fourtp.uncertainty.create import of_unknown_shape
from fourtp.uncertainty.parts import matrix_root, shared_and_own
from fourtp.uncertainty.pointwise import covariance_within_points
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.calibration.coefficients import Coefficients
from fourtp.vna.shapes import Shapes

_STEP = 0.15  # in ln of a stated size, between neighbours; more is the edge of a band
_MOST_STEPS = 8
_FEWEST_TO_HALVE = 7  # points, half of which estimate a spline's error
_WIDEST_GAP = 0.7  # in S; between points that differ by more, a standard may have turned unseen
_NEGLIGIBLE = 1e-7  # in S


@dataclass(frozen=True, eq=False)
class Definition:
    """`given` is a sweep at 50 Ω with rising frequencies, or the maker's coefficients.

    `uncertainty` is a further one on each part of S, and `key` stands for the physical part.
    """

    name: str
    given: Sweep | Coefficients
    uncertainty: float
    key: str
    is_assumed: bool = False  # its uncertainty is
    shapes: dict[str, Array] = field(default_factory=dict)  # worked out so far; the standards of a job share them

    @property
    def origins(self) -> tuple[Origin, ...]:
        return (self.given.origin,) if isinstance(self.given, Sweep) else ()

    def covers(self, frequency: Array) -> Array:
        if isinstance(self.given, Sweep):
            return within(self.given.frequency, frequency)
        return np.ones(len(frequency), bool)

    def at(self, frequency: Array) -> Numeric:
        """Uncertain S as (points, ports, ports). What is stated only as a size has an unknown shape along frequency."""
        if isinstance(self.given, Coefficients):
            s = self.given.s(frequency)
            return as_uncertain(s) + self._error("definition", self._plain(s.shape[-1]), frequency, {})
        sweep = self.given
        if not self.covers(frequency).all():
            low, high = (format_si(f, "Hz") for f in sweep.frequency[[0, -1]])
            raise InputError(
                f"{sweep.name} covers {low} to {high}, and a definition is never extrapolated; keep the calibration "
                f'within that with band = "{low}:{high}", or give a wider definition'
            )
        between = _Between(sweep, frequency)
        value, error = between.value_and_error()
        shared, own = shared_and_own(sweep.s)
        stated = covariance_within_points(own)
        covariance = between.covariance(stated) + self._plain(sweep.ports)
        of_interpolation = error[:, None, None] ** 2 * np.eye(stated.shape[-1])
        return (
            with_value(between.linear(shared), value)
            + self._error("definition", covariance, frequency, _steps(sweep.frequency, stated))
            + self._error("interpolation", of_interpolation, frequency, {})
        )

    def _plain(self, ports: int) -> Array:
        return self.uncertainty**2 * np.eye(2 * ports**2)[None]

    def _error(self, what: str, covariance: Array, frequency: Array, steps: Mapping[float, float]) -> Numeric:
        """Zeros with this covariance of the real parts of each point."""
        if covariance.max() < _NEGLIGIBLE**2:
            return 0.0
        grid, size = identity_of(frequency, sorted(steps.items())), covariance.shape[-1]
        if grid not in self.shapes:
            self.shapes[grid] = _shapes(frequency, steps)
        key = identity_of(self.key, what, grid)
        unit = of_unknown_shape(self.shapes[grid], size, f"{self.name}.{what}", group_of(self.name), key)
        parts = (matrix_root(covariance) @ unit[..., None])[..., 0]
        ports = round((size / 2) ** 0.5)
        return (parts[:, ::2] + 1j * parts[:, 1::2]).reshape(len(frequency), ports, ports)


def _shapes(frequency: Array, steps: Mapping[float, float]) -> Array:
    """(points, shapes). On a dense grid a spline through a few points of each bin saves most of the work."""
    from scipy.interpolate import CubicSpline

    shapes = Shapes(frequency[0], max(frequency[-1], 1.0), steps)
    starts = np.r_[shapes.bin_starts(frequency), len(frequency) - 1]
    rows = np.union1d(starts, (starts[1:] + starts[:-1]) // 2)
    if steps or len(rows) > len(frequency) / 2 or len(rows) < 4:
        return shapes.basis(frequency, float).values
    return CubicSpline(frequency[rows], shapes.basis(frequency[rows], float).values)(frequency)


def group_of(name: str) -> str:
    """A standard's line in a budget by group."""
    return f"standard {name}"


class _Between:
    """Where some frequencies lie among those of a sweep."""

    def __init__(self, sweep: Sweep, frequency: Array) -> None:
        self._sweep, self._frequency, known = sweep, frequency, sweep.frequency
        nearest, is_known = nearest_rows(known, frequency)
        self._is_between = ~is_known
        self._left = np.where(is_known, nearest, np.searchsorted(known, frequency) - 1)
        self._right = self._left + self._is_between
        width = np.where(is_known, np.inf, known[self._right] - known[self._left])
        self._weight = ((frequency - known[self._left]) / width)[:, None, None]

    def linear(self, values: Numeric) -> Numeric:
        if not self._is_between.any():
            return values[self._left]
        return values[self._left] * (1 - self._weight) + values[self._right] * self._weight

    def covariance(self, stated: Array) -> Array:
        """Across the edge of a band, or next to a dc point that is called exact, the larger neighbour counts."""
        left, right = stated[self._left], stated[self._right]
        growth = _log_size(right) - _log_size(left)
        larger = np.where(growth[:, None, None] > 0, right, left)
        return np.where(np.abs(growth)[:, None, None] > _STEP, larger, self.linear(stated))

    def value_and_error(self) -> tuple[Array, Array]:
        """S, and the standard uncertainty that interpolation adds to each of its parts."""
        known, s, between = self._sweep.frequency, np.asarray(nominal(self._sweep.s)), self._is_between
        value, gap = self.linear(s), np.abs(s[self._right] - s[self._left]).max(axis=(1, 2))
        if gap.max() > _WIDEST_GAP:
            where = format_si(self._frequency[gap.argmax()], "Hz", 4)
            raise InputError(f"{self._sweep.name} is too coarse to interpolate near {where}; give a finer definition")
        if len(known) < 3 or not between.any():
            return value, gap * np.sqrt(self._weight * (1 - self._weight)).ravel()
        value[between] = spline(known, s, self._frequency[between])[0]
        middles, errors = spline(known, s, (known[1:] + known[:-1]) / 2)
        if len(known) < _FEWEST_TO_HALVE:  # the spline is then trusted no more than a straight line
            errors = np.abs(middles - (s[1:] + s[:-1]) / 2).max(axis=(1, 2))
        # An estimate passes through zero where the error does not, so each interval takes the largest near it.
        errors = np.pad(errors, (1, 2), "edge")
        return value, between * np.max([errors[self._left + shift] for shift in range(3)], axis=0)


def _log_size(covariance: Array) -> Array:
    return np.log(np.trace(covariance, axis1=1, axis2=2) + _NEGLIGIBLE**2) / 2


def _steps(frequency: Array, covariance: Array) -> dict[float, float]:
    """For `Shapes`. A stated size is a limit, and the error need not step where that does."""
    growth = np.diff(_log_size(covariance))
    growth[~covariance[1:].any(axis=(1, 2)) | ~covariance[:-1].any(axis=(1, 2))] = 0
    edges = np.where(growth > 0, frequency[:-1] * (1 + 1e-7), frequency[1:] * (1 - 1e-7))
    largest = np.argsort(-np.abs(growth), kind="stable")[:_MOST_STEPS]
    return {float(edges[row]): abs(float(growth[row])) for row in largest if abs(growth[row]) > _STEP}
