"""The names that people and programs give to the parameters."""

import re
import unicodedata

from fourtp.analyser.readings.parameters import FREQUENCY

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
# Rarer ones, from other programs' exports.
_RARE_ANGLE = "th ph phz pha phs ang argument"
_RARE_MODULUS = "absolut absolute absolutevalue absval magn amplitude ampl amp"
_RARE_REAL, _RARE_IMAGINARY = "rel reel reelle", "img ima imagin imagpart imaginar imaginaire"
_RARE_SPELLINGS = {
    FREQUENCY: "frq fre measfreq measfrequency measurementfrequency appliedfrequency testfreq sweepfrequency",
    "|Z|": f"absolute absolut {_of(_RARE_MODULUS, 'z', 'impedance')} {_of('|z|', 'z', 'impedance')}",
    "|Y|": f"absolute absolut {_of(_RARE_MODULUS, 'y', 'admittance')}",
    "θ": f"{_RARE_ANGLE}",
    "θz": _of(f"{_RARE_ANGLE} ∠", "z", "impedance"),
    "θy": _of(f"{_RARE_ANGLE} ∠", "y", "admittance"),
    "Rs": f"zr zprime {_of(_RARE_REAL, 'z', 'impedance')}",
    "X": f"zi zj zdoubleprime seriesreactance {_RARE_IMAGINARY} {_of(_RARE_IMAGINARY, 'z', 'impedance')}",
    "G": f"yr parallelconductance {_of(_RARE_REAL, 'y', 'admittance')}",
    "B": f"yi parallelsusceptance {_RARE_IMAGINARY} {_of(_RARE_IMAGINARY, 'y', 'admittance')}",
}
# What a name may mean besides, if `pair` says so.
_OPEN = {
    **dict.fromkeys(("r", "resistance", "widerstand"), ("Rp",)),
    **dict.fromkeys(("l", "inductance", "induktivitat"), ("Ls", "Lp")),
    **dict.fromkeys(("c", "capacitance", "capacite", "kapazitat"), ("Cs", "Cp")),
}
_NAMED = {symbol: frozenset(words.split()) for symbol, words in _SPELLINGS.items()}
_RARELY_NAMED = {symbol: frozenset(words.split()) for symbol, words in _RARE_SPELLINGS.items()}
_FAMILY = re.compile(r"(?i)(?:impedance|admittance) ?[:_ ] ?")


def meanings(name: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The parameters that a name stands for, and those that it leaves open."""
    key = _key(name)
    return tuple(symbol for symbol, names in _NAMED.items() if key in names), _OPEN.get(key, ())


def rare_meanings(name: str) -> tuple[str, ...]:
    """Also those of "Phase of Z" and "Impedance: Ls"."""
    key = _key(re.sub(r"(?i):|\bof(?: the)?\b", " ", name))
    symbols = tuple(symbol for symbol, names in _RARELY_NAMED.items() if key in names) or meanings(key)[0]
    family = _FAMILY.match(name)
    if symbols or not family:
        return symbols
    symbols = meanings(name[family.end() :])[0]
    # "Impedance F" and "Admittance G" are no frequency and no conductance unless a colon says so.
    return symbols if ":" in family[0] or len(_key(name[family.end() :])) > 1 else ()


def _key(name: str) -> str:
    key = "".join(c for c in unicodedata.normalize("NFKD", name.lower()) if not unicodedata.combining(c))
    key = re.sub(r"[\s_.()\[\]-]", "", re.sub("[′’]", "'", re.sub('["”]', "''", key)))
    return re.sub(r"^(?:measured|reading)|(?:measured|reading)$|(?:run|sweep|#)?[1-9]\d*$", "", key)
