"""Fitting connectors to measured four-ports."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from fourtp.core import FitRecord, InputError, Progress, __version__, distinct, nearest, warn
from fourtp.haddad.connectors import is_effect
from fourtp.haddad.fitting import correlated, propagated
from fourtp.haddad.fitting.adapters import plane_of
from fourtp.haddad.fitting.checks import DOUBTFUL, Check, check
from fourtp.haddad.fitting.converge import Fitter
from fourtp.haddad.fitting.diagnosis import conflicts, inseparable, statuses
from fourtp.haddad.fitting.engine import one_thread
from fourtp.haddad.fitting.evidence import Evidence
from fourtp.haddad.fitting.from_block import centred_on, connector_values, in_words
from fourtp.haddad.fitting.methods import CORRELATED, D_FACTOR, METHODS
from fourtp.haddad.fitting.plan import Plan, make_plan
from fourtp.haddad.fitting.result import FitResult, JointFit
from fourtp.haddad.fitting.smatrix import MeasuredS
from fourtp.haddad.fitting.solution import Solution
from fourtp.haddad.fitting.start import starting_values
from fourtp.haddad.fitting.wishes import Wishes
from fourtp.haddad.resistor import Resistor, as_fitted
from fourtp.network.sweep import Sweep
from fourtp.standards.leads import errors_behind
from fourtp.uncertainty import nominal
from fourtp.vna.effects import assumptions_beyond_a_kit, assumptions_of


@one_thread()
def fitted(
    resistors: Sequence[Resistor],
    evidence: Evidence,
    method: str,
    limits: tuple[float | None, float | None],
    wishes: Wishes,
    own: Sequence[str],
    different_ends: bool,
    block: Sweep | None,
    stub: float | str | None,
    progress: Progress,
) -> JointFit:
    """`limits` is the band in Hz. `block` is a three-port to start from, with `stub` of the core inside it."""
    method = _checked_method(method, different_ends, evidence)
    progress("Checking", 0)
    sweeps = [
        [MeasuredS(c.shown, r.cutoff) for c in each] for r, each in zip(resistors, evidence.resistors, strict=True)
    ]
    firsts = [each[0] for each in sweeps]
    starts = sizes = [starting_values(*pair) for pair in zip(resistors, firsts, strict=True)]
    notes = wishes.in_words()
    if block is not None:
        derived = connector_values(resistors[0], block, stub)
        starts = [{name: float(nominal(value)) for name, value in derived.items()}] * len(starts)
        resistors = [centred_on(r, derived, block) if method == D_FACTOR else r for r in resistors]
        # Not among the inputs: a block is calculated, but a fit that only starts from it rests on no simulated data.
        notes.insert(0, f"The fit started from {block.name}: {in_words(derived)}.")
    elif stub is not None:
        raise InputError("a stub is the part of the core inside a block; give `start` too, or no `stub`")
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
        doubtful = [each.finding for each in checks[index] if each.outcome == DOUBTFUL]
        doubts = distinct(evidence.warnings, doubtful, surprises, outcome.doubts)
        connected = evidence.resistors[index]
        uncertainty = dict.fromkeys(each.raw.uncertainty_from for each in connected)
        if method == CORRELATED:
            uncertainty |= dict.fromkeys(assumptions_of(each.raw.vna) for each in connected if each.raw.modelled)
            uncertainty |= dict.fromkeys(assumptions_beyond_a_kit() for each in connected if each.raw.from_a_kit)
        uncertainty |= dict.fromkeys(errors_behind(connected[0].adapters.values()))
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
        resistor = member.resistor.with_inputs(member.local(free))
        # The starting set is no origin of the fitted one, and what the fit rests on must show in whatever uses it.
        origin = record.origin(f"the fit of {resistor.name}")
        connectors = replace(resistor.connectors, origin=origin, misfit=outcome.misfit)
        values_found = as_fitted(replace(resistor, connectors=connectors).inputs())
        connectors = replace(connectors, fit=replace(record, values=values_found))
        short = {shared: name for name, shared in member.names.items()}
        tied = (tuple(short[name] for name in group if name in short) for group in groups)
        results.append(
            FitResult(
                replace(resistor, connectors=connectors),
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
