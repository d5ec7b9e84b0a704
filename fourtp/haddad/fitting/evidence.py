"""All that one fit rests on: each resistor's sweeps, and air lines under the same calibration."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from fourtp.airline.measured import MeasuredLine, connections_of, line_inputs, line_s, usable_band
from fourtp.core import InputError, Origin, counted, format_si, warn, warnings_of
from fourtp.haddad.fitting.adapters import Adapters, WithoutAdapters, adapter_inputs, adapters_of, behind, chains_of
from fourtp.haddad.fitting.connections import Connection, Model, connection_of
from fourtp.haddad.fitting.discrepancy import resonance_of
from fourtp.haddad.fitting.engine import rms
from fourtp.haddad.fitting.guard import Allowance
from fourtp.haddad.fitting.plan import Member
from fourtp.haddad.fitting.smatrix import FEWEST_POINTS
from fourtp.haddad.fitting.terms import DRIFT
from fourtp.haddad.resistor import Resistor, unchecked, without_uncertainty
from fourtp.standards.leads import Lead
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.error_model import Vna
from fourtp.vna.measurement import FourPort, Measured
from fourtp.vna.shapes import Shapes

_GROSS = 0.03  # rms in S; no calibration is this far out


class Connected(NamedTuple):
    """One connection of a resistor to the VNA."""

    raw: FourPort
    adapters: Adapters

    @property
    def shown(self) -> FourPort:
        """At the plane of the result."""
        raw = self.raw.with_noise(np.zeros(32)) if self.raw.only_per_point else self.raw
        return WithoutAdapters(raw, self.adapters) if self.adapters else raw


class ConnectedLine(NamedTuple):
    line: MeasuredLine
    ports: tuple[int, ...]  # the VNA's, from 0
    measured: Measured


@dataclass(frozen=True, eq=False)
class Evidence:
    """`resistors` has the connections of each. `key` is the identity of all their data."""

    resistors: Sequence[Sequence[Connected]]
    lines: Sequence[ConnectedLine]
    key: str

    @property
    def warnings(self) -> tuple[str, ...]:
        """Those that the sweeps, adapters and air lines came with. They hold for the fitted values too."""
        return warnings_of([self.resistors, self.lines])

    @property
    def line_origins(self) -> list[Origin]:
        return [origin for each in self.lines for origin in each.measured.origins]

    @property
    def vnas(self) -> list[Vna]:
        return [*(raw.vna for own in self.resistors for raw, _ in own), *(line.measured.vna for line in self.lines)]

    def check_repeats(self) -> None:
        """Sweeps that were cabled differently, or show another device, must not be averaged."""
        for measured in (*(raw for own in self.resistors for raw, _ in own), *(line.measured for line in self.lines)):
            first, *others = measured.sweeps
            for other in others:
                off = rms(nominal(other.s) - nominal(first.s))
                if off > _GROSS:
                    raise InputError(
                        f"{other.name} differs from {first.name} by {off:.2g} rms in S, so it is no repeat. If its "
                        f'cables were exchanged, list it in a job as {{ file = "{other.name}", ports = [2, 1, 4, 3] }}'
                    )

    def in_words(self, index: int) -> dict[str, str]:
        """One resistor's sweeps, and the air lines."""
        raws = [raw for raw, _ in self.resistors[index]]
        sweeps = [raw.name if raw.order == [0, 1, 2, 3] else raw.name + _cabled(raw.order) for raw in raws]
        lines = "; ".join(f"{each.measured.name}{_cabled(each.ports)}" for each in self.lines)
        return {"Sweep": "; ".join(sweeps)} | ({"Air line": lines} if lines else {})

    def places(self, index: int) -> list[int]:
        """Where one resistor's connections stand among all."""
        first = sum(map(len, self.resistors[:index]))
        return list(range(first, first + len(self.resistors[index])))

    def connections(
        self,
        members: Sequence[Member],
        trial: Mapping[str, float],
        spans: Sequence[tuple[float, float]],
        shapes: Shapes,
        allowance: Allowance,
    ) -> list[Connection]:
        """The resistors' within their spans in Hz, then the air lines'."""
        found, trusted = [], allowance.trusted
        for member, connected, span in zip(members, self.resistors, spans, strict=True):
            resonance = member_resonance(member, trial)
            for number, (raw, adapters) in enumerate(connected):
                model = resistor_model(member, adapters)
                connection = connection_of(raw, _rows(raw, *span), raw.order, model, trial, shapes, trusted=trusted)
                found.append(connection.with_discrepancy(trial, resonance, member.resistor.name))
                if number:  # the search has vouched for the first
                    cure = "check that it shows the same resistor, and its ports: the VNA's on P1, P2, P3 and P4"
                    _check_followed(found[-1], trial, f"{raw.name} differs from {connected[0].raw.name}", cure)
        low, high = min(low for low, _ in spans), max(high for _, high in spans)
        for line, ports, measured in self.lines:
            lowest, highest = usable_band(line.line)
            rows = _rows(measured, max(low, lowest), min(high, highest))
            model = line_model(line_inputs(line.line, line.length, line.resistivity, measured.key))
            found.append(connection_of(measured, rows, ports, model, trial, shapes, calculable=True, trusted=trusted))
            cure = "check the line's length and diameters, and that the sweep is of the line alone"
            _check_followed(found[-1], trial, f"{measured.name} differs from the calculated air line", cure)
        if len(found) > 1:
            return [connection.with_drift(shapes, DRIFT in allowance.scales) for connection in found]
        return found


def _cabled(ports: Sequence[int]) -> str:
    return f" on VNA ports {', '.join(str(port + 1) for port in ports)}"


def member_resonance(member: Member, values: Mapping[str, float]) -> float:
    return resonance_of(unchecked(member.resistor).with_inputs(member.local(values)))


def resistor_model(member: Member, adapters: Adapters) -> Model:
    resistors = {True: without_uncertainty(member.resistor), False: unchecked(member.resistor)}

    def model(values: Mapping[str, Numeric], frequency: Array, exact: bool) -> Numeric:
        s = resistors[exact].with_inputs(member.local(values))._s_matrix(2 * np.pi * frequency)
        return behind(s, chains_of(adapters, adapter_inputs(adapters, frequency, exact), frequency)) if adapters else s

    return model


def line_model(inputs: Mapping[str, Numeric]) -> Model:
    plain = {name: nominal(value) for name, value in inputs.items()}
    return lambda values, frequency, exact: line_s(plain if exact else inputs, frequency)


def _rows(measured: Measured, low: float, high: float) -> Array:
    order = np.argsort(measured.frequency, kind="stable")
    rows = order[(measured.frequency[order] >= low * (1 - 1e-9)) & (measured.frequency[order] <= high * (1 + 1e-9))]
    if len(np.unique(measured.frequency[rows])) < FEWEST_POINTS:
        raise InputError(
            f"{measured.name}: it has {counted(len(rows), 'point')} from {format_si(low, 'Hz', 3)} "
            f"to {format_si(high, 'Hz', 3)}, where this fit can use it; "
            f"measure at least {FEWEST_POINTS} there, or leave it out"
        )
    return rows


def _check_followed(connection: Connection, trial: Mapping[str, float], finding: str, cure: str) -> None:
    off = 2**0.5 * rms(connection(trial, np.arange(len(connection.frequency)), exact=True))
    if not off <= _GROSS:
        raise InputError(f"{finding} by {off:.2g} rms in S, which no VNA's errors explain; {cure}")


def gathered(
    members: Sequence[tuple[Resistor, Sequence[FourPort]]],
    air_lines: Sequence[MeasuredLine],
    adapters: Mapping[Any, Lead],
) -> Evidence:
    """Errors that the sweeps may share must not average down, so all are of one calibration unless labelled apart."""
    if not members:
        raise InputError("give at least one resistor with its sweep")
    names = [resistor.name for resistor, _ in members]
    if len(set(names)) < len(members):
        raise InputError("two resistors have the same name; give each its own, and list repeated sweeps under one")
    measurements = [own for _, own in members]
    if any(isinstance(each, WithoutAdapters) for own in measurements for each in own):
        raise InputError("the adapters are removed from this measurement already; give the sweep and them again")
    lines = [ConnectedLine(line, *each) for line in air_lines for each in connections_of(line).items()]
    every = [*(each for own in measurements for each in own), *(each.measured for each in lines)]
    _check_distinct(every)
    for (resistor, _), own in zip(members, measurements, strict=True):
        for measurement in own:
            _warn_if_fitted_to(resistor, measurement)
    key = identity_of(*sorted(each.key for each in every))

    def shared(measured: Any) -> Any:
        return (measured.in_calibration(key) if len(every) > 1 else measured).combining()

    own_adapters = adapters_of(names, adapters)
    resistors = [[Connected(shared(m), a) for m in own] for own, a in zip(measurements, own_adapters, strict=True)]
    return Evidence(resistors, [each._replace(measured=shared(each.measured)) for each in lines], key)


def _check_distinct(every: Sequence[Measured]) -> None:
    seen: dict[str, str] = {}
    for sweep in (sweep for measured in every for sweep in measured.sweeps):
        content = identity_of(sweep.frequency, nominal(sweep.s))
        if content in seen:
            raise InputError(f"{seen[content]} and {sweep.name} are the same sweep; give each sweep once")
        seen[content] = sweep.name


def _warn_if_fitted_to(resistor: Resistor, measurement: FourPort) -> None:
    before = {origin.sha256 for origin in resistor.connectors.fit.inputs} if resistor.connectors.fit else set()
    if before & {sweep.origin.sha256 for sweep in measurement.sweeps} - {""}:
        warn(
            f"{resistor.origin.name} was fitted to {measurement.name} already, so that counts twice; "
            "start from the unfitted file"
        )
