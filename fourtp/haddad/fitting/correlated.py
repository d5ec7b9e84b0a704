"""The correlated fit: generalised least squares in which each VNA error has its stated size and an unknown shape."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

import numpy as np

from fourtp.errors import JobError
from fourtp.haddad.fitting.advice import gains
from fourtp.haddad.fitting.connections import CALCULATED, CARRIED, UNSHAPED, Connection
from fourtp.haddad.fitting.converge import Fitter
from fourtp.haddad.fitting.engine import Problem
from fourtp.haddad.fitting.evidence import Evidence
from fourtp.haddad.fitting.guard import Allowance
from fourtp.haddad.fitting.result import Goodness
from fourtp.haddad.fitting.review import Review
from fourtp.haddad.fitting.solution import Outcome, Solution, times
from fourtp.haddad.fitting.weights import LEAST_ROUGHNESS, WeightedMinimum, Weights, Whitened
from fourtp.network.stated import FILE_GROUP
from fourtp.network.vna import NOISE, SYSTEMATIC
from fourtp.progress import Progress
from fourtp.uncertainty import Array, Numeric, Uncertain
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.condense import Line, condensed_inputs, condensed_sum
from fourtp.vna.shapes import Shapes

_ROUNDS = 30
_NOISIER = 1.5  # seen over stated, from which noise draws a warning


def solve(fitter: Fitter, evidence: Evidence, progress: Progress) -> Solution:
    """Plain weights find the way, since these are too sharp for a search from afar."""
    found, data = fitter.found(progress)
    spans = [(float(each.frequency[0]), float(each.frequency[-1])) for each in data]
    shapes = Shapes(min(low for low, _ in spans), max(high for _, high in spans))
    parameters, members = [replace(p, emphasis=1.0) for p in found.parameters], fitter.plan.members

    def minimum_from(x: Array, allowance: Allowance) -> WeightedMinimum:
        connections = evidence.connections(members, found.named(x), spans, shapes, allowance.trusted)
        allowance.start_from(connections)
        weights = Weights([Whitened(*each) for each in zip(connections, allowance.roughness, strict=True)], dict(allowance.scales))
        return WeightedMinimum(Problem(parameters, connections), x, weights, progress)

    # Plain weights leave some of the VNA's errors in the model, and weights must hold none. So the first is a trial.
    allowance = Allowance()
    minimum = minimum_from(found.start, allowance)
    for _ in range(_ROUNDS):
        minimum = minimum_from(minimum.x, allowance)
        review = Review(minimum)
        if not allowance.widen(review):
            break
    else:
        raise JobError(
            "no errors of a VNA explain the residuals; check the sweeps, their ports and the resistor's description"
        )
    problem, x = minimum.problem, minimum.x

    progress("Propagating uncertainty", 0)
    values = _values(minimum, evidence.key)
    outcomes, final = [], [part.connection for part in minimum.weights.parts]
    for index, (member, span) in enumerate(zip(members, spans, strict=True)):
        own = evidence.places(index)
        findings = [*_noise_findings([final[place] for place in own]), *allowance.findings()]
        goodness = Goodness(
            sum(len(sweep.rows) for place in own if (sweep := final[place].sweep)),
            *data[index].rms(member.local(problem.named(x))),
            max(final[place].noise_ratio for place in own),
            allowance.seen[""] or allowance.scales.get(CARRIED, 1.0),
            float(review.chi_squared[own].sum()),
            float(review.dof[own].sum()),
            bool(allowance.scales) or not allowance.trusted or max(allowance.roughness) > LEAST_ROUGHNESS,
        )
        notes = tuple(words for words, _ in findings)
        doubts = tuple(_as_warning(words) for words, warns in findings if warns)
        outcomes.append(Outcome(evidence.resistors[index][0].shown, span, goodness, notes, doubts))
    further = partial(gains, problem, x, minimum.inverse, allowance, members, evidence, shapes)
    return Solution(minimum, values, outcomes, cache(further))


def _as_warning(finding: str) -> str:
    first = finding.partition(". ")[0].removesuffix(".")
    return f"{first[0].lower()}{first[1:]}; the uncertainty allows for that, but check the calibration and its stated errors"


def _noise_findings(connections: Sequence[Connection]) -> Iterator[tuple[str, bool]]:
    if any(each.sweep and each.sweep.measured._only_per_point for each in connections):
        yield (
            "The sweep's own uncertainties say nothing of correlation across frequency. What the sweep does not show "
            "to be noise is taken as shared by all frequencies in an unknown way, so that it does not average down.",
            False,
        )
    noisier = [each for each in connections if each.extra_noise.any()]
    if noisier and (ratio := max(each.noise_ratio for each in noisier)) > 1.05:
        yield f"The sweep is {times(ratio)} noisier than stated. The uncertainty allows for that.", ratio > _NOISIER
    elif noisier:
        yield "At some frequencies the sweep is noisier than stated. The uncertainty allows for that.", False


def _values(minimum: WeightedMinimum, key: str) -> dict[str, Uncertain]:
    """The parameters with their uncertainty: a change dr in the residuals moves them by −(JᵀWJ)⁻¹JᵀW·dr."""
    problem, weights = minimum.problem, minimum.weights
    covariances: dict[Line, Array] = {}

    def add(name: str, group: str, covariance: Array) -> None:
        covariances[name, group] = covariances.get((name, group), 0) + covariance

    slopes = minimum.split.inputs[:, 1:] @ minimum.inverse
    for term in dict.fromkeys(weights.terms.tolist()):
        own, scale = slopes[weights.terms == term], weights.scales.get(term, 1.0)
        if term not in (CARRIED, CALCULATED):  # those come with the sweeps and the models, below
            add(
                *(("file.shared", FILE_GROUP) if term == UNSHAPED else (f"vna.{term}", SYSTEMATIC)),
                own.T @ own / scale**2,
            )
        add("misfit.shared", "misfit", own.T @ own * (1 - scale**-2))

    moves = problem.weight[:, None] * minimum.inverse
    assumed = np.array([parameter.assumed for parameter in problem.parameters])
    add("connectors.prior", "connector priors", moves[assumed].T @ moves[assumed])
    stated = [np.float64(0) if p.prior is None or p.assumed else p.prior / p.prior.u for p in problem.parameters]
    shifts: list[Numeric] = [np.stack(stated) @ moves]

    for part, remainder in zip(weights.parts, minimum.split.remainders, strict=True):
        connection, sweep = part.connection, part.connection.sweep
        assert sweep is not None
        gain = part.scaling.mT @ (remainder[:, 1:] @ minimum.inverse).reshape(*connection.target.shape, -1)
        flat = gain.reshape(-1, gain.shape[-1])
        noise = ("vna.noise", NOISE) if sweep.measured._modelled else ("file", FILE_GROUP)
        for line, white in (
            (noise, connection.noise + LEAST_ROUGHNESS**2 * part.rough),
            (("vna.extra_noise", NOISE), connection.extra_noise),
            (("misfit.rough", "misfit"), (part.roughness**2 - LEAST_ROUGHNESS**2) * part.rough),
        ):
            add(*line, flat.T @ (white @ gain).reshape(flat.shape))
        residuals = connection(problem.named(minimum.x), np.arange(len(gain)), exact=False)
        shifts += [(residuals[:, None, :] @ -gain).sum(axis=0)[0], condensed_sum(sweep.moved(gain))]

    total = condensed_sum([sum(shifts)[None, :]]) * problem.scale
    scaled: Mapping[Line, Array] = {line: c * np.outer(problem.scale, problem.scale) for line, c in covariances.items()}
    values = with_value(condensed_inputs(total, scaled, key), minimum.x * problem.scale)
    return dict(zip(problem.names, values, strict=True))
