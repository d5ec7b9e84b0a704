"""A connector block as a three-port (P1, P2, PA): what its file records, and the resistor that two of them make."""

import math
import re
from dataclasses import replace

import numpy as np

from fourtp.core import FitRecord, InputError, Origin, about, format_si, parse_exact, warn
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.network.algebra import y_to_s
from fourtp.network.cascade import cascade, chained, entries_of
from fourtp.network.sweep import Sweep, where_interpolable
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.parts import shared_and_own

_STUB, _WIRE, _TUBE, _RESISTANCE = "Stub of the core", "Wire radius", "Tube radius", "Wire resistance"
_PIECE = "Piece of the wire"
_PRESET, _FITTED, _OF_SIMULATED = "Preset of the block", "The block was fitted", "to simulated data"
LOWEST = 1e6  # Hz; below it rounding in a solver's curl term swamps the capacitances, while S still looks right
_QUASI_STATIC = 5e7  # Hz; up to here a block's S is little more than the first terms of its series in ω


def block_comments(solver: str, stub: float, resistor: Resistor | None = None, piece: float = 0) -> tuple[str, ...]:
    """The head of a block's file, from which `between_blocks` knows how to use it."""
    facts = {_STUB: f"{stub!r} m"}
    if piece:
        facts[_PIECE] = f"{piece!r} m"
    if resistor is not None:
        facts |= {name: f"{value:.9g} {unit}" for name, (value, unit) in _core_facts(resistor).items()}
    return f"Calculated, not measured: {solver}", "Ports: P1, P2, PA", *(f"{k}: {v}" for k, v in facts.items())


def basis_comments(preset: str, fit: FitRecord | None) -> tuple[str, ...]:
    """What a block's dimensions rest on. As comments, it outlasts every format."""
    lines = [f"{_PRESET}: {preset}"] if preset else []
    if fit:
        band = " to ".join(format_si(f, "Hz", 4) for f in fit.band)
        data = f" {_OF_SIMULATED}" if fit.simulated else ""
        lines += [f"{_FITTED}{data} from {band}", f"Uncertainty of that fit: {fit.uncertainty}", *fit.notes]
    return tuple(" ".join(line.split()) for line in lines)


def basis_of(block: Sweep) -> list[Origin]:
    """The preset and the simulated data that those comments name."""
    head = "\n".join(block.comments)
    presets = [Origin(name, preset=True) for name in re.findall(rf"(?im)^\W*{_PRESET}:\s*([\w-]+)", head)]
    return presets + ([Origin(block.name, simulated=True)] if f"{_FITTED} {_OF_SIMULATED}" in head else [])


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


def block_at(block: Sweep, frequency: Array) -> Sweep:
    """The block at 50 Ω on another grid, with its uncertainty. It refuses where it is not known."""
    result, _, faults = block_where_known(block, frequency)
    if faults or result is None:
        raise InputError(f"{faults[0]}; use frequencies of its own, or a wider and finer sweep")
    return result


def block_where_known(block: Sweep, frequency: Array) -> tuple[Sweep | None, Array, list[str]]:
    """As `where_interpolable`. One of fourtp's own solver is known down to dc."""
    block = block.renormalized(50.0)
    known, first = np.unique(block.frequency, return_index=True)
    dc = _at_dc(block)
    is_continued = dc is not None and len(known) > 1 and 0 < known[0] <= LOWEST and known[1] <= _QUASI_STATIC
    clipped = np.maximum(frequency, known[0]) if is_continued else frequency
    result, rows, faults = where_interpolable(replace(block, s=nominal(block.s)), clipped)
    if result is None:
        return result, rows, faults
    s = result.s
    if isinstance(block.s, Uncertain):
        shared, own = shared_and_own(block.s[first])
        s = with_value(by_cubics(known, shared, clipped[rows]) + _by_variance(known, own, clipped[rows]), s)
    is_below = (frequency[rows] < clipped[rows])[:, None, None]
    if is_below.any():
        s = np.where(is_below, _continued(known[:2], block.s[first[:2]], dc, np.minimum(frequency[rows], known[0])), s)
    return replace(result, frequency=frequency[rows], s=s), rows, faults


def by_cubics(known: Array, values: Numeric, frequency: Array) -> Numeric:
    """Lagrange's polynomial through the four nearest points."""
    count = min(len(known), 4)
    rows = np.clip(np.searchsorted(known, frequency) - 2, 0, len(known) - count)[:, None] + np.arange(count)
    total: Numeric = 0.0
    for index in range(count):
        own, others = known[rows[:, [index]]], known[np.delete(rows, index, axis=1)]
        weight = np.prod((frequency[:, None] - others) / (own - others), axis=1)
        total = total + weight[:, None, None] * values[rows[:, index]]
    return total


def _by_variance(known: Array, errors: Numeric, frequency: Array) -> Numeric:
    """For errors that a file states point by point. Neighbours share them in truth, so they must not average down."""
    place = np.interp(frequency, known, np.arange(len(known)))
    below, above = np.floor(place).astype(int), np.ceil(place).astype(int)
    share = (place - below)[:, None, None]
    return np.sqrt(1 - share) * errors[below] + np.sqrt(share) * errors[above]


def _at_dc(block: Sweep) -> Array | None:
    """S of the two lengths of wire alone, which meet at P2; None unless the block records them."""
    piece, stub, resistance = (_recorded(block, name) for name in (_PIECE, _STUB, _RESISTANCE))
    if not (piece and stub and resistance):
        return None
    a, b = 1 / (resistance * piece), 1 / (resistance * stub)
    return y_to_s(np.array([[a, -a, 0], [-a, a + b, -b], [0, -b, b]])).real


def _continued(known: Array, s: Numeric, dc: Array | None, frequency: Array) -> Numeric:
    """Below the first of two frequencies. S is real for real jω, so its series is S(0) + jω·S′ + ω²·S″ + ….

    The next terms are smaller by the square of the frequency over the first resonance, a millionth at 1 MHz.
    """
    low, high = known**2
    start = with_value((high * s[0].real - low * s[1].real) / (high - low), dc)
    x = (frequency / known[0])[:, None, None]
    return start + x**2 * (s[0].real - start) + 1j * x * s[0].imag


def cascaded(resistor: Resistor, s: Numeric, frequency: Array, stub: float) -> Numeric:
    """The four-port, with the uncertainty of a block's S and of the resistor's core.

    The stubs are taken off again, so that the core's inputs act on its whole length.
    """
    omega, exact, ends = 2 * np.pi * frequency, without_uncertainty(resistor)._core, entries_of(s)
    back = exact.chain(omega, exact.wire.length + stub)
    return cascade(ends, chained([back, resistor._core.chain(omega), back]), ends, 50.0)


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
