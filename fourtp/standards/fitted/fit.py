"""Fitting a line to the sweep of a lead, by generalised least squares."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, format_si, warn
from fourtp.core.constants import SPEED_OF_LIGHT
from fourtp.standards.fitted.errors import Error, SweepErrors, errors_of
from fourtp.standards.fitted.line import DEPARTURES, ONSET, UNITS, UNLABELLED, line_chain, s_of
from fourtp.standards.fitted.linear import Linear
from fourtp.standards.fitted.misfit import (
    AS_IT_IS,
    CONDUCTORS,
    IF_RAW,
    ROUGH,
    VNA,
    Widening,
    refuse_if_gross,
    refuse_if_opaque_or_one_way,
    widening_for,
)
from fourtp.standards.fitted.start import first_length
from fourtp.uncertainty import Array, Numeric, Uncertain, covariance_matrix, nominal, uncertain
from fourtp.uncertainty.chunks import spaced
from fourtp.uncertainty.condense import condensed_sum
from fourtp.uncertainty.parts import matrix_root
from fourtp.uncertainty.relations import jacobian
from fourtp.uncertainty.sources import identity_of
from fourtp.uncertainty.storage import from_sensitivities, shared_sensitivities
from fourtp.vna.effects import symmetric_parts
from fourtp.vna.measurement import Measured

GROUP = "leads"
_FEWEST, _MOST = 8, 100  # points; more gain nothing, as the errors that they share are far above their noise
_LOW_TOP, _HIGH_TOP, _WAVELENGTHS = 1e9, 3e9, 3  # Hz; the default band holds so many wavelengths, within these limits
_HIGHEST_START = 500e6  # Hz
_SHORTEST = 3e-3  # m
_USUAL_END = 20e-15  # F, of a good connector
_ENDS = slice(-2, None)
_LARGEST_KEPT = 64  # components of an input
_INSULATION = (
    "A sweep cannot show poor insulation, which would make the lead wrong at low frequencies. Check it with an "
    "ohmmeter between the inner conductor and the shield."
)
_CAUSES = {
    "steps": "a step in its impedance",
    "spots": "a bad spot along it",
    "contacts": "a poor contact",
    VNA: "VNA errors that are larger than stated",
    ROUGH: "scatter or sharp features",
}


class Residuals(NamedTuple):
    """Measured minus fitted, and the standard uncertainty that the fit allows it: (frequencies, `symmetric_parts`)."""

    frequency: Array
    values: Array
    u: Array


@dataclass(frozen=True, eq=False)
class Found:
    parameters: dict[str, Numeric]
    band: tuple[float, float]
    notes: list[str]
    residuals: Residuals


def fitted_line(measured: Measured, low: float, high: float) -> Found:
    """Between two frequencies in Hz. If `high` is infinite, the length of the line decides where the band ends."""
    name = measured.name
    band, length = _band_and_length(measured, low, high)
    rows = band[spaced(measured.frequency[band], _MOST)]
    centre = np.r_[length, 50.0, np.zeros(len(UNITS) - 2)]
    x = _plain_fit(measured, rows, centre)
    missed = np.abs(_difference(measured, band, x)).max(axis=1)
    refuse_if_gross(name, measured.frequency[band], missed, measured.vna)
    rows = np.union1d(rows, band[[missed.argmax()]])  # a narrow feature must not slip between the points
    rows = rows[np.argsort(measured.frequency[rows])]
    frequency = measured.frequency[rows]
    omega = 2 * np.pi * frequency
    errors = errors_of(measured, band, rows, _s(x, omega))

    def linearised(x: Array) -> tuple[Array, Array]:
        inputs = uncertain(x, 1.0, "line")
        slopes = jacobian(symmetric_parts(_s(inputs, omega)), inputs).reshape(-1, len(x))
        return _difference(measured, rows, x).ravel() + slopes @ (x - centre), slopes

    data, slopes = linearised(x)
    spread = _spread(x)
    widening = widening_for(name, _named(x), omega, data, errors, slopes, spread)
    covariance = widening.added_to(errors.covariance)
    linear = Linear(covariance, slopes, spread)
    x = centre + linear.gain @ data
    has_ends, mean_end = _ends_seen(x[_ENDS], linear.posterior[_ENDS, _ENDS])
    tangent = max(_named(x)["loss_tangent"] - 2 * _named(np.diagonal(linear.posterior))["loss_tangent"] ** 0.5, 0)
    spread = _spread(x, mean_end, tangent)
    for _ in range(20):
        data, slopes = linearised(x)
        linear = Linear(covariance, slopes, spread)
        step = centre + linear.gain @ data - x
        x = x + step
        if np.all(step**2 < 1e-4 * np.diagonal(linear.posterior)):
            break
    else:
        raise InputError(f"{name}: no one line fits it best; check the part, fit another `band`, or {AS_IT_IS}")

    # Ends that the data do not call for are set to zero. They keep their uncertainty, and the move adds to it.
    moved = np.zeros(len(x))
    if not has_ends:
        moved = linear.posterior[:, _ENDS] @ np.linalg.solve(linear.posterior[_ENDS, _ENDS], x[_ENDS])
        moved[_ENDS] = x[_ENDS]
    x = x - moved
    further = {"ends": moved, CONDUCTORS: _below_the_band(x, frequency[0])}
    parameters = _uncertain(x, linear, errors, widening, further, measured.key)
    _refuse_if_no_line(name, parameters, omega)
    u = np.sqrt(np.diagonal(errors.covariance)).reshape(len(rows), -1)
    residuals = Residuals(frequency, _difference(measured, rows, x), u)
    _warn_of_doubts(name, widening, residuals)
    notes = [] if has_ends else ["The data call for no end capacitances, so they are zero, with an uncertainty."]
    if measured.vna.calibration is None and (measured.modelled or measured.only_per_point):
        notes.append(UNLABELLED)
    notes.append(_INSULATION)
    return Found(parameters, (float(frequency[0]), float(frequency[-1])), notes, residuals)


def _named(x: Numeric) -> dict[str, Numeric]:
    return {name: x[place] for place, name in enumerate(UNITS)}


def _s(x: Numeric, omega: Array) -> Numeric:
    return s_of(line_chain(_named(x), omega))


def _difference(measured: Measured, rows: Array, x: Array) -> Array:
    return symmetric_parts(measured.s50(rows, exact=True) - _s(x, 2 * np.pi * measured.frequency[rows]))


def _band_and_length(measured: Measured, low: float, high: float) -> tuple[Array, float]:
    """The rows of the band by rising frequency, and a first length in m."""
    frequency, rows = np.unique(measured.frequency, return_index=True)
    inside = (frequency > 0) & (frequency >= low * (1 - 1e-9)) & (frequency <= high * (1 + 1e-9))
    frequency, rows = frequency[inside], rows[inside]
    if len(rows) < _FEWEST:
        raise InputError(
            f"{measured.name}: a line needs {_FEWEST} frequencies above 0 Hz, and the band has {len(rows)}; "
            "measure more of them, or widen `band`"
        )

    def up_to(top: float) -> slice:
        return slice(max(int(np.searchsorted(frequency, top * (1 + 1e-6))), _FEWEST))

    lower = up_to(_HIGH_TOP)
    s = measured.s50(rows[lower], exact=True)
    refuse_if_opaque_or_one_way(measured.name, frequency[lower], s)
    length = first_length(measured.name, frequency[lower], (s[:, 1, 0] + s[:, 0, 1]) / 2)
    if length < _SHORTEST:
        raise InputError(
            f"{measured.name}: its electrical length is {format_si(length, 'm', 2)}, which is too short for a line; "
            "check that the VNA has not removed it, as a port extension or as the thru of its calibration"
        )
    top = float(np.clip(_WAVELENGTHS * SPEED_OF_LIGHT / length, _LOW_TOP, _HIGH_TOP))
    return rows if np.isfinite(high) else rows[up_to(top)], length


def _spread(x: Array, mean_end: float | None = None, loss_tangent: float | None = None) -> Array:
    """The priors, as columns. They are wide, but for what no sweep of a short part can tell.

    `mean_end` is the width for the mean of the two capacitances, and `loss_tangent` what the data show for certain.
    """
    near = _named(np.abs(x))
    metres = near["length"]
    end = float(np.clip(0.15 * metres / (SPEED_OF_LIGHT * 50), 50e-15, 1e-12))
    tangent = near["loss_tangent"] if loss_tangent is None else loss_tangent
    widths = {
        "length": 1.0,
        "impedance": 50.0,
        "resistance": 2 + 2 * metres,
        "skin": 2 + 20 * metres,
        "onset": 2 * ONSET * max(near["skin"], 3 * metres),  # for an onset anywhere from dc to 1 MHz
        "loss_tangent": 0.02,
        "dispersion": np.hypot(2e-4, tangent),  # causality makes it about 2/π of the loss tangent
    }
    spread = np.diag([*widths.values(), 0, 0])
    mean = end if mean_end is None else mean_end
    spread[_ENDS, _ENDS] = [[mean, end], [mean, -end]]
    return spread


def _plain_fit(measured: Measured, rows: Array, centre: Array) -> Array:
    """With equal weights. The errors are then worked out for this line, and not for the noisy data."""
    from scipy.optimize import least_squares

    spread = _spread(centre)
    target, omega = symmetric_parts(measured.s50(rows, exact=True)), 2 * np.pi * measured.frequency[rows]

    def residuals(inputs: Array) -> Array:
        return np.r_[(symmetric_parts(_s(centre + spread @ inputs, omega)) - target).ravel() / 5e-3, inputs]

    lowest = np.r_[-0.9 * centre[0], -0.9, np.full(len(centre) - 2, -100)]  # length and impedance stay positive
    found = least_squares(residuals, 0 * centre, bounds=(lowest, 100), x_scale="jac", max_nfev=60, ftol=1e-6)
    return centre + spread @ found.x


def _ends_seen(ends: Array, covariance: Array) -> tuple[bool, float]:
    """Whether the data call for end capacitances, and the prior width of their mean.

    On a short part that mean trades against the length and the impedance, so it stays near what is usual,
    or what their difference suggests, unless the data show it.
    """
    if ends @ np.linalg.solve(covariance, ends) < 11.8:  # three standard uncertainties, for two values
        return False, _USUAL_END
    is_seen = ends.sum() ** 2 > 4 * covariance.sum()
    return True, max(_USUAL_END, abs(ends[0] - ends[1]), abs(ends.sum()) * is_seen)


def _below_the_band(x: Array, lowest: float) -> Array:
    """An error of the resistance that fades as the frequency rises. The skin effect may set in as late as 1 MHz."""
    size = _named(x)["skin"] * np.sqrt(ONSET**2 + 2 * min(lowest, 1e6) / 1e9) / 2
    return np.array([{"resistance": size, "onset": -size}.get(name, 0.0) for name in UNITS])


def _uncertain(
    x: Array, linear: Linear, errors: SweepErrors, widening: Widening, further: Mapping[str, Array], key: str
) -> dict[str, Numeric]:
    """The parameters, with a few inputs for each line of their budget. `further` has errors of the parameters alone."""

    def line_of(cause: str) -> str:
        return "misfit" if cause in widening.evident else cause if cause == CONDUCTORS else "unevenness"

    of_data = [*errors.assumed, *(Error(line_of(cause), key, each) for cause, each in widening.columns.items())]
    effects = [error._replace(columns=linear.gain @ error.columns) for error in of_data]
    effects += [
        Error("prior", key, linear.from_prior),
        *(Error(name, key, each[:, None]) for name, each in further.items()),
    ]
    covariances: dict[tuple[str, str], Array] = {}
    for name, scope, columns in effects:
        covariances[name, scope] = covariances.get((name, scope), 0) + columns @ columns.T
    total = x + _carried(errors.carried, linear.gain, key)
    for (name, scope), covariance in covariances.items():
        total = total + _with_covariance(covariance, f"lead.{name}", GROUP, scope)
    parameters = _named(total)
    for kind in DEPARTURES:
        size = widening.sizes.get(kind, 0.0)
        unit = uncertain(np.zeros(2), 1.0, f"lead.{line_of(kind)}", group=GROUP, key=identity_of(key, kind))
        odd, even = size * unit if size else (0.0, 0.0)
        parameters |= {f"{kind}_odd": odd, f"{kind}_even": even}
    return parameters


def _with_covariance(covariance: Array, name: str, group: str, scope: str) -> Numeric:
    """Zeros. The root is the symmetric one, so that like parts of one scope are off in the same way."""
    u = np.sqrt(np.diagonal(covariance))
    divisor = np.where(u == 0, 1, u)
    root = u[:, None] * np.round(matrix_root(covariance / np.outer(divisor, divisor)), 7)
    return root @ uncertain(np.zeros(len(u)), 1.0, name, group=group, key=scope)


def _carried(errors: Uncertain, gain: Array, key: str) -> Numeric:
    """What the sweep's own inputs do to the parameters. Shared ones keep their identities, unless they are huge."""
    by_point = errors.reshape(-1, 1, 6) @ gain.T.reshape(-1, 6, len(gain))
    total: Numeric = np.zeros(len(gain))
    for source, slopes in shared_sensitivities(condensed_sum([by_point[:, 0]])).items():
        part: Numeric = np.stack([from_sensitivities(0.0, {source: slope}) for slope in slopes.T])
        if source.size > _LARGEST_KEPT and len(set(source.names)) == 1 and np.isinf(source.dof):
            part = _with_covariance(covariance_matrix(part), source.names[0], source.group, identity_of(key, source.id))
        total = total + part
    return total


def _refuse_if_no_line(name: str, parameters: Mapping[str, Numeric], omega: Array) -> None:
    s = s_of(line_chain(parameters, omega))
    lost = 1 - (s[:, :, 0].real ** 2 + s[:, :, 0].imag ** 2).sum(axis=1)
    if np.any(lost.value < -5 * lost.u):
        raise InputError(
            f"{name} is no passive line: more leaves it than enters, beyond the VNA's errors; check the calibration, "
            "or give the VNA's true errors as `vna`"
        )
    ends = max(abs(nominal(parameters[f"capacitance_{port}"])) for port in (1, 2))
    impedance = float(nominal(parameters["impedance"]))
    if parameters["impedance"].u > 0.1 * impedance:
        raise InputError(
            f"{name}: at {format_si(omega[-1] / (2 * np.pi), 'Hz', 3)} it is too short for its impedance to be found; "
            "measure and fit it up to a higher frequency"
        )
    if ends > 1e-12 or not 20 < impedance < 130:
        raise InputError(
            f"{name} is no uniform line: it would need {format_si(impedance, 'ohm', 3)} and "
            f"{format_si(ends, 'F', 2)} at an end, as a filter or a stepped line does; check the part, or "
            f"{AS_IT_IS}. {IF_RAW}"
        )


def _warn_of_doubts(name: str, widening: Widening, residuals: Residuals) -> None:
    if widening.evident:
        causes = ", or ".join(_CAUSES[cause] for cause in widening.evident)
        warn(
            f"{name} is not quite a uniform line: the fit misses its S by up to {np.abs(residuals.values).max():.2g}, "
            f"which looks like {causes}. The uncertainty is widened for that; check the part and the calibration"
        )
    if residuals.frequency[0] > _HIGHEST_START:
        warn(
            f"{name} is fitted only from {format_si(residuals.frequency[0], 'Hz', 4)} up, and nothing has checked "
            "that it is a line below that; measure it lower down"
        )
