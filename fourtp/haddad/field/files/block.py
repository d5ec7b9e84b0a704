"""Reading the description of a connector block."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from fourtp.core import StrPath, public
from fourtp.haddad.field.block import Axial, Block, Board, Pads, Radial, Sma, Solver
from fourtp.haddad.files import presets
from fourtp.io.text import Text
from fourtp.io.toml import Schema, exact, parse_toml, read_toml, validated

_Length = Annotated[float, exact("m")]
_Number = Annotated[float, exact("")]


class _Sma(Schema):
    pin_radius: _Length
    dielectric_radius: _Length
    shield_radius: _Length
    relative_permittivity: _Number | None = None


class _Axial(Schema):
    coax_length: _Length
    rod_length: _Length
    pad_length: _Length
    wire_length: _Length


class _Radial(Schema):
    coax_length: _Length
    reach: _Length


class _Pads(Schema):
    radius: _Length
    node_length: _Length


class _Board(Schema):
    thickness: _Length
    width: _Length
    relative_permittivity: _Number
    loss_tangent: _Number = Board.loss_tangent


class _Solver(Schema):
    order: int = Solver.order
    fineness: _Number = Solver.fineness
    tolerance: _Number = Solver.tolerance


class _BlockFile(Schema):
    name: str | None = None
    stub: _Length
    sma: _Sma
    axial: _Axial
    radial: _Radial
    pads: _Pads
    board: _Board | None = None
    solver: _Solver | None = None


def block_text(source: StrPath) -> Text:
    return read_toml(source, presets.BLOCKS)


def is_for_comsol(text: Text) -> bool:
    return "comsol" in map(str.lower, parse_toml(text))


@public
def load_block(source: StrPath) -> Block:
    """Read the geometry of a connector block, for the field model.

    Args:
        source: The path of a block's TOML file, or the name of the preset, "sma-block".
    """
    text = block_text(source)
    if is_for_comsol(text):
        raise text.refusal("this describes a COMSOL model; use `solve_in_comsol()`")
    file = validated(text, parse_toml(text), _BlockFile)
    return Block(
        file.name or Path(text.name).stem,
        file.stub,
        Sma(**dict(file.sma)),
        Axial(**dict(file.axial)),
        Radial(**dict(file.radial)),
        Pads(**dict(file.pads)),
        Board(**dict(file.board)) if file.board else None,
        Solver(**dict(file.solver or {})),
        replace(text.origin(), preset=presets.is_preset(text.name)),
    )
