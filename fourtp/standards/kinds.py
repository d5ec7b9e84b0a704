"""Telling the files of the kinds of standard apart, by their content."""

import re
from pathlib import Path
from typing import Any

from fourtp.core import StrPath
from fourtp.io.boundary import admit

TOML, XML, PRINTED, DATA = "TOML", "XML", "for people", "data"
_HEAD = 100_000  # bytes


def kind_of_file(path: StrPath) -> str | None:
    """None if it cannot be read; its reader will say why."""
    admit(path)
    try:
        if not Path(path).is_file():
            return None
        with Path(path).open("rb") as stream:
            head = stream.read(_HEAD)
    except (OSError, ValueError):
        return None
    if re.match(rb"(?i)%PDF|\s*+<(!doctype )?html", head):
        return PRINTED
    plain = re.sub(rb"[^\t\n\r -~]", b"", head.replace(b"\r", b"\n"))  # what UTF-16 and every code page have in common
    if re.match(rb"\s*+<[?!\w]", plain):
        return XML
    is_toml = re.search(rb"(?im)^[ \t]*+(format[ \t]*+=[ \t\"']*+\d|\[wire\]|rows[ \t]*+=[ \t]*+\[)", plain)
    return TOML if is_toml or Path(path).suffix.lower() == ".toml" else DATA


def is_table(content: dict[str, Any]) -> bool:
    """From the keys of a TOML file. A table with one of its keys misspelt is still one."""
    keys = {key.strip().lower() for key in content}
    return bool(keys & {"rows", "pair"}) and not keys & {"wire", "standard"}
