"""The steps: what each page's choices are until the user makes them, and the command that they add up to."""

import os
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from fourtp.core import FourtpError
from fourtp.io.editing import value_at
from fourtp.io.toml import PLACEHOLDER
from fourtp.jobs.kinds import Kind
from fourtp.report.shown import Shown, load_shown
from fourtp.workbench.controls import entries, shown
from fourtp.workbench.documents import Document
from fourtp.workbench.fields import key_of
from fourtp.workbench.folder import CHOICES, RESULTS, files_of
from fourtp.workbench.running import shown_file

FORCE = "--force"
_HEADING = "# What was last chosen on the workbench's pages. No command reads this file.\nformat = 1\n"


@dataclass(frozen=True)
class Step:
    """Its `name` is that of its table among the choices, and of its files among the results."""

    name: str
    defaults: Callable[[], dict[str, Any]]
    verb: str = ""  # on its button
    arguments: Callable[["Chosen"], list[str]] | None = None

    @property
    def document(self) -> Document:
        return Document(CHOICES, _HEADING, {(self.name, key): value for key, value in self.defaults().items()})

    def chosen(self) -> "Chosen":
        return Chosen(value_at(self.document.table(), (self.name,)))

    def command(self, choices: dict[str, Any] | None) -> list[str]:
        return self.arguments(Chosen(value_at(choices, (self.name,)))) if self.arguments else []


@dataclass(frozen=True)
class Chosen:
    table: Any

    def file(self, key: str) -> str:
        """A name that no command can take for an option."""
        name = shown(value_at(self.table, key_of(key))) or PLACEHOLDER
        return f"./{name}" if name.startswith("-") else name

    def each(self, option: str, key: str, required: bool = False) -> list[str]:
        """The option for each value that is given."""
        values = list(filter(None, map(shown, entries(value_at(self.table, key_of(key))))))
        return [word for value in values or [PLACEHOLDER] * required for word in (option, value)]


def last_result(step: Step) -> Shown | None:
    path = shown_file(step.name)
    return load_shown(path) if os.path.lexists(path) else None


def out_of_date(result: Shown, command: list[str]) -> str:
    """The reason, if it is."""
    changed = result.changed
    if changed:
        return f"{', '.join(changed)} {'has' if len(changed) == 1 else 'have'} changed since"
    return "it was made with other choices" if [word for word in result.command if word != FORCE] != command else ""


def fitted_name(resistor: str) -> str:
    stem = re.sub(r"(?i)\.toml$", "", resistor)
    return f"{stem.removesuffix('.fitted')}.refitted.toml" if stem.endswith(".fitted") else f"{stem}.fitted.toml"


def three_port_name(block: str) -> str:
    return block.removesuffix(".toml") + ".json"


def _first(kind: Kind, usual: str) -> str:
    names = files_of([kind])
    return usual if usual in names or not names else names[0]


def described_resistor() -> str:
    with suppress(FourtpError):
        return RESISTOR.chosen().file("file")
    return "resistor.toml"


def fitted_resistor() -> str:
    """The fitted file of the resistor on the first page, or else one of the last fit, or else any."""
    names, usual, latest = files_of([Kind.FITTED]), fitted_name(described_resistor()), {}
    with suppress(FourtpError):
        result = last_result(FIT)
        latest = result.written if result else {}
    return next((name for name in [usual, *latest, *names] if name in names), usual)


def _certificate(chosen: Chosen) -> list[str]:
    return [
        *("predict", chosen.file("resistor")),
        *chosen.each("--config", "config", required=True),
        *chosen.each("--freq", "frequency"),
        *chosen.each("--date", "date", required=True),
        *chosen.each("--temperature", "temperature"),
        *chosen.each("--details", "details"),
        *chosen.each("--certificate", "files", required=True),
    ]


def _field(chosen: Chosen) -> list[str]:
    block = chosen.file("block")
    return ["fem", block, "--resistor", chosen.file("resistor"), "-o", three_port_name(block)]


def _comparison(chosen: Chosen) -> list[str]:
    return [
        *("compare", chosen.file("resistor"), "--block", chosen.file("block")),
        *chosen.each("--stub", "stub"),
        *chosen.each("--config", "config"),
        *chosen.each("--sweep", "sweeps"),
        *chosen.each("--ports", "ports"),
        *chosen.each("--vna", "vna"),
        *("--report", f"{RESULTS}/comparison.html"),
    ]


def _comparison_defaults() -> dict[str, Any]:
    solved = "block.json"
    with suppress(FourtpError):
        solved = three_port_name(FIELD.chosen().file("block"))
    return {"resistor": fitted_resistor(), "block": solved}


RESISTOR = Step("resistor", lambda: {"file": _first(Kind.RESISTOR, "resistor.toml")})
FIT = Step(
    "fit",
    lambda: {"job": _first(Kind.FIT_JOB, "fit.toml")},
    "Fit",
    lambda chosen: ["fit", "--job", chosen.file("job"), "--report", f"{RESULTS}/fit.html"],
)
CERTIFICATE = Step(
    "certificate",
    lambda: {
        "resistor": fitted_resistor(),
        "details": "resistor-details.toml",
        "files": ["resistor-certificate.pdf", "resistor-certificate.xml"],
    },
    "Write the certificate",
    _certificate,
)
FIELD = Step(
    "field",
    lambda: {"block": _first(Kind.BLOCK, "block.toml"), "resistor": fitted_resistor()},
    "Solve the block",
    _field,
)
COMPARISON = Step("comparison", _comparison_defaults, "Compare", _comparison)
CALIBRATION = Step(
    "calibration",
    lambda: {"job": _first(Kind.CALIBRATION_JOB, "calibration.toml")},
    "Calibrate",
    lambda chosen: ["calibrate", "--job", chosen.file("job")],
)
