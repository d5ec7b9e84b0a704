"""One block on one mesh: its three-port, and how that changes with the next order and with each of its values."""

from collections.abc import Iterable, Mapping
from functools import partial

from fourtp.core import JobError, Progress, warn
from fourtp.haddad.field.block import Block, value_of, with_values
from fourtp.haddad.field.deformation import Deformation
from fourtp.haddad.field.discretisation import Changes, next_order_changes
from fourtp.haddad.field.memory import bytes_available, bytes_needed, check_memory
from fourtp.haddad.field.reduced import Projection, swept
from fourtp.haddad.field.solids import Model, block_model, block_shape
from fourtp.haddad.field.system import System, meshed, space
from fourtp.haddad.line import wire_impedance
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.uncertainty import Array
from fourtp.uncertainty.sources import identity_of

_STEP = 1e-4  # of a value or of its uncertainty, for a derivative


class MeshedBlock:
    """`frequency` rises, in Hz. Where `check` is set, the next order must fit the memory too."""

    def __init__(self, block: Block, resistor: Resistor, frequency: Array, check: bool, progress: Progress) -> None:
        self._block, self._core, self._progress = block, without_uncertainty(resistor)._core, progress
        self._wire = partial(wire_impedance, resistance=self._core.wire_resistance())
        core, name, order = self._core, block.origin.name, block.solver.order
        block.check(core.wire.radius, core.wire.length, core.tube.inner_radius)
        _require_solver()
        progress("Meshing", 0)
        check_memory(name, _fewest_unknowns(block, core.tube.inner_radius), order)
        model = self._model(block)
        try:
            self._mesh = meshed(block_shape(model), block.solver.fineness, order)
        except Exception as error:  # Netgen and Open CASCADE raise no narrower kind
            raise JobError(
                f"{name}: the block could not be meshed ({error}); look for parts that almost touch, "
                "or change solver.fineness a little"
            ) from None
        check_memory(name, space(model, self._mesh, order + check).ndof, order + check)
        self.system = System(model, self._mesh, order, self._wire)
        self.projection, self.solved, self.estimate = swept(self.system, frequency, block.solver.tolerance, progress)

    @property
    def identity(self) -> str:
        return identity_of(repr(self.system.model), repr(self._block.solver), self._core.wire_resistance())

    @property
    def has_room_for_next_order(self) -> bool:
        order = self.system.order + 1
        return bytes_needed(space(self.system.model, self._mesh, order).ndof, order) <= bytes_available()

    def changes(self, frequency: Array) -> Changes:
        fine = System(self.system.model, self._mesh, self.system.order + 1, self._wire)
        return next_order_changes(self.projection, fine, self.solved, frequency, self._progress)

    def slopes(self, sizes: Mapping[str, float], frequency: Array) -> Iterable[tuple[str, Array]]:
        """∂S/∂value for each key. The unmoved fields serve, as what they lack enters S only in its square."""
        s, deformation = self.projection.s(frequency), Deformation(self._mesh, self.system.model.surfaces)
        for done, (key, u) in enumerate(sizes.items()):
            self._progress(f"Sensitivity to {key}", done / len(sizes))
            value = value_of(self._block, key)
            step = _STEP * max(abs(value), u)
            model = self._model(with_values(self._block, {key: value + step}))
            if key == "radial.reach" and model.surfaces == self.system.model.surfaces:
                warn(
                    f"{self._block.origin.name}: radial.reach is so short that the line's flat mouth is moved in to "
                    "clear the round tube, so its uncertainty has no effect; lengthen it, or leave that uncertainty out"
                )
            with deformation.to(model.surfaces):
                moved = System(model, self._mesh, self.system.order, self._wire)
            yield key, (Projection(moved, self.projection.basis).s(frequency) - s) / step

    def _model(self, block: Block) -> Model:
        core = self._core
        return block_model(block, core.wire.radius, core.tube.inner_radius, core.dielectric.relative_permittivity)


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
    rods = block.axial.rod_length + tube_radius - block.radial.reach
    slenderness = rods / block.sma.pin_radius + block.axial.wire_length / (0.4 * block.pads.radius)
    return 30 * slenderness * max(block.solver.fineness, 1) ** 2.5 * block.solver.order**2
