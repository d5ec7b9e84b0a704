"""The public jobs that solve a connector block's fields."""

from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from fourtp.core import (
    Frequencies,
    InputError,
    JobError,
    Origin,
    Progress,
    StrPath,
    about,
    frequencies_or,
    loaded,
    parse_exact,
    public,
    silent,
    span_of,
)
from fourtp.haddad.field import solver
from fourtp.haddad.field.block import Block
from fourtp.haddad.field.comsol import solve_model
from fourtp.haddad.field.files.block import load_block
from fourtp.haddad.field.files.comsol import import_from_comsol, load_comsol_job
from fourtp.haddad.field.views import field_view
from fourtp.haddad.files.resistors import resistor_from
from fourtp.haddad.resistor import Resistor
from fourtp.io.sweeps.formats import sweep_content
from fourtp.report.result import Result, fields_of
from fourtp.report.sweep import SweepResult, sweep_result
from fourtp.report.view import View


@dataclass(frozen=True, eq=False, repr=False)
class FieldSolution(Result, solver.FieldSolution):
    """What the embedded solver found for a connector block.

    Attributes:
        sweep: The three-port (P1, P2, PA) at 50 Ω, for `compare`, `simulate` and `fit`.
        unknowns: The size of the finite-element system.
        solves: At how many frequencies it was solved in full.
        estimate: The error in S between those frequencies. That of the mesh shows only in `convergence`.
        convergence: How much the next order changes S and the 4TP impedance, if that was checked.
        field_frequency: The frequency in Hz of the field in the plot and in `vtk`.
    """

    _block: Any = field(default=None, kw_only=True)
    _resistor: Any = field(default=None, kw_only=True)

    @property
    def origins(self) -> tuple[Origin, ...]:
        """The files and presets that it rests on."""
        return (self.sweep.origin, *(each.origin for each in (self._block, self._resistor) if each))

    def _view(self) -> View:
        return field_view(self, self._block, self._resistor)

    def _brief(self) -> str:
        return f"{self.sweep.name}, {span_of(self.sweep.frequency)}, {self.unknowns} unknowns"

    def _content(self, path: Path) -> str | bytes:
        return self.vtk() if path.suffix.lower() == ".vtu" else sweep_content(self.sweep, path)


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
        block: The path of a block's file, the preset "sma-block", or what `load_block` gives.
        resistor: The `Resistor` whose tube and wire to use, the path of its file, or a preset's name.
        frequency: Frequencies in Hz from 1 MHz up, or text such as "1MHz:3GHz:201:lin", which is the default.
        check: Whether to solve again with the next order, near 200 MHz and at the top.
        field_frequency: The frequency in Hz of the field in the plot and in `vtk`. The default is near 200 MHz.
        progress: A function of the name of a stage and the fraction of it that is done.
    """
    chosen = np.unique(frequencies_or(frequency, solver.FULL_SWEEP))
    with about("field_frequency"):
        shown = None if field_frequency is None else parse_exact(field_frequency, "Hz")
    geometry, device = loaded(block, Block, load_block), resistor_from(resistor)
    solution = solver.solved(geometry, device, chosen, check, shown, progress)
    return FieldSolution(**fields_of(solution), _block=geometry, _resistor=device)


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
