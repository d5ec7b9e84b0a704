"""The dimensions of a connector block, in metres.

Along the axis, from P1: an SMA line, the tube's end wall, a rod, a pad, a piece of the resistive wire,
the node pad, and a stub of the core up to PA. From P2 a second SMA line and a rod reach the node pad.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, is_dataclass, replace
from functools import reduce
from typing import Any

from fourtp.core import FitRecord, InputError, Origin, format_si
from fourtp.core.constants import EPSILON_0, MU_0
from fourtp.uncertainty import Uncertain
from fourtp.uncertainty.array import with_value

VACUUM_IMPEDANCE = math.sqrt(MU_0 / EPSILON_0)
SMALLEST = 2e-5  # m; a finer feature or gap takes more elements than the rest of the block


@dataclass(frozen=True)
class Sma:
    pin_radius: float  # also that of the rods
    dielectric_radius: float
    shield_radius: float  # of the sleeve in which the radial line reaches into the tube
    relative_permittivity: float | None = None  # None gives 50 Ω

    @property
    def permittivity(self) -> float:
        in_vacuum = VACUUM_IMPEDANCE * math.log(self.dielectric_radius / self.pin_radius) / (2 * math.pi)
        return self.relative_permittivity or (in_vacuum / 50) ** 2


@dataclass(frozen=True)
class Axial:
    coax_length: float
    rod_length: float
    pad_length: float
    wire_length: float


@dataclass(frozen=True)
class Radial:
    coax_length: float
    reach: float  # how much of it is inside the tube; the rod spans the rest


@dataclass(frozen=True)
class Pads:
    radius: float
    node_length: float


@dataclass(frozen=True)
class Board:
    """A dielectric plate in the plane of both rods, from the end wall to the far side of the node pad."""

    thickness: float
    width: float
    relative_permittivity: float
    loss_tangent: float = 0.0


@dataclass(frozen=True)
class Solver:
    order: int = 2
    fineness: float = 1.0  # 2 halves the size of the elements
    tolerance: float = 1e-6  # of the reduced basis, in S


@dataclass(frozen=True)
class Block:
    name: str
    stub: float
    sma: Sma
    axial: Axial
    radial: Radial
    pads: Pads
    board: Board | None = None
    solver: Solver = Solver()
    origin: Origin = field(default=Origin("block"))
    conductivity: float | None = field(default=None, kw_only=True)  # S/m, of all metal; None if it is perfect
    # By keys such as "axial.rod_length", the inputs behind the values that were given with an uncertainty.
    _inputs: Mapping[str, Uncertain] = field(default_factory=dict, compare=False, repr=False, kw_only=True)
    _fit: FitRecord | None = field(default=None, compare=False, repr=False, kw_only=True)
    _preset: str = field(default="", compare=False, repr=False, kw_only=True)  # that it is, or takes values from

    @property
    def node(self) -> float:
        """The distance from the end wall to the middle of the node pad."""
        return self.axial.rod_length + self.axial.pad_length + self.axial.wire_length + self.pads.node_length / 2

    @property
    def length(self) -> float:
        """From the end wall to PA."""
        return self.node + self.pads.node_length / 2 + self.stub

    def check(self, wire_radius: float, wire_length: float, tube_radius: float) -> None:
        try:
            _check_ranges(self, "")
            _check_fit(self, wire_radius, wire_length, tube_radius)
        except InputError as error:
            raise InputError(f"{self.origin.name}: {error}") from None


def value_of(block: Block, key: str) -> float:
    return reduce(getattr, key.split("."), block)  # type: ignore[return-value]


def unit_of(key: str) -> str:
    name = key.rpartition(".")[2]
    return {"conductivity": "S/m", "reach": "m"}.get(name, "" if name in _RANGES else "m")


def with_values(block: Block, values: Mapping[str, float]) -> Block:
    for key, value in values.items():
        table, _, name = key.rpartition(".")
        change: dict[str, Any] = {name: float(value)}
        block = replace(block, **({table: replace(getattr(block, table), **change)} if table else change))
    return block


def inputs_of(block: Block) -> dict[str, Uncertain]:
    """Its uncertain values, by their keys."""
    kept = [key for key in block._inputs if getattr(block, key.partition(".")[0]) is not None]
    return {key: with_value(block._inputs[key], value_of(block, key)) for key in kept}


_RANGES = {
    "conductivity": (1e5, 1e9),
    "relative_permittivity": (1, 100),
    "loss_tangent": (0, 1),
    "order": (1, 5),
    "fineness": (0.3, 20),
    "tolerance": (1e-8, 1e-2),
    "reach": (0, 0.5),
}


def _check_ranges(part: Any, prefix: str) -> None:
    for name in (item.name for item in fields(part) if item.name not in ("name", "origin") and item.repr):
        value = getattr(part, name)
        if is_dataclass(value):
            _check_ranges(value, f"{name}.")
        elif value is not None:
            low, high = _RANGES.get(name, (SMALLEST, 0.5))
            if not low <= value <= high:
                shown = (format_si(number, unit_of(name)) for number in (value, low, high))
                raise InputError(
                    "{} ({}) must lie between {} and {}; check it and its unit".format(prefix + name, *shown)
                )


def _check_fit(block: Block, wire_radius: float, wire_length: float, tube_radius: float) -> None:
    sma, pads, radial, board = block.sma, block.pads, block.radial, block.board
    pin, dielectric, shield = (
        (f"sma.{name}", getattr(sma, name)) for name in ("pin_radius", "dielectric_radius", "shield_radius")
    )
    pad, tube = ("pads.radius", pads.radius), ("the tube's inner radius", tube_radius)
    free = "the room between the radial line and the axis", tube_radius - radial.reach
    # Each line: what must be the smaller, what must be the larger, and what goes wrong otherwise.
    rules = [
        (pin, dielectric, "the pin touches its shield"),
        (dielectric, shield, "the shield has no thickness"),
        (pin, pad, "a pad is no wider than its rod"),
        (("five times the wire's radius", 5 * wire_radius), pad, "the wire is too thick for its pad"),
        (pad, tube, "the pads touch the tube"),
        (("twice sma.shield_radius", 2 * sma.shield_radius), tube, "the SMA lines do not fit the tube"),
        (pad, free, "radial.reach leaves no room for the rod"),
        (("radial.reach", radial.reach), ("radial.coax_length", radial.coax_length), "P2 lies inside the tube"),
        (("the rod's diameter", 2 * sma.pin_radius), ("pads.node_length", pads.node_length), "the rod misses the pad"),
        (shield, ("the distance from the end wall to the node", block.node), "the radial line cuts the end wall"),
        (shield, ("the distance from the node to PA", block.length - block.node), "the stub is too short"),
        (("two stubs", 2 * block.stub), ("the resistor's wire.length", wire_length), "no core is left between them"),
    ]
    if board is not None:
        corner = "half the board's diagonal", math.hypot(board.width, board.thickness) / 2
        rules += [(corner, tube, "the board does not fit the tube")]
        rules += [(("half of board.width", board.width / 2), free, "the board runs into the radial line")]
    for (small, size), (large, limit), fault in rules:
        if size + SMALLEST > limit:
            raise InputError(
                f"{fault}: {small} ({format_si(size, 'm', 4)}) must be less than {large} ({format_si(limit, 'm', 4)}); "
                "check both and their units"
            )
    if sma.permittivity < 1:
        raise InputError(
            "no dielectric makes these SMA radii a 50 Ω line; check them, or give sma.relative_permittivity"
        )
