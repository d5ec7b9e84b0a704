"""What a transfer from an instrument leaves in a file: the header of a SCPI block (IEEE 488.2, 8.7.9)."""

import re
from dataclasses import replace

from fourtp.core import warn
from fourtp.io.text import Text

# A digit says how many digits follow, and those count the bytes. What comes next tells it from a comment such as "#12".
_HEADER = re.compile(r'(?im)^[ \t"]*+(?:begin[ \t]*+)?(#(\d)(\d*+))(?=[ \t",;]*+(?:$|[!#%\[]|citifile|sdatcv|freq))')


def without_block_header(text: Text) -> Text:
    for match in _HEADER.finditer(text.content[:2000]):
        if int(match[2]) != len(match[3]):
            continue
        rest = text.content[match.end(1) :]
        declared = int(match[3] or 0)
        most = len(rest) + rest.count("\n") + 2  # each line may have ended in two bytes
        if rest.isascii() and most < declared:
            line = text.content.count("\n", 0, match.start(1)) + 1
            warn(
                f'{text.name}, line {line}: "{match[1]}" announces {declared} bytes, and about {len(rest)} follow; '
                "unless the file was edited it is cut off, so check its last frequency"
            )
        return replace(text, content=text.content[: match.start(1)] + rest)
    return text
