"""The pages, and the frame that they share."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from fastapi import Response
from fastapi.responses import FileResponse, PlainTextResponse
from nicegui import app, ui

from fourtp.core import FourtpError, __version__
from fourtp.io.boundary import admit
from fourtp.workbench import folder, steps
from fourtp.workbench.choosers import draw_choices
from fourtp.workbench.forms import Sheet
from fourtp.workbench.job_forms import CHOICES
from fourtp.workbench.panel import Panel
from fourtp.workbench.running import Runner
from fourtp.workbench.steps import Step
from fourtp.workbench.widgets import drop_zone, file_link, link, text


class _Page(NamedTuple):
    address: str
    name: str
    title: str
    purpose: str
    steps: Sequence[tuple[str, Step]]  # each with its heading
    closing: str = ""


_RELOAD_UNLESS_TYPING = (
    "if (!document.hasFocus() || !document.activeElement.matches('input:read-write, textarea')) location.reload()"
)
_SIGNING = (
    "To sign a certificate, run: fourtp sign CERTIFICATE.pdf --key KEY.p12 -o SIGNED.pdf. "
    "The workbench never handles your key."
)
_PAGES = [
    _Page(
        "resistor",
        "Resistor",
        "Describe the resistor",
        "Its dc resistance and dimensions are what the model starts from.",
        [("", steps.RESISTOR)],
    ),
    _Page(
        "fit",
        "Fit",
        "Fit its connectors",
        "The fit finds the connectors from the VNA's sweeps, and writes a fitted file that predicts the impedance.",
        [("", steps.FIT)],
    ),
    _Page(
        "certificate",
        "Certificate",
        "Write the resistor's certificate",
        "It states the fitted resistor's impedance, with its uncertainty.",
        [("", steps.CERTIFICATE)],
        _SIGNING,
    ),
    _Page(
        "field",
        "Field model",
        "Compare with a field model",
        "A simulation of the connector block gives a second model to check the fit by. The other jobs do not need it.",
        [("Solve the block", steps.FIELD), ("Compare", steps.COMPARISON)],
    ),
    _Page(
        "analyser",
        "Analyser",
        "Calibrate an impedance analyser",
        "The analyser's readings of the resistor give its errors, their verdicts and its certificate.",
        [("", steps.CALIBRATION)],
        _SIGNING,
    ),
]


def add_pages() -> None:
    runner = Runner()
    app.on_shutdown(runner.stop)
    app.add_static_files("/static", Path(__file__).with_name("static"))
    app.get("/files")(_download)
    ui.page("/", title="fourtp workbench", response_timeout=30)(_overview)
    for page in _PAGES:
        ui.page(f"/{page.address}", title=f"{page.name} – fourtp", response_timeout=30)(_drawing(page, runner))


def _drawing(page: _Page, runner: Runner) -> Callable[[], None]:
    """Without arguments, which NiceGUI would fill from the address."""
    return lambda: _draw(page, runner)


def _download(name: str) -> Response:
    with suppress(FourtpError):
        admit(name)
        if os.path.isfile(name) and not any(part.startswith(".") for part in Path(os.path.relpath(name)).parts):  # noqa: PTH113
            # As an attachment, and in a sandbox, so that no file runs as one of our pages.
            headers = {"content-security-policy": "sandbox"}
            return FileResponse(name, headers=headers, media_type="application/octet-stream", filename=Path(name).name)
    return PlainTextResponse("The workbench's folder has no such file.", 404)


@contextmanager
def _frame(address: str, title: str, purpose: str) -> Iterator[None]:
    folder.files.cache_clear()
    ui.add_head_html('<link rel="stylesheet" href="static/style.css">')
    ui.colors(primary="#00629b", negative="#b3261e")
    with ui.element("nav").props('aria-label="Steps"'):
        numbered = [(page.address, f"{number}. {page.name}") for number, page in enumerate(_PAGES, 1)]
        for target, name in [("./", "fourtp"), *numbered]:
            link(name, target).props("aria-current=page" if target == address else "")
    with ui.element().classes("page"):
        text("h1", title)
        text("p", purpose, "purpose")
        yield
        text("footer", f"fourtp {__version__}, in {Path.cwd()}")


def _draw(page: _Page, runner: Runner) -> None:
    with _frame(page.address, page.title, page.purpose):
        sheets: list[Sheet] = []
        ui.timer(1.5, lambda: _keep_up(sheets), immediate=False)
        for heading, step in page.steps:
            with ui.element("section"):
                if heading:
                    text("h2", heading)
                choices = draw_choices(CHOICES[step.name], step.name, step.document, Sheet(sheets))
                if step.arguments:
                    Panel(step, runner, choices)
        if page.closing:
            text("p", page.closing, "note")
        for following in _PAGES[_PAGES.index(page) + 1 :][:1]:
            link(f"Next: {following.title}", following.address, "next")


def _keep_up(sheets: Sequence[Sheet]) -> None:
    if any(editor.is_behind for sheet in sheets for editor in sheet.editors):
        ui.run_javascript(_RELOAD_UNLESS_TYPING)
    for sheet in sheets:
        for listener in sheet.on_tick:
            listener()


def _overview() -> None:
    purpose = (
        "These pages edit the files of one folder, and run fourtp's commands on them. "
        "Go through the steps in order; you can stop and come back at any time."
    )
    with _frame("./", "Workbench", purpose):
        with ui.element("ol").classes("steps"):
            for page in _PAGES:
                with ui.element("li"):
                    link(page.title, page.address)
                    text("span", _standing(page.steps[-1][1]), "state")
                    text("p", page.purpose, "note")
        text("h2", "The folder")
        drop_zone("files", lambda name: _list_files(listing))
        listing = ui.element("dl").classes("listing")
        _list_files(listing)


def _standing(step: Step) -> str:
    try:
        result = steps.last_result(step)
        if result is None:
            return ""
        return "Out of date" if steps.out_of_date(result, step.command(step.document.table())) else "Done"
    except FourtpError:
        return "Out of date"


def _list_files(listing: ui.element) -> None:
    files = folder.files()
    with listing.clear():
        for kind in sorted(set(files.values())):
            text("dt", kind)
            with ui.element("dd"):
                for name in (name for name in files if files[name] is kind):
                    file_link(name)
        if not files:
            text("p", "It has no files yet.", "note")
