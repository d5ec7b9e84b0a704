"""Reading the description of a COMSOL job, and importing what COMSOL has exported."""

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import numpy as np
from pydantic import Field, PlainValidator

from fourtp.core import InputError, JobError, StrPath, format_si, tidy, warn
from fourtp.haddad.field.comsol import PORT_NAMES, ComsolBlock, ComsolJob, finished_block, require_comsol
from fourtp.haddad.field.files.block import block_text, is_for_comsol
from fourtp.haddad.field.files.comsol_table import port_order, read_comsol_table
from fourtp.haddad.resistor import Resistor
from fourtp.io.sweeps.formats import read_sweep
from fourtp.io.text import Text
from fourtp.io.toml import Schema, exact, parse_toml, relative_to, validated
from fourtp.io.workbook import read_text_or_sheet
from fourtp.network.sweep import as_sweep
from fourtp.uncertainty import Array, nominal

_MAX_EXPORT_BYTES = 100_000_000
_FOR_A_MODEL = ("study", "version", "cores", "prefix", "time_limit", "parameters")
_TOUCHSTONE = re.compile(r'(?im)^[ \t",;]*+(?:\[version|#[ \t",;]*+(?:[kmg]?hz|[syz]|ri|ma|db)\b)')
_Ohms = Annotated[float, exact("ohm")]
_Port = Annotated[int, Field(ge=1, le=9)]


def _expression(given: object) -> str:
    """COMSOL's own syntax, in which the "20 mm" of fourtp's other files is "20[mm]"."""
    if isinstance(given, bool) or not isinstance(given, int | float | str) or not str(given).strip():
        raise InputError('write a number, or an expression for COMSOL such as "20[mm]"')
    text = str(given).strip()
    if re.search(r"±|\+/-|^[-+]?[\d.]+(,\d|\(\d)", text):
        raise InputError(f'COMSOL cannot take "{text[:60]}"; write it with a decimal point, and no uncertainty')
    # 2i and 2j are imaginary numbers.
    quantity = re.fullmatch(r"([-+]?[\d.]++(?:[eE][-+]?\d++)?+)\s*(?![ij]$)([A-Za-z][\w/*^]*)", tidy(text))
    return f"{quantity[1]}[{quantity[2]}]" if quantity else text


class _Ports(Schema):
    P1: _Port
    P2: _Port
    PA: _Port


class _References(Schema):
    P1: _Ohms
    P2: _Ohms
    PA: _Ohms


class _Comsol(Schema):
    model: str | None = None
    export: str | None = None
    reference: _References | None = None
    ports: _Ports | None = None
    port_parameter: str = ComsolJob.port_parameter
    prefix: str = ComsolJob.prefix
    study: str | None = None
    version: str | None = None
    cores: Annotated[int, Field(ge=1)] | None = None
    time_limit: Annotated[float, exact("s")] = ComsolJob.time_limit
    parameters: dict[str, Annotated[str, PlainValidator(_expression)]] = Field(default_factory=dict)


class _JobFile(Schema):
    name: str | None = None
    stub: Annotated[float, exact("m")]
    comsol: _Comsol


def load_comsol_job(source: StrPath) -> ComsolJob:
    """A job from its TOML file."""
    text = block_text(source)
    if not is_for_comsol(text):
        cause = (
            "COMSOL needs your own model, named in a [comsol] table (docs/comsol.md), and this file has none; "
            "a block is for the embedded solver, without `solve_in_comsol()`"
        )
        try:
            require_comsol()
        except JobError as error:
            raise JobError(f"{text.name}: {cause}. Besides, {error}") from None
        raise text.refusal(cause)
    file = validated(text, parse_toml(text), _JobFile)
    table = file.comsol
    if (table.model is None) == (table.export is None):
        raise text.refusal('[comsol] needs one of model = "block.mph" and export = "table.txt"; give exactly one')
    idle = [key for key in _FOR_A_MODEL if key in table.model_fields_set]
    if table.export is not None and idle:
        raise text.refusal(f"comsol.{idle[0]} means nothing for an export, which is already solved; remove it")
    if table.reference is None:
        raise text.refusal(
            "comsol.reference is missing; state the impedance to which COMSOL refers each port, "
            'as in reference = { P1 = "50 ohm", P2 = "50 ohm", PA = "438 ohm" }'
        )
    job = ComsolJob(
        file.name or Path(text.name).stem,
        text.origin(),
        file.stub,
        relative_to(text, table.model or table.export or ""),
        table.export is not None,
        tuple(dict(table.reference).values()),
        tuple(dict(table.ports).values()) if table.ports else ComsolJob.ports,
        table.port_parameter.strip(),
        **{key: getattr(table, key) for key in _FOR_A_MODEL},
    )
    job = replace(job, prefix=job.prefix.strip().rstrip("."))
    _check(text, job)
    return job


def _check(text: Text, job: ComsolJob) -> None:
    key, is_model = "export" if job.is_export else "model", job.source.suffix.lower() == ".mph"
    exists = os.path.isfile(job.source)  # noqa: PTH113 (pathlib raises for a name that is too long)
    rules = {
        "stub must lie between 0 and 1 m; check its unit": 0 <= job.stub < 1,
        "comsol.reference: each must lie between 1 Ω and 100 kΩ": all(1 <= z <= 1e5 for z in job.reference),
        "comsol.ports names a port twice; give P1, P2 and PA one each": len(set(job.ports)) == 3,
        "comsol.time_limit must be positive": job.time_limit > 0,
        'comsol.prefix must be a name such as "emw" or "comp1.emw"': re.fullmatch(r"\w+(\.\w+)*", job.prefix),
        'comsol.port_parameter must be a name such as "PortName"': job.port_parameter.isidentifier(),
        f"comsol.{key}: a .mph file goes under model, and any other under export": is_model != job.is_export,
        f"comsol.{key}: there is no file {job.source}; check its name and folder": exists,
    }
    for cause, holds in rules.items():
        if not holds:
            raise text.refusal(cause)


def import_from_comsol(
    job: ComsolJob, resistor: Resistor | None = None, *, encoding: str | None = None, decimal: str | None = None
) -> ComsolBlock:
    """The block in a text table or a Touchstone file. It needs neither COMSOL nor mph."""
    text = read_text_or_sheet(job.source, _MAX_EXPORT_BYTES, encoding)
    if _TOUCHSTONE.search(text.content[:1_000_000]) or re.fullmatch(r"(?i)\.(s\d+p|ts)", job.source.suffix):
        kind = "Touchstone"
        frequency, s = _touchstone(job, text, encoding=encoding, decimal=decimal)
    else:
        kind = "a text table"
        frequency, s = read_comsol_table(text, job.ports, job.port_parameter, decimal)
    idle = np.argwhere(~s.any(axis=1))
    if idle.size:
        raise text.refusal(
            f"at {format_si(frequency[idle[0, 0]], 'Hz')}, S is zero for port {job.ports[idle[0, 1]]}, which was "
            "never excited; run the port sweep, and export the dataset of its parametric solutions"
        )
    facts = {"Solver": f"COMSOL, imported from {kind}"}
    return finished_block(job, resistor, text.origin(simulated=True), frequency, s, facts)


def _touchstone(job: ComsolJob, text: Text, **options: Any) -> tuple[Array, Array]:
    if job.port_parameter != ComsolJob.port_parameter:
        raise InputError(f"{job.origin.name}: comsol.port_parameter means nothing for Touchstone; remove it")
    sweep = as_sweep(read_sweep(job.source, **options), 3)
    order = port_order(text, [1, 2, 3], job.ports)
    stated = sweep.reference[:, order]
    differs = [not np.allclose(stated[:, n], z, rtol=1e-6, atol=0) for n, z in enumerate(job.reference)]
    if any(differs):
        names = " and ".join(name for name, other in zip(PORT_NAMES, differs, strict=True) if other)
        if np.any(stated != stated[0, 0]):
            raise text.refusal(f"it gives each port's impedance, and comsol.reference differs for {names}; correct it")
        # One number cannot describe ports that differ, so it proves nothing.
        warn(
            f"{text.name}: its header says {format_si(stated[0, 0].real, 'ohm')}, but comsol.reference is used for "
            f"{names}; if COMSOL renormalised the export, state the header's value for all three ports"
        )
    return sweep.frequency, np.asarray(nominal(sweep.s))[:, order][:, :, order]
