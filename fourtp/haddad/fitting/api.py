"""The public jobs that fit connectors to measured four-ports."""

import inspect
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from fourtp.airline.measured import MeasuredLine
from fourtp.core import (
    Band,
    Notices,
    Origin,
    Progress,
    StrPath,
    about,
    as_list,
    collecting,
    distinct,
    format_si,
    parse_range,
    public,
    silent,
    warnings_of,
)
from fourtp.haddad.connectors import ConnectorSet
from fourtp.haddad.files.blocks import three_port_from
from fourtp.haddad.files.resistors import resistor_from
from fourtp.haddad.files.writing import connectors_text, resistor_text
from fourtp.haddad.fitting import result as model
from fourtp.haddad.fitting.evidence import gathered
from fourtp.haddad.fitting.family import family_of
from fourtp.haddad.fitting.fit import fitted
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.haddad.fitting.views.fit import fit_view, joint_view
from fourtp.haddad.fitting.wishes import Wishes
from fourtp.haddad.resistor import Resistor
from fourtp.io.sweeps.formats import SweepLike
from fourtp.report.cells import percent
from fourtp.report.result import Files, Result, fields_of
from fourtp.report.view import View
from fourtp.standards.api import LeadLike, adapters_from
from fourtp.standards.standard import nominal_values
from fourtp.vna.api import Measurement, four_port_of, four_ports_from, measurement_of
from fourtp.vna.error_model import Vna, assumed_errors
from fourtp.vna.files import vna_from

Connections = SweepLike | Measurement | Sequence[SweepLike | Measurement]


@dataclass(frozen=True, eq=False, repr=False)
class FitResult(Result, model.FitResult):
    """What a fit found for one resistor.

    Attributes:
        resistor: The fitted `Resistor`, for `predict`, `Standard` and `save_resistor`.
        measurement: Its first connection, without any adapters.
        parameters: The fitted values in SI units, by names such as "C1.Rs".
        status: What each rests on: "determined", "held by prior", "fixed" or "at bound".
        inseparable: The groups of parameters that the data cannot tell apart.
        goodness: The sizes of the residuals, and their ratios to what was stated.
        checks: What was checked of the sweeps, each with its outcome and finding.
        notes: What the fit did or found, in words.
    """

    measurement: Measurement  # type: ignore[assignment]  # the public face of the model's four-port

    @property
    def origins(self) -> Sequence[Origin]:
        """The files and presets that it rests on."""
        return self._record.inputs

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "SIMULATED DATA", each with its meaning."""
        return super().notices | nominal_values(self.resistor.origins) | assumed_errors([self._record.uncertainty])

    def _bare(self) -> model.FitResult:
        """As the views take it."""
        return replace(self, measurement=four_port_of(self.measurement))  # type: ignore[arg-type]

    def _view(self) -> View:
        return fit_view(self._bare())

    def _brief(self) -> str:
        record = self._record
        frequency = model.judged_at(record.band[1])
        modulus, tau = model.modulus_and_tau(self.resistor, frequency).u.max(axis=1)
        return (
            f"{self.resistor.name} by the {record.method} method, up to {format_si(record.band[1], 'Hz', 3)}\n"
            f"At {format_si(frequency, 'Hz', 3)}, u(|Z|) is up to {percent([modulus])[0]} "
            f"and u(τ) up to {format_si(tau, 's', 2, keep_zeros=True)}"
        )

    def _content(self, path: Path) -> str:
        return resistor_text(self.resistor)


@dataclass(frozen=True, eq=False, repr=False)
class JointFit(Result, model.JointFit):
    """What one fit found for several resistors.

    Attributes:
        results: A `FitResult` for each resistor.
        parameters: All fitted values in SI units. One that a resistor keeps to itself is named like "its name: C1.Rs".
        status: What each rests on.
        inseparable: The groups of parameters that the data cannot tell apart.
    """

    results: tuple[FitResult, ...]
    _family: ConnectorSet | None = field(default=None, kw_only=True)
    _job: tuple[Origin, ...] = field(default=(), kw_only=True)

    @property
    def origins(self) -> Sequence[Origin]:
        """The files and presets that it rests on."""
        return (*self._job, *self.results[0].origins)

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "SIMULATED DATA", each with its meaning."""
        return {mark: meaning for each in self.results for mark, meaning in each.notices.items()}

    def _view(self) -> View:
        bare = model.JointFit([each._bare() for each in self.results], self.parameters, self.status, self.inseparable)
        return replace(joint_view(bare, self._family), origins=self.origins)

    def _brief(self) -> str:
        return "\n".join(each._brief() for each in self.results)


@public
def fit(
    resistor: Resistor | StrPath,
    sweeps: Connections,
    *,
    method: str = CORRELATED,
    vna: Vna | StrPath | None = None,
    ports: Sequence[int] | str = (1, 2, 3, 4),
    band: Band = (None, None),
    fix: Mapping[str, Any] | None = None,
    priors: Mapping[str, Any] | None = None,
    bounds: Mapping[str, Any] | None = None,
    different_ends: bool = False,
    start: SweepLike | None = None,
    stub: float | str | None = None,
    adapters: Mapping[int | str, LeadLike] | None = None,
    air_lines: MeasuredLine | Sequence[MeasuredLine] | None = (),
    progress: Progress = silent,
) -> FitResult:
    """Fit a resistor's connectors to its sweep.

    Parameters go by names such as "C1.Rs", or "Rs" for every one. Their values are numbers in SI units, text with a
    unit, or uncertain numbers.

    Args:
        resistor: A `Resistor`, the path of its file, or a preset's name.
        sweeps: A four-port's path, `Sweep` or scikit-rf Network, or a list of repeats. The list may also hold what
            `extract` gives: further connections of the resistor, each with its own ports.
        method: One of "correlated", "weighted", "s-matrix" and "d-factor".
        vna: The VNA's errors, as a `Vna` or its path. Without them, the sweep's own uncertainty or a default is used.
        ports: The VNA ports that P1, P2, P3 and P4 were connected to, such as (2, 1, 4, 3).
        band: A lowest and a highest frequency in Hz to use, such as ("1 MHz", None).
        fix: A dict of parameters to hold, such as {"Cn": 0, "wire.radius": None}, where None is the stated value.
        priors: A dict of what is known of parameters, such as {"C1.Rs": "10 ± 2 ohm"}.
        bounds: A dict of their limits, such as {"Rc": (0, "1 ohm")}, where None leaves an end open.
        different_ends: Whether the end with P3 and P4 gets connectors of its own.
        start: A three-port of the connector block, or its path, to take the starting values from.
        stub: The length in m of the core that lies inside that block, unless it records that.
        adapters: A dict of what was on the resistor's ports only while the VNA measured, such as
            {"P1": "12 ± 0.1 mm"}. A key may be "all". A value is a length, a `Line`, or a two-port whose port 1
            faces the VNA.
        air_lines: A list of `fourtp.airline.MeasuredLine`, measured under the same calibration.
        progress: A function of the name of a stage and the fraction of it that is done.

    Examples:
        >>> fitted = fourtp.fit("measurements/r1k.toml", "measurements/r1k.s4p", vna="measurements/vna.toml")
        >>> fitted.status["C2.Cc"]
        'determined'
        >>> fourtp.save_resistor(fitted.resistor, "r1k.fitted.toml")
    """
    errors = vna_from(vna)
    connections = [measurement_of(each) for each in four_ports_from(sweeps, errors, ports)]
    joint = inspect.unwrap(fit_jointly)(  # so that a wrong argument is explained as one of fit
        [(resistor, connections)],
        method=method,
        band=band,
        fix=fix,
        priors=priors,
        bounds=bounds,
        different_ends=different_ends,
        start=start,
        stub=stub,
        adapters=adapters_from(adapters, errors),
        air_lines=air_lines,
        progress=progress,
    )
    return joint.results[0]


@public
def fit_jointly(
    members: Sequence[tuple[Resistor | StrPath, Connections]],
    *,
    own: str | Sequence[str] | None = (),
    method: str = CORRELATED,
    band: Band = (None, None),
    fix: Mapping[str, Any] | None = None,
    priors: Mapping[str, Any] | None = None,
    bounds: Mapping[str, Any] | None = None,
    different_ends: bool = False,
    start: SweepLike | None = None,
    stub: float | str | None = None,
    adapters: Mapping[int | str, LeadLike] | None = None,
    air_lines: MeasuredLine | Sequence[MeasuredLine] | None = (),
    progress: Progress = silent,
) -> JointFit:
    """Fit resistors that share connectors. Each keeps its own wire, and what its single ports have to themselves.

    A key such as "its name: C1.Rs" or "its name: P1" is for one resistor alone.

    Args:
        members: A list of pairs, each of a resistor and its sweeps as `fit` takes them. `extract` gives sweeps their
            VNA and their ports.
        own: A list of the connector parameters that each resistor keeps to itself, or "all".
        method: One of "correlated", "weighted", "s-matrix" and "d-factor".
        band: A lowest and a highest frequency in Hz to use, such as ("1 MHz", None).
        fix: A dict of parameters to hold, such as {"Cn": 0}.
        priors: A dict of what is known of parameters, such as {"C1.Rs": "10 ± 2 ohm"}.
        bounds: A dict of their limits, such as {"Rc": (0, "1 ohm")}.
        different_ends: Whether the end with P3 and P4 gets connectors of its own.
        start: A three-port of the connector block, or its path, to take the starting values from.
        stub: The length in m of the core that lies inside that block, unless it records that.
        adapters: A dict of adapters to remove, such as {"P1": "12 ± 0.1 mm"}.
        air_lines: A list of `fourtp.airline.MeasuredLine`, measured under the same calibration.
        progress: A function of the name of a stage and the fraction of it that is done.
    """
    wishes = Wishes(*(dict((given or {}).items()) for given in (fix, priors, bounds)))
    with about("band"):
        limits = parse_range(band, "Hz")
    with collecting() as found:
        measured = [(resistor_from(given), four_ports_from(sweeps, None, (1, 2, 3, 4))) for given, sweeps in members]
        evidence = gathered(measured, as_list(air_lines), adapters_from(adapters, None))
        resistors, block = [resistor for resistor, _ in measured], None if start is None else three_port_from(start)
        joint = fitted(resistors, evidence, method, limits, wishes, as_list(own), different_ends, block, stub, progress)
    warnings = distinct(warnings_of([members, adapters, air_lines]), found)
    results = tuple(
        FitResult(**fields_of(each, measurement=measurement_of(each.measurement)), warnings=warnings)
        for each in joint.results
    )
    return JointFit(**fields_of(joint, results=results))


@public
def family_connectors(joint: JointFit) -> ConnectorSet:
    """The mean connectors of several resistors, with the uncertainty of a further one that was never measured.

    Args:
        joint: The `JointFit` of two or more resistors, with `own="all"`.
    """
    return family_of(joint)


def as_job(joint: JointFit, job: Origin, outputs: Sequence[Path], family: Path | None) -> JointFit:
    """With the fitted files that a job file asks for: one for each resistor, and perhaps the family's."""
    files = {path: resistor_text(each.resistor) for path, each in zip(outputs, joint.results, strict=True)}
    shared = family_of(joint) if family else None
    if family and shared:
        files[family] = connectors_text(shared)
    return replace(joint, files=Files(files), _family=shared, _job=(job,))
