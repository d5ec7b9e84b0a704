"""The correlated fit: generalised least squares in which each VNA error has its stated size and an unknown shape."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial

from fourtp.core import JobError, Progress, warn
from fourtp.haddad.fitting.advice import gains
from fourtp.haddad.fitting.converge import Fitter
from fourtp.haddad.fitting.discrepancy import direct_effect
from fourtp.haddad.fitting.engine import Problem
from fourtp.haddad.fitting.evidence import Evidence
from fourtp.haddad.fitting.findings import findings_of
from fourtp.haddad.fitting.guard import Allowance
from fourtp.haddad.fitting.posterior import uncertain_parameters
from fourtp.haddad.fitting.result import Goodness
from fourtp.haddad.fitting.review import Review
from fourtp.haddad.fitting.solution import Outcome, Solution
from fourtp.haddad.fitting.terms import CARRIED, DISCREPANCY
from fourtp.haddad.fitting.weights import WeightedMinimum, Weights, Whitened, linked
from fourtp.uncertainty import Array
from fourtp.vna.effects import steps_of
from fourtp.vna.shapes import Shapes

_ROUNDS = 30


def solve(fitter: Fitter, evidence: Evidence, progress: Progress) -> Solution:
    """Plain weights find the way, since these are too sharp for a search from afar."""
    found, data = fitter.found(progress)
    spans = [(float(each.frequency[0]), float(each.frequency[-1])) for each in data]
    shapes = Shapes(min(low for low, _ in spans), max(high for _, high in spans), steps_of(evidence.vnas))
    parameters, members = [replace(p, emphasis=1.0) for p in found.parameters], fitter.plan.members

    def minimum_from(x: Array, allowance: Allowance) -> WeightedMinimum:
        connections = evidence.connections(members, found.named(x), spans, shapes, allowance)
        allowance.start_from(connections)
        parts = [Whitened(*each) for each in zip(connections, allowance.roughness, strict=True)]
        return WeightedMinimum(Problem(parameters, connections), x, Weights(parts, dict(allowance.scales)), progress)

    minimum, review, allowance = guarded(minimum_from, found.start)
    x = minimum.x

    progress("Propagating uncertainty", 0)
    outcomes, connections = [], [part.connection for part in minimum.weights.parts]
    _warn_of_idle_lines(minimum.weights.parts, len(evidence.lines))
    for index, (member, span) in enumerate(zip(members, spans, strict=True)):
        places, values = evidence.places(index), member.local(found.named(x))
        own = [connections[place] for place in places]
        goodness = Goodness(
            sum(len(each.sweep.rows) for each in own if each.sweep),
            *data[index].rms(values),
            max(each.noise_ratio for each in own),
            allowance.seen[""] or allowance.scales.get(CARRIED, 1.0),
            float(review.chi_squared[places].sum()),
            float(review.dof[places].sum()),
            allowance.widened,
        )
        lines = connections[len(connections) - len(evidence.lines) :]
        findings = findings_of(own, lines, allowance)
        notes, doubts = [each.note for each in findings], [each.warning for each in findings if each.cure]
        misfit = {}
        if DISCREPANCY in allowance.scales:
            fitted, key = member.resistor.with_inputs(values), evidence.key + member.resistor.name
            misfit = direct_effect(fitted, allowance.scales[DISCREPANCY], key)
        outcomes.append(Outcome(evidence.resistors[index][0].shown, span, goodness, notes, doubts, misfit))
    further = partial(gains, minimum.problem, x, minimum.inverse, allowance, members, evidence, shapes)
    return Solution(minimum, uncertain_parameters(minimum, evidence.key), outcomes, cache(further))


def guarded(
    minimum_from: Callable[[Array, Allowance], WeightedMinimum], x: Array
) -> tuple[WeightedMinimum, Review, Allowance]:
    """The minimum, with errors that are wide enough for its residuals."""
    allowance = Allowance()
    minimum = minimum_from(x, allowance)
    as_stated = minimum.squares
    for _ in range(_ROUNDS):
        review = Review(minimum)
        if allowance.widen(review) or not minimum.settled:
            minimum = minimum_from(minimum.x, allowance)
            continue
        if not allowance.widened:
            return minimum, review, allowance
        # Wider errors also lead out of a false minimum. If they have, the stated ones deserve another try.
        fresh = Allowance()
        again = minimum_from(minimum.x, fresh)
        if again.squares > 0.8 * as_stated:
            return minimum, review, allowance
        minimum, allowance, as_stated = again, fresh, again.squares
    raise JobError("the fit does not settle on a minimum; check the sweeps, their ports and the resistor's description")


def _warn_of_idle_lines(parts: Sequence[Whitened], lines: int) -> None:
    for group in linked(parts):
        sweep = parts[group[0]].connection.sweep
        if sweep and min(group) >= len(parts) - lines:
            warn(
                f"{sweep.measured.name} shares no error with a resistor's sweep, so this air line adds nothing; "
                "give both the same VNA file and calibration, and export both in the same way"
            )
