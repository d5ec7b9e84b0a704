"""Reading a VNA's error terms."""

from dataclasses import replace
from functools import partial
from typing import Annotated, Any

from pydantic import PlainValidator

from fourtp.core import InputError, StrPath, loaded, public, warn
from fourtp.io.toml import Frequency, Schema, parse_toml, read_toml, validated
from fourtp.vna.error_model import OPTIONAL_TERMS, TERM_UNITS, Vna, parse_term


def _read_as(term: str) -> PlainValidator:
    return PlainValidator(partial(parse_term, term=term))


class _Terms(Schema):
    noise: Annotated[float, _read_as("noise")] | None = None
    directivity: Annotated[float, _read_as("directivity")] | None = None
    match: Annotated[float, _read_as("match")] | None = None
    tracking: Annotated[float, _read_as("tracking")] | None = None
    delay: Annotated[float, _read_as("delay")] | None = None
    flex: Annotated[float, _read_as("flex")] | None = None
    leakage: Annotated[float, _read_as("leakage")] | None = None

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
        origin = text.origin("# SIMULATED DATA" in text.content)  # as an assessment of simulated sweeps says
        return Vna(**terms, calibration=file.calibration, bands=tuple(bands), origin=origin)
    except InputError as error:
        raise text.refusal(str(error)) from None


def vna_from(given: Vna | StrPath | None) -> Vna | None:
    return None if given is None else loaded(given, Vna, load_vna)
