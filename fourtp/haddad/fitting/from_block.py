"""Connector parameters from a three-port of the block."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from fourtp.core import Origin, notices_of, silent, warn
from fourtp.haddad.fitting.converge import Fitter
from fourtp.haddad.fitting.methods import WEIGHTED
from fourtp.haddad.fitting.plan import make_plan
from fourtp.haddad.fitting.smatrix import MeasuredS, SResiduals
from fourtp.haddad.fitting.start import starting_values
from fourtp.haddad.fitting.wishes import Wishes
from fourtp.haddad.resistor import Resistor, unit_of, without_uncertainty
from fourtp.haddad.three_port import basis_of, between_blocks, cascaded, stub_of
from fourtp.network.sweep import Sweep
from fourtp.standards.standard import nominal_values
from fourtp.uncertainty import Numeric, Uncertain
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.parts import shared_and_own
from fourtp.uncertainty.words import with_uncertainty
from fourtp.vna.error_model import assumed_errors
from fourtp.vna.measurement import FourPort


def connector_values(resistor: Resistor, block: Sweep, stub: float | str | None) -> dict[str, Numeric]:
    """By a fit to the whole cascade. A block's own voltage ratio is not its D factor, as its stub loads it."""
    four_port = Sweep(block.frequency, between_blocks(resistor, block, stub), origin=block.origin)
    measured = MeasuredS(FourPort([four_port], None, (1, 2, 3, 4)), resistor.cutoff)
    start = starting_values(resistor, measured)
    plan = make_plan([resistor], [start], WEIGHTED, Wishes(), (), False, "")
    minimum, (data,) = Fitter(plan, [measured], WEIGHTED, (None, None)).minimum(silent)
    x: Numeric = minimum.x
    if isinstance(block.s, Uncertain):
        ends = block.renormalized(50.0).s
        assert isinstance(data, SResiduals)
        s = cascaded(without_uncertainty(resistor), ends, block.frequency, stub_of(block, stub, resistor))
        rows = np.arange(len(data.frequency))
        gain = minimum.problem.linearised(minimum.problem.data[0], x, rows)[1] @ minimum.inverse
        x = x - _total((data.of_errors(s - s.value, rows)[:, None, :] @ gain)[:, 0], block.name)
    values = {name: value for name, value in minimum.problem.named(x).items() if name in start}
    return values | {f"B.{name}": value for name, value in values.items()}


def _total(moves: Uncertain, name: str) -> Numeric:
    """Of (points, parameters). Errors that a file states point by point must not average down."""
    shared, own = shared_and_own(moves)
    total = own.sum(axis=0)
    if not total.u.any():
        return moves.sum(axis=0)
    warn(
        f"{name} does not say how its errors are correlated across frequency, so the starting values have the "
        "largest uncertainty that it allows; save the block as .json"
    )
    return shared.sum(axis=0) + total * (own.u.sum(axis=0) / np.where(total.u > 0, total.u, 1))


def centred_on(resistor: Resistor, values: Mapping[str, Numeric], block: Sweep) -> Resistor:
    """With the block's values. The uncertainties of the set that they replace are added to any of their own."""
    basis = basis_of(block)
    marks = notices_of(basis) | nominal_values(basis) | assumed_errors(block.comments)
    if marks:
        warn(f"the d-factor method rests on {block.name}, whose dimensions rest on {' and '.join(marks)}")
    moved = resistor.with_inputs(
        {k: with_value(v, 0.0) + values[k] for k, v in resistor.inputs().items() if k in values}
    )
    origin = Origin(block.name, block.origin.sha256)
    return replace(moved, connectors=replace(moved.connectors, origin=origin))


def in_words(values: Mapping[str, Numeric]) -> str:
    return ", ".join(
        f"{k} {with_uncertainty(v, unit_of(k), digits=3)}" for k, v in values.items() if not k.startswith("B.")
    )
