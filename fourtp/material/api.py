"""The public job on a specimen in an air line."""

from dataclasses import dataclass

import numpy as np

from fourtp.core import StrPath, public, span_of
from fourtp.io.sweeps.formats import Sweeps, sweeps_from
from fourtp.material import extract
from fourtp.material.inputs import given_lengths
from fourtp.material.views import material_view
from fourtp.report.result import Result, fields_of
from fourtp.report.view import View
from fourtp.uncertainty.create import QuantityLike
from fourtp.vna.error_model import Vna
from fourtp.vna.files import vna_from
from fourtp.vna.measurement import Measured


@dataclass(frozen=True, eq=False, repr=False)
class Material(Result, extract.Material):
    """A specimen's properties at each frequency, relative to vacuum. A loss is a negative imaginary part.

    Attributes:
        frequency: In Hz.
        permittivity: εr, complex.
        permeability: µr, complex.
        status: "ok", "unstable" or "contradicted" where there is a number, and the fault where there is NaN.
        unstable: Whether the method is unstable at each point.
        method: "baker-jarvis" or "nrw".
        length: The specimen's, in m.
        before: The air between port 1 and the specimen in m; None if it was not given and the sweep does not show it.
        after: The same towards port 2.
        line_length: The whole line's, in m.
        solved: The names of the lengths that come from the sweep.
        taken_as_filled: Whether the specimen was taken to fill the line.
        name: That of the sweep.
        empty_name: That of the empty line's sweep, if there is one.
        uncertainty_from: Where the uncertainty came from, in words.
        origins: The files that it rests on.
    """

    def _view(self) -> View:
        return material_view(self)

    def _brief(self) -> str:
        flagged = np.sum(self.status != "ok")
        return (
            f"{self.name} by the {self.method} method, {span_of(self.frequency)}\n"
            f"The median of εr′ is {np.nanmedian(self.permittivity.value.real):.3g}; flagged points: {flagged}"
        )


@public
def extract_material(
    sweeps: Sweeps,
    length: QuantityLike | None = None,
    *,
    before: QuantityLike | None = None,
    after: QuantityLike | None = None,
    line_length: QuantityLike | None = None,
    empty: Sweeps | None = None,
    method: str = extract.BAKER_JARVIS,
    mu: QuantityLike | complex | None = None,
    estimate: QuantityLike | complex | None = None,
    solve_length: bool = False,
    vna: Vna | StrPath | None = None,
) -> Material:
    """The permittivity and permeability of a specimen in a 50 Ω air line.

    Without `before`, `after` and `line_length`, the specimen is taken to fill the line.

    Args:
        sweeps: The two-port of the line with the specimen, as a path or a `Sweep`, or a list of repeats.
        length: The specimen's length in m, such as "20 ± 0.01 mm".
        before: The length in m of the air between port 1 and the specimen.
        after: The length in m of the air between the specimen and port 2.
        line_length: The whole line's length in m. The lengths that are left out are then solved for.
        empty: The two-port of the line alone, or a list of repeats.
        method: Either "baker-jarvis", which takes µr as known, or "nrw", which finds it.
        mu: The known relative permeability, such as "1.8-0.25j". The default is 1.
        estimate: A rough εr′, if the sweep leaves the branch open.
        solve_length: Whether `length` is a mere estimate.
        vna: The VNA's errors, as a `Vna` or its path.
    """
    lengths, errors = given_lengths(length, before, after, line_length, solve_length), vna_from(vna)
    filled = Measured(sweeps_from(sweeps, 2), errors)
    alone = None if empty is None else Measured(sweeps_from(empty, 2), errors)
    return Material(**fields_of(extract.extracted(filled, alone, lengths, method.lower(), mu, estimate)))
