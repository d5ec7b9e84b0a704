"""A stand-in for COMSOL beneath the installed mph.

`mph.start`, `Client`'s methods, `Model` and `Node` are mph's own, so the bridge meets their true signatures, labels,
squeezing and retries. Only what needs Java is replaced, and each replacement is held to the signature of its original.
A "model" is JSON, which says how this COMSOL behaves. Its S is that of a lossy T network, `tee`.
"""

import inspect
import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import numpy as np

MODEL = {
    "references": {"1": 50, "2": 50, "3": 438},  # by port name, for P1, P2 and PA
    "sweep": [1, 2, 3],
    "swept": ["PortName"],
    "prefix": "emw",
    "studies": ["Study 1"],
    "fault": "",
}
PARAMETERS = {"PortName": "1", "R1": "10[ohm]", "a": "1[um]", "b": "1[mm]", "sigma": "1[S/m]", "L": "1[mm]"}
_UNITS = {None: 1, "ohm": 1, "m": 1, "mm": 1e-3, "um": 1e-6, "S/m": 1, "Hz": 1, "GHz": 1e9}


def tee(frequency, references=(50, 50, 50), r1=10.0):
    """Three series arms that meet at a capacitor; S by power waves, from the Z matrix."""
    jw = 2j * np.pi * np.asarray(frequency, float)[:, None, None]
    z = np.diag([r1, 0.5, 80]) + jw * np.diag([8e-9, 6e-9, 30e-9]) + 1 / (jw * 1.5e-12)
    z = z / np.sqrt(np.outer(references, references))
    return np.linalg.solve(z + np.eye(3), z - np.eye(3))


def note(**event):
    with Path(os.environ["STAND_IN_LOG"]).open("a", encoding="utf-8") as log:
        print(json.dumps(event), file=log)


def value_of(expression):
    if not (found := re.fullmatch(r"([-+.\de]+)(?:\[(.+)\])?", expression)) or found[2] not in _UNITS:
        raise RuntimeError(f"Unknown model parameter: {expression}")
    return float(found[1]) * _UNITS[found[2]]


class Features:
    def __init__(self, *members, make=None):
        self.members, self.make = list(members), make

    def tags(self):
        return [member.tag() for member in self.members]

    def get(self, tag):
        return self.members[self.tags().index(tag)]

    def uniquetag(self, stem):
        return f"{stem}{len(self.members) + 1}"

    def create(self, tag, kind):
        self.members.append(self.make(tag, kind))

    def remove(self, tag):
        self.members.remove(self.get(tag))


class Feature:
    """It has only the properties that it is made with."""

    def __init__(self, tag, label, kind, active=True, **values):
        self._tag, self._label, self.kind, self.active, self.values = tag, label, kind, active, values

    def tag(self, new=None):
        self._tag = new or self._tag
        return self._tag

    def label(self):
        return self._label

    def getType(self):
        return self.kind

    def isActive(self):
        return self.active

    def properties(self):
        return list(self.values)

    def getValueType(self, name):
        return "StringArray" if isinstance(self.values[name], list) else "String"

    def getString(self, name):
        return self.values[name]

    getStringArray = getString

    def set(self, name, value):
        if name not in self.values:
            raise RuntimeError(f"Unknown property: {name}")
        self.values[name] = value


class Solution(Feature):
    """`outer` has one (port, frequencies, S) for each outer solution."""

    def __init__(self, tag, outer=()):
        super().__init__(tag, f"Solution {tag}", None)
        self.outer = list(outer)

    def isEmpty(self):
        return not self.outer

    def clearSolutionData(self):
        self.outer = []

    def getSolutioninfo(self):
        if self.isEmpty():
            raise RuntimeError("The solution is empty")
        indices = range(1, len(self.outer) + 1) if len(self.outer) > 1 else []
        return SimpleNamespace(
            getOuterSolnum=lambda: list(indices), getPvals=lambda at: [[self.outer[at[0][0] - 1][0]]]
        )


class Evaluation(Feature):
    def __init__(self, model, tag, kind):
        super().__init__(tag, f"{kind} {tag}", kind, expr="", unit="", data="", outersolnum=1)
        self.model = model

    def _values(self):
        model, expression = self.model, self.values["expr"]
        solution = model.solutions.get(model.datasets.get(self.values["data"]).values["solution"])
        port, frequency, s = solution.outer[self.values["outersolnum"] - 1]
        if expression == "freq":
            return frequency / _UNITS[self.values["unit"] or "GHz"]
        if expression == model.spec["swept"][0]:
            return np.full(len(frequency), float(port))
        if not (entry := re.fullmatch(rf"{re.escape(model.spec['prefix'])}\.S(\d)(\d)", expression)):
            raise RuntimeError(f"Undefined variable: {expression}")
        if model.fault == "field" and self.kind == "EvalGlobal":
            raise RuntimeError("Failed to evaluate expression")
        i, j = map(list(model.spec["references"]).index, entry.groups())
        return s[:, i, j] * (int(entry[2]) == (1 if model.fault == "no port sweep" else port))

    def isComplex(self):
        return bool(np.any(self._values().imag))

    def computeResult(self):
        values = self._values()[:, None]
        return [values.real, values.imag] if self.isComplex() else [values.real]

    def getData(self):
        return np.repeat(self._values().real[None, :, None], 7, axis=2)  # at seven nodes of a mesh

    def getImagData(self):
        return np.repeat(self._values().imag[None, :, None], 7, axis=2)


class Study(Feature):
    def __init__(self, model, tag, label):
        super().__init__(tag, label, None)
        self.model, self.step = model, Feature("freq", "Frequency Domain", "Frequency", plist="1", punit="GHz")
        if model.fault == "adaptive":
            self.step = Feature("frawe", "Fast sweep", "FrequencyAdaptive", plist="1", punit="GHz")
        self.steps = Features(
            Feature("param", "Parametric Sweep", "Parametric", model.fault != "sweep off", pname=model.spec["swept"]),
            Feature("bma", "Boundary Mode Analysis", "BoundaryModeAnalysis"),
            Feature("freq2", "Frequency Domain 2", "Frequency", model.fault == "two steps", plist="1", punit="GHz"),
            self.step,
        )

    def feature(self, tag=None):
        return self.steps.get(tag) if tag else self.steps

    def run(self):
        model, fault = self.model, self.model.fault
        note(solving=self.label(), parameters=model.parameters)
        print('{"result": "chatter that Java writes to standard output"}', flush=True)
        if fault == "crash":
            Path("hs_err_pid1.log").write_text("a crash dump")
            print("A fatal error has been detected", flush=True)
            os.kill(os.getpid(), signal.SIGKILL)
        if fault == "hang up":
            os.closerange(3, 100)
        if fault in ("hang", "hang up"):
            time.sleep(600)
        if fault == "singular":
            raise RuntimeError("Exception:\n\tSingular matrix")
        written = self.step.values["plist"].split()
        unit = self.step.values["punit"]
        frequency = np.array([value_of(each if "[" in each else f"{each}[{unit}]") for each in written])
        frequency *= 1.001 if fault == "other frequencies" else 1
        s = tee(frequency, list(model.spec["references"].values()), value_of(model.parameters["R1"]))
        s *= np.nan if fault == "nan" else 1
        outer = [(port, frequency, s) for port in model.spec["sweep"]]
        model.solutions.get("sol1").outer = outer[-1:]
        if fault != "last only":
            model.solutions.get("sol3").outer = [(port, frequency[:1], 0 * s[:1]) for port, _, _ in outer[1:]]
            model.solutions.get("sol4").outer = outer


class JavaModel:
    def __init__(self, tag, file):
        self._tag, self.file = tag, Path(file)
        self.spec = MODEL | json.loads(self.file.read_text(encoding="utf-8"))
        self.fault, self.parameters = self.spec["fault"], dict(PARAMETERS)
        self.file.with_suffix(".mph.lock").touch()
        # The file holds an old sweep, at the frequencies that most tests ask for and with other values.
        old = np.array([1e7, 2e8, 3e9])
        stale = Solution("sol2", [(port, old, tee(old, r1=999)) for port in self.spec["sweep"]])
        self.solutions = Features(Solution("sol1"), stale, Solution("sol3"), Solution("sol4"))
        labels = ["Study 1/Solution 1", "Old/Parametric Solutions", "Study 1/Modes", "Study 1/Parametric Solutions 1"]
        self.datasets = Features(
            Feature("cpl1", "Cut Plane 1", "CutPlane", data="dset1"),
            *(Feature(f"dset{n}", label, "Solution", solution=f"sol{n}") for n, label in enumerate(labels, 1)),
        )
        self.studies = Features(*(Study(self, f"std{n}", label) for n, label in enumerate(self.spec["studies"], 1)))
        self.evaluations = Features(make=lambda tag, kind: Evaluation(self, tag, kind))

    def tag(self):
        return self._tag

    def label(self):
        return self.file.name

    def modelPath(self, folder):
        note(folder=folder)

    def study(self):
        return self.studies

    def sol(self):
        return self.solutions

    def mesh(self):
        return Features()

    def result(self):
        return SimpleNamespace(
            dataset=lambda: self.datasets, numerical=lambda: self.evaluations, clearStoredPlotData=lambda: None
        )

    def param(self):
        return SimpleNamespace(
            varnames=lambda: list(self.parameters),
            get=self.parameters.__getitem__,
            set=self.parameters.__setitem__,  # any name will do
            evaluate=lambda name: value_of(self.parameters[name]),
        )


class ModelUtil:
    def __init__(self):
        self.models = {}

    def uniquetag(self, stem):
        return f"{stem}{len(self.models) + 1}"

    def tags(self):
        return list(self.models)

    def model(self, tag):
        return self.models[tag]

    def load(self, tag, file):
        return self.models.setdefault(tag, JavaModel(tag, file))

    def remove(self, tag):
        model = self.models.pop(tag)
        note(removed=tag)
        if model.fault == "crash at the end":
            os.kill(os.getpid(), signal.SIGKILL)


def _replace(owner, name, function):
    """`function` gets the arguments that the original would have had, by name."""
    signature = inspect.signature(getattr(owner, name))

    def held(*args, **kwargs):
        bound = signature.bind(*args, **kwargs)
        bound.apply_defaults()
        return function(**bound.arguments)

    setattr(owner, name, held)


def install():
    import mph

    situation = os.environ.get("STAND_IN_SITUATION")

    def server(self, cores, version, **rest):
        if situation == "no licence":
            raise RuntimeError("Starting server failed: License error -15")
        self.process = subprocess.Popen([sys.executable, "-S", "-c", "import time; time.sleep(600)"])
        self.port = 2036  # nothing listens, and nothing connects
        note(pids=[os.getpid(), self.process.pid], cores=cores, version=version)
        if situation == "asks for a password":
            time.sleep(600)

    def client(self, version, **rest):
        self.version, self.port, self.java = version or "6.3", None, ModelUtil()

    def cast(value):
        assert isinstance(value, mph.Node | str | int), value
        return value.tag() if isinstance(value, mph.Node) else value

    _replace(mph.discovery, "find_backends", lambda: [{"name": "6.2"}, {"name": "6.3"}])
    _replace(mph.Server, "__init__", server)
    _replace(mph.Client, "__init__", client)
    _replace(mph.node, "cast", cast)
    if situation == "no mph":
        sys.modules["mph"] = None
