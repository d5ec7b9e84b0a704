"""The job file of a fit."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, model_validator

from fourtp.airline.api import MeasuredLine
from fourtp.airline.line import air_line
from fourtp.core import InputError, Progress, StrPath, public
from fourtp.haddad.files.presets import named_by
from fourtp.haddad.files.resistors import load_resistor
from fourtp.haddad.fitting.api import JointFit, as_job, fit_jointly
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.io.output import check_outputs, check_suffix
from fourtp.io.sweeps.formats import read_sweep
from fourtp.io.toml import Schema, exact, listed, parse_toml, read_toml, relative_to, validated
from fourtp.network.sweep import Sweep
from fourtp.standards.files import LeadTable
from fourtp.standards.leads import Lead
from fourtp.vna.api import Measurement
from fourtp.vna.error_model import Vna
from fourtp.vna.files import load_vna


class _Sweep(Schema):
    file: str
    ports: tuple[int, ...] | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, given: Any) -> Any:
        return {"file": given} if isinstance(given, str) else given


_Sweeps = Annotated[tuple[_Sweep, ...], BeforeValidator(lambda given: given if isinstance(given, list) else [given])]

# One adapter without a port is at all four.
_Adapters = Annotated[dict[str, LeadTable], BeforeValidator(lambda x: x if isinstance(x, dict) else {"all": x})]


class _Wishes(Schema):
    vna: str | None = None
    fix: dict[str, Any] | None = None
    prior: dict[str, Any] | None = None
    bound: dict[str, Any] | None = None
    adapter: _Adapters | None = None


class _Member(_Wishes):
    file: str
    sweeps: _Sweeps
    output: str
    ports: tuple[int, ...] = (1, 2, 3, 4)


class _AirLine(Schema):
    size: str | None = None
    inner_diameter: Any = None
    outer_diameter: Any = None
    length: Any
    resistivity: Any
    sweeps: _Sweeps
    vna: str | None = None


class _JobFile(_Wishes):
    name: str | None = None
    method: str = CORRELATED
    band: Any = (None, None)
    different_ends: bool = False
    own: str | tuple[str, ...] = ()
    family: str | None = None
    start: str | None = None
    stub: Annotated[float, exact("m")] | None = None
    resistor: tuple[_Member, ...]
    air_line: tuple[_AirLine, ...] = ()


@public
def fit_job(path: StrPath, progress: Progress, outputs: Sequence[Path | None] = (), **reading: Any) -> JointFit:
    """Run it, and write nothing yet. `outputs` are the caller's other files, which must have other names."""
    text = read_toml(path)
    file = validated(text, parse_toml(text), _JobFile)
    members, lines, place = [], [], ""
    adapters: dict[str, Lead] = {}

    def vna_of(entry: _Wishes | _AirLine) -> Vna | None:
        name = entry.vna or file.vna
        return None if name is None else load_vna(relative_to(text, name))

    def adapters_of(entry: _Wishes, prefix: str) -> dict[str, Lead]:
        return {prefix + port: table.lead(text, vna_of(entry)) for port, table in (entry.adapter or {}).items()}

    def by_ports(sweeps: Sequence[_Sweep], usual: tuple[int, ...] | None) -> dict[tuple[int, ...], list[Sweep]]:
        """Sweeps with the same cabling are repeats."""
        if not sweeps:
            raise InputError("sweeps is empty; give at least one")
        found: dict[tuple[int, ...], list[Sweep]] = {}
        for each in sweeps:
            ports = usual if each.ports is None else each.ports
            if ports is None:
                raise InputError(
                    f'say which VNA ports the line joined, as in {{ file = "{each.file}", ports = [1, 4] }}'
                )
            found.setdefault(ports, []).append(read_sweep(relative_to(text, each.file), **reading))
        return found

    try:
        for number, entry in enumerate(file.resistor, 1):
            place = f"resistor[{number}]: "
            vna, resistor = vna_of(entry), load_resistor(named_by(text, entry.file))
            sweeps = by_ports(entry.sweeps, entry.ports)
            members.append((resistor, [Measurement(repeats, vna, ports) for ports, repeats in sweeps.items()]))
            adapters |= adapters_of(entry, f"{resistor.name}: ")
        for number, table in enumerate(file.air_line, 1):
            place = f"air_line[{number}]: "
            if table.size is None and None in (table.inner_diameter, table.outer_diameter):
                raise InputError("give its size, or both inner_diameter and outer_diameter")
            line = air_line(table.size, inner_diameter=table.inner_diameter, outer_diameter=table.outer_diameter)
            sweeps = by_ports(table.sweeps, None)
            lines.append(MeasuredLine(line, table.length, table.resistivity, sweeps, vna=vna_of(table)))
        place = "adapter: "
        adapters |= adapters_of(file, "")
    except InputError as error:
        raise text.refusal(f"{place}{error}") from None

    options: dict[str, Any] = {
        "method": file.method,
        "band": file.band,
        "different_ends": file.different_ends,
        "own": listed(file.own),
    }
    options |= {
        "start": read_sweep(relative_to(text, file.start), **reading) if file.start else None,
        "stub": file.stub,
        "adapters": adapters,
        "air_lines": lines,
    }
    for key, option in (("fix", "fix"), ("prior", "priors"), ("bound", "bounds")):
        options[option] = wishes = _flat(getattr(file, key) or {}, "")
        for entry, (resistor, _) in zip(file.resistor, members, strict=True):
            wishes |= _flat(getattr(entry, key) or {}, f"{resistor.name}: " if len(members) > 1 else "")
    if file.family and (len(members) < 2 or not file.own):
        raise text.refusal(
            'a family\'s spread needs two or more resistors that keep parameters of their own; set own = "all"'
        )
    targets = [relative_to(text, entry.output) for entry in file.resistor]
    family = relative_to(text, file.family) if file.family else None
    for target in (*targets, family):
        check_suffix(f"{path}:", target, ".toml")
    check_outputs([*targets, family, *outputs], [path])
    try:
        joint = fit_jointly(members, **options, progress=progress)
    except InputError as error:
        raise text.refusal(str(error)) from None
    return as_job(joint, text.origin(), targets, family)


def _flat(table: dict[str, Any], prefix: str) -> dict[str, Any]:
    """TOML reads C1.Rs without quotes as a table in a table. `true` stands for the stated value."""
    flat: dict[str, Any] = {}
    for key, value in table.items():
        if isinstance(value, dict):
            flat |= _flat(value, f"{prefix}{key}.")
        elif value is not False:
            flat[prefix + key] = None if value is True else value
    return flat
