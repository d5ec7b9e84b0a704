"""Where a command's results, warnings and progress go."""

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any, Protocol

from typer import Option

from fourtp.cli.wording import view_with_options, with_options
from fourtp.core import FourtpError, collecting, printable
from fourtp.io.certificates import refuse_to_lose_certificate
from fourtp.io.output import check_outputs, check_suffix, write_files
from fourtp.report.data import as_archive, as_csv, as_json, as_unclib, as_xlsx, csv_pieces, json_pieces
from fourtp.report.page import as_html
from fourtp.report.plots import render
from fourtp.report.result import Result, with_files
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
_PRINTERS = {Form.CSV: csv_pieces, Form.JSON: json_pieces}  # in pieces, as all rows may not fit the memory


class Watcher(Protocol):
    """Follows a command for a page, in place of a person at the terminal."""

    def progress(self, stage: str, fraction: float) -> None: ...

    def before_writing(self, view: View, files: Mapping[Path, str | bytes]) -> Mapping[Path, str | bytes]:
        """Further files, to be written together with the command's own."""


WATCHER: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


class _ProgressBar(ExitStack):
    """Draws a bar if a person is watching, and takes it away when it is closed."""

    _bar: Any = None

    def __call__(self, stage: str, fraction: float) -> None:
        watcher = WATCHER.get()
        if watcher:
            return watcher.progress(stage, fraction)
        if self._bar is None:  # most runs are over before there is anything to show
            from rich.console import Console
            from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

            console = Console(stderr=True)
            columns = TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn()
            bar = Progress(*columns, console=console, transient=True, disable=not console.is_terminal)
            self._bar, self._task = self.enter_context(bar), bar.add_task("", total=1)
        self._bar.update(self._task, description=stage, completed=min(fraction, 0.999))


@dataclass
class Output:
    form: Form
    table: Path | None
    plot: Path | None
    report: Path | None
    save: Path | None
    in_job: bool
    warnings: list[str]
    progress: _ProgressBar

    @property
    def paths(self) -> list[Path | None]:
        return [self.table, self.plot, self.report, self.save]

    def emit(self, result: Result, *targets: Path | None) -> None:
        """`targets` are for the result's own files. All is made before anything is written."""
        self.progress.close()
        if targets:
            result = with_files(result, targets)
        view, files = result.view, dict(result.files)
        check_outputs([*files, *self.paths], [origin.name for origin in view.origins if not origin.preset])
        view = view_with_options(replace(view, warnings=self.warnings), self.in_job)
        if self.save:
            files[self.save] = (as_archive if self.save.suffix.lower() == ".json" else as_unclib)(view)
        if self.plot:
            figure = view.figures()[0]
            files[self.plot] = render(figure, self.plot.suffix.lower()[1:], view.heading_of(figure))
        if self.report:
            files[self.report] = as_html(view)
        if self.table:
            files[self.table] = _SAVERS[self.table.suffix.lower()](view)
        printed = [as_text(view)] if self.form is Form.TABLE else _PRINTERS[self.form](view)
        watcher = WATCHER.get()
        if watcher:
            files |= watcher.before_writing(view, files)
        write_files(files, view.origins)
        sys.stdout.writelines(printed)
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
    in_job: bool = False,
) -> Iterator[Output]:
    """Check the outputs before any work, and show each warning at once while keeping it for the report."""
    check_suffix("-o", table, *_SAVERS)
    check_suffix("--plot", plot, ".png", ".svg", ".pdf")
    check_suffix("--report", report, ".html", ".htm")
    check_suffix("--save", save, ".json", ".xml")
    check_outputs([table, plot, report, save, *others])
    for path in filter(None, [table, plot, report, save]):
        refuse_to_lose_certificate(path)

    def show(message: str) -> None:
        print(f"warning: {printable(with_options(message, in_job))}", file=sys.stderr)

    try:
        with collecting(show) as warnings, _ProgressBar() as progress:
            yield Output(form, table, plot, report, save, in_job, warnings, progress)
    except FourtpError as error:
        raise type(error)(with_options(str(error), in_job)) from None
