"""The options that say how a resistor is connected and kept, and how to show its impedance."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

from typer import Option

from fourtp.cli import options
from fourtp.core.dates import parse_date
from fourtp.core.errors import InputError
from fourtp.core.units import parse_temperature
from fourtp.haddad.resistor import Resistor
from fourtp.haddad.standard import Standard
from fourtp.io.sweeps.formats import read_sweep
from fourtp.network.pairs import DISPLAYS, display_named
from fourtp.standards.leads import Lead, Line, TwoPort, is_length
from fourtp.vna.error_model import Vna

_LEAD = 'a two-port file, or the electrical length of a 50 Ω line, such as "45+-1 mm". Repeat it from the analyser on.'
HpLead = Annotated[list[str] | None, Option("--hp-lead", metavar="PART", help=f"In the HP lead: {_LEAD}")]
LcLead = Annotated[list[str] | None, Option("--lc-lead", metavar="PART", help="The same, in the LC lead.")]
Adapter = Annotated[
    list[str] | None,
    Option(
        "--adapter",
        metavar="PORT=LEAD",
        help="An adapter that was on P1, P2, P3, P4 or all only while the VNA measured: a two-port file, or the "
        'electrical length of a 50 Ω line, as in "P1=12+-0.1 mm".',
    ),
]
Temperature = Annotated[str | None, Option("--temperature", metavar="T", help='Of the resistor, such as "23+-0.2 C".')]
Date = Annotated[str | None, Option("--date", metavar="DATE", help="Of the measurement, for the resistor's drift.")]
Show = Annotated[
    list[str] | None,
    Option("--show", metavar="PAIR", help=f"Give these values, with expanded uncertainty: {', '.join(DISPLAYS)}."),
]


def displays(show: list[str] | None) -> list[str]:
    names = [name for text in show or () for name in text.split(",")]
    return options.parsed("--show", lambda: list(dict.fromkeys(map(display_named, names))))


def from_options(
    resistor: Resistor,
    configs: list[int],
    hp_lead: list[str] | None,
    lc_lead: list[str] | None,
    vna: Path | None,
    temperature: str | None,
    date: str | None,
) -> list[Standard]:
    errors = options.vna(vna)
    hp = options.parsed("--hp-lead", lambda: [_lead(text, errors) for text in hp_lead or ()])
    lc = options.parsed("--lc-lead", lambda: [_lead(text, errors) for text in lc_lead or ()])
    if errors and not any(isinstance(part, TwoPort) for part in hp + lc):
        raise InputError("--vna is for leads that are given as two-port files, and there is none; leave it out")
    if temperature is not None:
        options.parsed("--temperature", lambda: parse_temperature(temperature))
    day = None if date is None else options.parsed("--date", lambda: parse_date(date))
    return [Standard(resistor, c, hp_lead=hp, lc_lead=lc, temperature=temperature, date=day) for c in configs]


def adapters(texts: list[str] | None, vna: Vna | None) -> dict[str, Lead]:
    given = options.assignments("--adapter", texts, example='"P1=12+-0.1 mm"')
    return options.parsed("--adapter", lambda: {port: _lead(text, vna) for port, text in given.items()})


def _lead(text: str, vna: Vna | None) -> Lead:
    return Line(text) if is_length(text) else TwoPort(read_sweep(text), vna=vna)
