"""Sweep files as other programs write them, and as editors and spreadsheets save them again. None uses fourtp."""

import csv
import io
import itertools
import re

import numpy as np

import fourtp


def read(tmp_path, content, name="sweep.dat", **options):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return fourtp.read_sweep(tmp_path / name, **options)


def pair(z, form):
    if form == "RI":
        return [repr(float(z.real)), repr(float(z.imag))]
    size = abs(z) if form == "MA" else 20 * np.log10(abs(z))
    return [repr(float(size)), repr(float(np.degrees(np.angle(z))))]


def entries(ports):
    """Column by column, counted from 0."""
    return [(i, j) for j, i in itertools.product(range(ports), repeat=2)]


def touchstone(frequency, s, form="RI", version=1):
    ports = s.shape[1]
    lines = ["! An example, with a comma", f"# Hz S {form} R 50"]
    if version == 2:
        lines = ["[Version] 2.1", *lines, f"[Number of Ports] {ports}", *["[Two-Port Data Order] 12_21"] * (ports == 2)]
        lines += [f"[Number of Frequencies] {len(s)}", "[Reference] " + " ".join(["50"] * ports), "[Network Data]"]
    for f, matrix in zip(frequency, s, strict=True):
        rows = [matrix.T.ravel()] if (ports, version) == (2, 1) else matrix
        words = [" ".join(word for z in row for word in pair(z, form)) for row in rows]
        lines += [f"{float(f)!r} {words[0]}", *words[1:]]
    return "\n".join(lines + ["[End]"] * (version == 2)) + "\n"


def touchstone_2(frequency, s, form="RI"):
    return touchstone(frequency, s, form, version=2)


def citi(frequency, s, form="RI"):
    name = {"RI": "RI", "MA": "MAGANGLE", "DB": "DBANGLE"}[form]
    lines = ["CITIFILE A.01.00", "#NA VERSION X", "NAME DATA", f"VAR FREQ MAG {len(s)}"]
    lines += [f"DATA S[{i + 1},{j + 1}] {name}" for i, j in entries(s.shape[1])]
    lines += ["VAR_LIST_BEGIN", *(repr(float(f)) for f in frequency), "VAR_LIST_END"]
    for i, j in entries(s.shape[1]):
        lines += ["BEGIN", *(",".join(pair(z, form)) for z in s[:, i, j]), "END"]
    return "\n".join(lines) + "\n"


def _rows(frequency, s, cells):
    for f, matrix in zip(frequency, s, strict=True):
        yield [repr(float(f)), *(cell for at in entries(len(matrix)) for cell in cells(matrix[at]))]


def keysight(frequency, s, form="RI"):
    parts = {"RI": ("REAL", "IMAG"), "MA": ("MAG", "DEG"), "DB": ("DB", "DEG")}[form]
    gap = "_" * (s.shape[1] > 9)
    header = ["Freq(Hz)", *(f"S{i + 1}{gap}{j + 1}({part})" for i, j in entries(s.shape[1]) for part in parts)]
    rows = map(",".join, [header, *_rows(frequency, s, lambda z: pair(z, form))])
    return "\n".join(["!CSV A.01.01", "!Maker,Model,1234,A.01", "", "BEGIN CH1_DATA", *rows, "END"]) + "\n"


def metas(frequency, s, form="MA", u=("0.002", "0.3")):
    parts = {
        "RI": ("Real ", "u(Real) ", "Imag ", "u(Imag) "),
        "MA": ("Mag ", "u(Mag) ", "Phase (°)", "u(Phase) (°)"),
        "DB": ("Mag (dB)", "u(Mag) (dB)", "Phase (°)", "u(Phase) (°)"),
    }[form]
    header = ["%Frequency (Hz)", *(f"S{i + 1},{j + 1} {part}" for i, j in entries(s.shape[1]) for part in parts)]
    rows = _rows(frequency, s, lambda z: itertools.chain(*zip(pair(z, form), u, strict=True)))
    return "\n".join(map("\t".join, [header, *rows])) + "\n"


def sdatcv(frequency, s, form="RI", cv=None):
    """`cv` maps the file's pairs of indices to the text of that covariance."""
    ports = range(1, s.shape[1] + 1)
    if cv is None:
        cv = {(a, a): f"{a}.5e-06" for a in range(1, 2 * len(ports) ** 2 + 1)} | {(2, 1): "-1e-06"}
    names = [f"S[{i + 1},{j + 1}] {part}" for i, j in entries(len(ports)) for part in ("re", "im")]
    lines = [["SDATCV"], ["Ports"], map(str, ports), [f"Zr[{p}] {part}" for p in ports for part in ("re", "im")]]
    lines += [["50", "0"] * len(ports), ["Freq", *names, *(f"CV[{a},{b}]" for a, b in cv)]]
    lines += [[*row, *cv.values()] for row in _rows(frequency, s, lambda z: pair(z, "RI"))]
    return "\n".join(map("\t".join, lines)) + "\n"


def traces(frequency, s, form="DB"):
    """As Anritsu numbers its columns."""
    parts = {"RI": ("REAL{}", "IMAG{}"), "MA": ("LINMAG{}", "PHASE{}.DEG"), "DB": ("LOGMAG{}", "PHASE{}.DEG")}[form]
    at, gap = entries(s.shape[1]), "_" * (s.shape[1] > 9)
    numbers = range(1, len(at) + 1)
    lines = [["MS46122B"], ["!TRACE:", *(f"TRACE.{n}" for n in numbers)]]
    lines.append(["!PARAMETER:", *(f"S{i + 1}{gap}{j + 1}" for i, j in at)])
    lines.append(["PNT", *(name.format(n) for n in numbers for name in ("FREQ{}.HZ", *parts))])
    for point, (f, matrix) in enumerate(zip(frequency, s, strict=True), 1):
        lines.append([str(point), *(cell for each in at for cell in (repr(float(f)), *pair(matrix[each], form)))])
    return "\n".join(map(",".join, lines)) + "\n"


FORMATS = {make.__name__: make for make in (touchstone, touchstone_2, citi, keysight, metas, sdatcv)}


def cells_of(text):
    """The cells that a spreadsheet makes of a file, when it is told the file's own separator."""
    separator = "\t" if "\t" in text else "," if "BEGIN" in text or "PNT," in text else " "
    return [line.split(separator) for line in text.splitlines()]


def is_number(cell):
    return bool(re.fullmatch(r"-?[\d.]+(e[-+]\d+)?", cell))


def spreadsheet(text, separator, mark=".", quoting=csv.QUOTE_MINIMAL, split=True):
    rows = cells_of(text) if split else [[line] for line in text.splitlines()]
    width, out = max(map(len, rows)) + 1, io.StringIO()
    rows = [[cell.replace(".", mark).upper() if is_number(cell) else cell for cell in row] for row in rows]
    writer = csv.writer(out, delimiter=separator, quoting=quoting)
    writer.writerows(row + [""] * (width - len(row)) for row in [*rows, []])
    return out.getvalue()


def workbook(*sheets):
    import openpyxl

    book, out = openpyxl.Workbook(), io.BytesIO()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"Run {number + 1}")
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


RESAVINGS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 without its mark": lambda text: text.encode("utf-16-be"),
    "UTF-32 without its mark": lambda text: text.encode("utf-32-le"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "GBK": lambda text: text.encode("gbk"),
    "old Mac line ends": lambda text: text.replace("\n", "\r"),
    "doubled carriage returns": lambda text: text.replace("\n", "\r\r\n"),
    "no last line end": str.rstrip,
    "blank rows": lambda text: text.replace("\n", "\n\n  \n"),
    "indented": lambda text: re.sub("(?m)^", "  ", text),
    "trailing spaces": lambda text: text.replace("\n", "  \n"),
    "lower case": str.lower,
    "upper case": str.upper,
    "title rows": lambda text: f"Frequency sweep of resistor 2\n2024-01-05\nTemperature;23\n\n{text}",
    "Markdown fence": lambda text: f"```text\n{text}```\n",
    "expanded tabs": lambda text: text.expandtabs(8),
    "typographic minus": lambda text: re.sub(r"-(?=\d)", "−", text),
    "English CSV": lambda text: spreadsheet(text, ","),
    "English tabs": lambda text: spreadsheet(text, "\t"),
    "Swiss CSV": lambda text: spreadsheet(text, ";"),
    "German CSV": lambda text: spreadsheet(text, ";", ","),
    "German CSV with sep=": lambda text: "sep=;\n" + spreadsheet(text, ";", ","),
    "German tabs": lambda text: spreadsheet(text, "\t", ","),
    "German numbers between commas": lambda text: spreadsheet(text, ",", ","),
    "all quoted": lambda text: spreadsheet(text, ",", quoting=csv.QUOTE_ALL),
    "all quoted, German": lambda text: spreadsheet(text, ";", ",", csv.QUOTE_ALL),
    "each line one cell": lambda text: spreadsheet(text, ",", split=False),
    "each line one cell, German": lambda text: spreadsheet(text, ";", split=False),
    "xlsx": lambda text: workbook([[float(c) if is_number(c) else c for c in row] for row in cells_of(text)]),
    "xlsx, from cell C2": lambda text: workbook([[], *([None, None, *row] for row in cells_of(text))]),
    "xlsx, each line one cell": lambda text: workbook([[line] for line in text.splitlines()]),
}
