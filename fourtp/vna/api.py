"""The public jobs on a VNA's sweeps: extraction, assembly from two-ports, and conversion."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from fourtp.core import InputError, Origin, Progress, StrPath, about, as_list, public, silent, span_of
from fourtp.io.sweeps.formats import SweepLike, Sweeps, holds_uncertainty, sweep_content, sweep_from, sweeps_from
from fourtp.network.fourterminal import DISTINCT_CONFIGS, configs_of
from fourtp.network.pairs import AC_DC, displays_of
from fourtp.network.sweep import port_order
from fourtp.report.draws import method_facts
from fourtp.report.result import Result, fields_of
from fourtp.report.sweep import SweepResult, sweep_result
from fourtp.report.view import View
from fourtp.uncertainty import Array, Uncertain, nominal
from fourtp.uncertainty.create import QuantityLike, as_input
from fourtp.uncertainty.montecarlo import trials_of
from fourtp.vna import assembly
from fourtp.vna.draws import of_measurement
from fourtp.vna.error_model import Vna, origins_of
from fourtp.vna.files import vna_from
from fourtp.vna.measurement import FourPort, Measured
from fourtp.vna.views import assembly_view, extraction_view

_LOSES_UNCERTAINTY = (
    "Touchstone holds no uncertainty, so later commands will assume the errors of a four-port VNA. "
    "Write a .json to carry those of the two-port VNA and the loads."
)


class Measurement(Result):
    """A four-port sweep, or the mean of repeated ones, with its ports in the order P1 to P4. `extract` makes one.

    Args:
        sweeps: A four-port's path or `Sweep`, or a list of repeats.
        vna: The VNA's errors as a `Vna` or its path, or None.
        ports: The VNA ports that P1, P2, P3 and P4 were connected to.
    """

    def __init__(self, sweeps: Sweeps | FourPort, vna: Vna | StrPath | None, ports: Sequence[int] | str) -> None:
        super().__init__()
        self._measured = (
            sweeps if isinstance(sweeps, FourPort) else FourPort(sweeps_from(sweeps, 4), vna_from(vna), ports)
        )
        self._show: Callable[[FourPort], View] = partial(extraction_view, configs=DISTINCT_CONFIGS)

    @property
    def frequency(self) -> Array:
        """In Hz."""
        return self._measured.frequency

    @property
    def name(self) -> str:
        """The names of its sweeps."""
        return self._measured.name

    @property
    def origins(self) -> tuple[Origin, ...]:
        """The files that it rests on."""
        return self._measured.origins

    @property
    def uncertainty_from(self) -> str:
        """Where the uncertainty came from, in words."""
        return self._measured.uncertainty_from

    def impedance(self, config: int) -> Uncertain:
        """The 4TP impedance in ohms at each frequency; NaN, with a warning, where it is undefined.

        Args:
            config: A configuration from 1 to 8.
        """
        return self._measured.impedance(config)

    def _view(self) -> View:
        return self._show(self._measured)

    def _brief(self) -> str:
        return f"{self.name}, {span_of(self.frequency)}"


def measurement_of(measured: FourPort) -> Measurement:
    """What users get for it."""
    return Measurement(measured, None, ())


def four_port_of(measurement: Measurement) -> FourPort:
    """What other jobs work with."""
    return measurement._measured


def four_ports_from(given: Any, vna: Vna | None, ports: Sequence[int] | str) -> list[FourPort]:
    """One for each connection. Bare sweeps are repeats of the first, with this `vna` and these `ports`."""
    items = as_list(given)
    connections = [item._measured for item in items if isinstance(item, Measurement)]
    repeats = [item for item in items if not isinstance(item, Measurement)]
    if repeats or not items:
        return [FourPort(sweeps_from(repeats, 4), vna, ports), *connections]
    if vna is not None or port_order(ports) != [0, 1, 2, 3]:
        raise InputError("what extract gives has its own vna and ports; pass them to extract instead")
    return connections


@public
def extract(
    sweeps: Sweeps,
    *,
    vna: Vna | StrPath | None = None,
    ports: Sequence[int] | str = (1, 2, 3, 4),
    config: int | str | Sequence[int | str] | None = None,
    show: str | Sequence[str] | None = None,
    dc_resistance: QuantityLike | None = None,
    monte_carlo: int | str | None = None,
    seed: int = 0,
    progress: Progress = silent,
) -> Measurement:
    """The 4TP impedance of a measured four-port. The arguments from `config` on choose its tables and plots.

    Args:
        sweeps: A four-port's path, `Sweep` or scikit-rf Network, or a list of repeats to average.
        vna: The VNA's errors, as a `Vna` or its path. Without them, the sweep's own uncertainty or a default is used.
        ports: The VNA ports that P1, P2, P3 and P4 were connected to, such as (2, 1, 4, 3).
        config: A configuration from 1 to 8, or a list of them. The default is 1, 2 and 3.
        show: A pair such as "Rs-Ls", or a list of them, to give with expanded uncertainty.
        dc_resistance: The resistance in ohms that the pair "ac-dc" compares with, such as "1000.012 ± 0.001 ohm".
        monte_carlo: A number of trials, to take the tables' uncertainties from.
        seed: A whole number that fixes those trials.
        progress: A function of the name of a stage and the fraction of it that is done.

    Examples:
        >>> measurement = fourtp.extract("measurements/r1k.s4p", vna="measurements/vna.toml")
        >>> measurement.impedance(3).shape
        (401,)
    """
    configs, displays, trials = configs_of(config), displays_of(show), trials_of(monte_carlo, seed, progress)
    with about("dc_resistance"):
        dc = as_input(1 if dc_resistance is None else dc_resistance, "ohm", "dc_resistance", "dc resistance")
    if (AC_DC in displays) != (dc_resistance is not None) or nominal(dc) <= 0:
        raise InputError('`show="ac-dc"` and `dc_resistance` go together; give both, as in "1000.012+-0.001 ohm"')
    measurement = Measurement(sweeps, vna, ports)
    measurement._measured.warn_of_cabling()
    drawn = of_measurement(measurement._measured, configs, trials, displays, dc) if trials else None
    facts = method_facts(trials)
    measurement._show = partial(extraction_view, configs=configs, displays=displays, dc=dc, drawn=drawn, facts=facts)
    return measurement


@dataclass(frozen=True, eq=False, repr=False)
class Assembly(Result, assembly.Assembly):
    """A four-port that `assemble` has built from six two-ports.

    Attributes:
        sweep: The four-port, referred to 50 Ω.
        disagreement: As (points, 4), the largest difference in S between the three reflections of each port.
        origins: The files that it rests on.
    """

    _vna: Vna | None = field(default=None, kw_only=True)

    def _view(self) -> View:
        notes = [] if all(map(holds_uncertainty, self.files)) else [_LOSES_UNCERTAINTY]
        return assembly_view(self, origins_of(self._vna), notes)

    def _brief(self) -> str:
        return f"a four-port of {span_of(self.sweep.frequency)}; repeats differ by up to {self.disagreement.max():.1e}"

    def _content(self, path: Path) -> str:
        return sweep_content(self.sweep, path)


@public
def assemble(
    pairs: Mapping[tuple[int, int], SweepLike],
    loads: Mapping[int, SweepLike] | None = None,
    *,
    vna: Vna | StrPath | None = None,
) -> Assembly:
    """Build a four-port from the six two-port measurements between its ports.

    Args:
        pairs: A dict of the six two-ports, in which the key (1, 3) says that VNA port 1 was on P1 and port 2 on P3.
        loads: A dict of one-ports, each of the load that ends a port while it is idle, such as {2: "load.s1p"}.
            A port without one is taken to be matched.
        vna: The two-port VNA's errors, as a `Vna` or its path. The result has an uncertainty if they are given,
            or if the sweeps have their own.
    """
    two_ports = {pair: sweep_from(sweep, 2) for pair, sweep in pairs.items()}
    one_ports = {port: sweep_from(sweep, 1) for port, sweep in (loads or {}).items()}
    errors = vna_from(vna)
    return Assembly(**fields_of(assembly.assembled(two_ports, one_ports, errors)), _vna=errors)


@public
def convert(sweep: SweepLike, *, vna: Vna | StrPath | None = None) -> SweepResult:
    """A sweep with tables and plots, for a look at it or for `write_sweep` to write in another format.

    Args:
        sweep: The path of a sweep in any format that fourtp reads, a `Sweep`, or a scikit-rf Network.
        vna: A VNA's errors to add as its uncertainty, as a `Vna` or its path.
    """
    converted, errors = sweep_from(sweep), vna_from(vna)
    if errors is not None:
        converted = Measured([converted], errors).as_sweep()
    facts = {"Uncertainty": converted.uncertainty_from or "none stated"}
    return sweep_result(converted.name, converted, origins_of(errors), facts)
