"""The core: a resistive wire on the axis of a tube, as a transmission line.

Internal impedances follow Schelkunoff, Bell Syst. Tech. J. 13, 1934. Equation numbers are those of
Agustoni, De Préville and Overney, IEEE Trans. Instrum. Meas., 2023. All units are SI, and ω is in rad/s.
"""

from dataclasses import dataclass

import numpy as np

from fourtp.core.constants import AIR_PERMITTIVITY, EPSILON_0, MU_0
from fourtp.network.cascade import Chain, uniform_line
from fourtp.network.coaxial import first_higher_mode
from fourtp.uncertainty import Numeric, nominal
from fourtp.uncertainty.special import scaled_bessel_i, scaled_bessel_k


@dataclass(frozen=True, eq=False)
class Wire:
    """The resistive wire on the axis of a resistor's tube.

    Each value is a number in SI units, an uncertain number, or text with a unit, which `Resistor` converts.

    Args:
        length: Its length in m, such as "237.5 ± 1 mm".
        radius: Its radius in m.
        conductivity: Its conductivity in S/m. The model uses it only if the resistor has no dc resistance.
    """

    length: Numeric
    radius: Numeric
    conductivity: Numeric | None = None


@dataclass(frozen=True, eq=False)
class Tube:
    """The outer conductor of a resistor, in which the current returns.

    Each value is a number in SI units, an uncertain number, or text with a unit, which `Resistor` converts.

    Args:
        inner_radius: Its inner radius in m, such as "15 ± 0.2 mm".
        outer_radius: Its outer radius in m.
        conductivity: Its conductivity in S/m.
    """

    inner_radius: Numeric
    outer_radius: Numeric
    conductivity: Numeric


@dataclass(frozen=True, eq=False)
class Dielectric:
    """What lies between a resistor's wire and its tube. The default is standard air without loss.

    Each value is a number in SI units, an uncertain number, or text with a unit, which `Resistor` converts.

    Args:
        relative_permittivity: Its permittivity relative to vacuum.
        conductivity: Its conductivity in S/m.
    """

    relative_permittivity: Numeric = AIR_PERMITTIVITY
    conductivity: Numeric = 0.0


def wire_resistance(radius: Numeric, conductivity: Numeric) -> Numeric:
    """At dc, in Ω/m."""
    return 1 / (np.pi * radius**2 * conductivity)


def tube_resistance(tube: Tube) -> Numeric:
    """At dc, in Ω/m."""
    return 1 / (np.pi * (tube.outer_radius**2 - tube.inner_radius**2) * tube.conductivity)


def wire_impedance(omega: Numeric, resistance: Numeric) -> Numeric:
    """k/(2πaσ)·I0(ka)/I1(ka) in Ω/m, from the dc resistance per metre, as (ka)² = jωµ0/(π·resistance)."""
    q = 1j * omega * MU_0 / np.pi / resistance
    # The series has the limit at 0 Hz, and keeps the small imaginary part that the quotient rounds away.
    small = np.abs(nominal(q)) < 1e-2
    ratio = 2 + q * (1 / 4 + q * (-1 / 96 + q * (1 / 1536 - q / 23040)))
    if not np.all(small):
        x = np.sqrt(np.where(small, 1, q))
        i0, i1 = scaled_bessel_i(x)
        ratio = np.where(small, ratio, x * i0 / i1)
    return resistance / 2 * ratio


def tube_impedance(omega: Numeric, tube: Tube) -> Numeric:
    """In Ω/m, for a current that returns inside the tube."""
    dc = np.asarray(omega) == 0
    k = np.sqrt(1j * np.where(dc, 1, omega) * MU_0) * np.sqrt(tube.conductivity)
    inner, outer = k * tube.inner_radius, k * tube.outer_radius
    (i0_b, i1_b), (k0_b, k1_b) = scaled_bessel_i(inner), scaled_bessel_k(inner)
    # Unscaled, the functions overflow above a few MHz. This is all that is left of their scales.
    echo = np.exp(2 * (inner - outer)) * scaled_bessel_k(outer)[1] / scaled_bessel_i(outer)[1]
    ratio = (k0_b + i0_b * echo) / (k1_b - i1_b * echo)
    impedance = k * ratio / (2 * np.pi * tube.inner_radius * tube.conductivity)
    return np.where(dc, tube_resistance(tube) + 0j, impedance) if dc.any() else impedance


@dataclass(frozen=True, eq=False)
class Core:
    wire: Wire
    tube: Tube
    dielectric: Dielectric
    dc_resistance: Numeric | None = None  # Ω, of the wire and the tube in series

    def wire_resistance(self) -> Numeric:
        """At dc, in Ω/m. A calibrated dc resistance is far better known than the radius, so it decides."""
        if self.dc_resistance is None:
            return wire_resistance(self.wire.radius, self.wire.conductivity)
        return self.dc_resistance / self.wire.length - tube_resistance(self.tube)

    def wire_conductivity(self) -> Numeric:
        """The conductivity that the model uses, in S/m."""
        return wire_resistance(self.wire.radius, 1) / self.wire_resistance()

    def per_metre(self, omega: Numeric) -> tuple[Numeric, Numeric]:
        """The series impedance z in Ω/m and the shunt admittance y in S/m."""
        shape = np.log(self.tube.inner_radius / self.wire.radius) / (2 * np.pi)
        z = wire_impedance(omega, self.wire_resistance()) + tube_impedance(omega, self.tube)
        permittivity = EPSILON_0 * self.dielectric.relative_permittivity
        return z + 1j * omega * MU_0 * shape, (self.dielectric.conductivity + 1j * omega * permittivity) / shape

    def chain(self, omega: Numeric, shortened_by: Numeric = 0.0) -> Chain:
        """The ABCD matrix. Its B is Z_AB = Z0 sinh γℓ, the 4TP impedance between the wire's ends (eq. 6)."""
        z, y = self.per_metre(omega)
        length = self.wire.length - shortened_by
        return uniform_line(z * length, y * length)

    def resistance_at_dc(self) -> float:
        """In Ω, without its uncertainty. It is there even where no dc resistance is stated."""
        return float(nominal(self.chain(np.zeros(1)).b)[0].real)

    def cutoff(self) -> float:
        """In Hz. The model holds below it."""
        values = self.wire.radius, self.tube.inner_radius, self.dielectric.relative_permittivity
        return first_higher_mode(*map(nominal, values))
