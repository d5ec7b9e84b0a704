"""The public jobs that solve a connector block's fields."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from fourtp.core import (
    Band,
    FitRecord,
    Frequencies,
    InputError,
    JobError,
    Notices,
    Origin,
    Progress,
    StrPath,
    __version__,
    about,
    collecting,
    distinct,
    frequencies_or,
    loaded,
    parse_exact,
    parse_range,
    public,
    silent,
    span_of,
    warn,
    warnings_of,
)
from fourtp.haddad.field import solver
from fourtp.haddad.field.block import Block, inputs_of, with_values
from fourtp.haddad.field.comsol import solve_model
from fourtp.haddad.field.files.block import fitted_block_text, load_block
from fourtp.haddad.field.files.comsol import import_from_comsol, load_comsol_job
from fourtp.haddad.field.fit import HIGHEST, BlockSolution, fitted_block
from fourtp.haddad.field.views.fit import block_fit_view
from fourtp.haddad.field.views.solution import field_view
from fourtp.haddad.files.resistors import resistor_from
from fourtp.haddad.fitting.adapters import WithoutAdapters, adapters_of
from fourtp.haddad.resistor import Resistor
from fourtp.haddad.three_port import basis_of
from fourtp.io.output import check_suffix, write_files
from fourtp.io.sweeps.formats import Sweeps, holds_uncertainty, sweep_content
from fourtp.report.result import Result, fields_of
from fourtp.report.sweep import SweepResult, sweep_result
from fourtp.report.view import View
from fourtp.standards.api import LeadLike, adapters_from
from fourtp.standards.standard import nominal_values
from fourtp.uncertainty import Array, Uncertain
from fourtp.vna.api import Measurement, four_ports_from
from fourtp.vna.error_model import Vna, assumed_errors
from fourtp.vna.files import vna_from
from fourtp.vna.measurement import FourPort


@dataclass(frozen=True, eq=False, repr=False)
class FieldSolution(Result, solver.FieldSolution):
    """What the embedded solver found for a connector block.

    Attributes:
        sweep: The three-port (P1, P2, PA) at 50 Ω, as plain numbers.
        unknowns: The size of the finite-element system.
        solves: At how many frequencies it was solved in full.
        estimate: The error in S between those frequencies.
        convergence: How much the next order changes S and the 4TP impedance, if that was checked.
        field_frequency: The frequency in Hz of the field in the plot and in `vtk`.
    """

    _block: Any = field(default=None, kw_only=True)
    _resistor: Any = field(default=None, kw_only=True)

    @property
    def origins(self) -> tuple[Origin, ...]:
        """The files and presets that it rests on."""
        return (self.sweep.origin, *(each.origin for each in (self._block, self._resistor) if each))

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "SIMULATED DATA", each with its meaning."""
        return super().notices | nominal_values(basis_of(self.sweep)) | assumed_errors(self.sweep.comments)

    def _view(self) -> View:
        return field_view(self, self._block, self._resistor)

    def _brief(self) -> str:
        return f"{self.sweep.name}, {span_of(self.sweep.frequency)}, {self.unknowns} unknowns"

    def _content(self, path: Path) -> str | bytes:
        if path.suffix.lower() == ".vtu":
            return self.vtk()
        return sweep_content(self.uncertain_sweep if holds_uncertainty(path) else self.sweep, path)


@public
def solve_block(
    block: Block | StrPath,
    resistor: Resistor | StrPath,
    frequency: Frequencies | None = None,
    *,
    check: bool = False,
    field_frequency: float | str | None = None,
    progress: Progress = silent,
) -> FieldSolution:
    """The three-port of a connector block, by the embedded finite-element solver. It needs the extra `fem`.

    Args:
        block: The path of a block's file, a preset such as "sma-block", or what `load_block` gives.
        resistor: The `Resistor` whose tube and wire to use, the path of its file, or a preset's name.
        frequency: Frequencies in Hz, or text such as "1MHz:3GHz:201:lin", which is the default.
        check: Whether to list what the next order changes, near 200 MHz and at the top.
        field_frequency: The frequency in Hz of the field in the plot and in `vtk`. The default is near 200 MHz.
        progress: A function of the name of a stage and the fraction of it that is done.
    """
    geometry, device, chosen, shown = checked_job(block, resistor, frequency, field_frequency)
    solution = solver.solved(geometry, device, chosen, check, shown, progress)
    return FieldSolution(**fields_of(solution), _block=geometry, _resistor=device)


def checked_job(
    block: Block | StrPath, resistor: Resistor | StrPath, frequency: Frequencies | None, shown: float | str | None
) -> tuple[Block, Resistor, Array, float | None]:
    """The arguments of `solve_block`, refused at once if they cannot be solved for."""
    chosen = np.unique(frequencies_or(frequency, solver.FULL_SWEEP))
    with about("field_frequency"):
        field_frequency = None if shown is None else parse_exact(shown, "Hz")
    geometry, device = loaded(block, Block, load_block), resistor_from(resistor)
    solver.check_solvable(geometry, device, chosen[-1], field_frequency)
    return geometry, device, chosen, field_frequency


@dataclass(frozen=True, eq=False, repr=False)
class BlockFit(Result):
    """What the fit of a connector block to a measured four-port found.

    Attributes:
        block: The fitted block, for `solve_block`.
        parameters: Its fitted values in SI units, by keys such as "axial.rod_length".
        status: For each key, "determined", "partly determined" or "as stated".
    """

    block: Block
    parameters: dict[str, Uncertain]
    status: dict[str, str]
    _start: Block = field(kw_only=True)
    _resistor: Resistor = field(kw_only=True)
    _measured: FourPort = field(kw_only=True)
    _solution: BlockSolution = field(kw_only=True)

    @property
    def origins(self) -> tuple[Origin, ...]:
        """The files and presets that it rests on."""
        return (self._start.origin, *self._resistor.origins, *self._measured.origins)

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "SIMULATED DATA", each with its meaning."""
        assert self.block._fit is not None
        nominal = nominal_values([self._resistor.origin])  # its connectors have no part in this
        return super().notices | nominal | assumed_errors([self.block._fit.uncertainty])

    @public
    def save(self, path: StrPath) -> None:
        """Write the block's file, with its correlations and the record of its fit.

        Args:
            path: The name of a file that ends in .toml.
        """
        check_suffix("", path, ".toml")
        write_files({Path(path): self._content(Path(path))}, self.origins)

    def _view(self) -> View:
        fitted = self.block, self._start, self._resistor.origin.name
        return block_fit_view(*fitted, self.status, self._measured, self._solution, self.origins)

    def _brief(self) -> str:
        determined = [key for key, status in self.status.items() if status == "determined"]
        return f"{self._start.name} to {self._measured.name}; determined: {', '.join(determined) or 'none'}"

    def _content(self, path: Path) -> str:
        return fitted_block_text(self.block)


@public
def fit_block(
    block: Block | StrPath,
    resistor: Resistor | StrPath,
    sweeps: Sweeps | Measurement,
    *,
    vna: Vna | StrPath | None = None,
    ports: Sequence[int] | str = (1, 2, 3, 4),
    band: Band = None,
    adapters: Mapping[int | str, LeadLike] | None = None,
    progress: Progress = silent,
) -> BlockFit:
    """Fit those values of a connector block that have an uncertainty to a measured four-port. It needs the extra `fem`.

    Args:
        block: The path of a block's file, or what `load_block` gives. Its uncertain values are the priors.
        resistor: The `Resistor` that was measured, the path of its file, or a preset's name.
        sweeps: Its four-port, as a path or a `Sweep`; a list of repeats; or what `extract` gives.
        vna: The VNA's errors, as a `Vna` or its path.
        ports: The VNA ports that P1, P2, P3 and P4 were connected to.
        band: A lowest and a highest frequency in Hz to use, such as (None, "1 GHz"). By default it ends at 1.5 GHz.
        adapters: A dict of adapters to remove from the measurement, as in `fit`.
        progress: A function of the name of a stage and the fraction of it that is done.
    """
    with about("band"):
        low, high = parse_range(band, "Hz")
    with collecting() as warned:
        start, device, errors = loaded(block, Block, load_block), resistor_from(resistor), vna_from(vna)
        measured, *others = four_ports_from(sweeps, errors, ports)
        if others:
            raise InputError("a block is fitted to one connection; give one `Measurement`")
        if adapters:
            measured = WithoutAdapters(measured, adapters_of([device.name], adapters_from(adapters, errors))[0])
        solver.check_solvable(start, device, 0.0)
        _check_earlier_fit(start, measured)
        solution = fitted_block(start, device, measured, low or 0.0, high or HIGHEST, progress)
        for finding in (finding for finding in solution.findings if finding.cure):
            warn(f"{measured.name}: {finding.warning}")
    notes, program = tuple(finding.note for finding in solution.findings), f"fourtp {__version__}"
    origins, source = (start.origin, *device.origins, *measured.origins), measured.uncertainty_from
    if start._fit:  # the priors rest on all that it did
        origins = tuple(dict.fromkeys([*origins, *start._fit.inputs]))
        source += "" if start._fit.uncertainty in source else f"; before that, {start._fit.uncertainty}"
    doubts = distinct(warnings_of([block, resistor, sweeps, vna, adapters, measured.origins]), warned)
    record = FitRecord("field", solution.band, program, source, origins, notes, doubts)
    values, priors = solution.values, inputs_of(start)
    fitted = with_values(start, {key: each.value for key, each in values.items()})
    name = f"{start.name}, fitted"
    fitted = replace(fitted, name=name, origin=record.origin(name), _inputs=values, _fit=record, _preset="")
    status = {key: _status(values[key].u / priors[key].u) for key in values}
    return BlockFit(fitted, values, status, _start=start, _resistor=device, _measured=measured, _solution=solution)


def _check_earlier_fit(block: Block, measured: FourPort) -> None:
    """Its values are the priors, and a fit takes those to owe nothing to the sweep."""
    seen = {origin.sha256 for origin in block._fit.inputs} if block._fit else set()
    for sweep in measured.sweeps:
        if sweep.origin.sha256 and sweep.origin.sha256 in seen:
            raise InputError(
                f"{block.origin.name} was fitted to {sweep.name} already, and a second fit would count that sweep "
                "twice; start from the block's file as it was before"
            )
    if seen:
        warn(
            f"{block.origin.name} was fitted before. Errors that both fits share, such as those of the VNA's kit, the "
            "mesh and the core, are taken as independent, so the uncertainties may be too small; start from the "
            "block's file as it was before"
        )


def _status(narrowing: float) -> str:
    """From the fitted uncertainty over the stated one."""
    return "determined" if narrowing < 0.3 else "partly determined" if narrowing < 0.9 else "as stated"


@public
def solve_in_comsol(
    path: StrPath,
    resistor: Resistor | StrPath | None = None,
    frequency: Frequencies | None = None,
    *,
    encoding: str | None = None,
    decimal: str | None = None,
    progress: Progress = silent,
) -> SweepResult:
    """The three-port of a connector block, from your own COMSOL model or from what COMSOL has exported.

    Args:
        path: The path of a TOML file with a [comsol] table.
        resistor: The `Resistor` whose tube and wire the model has, the path of its file, or a preset's name.
        frequency: Frequencies in Hz for a model, or text such as "1MHz:3GHz:201:lin", which is the default.
        encoding: The name of an export's code page, such as "cp1251", if that is unclear.
        decimal: The word "point" or "comma", if an export's decimal mark is unclear.
        progress: A function of the name of a stage and the fraction of it that is done.
    """
    chosen = np.unique(frequencies_or(frequency, solver.FULL_SWEEP))
    device = None if resistor is None else resistor_from(resistor)
    try:
        job = load_comsol_job(path)
        if job.is_export and frequency is not None:
            raise InputError("`frequency` means nothing for an export, which has its own frequencies; leave it out")
        if not job.is_export and (encoding or decimal):
            raise InputError("`encoding` and `decimal` mean nothing for a COMSOL model; leave them out")
        if job.is_export:
            block = import_from_comsol(job, device, encoding=encoding, decimal=decimal)
        else:
            block = solve_model(job, device, chosen, progress)
    except KeyboardInterrupt:
        raise JobError("interrupted; COMSOL is not running, and nothing was written") from None
    return sweep_result(f"COMSOL model of {job.name}", block.sweep, block.origins, block.facts, asdict(block.soundness))
