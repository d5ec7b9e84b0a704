"""Where a result is fragile, and where the equations that it did not use speak against it."""

import numpy as np

from fourtp.core import warn
from fourtp.material.formulas import BakerJarvis, nicolson_ross_weir, slab
from fourtp.material.holder import REFLECTION_ALLOWANCE, SIGMAS, Faces, Holder, reflections_differ, size_of_u
from fourtp.material.inputs import Lengths, millimetres
from fourtp.uncertainty import Array, Numeric, nominal
from fourtp.uncertainty.chunks import CHUNK, evenly

_LOOSE = 0.1  # relative uncertainty
_NEAR_RESONANCE = 0.4  # of |sin theta|, which divides the error that NRW makes in η
_STRAY = 0.05  # of the points; a line has a few resonances of higher modes, which say nothing of the specimen
_FILLED = "The specimen was taken to fill the line; if it does not, give `line_length`, or `before` and `after`"


def loose(z: Numeric) -> Array:
    """Where a result is too uncertain to use."""
    return size_of_u(z) > _LOOSE * np.abs(nominal(z))


def _has_gain(z: Numeric) -> Array:
    return z.value.imag > SIGMAS * z.imag.u + REFLECTION_ALLOWANCE * np.abs(z.value)


def _lopsided(front: Numeric, back: Numeric) -> Array:
    """A uniform specimen reflects alike at both faces."""
    return np.abs((front - back).value) > SIGMAS * size_of_u(front - back) + 2 * REFLECTION_ALLOWANCE


def _curved(results: tuple[Numeric, Numeric], t: Numeric, r: Array, span: Array, near: Array) -> Array:
    """Where an error of the reference planes, at twice its uncertainty, does more in second order than u allows."""
    turn = np.exp(2j * np.angle(t).u)
    up, down = (nicolson_ross_weir(t.value * z, r * z, span, near) for z in (turn, 1 / turn))
    curved = np.zeros(len(span), bool)
    for result, above, below in zip(results, up, down, strict=True):
        bow, u = (above + below) / 2 - result.value, result.u
        curved |= (np.abs(bow.real) > u.real + 1e-9) | (np.abs(bow.imag) > u.imag + 1e-9)
    return curved


def of_nrw(eps: Numeric, mu: Numeric, faces: Faces, turn: Numeric, span: Array, near: Array) -> dict[str, Array]:
    """`turn` is before − after in radians, and `near` gives the branch."""
    theta, reflections = span * np.sqrt(eps.value * mu.value), faces.reflections(turn)
    # Loss damps a resonance, and large errors widen the region in which first order fails.
    width = np.where(size_of_u(eps) > 0.03 * np.abs(eps.value), 2 * _NEAR_RESONANCE, _NEAR_RESONANCE + theta.imag)
    resonant = (theta.real > 2) & (np.abs(np.sin(theta)) < width)
    unstable = resonant | loose(eps) | loose(mu) | _curved((eps, mu), faces.t, faces.reflection(turn).value, span, near)
    active = (_has_gain(eps) | _has_gain(mu)) & ~unstable
    contradicted = active | (_lopsided(*reflections) & ~unstable)
    return {"resonant": resonant, "unstable": unstable, "active": active, "contradicted": contradicted}


def of_iteration(eps: Numeric, equation: BakerJarvis, faces: Faces) -> dict[str, Array]:
    """The iteration uses one of the two numbers that are independent of the position, so S11·S22 tests it."""
    r = slab(eps, equation.mu, equation.span)[1]
    return {
        # First order holds only while the slope changes little within the uncertainty.
        "unstable": loose(eps) | (equation.bend(eps.value, size_of_u(eps)) > 0.3),
        "contradicted": reflections_differ(r, faces.s11 * faces.s22),
    }


def report(holder: Holder, rows: Array, findings: dict[str, Array], given: Lengths, mu: Numeric | None) -> None:
    """Warn of the findings, which are masks of `rows`."""
    if findings["unsolved"].any():
        what = "the equations have no solution" if mu is None else "the iteration does not converge"
        warn(f"{holder.name}: {what} {holder.where(rows[findings['unsolved']])}. No number is given there")
    unstable = findings["unstable"] & ~findings["unsolved"]
    if mu is None and unstable.any():
        resonant = (findings["resonant"] & unstable).any()
        warn(
            f"{holder.name}: Nicolson-Ross-Weir is unstable {holder.where(rows[unstable])}, where the specimen is "
            + ("near a whole number of half wavelengths, or " if resonant else "")
            + "too thin, opaque or reflective for the VNA. Those points are flagged; do not rely on them"
            + (". If µr is known, the default method is stable at half wavelengths" if resonant else "")
        )
    # With a wrong µr the iteration may also fail altogether.
    contradicted = findings["active"] if mu is None else findings["contradicted"] | findings["unsolved"]
    if contradicted.mean() <= _STRAY:
        return
    where = holder.where(rows[contradicted])
    lengths = _FILLED if given.taken_as_filled else "Check the lengths, and that the specimen is uniform and snug"
    if mu is None:
        warn(f"{holder.name}: εr or µr has a negative loss {where}, which no specimen has. {lengths}")
    else:
        warn(
            f"{holder.name}: the reflections contradict µr = {as_text(nominal(mu))} {where}, so the permittivity "
            f"is not to be trusted. If the specimen is magnetic, give `mu` or use `method='nrw'`. {lengths}"
        )


def warn_of_strays(holder: Holder, rows: Array, ruled: Array) -> None:
    """`ruled` masks the rows whose uncertainty is mostly that of stray reflections."""
    if ruled.mean() > _STRAY:
        warn(
            f"{holder.name}: its reflections are not those of a uniform specimen, and that misfit rules the "
            f"uncertainty {holder.where(rows[ruled])}. Check the connectors, and that the specimen is snug and its "
            "faces square. If µr is known, the default method depends far less on the reflections"
        )


def as_text(z: complex) -> str:
    return f"{z.real:.7g}" + (f" − j{-z.imag:.7g}" if z.imag else "")


def warn_of_asymmetry(
    holder: Holder, rows: Array, length: Numeric, offset: Numeric, given: Lengths, matters: bool
) -> None:
    """`matters` says whether the result rests on the position."""
    rows = rows[evenly(len(rows), CHUNK)]
    front, back = holder.faces(rows, length).reflections(holder.k(rows) * offset)
    if _lopsided(front, back).mean() <= _STRAY:
        return
    if given.taken_as_filled:
        advice = _FILLED
    elif given.before is None and given.after is None:
        advice = "The specimen may not be uniform, or its faces not square"
    else:
        before = millimetres((given.line - length + offset) / 2)
        advice = f"It may not sit {before} from port 1, or not be uniform; with `line_length` alone its position is "
        advice += "solved for" if matters else "solved for. The permittivity rests only on the sum of both sides"
    size = np.abs(front.value - back.value).max()
    warn(f"{holder.name}: the specimen's two faces differ in reflection by up to {size:.2g}. {advice}")
