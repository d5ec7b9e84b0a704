"""What every job returns. The command line and a notebook only show it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from fourtp.core import (
    InputError,
    JobError,
    Notices,
    Origin,
    StrPath,
    collecting,
    distinct,
    notices_of,
    printable,
    public,
)
from fourtp.io.output import check_suffix, write_files
from fourtp.report.page import as_cell, as_html
from fourtp.report.plots import drawn
from fourtp.report.view import View


class Files(dict[Path, str | bytes]):
    """The content of files, by their paths."""

    def __repr__(self) -> str:
        return f"<Files: {', '.join(map(str, self)) or 'none'}>"


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result:
    """What every result has besides its numbers. A notebook shows it as tables and a plot.

    Attributes:
        warnings: What the person who signs it should know, from this job and from all that it rests on. Those of
            values that are worked out only when they are shown join them then.
        files: The content of each file that a job file asks for, by its path.
    """

    warnings: tuple[str, ...] = ()
    files: Files = field(default_factory=Files)

    if TYPE_CHECKING:

        @property
        def origins(self) -> Sequence[Origin]: ...

    def _view(self) -> View:
        raise NotImplementedError

    def _brief(self) -> str:
        """A line or two that take no time to work out."""
        raise NotImplementedError

    def _content(self, path: Path) -> str | bytes:
        """The result's own file, in the format that the name asks for."""
        raise NotImplementedError

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "SIMULATED DATA", each with its meaning."""
        return notices_of(self.origins)

    @property
    def view(self) -> View:
        """What the command prints: its `title`, `facts`, `columns`, `summary`, `notes`, `warnings` and `notices`."""
        return replace(self._first_view, warnings=self.warnings, notices=self.notices)

    @cached_property
    def _first_view(self) -> View:
        with collecting() as found:
            found.extend(self.warnings)  # so that these are not issued again
            view = self._view()
        vars(self)["warnings"] = tuple(found)
        return view

    @public
    def plot(self, figure: int | str = 0) -> Any:
        """A matplotlib figure, with the uncertainty as bands. Its `savefig` writes it to a file.

        Args:
            figure: The number of one of the report's figures, from 0 for the main one, or words from its title.
        """
        view = self.view
        figures = view.figures()
        for number, each in enumerate(figures):
            if figure == number or (isinstance(figure, str) and figure.lower() in each.title.lower()):
                return drawn(each, view.heading_of(each))
        choices = ", ".join(f'{number} "{each.title}"' for number, each in enumerate(figures))
        raise InputError(f"there is no figure {figure!r:.60}; choose from {choices}")

    def to_frame(self) -> Any:
        """A pandas DataFrame with the columns of the command's CSV: every row, in SI units."""
        try:
            import pandas
        except ImportError:
            raise JobError("a DataFrame needs pandas; install it with: pip install pandas") from None
        view = self.view
        frame = pandas.DataFrame(view.columns)
        frame.attrs.update(title=view.title, notices=self.notices, warnings=view.warnings)
        return frame

    @public
    def write_report(self, path: StrPath) -> None:
        """Write one self-contained page with all tables, plots, warnings and inputs.

        Args:
            path: The name of a file that ends in .html.
        """
        check_suffix("", path, ".html", ".htm")
        view = self.view
        write_files({Path(path): as_html(view)}, view.origins)

    def __repr__(self) -> str:
        count = len(self.warnings)
        remarks = list(self.notices)
        if count:
            remarks.append("1 warning, in .warnings" if count == 1 else f"{count} warnings, in .warnings")
        lines = [*self._brief().splitlines(), *(["; ".join(remarks)] if remarks else [])]
        return f"<{type(self).__name__}: " + "\n ".join(map(printable, lines)) + ">"

    def _repr_html_(self) -> str:
        return as_cell(self.view)

    def __getstate__(self) -> dict[str, Any]:
        """For a process pool. A view cannot be sent, and is made again."""
        state: Any = super().__getstate__()
        return {name: value for name, value in state.items() if name != "_first_view"}


@dataclass(frozen=True, eq=False, repr=False)
class Report(Result):
    """A result that is no more than its view."""

    _given: View
    _notices: Notices = field(default_factory=dict)

    @property
    def notices(self) -> Notices:
        return super().notices | self._notices

    @property
    def origins(self) -> Sequence[Origin]:
        """The files and presets that it rests on."""
        return self._given.origins

    def _view(self) -> View:
        return self._given

    def _brief(self) -> str:
        rows = len(next(iter(self._given.columns.values())))
        return f"{self._given.title}, {rows} {'row' if rows == 1 else 'rows'}"


_Result = TypeVar("_Result", bound=Result)


def with_files(result: _Result, paths: Iterable[Path | None]) -> _Result:
    """A copy whose `files` hold the result under these names too. Nothing is written yet."""
    with collecting() as found:
        files = {path: result._content(path) for path in paths if path is not None}
    return replace(result, files=Files(result.files | files), warnings=distinct(result.warnings, found))


def fields_of(model: Any, **changes: Any) -> dict[str, Any]:
    """For making a result of the model's dataclass that it extends."""
    return {each.name: getattr(model, each.name) for each in fields(model)} | changes
