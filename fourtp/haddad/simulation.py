"""Simulated sweeps of a resistor."""

import secrets

import numpy as np

from fourtp.core import InputError, Origin
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.haddad.three_port import between_blocks, block_at, cascaded, stub_of
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array, Uncertain
from fourtp.uncertainty.array import with_value
from fourtp.vna.error_model import Vna, drawn_errors, with_errors
from fourtp.vna.simulated import SimulatedVna


def simulated(
    resistor: Resistor,
    frequency: Array,
    block: Sweep | None,
    stub: float | str | None,
    vna: Vna | None,
    seed: int | None,
    realistic: bool,
    order: list[int],
    connection: int,
) -> Sweep:
    """The four-port at 50 Ω. `order` has the VNA's port, counted from 0, for each of the resistor's."""
    exact = without_uncertainty(resistor)
    source = ""
    if connection != 1 and not realistic:
        raise InputError("only realistic errors tell connections apart; give `realistic` too, or another `seed`")
    if block is None:
        if stub is not None:
            raise InputError("a stub is the part of the core inside a block; give `block` too, or no `stub`")
        s, model = exact.s_matrix(frequency).value, f"connectors {resistor.connectors.origin.name}"
    else:
        ends = block_at(block, frequency)
        s = between_blocks(exact, ends, stub)
        # A simulated measurement has its errors in its values, and no uncertainty.
        if isinstance(ends.s, Uncertain) and vna is None and seed is None and not realistic:
            s = with_value(cascaded(exact, ends.s, frequency, stub_of(ends, stub, exact)), s)
            its_own = f" ({block.uncertainty_from})" if block.uncertainty_from else ""
            source = f"the field model {block.name}{its_own}, without the uncertainty of the core"
        model = f"block {block.name}"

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
        model += f", on VNA ports {','.join(str(port + 1) for port in order)}"
    comment = f"Simulated, not measured: {resistor.name}, {model}, {errors}"
    return Sweep(frequency, s, 50.0, Origin(f"simulated {resistor.name}", simulated=True), (comment,), source)
