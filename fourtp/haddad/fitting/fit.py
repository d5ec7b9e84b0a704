"""Fitting connectors to measured four-ports."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from fourtp.airline.measured import MeasuredLine
from fourtp.core.errors import InputError, nearest, warn
from fourtp.core.progress import Progress, silent
from fourtp.core.provenance import FitRecord
from fourtp.core.units import parse_range
from fourtp.core.version import __version__
from fourtp.haddad.connectors import is_effect
from fourtp.haddad.fitting import correlated, propagated
from fourtp.haddad.fitting.adapters import plane_of
from fourtp.haddad.fitting.checks import DOUBTFUL, Check, check
from fourtp.haddad.fitting.converge import Fitter
from fourtp.haddad.fitting.diagnosis import conflicts, inseparable, statuses
from fourtp.haddad.fitting.engine import one_thread
from fourtp.haddad.fitting.evidence import Evidence, as_measurements, gathered
from fourtp.haddad.fitting.from_block import centred_on, connector_values, in_words
from fourtp.haddad.fitting.methods import CORRELATED, D_FACTOR, METHODS
from fourtp.haddad.fitting.plan import Plan, make_plan
from fourtp.haddad.fitting.result import FitResult, JointFit
from fourtp.haddad.fitting.smatrix import MeasuredS
from fourtp.haddad.fitting.solution import Solution
from fourtp.haddad.fitting.start import starting_values
from fourtp.haddad.fitting.wishes import Wishes
from fourtp.haddad.resistor import Resistor
from fourtp.network.sweep import as_sweep
from fourtp.vna.effects import assumptions_of
from fourtp.vna.error_model import Vna


def fit(
    resistor: Resistor,
    sweeps: Any,
    *,
    method: str = CORRELATED,
    vna: Vna | None = None,
    ports: Sequence[int] = (1, 2, 3, 4),
    band: Sequence[Any] = (None, None),
    fix: Mapping[str, Any] | None = None,
    priors: Mapping[str, Any] | None = None,
    bounds: Mapping[str, Sequence[Any]] | None = None,
    different_ends: bool = False,
    start: Any = None,
    stub: float | None = None,
    adapters: Mapping[Any, Any] | None = None,
    air_lines: Sequence[MeasuredLine] = (),
    progress: Progress = silent,
) -> FitResult:
    """Fit a resistor's connectors to its sweep, or to a list of repeated ones.

    The list may also hold what `extract` gives: further connections of the resistor, each with its own ports.

    `fix`, `priors` and `bounds` go by names such as "C1.Rs", or "Rs" for every one. A value is a
    number in SI units, text with a unit, or an uncertain number; None fixes the stated value, or
    leaves an end of `band` or of a bound open. `start` is a three-port of the connector block to
    take the starting values from, and `stub` the length of core inside it.

    `adapters` were there only while the VNA measured. They go by the resistor's port, 1 to 4 or "all", and
    each is a `Line`, its length, or a `TwoPort` whose port 1 faces the VNA. `air_lines` were measured
    under the same calibration.
    """
    return fit_jointly(
        [(resistor, as_measurements(sweeps, vna, ports))],
        method=method,
        band=band,
        fix=fix,
        priors=priors,
        bounds=bounds,
        different_ends=different_ends,
        start=start,
        stub=stub,
        adapters=adapters,
        air_lines=air_lines,
        progress=progress,
    ).results[0]


@one_thread()
def fit_jointly(
    members: Sequence[tuple[Resistor, Any]],
    *,
    own: Sequence[str] = (),
    method: str = CORRELATED,
    band: Sequence[Any] = (None, None),
    fix: Mapping[str, Any] | None = None,
    priors: Mapping[str, Any] | None = None,
    bounds: Mapping[str, Sequence[Any]] | None = None,
    different_ends: bool = False,
    start: Any = None,
    stub: float | None = None,
    adapters: Mapping[Any, Any] | None = None,
    air_lines: Sequence[MeasuredLine] = (),
    progress: Progress = silent,
) -> JointFit:
    """Fit resistors that share connectors. Each member is a resistor with its sweeps, as for `fit`.

    Each keeps its own wire, what its single ports have to themselves, and the connector parameters that
    `own` names; "all" names every one. A key such as "its name: P1" gives an adapter to one resistor.
    """
    if not all(isinstance(given or {}, Mapping) for given in (fix, priors, bounds)):
        raise InputError('fix, priors and bounds are dicts by name, such as fix={"Cn": 0, "wire.radius": None}')
    if not isinstance(adapters or {}, Mapping):
        raise InputError('adapters is a dict by port, such as {1: "12 ± 0.1 mm"}')
    wishes = Wishes(fix or {}, priors or {}, bounds or {})
    try:
        limits = parse_range(band, "Hz")
    except InputError as error:
        raise InputError(f"band: {error}") from None
    evidence = gathered(members, [air_lines] if isinstance(air_lines, MeasuredLine) else air_lines, adapters or {})
    method, resistors = _checked_method(method, different_ends, evidence), [resistor for resistor, _ in members]

    progress("Checking", 0)
    sweeps = [
        [MeasuredS(c.shown, r.cutoff) for c in each] for r, each in zip(resistors, evidence.resistors, strict=True)
    ]
    firsts = [each[0] for each in sweeps]
    starts = sizes = [starting_values(*pair) for pair in zip(resistors, firsts, strict=True)]
    notes = wishes.in_words()
    if start is not None:
        block = as_sweep(start, 3)
        derived = connector_values(resistors[0], block, stub)
        starts = [derived] * len(starts)
        resistors = [centred_on(r, derived, block) if method == D_FACTOR else r for r in resistors]
        # Not among the inputs: a block is calculated, but a fit that only starts from it rests on no simulated data.
        notes.insert(0, f"The fit started from {block.name}: {in_words(derived)}.")
    elif stub is not None:
        raise InputError("a stub is the part of the core inside a block; give --start too, or no --stub")
    own = [own] if isinstance(own, str) else own
    plan = make_plan(resistors, starts, method, wishes, own, different_ends, evidence.key, sizes)
    checks = [_checks(r, each, method, different_ends) for r, each in zip(resistors, sweeps, strict=True)]

    fitter = Fitter(plan, firsts, method, limits)
    solution = (
        correlated.solve(fitter, evidence, progress) if method == CORRELATED else propagated.solve(fitter, progress)
    )
    return _joint_fit(resistors, plan, method, evidence, solution, checks, notes)


def _checked_method(method: str, different_ends: bool, evidence: Evidence) -> str:
    method = method.lower()
    if method not in METHODS:
        raise InputError(f'there is no method "{method}"; {nearest(method, list(METHODS))}')
    if method == D_FACTOR and different_ends:
        raise InputError("D factors cannot tell the two ends apart; choose another method for different ends")
    if method == CORRELATED:
        evidence.check_repeats()
    elif evidence.lines or any(len(own) > 1 for own in evidence.resistors):
        raise InputError(
            f"the {method} method learns nothing of the VNA from air lines or from other cabling; "
            f"choose the {CORRELATED} method, or leave those sweeps out"
        )
    return method


def _checks(resistor: Resistor, sweeps: Sequence[MeasuredS], method: str, different_ends: bool) -> tuple[Check, ...]:
    found = [(each.name, check(resistor, each, different_ends, like_ends=method != CORRELATED)) for each in sweeps]
    if len(found) == 1:
        return found[0][1]
    return tuple(replace(each, finding=f"{name}: {each.finding}") for name, checks in found for each in checks)


def _joint_fit(
    resistors: Sequence[Resistor],
    plan: Plan,
    method: str,
    evidence: Evidence,
    solution: Solution,
    checks: Sequence[tuple[Check, ...]],
    shared_notes: Sequence[str],
) -> JointFit:
    minimum, free = solution.minimum, solution.values
    surprises = list(conflicts(minimum, free))
    for doubt in dict.fromkeys([*surprises, *(doubt for outcome in solution.outcomes for doubt in outcome.doubts)]):
        warn(doubt)
    values, status = plan.held | free, plan.held_status | statuses(minimum, free)
    groups = inseparable(minimum, free, status)
    origins = [
        origin
        for resistor, own in zip(resistors, evidence.resistors, strict=True)
        for origin in (*resistor.origins, *(origin for each in own for origin in each.shown.origins))
    ]
    inputs = tuple(dict.fromkeys([*origins, *evidence.line_origins]))

    results = []
    for index, (member, outcome) in enumerate(zip(plan.members, solution.outcomes, strict=True)):
        notes = (*_notes(method, resistors[index]), *outcome.notes, *shared_notes)
        doubts = (*(each.finding for each in checks[index] if each.outcome == DOUBTFUL), *surprises, *outcome.doubts)
        connected = evidence.resistors[index]
        uncertainty = dict.fromkeys(each.raw.uncertainty_from for each in connected)
        if method == CORRELATED:
            uncertainty |= dict.fromkeys(assumptions_of(each.raw._vna) for each in connected if each.raw._modelled)
        record = FitRecord(
            method,
            outcome.span,
            f"fourtp {__version__}",
            "; ".join(uncertainty),
            inputs,
            notes,
            doubts,
            plane_of(connected[0].adapters),
        )
        fitted = member.resistor.with_inputs(member.local(free))
        fitted = replace(fitted, connectors=replace(fitted.connectors, fit=record, misfit=outcome.misfit))
        short = {shared: name for name, shared in member.names.items()}
        tied = (tuple(short[name] for name in group if name in short) for group in groups)
        results.append(
            FitResult(
                fitted,
                outcome.measurement,
                member.local(values),
                member.local(status),
                tuple(dict.fromkeys(group for group in tied if len(group) > 1)),
                outcome.goodness,
                checks[index],
                notes,
                _evidence=evidence.in_words(index),
                _gains=partial(_of_member, solution.gains, index),
            )
        )
    order = sorted(dict.fromkeys(n for member in plan.members for n in member.names.values()), key=lambda n: ":" in n)
    return JointFit(tuple(results), {name: values[name] for name in order}, {n: status[n] for n in order}, groups)


def _of_member(gains: Any, index: int) -> Any:
    return gains()[index] if gains else {}


def _notes(method: str, resistor: Resistor) -> Iterator[str]:
    start = resistor.connectors
    if method == D_FACTOR:
        yield f"D alone cannot fix all six parameters, so they lean on the starting set {start.origin.name}."
    if method != CORRELATED and any(map(is_effect, start.inputs())):
        yield (
            f"The {method} method fits the paper's circuit, so the skin effect, coupling and single ports of "
            f"{start.origin.name} are left out."
        )
