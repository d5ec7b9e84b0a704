"""Showing a step's result: its files, its warnings, and then what a report has."""

import re
from collections.abc import Mapping, Sequence

from nicegui import ui

from fourtp.report.shown import Part, Shown, ShownChart, ShownTable
from fourtp.report.view import Table
from fourtp.workbench.charts import as_plotly
from fourtp.workbench.widgets import file_link, image, text
from fourtp.workbench.wording import for_the_page

_OPEN = r"(?i)budget|advice|goodness"  # tables that are not the answer, but that nobody should have to look for


def show_result(shown: Shown) -> None:
    text("h3", shown.title)
    for mark, meaning in shown.notices.items():
        text("p", f"{mark}. {meaning}", "banner")
    _bullets(shown.warnings, "warnings")
    with ui.element("p").classes("downloads"):
        text("span", "Download:")
        for name in shown.written:
            file_link(name)
    _facts(shown.leading)
    is_open = [
        isinstance(part, ShownTable) and part.in_terminal and re.search(_OPEN, part.title) for part in shown.rest
    ]
    for part in [*shown.answer, *(part for part, wanted in zip(shown.rest, is_open, strict=True) if wanted)]:
        text("h4", part.title)
        _part(part)
    text("h4", "Conditions and notes")
    _facts(shown.facts)
    _bullets(shown.notes, "notes")
    if not all(is_open):
        text("h4", "More tables and plots")
    for part, wanted in zip(shown.rest, is_open, strict=True):
        if not wanted:
            _folded(part)


def _folded(part: Part) -> None:
    """Drawn when it is first opened, as a joint fit has dozens."""

    def fill() -> None:
        if len(frame.default_slot.children) == 1:
            with frame:
                _part(part)

    with ui.element("details").on("toggle", fill, args=[]) as frame:
        text("summary", part.title)


def _part(part: Part) -> None:
    if isinstance(part, ShownTable):
        _table(part.table)
    elif isinstance(part, ShownChart):
        plot = ui.plotly(as_plotly(part.chart)).classes("plot").props("role=figure")
        plot.props["aria-label"] = part.title
    else:
        image(f"data:image/png;base64,{part.png}", part.title).classes("picture")
    words = part.note if isinstance(part, ShownTable) else part.caption
    if words:
        text("p", words, "note")


def _table(table: Table) -> None:
    columns = [
        {"name": str(number), "field": str(number), "label": heading, "align": "right" if numeric else "left"}
        for number, (heading, numeric) in enumerate(zip(table.columns, table.numeric, strict=True))
    ]
    rows = [{"row": index} | {str(n): cell for n, cell in enumerate(row)} for index, row in enumerate(table.rows)]
    ui.table(columns=columns, rows=rows, row_key="row").props("dense flat wrap-cells").classes("numbers")


def _facts(facts: Mapping[str, str]) -> None:
    with ui.element("dl"):
        for name, fact in facts.items():
            text("dt", name)
            text("dd", fact)


def _bullets(items: Sequence[str], classes: str) -> None:
    if items:
        with ui.element("ul").classes(classes):
            for item in items:
                text("li", for_the_page(item))
