"""The uncertainty of the correlated fit's parameters, input by input.

A change dr in the residuals moves the parameters by −(JᵀWJ)⁻¹JᵀW·dr. The hundreds of inputs behind each
term of the VNA are then condensed into as few as give the same covariance.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import chain

import numpy as np

from fourtp.haddad.fitting.terms import CALCULATED, CARRIED, DISCREPANCY, DRIFT, KIT, UNSHAPED
from fourtp.haddad.fitting.weights import LEAST_ROUGHNESS, WeightedMinimum, Whitened
from fourtp.uncertainty import Array, Numeric, Uncertain
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.condense import Line, condensed_inputs, condensed_sum
from fourtp.uncertainty.sources import Source
from fourtp.uncertainty.storage import sources_of
from fourtp.vna.error_model import NOISE, SYSTEMATIC
from fourtp.vna.stated import FILE_GROUP

_MODEL = "connector model"
_LINES = {UNSHAPED: ("file.shared", FILE_GROUP), DISCREPANCY: ("connectors.higher_orders", _MODEL)}


def uncertain_parameters(minimum: WeightedMinimum, key: str) -> dict[str, Uncertain]:
    """`key` is the identity of the data."""
    problem = minimum.problem
    by_prior = problem.weight[:, None] * minimum.inverse
    assumed = by_prior[[parameter.assumed for parameter in problem.parameters]]
    stated = [np.float64(0) if p.prior is None or p.assumed else p.prior / p.prior.u for p in problem.parameters]
    moved: Numeric = np.stack(stated) @ by_prior
    parts = [*_of_shared_errors(minimum), (("connectors.prior", _MODEL), assumed.T @ assumed)]

    carried: list[Iterator[Numeric]] = []
    uses: Counter[Source] = Counter()
    for part, remainder in zip(minimum.weights.parts, minimum.split.remainders, strict=True):
        connection, sweep = part.connection, part.connection.sweep
        assert sweep is not None
        gain = part.scaling.mT @ (remainder[:, 1:] @ minimum.inverse).reshape(*connection.target.shape, -1)
        parts += _of_white_errors(part, gain, sweep.measured.modelled or sweep.measured.from_a_kit)
        residuals = connection(problem.named(minimum.x), np.arange(len(gain)), exact=False)
        moved = moved - (residuals[:, None, :] @ gain).sum(axis=0)[0]
        carried.append(sweep.moved(gain))
        uses.update(sources_of(sweep.measured.sweeps[0].s))
    # The noise in the readings of a kit is in every sweep that was corrected by them.
    moved = moved + condensed_sum(chain(*carried), {source for source, count in uses.items() if count > 1})

    covariances: dict[Line, Array] = {}
    for line, covariance in parts:
        covariances[line] = covariances.get(line, 0) + covariance * np.outer(problem.scale, problem.scale)
    values = condensed_inputs(condensed_sum([moved[None, :]]) * problem.scale, covariances, key)
    return dict(zip(problem.names, with_value(values, minimum.x * problem.scale), strict=True))


def _of_shared_errors(minimum: WeightedMinimum) -> Iterator[tuple[Line, Array]]:
    weights, slopes = minimum.weights, minimum.split.inputs[:, 1:] @ minimum.inverse
    for term in dict.fromkeys(weights.terms.tolist()):
        own, as_stated = slopes[weights.terms == term], weights.scales.get(term, 1.0) ** -2
        as_stated = 1.0 if term == DRIFT else as_stated  # nobody states it, and it is no misfit
        if term not in (CARRIED, KIT, CALCULATED):  # these keep the inputs that come with the sweeps and the models
            yield _LINES.get(term, (f"vna.{term}", SYSTEMATIC)), own.T @ own * as_stated
        yield ("misfit.shared", "misfit"), own.T @ own * (1 - as_stated)


def _of_white_errors(part: Whitened, gain: Array, modelled: bool) -> Iterator[tuple[Line, Array]]:
    noise = ("vna.noise", NOISE) if modelled else ("file", FILE_GROUP)
    whites = {
        noise: part.connection.noise + LEAST_ROUGHNESS**2 * part.rough,
        ("vna.extra_noise", NOISE): part.connection.extra_noise,
        ("misfit.rough", "misfit"): (part.roughness**2 - LEAST_ROUGHNESS**2) * part.rough,
    }
    flat = gain.reshape(-1, gain.shape[-1])
    for line, white in whites.items():
        yield line, flat.T @ (white @ gain).reshape(flat.shape)
