"""A block as solids for Netgen, in millimetres.

The axis is z and the radial line runs along x. The block is its own mirror image in y, so only the
half with y > 0 is modelled; the cut is a magnetic wall, which needs no boundary condition.
Metal is left out of the model, and only its surface is in it.

Uniform lines are stacks of layers, which are meshed as prisms. On tetrahedra a line's inductance comes out too
small by more than its capacitance comes out too large, so its waves run too fast. On prisms the two errors cancel.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from fourtp.haddad.field.block import Block

MM = 1e-3
_THICKEST = 8.0  # mm, of a layer; a tenth of a wavelength at 3 GHz
_GROWTH = 2.5  # from one layer to the next


@dataclass(frozen=True)
class ThinWire:
    """A wire far too thin to mesh, as a thicker one in a shell that stands for the space around the true one.

    The shell is that space, with the true ln r laid out evenly along its radius. Maxwell's equations keep their form
    under such a change of coordinates if ε and µ take it up (Ward and Pendry, J. Mod. Opt. 43, 1996), so it is exact.
    """

    true_radius: float
    shell_radius: float

    @property
    def radius(self) -> float:
        return 0.4 * self.shell_radius

    def factors(self, r: Any) -> tuple[Any, Any, Any]:
        """On both ε and µ at the radius r in the shell: along r, around the axis, and along the axis."""
        rate = math.log(self.shell_radius / self.true_radius) / (self.shell_radius - self.radius)
        stretch, true = rate * r, self.shell_radius * math.e ** (rate * (r - self.shell_radius))
        return 1 / stretch, stretch, stretch * (true / r) ** 2


class Surface(NamedTuple):
    """A plane across an axis, or with a `centre` a cylinder along it."""

    axis: int
    size: float  # the plane's place, or the cylinder's radius
    centre: float | None = None  # the z of its axis; 0 for a cylinder along z

    def distance(self, point: Any) -> Any:
        if self.centre is None:
            return point[self.axis] - self.size
        return (point[1] ** 2 + (point[2 - self.axis] - self.centre) ** 2) ** 0.5 - self.size


@dataclass(frozen=True)
class Model:
    """What a system needs besides its mesh. Faces are named P1, P2, … for the ports, and piece, wire, metal, mirror
    or inside."""

    permittivities: dict[str, complex]  # relative, by the names of the solids
    ports: int
    wire: ThinWire | None = None
    lengths: dict[str, float] = field(default_factory=dict)  # of the wire, by the names of its faces
    conductivity: float | None = None  # S/m, of the metal; None if it is perfect
    surfaces: dict[str, Surface] = field(default_factory=dict)  # all that bound a material


class Shape(NamedTuple):
    solids: Any
    size: float  # mm, of the largest elements
    circles: list[tuple[Any, float]]  # edges that need smaller ones, and their size


def _rod(radius: float, start: float, stop: float, at: float | None = None) -> Any:
    """A cylinder on the axis, or a radial one at z = `at`."""
    from netgen import occ

    # The seam of the cylinder's surface lies in the mirror plane, where there is an edge anyway.
    if at is None:
        return occ.Cylinder(occ.Axes((0, 0, start), n=occ.Z, h=occ.X), radius, stop - start)
    return occ.Cylinder(occ.Axes((start, 0, at), n=occ.X, h=occ.Z), radius, stop - start)


def _layers(inner: float, outer: float, near: float, far: float, first: float, at: float | None = None) -> list[Any]:
    """A pipe in layers that thicken from its `near` end, where fields die away within the `first`."""
    steps = [min(first, _THICKEST)]
    while sum(steps) < 0.8 * abs(far - near):
        steps.append(min(_GROWTH * steps[-1], _THICKEST))
    knots = sorted((near + (far - near) * np.cumsum([0, *steps]) / sum(steps)).tolist())
    return [_rod(outer, *ends, at) - _rod(inner, *ends, at) for ends in pairwise(knots)]


def _glued(
    solids: dict[str, list[Any]],
    ports: list[Callable[[Any], bool]],
    wire: ThinWire | None,
    layer_axis: Callable[[Any], int | None],
    piece: float = -math.inf,
    stub: float = -math.inf,
) -> Any:
    """Faces are named after gluing, by where they are: a name given before can land on the wrong face.

    The wire's `piece` and its `stub` start at these values of z. The rod before them may be just as thick.
    """
    from netgen import occ

    half = occ.Box((-1e4, 0, -1e4), (1e4, 1e4, 1e4))
    parts = []
    for name, group in solids.items():
        for solid in group:
            parts.append(solid * half)
            parts[-1].solids.name = name
    shape = occ.Glue(parts)
    owners: dict[Any, int] = {}
    for face in (face for solid in shape.solids for face in solid.faces):
        owners[face] = owners.get(face, 0) + 1
    for face, count in owners.items():
        corners = [vertex.p for vertex in face.vertices]
        port = next((n for n, holds in enumerate(ports, 1) if all(map(holds, [*corners, face.center]))), None)
        on_wire = (
            wire and face.center.y < wire.radius and all(_near(math.hypot(p.x, p.y), wire.radius) for p in corners)
        )
        if count > 1:
            face.name = "inside"
        elif _near(face.center.y, 0):
            face.name = "mirror"
        elif port:
            face.name = f"P{port}"
        elif on_wire and face.center.z > piece:
            face.name = "wire" if face.center.z > stub else "piece"
        else:
            face.name = "metal"
    for number, solid in enumerate(shape.solids):
        axis = layer_axis(solid)
        if axis is not None:
            _as_prisms(solid, axis, f"layer {number}")
    return shape


def _as_prisms(solid: Any, axis: int, name: str) -> None:
    from netgen import occ
    from netgen.meshing import IdentificationType

    direction = (occ.X, occ.Y, occ.Z)[axis]
    low, high = solid.faces.Min(direction), solid.faces.Max(direction)
    step = occ.gp_Trsf.Translation(occ.Vec(*((high.center[axis] - low.center[axis]) * np.eye(3)[axis])))
    low.Identify(high, name, IdentificationType.CLOSESURFACES, step)


def _near(a: float, b: float) -> bool:
    return abs(a - b) < 1e-6


def _stub(wire: ThinWire, tube: float, start: float, stop: float) -> dict[str, list[Any]]:
    rings = {"shell": (wire.radius, wire.shell_radius), "air": (wire.shell_radius, tube)}
    return {name: _layers(*radii, start, stop, 2 * wire.shell_radius) for name, radii in rings.items()}


def _circles(shape: Any, wire: ThinWire, start: float) -> list[tuple[Any, float]]:
    """The shell is far from isotropic, so in the stub's layers the mesh must follow its circles closely."""
    found = []
    for edge in shape.edges:
        ends = [vertex.p for vertex in edge.vertices]
        for radius, angle in ((wire.radius, 0.6), (wire.shell_radius, 0.45)):
            is_circle = all(_near(math.hypot(p.x, p.y), radius) and _near(p.z, ends[0].z) for p in ends)
            if is_circle and ends[0].z > start - 1e-6:
                found.append((edge, angle * radius))
    return found


def line(
    inner: float, outer: float, length: float, permittivity: float, wire: ThinWire | None = None
) -> tuple[Model, Shape]:
    """A uniform line, whose closed form checks the solver. With `wire`, that takes the place of the inner conductor."""
    solids = _stub(wire, outer, 0, length) if wire else {"air": _layers(inner, outer, 0, length, outer - inner)}
    shape = _glued(solids, [lambda p: _near(p.z, 0), lambda p: _near(p.z, length)], wire, lambda _: 2)
    model = Model(dict.fromkeys(solids, permittivity), 2, wire, {"wire": length} if wire else {})
    return model, Shape(shape, outer / 2 if wire else outer, _circles(shape, wire, 0) if wire else [])


def block_model(block: Block, wire_radius: float, tube_radius: float, air: float) -> Model:
    """From lengths in metres."""
    sma, axial, board = block.sma, block.axial, block.board
    wire = ThinWire(wire_radius / MM, block.pads.radius / MM)
    piece = axial.rod_length + axial.pad_length
    # A flat mouth must lie wholly inside the round tube.
    mouth = min(tube_radius - block.radial.reach, math.sqrt(tube_radius**2 - sma.shield_radius**2) - 0.1 * MM)
    across = {"P1": -axial.coax_length, "wall": 0, "first pad": axial.rod_length, "piece": piece}
    across |= {"node pad": piece + axial.wire_length, "stub": block.length - block.stub, "PA": block.length}
    radii = {"pin": sma.pin_radius, "dielectric": sma.dielectric_radius}
    surfaces = {name: Surface(2, z / MM) for name, z in across.items()}
    surfaces |= {"mouth": Surface(0, mouth / MM), "P2": Surface(0, (mouth + block.radial.coax_length) / MM)}
    surfaces |= {"mirror": Surface(1, 0), "wire": Surface(2, wire.radius, 0)}
    for name, radius in (radii | {"pads": block.pads.radius, "tube": tube_radius}).items():
        surfaces[name] = Surface(2, radius / MM, 0)
    for name, radius in (radii | {"shield": sma.shield_radius}).items():
        surfaces[f"radial {name}"] = Surface(0, radius / MM, block.node / MM)
    permittivities: dict[str, complex] = {"air": air, "shell": air, "sma": sma.permittivity}
    if board is not None:
        permittivities["board"] = board.relative_permittivity * (1 - 1j * board.loss_tangent)
        surfaces |= {f"board {side}": Surface(0, side * board.width / MM / 2) for side in (-1, 1)}
        surfaces["board"] = Surface(1, board.thickness / MM / 2)
    lengths = {"piece": axial.wire_length / MM, "wire": block.stub / MM}
    return Model(permittivities, 3, wire, lengths, block.conductivity, surfaces)


def block_shape(model: Model) -> Shape:
    from netgen import occ

    at = {name: each.size for name, each in model.surfaces.items()}
    wire, node = model.wire, model.surfaces["radial pin"].centre
    assert wire is not None and node is not None
    pin, dielectric, shield, pad, tube = (at[name] for name in ("pin", "dielectric", "radial shield", "pads", "tube"))
    mouth, p2, stub, end = (at[name] for name in ("mouth", "P2", "stub", "PA"))
    # The stub's layers start beyond the node pad and the radial line.
    last = max(stub, node + shield)
    cut = min(last + pad, (last + end) / 2)

    taken = _rod(pin, 0, at["first pad"]) + _rod(pad, at["first pad"], cut)
    taken += _rod(pin, 0, mouth, node) + _rod(shield, mouth, p2, node)
    air = _rod(tube, 0, cut) - taken
    solids = _stub(wire, tube, cut, end)
    solids["shell"] += [
        _rod(pad, *ends) - _rod(wire.radius, *ends) for ends in ((at["piece"], at["node pad"]), (stub, cut))
    ]
    gap = (dielectric - pin) / 2
    solids["sma"] = _layers(pin, dielectric, 0, at["P1"], gap) + _layers(pin, dielectric, mouth, p2, gap, node)
    if "board" in at:
        plate = occ.Box((at["board -1"], -at["board"], 0), (at["board 1"], at["board"], stub))
        solids["board"], air = [air * plate], air - plate
    solids["air"].append(air)

    def layer_axis(solid: Any) -> int | None:
        if solid.name == "sma":
            return 2 if solid.center.z < 0 else 0
        return 2 if solid.center.z > cut else None

    ports = [lambda p: _near(p.z, at["P1"]), lambda p: _near(p.x, p2), lambda p: _near(p.z, end)]
    shape = _glued(solids, ports, wire, layer_axis, at["piece"], stub)
    return Shape(shape, tube / 2, _circles(shape, wire, cut))
