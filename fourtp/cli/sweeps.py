"""The commands that write a sweep."""

import re
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import fourtp
from fourtp.cli import options
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, output
from fourtp.core import InputError
from fourtp.haddad.files.resistors import load_resistor
from fourtp.io.sweeps.formats import check_sweep_name, holds_uncertainty
from fourtp.network.sweep import Sweep


def simulate(
    resistor: options.ResistorArgument,
    target: Annotated[Path, Option("-o", "--output", metavar="OUT.s4p", help="The sweep to write.")],
    freq: options.Freq = None,
    connectors: options.Connectors = None,
    block: Annotated[
        Path | None, Option(metavar="S3P", help="A three-port to use in place of the connector model.")
    ] = None,
    stub: options.Stub = None,
    vna: options.VnaFile = None,
    seed: Annotated[int | None, Option(metavar="N", help="Add the draw of VNA errors that this seed gives.")] = None,
    realistic: Annotated[
        bool,
        Option("--realistic", help="Take the errors from an imperfect kit and echoes. One seed is one calibration."),
    ] = False,
    connection: Annotated[
        int, Option(metavar="N", help="With --realistic: each number has its own noise and cable movement.")
    ] = 1,
    ports: options.Ports = "1,2,3,4",
    read: options.Read = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Simulate a resistor's four-port sweep. It is free of error unless --vna, --seed or --realistic is given."""
    with output(form, None, plot, report, target) as out:
        check_sweep_name(target, 4)
        result = fourtp.simulate(
            load_resistor(resistor, connectors=connectors),
            freq,
            block=options.sweep(block, read),
            stub=stub,
            vna=vna,
            seed=seed,
            realistic=realistic,
            ports=ports,
            connection=connection,
        )
        out.emit(result, target)


def assemble(
    pairs: Annotated[
        list[str],
        Argument(
            metavar="PAIR=S2P",
            help="One for each of 12, 13, 14, 23, 24 and 34. 13=B.s2p has VNA port 1 on P1 and port 2 on P3.",
        ),
    ],
    target: Annotated[
        Path, Option("-o", "--output", metavar="OUT.s4p", help="The sweep to write. A .json keeps its uncertainty.")
    ],
    load: Annotated[
        list[str] | None, Option(metavar="PORT=S1P", help="The measured load that ends a port while it is idle.")
    ] = None,
    vna: options.VnaFile = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Build a four-port from six two-port measurements."""
    with output(form, None, plot, report, target) as out:
        check_sweep_name(target, 4)
        two_ports = _by_ports("assemble", pairs, "12=A.s2p", read)
        loads = {port: sweep for (port,), sweep in _by_ports("--load", load, "3=load.s1p", read).items()}
        needs_default = holds_uncertainty(target) and not any(each.uncertainty_from for each in two_ports.values())
        out.emit(fourtp.assemble(two_ports, loads, vna=vna or (fourtp.Vna() if needs_default else None)), target)


def _by_ports(option: str, texts: list[str] | None, example: str, read: list[str] | None) -> dict[Any, Sweep]:
    sweeps = {}
    for name, path in options.assignments(option, texts, example=example).items():
        ports = tuple(int(digit) for digit in re.findall("[0-9]", name))
        if len(ports) != example.index("=") or not re.fullmatch(r"(?i)[sp]?\d[,-]?p?\d?", name):
            raise InputError(f'{option}: "{name}={path}" does not name its ports; write it like {example}')
        if ports in sweeps:
            raise InputError(f"{option}: {name} is given twice; give each once")
        sweeps[ports] = options.sweeps([Path(path).expanduser()], read)[0]
    return sweeps


def convert(
    source: Annotated[Path, Argument(metavar="SWEEP", help="A sweep in any format that fourtp reads.")],
    target: Annotated[Path, Option("-o", "--output", metavar="OUT", help="Touchstone, .sdatcv or .json.")],
    vna: Annotated[Path | None, Option(metavar="FILE", help="Add this VNA's errors as its uncertainty.")] = None,
    read: options.Read = None,
    form: Format = Form.TABLE,
    plot: PlotFile = None,
    report: ReportFile = None,
) -> None:
    """Write a sweep in another format."""
    with output(form, None, plot, report, target) as out:
        out.emit(fourtp.convert(*options.sweeps([source], read), vna=vna), target)
