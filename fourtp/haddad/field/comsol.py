"""The three-port of a connector block, from the user's own COMSOL model."""

from __future__ import annotations

import hashlib
import math
import re
import shutil
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from fourtp.core import InputError, JobError, Origin, Progress, format_si, nearest, printable, silent
from fourtp.haddad.field.comsol_checks import Soundness, check_block
from fourtp.haddad.field.comsol_process import ask_child
from fourtp.haddad.line import wire_resistance
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.haddad.three_port import block_comments
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array

PORT_NAMES = ("P1", "P2", "PA")
EMBEDDED = "The embedded solver needs no COMSOL; try it on the preset sma-block"
_OF_RESISTOR = ("wire.radius", "wire.conductivity", "tube.inner_radius")


@dataclass(frozen=True)
class ComsolJob:
    """`source` is a model, or with `is_export` a file that COMSOL wrote. Triples are for P1, P2 and PA."""

    name: str
    origin: Origin
    stub: float  # m
    source: Path
    is_export: bool
    reference: tuple[float, ...]  # Ω
    ports: tuple[int, ...] = (1, 2, 3)  # COMSOL's names for them
    port_parameter: str = "PortName"
    prefix: str = "emw"
    study: str | None = None
    version: str | None = None
    cores: int | None = None
    time_limit: float = math.inf  # s
    parameters: dict[str, str] = field(default_factory=dict)  # COMSOL's expressions, with placeholders in braces


@dataclass(frozen=True, eq=False)
class ComsolBlock:
    """`sweep` is referred to 50 Ω. `facts` say how it came about, and its comments repeat them."""

    sweep: Sweep
    origins: tuple[Origin, ...]
    facts: dict[str, str]
    soundness: Soundness


def solve_model(job: ComsolJob, resistor: Resistor | None, frequency: Array, progress: Progress) -> ComsolBlock:
    """COMSOL works on a temporary copy, so the model is never locked or changed."""
    _check_use(job, resistor, frequency)
    parameters = {name: _filled(job, resistor, name) for name in job.parameters}
    settings = {name: getattr(job, name) for name in ("ports", "port_parameter", "prefix", "study", "version", "cores")}
    with _scratch() as folder:
        copy = Path(folder) / "model.mph"
        model = _copied(job.source, copy)
        request = settings | {"model": str(copy), "folder": str(job.source.absolute().parent)}
        request |= {"parameters": parameters, "frequency": frequency.tolist()}
        result = _result(ask_child(request, Path(folder), progress, job.time_limit), model.name)
    parts = np.array(result["columns"])  # (excited port, real or imaginary, port, frequency)
    facts = {"Solver": f'COMSOL {result["version"]}, study "{result["study"]}"'}
    if parameters:
        facts["Parameters"] = "; ".join(f"{name} = {expression}" for name, expression in parameters.items())
    return finished_block(job, resistor, model, frequency, (parts[:, 0] + 1j * parts[:, 1]).T, facts)


def require_comsol() -> None:
    """Raise JobError unless mph and COMSOL are installed. This takes no licence."""
    with _scratch() as folder:
        _result(ask_child({}, Path(folder), silent), "COMSOL")


def finished_block(
    job: ComsolJob, resistor: Resistor | None, source: Origin, frequency: Array, s: Array, facts: dict[str, str]
) -> ComsolBlock:
    """From S as COMSOL gives it, in the order P1, P2, PA."""
    _check_use(job, resistor, frequency)
    ports = zip(PORT_NAMES, job.ports, job.reference, strict=True)
    facts = facts | {"COMSOL's ports": ", ".join(f"{name} is {port} at {z:.9g} ohm" for name, port, z in ports)}
    words = f"{job.name} by COMSOL, from {job.source.name}" + (f", for {resistor.name}" if resistor else "")
    lines = *block_comments(words, job.stub, resistor), *(f"{name}: {fact}" for name, fact in facts.items())
    origin = Origin(f"field model {job.name}", simulated=True)
    given = Sweep(frequency, s, np.array(job.reference), origin, tuple(map(printable, lines)))
    soundness = check_block(given, source.name)
    facts["Stub"] = format_si(job.stub, "m")
    if resistor:
        facts["Tube and wire"] = f"recorded as those of {resistor.origin.name}; the model is not checked against them"
    origins = job.origin, source, *([resistor.origin] if resistor else [])
    return ComsolBlock(given.renormalized(50.0), origins, facts | soundness.facts, soundness)


def _check_use(job: ComsolJob, resistor: Resistor | None, frequency: Array) -> None:
    if frequency.min() <= 0:
        raise InputError(f"{job.source}: a full-wave solution has no point at 0 Hz; start the frequencies higher")
    if resistor is None:
        return
    if 2 * job.stub > without_uncertainty(resistor).wire.length:
        raise InputError(f"{job.origin.name}: two such stubs are longer than {resistor.name}; check stub and its unit")
    if frequency.max() > resistor.cutoff:
        raise InputError(
            f"{job.source}: above {format_si(resistor.cutoff, 'Hz', 3)} the tube of {resistor.name} carries a higher "
            "mode, which a three-port cannot hold; end the frequencies below that"
        )


def _filled(job: ComsolJob, resistor: Resistor | None, name: str) -> str:
    """A parameter's expression, with numbers in SI units for its placeholders."""
    values = {"stub": f"{job.stub!r}[m]"}
    if resistor is not None:
        core = without_uncertainty(resistor)._core
        conductivity = wire_resistance(core.wire.radius, 1.0) / core.wire_resistance()  # true to the dc resistance
        numbers = (core.wire.radius, "m"), (conductivity, "S/m"), (core.tube.inner_radius, "m")
        values |= {key: f"{float(x)!r}[{unit}]" for key, (x, unit) in zip(_OF_RESISTOR, numbers, strict=True)}

    def value(found: re.Match[str]) -> str:
        key, place = found[1].strip().lower(), f"{job.origin.name}: comsol.parameters.{name}"
        if key in values:
            return values[key]
        if key in _OF_RESISTOR:
            raise InputError(f"{place}: {found[0]} comes from a resistor; give `resistor`")
        raise InputError(f"{place}: {found[0]} is no placeholder; {nearest(key, ['stub', *_OF_RESISTOR])}")

    return re.sub(r"\{([^{}]*)\}", value, job.parameters[name])


def _scratch() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="fourtp-comsol-", ignore_cleanup_errors=True)


def _copied(model: Path, copy: Path) -> Origin:
    try:
        shutil.copyfile(model, copy)
        with copy.open("rb") as stream:
            return Origin(str(model), hashlib.file_digest(stream, "sha256").hexdigest())
    except OSError as error:
        raise InputError(
            f"{model}: it cannot be copied to {copy.parent.parent} ({error.strerror or error}); "
            "check its permissions, and the free space there"
        ) from None


def _result(answer: dict[str, Any], model: str) -> dict[str, Any]:
    fault, message = answer.get("fault"), answer.get("message")
    if fault == "mph":
        raise JobError(f'{message}; install it in fourtp\'s folder with: pip install ".[comsol]". {EMBEDDED}')
    if fault == "comsol":
        raise JobError(f"{message}; if it is installed, put the command comsol on the PATH. {EMBEDDED}")
    if answer.get("choices"):
        message = f"{message}; {nearest(answer['word'], answer['choices'])}"
    if fault:
        raise (InputError if fault == "model" else JobError)(f"{model}: {message}")
    return answer["result"]
