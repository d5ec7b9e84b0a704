"""The specimen's length and position from the sweep itself: a search over the whole line, then least squares."""

import math
from collections.abc import Callable

import numpy as np

from fourtp.core import InputError, JobError
from fourtp.material.branch import choose_branch
from fourtp.material.formulas import apart, closed_form, on_branch, slab
from fourtp.material.holder import REFLECTION_ALLOWANCE, Holder, size_of_u
from fourtp.material.inputs import Lengths, millimetres
from fourtp.material.unstated import OpenErrors
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, sensitivity, standard_uncertainty, uncertain
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.chunks import CHUNK, evenly, spaced
from fourtp.uncertainty.condense import condensed_sum
from fourtp.uncertainty.parts import shared_and_own, with_shapes_scaled
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.shapes import VARIANCE
from fourtp.vna.stated import FILE_GROUP

_SEARCH_POINTS = 150
_FIT_POINTS = 801
_MOST_TRIALS = 50_000
_LOOSEST = 0.05  # of the length; with more uncertainty than this, first order fails

# Complex, one a point, and NaN where there is none. Given the unknown, and whether to leave out the data's uncertainty.
Residuals = Callable[[Numeric, bool], Numeric]


def solved_length(holder: Holder, rows: Array, given: Lengths, mu: Numeric, estimate: float | None) -> Uncertain:
    """The length at which transmission and reflection agree on the permittivity at every frequency."""
    room = nominal(given.line - sum(side for side in (given.before, given.after) if side is not None))
    low, high = (
        (0.0, room) if given.estimate is None else (0.8 * min(given.estimate, room), min(1.25 * given.estimate, room))
    )
    rising = rows[np.argsort(holder.k(rows))]
    few, some = (rising[spaced(holder.k(rising), count)] for count in (_SEARCH_POINTS, _FIT_POINTS))
    step = 0.05 / holder.k(few).max()
    found = _minima(lambda x: _length_cost(holder, few, x, nominal(mu)), low, 1.02 * high, step)
    cure = "measure it and give `length`"
    unsettled = f"{holder.name}: the sweep does not settle the specimen's length"
    if not found or found[0][0] > 2 * REFLECTION_ALLOWANCE:
        raise JobError(
            f"{holder.name}: no specimen from {millimetres(low)} to {millimetres(high)} long fits it with this µr; "
            f"check `line_length` and `mu`, or {cure}"
        )
    (least, best), k = found[0], holder.k(some)
    branch = choose_branch(holder, rows, best, None, nominal(mu), estimate)

    def residuals(length: Numeric, exact: bool) -> Numeric:
        faces, span = holder.faces(some, length, exact), k * length
        known = nominal(mu) if exact else mu
        return slab(branch.equation(faces, known, span).solved(), known, span)[1] ** 2 - faces.s11 * faces.s22

    length = _least_squares(holder, some, residuals, best, "length")
    if length is None or not length.u < _LOOSEST * length.value:
        raise JobError(f"{unsettled}, as it is thin or reflects little; sweep to a higher frequency, or {cure}")
    errors = np.nanmedian(abs(holder.faces(few, best).s11).u)
    for cost, rival in found[1:]:
        if cost < 2 * (least + errors) and abs(rival - length.value) > 3 * length.u + step:
            raise JobError(
                f"{unsettled}, as {1e3 * best:.3g} mm and {1e3 * rival:.3g} mm both fit; sweep a wider band, "
                f"give a rough `length` with `solve_length`, or {cure}"
            )
    return length


def _length_cost(holder: Holder, rows: Array, lengths: Array, mu: complex) -> Array:
    """How far the reflection is from that of the index which the phase gives, on the branch that suits it best."""
    faces, span = holder.faces(rows, lengths[:, None], exact=True), holder.k(rows) * lengths[:, None]
    eta, theta = closed_form(faces.t, faces.r)
    misses = []
    for index in (mu / eta, mu * eta):  # the sign of r is unknown
        eps = (on_branch(theta, index * span) / span) ** 2 / mu
        miss = apart(slab(eps, mu, span)[1], faces.r)
        misses.append(np.where(np.isfinite(miss) & ((eps.real > 0.8) | (span < 0.1)), miss, 1))
    # The cap keeps a few bad points from deciding, and low frequencies see only the product (ε − 1)·length.
    return np.average(np.minimum(np.minimum(*misses), 0.1), axis=1, weights=holder.k(rows))


def solved_offset(holder: Holder, rows: Array, length: Numeric) -> Uncertain | None:
    """before − after, from S11/S22 = exp(−2γ0(before − after)); None if the sweep does not settle it."""
    rows = rows[evenly(len(rows), _FIT_POINTS)]
    faces, k = holder.faces(rows, nominal(length), exact=True), holder.k(rows)
    product = faces.s11 * faces.s22.conj()
    gap = holder.line - length
    reach = max(nominal(gap), 0) + 4 * standard_uncertainty(gap) + 0.5 / k.max()

    def cost(offsets: Array) -> Array:
        return 1 - (np.exp(2j * k * offsets[:, None]) @ product).real / np.abs(product).sum()

    found = _minima(cost, -reach, reach, 0.1 / k.max())
    if not found or found[0][0] > 0.5 or (len(found) > 1 and found[1][0] < 3 * found[0][0] + 0.01):
        return None

    def residuals(offset: Numeric, exact: bool) -> Numeric:
        front, back = holder.faces(rows, nominal(length), exact).reflections(k * offset)
        return front - back

    offset = _least_squares(holder, rows, residuals, found[0][1], "position")
    return offset if offset is not None and offset.u * k.max() < 0.2 else None


def _minima(cost: Callable[[Array], Array], low: float, high: float, step: float) -> list[tuple[float, float]]:
    """The few lowest minima inside a range as (cost, place), lowest first."""
    from scipy.optimize import minimize_scalar

    count = max(math.ceil((high - low) / step), 200)
    if count > _MOST_TRIALS:
        raise InputError("the line is too many wavelengths long; check `line_length` and the unit of frequency")
    grid = np.linspace(low, high, count + 1)[1:]
    costs = np.concatenate([cost(part) for part in np.array_split(grid, count // 200)])
    dips = 1 + np.flatnonzero((costs[1:-1] < costs[:-2]) & (costs[1:-1] <= costs[2:]))
    found: list[tuple[float, float]] = []
    for dip in dips[np.argsort(costs[dips])][:8]:
        bounds, options = (grid[dip - 1], grid[dip + 1]), {"xatol": 1e-4 * (grid[1] - grid[0])}
        best = minimize_scalar(lambda x: cost(np.array([x]))[0], bounds=bounds, method="bounded", options=options)
        found.append((float(best.fun), float(best.x)))
    return sorted(found)


def _least_squares(holder: Holder, rows: Array, residuals: Residuals, x: float, name: str) -> Uncertain | None:
    """Gauss-Newton in one unknown. Its uncertainty follows from the residuals', by the implicit function theorem."""
    u = size_of_u(residuals(x, False))
    u = np.hypot(u, 0.1 * np.median(u[np.isfinite(u)]) + 1e-12) if np.isfinite(u).any() else u
    for _ in range(50):
        unknown = uncertain(x, 1.0, name)
        r = residuals(unknown, True)
        slope = sensitivity(r, unknown)
        good = np.flatnonzero(np.isfinite(r.value * slope / u))
        gain = -slope[good].conj() / u[good] ** 2 / np.sum(np.abs(slope[good] / u[good]) ** 2)
        step = float((gain @ r.value[good]).real)
        if not good.size or not math.isfinite(step):
            return None
        x += step
        if abs(step) < 1e-11:
            break
    else:
        return None
    r = residuals(x, False)[good]
    shared, own = shared_and_own((gain * r).real)
    shared = with_shapes_scaled(shared, VARIANCE**0.5)  # as for any job that combines frequencies
    key = identity_of(name, r.value)
    if holder.states_only_points:
        largest = OpenErrors(holder, rows[good]).u_of_sum(own)
        shift = shared.sum() + uncertain(0.0, largest, f"file.{name}", group=FILE_GROUP, key=key)
    elif len(holder.measured.frequency) > CHUNK:
        shift = condensed_sum([(shared + own)[:, None]])[0]
    else:
        shift = (shared + own).sum()
    # Residuals well beyond their uncertainty show an error that was not stated, and it may be systematic too.
    unexplained = np.sqrt(np.maximum(np.abs(r.value) ** 2 - (3 * u[good]) ** 2, 0)) @ np.abs(gain)
    if unexplained:
        shift = shift + uncertain(0.0, unexplained, f"misfit.{name}", group="misfit", key=key)
    return with_value(shift, np.float64(x))
