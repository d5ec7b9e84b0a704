"""The three-port of a connector block, by the embedded finite-element solver."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from fourtp.core import InputError, Origin, Progress, counted, format_si, warn
from fourtp.haddad.field.block import Block, inputs_of
from fourtp.haddad.field.discretisation import errors_from
from fourtp.haddad.field.fields import Cut, cut_through, electric_field, vtk_file
from fourtp.haddad.field.meshed import MeshedBlock
from fourtp.haddad.field.system import System
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.haddad.three_port import LOWEST, basis_comments, between_blocks, block_at, block_comments
from fourtp.network.fourterminal import DISTINCT_CONFIGS, four_terminal_pair
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array, Numeric, nominal

FULL_SWEEP = "1MHz:3GHz:201:lin"
_OF_INTEREST = 200e6  # Hz


@dataclass(frozen=True)
class Convergence:
    """How much the next order changes S, and the 4TP impedance (relative, in the worst configuration)."""

    frequency: float
    s: float
    impedance: float


@dataclass(frozen=True, eq=False)
class FieldSolution:
    """`fourtp.FieldSolution` describes the fields."""

    sweep: Sweep
    unknowns: int
    solves: int
    estimate: float
    convergence: tuple[Convergence, ...]
    field_frequency: float
    _system: System = field(repr=False)
    _field: Any = field(repr=False)
    _uncertain: Sweep = field(repr=False, kw_only=True)

    @property
    def uncertain_sweep(self) -> Sweep:
        """The three-port with its uncertainty, for `compare`, `simulate` and `fit`."""
        return replace(self._uncertain, origin=self.sweep.origin)  # which has the job's warnings

    def vtk(self) -> bytes:
        """The field at `field_frequency` in the half of the block that is modelled, as a .vtu file."""
        return vtk_file(self._system, self._field)

    def _cut(self) -> Cut:
        return cut_through(self._system, self._field)


def solved(
    block: Block, resistor: Resistor, frequency: Array, check: bool, field_frequency: float | None, progress: Progress
) -> FieldSolution:
    """At rising frequencies in Hz. `check` lists what the next order changes at two of them."""
    grid = frequency if frequency[0] >= LOWEST else np.union1d(frequency[frequency > LOWEST], [LOWEST, 10 * LOWEST])
    middle = float(grid[np.abs(np.minimum(grid, max(frequency[-1], LOWEST)) - _OF_INTEREST).argmin()])
    shown = middle if field_frequency is None else field_frequency
    check_solvable(block, resistor, grid[-1], field_frequency)
    mesh, order = MeshedBlock(block, resistor, np.union1d(grid, [shown]), check, progress), block.solver.order
    s = mesh.projection.s(grid)

    errors: Numeric = 0.0
    changes: tuple[Convergence, ...] = ()
    if check or mesh.has_room_for_next_order:
        parts = mesh.changes(grid)
        errors = errors_from(parts, mesh.identity)
        rows = np.searchsorted(grid, np.unique([middle, max(frequency[-1], LOWEST)]))
        changes = _changes(resistor, grid[rows], block.stub, s[rows], (s + sum(parts.values()))[rows])
        if check and changes[0].impedance > 2e-3 and middle < 1.5 * _OF_INTEREST:
            warn(
                f"{block.origin.name}: the next order changes the impedance by {100 * changes[0].impedance:.2g} % at "
                f"{format_si(middle, 'Hz', 4)}; raise solver.order or solver.fineness"
            )
        inputs = inputs_of(block)
        for key, slope in mesh.slopes({key: x.u for key, x in inputs.items()}, grid):
            errors = errors + slope * (inputs[key] - inputs[key].value)
    else:
        warn(
            f"{block.origin.name}: order {order + 1} does not fit the memory, so the solution has no uncertainty; "
            "lower solver.order or solver.fineness"
        )

    words = f"{block.name} by finite elements of order {order}, for {resistor.name}"
    if order == 1:
        words += "; that order is for a quick look only"
    origin = Origin(f"field model {block.name}", simulated=True)
    comments = block_comments(words, block.stub, resistor, block.axial.wire_length)
    comments += basis_comments(block._preset, block._fit)
    whole = block_at(Sweep(grid, s + errors, 50.0, origin, comments), frequency)
    sweep = replace(whole, s=nominal(whole.s))
    source = f"the next order, and {counted(len(inputs_of(block)), 'uncertain value')} of {block.origin.name}"
    source += f"; in its fit, {block._fit.uncertainty}" if block._fit else ""
    picture = electric_field(mesh.system, shown, mesh.projection.solution(shown))
    size, listed = mesh.system.space.ndof, changes if check else ()
    return FieldSolution(
        sweep,
        size,
        len(mesh.solved),
        mesh.estimate,
        listed,
        shown,
        mesh.system,
        picture,
        _uncertain=replace(whole, uncertainty_from=source if changes else ""),
    )


def check_solvable(block: Block, resistor: Resistor, highest: float, field_frequency: float | None = None) -> None:
    if field_frequency is not None and field_frequency < LOWEST:
        raise InputError(f"no field is solved for below {format_si(LOWEST, 'Hz')}; raise `field_frequency`")
    if max(highest, field_frequency or 0) > resistor.cutoff:
        raise InputError(
            f"above {format_si(resistor.cutoff, 'Hz', 3)} the tube of {resistor.name} carries a higher mode, which "
            "a three-port cannot hold; end `frequency` below that"
        )
    core = without_uncertainty(resistor)._core
    block.check(core.wire.radius, core.wire.length, core.tube.inner_radius)
    if block.stub < core.tube.inner_radius:
        warn(
            f"{block.origin.name}: the stub is shorter than the tube's radius, so the block's own fields reach PA, "
            "which can put the impedance off by tenths of a per cent, beyond its uncertainty; lengthen it"
        )


def _changes(resistor: Resistor, frequency: Array, stub: float, s: Array, better: Array) -> tuple[Convergence, ...]:
    coarse, fine = (
        np.array([four_terminal_pair(four_port, config) for config in DISTINCT_CONFIGS])
        for four_port in (between_blocks(resistor, Sweep(frequency, each), stub) for each in (s, better))
    )
    rows = np.stack([frequency, np.abs(s - better).max(axis=(1, 2)), np.abs(coarse / fine - 1).max(axis=0)], axis=1)
    return tuple(Convergence(*row) for row in rows.tolist())
