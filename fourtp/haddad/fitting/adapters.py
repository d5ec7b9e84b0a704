"""Adapters that are on a resistor only while the VNA measures it. No fit can tell them from its connectors."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from fourtp.core import AT_THE_VNA, InputError, Origin, nearest
from fourtp.haddad.connectors import part_of
from fourtp.network.algebra import from_voltage_current, voltage_current
from fourtp.network.cascade import THROUGH, Chain
from fourtp.network.fourterminal import four_terminal_pair
from fourtp.standards.leads import Lead, Line, lead_chain, lead_inputs
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.vna.measurement import FourPort, Rows

Adapters = Mapping[int, Lead]  # by the resistor's port, counted from 0


def adapters_of(owners: Sequence[str], given: Mapping[Any, Lead]) -> list[Adapters]:
    """Each resistor's, from keys such as 1, "P1", "all" or "its name: P1". The closer key wins."""
    ranked: list[tuple[str, Sequence[int], Lead]] = []
    for key, lead in given.items():
        whose, colon, port = (part.strip() for part in str(key).rpartition(":"))
        if colon and whose not in owners:
            raise InputError(f'there is no resistor "{whose}" for an adapter; {nearest(whose, list(owners))}')
        if not re.fullmatch(r"(?i)p?[1-4]|all", port):
            raise InputError(f'there is no port "{port}" for an adapter; choose from P1 to P4 of the resistor, or all')
        ports = range(4) if port.lower() == "all" else [int(port[-1]) - 1]
        if any((whose, ports) == earlier[:2] for earlier in ranked):
            raise InputError(f"the adapter at {key} is given twice; give each once")
        length = nominal(lead_inputs(lead, np.zeros(0))["length"]) if isinstance(lead, Line) else 0
        if length >= 1:
            raise InputError(
                f'the adapter at {port}: no adapter is {length:g} m long; give its unit, as in "12 ± 0.1 mm"'
            )
        ranked.append((whose, ports, lead))
    ranked.sort(key=lambda item: (bool(item[0]), -len(item[1])))
    return [{p: lead for whose, ports, lead in ranked if whose in ("", owner) for p in ports} for owner in owners]


def plane_of(adapters: Adapters) -> str:
    if not adapters:
        return AT_THE_VNA
    leads: dict[str, list[str]] = {}
    for port in sorted(adapters):
        leads.setdefault(str(adapters[port]), []).append(f"P{port + 1}")
    removed = "; ".join(f"{', '.join(ports)}: {lead}" for lead, ports in leads.items())
    elsewhere = " At the other ports it holds where the VNA was calibrated." if len(adapters) < 4 else ""
    return f"The result holds behind the adapters, which are removed with their uncertainty ({removed}).{elsewhere}"


def adapter_inputs(adapters: Adapters, frequency: Array, exact: bool) -> dict[str, Numeric]:
    values = {
        f"adapter{p}.{name}": x for p, lead in adapters.items() for name, x in lead_inputs(lead, frequency).items()
    }
    return {name: nominal(x) for name, x in values.items()} if exact else values


def chains_of(adapters: Adapters, values: Mapping[str, Numeric], frequency: Array) -> list[Chain]:
    """From the VNA to each of the resistor's ports."""
    chains = [THROUGH] * 4
    for port, lead in adapters.items():
        chains[port] = lead_chain(lead, part_of(values, f"adapter{port}"), 2 * np.pi * frequency)
    return chains


def behind(s: Numeric, chains: Sequence[Chain], reference: Any = 50.0) -> Numeric:
    """The S that is seen through these two-ports, one at each port."""
    voltage, current = voltage_current(s, reference)
    voltages, currents = [], []
    for port, chain in enumerate(chains):
        v, i = voltage[..., port, :], current[..., port, :]
        a, b, c, d = (entry[..., None] if np.ndim(entry) else entry for entry in chain)
        voltages.append(a * v + b * i)
        currents.append(c * v + d * i)
    outer = (np.stack(np.broadcast_arrays(*rows), axis=-2) for rows in (voltages, currents))
    return from_voltage_current(next(outer), next(outer), reference)


class WithoutAdapters(FourPort):
    """A measurement as it would have been without its adapters, with their uncertainty added."""

    def __init__(self, measurement: FourPort, adapters: Adapters) -> None:
        if isinstance(measurement, WithoutAdapters):
            raise InputError(f"the adapters are removed from {measurement.name} already; give the sweep itself")
        vars(self).update(vars(measurement))
        self._adapters = adapters

    @property
    def origins(self) -> tuple[Origin, ...]:
        leads = (origin for lead in self._adapters.values() for origin in lead.origins)
        return tuple(dict.fromkeys([*super().origins, *leads]))

    def s(self, rows: Rows, exact: bool = False) -> Numeric:
        if not exact:
            return super().s(rows)
        return self._removed(super().s(rows, exact), adapter_inputs(self._adapters, self.frequency[rows], exact), rows)

    def inputs(self, rows: Rows) -> dict[str, Numeric]:
        return super().inputs(rows) | adapter_inputs(self._adapters, self.frequency[rows], exact=False)

    def s_from(self, values: Mapping[str, Numeric], rows: Rows) -> Numeric:
        return self._removed(super().s_from(values, rows), values, rows)

    def _removed(self, s: Numeric, values: Mapping[str, Numeric], rows: Rows) -> Numeric:
        chains = chains_of(self._adapters, values, self.frequency[rows])
        return behind(s, [Chain(d, -b, -c, a) for a, b, c, d in chains], self.reference(rows))

    def impedance_at(self, config: int, rows: Rows, exact: bool = False) -> Numeric:
        return four_terminal_pair(self.s(rows, exact), config, self.reference(rows))
