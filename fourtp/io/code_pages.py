"""From bytes to characters, and how far to trust a code page that the file does not mark."""

import codecs
import re
import unicodedata
from typing import NamedTuple

from fourtp.core import InputError

_MARKS = (  # the UTF-32 mark starts with the UTF-16 one, so it comes first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_HEAD = 1_000_000

# These code pages give ±, Ω, µ and ° two bytes each, which mean none of the four in any other.
_EAST_ASIAN = ("gbk", "cp932", "cp949", "cp950")
_TELLTALE = re.compile(r"[0-9a-z] ?± ?[0-9]|[0-9] ?[kMm]?Ω|[0-9] ?μ[a-zA-Z]|[(\[][°Ω][)\]]|[0-9] ?°C")

# Windows-1252 for the bytes that "surrogateescape" kept; its five gaps are filled from Latin-1.
_WESTERN = {0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(0x80, 0x100)}
# What the Windows code pages for Latin scripts agree on, in a place where it makes sense.
_LETTER = "[äöüßéçâîôëáíóú]"
_CERTAIN = re.compile(
    rf"(?<![^\0-\x7f])(?:[±µ°·×§©®\xa0]|(?<=[A-Za-z])(?:[äöü]ß|{_LETTER})|(?:[ÄÖÜÉ]|{_LETTER})(?=[a-z])"
    r"|(?<=[a-z])’(?=[a-z])|(?<=[ 0-9])[–—](?=[ 0-9]))(?![^\0-\x7f])"
)


class Decoded(NamedTuple):
    content: str
    guessed: frozenset[str] = frozenset()  # the characters that rest on taking bytes as Windows-1252


class Doubt(NamedTuple):
    word: str
    western: bool  # whether it looks like a word of a Western language at all


def decoded(name: str, data: bytes, encoding: str | None = None) -> Decoded:
    """A byte-order mark decides, or else `encoding`, or else the content."""
    named = None if encoding is None else _known(encoding)
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if marked := marked or _wide_without_mark(data[:2000]):
        try:
            return Decoded(data.decode(marked))
        except UnicodeError:
            raise InputError(f"{name}: the text is cut off or damaged; save or export it again") from None
    if data.startswith(codecs.BOM_UTF8):
        data, named = data[3:], None
    try:
        return Decoded(data.decode(named or "utf-8"))
    except UnicodeError:
        if named:
            raise InputError(f"{name}: this is not {encoding} text; name its code page with `encoding`") from None
    for page in _EAST_ASIAN:
        if _TELLTALE.search(data[:_HEAD].decode(page, "replace")):
            try:
                return Decoded(data.decode(page))
            except UnicodeError:
                continue
    return _as_western(data)


def _known(encoding: str) -> str:
    try:
        if b"0 e\\x".decode(name := codecs.lookup(encoding.strip()).name, "replace") == "0 e\\x" or "utf" in name:
            return name
    except (LookupError, ValueError):
        pass
    raise InputError(f'`encoding`: "{encoding}" is not a code page; write it like cp1251, gbk or cp932')


def _wide_without_mark(head: bytes) -> str | None:
    zeros = head.count(0)
    if zeros <= len(head) / 3:
        return None
    order = "le" if head[1::2].count(0) > head[::2].count(0) else "be"
    return f"utf-{32 if zeros > 0.7 * len(head) else 16}-{order}"


def _as_western(data: bytes) -> Decoded:
    """Windows-1252; or UTF-8 with some such bytes, as when two editors have worked on one file."""
    wide = re.findall(r"[^\0-\x7f]", data[:_HEAD].decode("utf-8", "surrogateescape"))
    valid = [character for character in wide if ord(character) not in _WESTERN]
    mixed = 2 * len(valid) >= len(wide) or all(character < "Ā" or character in "ΩΩμ" for character in valid)
    content = data.decode("utf-8" if mixed else "ascii", "surrogateescape")
    guessed = {code: character for code, character in _WESTERN.items() if chr(code) in content}
    for code, character in guessed.items():
        content = content.replace(chr(code), character)
    return Decoded(content, frozenset(guessed.values()))


def doubt_about(words: str, guessed: frozenset[str]) -> Doubt | None:
    """The word that another code page would most likely have spelt differently, if there is one."""
    doubts = []
    for word in re.sub(r"[“„]([^“”]*)[“”]", r" \1 ", words).split(" ") if guessed else ():
        if guessed.intersection(_CERTAIN.sub("", f" {word} ")):
            odd = [character for character in word if character in guessed]
            letters = all(unicodedata.category(character)[0] == "L" or character in "±°²³’" for character in odd)
            latin = len(odd) == 1 or (re.search("[A-Za-z]", word) and not re.search(r"[^\0-\x7f]{3}", word))
            doubts.append(Doubt(word[:40], bool(letters and latin)))
    return min(doubts, key=lambda doubt: doubt.western, default=None)
