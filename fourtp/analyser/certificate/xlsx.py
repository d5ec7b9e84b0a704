"""A certificate as a workbook. Its numbers are in SI units at full precision; only their display is rounded."""

import io
import itertools
import math
import re
import textwrap
from typing import Any

import numpy as np

from fourtp.analyser.certificate.model import Certificate
from fourtp.analyser.views import PARTS, calibration_view
from fourtp.core import __version__
from fourtp.report.certificate.frame import TITLE, Section, lines_of, stated
from fourtp.report.pairs import pair_columns
from fourtp.report.plots import render
from fourtp.uncertainty import Array

_RED = "B3261E"
_TEXT_WIDTH = 100  # characters
_WRAPPED = {"wrap_text": True, "vertical": "top"}
_RIGHT = {"horizontal": "right"}
_SHEETS = {
    "Results": "Every point, in SI units. A cell holds all digits, and shows those that its uncertainty supports.",
    "Budget": "Each group's contribution to the standard uncertainty of the errors, at every point.",
    "Plots": "The errors against each standard.",
}


def as_workbook(certificate: Certificate) -> bytes:
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    book.properties.creator, book.properties.title = f"fourtp {__version__}", TITLE
    face, results, budget, plots = (_sheet(book, title, certificate) for title in ("Certificate", *_SHEETS))
    _face(face, certificate)
    _columns(results, *_results(certificate))
    _columns(budget, *_budget(certificate))
    _plots(plots, certificate)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _sheet(book: Any, title: str, certificate: Certificate) -> Any:
    from openpyxl.worksheet.properties import PageSetupProperties

    sheet = book.create_sheet(title)
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = 9, 0  # A4, and as many pages as it takes
    sheet.oddHeader.center.text, sheet.oddHeader.center.color = certificate.mark, _RED
    sheet.oddFooter.right.text = "Page &P of &N"
    return sheet


def _text(sheet: Any, text: str, align: dict[str, Any] | None = None, **font: Any) -> Any:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font

    # In a workbook "_x0041_" would mean "A".
    cell = WriteOnlyCell(sheet, re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", "\n".join(lines_of(text))))
    cell.data_type, cell.quotePrefix = "s", True  # never a formula, not even after someone edits the cell
    if align:
        cell.alignment = Alignment(**align)
    if font:
        cell.font = Font(**{"name": "Calibri", "size": 11} | font)
    return cell


def _number(sheet: Any, value: float, u: float) -> Any:
    """Shown to the second digit of `u`, if there is one."""
    from openpyxl.cell import WriteOnlyCell

    if not math.isfinite(value):
        return None
    cell = WriteOnlyCell(sheet, repr(value))  # given a float, openpyxl writes 16 digits, and it takes 17
    cell.data_type = "n"
    if 0 < u < math.inf:
        place = int(f"{u:.1e}".partition("e")[2]) - 1
        if place < -12:
            digits = int(f"{value:e}".partition("e")[2]) - place
            cell.number_format = f"0.{'0' * min(max(digits, 1), 14)}E+00"
        else:
            cell.number_format = f"0.{'0' * -place}".rstrip(".")
    return cell


def _face(sheet: Any, certificate: Certificate) -> None:
    rows = itertools.count(1)

    def row(*cells: Any, height: float = 15) -> None:
        sheet.row_dimensions[next(rows)].height = height  # in points; not every program fits a row to its text
        sheet.append(cells)

    def heading(text: str, size: int) -> None:
        row(_text(sheet, text, bold=True, size=size), height=1.5 * size)

    def entry(name: str, text: str, **font: Any) -> None:
        # A row's height is limited, so a long text takes several.
        for piece in (piece for line in lines_of(text) for piece in textwrap.wrap(line, 20 * _TEXT_WIDTH) or [""]):
            lines = max(len(textwrap.wrap(piece, _TEXT_WIDTH * (7 if font else 9) // 10)), 1)
            label = _text(sheet, name, _WRAPPED, **font | {"bold": True})
            row(label, _text(sheet, piece, _WRAPPED, **font), height=15 * lines)
            name = ""

    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 24, _TEXT_WIDTH
    sheet.sheet_view.showGridLines = False
    heading(TITLE, 20)
    heading(certificate.number, 13)
    for mark, meaning in certificate.notices.items():
        entry(mark, meaning, bold=True, color=_RED, size=12)
    for section in [
        *certificate.front,
        Section("Issue", certificate.signing | {"Signature": "_" * 40}),
        *certificate.general,
        *(Section(part.title, part.facts) for part in certificate.parts),
        Section("Other sheets", _SHEETS),
    ]:
        row()
        heading(section.title, 13)
        for name, fact in section.facts.items():
            if name == "Signature":
                row(height=25)
            entry(name, fact, **{"bold": True} if name == "Verdict" else {})
        for paragraph in section.paragraphs:
            entry("", paragraph)
        for origin in section.inputs:
            entry(origin.kind, f"{origin.name}\nSHA-256 {stated(origin.sha256)}")


def _results(certificate: Certificate) -> tuple[dict[str, Array], dict[str, Array]]:
    """The columns of the CSV and those that a certificate adds, and the uncertainty to which each is shown."""
    results = certificate.results
    columns, shown = dict(calibration_view(results).columns), {}
    displays = list(dict.fromkeys(display for part in certificate.parts for display in part.displays))
    pairs = [pair_columns(r.frequency, r.reference, r._dc_resistance, ["Z-theta", *displays]) for r in results]
    for name in pairs[0]:
        columns[f"reference_{name}"] = np.concatenate([each[name] for each in pairs])
        shown[f"reference_{name}"] = np.concatenate(
            [each[f"expanded_{name.removeprefix('expanded_')}"] for each in pairs]
        )
    for i, (name, unit, *_) in enumerate(PARTS):
        points = [part.points[i] for part in certificate.parts]
        reading = f"reading_{points[0].parameter.column}"
        columns[reading], shown[reading] = np.concatenate([(each.reading, each.resolution) for each in points], axis=1)
        columns[f"verdict_{name}"] = np.concatenate([each.verdicts for each in points])
        expanded = columns[f"expanded_{name}_{unit}"]
        shown |= {f"{kind}_{name}_{unit}": expanded for kind in ("error", "expanded", "correction")}
        shown[f"u_{name}_{unit}"] = columns[f"u_{name}_{unit}"]
        shown |= {f"{kind}_{name}": np.full(len(expanded), 0.1) for kind in ("k", "en", "tur")}  # two decimals
    for name in ("reading_re_ohm", "reading_im_ohm", "reference_re_ohm", "reference_im_ohm"):
        shown.setdefault(
            name, np.fmin(shown["reading_abs_ohm"], shown["reading_phase_rad"] * columns["reading_abs_ohm"])
        )
    return columns, shown


def _budget(certificate: Certificate) -> tuple[dict[str, Array], dict[str, Array]]:
    results = certificate.results
    budgets = [result.errors.budget("group") for result in results]
    counts = [len(result.frequency) for result in results]
    columns = {
        "frequency_hz": np.concatenate([result.frequency for result in results]),
        "standard": np.repeat([result.name for result in results], counts),
        "config": np.repeat([result.config for result in results], counts),
    }
    sizes = {"combined": np.concatenate([result.errors.u for result in results])}
    for group in dict.fromkeys(group for budget in budgets for group in budget):
        sizes[group] = np.concatenate([b.get(group, np.zeros((n, 2))) for b, n in zip(budgets, counts, strict=True)])
    shown = {
        f"u_{name}_{unit}: {group}": size[:, i]
        for i, (name, unit, *_) in enumerate(PARTS)
        for group, size in sizes.items()
    }
    return columns | shown, shown


def _columns(sheet: Any, columns: dict[str, Array], shown: dict[str, Array]) -> None:
    from openpyxl.utils import get_column_letter

    def cell(value: Any, u: float) -> Any:
        if isinstance(value, str):
            return _text(sheet, value, _RIGHT) if value else None
        return _number(sheet, value, u)

    for number, name in enumerate(columns, 1):
        sheet.column_dimensions[get_column_letter(number)].width = max(len(name) + 3, 19)
    sheet.freeze_panes, sheet.page_setup.orientation = "B2", "landscape"
    sheet.sheet_properties.pageSetUpPr.fitToPage = False  # too wide to be read on one page
    sheet.print_title_rows, sheet.print_title_cols = "1:1", "A:A"
    sheet.append([_text(sheet, name, _RIGHT, bold=True) for name in columns])
    unrounded = np.zeros(len(columns["frequency_hz"]))
    uncertainties = np.stack([shown.get(name, unrounded) for name in columns], axis=1).tolist()
    for row, us in zip(zip(*(column.tolist() for column in columns.values()), strict=True), uncertainties, strict=True):
        sheet.append([cell(value, u) for value, u in zip(row, us, strict=True)])


def _plots(sheet: Any, certificate: Certificate) -> None:
    from openpyxl.drawing.image import Image

    rows = 29  # of 20 pixels, for each plot with its heading
    sheet.sheet_view.showGridLines = False
    for number, part in enumerate(certificate.parts):
        chart = part.chart
        image = Image(io.BytesIO(render(chart, "png")))
        image.width, image.height = 720, round(720 * image.height / image.width)
        sheet.add_image(image, f"A{rows * number + 3}")
        sheet.append([_text(sheet, part.title, bold=True, size=13)])
        sheet.append([_text(sheet, chart.caption)])
        for _ in range(rows - 2):
            sheet.append([])
