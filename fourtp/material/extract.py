"""A specimen's permittivity and permeability from the two-port sweep of the line that holds it."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from fourtp.core import InputError, JobError, Origin, nearest, warn
from fourtp.core.constants import AIR_PERMITTIVITY
from fourtp.material import checks
from fourtp.material.branch import Branch, choose_branch
from fourtp.material.formulas import nicolson_ross_weir
from fourtp.material.holder import Holder, screened, size_of_u
from fourtp.material.inputs import Lengths, given_estimate, given_mu
from fourtp.material.lengths import solved_length, solved_offset
from fourtp.material.strays import Clues, clues_of, misfit_of_eta
from fourtp.material.unstated import OpenErrors, bounded_length
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.chunks import chunks
from fourtp.vna.measurement import Measured

BAKER_JARVIS, NRW = METHODS = ("baker-jarvis", "nrw")
_NO_NUMBER = complex(np.nan, np.nan)


@dataclass(frozen=True, eq=False)
class Material:
    """`fourtp.Material` describes the fields."""

    frequency: Array
    permittivity: Uncertain
    permeability: Uncertain
    status: Array
    unstable: Array
    method: str
    length: Uncertain
    before: Uncertain | None
    after: Uncertain | None
    line_length: Uncertain
    solved: tuple[str, ...]
    taken_as_filled: bool
    name: str
    empty_name: str | None
    uncertainty_from: str
    origins: tuple[Origin, ...]


class _Points(NamedTuple):
    eps: Numeric
    mu: Numeric
    findings: dict[str, Array]
    clues: Clues | None = None


def extracted(
    measured: Measured, empty: Measured | None, given: Lengths, method: str, mu: Any, estimate: Any
) -> Material:
    """Of a specimen in a 50 Ω air line. `empty` is the line alone."""
    if method not in METHODS:
        raise InputError(f'`method`: "{method}" is no method; {nearest(str(method), list(METHODS))}')
    if method == NRW and mu is not None:
        warn("`method='nrw'` finds the permeability, so `mu` is not used")
    known_mu = None if method == NRW else given_mu(1 if mu is None else mu)
    rough = given_estimate(estimate)
    if given.length is None and method == NRW:
        raise InputError("`method='nrw'` cannot find the length as well as ε and µ; measure it and give `length`")
    if empty is not None and given.taken_as_filled:
        raise InputError("`empty` needs the line's length; give `line_length`, even if the specimen fills the line")
    holder = Holder(measured, empty, given.line)
    if holder.empty is not None and holder.empty.key == measured.key:
        raise InputError(f"{holder.name} is given as the empty line too; give `empty` the sweep without the specimen")
    with np.errstate(all="ignore"):  # what fails at a point becomes NaN, and is reported as that point's status
        return _extract(holder, given, known_mu, rough)


def _extract(holder: Holder, given: Lengths, mu: Numeric | None, estimate: float | None) -> Material:
    status = screened(holder)
    rows = np.flatnonzero(status == "ok")
    length = solved_length(holder, rows, given, mu, estimate) if given.length is None else given.length
    offset = given.offset(length)
    solved: tuple[str, ...] = ("length",) if given.length is None else ()
    if offset is None:
        offset = solved_offset(holder, rows, length)
        solved += () if offset is None else ("before", "after")
    if offset is not None:
        checks.warn_of_asymmetry(holder, rows, length, offset, given, matters=mu is None)
    elif mu is None:
        raise InputError(
            f"{holder.name}: the sweep does not show where the specimen sits, which `method='nrw'` needs; "
            "give `before` or `after`"
        )
    branch = choose_branch(
        holder, rows, nominal(length), nominal(offset) if mu is None else None, nominal(mu), estimate
    )
    parts = [
        _by_nrw(holder, rows[part], length, offset, branch)
        if mu is None
        else _by_iteration(holder, rows[part], length, mu, branch)
        for part in chunks(len(rows))
    ]
    eps: Numeric = np.concatenate([part.eps for part in parts])
    permeability: Numeric = np.concatenate([part.mu for part in parts])
    findings = {name: np.concatenate([part.findings[name] for part in parts]) for name in parts[0].findings}
    if mu is None:
        eps, permeability = _with_strays(holder, rows, _Points(eps, permeability, findings), parts)
        findings["unstable"] |= checks.loose(permeability)
    findings["unstable"] |= checks.loose(eps)
    findings["unsolved"] = ~np.isfinite(eps.value * permeability.value * eps.u)
    if findings["unsolved"].all():
        raise JobError(f"{holder.name}: no permittivity fits it at any frequency; check the lengths and `mu`")
    checks.report(holder, rows, findings, given, mu)
    for name in ("unstable", "contradicted", "unsolved"):
        status[rows[findings[name]]] = name
    unstable = np.zeros(len(status), bool)
    unstable[rows] = findings["unstable"] & ~findings["unsolved"]

    def everywhere(values: Numeric) -> Numeric:
        if len(rows) < len(status):
            values = values[np.minimum(np.searchsorted(rows, np.arange(len(status))), len(rows) - 1)]
        numbered = np.isin(status, ("ok", "unstable", "contradicted"))
        return values if numbered.all() else np.where(numbered, values, _NO_NUMBER)

    def side(stated: Numeric | None, sign: int) -> Uncertain | None:
        if offset is None:
            return None
        if stated is not None:
            return as_uncertain(stated)
        return as_uncertain(bounded_length((given.line - length + sign * offset) / 2, f"{holder.measured.key} {sign}"))

    sources = [each for each in (holder.measured, holder.empty) if each is not None]
    return Material(
        holder.measured.frequency,
        everywhere(eps * AIR_PERMITTIVITY),
        everywhere(permeability),
        status.astype(str),
        unstable,
        NRW if mu is None else BAKER_JARVIS,
        as_uncertain(length),
        side(given.before, 1),
        side(given.after, -1),
        as_uncertain(given.line),
        solved,
        given.taken_as_filled,
        holder.name,
        None if holder.empty is None else holder.empty.name,
        "; ".join(dict.fromkeys(each.uncertainty_from for each in sources)),
        tuple(dict.fromkeys(origin for each in sources for origin in each.origins)),
    )


def _by_nrw(holder: Holder, rows: Array, length: Numeric, offset: Numeric, branch: Branch) -> _Points:
    faces, k = holder.faces(rows, length), holder.k(rows)
    turn, span = k * offset, k * length
    near = branch.near(nominal(span))
    eps, mu = nicolson_ross_weir(faces.t, faces.reflection(turn), span, near)
    findings = checks.of_nrw(eps, mu, faces, turn, nominal(span), near)
    clues, errors = clues_of(eps, mu, faces, turn, nominal(span)), OpenErrors(holder, rows)
    return _Points(errors.bounded(eps, "eps"), errors.bounded(mu, "mu"), findings, clues)


def _with_strays(holder: Holder, rows: Array, whole: _Points, parts: list[_Points]) -> tuple[Numeric, Numeric]:
    """eps = n/η and mu = n·η, with the uncertainty of the stray reflections that the whole sweep shows."""
    clues = Clues(*map(np.concatenate, zip(*(part.clues or () for part in parts), strict=True)))
    steady = ~whole.findings["unstable"]
    misfit = misfit_of_eta(clues, steady, holder.measured.key)
    checks.warn_of_strays(holder, rows, steady & (size_of_u(misfit) > size_of_u(whole.eps) / np.abs(whole.eps.value)))
    return whole.eps * (1 - misfit), whole.mu * (1 + misfit)


def _by_iteration(holder: Holder, rows: Array, length: Numeric, mu: Numeric, branch: Branch) -> _Points:
    faces = holder.faces(rows, length)
    equation = branch.equation(faces, mu, holder.k(rows) * length)
    eps = equation.solved()
    findings = checks.of_iteration(eps, equation, faces)
    return _Points(OpenErrors(holder, rows).bounded(eps, "eps"), as_uncertain(mu + np.zeros(len(rows))), findings)
