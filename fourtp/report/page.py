"""A view as one HTML file that needs nothing else, or as a notebook's cell. Both open with the answer."""

import base64
from collections.abc import Sequence
from typing import Any, NamedTuple

from fourtp.core import __version__, printable
from fourtp.report.plots import render
from fourtp.report.view import Figure, Table, View


class Arrangement(NamedTuple):
    """A view's parts, in the order of a page."""

    leading: dict[str, str]
    answer: Sequence[Table | Figure]
    facts: dict[str, str]
    rest: Sequence[Table | Figure]


def as_html(view: View) -> str:
    return fill("report.html", view=view, **arranged(view)._asdict())


def arranged(view: View) -> Arrangement:
    tables, figures = view.tables(), view.figures()
    return _arrangement(view, _answer(view, tables, figures), [*figures, *tables])


def as_cell(view: View) -> str:
    """With one figure, and no more tables than a terminal shows and the answer needs."""
    tables = view.tables()
    answer = _answer(view, tables, view.figures())
    figure = next((each for each in answer if not isinstance(each, Table)), None)
    answer = [each for each in answer if isinstance(each, Table) or each is figure]
    parts = _arrangement(view, answer, [table for table in tables if table.in_terminal])
    return fill("notebook.html", view=view, **parts._asdict())


def _answer(view: View, tables: Sequence[Table], figures: Sequence[Figure]) -> list[Table | Figure]:
    parts: list[Table | Figure] = [*tables, *figures]
    named = [each for title in dict.fromkeys(view.answer) for each in parts if each.title == title]
    has_table = any(isinstance(each, Table) for each in named)
    has_figure = not all(isinstance(each, Table) for each in named)
    return [*(() if has_table else tables[:1]), *named, *(() if has_figure else figures[:1])]


def _arrangement(view: View, answer: Sequence[Table | Figure], parts: Sequence[Table | Figure]) -> Arrangement:
    leading = {name: view.facts[name] for name in ("Verdict", *view.answer, "Values") if name in view.facts}
    return Arrangement(
        leading=leading,
        answer=answer,
        facts={name: fact for name, fact in view.facts.items() if name not in leading},
        rest=[part for part in parts if not any(part is each for each in answer)],
    )


def fill(template: str, **context: Any) -> str:
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader("fourtp.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    return environment.get_template(template).render(version=__version__, image=_image, zip=zip, **context) + "\n"


def _image(figure: Figure) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(render(figure, "svg")).decode()
