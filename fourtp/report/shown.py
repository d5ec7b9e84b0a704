"""What a command showed, kept in a file, so that a page can show it again without doing the job."""

import base64
from pathlib import Path
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import BaseModel, ConfigDict, Field, PlainSerializer, PlainValidator, ValidationError, field_validator

from fourtp.core import InputError, __version__
from fourtp.io.digests import digest_of
from fourtp.io.text import read_bytes
from fourtp.report.page import arranged
from fourtp.report.plots import render
from fourtp.report.view import Chart, Figure, Panel, Picture, Series, Table, View

_MOST_BYTES = 200_000_000
_Numbers = Annotated[
    Any,
    PlainValidator(lambda given: np.array(given, dtype=float).ravel()),  # JSON's null becomes NaN
    PlainSerializer(lambda numbers: numbers.tolist()),
]


class _Kept(BaseModel):
    model_config = ConfigDict(frozen=True, from_attributes=True, defer_build=True)


class _Series(_Kept):
    label: str
    x: _Numbers
    y: _Numbers
    band: _Numbers | None
    style: Literal["line", "dashed", "steps", "points", "band"]
    colour: int

    @field_validator("band", mode="wrap")
    @classmethod
    def _none_stays(cls, given: Any, as_numbers: Any) -> Any:
        return None if given is None else as_numbers(given)


class _Panel(_Kept):
    label: str
    series: list[_Series]
    logarithmic: bool
    limits: tuple[float, float] | None
    title: str
    linear_within: float

    @property
    def panel(self) -> Panel:
        series = [Series(**dict(each)) for each in self.series]
        return Panel(self.label, series, self.logarithmic, self.limits, self.title, self.linear_within)


class ShownChart(_Kept):
    kind: Literal["chart"] = "chart"
    title: str
    panels: list[_Panel]
    caption: str
    across: int

    @property
    def chart(self) -> Chart:
        return Chart(self.title, [each.panel for each in self.panels], self.caption, self.across)


class ShownTable(_Kept):
    kind: Literal["table"] = "table"
    title: str
    columns: dict[str, list[str]]
    note: str
    in_terminal: bool

    @property
    def table(self) -> Table:
        return Table(self.title, self.columns, self.note)


class ShownPicture(_Kept):
    kind: Literal["picture"] = "picture"
    title: str
    caption: str
    png: str  # in base 64


Part = Annotated[ShownChart | ShownTable | ShownPicture, Field(discriminator="kind")]


class Shown(_Kept):
    """`read` and `written` give the SHA-256 of each file of the command, by its path from the folder."""

    program: str
    command: list[str]
    read: dict[str, str]
    written: dict[str, str]
    title: str
    notices: dict[str, str]
    warnings: list[str]
    leading: dict[str, str]
    answer: list[Part]
    facts: dict[str, str]
    notes: list[str]
    rest: list[Part]

    @property
    def changed(self) -> list[str]:
        """The files that are no longer what they were."""
        return [name for name, digest in (self.read | self.written).items() if digest_of(Path(name)) != digest]


def shown_text(view: View, command: list[str], read: dict[str, str], written: dict[str, str]) -> str:
    parts = arranged(view)
    return Shown(
        program=f"fourtp {__version__}",
        command=command,
        read=read,
        written=written,
        title=view.title,
        notices=view.notices,
        warnings=list(view.warnings),
        leading=parts.leading,
        answer=list(map(_kept, parts.answer)),
        facts=parts.facts,
        notes=list(view.notes),
        rest=list(map(_kept, parts.rest)),
    ).model_dump_json()


def _kept(part: Table | Figure) -> Part:
    if isinstance(part, Picture):
        return ShownPicture(title=part.title, caption=part.caption, png=base64.b64encode(render(part, "png")).decode())
    return ShownTable.model_validate(part) if isinstance(part, Table) else ShownChart.model_validate(part)


def load_shown(path: Path) -> Shown:
    try:
        return Shown.model_validate_json(read_bytes(path, _MOST_BYTES))
    except (ValidationError, TypeError):
        raise InputError(f"{path}: this copy of the last result is damaged; run the step again") from None
