"""A certificate as a PDF on A4, with its fonts embedded. Lengths are in points."""

import html
import io
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any

from fourtp.core import __version__, warn
from fourtp.report.certificate.frame import END, TITLE, Frame
from fourtp.report.certificate.gaps import CANNOT_SHOW
from fourtp.report.certificate.parts import Section
from fourtp.report.certificate.text import lines_of, stated
from fourtp.report.plots import render
from fourtp.report.view import Chart, Table

_MM = 72 / 25.4
_PAGE = (210 * _MM, 297 * _MM)
_MARGIN = 17 * _MM
_WIDTH = _PAGE[0] - 2 * _MARGIN
_LABEL = 42 * _MM  # the column of the facts' names
_PLAIN, _BOLD = "DejaVuSans", "DejaVuSans-Bold"
_RED, _GREY = "#b3261e", "#555555"
_IMAGE = (34 * _MM, 15 * _MM)  # the room for a logo or a mark
_SHORT = 30  # rows; such a table stays on one page


def as_pdf(certificate: Frame) -> bytes:
    from reportlab.platypus import BaseDocTemplate, Frame, PageTemplate

    writer, stream = _Writer(certificate), io.BytesIO()
    frame = Frame(_MARGIN, 18 * _MM, _WIDTH, _PAGE[1] - 38 * _MM, 0, 0, 0, 0)
    BaseDocTemplate(
        stream,
        pagesize=_PAGE,
        pageTemplates=[PageTemplate(frames=[frame], onPage=writer.margins)],
        initialFontName=_PLAIN,
        title=" ".join(lines_of(f"{TITLE} {certificate.identifier}")),
        author=" ".join(lines_of(certificate.laboratory)),
        subject=certificate.mark,
        creator=f"fourtp {__version__}",
        lang="en",
    ).build(writer.story())
    return stream.getvalue()


@cache
def _load_fonts() -> frozenset[str]:
    """Register matplotlib's DejaVu, and return the characters that come out right in it."""
    import matplotlib
    from reportlab.pdfbase import pdfmetrics, ttfonts

    codes = set(range(0x10000))  # beyond these, reportlab's text cannot be searched or copied
    for name in (_PLAIN, _BOLD):
        font = ttfonts.TTFont(name, str(Path(matplotlib.get_data_path(), "fonts", "ttf", f"{name}.ttf")))
        pdfmetrics.registerFont(font)
        codes &= {code for code, glyph in font.face.charToGlyph.items() if glyph}
    pdfmetrics.registerFontFamily(_PLAIN, _PLAIN, _BOLD, _PLAIN, _BOLD)
    # The font has Hebrew and Arabic, but they would be set backwards.
    return frozenset(c for c in map(chr, codes) if unicodedata.bidirectional(c) not in ("R", "AL"))


class _Writer:
    """Turns a certificate into reportlab's flowables, and notes the characters that it cannot set."""

    def __init__(self, certificate: Frame) -> None:
        self._certificate, self._known = certificate, _load_fonts()
        self._lacking: dict[str, None] = {}

    def story(self) -> list[Any]:
        from reportlab.platypus import KeepTogether
        from reportlab.platypus.flowables import CallerMacro

        certificate = self._certificate
        story = self._heading()
        box: dict[str, Any] = {
            "borderColor": _RED,
            "borderWidth": 1.2,
            "borderPadding": 5,
            "leftIndent": 5,
            "rightIndent": 5,
        }
        for mark, meaning in certificate.notices.items():
            words = f"<b>{mark}.</b> {self._markup(meaning)}"
            story.append(_paragraph(words, textColor=_RED, spaceBefore=14, spaceAfter=6, **box))
        if certificate.amendment:
            box |= {"borderColor": "black", "borderWidth": 0.5}
            story.append(_paragraph(self._markup(certificate.amendment), spaceBefore=14, spaceAfter=6, **box))
        for section in certificate.front:
            story += self._section(section)
        story.append(KeepTogether([*self._section(Section("Issue", certificate.issue))[1:], *self._signatures()]))
        for section in certificate.body():
            story += self._section(section)
        if self._lacking:
            story.append(_note("A character that this PDF cannot show stands as its Unicode number, [U+…]."))
            more = " …" if len(self._lacking) > 10 else ""
            warn(
                f"{CANNOT_SHOW} {' '.join(list(self._lacking)[:10])}{more}, and "
                "gives Unicode numbers instead; transliterate these, or print the HTML certificate"
            )
        ending = f'<b>{END}</b> <font size="7.5" color="{_GREY}">Made by fourtp {__version__}.</font>'
        return [*story, _paragraph(ending, spaceBefore=10, alignment=1), CallerMacro(_number_pages)]

    def _heading(self) -> list[Any]:
        from reportlab.platypus import Image

        words = [_paragraph(TITLE, 20, fontName=_BOLD), _paragraph(self._markup(self._certificate.number), 10.5)]
        images = [
            Image(io.BytesIO(each.png), *each.fitted(*_IMAGE), hAlign="RIGHT")
            for each in self._certificate.images.values()
        ]
        if not images:
            return words
        widths = [image.drawWidth + 4 * _MM for image in images]
        style = [("VALIGN", (0, 0), (-1, -1), "MIDDLE"), ("ALIGN", (1, 0), (-1, -1), "RIGHT")]
        return _side_by_side([words, *([image] for image in images)], [_WIDTH - sum(widths), *widths], style)

    def _signatures(self) -> list[Any]:
        from reportlab.platypus import HRFlowable, Spacer

        cells: list[list[Any]] = [[], [], []]
        for number, name in enumerate(self._certificate.signatories, 1):
            cells[2 * number - 2] = [
                Spacer(0, 9 * _MM),
                HRFlowable("100%", 0.5, color="black", spaceAfter=2),
                _paragraph(self._markup(name), spaceAfter=0),
                _paragraph(self._certificate.signature_label(number), 7, textColor=_GREY, spaceAfter=0),
            ]
        return _side_by_side(
            cells, [0.47 * _WIDTH, 0.06 * _WIDTH, 0.47 * _WIDTH], [("VALIGN", (0, 0), (-1, -1), "TOP")]
        )

    def margins(self, canvas: Any, document: Any) -> None:
        number = self._legible(self._certificate.number)[:200]
        while canvas.stringWidth(number, _PLAIN, 7.5) > 0.8 * _WIDTH:  # the first page has it in full
            number = number[:-2] + "…"
        canvas.saveState()
        canvas.setFont(_BOLD, 9)
        canvas.setFillColor(_RED)
        canvas.drawCentredString(_PAGE[0] / 2, _PAGE[1] - 12 * _MM, self._certificate.mark)
        canvas.setFont(_PLAIN, 7.5)
        canvas.setFillColor(_GREY)
        canvas.drawString(_MARGIN, 10 * _MM, number)
        canvas.doForm(f"page{document.page}")
        canvas.restoreState()

    def _legible(self, text: str) -> str:
        self._lacking |= {c: None for c in text if c not in self._known}
        return "".join(c if c in self._known else f"[U+{ord(c):04X}]" for c in text)

    def _markup(self, text: str) -> str:
        """A paragraph's text is markup to reportlab, so all that a user wrote passes through here."""
        return "<br/>".join(html.escape(self._legible(line), quote=False) for line in lines_of(text))

    def _section(self, section: Section) -> list[Any]:
        from reportlab.platypus import CondPageBreak, HRFlowable, PageBreak

        story = [
            PageBreak() if section.new_page else CondPageBreak(25 * _MM),
            _paragraph(self._markup(section.title), 10.5, fontName=_BOLD, spaceBefore=10, spaceAfter=0),
            HRFlowable("100%", 0.5, color="black", spaceAfter=4),
        ]
        # Hanging paragraphs, not a table, so that a long entry runs on to the next page.
        for name, fact in section.facts.items():
            font = _BOLD if name == "Verdict" else _PLAIN
            story.append(_paragraph(self._markup(fact), label=name, leftIndent=_LABEL, fontName=font))
        story += [_paragraph(self._markup(paragraph), spaceAfter=4) for paragraph in section.paragraphs]
        for origin in section.inputs:
            digest = f'<font size="7.5" color="{_GREY}">SHA-256 {self._markup(stated(origin.sha256))}</font>'
            story.append(_paragraph(f"{self._markup(origin.name)} ({origin.kind})<br/>{digest}", spaceAfter=4))
        if section.chart:
            story.append(_figure(section.chart))
        for table in section.tables:
            story += _table(table)
        return story


def _paragraph(markup: str, size: float = 8.5, label: str | None = None, **style: Any) -> Any:
    from reportlab.lib.styles import ParagraphStyle
    from reportlab.platypus import Paragraph

    style = {"fontName": _PLAIN, "spaceAfter": 2, "bulletFontName": _BOLD, "bulletFontSize": size} | style
    return Paragraph(markup, ParagraphStyle("", fontSize=size, leading=1.28 * size, **style), label)


def _side_by_side(cells: list[list[Any]], widths: list[float], style: list[Any]) -> list[Any]:
    """A row cannot run on to the next page, so cells that might not fit stand one below the other."""
    from reportlab import platypus

    bare = [(f"{side}PADDING", (0, 0), (-1, -1), 0) for side in ("LEFT", "RIGHT", "TOP", "BOTTOM")]
    font = ("FONTNAME", (0, 0), (-1, -1), _PLAIN)  # the default is one that is not embedded
    heights = [sum(each.wrap(width, _PAGE[1])[1] for each in cell) for cell, width in zip(cells, widths, strict=True)]
    if max(heights) > _PAGE[1] / 4:
        return [each for cell in cells for each in cell]
    return [platypus.Table([[cell or "" for cell in cells]], widths, style=[font, *bare, *style])]


def _note(text: str, **style: Any) -> Any:
    return _paragraph(html.escape(text), 7, textColor=_GREY, spaceBefore=2, **style)


def _figure(chart: Chart) -> Any:
    from reportlab.platypus import Image, KeepTogether, Spacer

    image = Image(io.BytesIO(render(chart, "png")), 0.8 * _WIDTH, _PAGE[1], kind="proportional")
    return KeepTogether([Spacer(0, 5), image, _note(chart.caption, alignment=1)])


def _table(table: Table) -> list[Any]:
    """Its title and headings are repeated on every page. The type shrinks rather than lose a digit."""
    from reportlab.pdfbase.pdfmetrics import stringWidth
    from reportlab.platypus import CondPageBreak, LongTable

    # Padding as wide as digits puts each ± below the one above.
    rows = [[cell.rstrip().ljust(len(cell), "\N{FIGURE SPACE}") for cell in row] for row in table.rows]
    gap = 1.0
    columns = zip(table.columns, *rows, strict=True)
    ems = [gap + max(stringWidth(text, _BOLD, 1) for text in set(column)) for column in columns]
    size, heights = min(7.5, _WIDTH / sum(ems)), [22, 11.5] + [10] * len(rows)
    style: list[tuple[Any, ...]] = [
        ("FONT", (0, 0), (-1, -1), _PLAIN, size, size),
        ("FONT", (0, 0), (-1, 1), _BOLD, size, size),
        ("FONT", (0, 0), (0, 0), _BOLD, 8.5, 10),
        ("ALIGN", (0, 1), (-1, -1), "RIGHT"),
        *(("ALIGN", (i, 1), (i, -1), "LEFT") for i, numeric in enumerate(table.numeric) if not numeric),
        *((f"{side}PADDING", (0, 0), (-1, -1), size * gap / 2) for side in ("LEFT", "RIGHT")),
        ("LEFTPADDING", (0, 0), (0, 0), 0),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 2.3),
        ("LINEBELOW", (0, 1), (-1, 1), 0.5, "black"),
        ("LINEBELOW", (0, 2), (-1, -1), 0.25, "#dddddd"),
    ]
    for i, row in enumerate(rows, 2):
        if row[-1].endswith("fail"):
            style += [("TEXTCOLOR", (0, i), (-1, i), _RED), ("FONTNAME", (0, i), (-1, i), _BOLD)]
    cells = [[table.title] + [""] * (len(ems) - 1), list(table.columns), *rows]
    grid = LongTable(cells, [_WIDTH * em / sum(ems) for em in ems], heights, style, repeatRows=2)
    room = sum(heights if len(rows) <= _SHORT else heights[:8]) + (12 if table.note else 0)
    return [CondPageBreak(room), grid, *([_note(table.note)] if table.note else [])]


def _number_pages(last: Any) -> None:
    """Each page has called for a form with its number. Only now is the count known."""
    canvas = last.canv
    count = canvas.getPageNumber()
    for page in range(1, count + 1):
        canvas.beginForm(f"page{page}")
        canvas.setFont(_PLAIN, 7.5)
        canvas.setFillColor(_GREY)
        canvas.drawRightString(_PAGE[0] - _MARGIN, 10 * _MM, f"Page {page} of {count}")
        canvas.endForm()
