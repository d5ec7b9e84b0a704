"""Numbers in text files: their decimal mark, their thousands, and what stands between them."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from fourtp.core import InputError
from fourtp.io.text import Text

NUMBER = r"[-+]?+(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)(?:[eE][-+]?+[0-9]++)?+"
ERROR_CELL = r"#(?:N/A|NV\b|[A-Z/0]++[!?])"  # as a spreadsheet shows a failed formula; it starts no comment
_ROW = re.compile(rf"\s*+(?:{NUMBER}(?:\s++|$))++")
_OTHER = {".": ",", ",": "."}
_WRITTEN = {
    mark: re.compile(
        rf"[-+]?+(?:(?:[0-9]++[{mark}]?+[0-9]*+|[{mark}][0-9]++)(?:[eE][-+]?+[0-9]++)?+"
        rf"|[1-9][0-9]{{0,2}}(?:[{other}' ][0-9]{{3}})++(?:[{mark}][0-9]*+)?+)"
    )
    for mark, other in _OTHER.items()
}
# Not NFKC, which would turn 10³ into 103.
_TYPOGRAPHY = str.maketrans("０１２３４５６７８９．－＋−–’\xa0\u202f\u2009", "0123456789.-+--'   ")


def decimal_option(given: str | None) -> str | None:
    marks = {".": ".", "point": ".", "dot": ".", ",": ",", "comma": ","}
    if given is not None and str(given).strip().lower() not in marks:
        raise InputError(f'`decimal`: "{given}" is not a decimal mark; write comma or point')
    return None if given is None else marks[given.strip().lower()]


def plain_number(cell: str, mark: str) -> str | None:
    """The cell as Python writes numbers, or None if it is no number with this decimal mark."""
    cell = (cell if cell.isascii() else cell.translate(_TYPOGRAPHY)).strip()
    if not _WRITTEN[mark].fullmatch(cell):
        return None
    return cell.replace(_OTHER[mark], "").replace("'", "").replace(" ", "").replace(",", ".")


def is_number(cell: str) -> bool:
    return bool(plain_number(cell, ".") or plain_number(cell, ","))


def decimal_mark(text: Text, cells: Iterable[tuple[int, str]], usual: str | None = None) -> str:
    """The mark that most of the telling cells show; each cell comes after its line's number.

    Where all could be read both ways, as 1,234 can, only the format's `usual` mark is accepted.
    """
    votes: Counter[str] = Counter()
    unclear = None
    for line, cell in cells:
        point, comma = plain_number(cell, "."), plain_number(cell, ",")
        if bool(point) != bool(comma):
            votes["." if point else ","] += 1
            if votes.total() == 50:
                break
        elif point != comma and not (usual and usual in cell):
            unclear = unclear or (line, cell, point, comma)
    if votes:
        return votes.most_common(1)[0][0]
    if unclear:
        line, cell, point, comma = unclear
        cause = f'"{cell}" may mean {point} or {comma}; say which with `decimal="point"` or `decimal="comma"`'
        raise text.refusal(cause, line)
    return usual or "."


def not_a_number(cell: str, mark: str) -> str:
    """The cause and the cure, for a cell that `plain_number` refuses."""
    if is_number(cell):
        return (
            f'"{cell[:30]}" is not a number with a decimal {"point" if mark == "." else "comma"}; a spreadsheet may '
            "have mixed up the marks, so use the original file, or name the mark, as in `decimal='point'`"
        )
    what = f'"{cell[:30]}" is not a number' if cell else "a number is missing"
    return f"{what}; correct or remove that point, or export the file again"


def unpadded(line: str) -> str:
    """A line without the empty cells that a spreadsheet appends, or the quotes that it puts around one long cell."""
    line = line.strip().rstrip(",; \t")
    while line.endswith((',""', ';""', '\t""')):
        line = line[:-2].rstrip(",; \t")
    if len(line) > 1 and line[0] == line[-1] == '"' and '"' not in line[1:-1].replace('""', ""):
        return line[1:-1].replace('""', '"').strip()
    return line


def split_cells(line: str, separator: str) -> list[str]:
    """The cells of a line, perhaps with spaces around them. A space stands for any run of blanks."""
    if '"' in line:
        with suppress(csv.Error):  # a cell of absurd length
            spaced = line.replace("\t", " ").strip() if separator == " " else line
            return next(csv.reader([spaced], delimiter=separator, skipinitialspace=True))
    return line.split(None if separator == " " else separator)


@dataclass(frozen=True)
class RowStyle:
    """How a file writes rows of numbers that have no columns, as in Touchstone and CITI."""

    commas_separate: bool = False
    mark: str = "."

    def words(self, row: str) -> list[str]:
        if not self.commas_separate:
            return re.sub(r'[;"]|,(?!\S)|(?<!\S),(?!\d)', " ", row).split()
        return [word for cell in split_cells(row, ",") for word in cell.replace(";", " ").split()]

    def plain(self, text: Text, row: str, line: int) -> str:
        """The row with spaces between its numbers and points in them, or a refusal."""
        if self.mark == "." and _ROW.fullmatch(row):
            return row
        words = self.words(row)
        quick = " ".join(words).replace(self.mark, ".")
        if (self.mark == "." or "." not in row) and _ROW.fullmatch(quick):
            return quick
        numbers = [plain_number(word, self.mark) or "" for word in words]
        if not all(numbers):
            raise text.refusal(not_a_number(words[numbers.index("")], self.mark), line)
        return " ".join(numbers)


def row_style(text: Text, rows: Sequence[str], lines: Sequence[int], decimal: str | None) -> RowStyle:
    """The style of rows of which some hold several numbers."""
    sample = [row[:2000] for row in rows[:: len(rows) // 500 + 1]] + [row[:2000] for row in rows[-10:]]
    spaced = [RowStyle().words(row) for row in sample]
    joined = [word for words in spaced for word in words if "," in word]
    separate = (
        any('",' in row or ',"' in row for row in sample)
        or all(len(words) < 2 for words in spaced)
        or 2 * sum(map(is_number, joined)) < len(joined)
    )
    style = RowStyle(separate)
    if decimal is None and any("," in row for row in sample):
        words = ((line, word) for row, line in zip(rows, lines, strict=True) for word in style.words(row))
        decimal = decimal_mark(text, words, usual=".")
    return RowStyle(separate, decimal or ".")


def check_last_number(text: Text, numbers: Sequence[str], line: int) -> None:
    """Refuse a file that stops inside its last number, where the numbers above it in its column show that."""
    if text.content[-1] not in "0123456789.," or line <= text.content.count("\n"):
        return
    *others, last = [number.strip().lower().replace(",", ".") for number in numbers]

    def shape(number: str) -> tuple[int, int]:
        mantissa, _, exponent = number.partition("e")
        return len(exponent.lstrip("+-")), len(mantissa.partition(".")[2])

    shapes = {shape(number) for number in others}
    lost_exponent = shape(last)[0] < min((exponent for exponent, _ in shapes), default=0)
    if len(others) >= 3 and (lost_exponent or (len(shapes) == 1 and shape(last) < min(shapes))):
        cause = f'the file seems cut off in its last number, "{last}"; copy it again, or end the line if it is whole'
        raise text.refusal(cause, line)
