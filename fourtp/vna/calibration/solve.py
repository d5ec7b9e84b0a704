"""From the readings of a kit to each port's error box."""

from collections.abc import Mapping, Sequence

import numpy as np

from fourtp.core import InputError
from fourtp.uncertainty import Numeric, nominal
from fourtp.vna.calibration.error_boxes import Port, corrected, port_from, receiving_ratio, switch_term
from fourtp.vna.calibration.readings import Reading, Readings, in_words
from fourtp.vna.calibration.thru_sign import signs

Ports = dict[int, Port]  # by the VNA's number for each


def single_ports(readings: Readings) -> Ports:
    return {port: port_of(readings.at_port(port)) for port in readings.ports}


def port_of(reflects: Sequence[Reading]) -> Port:
    defined = [reading.defined[..., 0, 0] for reading in reflects if reading.defined is not None]
    return port_from(defined, [reading.raw[..., 0, 0] for reading in reflects])


def ends_of(thru: Reading, ports: Mapping[int, Port]) -> tuple[Port, Port]:
    """Its two ports as this thru alone shows them. The sign of the second one's `receiving` is still open."""
    first, second = (ports[port] for port in thru.ports)
    terms: list[Numeric] = [0.0, 0.0]
    if thru.switch is not None:
        terms = [thru.switch.raw[:, 0, 1], thru.switch.raw[:, 1, 0]]
    elif thru.defined is not None:
        turned = thru.raw[:, ::-1, ::-1], thru.defined[:, ::-1, ::-1]
        terms = [switch_term(*turned, second, first), switch_term(thru.raw, thru.defined, first, second)]
    first, second = first._replace(receiving=1.0, switch=terms[0]), second._replace(switch=terms[1])
    return first, second._replace(receiving=receiving_ratio(thru.raw, first, second))


def joining(readings: Readings) -> list[Reading]:
    """The first thrus that join all ports, each to one that is joined already. Any others are a check."""
    joined, chosen = set(readings.ports[:1]), []
    for thru in list(readings.thrus) * len(readings.ports):
        if len(joined & set(thru.ports)) == 1:
            joined |= set(thru.ports)
            chosen.append(thru)
    apart = [port for port in readings.ports if port not in joined]
    if apart:
        raise InputError(
            f"no thru leads from port {readings.ports[0]} to port {in_words(apart)}; add a [[thru]] that does, or "
            "calibrate each port in a job of its own"
        )
    return chosen


def solved(readings: Readings) -> Ports:
    ports = single_ports(readings)
    receiving: dict[int, Numeric] = {readings.ports[0]: 1.0}
    switch: dict[int, list[Numeric]] = {port: [] for port in ports}
    for thru in joining(readings):
        ends = ends_of(thru, ports)
        plain = [Port(*map(nominal, end)) for end in ends]
        ratio = ends[1].receiving * signs(readings.frequency, corrected(nominal(thru.raw), plain)[:, 1, 0], thru)
        first, second = thru.ports
        receiving |= {second: receiving[first] * ratio} if first in receiving else {first: receiving[second] / ratio}
        for port, end in zip(thru.ports, ends, strict=True):
            switch[port].append(end.switch)
    everywhere = np.ones(len(readings.frequency), complex)
    return {
        port: box._replace(
            receiving=receiving[port] * everywhere, switch=sum(switch[port]) / max(len(switch[port]), 1) * everywhere
        )
        for port, box in ports.items()
    }
