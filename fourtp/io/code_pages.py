"""From bytes to characters, and how far to trust a code page that the file does not mark.

charset-normalizer is not used, because it silently misreads ±, ° and names in files that are mostly numbers.
"""

import codecs
import re
import unicodedata
from contextlib import suppress
from typing import NamedTuple

from fourtp.core import InputError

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
    wide = _wide_encoding(data[:2000])
    if wide:
        try:
            return Decoded(data.decode(wide))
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
            with suppress(UnicodeError):
                return Decoded(data.decode(page))
    return _as_western(data)


def _known(encoding: str) -> str:
    with suppress(LookupError, ValueError):
        name = codecs.lookup(encoding.strip()).name
        if b"0 e\\x".decode(name, "replace") == "0 e\\x" or "utf" in name:
            return name
    raise InputError(f'`encoding`: "{encoding}" is not a code page; write it like cp1251, gbk or cp932')


def _wide_encoding(head: bytes) -> str | None:
    """UTF-16 or UTF-32, by a byte-order mark or else by the share of zero bytes."""
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):  # first, as one starts with UTF-16's mark
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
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
