"""Connector parameters from a three-port of the block."""

from collections.abc import Mapping
from dataclasses import replace

from fourtp.core import Origin, format_si, silent
from fourtp.haddad.fitting.converge import Fitter
from fourtp.haddad.fitting.methods import WEIGHTED
from fourtp.haddad.fitting.plan import make_plan
from fourtp.haddad.fitting.smatrix import MeasuredS
from fourtp.haddad.fitting.start import starting_values
from fourtp.haddad.fitting.wishes import Wishes
from fourtp.haddad.resistor import Resistor, unit_of
from fourtp.haddad.three_port import between_blocks
from fourtp.network.sweep import Sweep
from fourtp.uncertainty.array import with_value
from fourtp.vna.measurement import FourPort


def connector_values(resistor: Resistor, block: Sweep, stub: float | str | None) -> dict[str, float]:
    """By a fit to the whole cascade. A block's own voltage ratio is not its D factor, as its stub loads it."""
    four_port = Sweep(block.frequency, between_blocks(resistor, block, stub), origin=block.origin)
    measured = MeasuredS(FourPort([four_port], None, (1, 2, 3, 4)), resistor.cutoff)
    start = starting_values(resistor, measured)
    plan = make_plan([resistor], [start], WEIGHTED, Wishes(), (), False, "")
    minimum = Fitter(plan, [measured], WEIGHTED, (None, None)).minimum(silent)[0]
    values = {name: float(value) for name, value in minimum.problem.named(minimum.x).items() if name in start}
    return values | {f"B.{name}": value for name, value in values.items()}


def centred_on(resistor: Resistor, values: Mapping[str, float], block: Sweep) -> Resistor:
    """With the block's values, and the uncertainties of the set that they replace."""
    moved = resistor.with_inputs({k: with_value(v, values[k]) for k, v in resistor.inputs().items() if k in values})
    origin = Origin(block.name, block.origin.sha256)
    return replace(moved, connectors=replace(moved.connectors, origin=origin))


def in_words(values: Mapping[str, float]) -> str:
    return ", ".join(f"{k} {format_si(v, unit_of(k), 3)}" for k, v in values.items() if not k.startswith("B."))
