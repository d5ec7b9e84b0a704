"""Arguments that several commands share, and turning their text into values."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from fourtp.core import InputError, nearest
from fourtp.io.sweeps.formats import read_sweep
from fourtp.network.sweep import Sweep

RESISTOR_HELP = "A resistor file, a fitted file, or a preset: metas-100, metas-1k."
FREQ_HELP = "A list, 20,1MHz,2e8, or a range, 9kHz:3GHz:401 (logarithmic; append :lin for linear)."

ResistorArgument = Annotated[str, Argument(metavar="RESISTOR", help=RESISTOR_HELP)]
Freq = Annotated[list[str] | None, Option("--freq", metavar="F", help=FREQ_HELP)]
Configs = Annotated[
    list[str] | None,
    Option("--config", metavar="N", help="Configuration 1 to 8; may be repeated. Default: 1, 2 and 3."),
]
VnaFile = Annotated[Path | None, Option("--vna", metavar="FILE", help="The VNA's error terms, in a TOML file.")]
Ports = Annotated[
    str, Option("--ports", metavar="1,2,3,4", help="The VNA ports that P1, P2, P3 and P4 were connected to.")
]
Connectors = Annotated[
    str | None,
    Option(
        "--connectors",
        metavar="SET",
        help="A connector set or fitted file to use in place of the resistor's own.",
    ),
]
Stub = Annotated[
    str | None,
    Option("--stub", metavar="LENGTH", help="The length of core inside the block, if its file does not say."),
]
Read = Annotated[
    list[str] | None,
    Option(
        "--read",
        metavar="NAME=VALUE",
        help="Settle what a file leaves open: encoding=cp1251, decimal=comma, reference=75 or k=2.",
    ),
]
MonteCarlo = Annotated[
    str | None,
    Option("--monte-carlo", metavar="N", help="Take the uncertainty from N trials, and check first order by them."),
]
Seed = Annotated[int | None, Option("--seed", metavar="N", help="For --monte-carlo. Default: 0.")]
Band = Annotated[
    str | None, Option("--band", metavar="LOW:HIGH", help="The frequencies to use, such as 1MHz:1GHz or :1GHz.")
]


def assignments(
    option: str, texts: list[str] | None, bare: bool = False, example: str = "NAME=VALUE"
) -> dict[str, str]:
    """NAME=VALUE texts. With `bare`, a name may stand alone."""
    pairs = [tuple(part.strip() for part in text.partition("=")) for text in texts or ()]
    for name, sign, value in pairs:
        if not name or not (value or (bare and not sign)):
            raise InputError(f'{option}: "{name}{sign}{value}" is not complete; write it like {example}')
    names = [name for name, _, _ in pairs]
    for name in names:
        if names.count(name) > 1:
            raise InputError(f"{option}: {name} is given twice; give each once")
    return {name: value for name, _, value in pairs}


def reading(read: list[str] | None, known: Sequence[str] = ("encoding", "decimal", "reference", "k")) -> dict[str, Any]:
    settings = {name.lower(): value for name, value in assignments("--read", read).items()}
    for name in settings.keys() - known:
        raise InputError(f'--read: "{name}" is no setting here; {nearest(name, list(known))}')
    return settings


def sweeps(paths: Iterable[Path] | None, read: list[str] | None) -> list[Sweep]:
    return [read_sweep(path, **reading(read)) for path in paths or ()]


def sweep(path: Path | None, read: list[str] | None) -> Sweep | None:
    if str(path) == "sma-block" and not Path("sma-block").exists():
        raise InputError("sma-block describes a block; make its three-port with: fourtp fem sma-block -o block.s3p")
    return None if path is None else sweeps([path], read)[0]


def draws(count: str | None, seed: int | None) -> dict[str, Any]:
    """The library's arguments for Monte Carlo."""
    if count is None and seed is not None:
        raise InputError("--seed is for the draws of --monte-carlo; give that too")
    return {"monte_carlo": count, "seed": seed or 0}
