"""The commands that write a sweep."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from fourtp.cli import options
from fourtp.cli.output import Form, Format, PlotFile, ReportFile, output
from fourtp.core.errors import InputError
from fourtp.haddad import simulation
from fourtp.haddad.files.resistors import load_resistor
from fourtp.io.sweeps.formats import check_sweep_name, sweep_content
from fourtp.network.sweep import Sweep
from fourtp.report.sweep import sweep_view
from fourtp.vna import assembly
from fourtp.vna.error_model import Vna
from fourtp.vna.measurement import Measured
from fourtp.vna.views import assembly_view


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
        device, errors = load_resistor(resistor, connectors=connectors), options.vna(vna)
        ends = options.sweep(block, read)
        length = options.exact_value("--stub", stub, "m")
        sweep = simulation.simulate(
            device,
            options.frequencies(freq),
            block=ends,
            stub=length,
            vna=errors,
            seed=seed,
            realistic=realistic,
            ports=options.ports(ports),
            connection=connection,
        )
        origins = [*device.origins, *(item.origin for item in (ends, errors) if item and item.origin)]
        view = sweep_view(f"Simulated four-port of {device.name}", sweep, origins, {"Sweep": sweep.comments[0]})
        out.emit(view, {target: sweep_content(sweep, target)})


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
        two_ports = {(i, j): s for (i, j), s in _by_ports("assemble", pairs, "12=A.s2p", read).items()}
        loads = {port: s for (port,), s in _by_ports("--load", load, "3=load.s1p", read).items()}
        errors, keeps = options.vna(vna), target.suffix.lower() in (".json", ".sdatcv")
        if keeps and errors is None and not any(s.uncertainty_from for s in two_ports.values()):
            errors = Vna()
        result = assembly.assemble(two_ports, loads, vna=errors)
        advice = (
            "Touchstone holds no uncertainty, so later commands will assume the errors of a four-port VNA. "
            "Write a .json to carry those of the two-port VNA and the loads."
        )
        view = assembly_view(result, [errors.origin] if errors and errors.origin else [], [] if keeps else [advice])
        out.emit(view, {target: sweep_content(result.sweep, target)})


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
        (sweep,), errors = options.sweeps([source], read), options.vna(vna)
        check_sweep_name(target, sweep.ports)
        if errors is not None:
            sweep = Measured([sweep], errors)._as_sweep()
        origins = [errors.origin] if errors and errors.origin else []
        view = sweep_view(sweep.name, sweep, origins, {"Uncertainty": sweep.uncertainty_from or "none stated"})
        out.emit(view, {target: sweep_content(sweep, target)})
