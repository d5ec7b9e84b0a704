"""The public job that sets a measurement and the models side by side."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from fourtp.core import Frequencies, InputError, Notices, StrPath, notices_of, public, span_of
from fourtp.haddad.comparison import sources
from fourtp.haddad.comparison.views import comparison_view
from fourtp.haddad.files.blocks import three_port_from
from fourtp.haddad.files.resistors import resistor_from
from fourtp.haddad.fitting.adapters import WithoutAdapters, adapters_of
from fourtp.haddad.resistor import Resistor
from fourtp.haddad.three_port import basis_of
from fourtp.io.sweeps.formats import SweepLike, Sweeps
from fourtp.network.fourterminal import DISTINCT_CONFIGS, configs_of
from fourtp.network.sweep import port_order
from fourtp.report.result import Result, fields_of
from fourtp.report.view import View
from fourtp.standards.api import LeadLike, adapters_from
from fourtp.standards.standard import nominal_values
from fourtp.vna.api import Measurement, four_ports_from
from fourtp.vna.error_model import Vna, assumed_errors
from fourtp.vna.files import vna_from


@dataclass(frozen=True, eq=False, repr=False)
class Comparison(Result, sources.Comparison):
    """A measurement, the field model, the circuit model and the bare core, at the same frequencies.

    The field model has an uncertainty if its block has one. It is NaN where its block is not known.

    Attributes:
        resistor: The circuit model.
        frequency: In Hz.
        sources: Those at hand of "measured", "field", "circuit" and "core".
        origins: The files that it rests on.
    """

    _configs: Sequence[int] = field(default=DISTINCT_CONFIGS, kw_only=True)

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "SIMULATED DATA", each with its meaning."""
        # A field model is always calculated. That does not make the measurement beside it a simulation.
        data = [*self.resistor.origins, *self._measurement.origins] if self._measurement else self.origins
        basis, fit = basis_of(self._block) if self._block else [], self.resistor.connectors.fit
        errors = [self._measurement.uncertainty_from] if self._measurement else []
        errors += [*([fit.uncertainty] if fit else []), *(self._block.comments if self._block else ())]
        return notices_of([*data, *basis]) | nominal_values([*self.resistor.origins, *basis]) | assumed_errors(errors)

    @property
    def verdict(self) -> str:
        """Whether the field model and the reference "agree" or "differ" up to 200 MHz; empty if it has no u."""
        return self.view.summary["verdict"]

    def _view(self) -> View:
        return comparison_view(self, self._configs)

    def _brief(self) -> str:
        return f"{self.resistor.name}: {', '.join(self.sources)}; {span_of(self.frequency)}"


@public
def compare(
    resistor: Resistor | StrPath,
    sweep: Sweeps | Measurement | None = None,
    *,
    block: SweepLike | None = None,
    stub: float | str | None = None,
    frequency: Frequencies | None = None,
    adapters: Mapping[int | str, LeadLike] | None = None,
    vna: Vna | StrPath | None = None,
    ports: Sequence[int] | str = (1, 2, 3, 4),
    config: int | str | Sequence[int | str] | None = None,
) -> Comparison:
    """Set a measurement and the models of a resistor side by side.

    Args:
        resistor: A `Resistor` (a fit has one as `.resistor`), the path of its file, or a preset's name.
        sweep: A measured four-port, as a path or a `Sweep`; a list of repeats; or what `extract` gives.
        block: The three-port (P1, P2, PA) from a field solver, as a path, a `Sweep` or a `FieldSolution`.
        stub: The length in m of the core that lies inside the block, unless it records that.
        frequency: Frequencies in Hz, or text such as "1MHz:1GHz:121". A measurement is never interpolated, so it
            sets its own. Without either, the block does.
        adapters: A dict of adapters to remove from the measurement, as in `fit`.
        vna: The VNA's errors, as a `Vna` or its path.
        ports: The VNA ports that P1, P2, P3 and P4 were connected to.
        config: A configuration from 1 to 8, or a list of them, for the tables and plots. The default is 1, 2 and 3.

    Examples:
        >>> fourtp.compare("fits/r1k.fitted.toml", block="fem/r1k-block.s3p", frequency="10MHz,200MHz").sources
        ('field', 'circuit', 'core')
    """
    device, errors, configs = resistor_from(resistor), vna_from(vna), configs_of(config)
    measured = None
    if sweep is not None:
        measured, *others = four_ports_from(sweep, errors, ports)
        if others:
            raise InputError("a comparison shows one connection; give each `Measurement` its own")
        if adapters:
            measured = WithoutAdapters(measured, adapters_of([device.name], adapters_from(adapters, errors))[0])
    elif adapters:
        raise InputError("adapters are removed from a measurement; give `sweep` too")
    elif errors or port_order(ports) != [0, 1, 2, 3]:
        raise InputError("`vna` and `ports` describe a measurement; give `sweep` too")
    ends = None if block is None else three_port_from(block)
    return Comparison(**fields_of(sources.compared(device, measured, ends, stub, frequency)), _configs=configs)
