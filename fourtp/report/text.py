"""A view as plain text, for a terminal."""

import textwrap

from fourtp.core import printable
from fourtp.report.view import Table, View

_WIDTH = 100


def as_text(view: View) -> str:
    lines = [printable(view.title)]
    width = max(map(len, view.statements), default=0) + 2
    for name, fact in view.statements.items():
        lines += _wrapped(fact, printable(f"{name + ':':{width}}"))
    for table in view.tables():
        if table.in_terminal:
            lines += ["", *_table(table)]
    if view.notes:
        lines += ["", *(line for note in view.notes for line in _wrapped(note, "Note: "))]
    return "\n".join(lines) + "\n"


def _wrapped(text: str, lead: str) -> list[str]:
    indent = " " * len(lead)
    return textwrap.wrap(
        printable(text),
        _WIDTH,
        initial_indent=lead,
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    )


def _table(table: Table) -> list[str]:
    columns = []
    for (heading, cells), numeric in zip(table.columns.items(), table.numeric, strict=True):
        texts = [printable(text) for text in (heading, *cells)]
        width = max(map(len, texts))
        texts.insert(1, "-" * width)
        columns.append([text.rjust(width) if numeric else text.ljust(width) for text in texts])
    rows = ["  ".join(row).rstrip() for row in zip(*columns, strict=True)]
    return [printable(table.title), *rows, *_wrapped(table.note, "")]
