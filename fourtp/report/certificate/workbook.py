"""A certificate as a workbook. Its numbers are in SI units at full precision; only their display is rounded."""

import io
import itertools
import math
import re
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np

from fourtp.core import __version__
from fourtp.report.certificate.frame import END, TITLE, Frame
from fourtp.report.certificate.parts import Section, Sheet
from fourtp.report.certificate.text import lines_of, stated
from fourtp.report.plots import render

_RED = "B3261E"
_LINE = "_" * 40  # to sign on
_TEXT_WIDTH = 100  # characters
_WRAPPED = {"wrap_text": True, "vertical": "top"}
_RIGHT = {"horizontal": "right"}


def as_workbook(certificate: Frame) -> bytes:
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    book.properties.creator, book.properties.title = f"fourtp {__version__}", TITLE
    sheets, plotted = certificate.sheets(), [section for section in certificate.sections if section.chart]
    others = {sheet.title: sheet.about for sheet in sheets}
    if plotted:
        others["Plots"] = "The plots of the results."
    _face(_sheet(book, "Certificate", certificate), certificate, others)
    for each in sheets:
        _columns(_sheet(book, each.title, certificate), each)
    if plotted:
        _plots(_sheet(book, "Plots", certificate), plotted)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _sheet(book: Any, title: str, certificate: Frame) -> Any:
    from openpyxl.worksheet.properties import PageSetupProperties

    sheet = book.create_sheet(title)
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = 9, 0  # A4, and as many pages as it takes
    sheet.oddHeader.center.text, sheet.oddHeader.center.color = certificate.mark, _RED
    sheet.oddFooter.left.text = _in_footer(certificate.number)
    sheet.oddFooter.right.text = "Page &P of &N"
    return sheet


def _in_footer(text: str) -> str:
    """There an ampersand starts a code, and all three parts share 255 characters."""
    return _unencoded(textwrap.wrap(text, 70, max_lines=1, placeholder="…")[0]).replace("&", "&&")


def _unencoded(text: str) -> str:
    """In a workbook "_x0041_" would mean "A"."""
    return re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)


def _text(sheet: Any, text: str, align: dict[str, Any] | None = None, **font: Any) -> Any:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font

    cell = WriteOnlyCell(sheet, _unencoded("\n".join(lines_of(text))))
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


def _face(sheet: Any, certificate: Frame, others: dict[str, str]) -> None:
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
    for column, image in zip("AB", certificate.images.values(), strict=False):
        _place(sheet, image.png, f"{column}1", image.fitted(160, 70)[0])
    if certificate.images:
        row(height=58)
    heading(TITLE, 20)
    heading(certificate.number, 13)
    for mark, meaning in certificate.notices.items():
        entry(mark, meaning, bold=True, color=_RED, size=12)
    if certificate.amendment:
        entry("Amendment", certificate.amendment)
    signatures = {
        certificate.signature_label(number): f"{_LINE}\n{name}"
        for number, name in enumerate(certificate.signatories, 1)
    }
    for section in [
        *certificate.front,
        Section("Issue", certificate.issue | signatures),
        *(section for section in certificate.descriptions if section.facts or section.paragraphs or section.inputs),
        Section("Other sheets", others),
    ]:
        row()
        heading(section.title, 13)
        for name, fact in section.facts.items():
            if name in signatures:
                row(height=25)
            entry(name, fact, **{"bold": True} if name == "Verdict" else {})
        for paragraph in section.paragraphs:
            entry("", paragraph)
        for origin in section.inputs:
            entry(origin.kind, f"{origin.name}\nSHA-256 {stated(origin.sha256)}")
    row()
    heading(f"{END} It consists of this sheet and the {len(others)} listed above.", 11)


def _columns(sheet: Any, content: Sheet) -> None:
    from openpyxl.utils import get_column_letter

    columns, shown = content.columns, content.shown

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
    unrounded = np.zeros(len(next(iter(columns.values()))))
    uncertainties = np.stack([shown.get(name, unrounded) for name in columns], axis=1).tolist()
    for row, us in zip(zip(*(column.tolist() for column in columns.values()), strict=True), uncertainties, strict=True):
        sheet.append([cell(value, u) for value, u in zip(row, us, strict=True)])


def _plots(sheet: Any, sections: Sequence[Section]) -> None:
    sheet.sheet_view.showGridLines = False
    top = 1
    for section in sections:
        assert section.chart
        sheet.append([_text(sheet, section.title, bold=True, size=13)])
        sheet.append([_text(sheet, section.chart.caption)])
        rows = _place(sheet, render(section.chart, "png"), f"A{top + 2}", 720) // 20 + 3  # a row has 20 pixels
        for _ in range(rows):
            sheet.append([])
        top += 2 + rows


def _place(sheet: Any, png: bytes, cell: str, width: float) -> int:
    """Both `width` and the height that is returned are in pixels."""
    from openpyxl.drawing.image import Image

    image = Image(io.BytesIO(png))
    image.width, image.height = max(round(width), 1), max(round(width * image.height / image.width), 1)
    sheet.add_image(image, cell)
    return int(image.height)
