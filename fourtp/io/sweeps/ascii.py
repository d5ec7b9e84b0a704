"""Readable ASCII for the comments of formats that allow nothing else."""

import re
import unicodedata

_CYRILLIC = "a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya"
_LETTERS = {
    **dict(zip(map(chr, range(0x430, 0x450)), _CYRILLIC.split(), strict=True)),
    **{"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss", "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ı": "i"},
    **{"λ": "lambda"},  # Unicode's name has no b
}
_SIGNS = {
    "ΩΩ": "ohm",
    "µμ": "u",
    "°º": "deg",
    "±": "+-",
    "×": "x",
    "·⋅•": "*",
    "−–—‐‑": "-",
    "‘’′´": "'",
    "“”„″«»": '"',
    "⁄∕": "/",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "≈": "~",
    "→": "->",
    "√": "sqrt",
    "∞": "inf",
    "‰": "per mille",
    "©": "(c)",
    "®": "(R)",
    "\xad\u200b": "",
}
_SPELLINGS = {sign: spelling for signs, spelling in _SIGNS.items() for sign in signs}


def as_ascii(text: str) -> str:
    """One line. A character with no Latin spelling is written as its code, such as \\u7535."""
    text = unicodedata.normalize("NFC", text)
    text = re.sub("[⁺⁻]?[⁰¹²³⁴-⁹]+", r"^\g<0>", text)  # or 10³ would become 103
    text = re.sub(r"(?<=\d)(?=[¼½¾])", " ", text)
    return "".join(map(_spelt, text))


def _spelt(character: str) -> str:
    if character.isascii():
        return character if character.isprintable() or character == "\t" else " "
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    small = character.lower()
    greek = re.fullmatch(r"GREEK \w+ LETTER (?:FINAL )?(\w+)", unicodedata.name(character, ""))
    letter = _LETTERS.get(small) or (greek[1].lower() if greek else "")
    if letter:
        return letter if character == small else letter.capitalize()
    parts = unicodedata.normalize("NFKD", character)
    if parts != character:
        return "".join(_spelt(part) for part in parts if not unicodedata.combining(part))
    return character.encode("ascii", "backslashreplace").decode()
