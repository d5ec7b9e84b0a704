"""Reading a VNA's error terms."""

from dataclasses import replace
from typing import Annotated, Any

from pydantic import PlainValidator

from fourtp.core import InputError, StrPath, loaded, parse_level, public, warn
from fourtp.io.toml import Frequency, Schema, exact, parse_toml, read_toml, validated
from fourtp.vna.error_model import OPTIONAL_TERMS, TERM_UNITS, Vna

_Ratio = Annotated[float, exact("")]
_Time = Annotated[float, exact("s")]


class _Terms(Schema):
    noise: _Ratio | None = None
    directivity: _Ratio | None = None
    match: _Ratio | None = None
    tracking: _Ratio | None = None
    delay: _Time | None = None
    flex: _Time | None = None
    leakage: Annotated[float, PlainValidator(parse_level)] | None = None

    def terms(self) -> dict[str, Any]:
        return {term: getattr(self, term) for term in TERM_UNITS if getattr(self, term) is not None}


class _Band(_Terms):
    above: Frequency


class _VnaFile(_Terms):
    name: str | None = None
    calibration: str | None = None
    band: tuple[_Band, ...] = ()


@public
def load_vna(path: StrPath) -> Vna:
    """Read the standard uncertainties of a VNA's errors. A term that is left out keeps its default.

    Args:
        path: The path of a TOML file with the terms of a `Vna`.
    """
    text = read_toml(path)
    file = validated(text, parse_toml(text), _VnaFile)
    terms = file.terms()
    missing = [term for term in TERM_UNITS if term not in (*terms, *OPTIONAL_TERMS)]
    if missing:
        warn(f"{text.name}: {', '.join(missing)} not given, so the default is assumed; write 0 for no error")
    try:
        bands: list[tuple[float, Vna]] = []
        for band in file.band:  # each keeps the terms that it does not give from the one before
            bands.append((band.above, replace(bands[-1][1] if bands else Vna(**terms), **band.terms())))
        return Vna(**terms, calibration=file.calibration, bands=tuple(bands), origin=text.origin())
    except InputError as error:
        raise text.refusal(str(error)) from None


def vna_from(given: Vna | StrPath | None) -> Vna | None:
    return None if given is None else loaded(given, Vna, load_vna)
