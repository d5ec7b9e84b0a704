"""The slightly lossy coaxial line (Daywitt, IEEE Trans. MTT 38, 1990), filled with standard air. Units are SI."""

import re
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from fourtp.core import InputError, Quantity, about, checked_frequencies, counted, format_si, parse_range, public, warn
from fourtp.core.constants import AIR_PERMITTIVITY, EPSILON_0, MU_0
from fourtp.network.algebra import renormalize
from fourtp.network.coaxial import first_higher_mode, lossless_beta
from fourtp.network.sweep import Sweep, holds_vna_errors
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.chunks import in_chunks
from fourtp.uncertainty.create import as_input, stated, warn_if_exact

# The diameters of the centre and of the outer conductor, in millimetres.
SIZES = {
    "14mm": (6.204, 14.2875),
    "7mm": (3.040, 7.000),
    "type-N": (3.040, 7.000),
    "3.5mm": (1.520, 3.500),
    "2.92mm": (1.270, 2.920),
    "2.4mm": (1.042, 2.400),
    "1.85mm": (0.804, 1.850),
    "1mm": (0.434, 1.000),
}
_ASSUMED_U = (1.5e-6, 3.02e-6)  # of the diameters; a published measurement of a 7 mm line reached these


class PerMetre(NamedTuple):
    R: Numeric  # Ω/m
    L: Numeric  # H/m
    G: Numeric  # S/m
    C: Numeric  # F/m


def skin_depth(frequency: Numeric, resistivity: Numeric) -> Numeric:
    return np.sqrt(resistivity / (np.pi * frequency * MU_0))


def per_metre(a: Numeric, b: Numeric, frequency: Numeric, depth: Numeric) -> PerMetre:
    """For radii a and b, and a skin depth."""
    r, omega = b / a, 2 * np.pi * frequency
    log = np.log(r)
    l0, c0 = MU_0 * log / (2 * np.pi), 2 * np.pi * EPSILON_0 * AIR_PERMITTIVITY / log
    d0 = depth * (1 + r) / (4 * b * log)
    f0 = (r**2 - 1) / (2 * log) - r * log / (r + 1) - (r + 1) / 2
    q = (lossless_beta(frequency) * a) ** 2 * f0
    return PerMetre(
        2 * omega * l0 * d0 * (1 - q / 2), l0 * (1 + 2 * d0 * (1 - q / 2)), omega * c0 * d0 * q, c0 * (1 + d0 * q)
    )


def impedance_and_gamma(line: PerMetre, frequency: Numeric) -> tuple[Numeric, Numeric]:
    """Z0 in Ω and γ in 1/m. With jω taken out of both roots, neither is near a branch cut."""
    jw = 2j * np.pi * frequency
    inductance, capacitance = line.L + line.R / jw, line.C + line.G / jw
    return np.sqrt(inductance / capacitance), jw * np.sqrt(inductance * capacitance)


@dataclass(frozen=True, eq=False)
class AirLine:
    """The cross-section of a coaxial air line. Make one with `air_line`, which takes diameters and checks them.

    Attributes:
        name: What results and messages call it, such as "7mm line".
        inner_radius: The radius of the centre conductor in m.
        outer_radius: The inner radius of the outer conductor in m.
    """

    name: str
    inner_radius: Numeric
    outer_radius: Numeric
    _assumed: bool = False  # some diameter is a standard size's

    def per_metre(self, frequency: Any, resistivity: Any) -> PerMetre:
        """The line's R in Ω/m, L in H/m, G in S/m and C in F/m at each frequency, as a named tuple.

        Args:
            frequency: A frequency in Hz above zero, a list of them, or text such as "1GHz:18GHz:35".
            resistivity: The conductors' resistivity in Ω·m, or text such as "135 ± 5 nohm*m".
        """
        f, rho = self._checked(frequency), as_resistivity(resistivity)
        depth = skin_depth(f, rho)
        thick = nominal(depth) > nominal(self.inner_radius) / 10
        if thick.any():
            warn(
                f"up to {format_si(f[thick].max(), 'Hz', 4)} the skin depth is not small against the centre conductor, "
                "so the line's model does not hold there"
            )
        return PerMetre(*map(as_uncertain, per_metre(self.inner_radius, self.outer_radius, f, depth)))

    def impedance(self, frequency: Any, resistivity: Any) -> Uncertain:
        """The complex characteristic impedance in ohms at each frequency.

        Args:
            frequency: A frequency in Hz above zero, a list of them, or text such as "1GHz:18GHz:35".
            resistivity: The conductors' resistivity in Ω·m, or text such as "135 ± 5 nohm*m".
        """
        return impedance_and_gamma(self.per_metre(frequency, resistivity), checked_frequencies(frequency))[0]

    def gamma(self, frequency: Any, resistivity: Any) -> Uncertain:
        """The propagation constant α + jβ in 1/m at each frequency.

        Args:
            frequency: A frequency in Hz above zero, a list of them, or text such as "1GHz:18GHz:35".
            resistivity: The conductors' resistivity in Ω·m, or text such as "135 ± 5 nohm*m".
        """
        return impedance_and_gamma(self.per_metre(frequency, resistivity), checked_frequencies(frequency))[1]

    @property
    def cutoff(self) -> float:
        """The frequency in Hz of the line's first higher mode. The model holds below it."""
        return first_higher_mode(nominal(self.inner_radius), nominal(self.outer_radius), AIR_PERMITTIVITY)

    def _rows_in(self, frequency: Array, band: Any, name: str) -> Array:
        """The points, in rising order, that lie in a band and where the model holds for a usual resistivity."""
        with about("band"):
            low, high = parse_range(band, "Hz")
        inside = (frequency >= (low or 0) * (1 - 1e-9)) & (frequency <= (high or np.inf) * (1 + 1e-9))
        lowest = lowest_frequency(self, 0.1)
        below = f"{format_si(lowest, 'Hz', 2)}, where the skin depth is not small against the centre conductor"
        rows = np.flatnonzero(inside & (frequency >= lowest))
        if not rows.size:
            raise InputError(f"{name} has no point in the `band` and above {below}; measure higher, or widen the band")
        if len(rows) < inside.sum():
            warn(f"{name}: {counted(inside.sum() - len(rows), 'point')} left out below {below}")
        return rows[np.argsort(frequency[rows], kind="stable")]

    def _bare_gamma(self, frequency: Array, resistivity: float) -> Array:
        """Without uncertainty or warnings."""
        radii = nominal(self.inner_radius), nominal(self.outer_radius)
        return impedance_and_gamma(per_metre(*radii, frequency, skin_depth(frequency, resistivity)), frequency)[1]

    def _checked(self, frequency: Any) -> Array:
        f = checked_frequencies(frequency)
        if not f.all():
            raise InputError("an air line's model needs the skin effect, so it has no value at 0 Hz; leave that out")
        if f.max() > self.cutoff:
            warn(f"above {format_si(self.cutoff, 'Hz', 3)} a {self.name} carries a higher mode, so do not trust it")
        return f


def lowest_frequency(line: AirLine, fraction: float) -> float:
    """In Hz, from where a usual metal's skin depth is less than this fraction of the centre conductor's radius."""
    return float(skin_depth(1.0, 150e-9) / (nominal(line.inner_radius) * fraction)) ** 2


@public
def air_line(size: str | None = None, *, inner_diameter: Any = None, outer_diameter: Any = None) -> AirLine:
    """An air line of a standard size, or of measured diameters.

    A diameter that is not given is the nominal one of the size, with an assumed uncertainty.

    Args:
        size: One of "14mm", "7mm", "type-N", "3.5mm", "2.92mm", "2.4mm", "1.85mm" and "1mm". Without it, both
            diameters are needed.
        inner_diameter: The diameter of the centre conductor in m, or text such as "3.0402 ± 0.0015 mm".
        outer_diameter: The inner diameter of the outer conductor, in the same way.

    Examples:
        >>> line = fourtp.airline.air_line("7mm")
        >>> print(f"{line.impedance(1e9, '135 nohm*m').real.value:.1f} ohm")
        50.1 ohm
    """
    known = None
    if size is not None:
        spelt = re.sub(r"[\s_-]|type|apc|mm$|\.0(?=\s*mm|$)", "", str(size).lower().replace(",", "."))
        known = next((name for name in SIZES if spelt == name.lower().removesuffix("mm").removeprefix("type-")), None)
        if known is None:
            raise InputError(f'there is no line size "{size}"; choose from {", ".join(SIZES)}')
    radii = []
    for index, (part, given) in enumerate((("inner", inner_diameter), ("outer", outer_diameter))):
        name = f"line.{part}_diameter"
        if given is not None:
            diameter = as_input(given, "m", name, "diameters")
            expected = SIZES[known][index] * 1e-3 if known else None
            if not 1e-4 < nominal(diameter) < 0.2 or (expected and abs(nominal(diameter) / expected - 1) > 0.05):
                raise InputError(
                    f"an {part} diameter of {format_si(nominal(diameter), 'm')} does not fit this line; "
                    "check its unit, and that it is no radius"
                )
            warn_if_exact(diameter, f"the {part} diameter", "3.0402 ± 0.0015 mm")
        elif known:
            diameter = stated(Quantity(SIZES[known][index] / 1e3, _ASSUMED_U[index]), name, "diameters")
        else:
            raise InputError("give the line's `size`, or both `inner_diameter` and `outer_diameter`")
        radii.append(diameter / 2)
    if not nominal(radii[1]) > 1.05 * nominal(radii[0]):
        raise InputError("the outer diameter must be larger than the inner one; check both")
    assumed = inner_diameter is None or outer_diameter is None
    return AirLine(f"{known} line" if known else "line of these diameters", radii[0], radii[1], assumed)


def as_resistivity(given: Any) -> Numeric:
    with about("resistivity"):
        rho = as_input(given, "ohm*m", "resistivity", "resistivity")
        if not 0 <= nominal(rho) <= 1e-5:
            raise InputError(
                f'no air line has a resistivity of {nominal(rho):g} Ω·m; give its unit, as in "135 nohm*m"'
            )
    return rho


def renormalized(line: AirLine, sweep: Sweep, resistivity: Numeric, reverse: bool) -> Sweep:
    """S-parameters that a TRL calibration referred to the line's own Z0, moved to 50 Ω; with `reverse`, back again."""
    z0 = line.impedance(sweep.frequency, resistivity)[:, None]
    comment = "Renormalised from an air line's Z0 to 50 ohm"
    if not reverse:
        if comment in sweep.comments:
            raise InputError(f"{sweep.name} is renormalised already; give the sweep as the VNA saved it")
        if np.abs(sweep.reference / z0.value - 1).max() > 0.1:
            warn(f"{sweep.name} states a reference far from the line's Z0. That is ignored; check the file and `size`")

    def moved(rows: slice) -> Numeric:
        return renormalize(sweep.s[rows], *((sweep.reference[rows], z0[rows]) if reverse else (z0[rows], 50.0)))

    words = "the air line's resistivity and diameters"
    if isinstance(sweep.s, Uncertain):
        words = (sweep.uncertainty_from or "the sweep's own") + "; " + words
    comments = tuple(text for text in sweep.comments if text != comment)
    return replace(
        sweep,
        s=in_chunks(len(sweep.frequency), moved),
        reference=z0.value if reverse else 50.0,
        comments=comments if reverse else (*comments, comment),
        uncertainty_from=words,
        lacks_vna_errors=not holds_vna_errors(sweep),
    )
