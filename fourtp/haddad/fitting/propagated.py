"""The methods whose weights are those of single points: weighted, s-matrix and d-factor.

Errors that the points share are left out of the weights, and propagated through the minimum afterwards.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from fourtp.core import Progress
from fourtp.haddad.fitting.converge import Fitter
from fourtp.haddad.fitting.engine import Residuals
from fourtp.haddad.fitting.misfit import misfit_terms
from fourtp.haddad.fitting.plan import Member
from fourtp.haddad.fitting.result import Goodness
from fourtp.haddad.fitting.scatter import Scatter, examine, unstated_noise
from fourtp.haddad.fitting.smatrix import MeasuredS
from fourtp.haddad.fitting.solution import Outcome, Solution, larger_than_stated, times
from fourtp.haddad.resistor import unchecked
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.vna.measurement import FourPort


def solve(fitter: Fitter, progress: Progress) -> Solution:
    members = fitter.plan.members
    minimum, data = fitter.minimum(progress)
    if any(each.measurement.only_per_point for each in fitter.measured):
        trial = minimum.problem.named(minimum.x)
        apart = [_noise_apart(*each, trial) for each in zip(members, fitter.measured, data, strict=True)]
        fitter = replace(fitter, measured=apart)
        minimum, data = fitter.minimum(progress)
    scatters = examine(minimum)
    excess = [
        unstated_noise(len(each.frequency), each.width, measured.measurement.key)
        for each, measured in zip(data, fitter.measured, strict=True)
    ]

    def widened(index: int, rows: Array, residuals: Numeric) -> Numeric:
        held = members[index].resistor.inputs().values()
        return scatters[index].widened(residuals, rows, excess[index], held)

    values, outcomes = minimum.values(widened, progress), []
    for member, measured, residuals, scatter in zip(members, fitter.measured, data, scatters, strict=True):
        low, high = residuals.frequency[[0, -1]].tolist()
        fitted = member.resistor.with_inputs(member.local(values))
        rms = residuals.rms({name: nominal(value) for name, value in member.local(values).items()})
        ratios = scatter.noise_ratio, scatter.shared_ratio
        goodness = Goodness(len(residuals.frequency), *rms, *ratios, scatter.chi_squared, scatter.dof, scatter.misfit)
        misfit = misfit_terms(fitted, measured, high) if scatter.misfit else {}
        notes = list(_notes(measured.measurement, scatter))
        outcomes.append(Outcome(measured.measurement, (low, high), goodness, notes, misfit=misfit))
    return Solution(minimum, values, outcomes)


def _noise_apart(member: Member, measured: MeasuredS, data: Residuals, trial: Mapping[str, float]) -> MeasuredS:
    """With as much of a per-point uncertainty counted as noise as the residuals of a first fit show."""
    stated = measured.measurement.stated
    if stated is None or not stated.only_per_point:
        return measured
    model = unchecked(member.resistor).with_inputs(member.local(trial))
    fraction = measured.noise_fraction(stated, model, data.frequency[-1])
    return MeasuredS(measured.measurement.with_noise(fraction), member.resistor.cutoff)


def _notes(measurement: FourPort, scatter: Scatter) -> Iterator[str]:
    stated = measurement.stated
    if stated and stated.only_per_point and stated.noise is not None:
        yield (
            "The sweep's own uncertainties say nothing of correlation across frequency. The residuals show "
            f"{100 * np.mean(stated.noise**2):.0f} % of their variance to be noise; the rest is taken as shared by all "
            "frequencies, so that it does not average down."
        )
    if scatter.noisier:
        yield f"The sweep is {times(scatter.noise_ratio)} noisier than stated, and the uncertainty allows for that."
    if scatter.larger:
        yield larger_than_stated("systematic errors", scatter.shared_ratio).note
    if scatter.misfit:
        yield "The model does not follow the data to within the noise, so the uncertainty has a misfit term."
