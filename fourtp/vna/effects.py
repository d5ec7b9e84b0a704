"""How each of a VNA's unknown errors would move the sweep of a reciprocal device."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise
from typing import Any

import numpy as np

from fourtp.core import format_si
from fourtp.uncertainty import Array, Numeric, uncertain
from fourtp.uncertainty.relations import jacobian
from fourtp.vna.error_model import OPTIONAL_TERMS, TERM_UNITS, Errors, Vna, size_of, with_errors
from fourtp.vna.shapes import Basis, Shapes

PORT_TERMS: dict[str, type] = {"directivity": complex, "match": complex, "tracking": float, "delay": float}
ASSUMED = {"flex": 0.14e-12, "leakage": 3e-6}  # where a VNA's file leaves them out
# What no calibration from raw readings knows: how well a connection repeats, drift, cable movement and leakage.
BEYOND_A_KIT = Vna(noise=0.0, directivity=1e-4, match=2e-4, tracking=1e-4, delay=0.02e-12)
THRU = 0.5  # of the stated tracking and delay
_COMMON = 0.65  # of each term's variance: one kit serves all ports
_LEAST = 1e-3  # of its default size; a term that is stated as zero could never be found to be larger
_PAIRS = list(combinations(range(4), 2))


@dataclass(frozen=True, eq=False)
class Effect:
    """Errors of one `term`. Effects with the same `identity` are the same errors, in whichever sweep.

    `patterns` is (frequencies, real parts, errors). Without a basis each error is one number of unit
    variance. With one it varies along frequency, and the patterns are complex: their real part is
    the answer to a real error, and minus their imaginary part the answer to an imaginary one.
    """

    term: str
    identity: Hashable
    patterns: Array
    basis: Basis | None = None
    shares: Array | None = None  # of each error in the term's mean square; equal by default

    def columns(self) -> Array:
        """(frequencies, real parts, inputs): the answer to each independent input of unit variance."""
        if self.basis is None:
            return self.patterns
        patterns, shapes = self._factors(self.basis)
        return (patterns.reshape(len(shapes), -1, shapes.shape[1]) @ shapes).reshape(*patterns.shape[:2], -1)

    def products(self, others: Array) -> Array:
        """The columns' inner products with others (frequencies, real parts, n), at a fraction of the dense cost."""
        if self.basis is None:
            return np.tensordot(self.patterns, others, ([0, 1], [0, 1]))
        patterns, shapes = self._factors(self.basis)
        flat = shapes.reshape(-1, shapes.shape[-1]).T
        errors = range(patterns.shape[2])
        return np.concatenate([flat @ (patterns[:, :, n].mT @ others).reshape(flat.shape[1], -1) for n in errors])

    def _factors(self, basis: Basis) -> tuple[Array, Array]:
        """Real: (frequencies, real parts, errors, 1 or 2) and (frequencies, 1 or 2, functions)."""
        if np.iscomplexobj(basis.values):
            patterns = np.stack([self.patterns.real, -self.patterns.imag], axis=-1)
            return patterns, np.stack([basis.values.real, basis.values.imag], axis=1)
        return np.ascontiguousarray(self.patterns.real)[..., None], basis.values[:, None]

    def power(self) -> Array:
        """Of each input, in the mean square of the term over its stated variance."""
        count = self.patterns.shape[-1]
        shares = np.full(count, 1 / count) if self.shares is None else self.shares
        return shares if self.basis is None else np.outer(shares, self.basis.power).ravel()

    def covariance(self) -> Array:
        """(frequencies, real parts, real parts), for errors of the stated size."""
        both = self.basis is not None and np.iscomplexobj(self.basis.values)
        return (self.patterns @ self.patterns.conj().mT).real if both else self.patterns.real @ self.patterns.real.mT


def symmetric_entries(s: Numeric) -> Numeric:
    """(points, entries) of (S + Sᵀ)/2. The rest of S says nothing of a reciprocal device."""
    rows, columns = np.triu_indices(s.shape[1])
    return (s[:, rows, columns] + s[:, columns, rows]) / 2


def antisymmetric_entries(s: Numeric) -> Numeric:
    """(points, entries) of (S − Sᵀ)/2."""
    rows, columns = np.triu_indices(s.shape[1], 1)
    return (s[:, rows, columns] - s[:, columns, rows]) / 2


def as_real(entries: Numeric) -> Numeric:
    """Along the second axis: the real parts, then the imaginary ones."""
    return np.concatenate([entries.real, entries.imag], axis=1)


def symmetric_parts(s: Numeric) -> Numeric:
    """(points, real parts): what the correlated fit fits."""
    return as_real(symmetric_entries(s))


def with_assumptions(vna: Vna) -> Vna:
    """With a size for every term."""
    missing: dict[str, Any] = {term: ASSUMED[term] for term in OPTIONAL_TERMS if getattr(vna, term) is None}
    return replace(vna, **missing, bands=tuple((edge, with_assumptions(terms)) for edge, terms in vna.bands))


def assumptions_of(vna: Vna) -> str:
    """What the correlated fit adds to a VNA's own description, in words."""
    missing = [term for term in OPTIONAL_TERMS if getattr(vna, term) is None]
    assumed = ", ".join(f"{term} {format_si(ASSUMED[term], TERM_UNITS[term])}" for term in missing)
    return "errors of unknown shape along frequency" + (f"; {assumed} assumed" if missing else "")


def assumptions_beyond_a_kit() -> str:
    """What a fit adds to a sweep that was corrected from raw readings, in words."""
    sizes = with_assumptions(BEYOND_A_KIT)._in_words().partition(", ")[2]  # without the noise, which it carries
    return f"connections, drift, cable movement and leakage assumed ({sizes})"


def steps_of(vnas: Iterable[Vna]) -> dict[float, float]:
    """For `Shapes`: by the edges of their bands, the largest |ln| of the ratio of a systematic term's sizes."""
    steps: dict[float, float] = {}
    for vna in map(as_weighed, vnas):
        for (_, below), (edge, above) in pairwise([(0.0, vna), *vna.bands]):
            ratios = [getattr(above, term) / getattr(below, term) for term in (*PORT_TERMS, "leakage")]
            steps[edge] = max(steps.get(edge, 0.0), *np.abs(np.log(ratios)))
    return steps


def with_thru(s: Numeric, frequency: Array, vna: Vna, tracking: Numeric, delay: Numeric) -> Numeric:
    """What an imperfect thru adds, in transmission only. Its errors are matrices, in units of their size."""
    tracking = tracking * size_of(vna, "tracking", frequency)[..., None]
    phase = delay * (2 * np.pi * frequency[:, None] * size_of(vna, "delay", frequency))[..., None]
    return s * np.exp(THRU * (1 - np.eye(s.shape[-1])) * (tracking - 1j * phase))


def vna_effects(
    s: Array, frequency: Array, ports: Sequence[int], vna: Vna, shapes: Shapes, calibration: str, connection: str
) -> Iterator[Effect]:
    """On a device whose ports are on these of the VNA's, counted from 0.

    `s` must be a model's. A measured S would put its own noise into the weights, and that biases a
    fit by several standard uncertainties (Peelle's puzzle).
    """
    vna = as_weighed(vna)
    bases: dict[type, Basis] = {kind: shapes.basis(frequency, kind) for kind in (complex, float)}
    none = Errors(*np.zeros((len(Errors._fields), 1)))
    of_ports, of_pairs = uncertain(np.zeros(4), 1.0, "ports"), uncertain(np.zeros(len(_PAIRS)), 1.0, "pairs")
    at_ports = of_ports[list(ports)]
    between = of_pairs[np.array([[_pair_number(first, second) for second in ports] for first in ports])]

    def slopes(moved: Numeric, inputs: Numeric) -> Array:
        entries = symmetric_entries(jacobian(moved, inputs))
        return np.concatenate([entries, -1j * entries], axis=1)  # the real part of −jz is the imaginary part of z

    def of_term(term: str, errors: Numeric, inputs: Numeric) -> Array:
        return slopes(with_errors(s, frequency, vna, none._replace(**{term: errors})), inputs)

    def shared(term: str, where: str, patterns: Array, kind: type) -> Effect:
        count = patterns.shape[-1]
        variances, mixtures = np.linalg.eigh((1 - _COMMON) * np.eye(count) + _COMMON)
        mixed = patterns @ (mixtures * np.sqrt(variances))
        return Effect(term, (calibration, term, where), mixed, bases[kind], variances / count)

    for term, kind in PORT_TERMS.items():
        yield shared(term, "ports", of_term(term, at_ports, of_ports), kind)
    yield shared("tracking", "thru", slopes(with_thru(s, frequency, vna, between, 0), of_pairs), float)
    yield shared("delay", "thru", slopes(with_thru(s, frequency, vna, 0, between), of_pairs), float)
    yield shared("leakage", "pairs", of_term("leakage", between, of_pairs), complex)
    # A cable's delay is the same at all frequencies, so it has no step that could give it away.
    sizes = size_of(vna, "flex", frequency)[..., None]
    flex = of_term("flex", at_ports, of_ports).real[..., list(ports)] * (sizes.max() / sizes)
    yield Effect("flex", (connection, "flex"), flex)


def _pair_number(first: int, second: int) -> int:
    """Any will do for a port with itself, which neither a thru nor leakage touches."""
    return 0 if first == second else _PAIRS.index((min(first, second), max(first, second)))


def as_weighed(vna: Vna) -> Vna:
    """With a size above zero for every term."""
    vna, default = with_assumptions(vna), with_assumptions(Vna())
    sizes = {term: max(getattr(vna, term), _LEAST * getattr(default, term)) for term in TERM_UNITS}
    return replace(vna, **sizes, bands=tuple((edge, as_weighed(terms)) for edge, terms in vna.bands))
