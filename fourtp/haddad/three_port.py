"""A connector block as a three-port (P1, P2, PA): what its file records, and the resistor that two of them make."""

import math
import re
from dataclasses import replace

import numpy as np

from fourtp.core import InputError, about, format_si, parse_exact, warn
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.network.cascade import cascade, entries_of
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array, nominal

_STUB, _WIRE, _TUBE, _RESISTANCE = "Stub of the core", "Wire radius", "Tube radius", "Wire resistance"


def block_comments(solver: str, stub: float, resistor: Resistor | None = None) -> tuple[str, ...]:
    """The head of a block's file, from which `between_blocks` knows how to use it."""
    facts = {_STUB: f"{stub!r} m"}
    if resistor is not None:
        facts |= {name: f"{value:.9g} {unit}" for name, (value, unit) in _core_facts(resistor).items()}
    return f"Calculated, not measured: {solver}", "Ports: P1, P2, PA", *(f"{k}: {v}" for k, v in facts.items())


def _core_facts(resistor: Resistor) -> dict[str, tuple[float, str]]:
    core = without_uncertainty(resistor)._core
    return {
        _WIRE: (core.wire.radius, "m"),
        _TUBE: (core.tube.inner_radius, "m"),
        _RESISTANCE: (core.wire_resistance(), "ohm/m"),
    }


def _recorded(block: Sweep, name: str) -> float | None:
    found = re.search(
        rf"(?im)^\W*{name}:\s*(\d+(?:[.,]\d*)?(?:e[-+]?\d{{1,2}})?) (?:ohm/)?m\b", "\n".join(block.comments)
    )
    return float(found[1].replace(",", ".")) if found else None


def stub_of(block: Sweep, given: float | str | None, resistor: Resistor) -> float:
    """The length in metres of the core inside a block."""
    recorded = _recorded(block, _STUB)
    with about("stub"):
        stub = recorded if given is None else parse_exact(given, "m")
    if stub is None:
        raise InputError(
            f"{block.name} does not say how much of the core lies inside it; "
            'give that length with `stub`, such as "20 mm" or 0'
        )
    if recorded is not None and not math.isclose(stub, recorded, rel_tol=1e-6):
        raise InputError(
            f"{block.name} records a stub of {format_si(recorded, 'm')}, not {format_si(stub, 'm')}; leave out `stub`"
        )
    length = nominal(resistor.wire.length)
    if not 0 <= 2 * stub <= length:
        raise InputError(
            f"two stubs of {format_si(stub, 'm')} do not fit a wire of {format_si(length, 'm')}; "
            "check `stub` and its unit"
        )
    return stub


def between_blocks(resistor: Resistor, block: Sweep, stub: float | str | None) -> Array:
    """S at 50 Ω of the resistor's core with this block at both ends, at the block's frequencies."""
    stub, exact = stub_of(block, stub, resistor), without_uncertainty(resistor)
    for (name, (value, unit)), tolerance in zip(_core_facts(resistor).items(), (0.2, 0.02, 0.01), strict=True):
        recorded = _recorded(block, name)
        if recorded and abs(recorded / value - 1) > tolerance:
            warn(
                f"{block.name} was solved for a {name.lower()} of {format_si(recorded, unit, 4)}, and {resistor.name} "
                f"has {format_si(value, unit, 4)}; solve it again with this `resistor`"
            )
    core, length = exact._core, exact.wire.length
    in_stubs = _recorded(block, _RESISTANCE) or 0.0
    same_wire = in_stubs and abs(in_stubs / core.wire_resistance() - 1) <= 0.01
    if same_wire and core.dc_resistance and 2 * stub < 0.9 * length:
        # A fit refines the length, and with it the resistance per metre. The dc resistance must still hold.
        core = replace(core, dc_resistance=(core.dc_resistance - 2 * stub * in_stubs) * length / (length - 2 * stub))
    # The block takes the place of the connectors, so the band that they were fitted in means nothing here.
    frequency = replace(exact, connectors=replace(exact.connectors, fit=None))._checked(block.frequency)
    ends = entries_of(nominal(block.renormalized(50.0).s))
    return cascade(ends, core.chain(2 * np.pi * frequency, 2 * stub), ends, 50.0)
