"""A VNA's calibration, and the correction of raw sweeps by it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fourtp.core import InputError, Origin, about, warn, whole_numbers
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.uncertainty.chunks import CHUNK, in_chunks
from fourtp.vna.calibration.diagnosis import diagnose
from fourtp.vna.calibration.error_boxes import Port, corrected
from fourtp.vna.calibration.noise import Noise, unit_noise, with_noise
from fourtp.vna.calibration.offsets import offset_that_explains
from fourtp.vna.calibration.readings import CORRECTED, Reading, Readings, at_ports, in_words, ports_in_words, rows_in
from fourtp.vna.calibration.solve import joining, solved
from fourtp.vna.calibration.thru_sign import turning
from fourtp.vna.calibration.verification import FAIL, MARGINAL, PASS, Check, checks_of
from fourtp.vna.error_model import NOISE, PARTLY

NOT_VERIFIED = "not verified"
_CONNECTED = 0.01  # raw transmission to a port that is left out
_ACTIVE = 1.05  # the gain of a wave that no error of a calibration explains


@dataclass(frozen=True, eq=False)
class Calibrated:
    frequency: Array
    _ports: Mapping[int, Port]
    _noise: Noise
    _checks: Sequence[Check]
    _source: str  # of its uncertainty, in words
    _delays: Mapping[str, float]  # in s, of each thru
    origins: Sequence[Origin]

    @property
    def ports(self) -> tuple[int, ...]:
        """The VNA's ports that are calibrated, counted from 1."""
        return tuple(self._ports)

    @property
    def verdict(self) -> str:
        """The worst of its verifications: "pass", "marginal" or "fail". Without any it is "not verified"."""
        verdicts = [check.verdict for check in self._checks]
        return next((verdict for verdict in (FAIL, MARGINAL, PASS) if verdict in verdicts), NOT_VERIFIED)

    @property
    def _verdict_in_words(self) -> str:
        """A reflection at one port says nothing of another port, or of transmission."""
        checked = {port for check in self._checks for port in check.ports}
        open_ports = [port for port in self.ports if port not in checked]
        gaps = [ports_in_words(open_ports)] if open_ports else []
        if len(self.ports) > 1 and all(len(check.ports) == 1 for check in self._checks):
            gaps.append("transmission")
        return f"{self.verdict}; nothing checks {', or '.join(gaps)}" if gaps and self._checks else self.verdict


def calibrated(
    readings: Readings, floor: float | None, trace: float | None, origins: Sequence[Origin], assumed: Sequence[str]
) -> Calibrated:
    """`assumed` names the standards for which no uncertainty was stated."""
    joining(readings)
    diagnose(readings)
    readings, noise = with_noise(readings, floor, trace)
    ports = solved(readings)
    checks = list(checks_of(readings, ports))
    failures = [check.failure() for check in checks if check.verdict == FAIL]
    if failures:
        causes = "Check that each definition is of the right sex and kit, the connections, and the stated uncertainties"
        warn(". ".join(filter(None, ["; ".join(failures), offset_that_explains(readings), causes])))
    names = list(dict.fromkeys(reading.name for reading in (*readings.reflects, *readings.thrus)))
    source = f"the kit and noise alone, from a VNA calibration with {in_words(names)}"
    source += f", with the uncertainty of {in_words(assumed)} {PARTLY}" if assumed else ""
    delays = {str(thru): _delay_of(thru, ports, readings.frequency) for thru in readings.thrus}
    return Calibrated(readings.frequency, ports, noise, checks, source, delays, origins)


def _delay_of(thru: Reading, ports: Mapping[int, Port], frequency: Array) -> float:
    """Roughly. A person who knows the thru sees from it whether its sign was followed rightly."""
    rows = slice(CHUNK)
    s = corrected(nominal(thru.raw)[rows], [Port(*map(nominal, ports[port])).at(rows) for port in thru.ports])
    phase = turning(frequency[rows], s[:, 1, 0] ** 2, thru.delay or 0.0).phase
    span = 4 * np.pi * (frequency[rows][-1] - frequency[0])
    return float((phase[0] - phase[-1]) / span) if span else thru.delay or 0.0


def corrected_sweep(calibration: Calibrated, raw: Sweep, ports: Sequence[int] | str | None) -> Sweep:
    """With its ports in the device's order."""
    used = _ports_of(calibration, raw, ports)
    rows = rows_in(calibration.frequency, raw.frequency, raw.name, "the calibration")
    readings = at_ports(raw, used)
    unit = unit_noise(raw.frequency, readings, "vna.noise", NOISE)

    def part(chunk: slice) -> Numeric:
        noisy = readings[chunk] + unit[chunk] * calibration._noise.at(rows[chunk]).u(readings[chunk])
        return corrected(noisy, [calibration._ports[port].at(rows[chunk]) for port in used])

    s = in_chunks(len(rows), part)
    _warn_if_active(raw.name, nominal(s))
    simulated = any(origin.simulated for origin in (raw.origin, *calibration.origins))
    comments = ["Simulated, not measured"] if simulated else []
    comments.append(f"{CORRECTED}{raw.name}; in the order of this file, the VNA's ports were {in_words(used)}")
    source = f"{calibration._source}; noise {calibration._noise.source}"
    return Sweep(raw.frequency, s, 50.0, Origin(f"{raw.name}, corrected", simulated=simulated), tuple(comments), source)


def _ports_of(calibration: Calibrated, raw: Sweep, given: Sequence[int] | str | None) -> list[int]:
    known = calibration.ports
    if given is None and raw.ports < len(known):
        raise InputError(
            f"{raw.name} is a {raw.ports}-port, and ports {in_words(known)} are calibrated; "
            "say where it was with `ports`"
        )
    with about("ports"):
        ports = list(known) if given is None else [int(port) for port in whole_numbers(given)]
        if not ports or len(set(ports)) < len(ports) or not set(ports) <= set(known):
            raise InputError(f"name each of the device's ports once, from those calibrated: {in_words(known)}")
    if len(ports) < raw.ports >= max(ports):
        others = [port - 1 for port in range(1, raw.ports + 1) if port not in ports]
        if np.median(np.abs(nominal(raw.s)[:, others][:, :, np.subtract(ports, 1)]), axis=0).max() > _CONNECTED:
            warn(
                f"{raw.name}: the device also reaches a port other than {in_words(ports)}, whose raw mismatch stays "
                "in the result; calibrate and correct all of its ports"
            )
    return ports


def _warn_if_active(name: str, s: Array) -> None:
    gain = np.sqrt(np.sum(np.abs(s) ** 2, axis=1).max(axis=1))
    if np.mean(gain > _ACTIVE) > 0.05:
        warn(
            f"{name}: once corrected, it gives out up to {gain.max():.2f} times the wave that enters it. Unless it is "
            "an amplifier, check that the readings are raw, of this VNA, and that `ports` is right"
        )
