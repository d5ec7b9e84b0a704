"""The public jobs on a resistor's model: a standard made of it, prediction, simulation and Monte Carlo."""

import datetime
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from fourtp.core import Frequencies, InputError, Progress, StrPath, frequencies_or, loaded, public, silent
from fourtp.haddad import standard
from fourtp.haddad.draws import of_standard
from fourtp.haddad.files.resistors import resistor_from
from fourtp.haddad.resistor import Resistor
from fourtp.haddad.simulation import simulated
from fourtp.haddad.views import budget_view, prediction_view
from fourtp.io.output import check_suffix, write_files
from fourtp.io.sweeps.formats import SweepLike, sweep_from
from fourtp.network.fourterminal import configs_of
from fourtp.network.pairs import displays_of
from fourtp.network.sweep import port_order
from fourtp.report.result import Report, with_files
from fourtp.report.sweep import SweepResult, sweep_result
from fourtp.report.view import View
from fourtp.standards.api import Leads, both_leads
from fourtp.uncertainty import Array, MonteCarlo
from fourtp.uncertainty.create import QuantityLike
from fourtp.uncertainty.montecarlo import Trials, trials_of
from fourtp.vna.api import Measurement, four_port_of
from fourtp.vna.draws import of_measurement
from fourtp.vna.error_model import Vna, origins_of
from fourtp.vna.files import vna_from

_SHORT_LIST = (20, 1e3, 1e4, 1e5, 1e6, 2e6, 5e6, 1e7, 2e7, 5e7, 1e8, 2e8)
_FULL_SWEEP = "9kHz:3GHz:401"


class Standard(standard.Standard):
    """A resistor as an analyser sees it: in one configuration, behind its leads, at a temperature and on a date.

    Parts in the HC and LP leads change nothing, so they are not given.

    Args:
        resistor: A `Resistor` (a fit has one as `.resistor`), the path of its file, or a preset's name.
        config: The configuration from 1 to 8 in which it is cabled.
        hp_lead: What lies in the HP lead: a length such as "45 ± 0.5 mm", a `Line`, a fitted lead, a `TwoPort`, or
            the path of one of those two; or a list of such parts from the analyser to the resistor.
        lc_lead: What lies in the LC lead, in the same way.
        temperature: The resistor's temperature in °C, or text such as "23 ± 0.2 C".
        date: The day of the measurement, as a date or text such as "2026-12-21". With `temperature`, it moves the
            dc resistance as the resistor's `dc_calibration` says.
        vna: The errors of the VNA that measured the parts that are given as two-ports, as a `Vna` or its path.

    Examples:
        >>> standard = fourtp.Standard("fits/r1k.fitted.toml", 3, hp_lead="45 ± 0.5 mm", lc_lead="45 ± 0.5 mm")
        >>> standard.impedance("1 MHz, 100 MHz").shape
        (2,)
    """

    @public
    def __init__(
        self,
        resistor: Resistor | StrPath,
        config: int,
        *,
        hp_lead: Leads = (),
        lc_lead: Leads = (),
        temperature: QuantityLike | None = None,
        date: datetime.date | str | int | None = None,
        vna: Vna | StrPath | None = None,
    ) -> None:
        leads = both_leads(hp_lead, lc_lead, vna_from(vna))
        super().__init__(resistor_from(resistor), config, temperature=temperature, date=date, **leads)


@dataclass(frozen=True, eq=False, repr=False)
class Prediction(Report):
    """The impedance that `predict` has calculated, from which the resistor's certificate is written."""

    _: KW_ONLY
    _standards: Sequence[Standard]
    _frequency: Array
    _displays: Sequence[str]
    _is_drawn: bool
    _details: Any = None  # a `Details`, whose import a prediction without a certificate does not wait for

    @public
    def write_certificate(self, path: StrPath, details: Any = None, *, force: bool = False) -> None:
        """Write the resistor's certificate, which lists this result's warnings and notices.

        Args:
            path: The name of a file that ends in .html, .pdf, .xlsx or .xml (a Digital Calibration Certificate).
            details: The laboratory, the customer and the number, as `Details` or the path of their TOML file.
                What is not given stands as "not stated".
            force: Whether to replace a file that holds a different certificate.
        """
        from fourtp.report.certificate.details import files_of

        certified = with_certificates(self, [Path(path)], details, force)
        write_files({Path(path): certified.files[Path(path)]}, [*self.origins, *files_of(certified._details)])

    def _view(self) -> View:
        view = super()._view()
        if not (self._details and self._details.cmc):
            return view
        note = "These uncertainties are the budget's own. The certificate raises each U to the laboratory's CMC."
        return replace(view, notes=[*view.notes, note])

    def _content(self, path: Path) -> str | bytes:
        from fourtp.haddad.certificate.model import certificate_of
        from fourtp.report.certificate.formats import content_of

        certificate = certificate_of(self._standards, self._frequency, self._displays, self._details, self.warnings)
        return content_of(path.suffix.lower(), certificate)


def with_certificates(prediction: Prediction, paths: Sequence[Path], details: Any, force: bool) -> Prediction:
    """A copy whose `files` hold its certificate under these names. Nothing is written yet."""
    # These are imported here so that a prediction without a certificate does not wait for them.
    from fourtp.report.certificate.details import Details
    from fourtp.report.certificate.details_file import load_details
    from fourtp.report.certificate.existing import refuse_to_replace
    from fourtp.report.certificate.formats import SUFFIXES

    for path in paths:
        check_suffix("`certificate`", path, *SUFFIXES)
    if prediction._is_drawn:
        raise InputError(
            "a resistor's certificate states first-order uncertainties; give `monte_carlo` in a run of its own"
        )
    if not isinstance(details, Details | str | PathLike | None):
        raise InputError(f"`details` cannot be {details!r:.60}; pass a Details, or the path of their TOML file")
    stated = Details() if details is None else loaded(details, Details, load_details)
    result = with_files(replace(prediction, _details=stated), paths)
    for path in [] if force else paths:
        refuse_to_replace(path, result.files[path])
    return result


@public
def predict(
    source: Resistor | Standard | StrPath,
    frequency: Frequencies | None = None,
    *,
    config: int | str | Sequence[int | str] | None = None,
    budget: bool = False,
    show: str | Sequence[str] | None = None,
    monte_carlo: int | str | None = None,
    seed: int = 0,
    progress: Progress = silent,
) -> Prediction:
    """Tables and plots of the 4TP impedance that the model predicts. For the numbers alone, `impedance` will do.

    Args:
        source: A `Resistor`, its path or a preset's name; or a `Standard`, which also has leads, a temperature and
            a date.
        frequency: Frequencies in Hz, or text such as "1MHz:200MHz:41". The default is twelve from 20 Hz to 200 MHz.
        config: A configuration from 1 to 8, or a list of them. The default is a standard's own, or else 1, 2 and 3.
        budget: Whether to give each input's contribution to the uncertainty instead.
        show: A pair such as "Rs-Ls" or "ac-dc", or a list of them, to give with expanded uncertainty.
        monte_carlo: A number of trials, to take the uncertainties from and to check first order by.
        seed: A whole number that fixes those trials.
        progress: A function of the name of a stage and the fraction of it that is done.

    Examples:
        >>> table = fourtp.predict("metas-1k", "200 MHz", config=3).to_frame()
        >>> print(table[["abs_ohm", "u_abs_ohm"]].round(1))
           abs_ohm  u_abs_ohm
        0    988.4        4.0
    """
    configs = configs_of(source.config if isinstance(source, Standard) and config is None else config)
    chosen, displays = frequencies_or(frequency, _SHORT_LIST), displays_of(show)
    trials = trials_of(monte_carlo, seed, progress)
    if budget and (displays or trials):
        raise InputError("`budget` is the first-order budget of |Z| and τ; leave out `show` and `monte_carlo`")
    first = source if isinstance(source, Standard) else Standard(resistor_from(source), configs[0])
    setups = [replace(first, config=each) for each in configs]
    view = budget_view(setups, chosen) if budget else prediction_view(setups, chosen, displays, trials)
    return Prediction(
        view,
        first.description.notices,
        _standards=setups,
        _frequency=chosen,
        _displays=displays,
        _is_drawn=trials is not None,
    )


@public
def simulate(
    resistor: Resistor | StrPath,
    frequency: Frequencies | None = None,
    *,
    block: SweepLike | None = None,
    stub: float | str | None = None,
    vna: Vna | StrPath | None = None,
    seed: int | None = None,
    realistic: bool = False,
    ports: Sequence[int] | str = (1, 2, 3, 4),
    connection: int = 1,
) -> SweepResult:
    """A resistor's four-port at 50 Ω. It is free of error unless `vna`, `seed` or `realistic` is given.

    Args:
        resistor: A `Resistor`, the path of its file, or a preset's name.
        frequency: Frequencies in Hz, or text such as "9kHz:3GHz:401", which is the default without a block.
        block: A three-port (P1, P2, PA) to use at both ends in place of the connector model, or its path.
        stub: The length in m of the core that lies inside the block, unless it records that.
        vna: The sizes of the VNA's errors, as a `Vna` or its path.
        seed: A whole number that fixes the draw of those errors. Realistic sweeps of one seed share a calibration.
        realistic: Whether the errors come from an imperfect kit and echoes. Otherwise they are the same at all
            frequencies.
        ports: The VNA ports that P1, P2, P3 and P4 are connected to.
        connection: A whole number. With `realistic`, each has its own noise and cable movement.

    Examples:
        >>> fourtp.simulate("metas-100", "1MHz:1GHz:31", seed=1)
        <SweepResult: simulated metas-100, a 4-port of 31 points from 1 MHz to 1 GHz
         SIMULATED DATA>
    """
    device, errors = resistor_from(resistor), vna_from(vna)
    ends = None if block is None else sweep_from(block, 3)
    chosen = np.unique(frequencies_or(frequency, _FULL_SWEEP if ends is None else ends.frequency))
    sweep = simulated(device, chosen, ends, stub, errors, seed, realistic, port_order(ports), connection)
    origins = [*device.origins, *([ends.origin] if ends else []), *origins_of(errors)]
    return sweep_result(f"Simulated four-port of {device.name}", sweep, origins, {"Sweep": sweep.comments[0]})


@public
def validate(
    source: Resistor | Standard | Measurement | StrPath,
    frequency: Frequencies | None = None,
    *,
    config: int | None = None,
    trials: int = 100_000,
    seed: int = 0,
    progress: Progress = silent,
) -> dict[str, MonteCarlo]:
    """Check an impedance's first-order uncertainty by Monte Carlo.

    Args:
        source: A `Resistor` or its path, a `Standard`, or a `Measurement`.
        frequency: Frequencies in Hz, or text such as "10MHz,200MHz". A measurement has its own.
        config: A configuration from 1 to 8. A standard has its own.
        trials: The number of trials.
        seed: A whole number that fixes them.
        progress: A function of the name of a stage and the fraction of it that is done.

    Returns:
        What the draws say of "re_ohm", "im_ohm", "abs_ohm", "phase_rad" and "tau_s".
    """
    config = source.config if isinstance(source, Standard) and config is None else config
    if config is None or (frequency is None) != isinstance(source, Measurement):
        raise InputError("give a config, and give frequencies unless this is a measurement")
    (config,) = configs_of(config)
    if isinstance(source, Measurement):
        return of_measurement(four_port_of(source), [config], Trials(trials, seed, progress))[config]
    setup = source if isinstance(source, Standard) else Standard(resistor_from(source), config)
    checked = np.atleast_1d(setup.resistor._checked(frequency))
    return of_standard(setup, [config], checked, Trials(trials, seed, progress))[config]
