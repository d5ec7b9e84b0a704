"""The difference between the modelled and the measured S-matrix."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from fourtp.core import InputError, counted, format_si
from fourtp.haddad.fitting.engine import rms
from fourtp.haddad.fitting.scatter import noise_in
from fourtp.haddad.resistor import Resistor, unchecked, without_uncertainty
from fourtp.network.algebra import renormalize
from fourtp.uncertainty import Array, Numeric
from fourtp.uncertainty.chunks import CHUNK, evenly, in_chunks, spaced
from fourtp.uncertainty.pointwise import real_parts
from fourtp.vna.measurement import FourPort
from fourtp.vna.stated import Stated

_FLOOR = 1e-7  # keeps the weights finite for a VNA file that states no error at all
_KNOTS = 120
FEWEST_POINTS = 6


class MeasuredS:
    """A measurement's S at 50 Ω, with the size of its errors. Rows are in order of rising frequency."""

    def __init__(self, measurement: FourPort, highest: float) -> None:
        self.measurement, self.name = measurement, measurement.name
        order = np.argsort(measurement.frequency, kind="stable")
        self.rows = order[measurement.frequency[order] < highest]
        self.frequency = measurement.frequency[self.rows]
        if len(np.unique(self.frequency)) < FEWEST_POINTS:
            raise InputError(
                f"{self.name}: it has {counted(len(self.rows), 'point')} below the tube's cut-off, "
                f"{format_si(highest, 'Hz', 3)}; "
                f"a fit needs at least {FEWEST_POINTS}"
            )
        self.s = in_chunks(len(self.rows), lambda part: measurement.s50(self.rows[part], exact=True))
        # Uncertainties vary slowly, and only set weights and tolerances here, so a sample of them will do.
        knots = spaced(self.frequency, _KNOTS)
        self._knots = self.frequency[knots]
        self._u = np.hypot(np.abs(self.uncertain(knots).u) / 2**0.5, _FLOOR)

    def uncertain(self, rows: Array) -> Numeric:
        return self.measurement.s50(self.rows[rows])

    def within(self, low: float, high: float) -> Array:
        return np.flatnonzero((self.frequency >= low * (1 - 1e-9)) & (self.frequency <= high * (1 + 1e-9)))

    def u(self, rows: Array) -> Array:
        """The standard uncertainty of the real or the imaginary part of each entry."""
        return self._u[np.searchsorted((self._knots[1:] + self._knots[:-1]) / 2, self.frequency[rows])]

    def noise_fraction(self, stated: Stated, model: Resistor, highest: float) -> Array:
        """How much of each stated per-point uncertainty the residuals show to be noise."""
        rows = self.rows[evenly(rows_up_to(self.frequency, highest), CHUNK)]
        measurement = self.measurement
        s = without_uncertainty(model)._s_matrix(2 * np.pi * measurement.frequency[rows])
        residuals = measurement.s(rows, exact=True) - renormalize(s, 50.0, measurement.reference(rows))
        as_cabled = np.argsort(measurement.order)
        residuals = real_parts(residuals[:, as_cabled][:, :, as_cabled])
        return np.minimum(noise_in(residuals / (stated.per_point_u(rows) + _FLOOR), axis=0), 1)


def rows_up_to(frequency: Array, highest: float) -> int:
    """How many of rising frequencies reach so high; never too few to judge a fit by."""
    return min(max(int(np.searchsorted(frequency, highest)), FEWEST_POINTS), len(frequency))


class SResiduals:
    """Modelled minus measured S, as 32 real numbers a point, each over its `u`."""

    width = 32

    def __init__(self, resistor: Resistor, measured: MeasuredS, rows: Array, u: Array) -> None:
        self._resistor, self._exact = unchecked(resistor), without_uncertainty(resistor)
        self._measured, self._rows, self._weight = measured, rows, 1 / u
        self.frequency, self.name = measured.frequency[rows], measured.name

    def __call__(self, values: Mapping[str, Numeric], rows: Array, exact: bool) -> Numeric:
        resistor = (self._exact if exact else self._resistor).with_inputs(values)
        data, chosen = self._measured, self._rows[rows]
        measured = data.s[chosen] if exact else data.uncertain(chosen)
        return self.weighted(resistor._s_matrix(2 * np.pi * self.frequency[rows]) - measured, rows)

    def of_errors(self, errors: Numeric, rows: Array) -> Numeric:
        """What these errors in the S of the whole sweep add to the residuals."""
        return self.weighted(-errors[self._measured.rows[self._rows[rows]]], rows)

    def weighted(self, difference: Numeric, rows: Array) -> Numeric:
        r = difference * self._weight[rows]
        return np.concatenate([part[:, i] for part in (r.real, r.imag) for i in range(4)], axis=-1)

    def _differences(self, values: Mapping[str, float], highest: float = np.inf) -> tuple[Array, Array, Array]:
        """Modelled minus measured S at a sample of the points, the measured S, and its uncertainty."""
        rows = self._rows[evenly(rows_up_to(self.frequency, highest), CHUNK)]
        model = self._exact.with_inputs(values)._s_matrix(2 * np.pi * self._measured.frequency[rows])
        return model - self._measured.s[rows], self._measured.s[rows], self._measured.u(rows) * 2**0.5

    def rms(self, values: Mapping[str, float]) -> tuple[float, float]:
        """Of the differences, and of each over its uncertainty."""
        difference, _, u = self._differences(values)
        return rms(difference), rms(difference / u)

    def departure(self, values: Mapping[str, float], highest: float) -> tuple[str, float, float]:
        """The part of S that is followed worst, its relative error, and its relative uncertainty."""
        difference, measured, u = self._differences(values, highest)
        parts = difference, measured, np.maximum(u, 2**0.5 * noise_in(difference.real))
        # Through a large resistance so little passes that all of S together would not show it.
        blocks: dict[str, Any] = {"S": np.s_[:], "the transmission from end to end": np.s_[:, 2:, :2]}
        sizes = {name: [rms(part[block]) for part in parts] for name, block in blocks.items()}
        found = [(name, off / (size + 1e-30), u / (size + 1e-30)) for name, (off, size, u) in sizes.items()]
        return max(found, key=lambda item: item[1] - 4 * item[2])
