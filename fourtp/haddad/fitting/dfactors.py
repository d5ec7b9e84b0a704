"""Measured D factors, and the paper's fit to them (Agustoni, De Préville and Overney, 2023, eq. 16)."""

from collections.abc import Mapping

import numpy as np

from fourtp.core import InputError, format_si
from fourtp.haddad.connectors import is_effect
from fourtp.haddad.fitting.engine import rms
from fourtp.haddad.fitting.smatrix import rows_up_to
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.chunks import in_chunks
from fourtp.vna.measurement import FourPort

# The configuration that has each connector in both its HP and LC leads, and that connector's port.
CONFIG_AND_PORT = {"C1": (2, 1), "C2": (3, 2)}


def branch_signs(frequency: Array, roots: Array) -> Array:
    """The signs that make ±roots continuous from D(0) = 1, for rising frequencies.

    D passes so close to zero that its phase can jump between two points, which defeats unwrapping.
    D itself is nearly linear in f², so it is extrapolated from two earlier points. They lie well
    back, because noise can give a point close to the zero the wrong sign.
    """
    usable = np.flatnonzero(np.isfinite(roots) & (frequency > 0))
    f, d = np.r_[0.0, frequency[usable]], np.r_[1.0, roots[usable]]
    start = 1
    while start < len(f):
        stop = max(start + 1, int(np.searchsorted(f, 1.03 * f[start])))
        near = int(np.searchsorted(f, 0.96 * f[start], side="right")) - 1
        far = int(np.searchsorted(f, 0.85 * f[near], side="right")) - 1
        slope = (d[near] - d[far]) / (f[near] ** 2 - f[far] ** 2) if near else 0
        expected = d[near] + slope * (f[start:stop] ** 2 - f[near] ** 2)
        d[start:stop] *= _sign_towards(d[start:stop], expected)
        start = stop
    # Next to a zero, neighbours on both sides tell the sign better than an extrapolation.
    expected = np.interp(0.97 * f, f, d) + np.interp(1.03 * f, f, d)
    signs = np.ones(len(roots))
    signs[usable] = _sign_towards(roots[usable], expected[1:])
    return signs


def _sign_towards(roots: Array, expected: Array) -> Array:
    return np.where((roots * np.conj(expected)).real < 0, -1, 1)


def modelled_d(resistor: Resistor, frequency: Array, kind: str) -> Uncertain:
    """What `MeasuredD` would find of the model. In the paper's circuit that is the connector's own D."""
    config, port = CONFIG_AND_PORT[kind]
    own = resistor.d_factor(frequency, port)
    if not any(map(is_effect, resistor.connectors.inputs())):
        return own
    root: Numeric = np.sqrt(resistor.core_impedance(frequency) / resistor.impedance(frequency, config))
    return root * _sign_towards(root.value, own.value + resistor.d_factor(frequency, 5 - port).value)


class MeasuredD:
    """One connector's D = √(Z_AB / Z) from a measurement, on the right branch."""

    def __init__(self, resistor: Resistor, measurement: FourPort, kind: str) -> None:
        self._resistor, self._measurement = resistor, measurement
        self._exact = without_uncertainty(resistor)
        self._config = CONFIG_AND_PORT[kind][0]
        frequency = measurement.frequency
        roots = in_chunks(len(frequency), lambda rows: self._root(rows, exact=True))
        order = np.argsort(frequency, kind="stable")
        self._signs = np.empty(len(frequency))
        self._signs[order] = branch_signs(frequency[order], roots[order])
        self.values: Array = roots * self._signs

    def _root(self, rows: slice | Array, exact: bool) -> Numeric:
        core = (self._exact if exact else self._resistor)._core.chain(2 * np.pi * self._measurement.frequency[rows])
        with np.errstate(all="ignore"):  # where Z is undefined or zero, so is D
            return np.sqrt(core.b / self._measurement.impedance_at(self._config, rows, exact))

    def at(self, rows: Array) -> Uncertain:
        return in_chunks(len(rows), lambda part: self._root(rows[part], exact=False) * self._signs[rows[part]])


class DResiduals:
    """Modelled minus measured D of both connectors, each over the uncertainty of the measured one."""

    width = 4

    def __init__(self, resistor: Resistor, measurement: FourPort, rows: Array) -> None:
        self.name = measurement.name
        self._resistor, self._exact = resistor, without_uncertainty(resistor)
        self._measured = {kind: MeasuredD(resistor, measurement, kind) for kind in CONFIG_AND_PORT}
        frequency = measurement.frequency
        lowest = int(frequency.argmin())
        if frequency[lowest] > 0 and any(abs(d.values[lowest] - 1) > 0.5 for d in self._measured.values()):
            raise InputError(
                f"{measurement.name}: at its lowest frequency, {format_si(frequency[lowest], 'Hz')}, D is far "
                "from 1, so its sign cannot be followed; check the resistor and `ports`, or sweep from lower down"
            )
        self._rows = rows[np.all([np.isfinite(d.values[rows]) for d in self._measured.values()], axis=0)]
        self.frequency = frequency[self._rows]
        self._omega = 2 * np.pi * self.frequency
        # The floor keeps the weights finite for a VNA file that states no error at all.
        self._u = {
            kind: in_chunks(len(self._rows), lambda part, d=d: np.abs(d.at(self._rows[part]).u)) / 2**0.5 + 1e-9  # type: ignore[misc]
            for kind, d in self._measured.items()
        }

    def __call__(self, values: Mapping[str, Numeric], rows: Array, exact: bool) -> Numeric:
        connectors = (self._exact if exact else self._resistor).connectors._with_inputs(values)
        columns = []
        for kind, d in self._measured.items():
            measured = nominal(d.values[self._rows[rows]]) if exact else d.at(self._rows[rows])
            r = (getattr(connectors, kind)._chain(self._omega[rows]).d - measured) / self._u[kind][rows]
            columns += [r.real, r.imag]
        return np.stack(columns, axis=-1)

    def _differences(self, values: Mapping[str, float], count: int) -> tuple[Array, Array, Array]:
        """Modelled minus measured D at the first points, the measured D, and its uncertainty."""
        u = np.stack(list(self._u.values()), axis=-1)[:count]
        normalised = self(values, np.arange(count), exact=True)
        measured = np.stack([d.values[self._rows[:count]] for d in self._measured.values()], axis=-1)
        return (normalised[:, ::2] + 1j * normalised[:, 1::2]) * u, measured, u * 2**0.5

    def rms(self, values: Mapping[str, float]) -> tuple[float, float]:
        """Of the differences, and of each over its uncertainty."""
        difference, _, u = self._differences(values, len(self._rows))
        return rms(difference), rms(difference / u)

    def departure(self, values: Mapping[str, float], highest: float) -> tuple[str, float, float]:
        """What is fitted, its relative error, and its relative uncertainty."""
        difference, measured, u = self._differences(values, rows_up_to(self.frequency, highest))
        return "D", rms(difference) / rms(measured), float(np.median(u)) / rms(measured)
