"""What a column's name says: its parameter, its unit and its sign."""

import re
import unicodedata
from dataclasses import dataclass

from fourtp.analyser.readings.parameters import FREQUENCY
from fourtp.io.table import Table

_ANGLE = "θ ϑ φ ϕ theta phi phase angle phaseangle phaseshift arg winkel phasenwinkel dephasage"
_MODULUS = "abs mag magnitude mod modulus module betrag"
_REAL, _IMAGINARY = "re real realpart realteil", "im imag imaginary imaginarypart imaginarteil"


def _of(words: str, letter: str, quantity: str) -> str:
    """Such as "Re(Z)", "Z real" and "Impedance magnitude"."""
    return " ".join(f"{word}{of} {of}{word}" for word in words.split() for of in (letter, quantity))


# In lower case, without spaces, brackets or accents. Where several parameters share a name, the unit decides.
_SPELLINGS = {
    FREQUENCY: "f freq frequency frequencies frequenz frequence testfrequency messfrequenz",
    "|Z|": f"z |z| impedance impedanz scheinwiderstand {_MODULUS} {_of(_MODULUS, 'z', 'impedance')}",
    "|Y|": f"y |y| admittance admittanz {_MODULUS} {_of(_MODULUS, 'y', 'admittance')}",
    "θ": _ANGLE,
    "θz": _of(_ANGLE, "z", "impedance"),
    "θy": _of(_ANGLE, "y", "admittance"),
    "Rs": f"r rs esr resistance widerstand seriesresistance rseries z' {_REAL} {_of(_REAL, 'z', 'impedance')}",
    "X": f"x xs jx reactance reaktanz blindwiderstand z'' {_IMAGINARY} {_of(_IMAGINARY, 'z', 'impedance')}",
    "G": f"g gp conductance leitwert y' {_REAL} {_of(_REAL, 'y', 'admittance')}",
    "B": f"b bp jb susceptance suszeptanz blindleitwert y'' {_IMAGINARY} {_of(_IMAGINARY, 'y', 'admittance')}",
    "Rp": "rp parallelresistance rparallel",
    "Ls": "ls seriesinductance lseries",
    "Lp": "lp parallelinductance lparallel",
    "Cs": "cs seriescapacitance cseries",
    "Cp": "cp parallelcapacitance cparallel",
    "D": "d df dfactor dissipation dissipationfactor tand tanδ tandelta verlustfaktor",
    "Q": "q qfactor quality qualityfactor gute",
    "τ": "τ tau timeconstant zeitkonstante",
}
# What a name may mean besides, if `pair` says so.
_OPEN = {
    **dict.fromkeys(("r", "resistance", "widerstand"), ("Rp",)),
    **dict.fromkeys(("l", "inductance", "induktivitat"), ("Ls", "Lp")),
    **dict.fromkeys(("c", "capacitance", "capacite", "kapazitat"), ("Cs", "Cp")),
}
_NAMED = {symbol: frozenset(words.split()) for symbol, words in _SPELLINGS.items()}
_BRACKETED = re.compile(r"(.*?)[\s/_]*(?:\bin )?[(\[{<]\s*(?:in )?([^()\[\]]*?)\s*[)\]}>]")
_APPENDED = re.compile(r"(.*?)(?:\s+in\s+|\s*[/,]\s*|[\s_]+)([^\s_/,]+)")


@dataclass(frozen=True)
class Column:
    table: Table
    index: int
    title: str
    symbols: tuple[str, ...] = ()
    open_symbols: tuple[str, ...] = ()  # a bare L may be Ls or Lp, which only `pair` can settle
    unit: str = ""
    sign: int = 1

    def __str__(self) -> str:
        return f'"{self.title[:40]}"' if self.title else str(self.index + 1)

    @property
    def known(self) -> bool:
        return bool(self.symbols or self.open_symbols)


def columns_of(table: Table) -> list[Column]:
    """All but the empty ones and an instrument's memory traces."""
    cells = table.cells(0)
    titles = [*table.header, *[""] * (len(cells) - len(table.header))]
    return [
        column_named(table, index, title)
        for index, title in enumerate(titles)
        if (title or any(cells[index : index + 1])) and not re.search(r"(?i)\bmem(?:ory)?\b", title)
    ]


def column_named(table: Table, index: int, title: str) -> Column:
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", title[:100]))
    text, tagged = re.subn(r"(?i)\s*-\s*data$", "", " ".join(text.split()))
    text, negated = re.subn(r"^[-−–]\s*", "", text)
    splits = [match.groups() for match in (_BRACKETED.fullmatch(text), _APPENDED.fullmatch(text)) if match]
    for name, unit in [(text, ""), *splits]:
        symbols, open_symbols = meanings(name)
        if symbols or open_symbols:
            # On the E4990A, R is always the real part.
            return Column(table, index, title, symbols, () if tagged else open_symbols, unit, -1 if negated else 1)
    bracketed = _BRACKETED.fullmatch(text) or re.fullmatch(r"(.*)/\s*(\S+)", text)
    return Column(table, index, title, unit=bracketed[2] if bracketed else "", sign=-1 if negated else 1)


def meanings(name: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The parameters that a name stands for, and those that it leaves open."""
    key = "".join(c for c in unicodedata.normalize("NFKD", name.lower()) if not unicodedata.combining(c))
    key = re.sub(r"[\s_.()\[\]-]", "", re.sub("[′’]", "'", re.sub('["”]', "''", key)))
    key = re.sub(r"^(?:measured|reading)|(?:measured|reading)$|(?:run|sweep|#)?[1-9]\d*$", "", key)
    return tuple(symbol for symbol, names in _NAMED.items() if key in names), _OPEN.get(key, ())
