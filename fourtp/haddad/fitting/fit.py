"""Fitting connectors to measured four-ports."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from fourtp.errors import InputError, nearest, warn
from fourtp.haddad.fitting.checks import DOUBTFUL, check
from fourtp.haddad.fitting.converge import Fitter
from fourtp.haddad.fitting.diagnosis import conflicts, inseparable, statuses
from fourtp.haddad.fitting.engine import Residuals, one_thread
from fourtp.haddad.fitting.from_block import centred_on, connector_values, in_words
from fourtp.haddad.fitting.misfit import misfit_terms
from fourtp.haddad.fitting.plan import D_FACTOR, METHODS, WEIGHTED, Member, make_plan
from fourtp.haddad.fitting.result import FitResult, Goodness, JointFit
from fourtp.haddad.fitting.scatter import Scatter, examine, unstated_noise
from fourtp.haddad.fitting.smatrix import MeasuredS
from fourtp.haddad.fitting.start import starting_values
from fourtp.haddad.fitting.wishes import Wishes
from fourtp.network.measurement import Measurement, extract
from fourtp.network.stated import Stated
from fourtp.network.sweep import as_sweep
from fourtp.network.vna import Vna
from fourtp.progress import Progress, silent
from fourtp.provenance import FitRecord
from fourtp.resistor import Resistor, unchecked
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.uncertainty.sources import identity_of
from fourtp.units import parse_range
from fourtp.version import __version__


def fit(
    resistor: Resistor,
    sweeps: Any,
    *,
    method: str = WEIGHTED,
    vna: Vna | None = None,
    ports: Sequence[int] = (1, 2, 3, 4),
    band: Sequence[Any] = (None, None),
    fix: Mapping[str, Any] | None = None,
    priors: Mapping[str, Any] | None = None,
    bounds: Mapping[str, Sequence[Any]] | None = None,
    different_ends: bool = False,
    start: Any = None,
    stub: float | None = None,
    progress: Progress = silent,
) -> FitResult:
    """Fit a resistor's connectors to its sweep, or to a list of repeated ones.

    `fix`, `priors` and `bounds` go by names such as "C1.Rs", or "Rs" for every one. A value is a
    number in SI units, text with a unit, or an uncertain number; None fixes the stated value, or
    leaves an end of `band` or of a bound open. `start` is a three-port of the connector block to
    take the starting values from, and `stub` the length of core inside it.
    """
    return fit_jointly(
        [(resistor, extract(sweeps, vna=vna, ports=ports))],
        method=method,
        band=band,
        fix=fix,
        priors=priors,
        bounds=bounds,
        different_ends=different_ends,
        start=start,
        stub=stub,
        progress=progress,
    ).results[0]


@one_thread()
def fit_jointly(
    members: Sequence[tuple[Resistor, Any]],
    *,
    own: Sequence[str] = (),
    method: str = WEIGHTED,
    band: Sequence[Any] = (None, None),
    fix: Mapping[str, Any] | None = None,
    priors: Mapping[str, Any] | None = None,
    bounds: Mapping[str, Sequence[Any]] | None = None,
    different_ends: bool = False,
    start: Any = None,
    stub: float | None = None,
    progress: Progress = silent,
) -> JointFit:
    """Fit resistors that share connectors. Each member is a resistor with its sweeps, or with what `extract` gives.

    Each keeps its own wire, and the connector parameters that `own` names; "all" names every one.
    """
    if not all(isinstance(given or {}, Mapping) for given in (fix, priors, bounds)):
        raise InputError('fix, priors and bounds are dicts by name, such as fix={"Cn": 0, "wire.radius": None}')
    method, wishes = _checked_method(method, different_ends), Wishes(fix or {}, priors or {}, bounds or {})
    try:
        limits = parse_range(band, "Hz")
    except InputError as error:
        raise InputError(f"band: {error}") from None
    resistors, measurements, key = _gathered(members)
    progress("Checking", 0)
    measured = [MeasuredS(m, resistor.cutoff) for resistor, m in zip(resistors, measurements, strict=True)]
    starts = [starting_values(*pair) for pair in zip(resistors, measured, strict=True)]
    block = None if start is None else as_sweep(start, 3)
    if block is not None:
        derived = connector_values(resistors[0], block, stub)
        starts = [derived] * len(starts)
        resistors = [centred_on(r, derived, block) if method == D_FACTOR else r for r in resistors]
    elif stub is not None:
        raise InputError("a stub is the part of the core inside a block; give --start too, or no --stub")
    plan = make_plan(resistors, starts, method, wishes, [own] if isinstance(own, str) else own, different_ends, key)
    checks = [check(resistor, each, different_ends) for resistor, each in zip(resistors, measured, strict=True)]

    minimum, data = Fitter(plan, measured, method, limits).minimum(progress)
    if any(map(_only_per_point, measurements)):
        trial = minimum.problem.named(minimum.x)
        measured = [_noise_apart(*each, trial) for each in zip(plan.members, measured, data, strict=True)]
        measurements = [each.measurement for each in measured]
        minimum, data = Fitter(plan, measured, method, limits).minimum(progress)
    scatters = examine(minimum)
    excess = [unstated_noise(len(d.frequency), d.width, m._key) for d, m in zip(data, measurements, strict=True)]

    def widened(index: int, rows: Array, residuals: Numeric) -> Numeric:
        held = plan.members[index].resistor.inputs().values()
        return scatters[index].widened(residuals, rows, excess[index], held)

    free = minimum.values(widened, progress)
    for conflict in (surprises := list(conflicts(minimum, free))):
        warn(conflict)
    values, status = plan.held | free, plan.held_status | statuses(minimum, free)
    groups = inseparable(minimum, free, status)
    inputs = tuple(
        dict.fromkeys(o for r, m in zip(resistors, measurements, strict=True) for o in r.origins + m.origins)
    )
    # Not among the inputs: a block is calculated, but a fit that only starts from it rests on no simulated data.
    started = [f"The fit started from {block.name}: {in_words(derived)}."] if block else []

    results = []
    for i, (member, measurement, scatter) in enumerate(zip(plan.members, measurements, scatters, strict=True)):
        fitted, span = member.resistor.with_inputs(member.local(free)), data[i].frequency[[0, -1]].tolist()
        notes = (*_notes(method, resistors[i], measurement, scatter), *started, *wishes.in_words())
        doubts = (*(each.finding for each in checks[i] if each.outcome == DOUBTFUL), *surprises)
        record = FitRecord(
            method, tuple(span), f"fourtp {__version__}", measurement.uncertainty_from, inputs, notes, doubts
        )
        misfit = misfit_terms(fitted, measured[i], span[1]) if scatter.misfit else {}
        fitted = replace(fitted, connectors=replace(fitted.connectors, fit=record, misfit=misfit))
        rms = data[i].rms({name: nominal(value) for name, value in member.local(free).items()})
        ratios = scatter.noise_ratio, scatter.shared_ratio
        goodness = Goodness(len(data[i].frequency), *rms, *ratios, scatter.chi_squared, scatter.dof, scatter.misfit)
        short = {shared: name for name, shared in member.names.items()}
        tied = (tuple(short[name] for name in group if name in short) for group in groups)
        own_groups = tuple(dict.fromkeys(group for group in tied if len(group) > 1))
        parameters, states = member.local(values), member.local(status)
        results.append(FitResult(fitted, measurement, parameters, states, own_groups, goodness, checks[i], notes))
    order = sorted(dict.fromkeys(n for member in plan.members for n in member.names.values()), key=lambda n: ":" in n)
    return JointFit(tuple(results), {name: values[name] for name in order}, {n: status[n] for n in order}, groups)


def _only_per_point(measurement: Measurement) -> Stated | None:
    stated = measurement._stated
    return stated if stated and stated.only_per_point else None


def _noise_apart(member: Member, measured: MeasuredS, data: Residuals, trial: Mapping[str, float]) -> MeasuredS:
    """With as much of a per-point uncertainty counted as noise as the residuals of a first fit show."""
    if (stated := _only_per_point(measured.measurement)) is None:
        return measured
    model = unchecked(member.resistor).with_inputs(member.local(trial))
    fraction = measured.noise_fraction(stated, model, data.frequency[-1])
    return MeasuredS(measured.measurement._with_noise(fraction), member.resistor.cutoff)


def _checked_method(method: str, different_ends: bool) -> str:
    method = method.lower()
    if method not in METHODS:
        raise InputError(f'there is no method "{method}"; {nearest(method, list(METHODS))}')
    if method == D_FACTOR and different_ends:
        raise InputError("D factors cannot tell the two ends apart; choose another method for different ends")
    return method


def _gathered(members: Sequence[tuple[Resistor, Any]]) -> tuple[list[Resistor], list[Measurement], str]:
    if not members:
        raise InputError("give at least one resistor with its sweep")
    resistors = [resistor for resistor, _ in members]
    measurements = [given if isinstance(given, Measurement) else extract(given) for _, given in members]
    if len({resistor.name for resistor in resistors}) < len(members):
        raise InputError("two resistors have the same name; give each its own, and list repeated sweeps under one")
    if len({measurement._key for measurement in measurements}) < len(members):
        raise InputError("two resistors have the same sweep; give each its own")
    for resistor, measurement in zip(resistors, measurements, strict=True):
        before = {origin.sha256 for origin in resistor.connectors.fit.inputs} if resistor.connectors.fit else set()
        if before & {sweep.origin.sha256 for sweep in measurement._sweeps} - {""}:
            warn(
                f"{resistor.origin.name} was fitted to {measurement.name} already, so that counts twice; "
                "start from the unfitted file"
            )
    key = identity_of(*sorted(measurement._key for measurement in measurements))
    if len(members) > 1:  # errors that may be shared must not average down
        measurements = [measurement._in_calibration(key) for measurement in measurements]
    return resistors, [m._with_noise(np.zeros(32)) if _only_per_point(m) else m for m in measurements], key


def _notes(method: str, resistor: Resistor, measurement: Measurement, scatter: Scatter) -> list[str]:
    notes = []
    if method == D_FACTOR:
        start = resistor.connectors.origin.name
        notes.append(f"D alone cannot fix all six parameters, so they lean on the starting set {start}.")
    if (stated := _only_per_point(measurement)) and stated.noise is not None:
        notes.append(
            "The sweep's own uncertainties say nothing of correlation across frequency. The residuals show "
            f"{100 * np.mean(stated.noise**2):.0f} % of their variance to be noise; the rest is taken as shared by all "
            "frequencies, so that it does not average down."
        )
    if scatter.noisier:
        notes.append(
            f"The sweep is {_times(scatter.noise_ratio)} noisier than stated, and the uncertainty allows for that."
        )
    if scatter.larger:
        notes.append(
            f"The residuals look like systematic errors {_times(scatter.shared_ratio)} larger than stated. The excess, "
            "whether the VNA's or the model's, is in the uncertainty as misfit."
        )
    if scatter.misfit:
        notes.append("The model does not follow the data to within the noise, so the uncertainty has a misfit term.")
    return notes


def _times(ratio: float) -> str:
    return f"{np.round(ratio, 1):g} times" if ratio < 100 else "far"
