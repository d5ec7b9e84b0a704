"""Propagating distributions by Monte Carlo, and with that validating first order (JCGM 101:2008, 7 and 8)."""

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from fourtp.core import InputError, Progress, about, parse_exact, silent, warn
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.draws import Sampler
from fourtp.uncertainty.sources import Array, Numeric

VALID, UNDECIDED, INVALID = "valid", "undecided", "invalid"
FEWEST_TRIALS, MOST_TRIALS = 100, 10_000_000
_KEPT = 10_000_000  # results at a time; an interval needs all trials of a point together
_BATCH = 500_000  # numbers that go into the model at a time
_COVERAGE = 0.95


@dataclass(frozen=True, eq=False, repr=False)
class MonteCarlo:
    """What the draws say of a real quantity. `monte_carlo` makes one.

    Args:
        mean: The mean of the draws, in the unit of the quantity.
        u: Their standard deviation, in the same unit.
        low: The lower end of the probabilistically symmetric 95 % interval, in the same unit.
        high: Its upper end.
        verdict: Whether the first-order interval holds. It is "valid" if both its ends are within half a unit of
            the first digit of its u from `low` and `high`, and "undecided" if there are too few trials to tell.
            It is "invalid" otherwise, or if over 1 % of the draws gave no number, and empty if the value is no number.
        undefined: The fraction of the draws that gave no number, and were left out.
    """

    mean: Any
    u: Any
    low: Any
    high: Any
    verdict: Any
    undefined: Any
    _correlation: Any = math.nan  # with the quantity that it was paired with

    def __repr__(self) -> str:
        if np.ndim(self.mean):
            return f"<MonteCarlo: {len(self.mean)} points; first order is valid at {np.sum(self.verdict == VALID)}>"
        return f"<MonteCarlo: mean {self.mean:.6g}, u {self.u:.2g}; first order is {self.verdict}>"


def reach(drawn: MonteCarlo, value: Array) -> Array:
    """The half-width about a value that holds the whole interval."""
    return np.maximum(drawn.high - value, value - drawn.low)


def paired_correlation(drawn: MonteCarlo) -> Array:
    """With the quantity that `over_sweep` paired it with."""
    return drawn._correlation


@dataclass(frozen=True)
class Trials:
    count: int
    seed: int = 0
    progress: Progress = silent

    def __post_init__(self) -> None:
        if not FEWEST_TRIALS <= self.count <= MOST_TRIALS or self.seed < 0:
            raise InputError(f"Monte Carlo takes from {FEWEST_TRIALS} to {MOST_TRIALS} trials, and a seed from 0 up")
        object.__setattr__(self, "count", int(self.count))  # 1e5 is a float

    def __str__(self) -> str:
        return f"Monte Carlo, {self.count} trials, seed {self.seed}"


def trials_of(count: int | str | None, seed: int, progress: Progress) -> Trials | None:
    """The arguments `monte_carlo`, `seed` and `progress`."""
    if count is None:
        return None
    with about("monte_carlo"):
        if isinstance(count, bool):
            raise InputError("give the number of trials, such as 100000")
        return Trials(int(parse_exact(str(count).replace("_", ""), "")), seed, progress)


def monte_carlo(model: Callable[..., Numeric], *inputs: Numeric, trials: int = 200_000, seed: int = 0) -> MonteCarlo:
    """Propagate the inputs' distributions through a model, and check the first-order result against them.

    Args:
        model: A function that maps the inputs to one real number. It is called with the inputs themselves, and with
            batches of their draws, which have a new first axis.
        *inputs: The model's arguments, plain or uncertain. Their correlations are kept.
        trials: The number of draws, from 100 to 10 000 000.
        seed: A whole number from 0 up that fixes those draws.

    Examples:
        >>> x = uncertain(1.0, 0.5, "x")
        >>> drawn = monte_carlo(lambda x: x**2, x)
        >>> print(f"{drawn.mean:.2f}", drawn.verdict)
        1.25 invalid
    """
    values = {str(number): value for number, value in enumerate(inputs)}

    def at_one_point(drawn: Mapping[str, Numeric], rows: slice) -> dict[Hashable, Numeric]:
        result = model(*drawn.values())
        return {"": np.reshape(result, (1,) if drawn is values else (-1, 1))}

    found = over_sweep(1, lambda rows: values, at_one_point, Trials(trials, seed))[""]
    return MonteCarlo(*(getattr(found, item.name)[0].item() for item in fields(MonteCarlo)))


def over_sweep(
    points: int,
    inputs: Callable[[slice], Mapping[str, Numeric]],
    model: Callable[[Mapping[str, Numeric], slice], Mapping[Any, Numeric]],
    trials: Trials,
    *,
    periods: Mapping[Any, Array] | None = None,
    pairs: Sequence[tuple[Any, Any]] = (),
) -> dict[Any, MonteCarlo]:
    """The model gives real quantities over some rows of a sweep, from their inputs or from draws of those.

    A quantity in `periods` is an angle, so its draws are taken on the turn nearest to its value.
    The first of each of `pairs` gets its correlation with the second.
    """
    with np.errstate(all="ignore"):
        keys = list(model(inputs(slice(0, 1)), slice(0, 1)))
    step = min(max(_KEPT // (trials.count * len(keys)), 1), 256)
    together = max(_KEPT // trials.count, 1)
    parts: dict[Any, list[MonteCarlo]] = {key: [] for key in keys}
    lowest_dof = math.inf
    for start in range(0, points, step):
        rows = slice(start, min(start + step, points))
        values = inputs(rows)
        sampler = Sampler(values)
        lowest_dof = min([lowest_dof, *(source.dof for source in sampler.points)])
        with np.errstate(all="ignore"):  # a draw outside the model's domain gives no number, and is counted
            linear = model(values, rows)
            for first in range(0, len(keys), together):
                group = keys[first : first + together]
                wanted = dict.fromkeys([*group, *(second for key, second in pairs if key in group)])
                done = (start + (rows.stop - start) * first / len(keys)) / points
                share = (rows.stop - start) * len(group) / len(keys) / points
                draws = _drawn(sampler, model, rows, list(wanted), trials, done, share)
                for key in group:
                    centre = as_uncertain(linear[key]).value
                    if periods and key in periods:
                        draws[key] -= periods[key][rows] * np.round((draws[key] - centre) / periods[key][rows])
                    partner = next((draws[second] for first_key, second in pairs if first_key == key), None)
                    parts[key].append(_summary(draws[key], linear[key], partner))
    results = {
        key: MonteCarlo(*(np.concatenate([getattr(part, item.name) for part in own]) for item in fields(MonteCarlo)))
        for key, own in parts.items()
    }
    _warn_of_draws(results, lowest_dof)
    return results


def _drawn(
    sampler: Sampler, model: Any, rows: slice, keys: list[Any], trials: Trials, done: float, share: float
) -> dict[Any, Array]:
    """`done` is the fraction of the whole work before these draws, and `share` is theirs."""
    random = np.random.default_rng([trials.seed, rows.start])
    draws = {key: np.empty((trials.count, rows.stop - rows.start)) for key in keys}
    batch = max(_BATCH // (sampler.numbers_a_trial + 10 * (rows.stop - rows.start)), 1)
    for start in range(0, trials.count, batch):
        trials.progress("Monte Carlo", done + share * start / trials.count)
        count = min(batch, trials.count - start)
        results = model(sampler.draw(count, random), rows)
        for key in keys:
            draws[key][start : start + count] = results[key]
    return draws


def _summary(draws: Array, linear: Numeric, partner: Array | None) -> MonteCarlo:
    linear = as_uncertain(linear)
    columns = [_of_one_point(draws[:, i], None if partner is None else partner[:, i]) for i in range(draws.shape[1])]
    has_value = np.isfinite(linear.value)
    mean, u, low, high, scatter, undefined, correlation = np.where(has_value, np.array(columns).T, np.nan)
    expanded = linear.expanded(_COVERAGE)
    distance = np.maximum(np.abs(linear.value - expanded - low), np.abs(linear.value + expanded - high))
    # Half a unit of the first digit of u, once rounded (7.9.2); rounding errors set a floor.
    tolerance = 0.5 * 10 ** np.floor(np.log10(linear.u / 0.95)) + 1e-14 * np.abs(linear.value)
    agrees = distance + scatter <= tolerance
    may_agree = distance - 1.5 * scatter <= tolerance
    verdict = np.select([~has_value, undefined > 0.01, agrees, may_agree], ["", INVALID, VALID, UNDECIDED], INVALID)
    return MonteCarlo(mean, u, low, high, verdict, undefined, correlation)


def _of_one_point(draws: Array, partner: Array | None) -> tuple[float, ...]:
    known = np.isfinite(draws)
    values = draws[known]
    if len(values) < 2:
        return (*[math.nan] * 5, 1.0, math.nan)
    tail = (1 - _COVERAGE) / 2
    # How far sampling moves an end of the interval: two standard deviations of its rank, either way.
    rank = 2 * math.sqrt(tail * (1 - tail) / len(values)) * np.array([-1, 0, 1])
    low, high = np.quantile(values, np.clip([tail + rank, 1 - tail + rank], 0, 1))
    scatter = max(low[2] - low[0], high[2] - high[0]) / 2
    correlation = math.nan if partner is None else float(np.nan_to_num(np.corrcoef(values, partner[known])[0, 1]))
    return values.mean(), (values - values[0]).std(ddof=1), low[1], high[1], scatter, 1 - known.mean(), correlation


def _warn_of_draws(results: Mapping[Any, MonteCarlo], lowest_dof: float) -> None:
    lost = max(np.nan_to_num(result.undefined).max() for result in results.values())
    if lost:
        warn(
            f"up to {100 * lost:.2g} % of the Monte Carlo draws leave the model's domain, as a negative radius does, "
            "and are left out; an input's uncertainty is too large for its distribution"
        )
    if lowest_dof <= 2:
        warn(
            "an input has two degrees of freedom or fewer, as from three repeats, so the draws have no standard "
            "deviation to converge to; rely on the coverage intervals, or measure four repeats or more"
        )
