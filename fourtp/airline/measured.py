"""An air line whose sweeps show a VNA's errors, because its own S can be calculated."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from fourtp.airline.line import AirLine, as_resistivity, impedance_and_gamma, lowest_frequency, per_metre, skin_depth
from fourtp.airline.transmission import as_length
from fourtp.core import InputError
from fourtp.network.algebra import matrix
from fourtp.network.cascade import THROUGH, Chain, chained, star, uniform_line
from fourtp.uncertainty import Array, Numeric, nominal, uncertain
from fourtp.uncertainty.create import as_input, warn_if_exact
from fourtp.uncertainty.scopes import renewed
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.measurement import Measured

_GROUP = "air line"
# Of each mated connector: its contact, and the gap at its pin. A gap of 10 µm has about 1 pH.
_CONTACT_U, _GAP_U = 2e-3, 1e-12  # Ω, H


class MeasuredLine:
    """An air line that was measured under the same calibration as the resistors of a fit."""

    def __init__(self, line: AirLine, length: Any, resistivity: Any, sweeps: Mapping[Any, Measured]) -> None:
        if not sweeps:
            raise InputError("give the line's sweeps by the VNA ports that it joined, as in {(1, 4): sweep}")
        self._measured = {_checked_ports(ports): measured for ports, measured in sweeps.items()}
        # Another line of the same description is another line.
        key = identity_of(*sorted(each.key for each in self._measured.values()))
        radii = {name: renewed(getattr(line, name), "diameters", key) for name in ("inner_radius", "outer_radius")}
        self.line = replace(line, **radii)
        self.length = as_length(as_input(length, "m", "line.length", _GROUP, key))
        self.resistivity = as_resistivity(as_input(resistivity, "ohm*m", "line.resistivity", _GROUP, key))
        if not nominal(self.resistivity):
            raise InputError('a real line has a resistivity; give it, as in "130 ± 20 nohm*m"')
        warn_if_exact(self.resistivity, "the line's resistivity", "130 ± 20 nohm*m")


def connections_of(line: MeasuredLine) -> dict[tuple[int, ...], Measured]:
    """Its sweeps, by the VNA's ports counted from 0."""
    return line._measured


def _checked_ports(ports: Any) -> tuple[int, ...]:
    """Counted from 0."""
    if not (isinstance(ports, tuple) and len(ports) == len({1, 2, 3, 4}.intersection(ports)) == 2):
        raise InputError(f"an air line joins two of the VNA's ports 1 to 4, such as 1 and 4, and not {ports!r}")
    return tuple(int(port) - 1 for port in ports)


def usable_band(line: AirLine) -> tuple[float, float]:
    """In Hz. At its low end the model misses a few milliohms, which the contacts' uncertainty holds."""
    return lowest_frequency(line, 1 / 3), line.cutoff


def line_inputs(line: AirLine, length: Numeric, resistivity: Numeric, connection: str) -> dict[str, Numeric]:
    """What `line_s` needs. The contacts belong to one connection."""
    sizes = [[_CONTACT_U] * 2, [_GAP_U] * 2]
    contact, gap = uncertain(np.zeros((2, 2)), sizes, "line.contacts", group=_GROUP, key=connection)
    values = {"a": line.inner_radius, "b": line.outer_radius, "length": length, "resistivity": resistivity}
    return values | {"contact": contact, "gap": gap}


def line_s(values: Mapping[str, Numeric], frequency: Array) -> Numeric:
    """S at 50 Ω of the line between its two mated connectors."""
    line = per_metre(values["a"], values["b"], frequency, skin_depth(frequency, values["resistivity"]))
    impedance, gamma = impedance_and_gamma(line, frequency)
    angle = gamma * values["length"]
    first, second = (
        Chain(1, values["contact"][end] + 2j * np.pi * frequency * values["gap"][end], 0, 1) for end in (0, 1)
    )
    whole = chained([first, uniform_line(angle * impedance, angle / impedance), second])
    return matrix(star([whole, THROUGH], 0, 50.0))
