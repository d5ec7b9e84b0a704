"""An xlsx sheet as tab-separated text, so that every reader of text reads workbooks too."""

import hashlib
import io
import re
from pathlib import Path
from typing import Any

from fourtp.core import InputError, StrPath, ignoring, nearest
from fourtp.core.constants import MAX_WORKBOOK_BYTES, MAX_WORKBOOK_CELLS
from fourtp.io.text import ZIP, Text, decode, read_bytes, read_large_ascii


def read_text_or_sheet(
    path: StrPath, limit: int, encoding: str | None = None, sheet: str | None = None, *, sheet_option: str = ""
) -> Text:
    """A text file, or the sheet of a workbook that is named or that holds its numbers. A row becomes a line.

    `sheet_option` is how the user names a sheet, where the command has a way.
    """
    name = str(Path(path))
    large = None if encoding else read_large_ascii(path, limit)
    if large:
        return large
    data = read_bytes(path, limit)
    if not data.startswith(ZIP):
        return decode(name, data, encoding)
    sheets = _sheets(name, data, sheet)
    filled = [title for title, content in sheets.items() if sheet or _has_numbers(content)]
    if len(filled) > 1:
        titles = ", ".join(f'"{title}"' for title in filled[:5])
        cure = f"choose one with {sheet_option}" if sheet_option else "hide or delete all but one"
        raise InputError(f"{name}: several sheets hold numbers ({titles}); {cure}")
    if not filled:
        raise InputError(f"{name}: no sheet holds rows of numbers; check that it is the right file, and was saved")
    return Text(name, sheets[filled[0]], hashlib.sha256(data).hexdigest())


def _has_numbers(content: str) -> bool:
    return bool(re.search(r'(?m)(?:^|\t)[ "]*+[-+−]?[.,]?\d[-+.,\deE]*+[ \t;"]*+[-+−]?\d|^[-+]?\d[.\deE]*+,', content))


def _sheets(name: str, data: bytes, wanted: str | None) -> dict[str, str]:
    import zipfile

    import openpyxl

    try:
        # openpyxl warns of styles and charts, which do not matter here.
        with zipfile.ZipFile(io.BytesIO(data)) as archive, ignoring(module="openpyxl"):
            if not any(member.startswith("xl/") for member in archive.namelist()):
                raise InputError(f"{name}: this is a zip archive, but no xlsx; unpack it, or save it as xlsx or CSV")
            # zipfile never unpacks more than a member declares.
            if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
                limit = f"{MAX_WORKBOOK_BYTES / 1e6:g} MB"
                raise InputError(f"{name}: it unpacks to more than the limit of {limit}; save the sheet as CSV")
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            if wanted is None:
                return _contents(name, [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"])
            chosen = [sheet for sheet in book.worksheets if sheet.title.lower() == wanted.lower()]
            if not chosen:
                raise InputError(f'{name}: there is no sheet "{wanted}"; {nearest(wanted, book.sheetnames)}')
            return _contents(name, chosen)
    except (InputError, MemoryError):
        raise
    except Exception:  # a damaged archive can raise nearly anything, in zipfile, zlib, the XML parser or openpyxl
        raise InputError(f"{name}: the workbook is cut off or damaged; save it again as xlsx or CSV") from None


def _contents(name: str, sheets: list[Any]) -> dict[str, str]:
    contents, cells, characters = {}, 0, 0
    for sheet in sheets:
        sheet.reset_dimensions()  # some programs declare too few rows, and openpyxl would stop there
        rows, widest = [], 0
        for row in sheet.iter_rows(values_only=True):
            widest = max(widest, len(row))
            rows.append("\t".join(map(_cell, row)) + "\t" * (widest - len(row)) + "\n" if row else "\n")
            cells += widest if row else 1
            characters += len(rows[-1])
            if cells > MAX_WORKBOOK_CELLS or characters > MAX_WORKBOOK_BYTES:
                limit = f"{MAX_WORKBOOK_CELLS} cells or {MAX_WORKBOOK_BYTES / 1e6:g} MB"
                raise InputError(f"{name}: it holds more than the limit of {limit}; save the sheet as CSV")
        contents[sheet.title] = "".join(rows)
    return contents


def _cell(value: Any) -> str:
    if isinstance(value, float):  # an exponent shows that the point in 1.234 does not mark thousands, and adds no digit
        return re.sub(r"(\.\d{3})$", r"\1e0", repr(value)) if value % 1 else f"{value:.17g}"
    return "" if value is None else re.sub(r"[\r\n]+", " ", str(value))
