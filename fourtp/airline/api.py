"""The public jobs on air lines."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fourtp.airline import conductors, trl
from fourtp.airline import length as lengths
from fourtp.airline import line as lines
from fourtp.airline import measured as evidence
from fourtp.airline.conductors import GAMMA, LOSS
from fourtp.airline.files import is_propagation_table, mean_propagation
from fourtp.airline.line import AirLine, air_line, as_resistivity
from fourtp.airline.views.line import length_view, line_facts, line_view, propagation_view
from fourtp.airline.views.resistivity import resistivity_view
from fourtp.core import (
    Band,
    Frequencies,
    InputError,
    Progress,
    StrPath,
    about,
    as_list,
    frequencies_or,
    parse_exact,
    public,
    silent,
    span_of,
)
from fourtp.core.constants import AIR_PERMITTIVITY
from fourtp.io.sweeps.formats import SweepLike, Sweeps, sweep_from, sweeps_from
from fourtp.report.result import Report, Result, fields_of
from fourtp.report.sweep import SweepResult, sweep_result
from fourtp.report.view import View
from fourtp.uncertainty import Numeric
from fourtp.uncertainty.create import QuantityLike, warn_if_exact
from fourtp.uncertainty.words import with_uncertainty
from fourtp.vna.error_model import Vna, origins_of
from fourtp.vna.files import vna_from
from fourtp.vna.measurement import Measured

_SHORT_LIST = np.array([1e8, 2e8, 5e8, 1e9, 2e9, 5e9, 1e10, 1.8e10, 2.65e10, 4e10, 5e10, 6.7e10, 1.1e11])


def _line_from(given: AirLine | str) -> AirLine:
    return given if isinstance(given, AirLine) else air_line(given.strip())


def _measured(sweeps: Sweeps, vna: Vna | StrPath | None) -> Measured:
    return Measured(sweeps_from(sweeps, 2), vna_from(vna))


def _stated_resistivity(given: QuantityLike) -> Numeric:
    rho = as_resistivity(given)
    warn_if_exact(rho, "the resistivity", "135 ± 12 nohm*m")
    return rho


class MeasuredLine(evidence.MeasuredLine):
    """An air line that was measured under the same calibration as the resistors of a fit.

    Args:
        line: An `AirLine`, or a standard size such as "3.5mm".
        length: A length in m, such as "150 ± 0.003 mm".
        resistivity: A resistivity in Ω·m, such as "130 ± 20 nohm*m".
        sweeps: A dict of its two-ports by the VNA ports that it joined, as in {(1, 4): "line.s2p"}, where the
            file's port 1 was the VNA's port 1. A value may be a list of repeats.
        vna: The VNA's errors, as a `Vna` or its path.
    """

    @public
    def __init__(
        self,
        line: AirLine | str,
        length: QuantityLike,
        resistivity: QuantityLike,
        sweeps: Mapping[Any, Sweeps],
        *,
        vna: Vna | StrPath | None = None,
    ) -> None:
        errors = vna_from(vna)
        super().__init__(
            _line_from(line), length, resistivity, {key: _measured(s, errors) for key, s in sweeps.items()}
        )

    def __repr__(self) -> str:
        return f"<MeasuredLine: {self.line.name}, {with_uncertainty(self.length, 'm')}>"


@public
def line_constants(line: AirLine | str, resistivity: QuantityLike, frequency: Frequencies | None = None) -> Result:
    """Tables and plots of a line's Z0 and γ, and of its R, L, G and C.

    Args:
        line: An `AirLine`, or a standard size such as "7mm".
        resistivity: A resistivity in Ω·m, such as "135 ± 12 nohm*m".
        frequency: Frequencies in Hz, or text such as "1GHz:18GHz:18:lin". The default is a few up to the cut-off.
    """
    line = _line_from(line)
    usual = _SHORT_LIST[: max(int(np.searchsorted(_SHORT_LIST, line.cutoff)), 1)]
    return Report(line_view(line, frequencies_or(frequency, usual), _stated_resistivity(resistivity)))


@public
def renormalized(
    line: AirLine | str,
    sweep: SweepLike,
    resistivity: QuantityLike,
    *,
    reverse: bool = False,
    vna: Vna | StrPath | None = None,
) -> SweepResult:
    """S-parameters that a TRL calibration referred to the line's own Z0, moved to 50 Ω.

    Args:
        line: The `AirLine` of the calibration, or a standard size such as "7mm".
        sweep: A sweep's path, a `Sweep`, or a scikit-rf Network.
        resistivity: The line's resistivity in Ω·m, such as "135 ± 12 nohm*m".
        reverse: Whether to go back, from the sweep's reference to the line's Z0.
        vna: A VNA's errors to add as the sweep's uncertainty, as a `Vna` or its path.
    """
    line, given, rho, errors = _line_from(line), sweep_from(sweep), _stated_resistivity(resistivity), vna_from(vna)
    moved = lines.renormalized(line, Measured([given], errors).as_sweep() if errors else given, rho, reverse)
    facts = line_facts(line) | {"Resistivity": with_uncertainty(rho, "ohm*m"), "Uncertainty": moved.uncertainty_from}
    title = f"{given.name}, referred to {'the line' if reverse else '50 Ω'}"
    return sweep_result(title, moved, origins_of(errors), facts)


@dataclass(frozen=True, eq=False, repr=False)
class Propagation(Result, trl.Propagation):
    """A line's propagation constant.

    Args:
        frequency: An array in Hz.
        gamma: γ = α + jβ in 1/m at each frequency; NaN where it is not known.
        origins: The files that it rests on.
        uncertainty_from: Where the uncertainty came from, in words.
    """

    def _view(self) -> View:
        return propagation_view(self)

    def _brief(self) -> str:
        return f"γ at {span_of(self.frequency)}"


@public
def read_propagation(
    paths: StrPath | Sequence[StrPath], *, encoding: str | None = None, decimal: str | None = None
) -> Propagation:
    """γ from a CSV or xlsx table, or the mean of several with their scatter as a type A term.

    Args:
        paths: The path of a table with columns such as "alpha (Np/m)", or a list of repeats.
        encoding: The name of its code page, such as "cp1251", if that is unclear.
        decimal: The word "point" or "comma", if its decimal mark is unclear.
    """
    files = [paths] if isinstance(paths, str | os.PathLike) else list(paths)
    return Propagation(**fields_of(mean_propagation(files, encoding, decimal)))


@public
def trl_propagation(
    thru: Sweeps,
    lines: Sequence[tuple[Sweeps, QuantityLike]],
    *,
    reflect: SweepLike | None = None,
    switch_terms: Sequence[SweepLike] | None = (),
    permittivity: float | str = AIR_PERMITTIVITY,
    vna: Vna | StrPath | None = None,
    progress: Progress = silent,
) -> Propagation:
    """Any line's propagation constant, from the raw sweeps of a TRL calibration.

    Args:
        thru: The raw two-port of the thru, or a list of repeats.
        lines: A list of pairs, each of a line's raw two-port or repeats and of how much longer it is than the thru,
            as in [("line.s2p", "50 ± 0.0015 mm")].
        reflect: The raw two-port of the reflect. γ does not depend on it.
        switch_terms: A pair of one-ports, a2/b2 (forward) and a1/b1 (reverse), or None.
        permittivity: A rough effective relative permittivity, which settles the first point's turns.
        vna: The VNA's errors, as a `Vna` or its path.
        progress: A function of the name of a stage and the fraction of it that is done.
    """
    with about("permittivity"):
        estimate = parse_exact(permittivity, "")
    others, errors = sweeps_from(switch_terms or (), 1), vna_from(vna)
    if not lines or len(others) not in (0, 2) or not 1 <= estimate <= 100:
        raise InputError("TRL needs a line or more, both switch terms or none, and a permittivity from 1 to 100")
    others += [] if reflect is None else [sweep_from(reflect, 2)]
    longer = [(_measured(sweeps, errors), length) for sweeps, length in lines]
    return Propagation(**fields_of(trl.trl_propagation(_measured(thru, errors), longer, others, estimate, progress)))


@dataclass(frozen=True, eq=False, repr=False)
class Resistivity(Result, conductors.Resistivity):
    """The resistivity of an air line's conductors, by one method.

    Attributes:
        method: One of "loss", "gamma" and "phase".
        frequency: In Hz.
        resistivity: In Ω·m; NaN where the line shows gain or is faster than a lossless one.
        origins: The files that it rests on.
        uncertainty_from: Where the uncertainty came from, in words.
    """

    _line: AirLine | None = field(default=None, kw_only=True)

    def _view(self) -> View:
        return resistivity_view(self._line, [self])

    def _brief(self) -> str:
        mean = with_uncertainty(self.summary.weighted_mean, "ohm*m", self.summary.expanded)
        return f"{mean} (95 %) by the {self.method} method, over {span_of(self.frequency)}"


@public
def resistivity(
    line: AirLine | str,
    measured: Sweeps | Propagation,
    length: QuantityLike | None = None,
    *,
    method: str = LOSS,
    vna: Vna | StrPath | None = None,
    band: Band = (None, None),
) -> Resistivity:
    """The resistivity of a line's conductors, at each frequency and as a mean.

    Args:
        line: An `AirLine`, or a standard size such as "7mm".
        measured: The line's calibrated two-port, as a path or a `Sweep`, or a list of repeats. For the gamma
            method it may be a `Propagation`, or the path of a table of γ.
        length: The line's mechanical length in m, such as "50 ± 0.0015 mm". A `Propagation` needs none.
        method: One of "loss", "gamma" and "phase".
        vna: The VNA's errors, as a `Vna` or its path.
        band: A lowest and a highest frequency in Hz to use, such as ("1 GHz", None).

    Examples:
        >>> found = fourtp.airline.resistivity("3.5mm", "measurements/line-14.s2p", "150 ± 0.003 mm", band="1GHz:")
        >>> abs(found.summary.weighted_mean - 142e-9) < found.summary.expanded
        True
    """
    line, given = _line_from(line), as_list(measured)
    if given and isinstance(given[0], str | os.PathLike) and is_propagation_table(given[0]):
        measured = read_propagation(given)
    source = measured if isinstance(measured, trl.Propagation) else _measured(measured, vna)
    return Resistivity(**fields_of(conductors.resistivity(line, source, length, method, band)), _line=line)


@public
def by_methods(
    line: AirLine, sweeps: Sweeps, gamma: Propagation | None, length: Any, methods: Sequence[str], **options: Any
) -> Result:
    """The resistivity by each method, side by side. Without `methods`, by those that suit the data."""
    names = [word.strip().lower() for text in methods for word in text.split(",")]
    if not names:
        names = [method for method, data in ((LOSS, sweeps), (GAMMA, gamma)) if data]
    if gamma and sweeps and GAMMA not in names:
        raise InputError('`gamma` is for the gamma method; add `method="gamma"`, or leave it out')
    results = []
    for name in dict.fromkeys(names):
        source = gamma if gamma and (name == GAMMA or not sweeps) else sweeps
        results.append(resistivity(line, source, length, method=name, **options))
    return Report(resistivity_view(line, results))


@dataclass(frozen=True, eq=False, repr=False)
class ElectricalLength(Result, lengths.ElectricalLength):
    """An air line's electrical length against its mechanical one.

    Attributes:
        frequency: In Hz.
        length: The electrical length in m. Without a resistivity it is the lossless one.
        lossless: The length in m that the phase would mean in a line without loss.
        mechanical: The length in m that was given.
        phase_error: The VNA's phase minus the line's, in radians.
        origins: The files that it rests on.
        uncertainty_from: Where the uncertainty came from, in words.
    """

    _line: AirLine | None = field(default=None, kw_only=True)
    _resistivity: Numeric | None = field(default=None, kw_only=True)

    def _view(self) -> View:
        return length_view(self._line, self, self._resistivity)

    def _brief(self) -> str:
        verdict = "pass" if self.passed else "fail"
        return f"{verdict} against {with_uncertainty(self.mechanical, 'm')}, over {span_of(self.frequency)}"


@public
def electrical_length(
    line: AirLine | str,
    sweeps: Sweeps,
    length: QuantityLike,
    *,
    resistivity: QuantityLike | None = None,
    vna: Vna | StrPath | None = None,
    band: Band = (None, None),
) -> ElectricalLength:
    """Check a VNA's phase by the electrical length that it shows for an air line.

    Args:
        line: An `AirLine`, or a standard size such as "7mm".
        sweeps: The line's two-port, as a path or a `Sweep`, or a list of repeats.
        length: The line's mechanical length in m, such as "50 ± 0.0015 mm".
        resistivity: A resistivity in Ω·m, such as "135 ± 12 nohm*m". Without one the line is taken as lossless.
        vna: The VNA's errors, as a `Vna` or its path.
        band: A lowest and a highest frequency in Hz to use, such as ("1 GHz", None).
    """
    line, rho = _line_from(line), None if resistivity is None else _stated_resistivity(resistivity)
    found = lengths.electrical_length(line, _measured(sweeps, vna), length, rho, band)
    return ElectricalLength(**fields_of(found), _line=line, _resistivity=rho)
