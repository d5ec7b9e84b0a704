"""Reading the job file of a joint fit."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from fourtp.errors import InputError
from fourtp.files.resistors import load_resistor
from fourtp.files.sweeps import read_sweep
from fourtp.files.text import StrPath, Text
from fourtp.files.toml import Schema, exact, listed, named_by, parse_toml, read_toml, relative_to, validated
from fourtp.files.vna import load_vna
from fourtp.haddad.fitting.fit import fit_jointly
from fourtp.haddad.fitting.plan import WEIGHTED
from fourtp.haddad.fitting.result import JointFit
from fourtp.network.measurement import Measurement, extract
from fourtp.progress import Progress
from fourtp.resistor import Resistor


class _Wishes(Schema):
    vna: str | None = None
    fix: dict[str, Any] | None = None
    prior: dict[str, Any] | None = None
    bound: dict[str, Any] | None = None


class _Member(_Wishes):
    file: str
    sweeps: str | tuple[str, ...]
    output: str
    ports: tuple[int, ...] = (1, 2, 3, 4)


class _JobFile(_Wishes):
    name: str | None = None
    method: str = WEIGHTED
    band: Any = (None, None)
    different_ends: bool = False
    own: str | tuple[str, ...] = ()
    family: str | None = None
    start: str | None = None
    stub: Annotated[float, exact("m")] | None = None
    resistor: tuple[_Member, ...]


@dataclass(frozen=True, eq=False)
class FitJob:
    text: Text
    members: list[tuple[Resistor, Measurement]]
    options: dict[str, Any]
    outputs: list[Path]  # one a member
    family: Path | None

    def run(self, progress: Progress) -> JointFit:
        try:
            return fit_jointly(self.members, **self.options, progress=progress)
        except InputError as error:
            raise self.text.refusal(str(error)) from None


def load_fit_job(path: StrPath, **reading: Any) -> FitJob:
    text = read_toml(path)
    file = validated(text, parse_toml(text), _JobFile)
    members = []
    for number, entry in enumerate(file.resistor, 1):
        try:
            vna_file = entry.vna or file.vna
            vna = None if vna_file is None else load_vna(relative_to(text, vna_file))
            sweeps = [read_sweep(relative_to(text, name), **reading) for name in listed(entry.sweeps)]
            members.append((load_resistor(named_by(text, entry.file)), extract(sweeps, vna=vna, ports=entry.ports)))
        except InputError as error:
            raise text.refusal(f"resistor[{number}]: {error}") from None

    options = {"method": file.method, "band": file.band, "different_ends": file.different_ends, "own": listed(file.own)}
    options |= {
        "start": read_sweep(relative_to(text, file.start), **reading) if file.start else None,
        "stub": file.stub,
    }
    for key, option in (("fix", "fix"), ("prior", "priors"), ("bound", "bounds")):
        options[option] = wishes = _flat(getattr(file, key) or {}, "")
        for entry, (resistor, _) in zip(file.resistor, members, strict=True):
            wishes |= _flat(getattr(entry, key) or {}, f"{resistor.name}: " if len(members) > 1 else "")
    if file.family and (len(members) < 2 or not file.own):
        raise text.refusal(
            'a family\'s spread needs two or more resistors that keep parameters of their own; set own = "all"'
        )
    outputs = [relative_to(text, entry.output) for entry in file.resistor]
    return FitJob(text, members, options, outputs, relative_to(text, file.family) if file.family else None)


def _flat(table: dict[str, Any], prefix: str) -> dict[str, Any]:
    """TOML reads C1.Rs without quotes as a table in a table. `true` stands for the stated value."""
    flat: dict[str, Any] = {}
    for key, value in table.items():
        if isinstance(value, dict):
            flat |= _flat(value, f"{prefix}{key}.")
        elif value is not False:
            flat[prefix + key] = None if value is True else value
    return flat
