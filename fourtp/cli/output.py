"""Where a command's results, warnings and progress go."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

from typer import Option

from fourtp.core.errors import FourtpWarning, InputError, printable
from fourtp.io.output import check_outputs, write_file
from fourtp.report.data import as_archive, as_csv, as_json, as_unclib, as_xlsx
from fourtp.report.page import as_html
from fourtp.report.plots import render
from fourtp.report.text import as_text
from fourtp.report.view import View


class Form(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


Format = Annotated[
    Form,
    Option("--format", case_sensitive=False, help="What to print: a table for people, or every row in SI units."),
]
TableFile = Annotated[
    Path | None, Option("-o", "--output", metavar="FILE", help="Save every row as .csv, .json or .xlsx.")
]
PlotFile = Annotated[Path | None, Option("--plot", metavar="FILE", help="Save a plot as .png, .svg or .pdf.")]
ReportFile = Annotated[
    Path | None, Option("--report", metavar="FILE.html", help="Save a report with tables and plots.")
]
SaveFile = Annotated[
    Path | None,
    Option("--save", metavar="FILE", help="Save the result with all its correlations: .json, or UncLib's .xml."),
]

_SAVERS: dict[str, Callable[[View], str | bytes]] = {".csv": as_csv, ".json": as_json, ".xlsx": as_xlsx}
_PRINTERS = {Form.TABLE: as_text, Form.CSV: as_csv, Form.JSON: as_json}


def check_suffix(option: str, path: Path | None, *suffixes: str) -> None:
    if path is not None and path.suffix.lower() not in suffixes:
        raise InputError(f"{option} {path}: the name must end in {' or '.join(suffixes)}")


@dataclass
class Output:
    form: Form
    table: Path | None
    plot: Path | None
    report: Path | None
    save: Path | None
    warnings: list[str] = field(default_factory=list)

    def emit(self, view: View, files: Mapping[Path, str | bytes] | None = None) -> None:
        """Make everything first and write it afterwards, so that a failure leaves no partial set of files."""
        view = replace(view, warnings=self.warnings)
        files = dict(files or {})
        check_outputs(
            [*files, self.table, self.plot, self.report, self.save], [o.name for o in view.origins if not o.preset]
        )
        if self.save:
            files[self.save] = (as_archive if self.save.suffix.lower() == ".json" else as_unclib)(view)
        if self.plot:
            figure = view.figures()[0]
            heading = f"{view.title}{' (simulated)' if view.simulated else ''}\n{figure.title}"
            files[self.plot] = render(figure, self.plot.suffix.lower()[1:], heading)
        if self.report:
            files[self.report] = as_html(view)
        if self.table:
            files[self.table] = _SAVERS[self.table.suffix.lower()](view)
        printed = _PRINTERS[self.form](view)
        for path, content in files.items():
            write_file(path, content)
        sys.stdout.write(printed)
        sys.stdout.flush()
        for path in files:
            print(f"Wrote {printable(str(path))}", file=sys.stderr)


@contextmanager
def output(
    form: Form = Form.TABLE,
    table: Path | None = None,
    plot: Path | None = None,
    report: Path | None = None,
    *others: Path | None,
    save: Path | None = None,
) -> Iterator[Output]:
    """Check the outputs before any work, and show each warning once while keeping it for the report."""
    check_suffix("-o", table, *_SAVERS)
    check_suffix("--plot", plot, ".png", ".svg", ".pdf")
    check_suffix("--report", report, ".html", ".htm")
    check_suffix("--save", save, ".json", ".xml")
    check_outputs([table, plot, report, save, *others])
    out = Output(form, table, plot, report, save)

    def show(message: Warning | str, *details: Any, **more: Any) -> None:
        if str(message) not in out.warnings:
            out.warnings.append(str(message))
            print(f"warning: {printable(str(message))}", file=sys.stderr)

    with warnings.catch_warnings():
        warnings.simplefilter("always", FourtpWarning)
        warnings.showwarning = show
        yield out


@contextmanager
def progress_bar() -> Iterator[Callable[[str, float], None]]:
    """A function of (stage, fraction done) that draws a bar, if a person is watching."""
    with ExitStack() as stack:
        bars: list[tuple[Any, Any]] = []

        def show(stage: str, fraction: float) -> None:
            if not bars:  # most runs are over before there is anything to show
                from rich.console import Console
                from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

                console = Console(stderr=True)
                columns = TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn()
                bar = Progress(*columns, console=console, transient=True, disable=not console.is_terminal)
                bars.append((stack.enter_context(bar), bar.add_task("", total=1)))
            bar, task = bars[0]
            bar.update(task, description=stage, completed=min(fraction, 0.999))

        yield show
