"""The description of a connector block, as a file."""

import math
import re
from collections.abc import Mapping
from dataclasses import asdict, replace
from pathlib import Path
from typing import Annotated, Any

import numpy as np

from fourtp.core import FitRecord, InputError, Origin, Quantity, StrPath, as_table, nearest, public, warn
from fourtp.haddad.field.block import Axial, Block, Board, Pads, Radial, Sma, Solver, inputs_of, unit_of
from fourtp.haddad.files import presets
from fourtp.io.dependencies import Dependency, dependencies_of, restored
from fourtp.io.text import Text, decode
from fourtp.io.toml import (
    Conductivity,
    Frequency,
    InputTable,
    Length,
    Number,
    Schema,
    exact,
    parse_toml,
    read_toml,
    validated,
)
from fourtp.uncertainty import Uncertain, correlated, correlation_matrix
from fourtp.uncertainty.create import is_correlation, stated
from fourtp.uncertainty.sources import identity_of

GROUP = "block"  # in a budget
_PARTS = {"sma": Sma, "axial": Axial, "radial": Radial, "pads": Pads, "board": Board}
_Exact = Annotated[float, exact("")]


class _Sma(Schema):
    pin_radius: Length
    dielectric_radius: Length
    shield_radius: Length
    relative_permittivity: Number | None = None


class _Axial(Schema):
    coax_length: Length
    rod_length: Length
    pad_length: Length
    wire_length: Length


class _Radial(Schema):
    coax_length: Length
    reach: Length


class _Pads(Schema):
    radius: Length
    node_length: Length


class _Board(Schema):
    thickness: Length
    width: Length
    relative_permittivity: Number
    loss_tangent: Number | None = None


class _Solver(Schema):
    order: int = Solver.order
    fineness: _Exact = Solver.fineness
    tolerance: _Exact = Solver.tolerance


class _Fit(Schema):
    band: tuple[Frequency, Frequency]
    program: str
    uncertainty: str
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    keys: tuple[str, ...]
    correlations: tuple[tuple[float, ...], ...]
    inputs: tuple[InputTable, ...]  # they come last, and say whether the data were simulated


class _BlockFile(Schema):
    name: str | None = None
    preset: str | None = None
    stub: Annotated[float, exact("m")]  # where the model is cut, and no dimension of the block
    conductivity: Conductivity | None = None
    sma: _Sma
    axial: _Axial
    radial: _Radial
    pads: _Pads
    board: _Board | None = None
    solver: _Solver | None = None
    fit: _Fit | None = None
    depends_on: tuple[Dependency, ...] = ()


def block_text(source: StrPath) -> Text:
    return read_toml(source, presets.BLOCKS)


def is_for_comsol(text: Text) -> bool:
    return "comsol" in map(str.lower, parse_toml(text))


@public
def load_block(source: StrPath) -> Block:
    """Read the geometry of a connector block, for the field model.

    Args:
        source: The path of a block's TOML file, or the name of a preset: "sma-block" or "metas-block".
    """
    text = block_text(source)
    if is_for_comsol(text):
        raise text.refusal("this describes a COMSOL model; use `solve_in_comsol()`")
    table = parse_toml(text)
    file = validated(text, _on_preset(text, table), _BlockFile)
    tables = {name: {k: v for k, v in getattr(file, name) if v is not None} for name in _PARTS if getattr(file, name)}
    quantities = {f"{name}.{key}": each for name, given in tables.items() for key, each in given.items()}
    quantities |= {"conductivity": file.conductivity} if file.conductivity else {}
    parts = {name: _PARTS[name](**{key: each.value for key, each in given.items()}) for name, given in tables.items()}
    record = _record(file.fit) if file.fit else None
    for doubt in record.warnings_for(text.name) if record else ():
        warn(doubt)
    return Block(
        file.name or Path(text.name).stem,
        file.stub,
        **parts,
        solver=Solver(**dict(file.solver or {})),
        origin=replace(text.origin(bool(record and record.simulated)), preset=presets.is_preset(text.name)),
        conductivity=file.conductivity.value if file.conductivity else None,
        _inputs=_as_fitted(text, quantities, file) or _inputs(text, quantities, file.fit),
        _fit=record,
        _preset=text.name if presets.is_preset(text.name) else (file.preset or "").lower(),
    )


def _plain(key: str) -> str:
    return re.sub(r"[-\s]", "_", key.strip().lower())


def _on_preset(text: Text, table: dict[str, Any]) -> dict[str, Any]:
    """With what the preset that it names has besides. A value that replaces a fitted one shares no error with it."""
    name = next((str(value).lower() for key, value in table.items() if _plain(key) == "preset"), None)
    if name is None:
        return table
    if name not in presets.BLOCKS:
        raise text.refusal(f'preset: there is no block "{name}"; {nearest(name, list(presets.BLOCKS))}')
    merged = parse_toml(decode(name, presets.BLOCKS[name].read_bytes()))
    del merged["name"]
    replaced = set(map(_plain, table))
    given = {}  # apart from the preset's, so that a key in two spellings is refused as it is elsewhere
    for key, value in table.items():
        theirs = merged.pop(_plain(key), None)
        if isinstance(value, dict) and isinstance(theirs, dict) and _plain(key) != "fit":
            replaced |= {f"{_plain(key)}.{_plain(inner)}" for inner in value}
            value = {inner: x for inner, x in theirs.items() if f"{_plain(key)}.{inner}" not in replaced} | value
        given[key] = value
    if "fit" in merged:
        fit = merged["fit"]
        kept = [row for row, key in enumerate(fit["keys"]) if key not in replaced]
        fit["keys"] = [fit["keys"][row] for row in kept]
        fit["correlations"] = [[fit["correlations"][row][column] for column in kept] for row in kept]
        fit["notes"] = [f"It starts from {name}, with changes that no fit has seen.", *fit["notes"]]
    return merged | given


def _record(fit: _Fit) -> FitRecord:
    inputs = tuple(Origin(**dict(item)) for item in fit.inputs)
    return FitRecord("field", fit.band, fit.program, fit.uncertainty, inputs, fit.notes, fit.warnings)


def _as_fitted(text: Text, quantities: Mapping[str, Quantity], file: _BlockFile) -> dict[str, Uncertain]:
    """With the errors that they share with the resistor's core, which then cancel; none if the file was edited."""
    uncertain = {key: each for key, each in quantities.items() if each.u}
    if not (file.fit and file.depends_on) or set(file.fit.keys) != uncertain.keys():
        return {}
    try:
        stored = restored({key: each.value for key, each in uncertain.items()}, file.depends_on)
    except InputError as error:
        raise text.refusal(str(error)) from None
    is_same = all(key in stored and math.isclose(stored[key].u, x.u, rel_tol=1e-6) for key, x in uncertain.items())
    return {key: stored[key] for key in uncertain} if is_same else {}


def _inputs(text: Text, quantities: Mapping[str, Quantity], fit: _Fit | None) -> dict[str, Uncertain]:
    """A block is known by all its numbers, so its errors stay its own under any name."""
    scope = identity_of(*(f"{key} {tuple(each)}" for key, each in sorted(quantities.items())))
    inputs = {key: stated(each, f"block.{key}", GROUP, scope) for key, each in quantities.items() if each.u}
    if fit is None or not (fit.keys or fit.correlations):
        return inputs
    size = len(fit.keys)
    cure = "restore the file, fit the block again, or remove [fit] to take its values as independent"
    for key in fit.keys:
        if key not in inputs or fit.keys.count(key) > 1:
            cause = "is listed twice" if key in inputs else "is not a value with an uncertainty"
            raise text.refusal(f"fit.keys: {key} {cause}; {cure}")
    is_square = [len(row) for row in fit.correlations] == [size] * size
    if not (is_square and np.allclose(np.diag(fit.correlations), 1) and is_correlation(np.array(fit.correlations))):
        raise text.refusal(f"fit.correlations is not a correlation matrix of the {size} values in fit.keys; {cure}")
    values, u = np.array([quantities[key][:2] for key in fit.keys]).T
    names, covariance = [f"block.{key}" for key in fit.keys], np.array(fit.correlations) * np.outer(u, u)
    return inputs | dict(zip(fit.keys, correlated(values, covariance, names, group=GROUP, key=scope), strict=True))


def fitted_block_text(block: Block) -> str:
    import tomlkit

    inputs, fit = inputs_of(block), block._fit
    assert fit is not None

    def written(key: str, value: float) -> str:
        scale, unit = (1e3, "mm") if unit_of(key) == "m" else (1, unit_of(key))
        u = f" ± {scale * inputs[key].u:.8g}" if key in inputs else ""
        return f"{scale * value:.10g}{u} {unit}".strip()

    content: dict[str, Any] = {"format": 1, "name": block.name, "stub": written("stub", block.stub)}
    if block.conductivity:
        content["conductivity"] = written("conductivity", block.conductivity)
    for name in (name for name in _PARTS if getattr(block, name)):
        values = asdict(getattr(block, name))
        content[name] = {key: written(f"{name}.{key}", x) for key, x in values.items() if x is not None}
    matrix = correlation_matrix(np.stack(list(inputs.values())))
    content["solver"] = asdict(block.solver)
    content["fit"] = {key: getattr(fit, key) for key in ("band", "program", "uncertainty", "notes", "warnings")}
    content["fit"] |= {"keys": list(inputs), "correlations": tomlkit.item(matrix.round(12).tolist()).multiline(True)}
    content["fit"]["inputs"] = list(map(as_table, fit.inputs))
    content["depends_on"] = dependencies_of(inputs, packed=True)
    heading = f"# A connector block, fitted by {fit.program}{' to simulated data' if fit.simulated else ''}.\n"
    return (heading + tomlkit.dumps(content)).encode("utf-8", "replace").decode()
