"""The three-port of a connector block, by the embedded finite-element solver."""

from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from fourtp.core import InputError, JobError, Origin, Progress, format_si, warn
from fourtp.haddad.field.block import Block
from fourtp.haddad.field.fields import Cut, cut_through, electric_field, vtk_file
from fourtp.haddad.field.memory import check_memory
from fourtp.haddad.field.reduced import ReducedBasis, direct
from fourtp.haddad.field.solids import Model, block_model
from fourtp.haddad.field.system import System, meshed, space
from fourtp.haddad.line import wire_impedance
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.haddad.three_port import between_blocks, block_comments
from fourtp.network.fourterminal import DISTINCT_CONFIGS, four_terminal_pair
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array

FULL_SWEEP = "1MHz:3GHz:201:lin"
LOWEST = 1e6  # Hz; below it rounding in the curl term swamps the capacitances, while S still looks right
_OF_INTEREST = 200e6  # Hz


@dataclass(frozen=True)
class Convergence:
    """How much the next order changes S, and the 4TP impedance (relative, in the worst configuration)."""

    frequency: float
    s: float
    impedance: float


@dataclass(frozen=True, eq=False)
class FieldSolution:
    """`estimate` is the error in S of the reduced basis. That of the mesh shows only in `convergence`."""

    sweep: Sweep
    unknowns: int
    solves: int
    estimate: float
    convergence: tuple[Convergence, ...]
    field_frequency: float
    _system: System = field(repr=False)
    _field: Any = field(repr=False)

    def vtk(self) -> bytes:
        """The field at `field_frequency` in the half of the block that is modelled, as a .vtu file."""
        return vtk_file(self._system, self._field)

    def _cut(self) -> Cut:
        return cut_through(self._system, self._field)


def solved(
    block: Block, resistor: Resistor, frequency: Array, check: bool, field_frequency: float | None, progress: Progress
) -> FieldSolution:
    """At rising frequencies in Hz. `check` solves again with the next order at two of them."""
    middle = float(frequency[np.abs(frequency - _OF_INTEREST).argmin()])
    shown = middle if field_frequency is None else field_frequency
    _check_frequencies(np.r_[frequency, shown], resistor)
    core, order = without_uncertainty(resistor)._core, block.solver.order
    block.check(core.wire.radius, core.wire.length, core.tube.inner_radius)
    _require_solver()
    if block.stub < core.tube.inner_radius:
        warn(
            f"{block.origin.name}: the stub is shorter than the tube's radius, so the block's own fields reach PA, "
            "which can put the impedance off by tenths of a per cent; lengthen it"
        )

    progress("Meshing", 0)
    check_memory(block.origin.name, _fewest_unknowns(block, core.tube.inner_radius), order)
    model, mesh = _meshed(block, resistor)
    check_memory(block.origin.name, space(mesh, order + check).ndof, order + check)
    wire = partial(wire_impedance, resistance=core.wire_resistance())
    system = System(model, mesh, order, wire)
    basis = ReducedBasis(system, np.union1d(frequency, [shown]), block.solver.tolerance, progress)

    words = f"{block.name} by finite elements of order {order}, for {resistor.name}"
    if order == 1:
        words += "; that order is for a quick look only"
    origin = Origin(f"field model {block.name}", simulated=True)
    comments = block_comments(words, block.stub, resistor)
    sweep = Sweep(frequency, basis.s(frequency), 50.0, origin, comments)
    changes: tuple[Convergence, ...] = ()
    if check:
        progress(f"Checking at order {order + 1}", 0.5)
        at = np.unique([middle, frequency[-1]])
        both = basis.s(at), direct(System(*_meshed(block, resistor), order + 1, wire), at)
        changes = _changes(resistor, at, block.stub, *both)
        if changes[0].impedance > 2e-3 and at[0] < 1.5 * _OF_INTEREST:
            warn(
                f"{block.origin.name}: the next order changes the impedance by {100 * changes[0].impedance:.2g} % at "
                f"{format_si(at[0], 'Hz', 4)}; raise solver.order or solver.fineness"
            )
    picture = electric_field(system, shown, basis.solution(shown))
    return FieldSolution(sweep, system.space.ndof, len(basis.solved), basis.estimate, changes, shown, system, picture)


def _check_frequencies(frequency: Array, resistor: Resistor) -> None:
    if frequency.min() < LOWEST:
        raise InputError(
            f"the field solver loses its accuracy below {format_si(LOWEST, 'Hz')}, so it refuses "
            f"{format_si(frequency.min(), 'Hz')}; start `frequency` there or higher"
        )
    if frequency.max() > resistor.cutoff:
        raise InputError(
            f"above {format_si(resistor.cutoff, 'Hz', 3)} the tube of {resistor.name} carries a higher mode, which "
            "a three-port cannot hold; end `frequency` below that"
        )


def _require_solver() -> None:
    try:
        import netgen.occ  # noqa: F401
        import ngsolve  # noqa: F401
        import psutil  # noqa: F401
    except (ImportError, OSError) as error:
        raise JobError(
            f'the field solver cannot be loaded ({error}). Install it in fourtp\'s folder with: pip install ".[fem]" '
            "(NGSolve has no wheel for Linux on ARM)"
        ) from None


def _fewest_unknowns(block: Block, tube_radius: float) -> float:
    """A low estimate, so that a hopeless model is not even meshed. Elements are about as large as a rod is thick."""
    rods = (
        block.axial.coax_length + block.axial.rod_length + block.radial.coax_length + tube_radius - block.radial.reach
    )
    slenderness = rods / block.sma.pin_radius + (block.stub + block.axial.wire_length) / (0.4 * block.pads.radius)
    return 30 * slenderness * max(block.solver.fineness, 1) ** 2.5 * block.solver.order**2


def _meshed(block: Block, resistor: Resistor) -> tuple[Model, Any]:
    core = without_uncertainty(resistor)._core
    try:
        model = block_model(block, core.wire.radius, core.tube.inner_radius, core.dielectric.relative_permittivity)
        return model, meshed(model, block.solver.fineness)
    except Exception as error:  # Netgen and Open CASCADE raise no narrower kind
        raise JobError(
            f"{block.origin.name}: the block could not be meshed ({error}); look for parts that almost touch, "
            "or change solver.fineness a little"
        ) from None


def _changes(resistor: Resistor, frequency: Array, stub: float, s: Array, better: Array) -> tuple[Convergence, ...]:
    coarse, fine = (
        np.array([four_terminal_pair(four_port, config) for config in DISTINCT_CONFIGS])
        for four_port in (between_blocks(resistor, Sweep(frequency, each), stub) for each in (s, better))
    )
    rows = np.stack([frequency, np.abs(s - better).max(axis=(1, 2)), np.abs(coarse / fine - 1).max(axis=0)], axis=1)
    return tuple(Convergence(*row) for row in rows.tolist())
