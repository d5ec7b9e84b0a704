"""The options that say how a resistor is connected and kept, and how to show its impedance."""

from pathlib import Path
from typing import Annotated, Any

from typer import Option

from fourtp.cli import options
from fourtp.core import InputError
from fourtp.network.pairs import DISPLAYS

_PORTS = ("p1", "p2", "p3", "p4", "all")
_LEAD = (
    'the file of a lead (LEAD.toml), a two-port file, or the electrical length of a 50 Ω line, such as "45+-1 mm". '
    "Repeat it from the analyser on."
)
HpLead = Annotated[list[str] | None, Option("--hp-lead", metavar="PART", help=f"In the HP lead: {_LEAD}")]
LcLead = Annotated[list[str] | None, Option("--lc-lead", metavar="PART", help="The same, in the LC lead.")]
Adapter = Annotated[
    list[str] | None,
    Option(
        "--adapter",
        metavar="PORT=LEAD",
        help="An adapter that was on P1, P2, P3, P4 or all only while the VNA measured: a fitted lead, a two-port "
        'file, or the electrical length of a 50 Ω line, as in "P1=12+-0.1 mm".',
    ),
]
Temperature = Annotated[str | None, Option("--temperature", metavar="T", help='Of the resistor, such as "23+-0.2 C".')]
Date = Annotated[str | None, Option("--date", metavar="DATE", help="Of the measurement, for the resistor's drift.")]
Show = Annotated[
    list[str] | None,
    Option("--show", metavar="PAIR", help=f"Give these values, with expanded uncertainty: {', '.join(DISPLAYS)}."),
]


LeadVna = Annotated[Path | None, Option("--vna", metavar="FILE", help="The errors of the VNA that measured the leads.")]


def adapters(texts: list[str] | None) -> dict[Any, str]:
    for text in texts or ():
        if text.strip() and "=" not in text and text.strip().lower() not in _PORTS:
            whole = f'"P1={text}"' if " " in text else f"P1={text}"
            raise InputError(f'--adapter: "{text}" has no port; name the port, as in {whole}')
    return options.assignments("--adapter", texts, example='"P1=12+-0.1 mm"')
