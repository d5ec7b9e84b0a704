"""The script that talks to COMSOL, in a process of its own.

Importing mph replaces `sys.exit` and `sys.excepthook`, and its Java machine cannot be restarted or safely interrupted.
The script reads one line of JSON, and answers in lines of JSON: {"stage", "fraction"} any number of times, and then
{"result"} or {"fault", "message"}. It imports nothing of fourtp, so it runs however that is installed.
"""

import json
import os
import shutil
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

_Send = Callable[..., None]
_IN_DESKTOP = "open the model in COMSOL Desktop and compute the study there"


class Fault(Exception):
    """`kind` is "mph" or "comsol" for one that is missing, "model" for what the user can correct, or "run"."""

    def __init__(self, kind: str, message: str, **details: Any) -> None:
        super().__init__(message)
        self.answer = {"fault": kind, "message": message, **details}


@contextmanager
def _failing_as(kind: str, cause: str, cure: str = "") -> Iterator[None]:
    try:
        yield
    except Fault:
        raise
    except Exception as error:  # Java's exceptions have no narrower kind in common
        said = " ".join(str(error).split())[:500].rstrip(".") or type(error).__name__
        raise Fault(kind, f"{cause} ({said}); {cure}" if cure else f"{cause} ({said})") from None


def serve(request: dict[str, Any], send: _Send) -> None:
    """A request without a model only asks whether COMSOL is installed."""
    with _failing_as("mph", "the Python package mph cannot be loaded"):
        mph = import_module("mph")
    # mph.start() raises the same RuntimeError for a missing COMSOL as for a missing licence.
    with _failing_as("comsol", "COMSOL was not found"):
        installed = [str(backend["name"]) for backend in mph.discovery.find_backends()]
    version = request.get("version")
    if not installed:
        raise Fault("comsol", "COMSOL was not found on this computer")
    if version not in (None, *installed):
        raise Fault("comsol", f"COMSOL {version} (comsol.version) was not found, only {', '.join(installed)}")
    if "model" not in request:
        return send(result={})
    with _failing_as("run", "COMSOL did not start", "check its licence, and that it starts on its own"):
        client = mph.start(cores=request["cores"], version=version)
    send(stage="Loading the model", fraction=0.05)
    with _failing_as("model", "COMSOL cannot load it", "check that it opens in this version of COMSOL Desktop"):
        model = client.load(request["model"])
    try:
        send(result={"version": str(client.version), **_solved(model, request, send)})
    finally:
        with suppress(Exception):  # the answer matters more
            client.remove(model)


def _solved(model: Any, request: dict[str, Any], send: _Send) -> dict[str, Any]:
    model.java.modelPath(request["folder"])  # this is a copy, and the files that it names lie beside the original
    study = _study(model, request)
    _set_parameters(model, study, request)
    if adaptive := _steps(study, "FrequencyAdaptive"):
        raise Fault(
            "model",
            f'the step "{_label(adaptive[0])}" of "{_label(study)}" is an Adaptive Frequency Sweep, which '
            "approximates S between a few solutions; replace it with a Frequency Domain step",
        )
    steps = _steps(study, "Frequency")
    if len(steps) != 1:
        raise Fault("model", f'"{_label(study)}" has {len(steps)} Frequency Domain steps; give it exactly one')
    steps[0].property("punit", "Hz")
    steps[0].property("plist", " ".join(f"{frequency!r}[Hz]" for frequency in request["frequency"]))
    model.clear()  # so that no stored solution can pass for the new one
    send(stage=f"Solving 3 ports at {len(request['frequency'])} frequencies in COMSOL", fraction=0.1)
    with _failing_as("run", f'COMSOL could not solve "{_label(study)}"', _IN_DESKTOP):
        model.solve(study)
    send(stage="Collecting S", fraction=0.9)
    return {"study": _label(study), "columns": _collected(model, request)}


def _label(node: Any) -> str:
    return str(node.name()).replace("//", "/")  # mph doubles a slash


def _steps(study: Any, *types: str) -> list[Any]:
    return [step for step in study.children() if step.type() in types and step.java.isActive()]


def _swept(study: Any) -> list[str]:
    return [name for step in _steps(study, "Parametric") for name in step.property("pname")]


def _study(model: Any, request: dict[str, Any]) -> Any:
    wanted, parameter = request["study"], request["port_parameter"]
    studies = (model / "studies").children()
    if wanted is not None:
        labels = [_label(study) for study in studies]
        studies = [study for study in studies if wanted in (_label(study), study.tag())]
        if not studies:
            raise Fault("model", f'it has no study "{wanted}" (comsol.study)', word=wanted, choices=labels)
    sweeps = [study for study in studies if parameter in _swept(study)]
    if not sweeps:
        which = "no study has a" if wanted is None else f'"{wanted}" has no'
        cure = "add one over the three ports, or name the port sweep's parameter in comsol.port_parameter"
        raise Fault("model", f"{which} Parametric Sweep over {parameter}; {cure}")
    if len(sweeps) > 1:
        labels = [f'"{_label(study)}"' for study in sweeps]
        raise Fault("model", f"several studies sweep the ports; set comsol.study to {' or '.join(labels)}")
    return sweeps[0]


def _set_parameters(model: Any, study: Any, request: dict[str, Any]) -> None:
    known, swept = list(model.parameters()), _swept(study)
    for name, expression in request["parameters"].items():
        if name not in known:  # COMSOL would define a new one, which nothing uses
            raise Fault("model", f'it has no parameter "{name}" (comsol.parameters)', word=name, choices=known)
        if name in swept:
            raise Fault("model", f"its study sweeps {name}, which would override comsol.parameters; remove it from one")
        with _failing_as("model", f"COMSOL refuses {name} = {expression}", 'write it like "20[mm]"'):
            model.parameter(name, expression)
    for name, expression in request["parameters"].items():  # only now, as one may use another
        with _failing_as("model", f"COMSOL cannot evaluate {name} = {expression}", "correct it in comsol.parameters"):
            model.parameter(name, evaluate=True)


def _collected(model: Any, request: dict[str, Any]) -> list[Any]:
    """Each port's column of S, from the first dataset that has them all. That of a mode analysis has not."""
    faults = []
    for dataset in (model / "datasets").children():
        indices = []
        with suppress(Exception):  # a dataset may have no solution, or an empty one
            indices = [int(index) for index in model.outer(dataset)[0]] if dataset.type() == "Solution" else []
        if indices:
            try:
                return _columns(model, dataset, indices, request)
            except Fault as fault:
                faults.append((len(indices), fault))
    if faults:  # the dataset with the most solutions is the sweep's
        raise max(faults, key=lambda each: each[0])[1]
    cure = 'in the Parametric Sweep, keep all solutions, and set "Use parametric solver" to Off'
    raise Fault("model", f"no dataset holds the solutions of the port sweep; {cure}")


def _columns(model: Any, dataset: Any, indices: list[int], request: dict[str, Any]) -> list[Any]:
    import numpy as np

    frequency, ports, parameter = np.array(request["frequency"]), request["ports"], request["port_parameter"]

    def evaluated(expression: str, index: int, cure: str, unit: str | None = None) -> Any:
        with _failing_as("model", f"COMSOL cannot evaluate {expression}", cure):
            values = np.atleast_1d(model.evaluate(expression, unit, dataset, outer=index)).astype(complex)
        # mph squeezes its results, and silently retries a global evaluation as that of a field.
        if values.shape != frequency.shape:
            raise Fault("model", f"{expression} has {values.size} values for {frequency.size} frequencies; {cure}")
        return values

    for index in indices:
        cure = "let the Frequency Domain step control the solver, with no auxiliary sweep"
        if not np.allclose(evaluated("freq", index, cure, "Hz"), frequency, rtol=1e-9, atol=0):
            raise Fault("model", f"COMSOL solved other frequencies than it was given; {cure}")
    excited = [evaluated(parameter, index, "check comsol.port_parameter")[0].real for index in indices]
    if sorted(excited) != sorted(ports):
        found, wanted = (", ".join(f"{port:g}" for port in each[:12]) for each in (excited, ports))
        cure = "sweep each of the three ports once and nothing else, or correct comsol.ports"
        raise Fault("model", f"its sweep has {parameter} = {found}, and the block's ports are {wanted}; {cure}")
    columns, prefix = [], request["prefix"]
    for j in ports:  # only the excited port's column means anything
        index = indices[excited.index(j)]
        cure = 'set comsol.prefix to the name of the physics, such as "comp1.emw"'
        column = np.array([evaluated(f"{prefix}.S{k}{j}", index, cure) for k in ports])
        if not (np.isfinite(column).all() and column.any(axis=0).all()):
            cure = f"turn on the port sweep in the physics, with {parameter} as its parameter"
            raise Fault("model", f"S is zero or not a number while port {j} should be excited; {cure}")
        columns.append([column.real.tolist(), column.imag.tolist()])
    return columns


def _end_with_parent(lifeline: int, scratch: str) -> None:
    """The pipe closes when fourtp is killed. COMSOL must not go on alone, holding a licence."""
    while os.read(lifeline, 4096):
        pass
    shutil.rmtree(scratch, ignore_errors=True)
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(os.getpid())], check=False)
    else:
        os.killpg(os.getpid(), signal.SIGKILL)


def main() -> None:
    request = json.loads(sys.stdin.buffer.readline())
    # Java and COMSOL's server use the standard streams too, so the pipes move out of their reach.
    lifeline, answers = os.dup(0), os.dup(1)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    threading.Thread(target=_end_with_parent, args=(lifeline, request["scratch"]), daemon=True).start()
    with os.fdopen(answers, "w", encoding="ascii") as stream:

        def send(**answer: Any) -> None:
            print(json.dumps(answer), file=stream, flush=True)

        try:
            with _failing_as("run", "COMSOL failed", _IN_DESKTOP):
                serve(request, send)
        except Fault as fault:
            send(**fault.answer)


if __name__ == "__main__":
    main()
