"""A block as solids for Netgen, in millimetres.

The axis is z and the radial line runs along x. The block is its own mirror image in y, so only the
half with y > 0 is modelled; the cut is a magnetic wall, which needs no boundary condition.
Metal is left out of the model, and its surface is a perfect wall.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from fourtp.haddad.field.block import Block

MM = 1e-3


class Material(NamedTuple):
    permittivity: complex  # relative, like the permeability
    permeability: float = 1.0


@dataclass(frozen=True)
class ThinWire:
    """A wire far too thin to mesh, as a thicker one in a shell that restores its L and C."""

    true_radius: float
    shell_radius: float

    @property
    def radius(self) -> float:
        return 0.4 * self.shell_radius

    def shell(self, air: float) -> Material:
        stretch = math.log(self.shell_radius / self.true_radius) / math.log(self.shell_radius / self.radius)
        return Material(air / stretch, stretch)


@dataclass(frozen=True)
class Model:
    """Faces are named P1, P2, … for the ports, and wire, metal, mirror or inside."""

    shape: Any
    materials: dict[str, Material]
    ports: int
    size: float  # mm, of the largest elements
    wire: ThinWire | None = None


def _rod(radius: float, start: float, stop: float, at: float | None = None) -> Any:
    """A cylinder on the axis, or a radial one at z = `at`."""
    from netgen import occ

    # The seam of the cylinder's surface lies in the mirror plane, where there is an edge anyway.
    if at is None:
        return occ.Cylinder(occ.Axes((0, 0, start), n=occ.Z, h=occ.X), radius, stop - start)
    return occ.Cylinder(occ.Axes((start, 0, at), n=occ.X, h=occ.Z), radius, stop - start)


def _glued(solids: dict[str, Any], ports: list[Callable[[Any], bool]], wire: ThinWire | None) -> Any:
    """Faces are named after gluing, by where they are: a name given before can land on the wrong face."""
    from netgen import occ

    half = occ.Box((-1e4, 0, -1e4), (1e4, 1e4, 1e4))
    parts = []
    for name, solid in solids.items():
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
        else:
            face.name = "wire" if on_wire else "metal"
    return shape


def _near(a: float, b: float) -> bool:
    return abs(a - b) < 1e-6


def line_model(inner: float, outer: float, length: float, permittivity: float, wire: ThinWire | None = None) -> Model:
    """A uniform line, whose closed form checks the solver. With `wire`, that takes the place of the inner conductor."""
    solids = {"air": _rod(outer, 0, length) - _rod(wire.shell_radius if wire else inner, 0, length)}
    materials = {"air": Material(permittivity)}
    if wire:
        solids["shell"] = _rod(wire.shell_radius, 0, length) - _rod(wire.radius, 0, length)
        materials["shell"] = wire.shell(permittivity)
    shape = _glued(solids, [lambda p: _near(p.z, 0), lambda p: _near(p.z, length)], wire)
    return Model(shape, materials, 2, outer / 2 if wire else outer, wire)


def block_model(block: Block, wire_radius: float, tube_radius: float, air: float) -> Model:
    from netgen import occ

    tube, pad, node, end = (size / MM for size in (tube_radius, block.pads.radius, block.node, block.length))
    pin, dielectric, shield = (
        r / MM for r in (block.sma.pin_radius, block.sma.dielectric_radius, block.sma.shield_radius)
    )
    wire = ThinWire(wire_radius / MM, pad)
    first_pad = block.axial.rod_length / MM
    piece = first_pad + block.axial.pad_length / MM
    node_pad, stub = piece + block.axial.wire_length / MM, end - block.stub / MM
    p1, mouth = -block.axial.coax_length / MM, tube - block.radial.reach / MM
    # A flat mouth must lie wholly inside the round tube.
    mouth = min(mouth, math.sqrt(tube**2 - shield**2) - 0.1)
    p2 = mouth + block.radial.coax_length / MM

    taken = (
        _rod(pin, 0, first_pad) + _rod(pad, first_pad, end) + _rod(pin, 0, mouth, node) + _rod(shield, mouth, p2, node)
    )
    solids = {
        "air": _rod(tube, 0, end) - taken,
        "shell": _rod(pad, piece, node_pad) + _rod(pad, stub, end) - _rod(wire.radius, 0, end),
        "sma": _rod(dielectric, p1, 0) + _rod(dielectric, mouth, p2, node) - _rod(pin, p1, 0) - _rod(pin, 0, p2, node),
    }
    materials = {"air": Material(air), "shell": wire.shell(air), "sma": Material(block.sma.permittivity)}
    if block.board is not None:
        x, y = block.board.width / MM / 2, block.board.thickness / MM / 2
        plate = occ.Box((-x, -y, 0), (x, y, stub))
        solids["board"], solids["air"] = solids["air"] * plate, solids["air"] - plate
        materials["board"] = Material(block.board.relative_permittivity * (1 - 1j * block.board.loss_tangent))
    ports = [lambda p: _near(p.z, p1), lambda p: _near(p.x, p2), lambda p: _near(p.z, end)]
    return Model(_glued(solids, ports, wire), materials, 3, tube / 2, wire)
