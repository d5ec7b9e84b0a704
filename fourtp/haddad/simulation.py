"""Simulated sweeps of a resistor."""

from __future__ import annotations

import secrets
from collections.abc import Sequence
from typing import Any

import numpy as np

from fourtp.core.errors import InputError
from fourtp.core.provenance import Origin
from fourtp.core.units import checked_frequencies
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.haddad.three_port import between_blocks
from fourtp.network.sweep import Sweep, as_sweep, interpolated, port_order
from fourtp.vna.error_model import Vna, drawn_errors, with_errors
from fourtp.vna.simulated import SimulatedVna

_FULL_SWEEP = "9kHz:3GHz:401"


def simulate(
    resistor: Resistor,
    frequency: Any = None,
    *,
    block: Any = None,
    stub: float | None = None,
    vna: Vna | None = None,
    seed: int | None = None,
    realistic: bool = False,
    ports: Sequence[int] = (1, 2, 3, 4),
    connection: int = 1,
) -> Sweep:
    """The resistor's four-port at 50 Ω; free of error unless `vna`, `seed` or `realistic` is given.

    `block` is a three-port (P1, P2, PA) to use at both ends in place of the connector model, and
    `stub` the length in metres of the core that lies inside it, unless it records that. `frequency`
    defaults to the block's own, or else to 401 points from 9 kHz to 3 GHz.

    Errors are the same at all frequencies, unless `realistic` derives them from an imperfect kit and echoes.
    Realistic sweeps of one `seed` share a calibration, and each resistor, cabling and `connection` has its own
    noise and cable movement. `ports` lists the VNA ports that P1, P2, P3 and P4 are connected to.
    """
    exact, order = without_uncertainty(resistor), port_order(ports)
    if connection != 1 and not realistic:
        raise InputError("only realistic errors tell connections apart; give --realistic too, or another --seed")
    block = None if block is None else as_sweep(block, 3)
    if frequency is None:
        frequency = _FULL_SWEEP if block is None else block.frequency
    frequency = np.unique(checked_frequencies(frequency))
    if block is None:
        if stub is not None:
            raise InputError("a stub is the part of the core inside a block; give --block too, or no --stub")
        s, model = exact.s_matrix(frequency).value, f"connectors {resistor.connectors.origin.name}"
    else:
        s, model = between_blocks(exact, interpolated(block.renormalized(50.0), frequency), stub), f"block {block.name}"

    errors, back = "free of VNA error", np.argsort(order)
    s = s[:, back][:, :, back]
    if vna is not None or seed is not None or realistic:
        seed = secrets.randbelow(2**31) if seed is None else seed
        if seed < 0:
            raise InputError(f"the seed is {seed}; give a whole number from 0 up")
        if realistic:
            s = SimulatedVna(seed, vna or Vna()).measure(
                s, frequency, range(4), f"{resistor.name} {order} {connection}"
            )
            errors = f"realistic VNA errors, connection {connection}, seed {seed}"
        else:
            s = with_errors(s, frequency, vna or Vna(), drawn_errors(len(frequency), 4, np.random.default_rng(seed)))
            errors = f"one draw of VNA errors, seed {seed}"
    if order != sorted(order):
        model += f", on VNA ports {','.join(map(str, ports))}"
    comment = f"Simulated, not measured: {resistor.name}, {model}, {errors}"
    return Sweep(frequency, s, 50.0, Origin(f"simulated {resistor.name}", simulated=True), (comment,))
