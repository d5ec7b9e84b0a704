"""A view for programs and spreadsheets: SI units, full precision, every row."""

import csv
import io
import itertools
import json
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from fourtp.core import InputError, __version__, as_table, printable
from fourtp.io.archive import archive_text
from fourtp.io.unclib import unclib_text
from fourtp.report.view import View

_SHEET_ROWS = 1_048_575


def _plain(value: Any) -> Any:
    """As JSON can hold it. A number that is undefined becomes None."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, list | tuple) else value


def rows_of(view: View) -> Iterator[tuple[Any, ...]]:
    count = len(next(iter(view.columns.values())))
    for start in range(0, count, 10_000):
        yield from zip(*(_plain(column[start : start + 10_000]) for column in view.columns.values()), strict=True)


def _batches(view: View) -> Iterator[list[tuple[Any, ...]]]:
    rows = rows_of(view)
    while batch := list(itertools.islice(rows, 10_000)):
        yield batch


def as_csv(view: View) -> str:
    return "".join(csv_pieces(view))


def csv_pieces(view: View) -> Iterator[str]:
    """For printing, as the whole text of a long sweep takes hundreds of megabytes."""
    yield _csv_lines([view.columns])
    for batch in _batches(view):
        yield _csv_lines([_inert(cell) if isinstance(cell, str) else cell for cell in row] for row in batch)


def _csv_lines(rows: Iterable[Iterable[Any]]) -> str:
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(rows)
    return stream.getvalue()


def _inert(text: str) -> str:
    """A spreadsheet would run text that starts like a formula."""
    text = printable(text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _about(view: View) -> dict[str, Any]:
    return {
        "title": view.title,
        "simulated": view.simulated,
        "facts": view.facts,
        "inputs": [as_table(origin) for origin in dict.fromkeys(view.origins)],
        "notes": list(view.notes),
        "warnings": list(view.warnings),
        "notices": view.notices,
    }


def as_archive(view: View) -> str:
    return archive_text("results", view.results(), _about(view))


def as_unclib(view: View) -> str:
    name, result = list(view.results().items())[-1]
    mark = "; simulated, not measured" if view.simulated else ""
    return unclib_text(result, f"{name} from fourtp {__version__}{mark}")


def as_json(view: View) -> str:
    return "".join(json_pieces(view))


def json_pieces(view: View) -> Iterator[str]:
    head = {"format": 1, "program": f"fourtp {__version__}", **_about(view), "summary": _plain(view.summary)}
    yield json.dumps(head, indent=2).removesuffix("\n}") + ',\n  "rows": [\n    '
    separator = ",\n    "
    for number, batch in enumerate(_batches(view)):
        if number:
            yield separator
        yield separator.join(json.dumps(dict(zip(view.columns, row, strict=True))) for row in batch)
    yield "\n  ]\n}\n"


def as_xlsx(view: View) -> bytes:
    if len(next(iter(view.columns.values()))) > _SHEET_ROWS:
        raise InputError(f"a worksheet holds at most {_SHEET_ROWS} rows; save this table as .csv")
    about = [
        ("Title", view.title),
        ("Program", f"fourtp {__version__}"),
        *view.statements.items(),
        *(("Note", note) for note in view.notes),
        *(("Warning", warning) for warning in view.warnings),
        *(("Input", origin.name, origin.sha256) for origin in dict.fromkeys(view.origins)),
    ]
    return workbook({"Results": [list(view.columns), *rows_of(view)], "About": about})


def workbook(sheets: dict[str, Iterable[Sequence[Any]]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    def cell(sheet: Any, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, printable(value))
        text.data_type = "s"  # never a formula
        return text

    book = Workbook(write_only=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ":
            sheet.column_dimensions[letter].width = 22
        for row in rows:
            sheet.append([cell(sheet, value) for value in row])
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
