"""The errors that remain in a vector network analyser after calibration."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, field
from functools import partial
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, Notices, Origin, format_si, parse_exact, parse_gain_error, parse_level
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, per_point, uncertain
from fourtp.uncertainty.parts import contracted

TERM_UNITS = {"noise": "", "directivity": "", "match": "", "tracking": "", "delay": "s", "flex": "s", "leakage": ""}
_ASSUMED = "default VNA error model, an assumption"  # fitted files record these words
PARTLY = f"from the {_ASSUMED}"
OPTIONAL_TERMS = ("flex", "leakage")
SYSTEMATIC, NOISE = "VNA systematic", "VNA noise"  # their groups in a budget


class _Default(float):
    """A size that nobody stated. It stays known as such in every copy of a `Vna`, and in its bands."""


@dataclass(frozen=True)
class Vna:
    """The standard uncertainties of a VNA's errors. The defaults assume a good mechanical calibration.

    Each term is a number, or text such as "0.2 ps". Noise is independent at every point and entry of S. Each other
    term is one error for each port, or pair of ports, and is the same at all frequencies.

    `flex` and `leakage` count only where they are given, except in the correlated fit, which assumes sizes for them.
    That fit also lets the errors vary along frequency.

    Args:
        noise: The noise on the real and on the imaginary part of S, as a ratio or a level such as "-80 dB".
        directivity: The residual directivity, on each part in the same way.
        match: The residual match of a port, on each part in the same way.
        tracking: The relative error in the magnitude of a wave that passes a port, or a step such as "0.005 dB".
        delay: The error in a port's delay, in s.
        calibration: A label for the VNA's calibration. Sweeps share their systematic errors only if they have the
            same label.
        bands: Pairs of a frequency in Hz and the `Vna` whose terms apply above it, in rising order. An error keeps
            its direction across the bands, and only its size changes.
        origin: The file that it came from, or None.
        flex: The delay in s that moving a cable adds at its port, anew for each connection.
        leakage: What passes between two ports outside the device, on each part of S, or a level such as "-110 dB".

    Examples:
        >>> vna = fourtp.Vna(noise=2e-4, delay="0.1 ps", leakage="-100 dB")
        >>> vna.delay, vna.leakage
        (1e-13, 1e-05)
    """

    noise: float = _Default(1e-4)
    directivity: float = _Default(1e-3)
    match: float = _Default(2e-3)
    tracking: float = _Default(5e-4)
    delay: float = _Default(0.2e-12)
    calibration: str | None = None
    bands: tuple[tuple[float, Vna], ...] = ()
    origin: Origin | None = field(default=None, compare=False)
    _: KW_ONLY
    flex: float | None = None
    leakage: float | None = None

    def __post_init__(self) -> None:
        for term, unit in TERM_UNITS.items():
            given = getattr(self, term)
            if isinstance(given, str):
                object.__setattr__(self, term, parse_term(given, term))
            if given is None and term in OPTIONAL_TERMS:
                continue
            if not 0 <= getattr(self, term) < (1e-9 if unit == "s" else 1):
                in_decibels = 'a step with its unit, as in "0.005 dB"'
                if term != "tracking":
                    in_decibels = 'a level with its unit, as in "-110 dB"'
                limit = '1 ns with its unit, as in "0.2 ps"' if unit == "s" else f"1, or {in_decibels}"
                raise InputError(f"{term} is a standard uncertainty; give a value from 0 up to {limit}")
        vars(self)["bands"] = tuple((parse_exact(edge, "Hz"), terms) for edge, terms in self.bands)
        edges = [0.0, *(edge for edge, _ in self.bands)]
        if not np.all(np.diff(edges) > 0) or any(terms.bands for _, terms in self.bands):
            raise InputError("each band must start above 0 Hz and above the band before it")

    def _has(self, term: str) -> bool:
        return getattr(self, term) is not None or any(terms._has(term) for _, terms in self.bands)

    def _calibration_key(self, unless_labelled: str) -> str:
        """What gives the systematic errors their identity."""
        return unless_labelled if self.calibration is None else f"calibration {self.calibration}"

    def _described(self) -> str:
        bands = (self, *(terms for _, terms in self.bands))
        main = [term for term in TERM_UNITS if term not in OPTIONAL_TERMS]
        unstated = {term: [isinstance(getattr(terms, term), _Default) for terms in bands] for term in main}
        if all(map(all, unstated.values())):
            return f"{_ASSUMED} ({self._in_words()})"
        assumed = ", ".join(term for term in main if any(unstated[term]))
        return f"VNA error model ({self._in_words()})" + (f", with {assumed} {PARTLY}" if assumed else "")

    def _in_words(self) -> str:
        sizes = {term: getattr(self, term) for term in TERM_UNITS if getattr(self, term) is not None}
        own = ", ".join(f"{term} {format_si(size, TERM_UNITS[term])}" for term, size in sizes.items())
        return "; ".join([own, *(f"above {format_si(edge, 'Hz')}: {terms._in_words()}" for edge, terms in self.bands)])


def assumed_errors(descriptions: Iterable[str]) -> Notices:
    """The notice for a result if any of these words on its sweeps' uncertainty says that a size is the default."""
    words = "; ".join(descriptions)
    if _ASSUMED not in words:
        return {}
    is_partly = words.count(_ASSUMED) == words.count(PARTLY)
    cause = "Not all errors were stated" if is_partly else "No errors were stated"
    meaning = (
        f"{cause} for the VNA, so fourtp's defaults for a good mechanical calibration were assumed. "
        "The uncertainties, and any verdict, hold only if the VNA was that good."
    )
    return {"ASSUMED VNA ERRORS": meaning}


def parse_term(given: object, term: str) -> float:
    """Tracking is a factor near 1, and the other ratios are small waves, so decibels mean something else for it."""
    if TERM_UNITS[term]:
        return parse_exact(given, TERM_UNITS[term])
    return parse_gain_error(given) if term == "tracking" else parse_level(given)


def origins_of(vna: Vna | None) -> list[Origin]:
    """Its file, if it has one."""
    return [vna.origin] if vna and vna.origin else []


def size_of(vna: Vna, term: str, frequency: Array) -> Array:
    """A term's standard uncertainty, shaped to multiply (points, ports)."""
    sizes = np.array([getattr(terms, term) or 0.0 for terms in (vna, *(terms for _, terms in vna.bands))])
    if not vna.bands:
        return sizes[:, None]
    return sizes[np.searchsorted([edge for edge, _ in vna.bands], frequency)][:, None]


class Errors(NamedTuple):
    """One VNA's errors, each in units of its standard uncertainty."""

    noise: Numeric  # (points, ports, ports)
    directivity: Numeric  # (ports,), like the next four
    match: Numeric
    tracking: Numeric
    delay: Numeric
    flex: Numeric
    leakage: Numeric  # (ports, ports); the diagonal is not used

    def at(self, rows: slice | Array) -> Errors:
        return self._replace(noise=self.noise[rows])

    def of_ports(self, count: int) -> Errors:
        noise, *of_a_port, leakage = self
        return Errors._make([noise[..., :count, :count], *(e[..., :count] for e in of_a_port), leakage[:count, :count]])


def unknown_errors(points: int, ports: int, calibration_key: str, sweep_key: str) -> Errors:
    """Errors of zero, with unit uncertainty."""

    def shared(term: str, kind: type, shape: tuple[int, ...] = (ports,), key: str = calibration_key) -> Uncertain:
        return uncertain(np.zeros(shape, kind), 1.0, f"vna.{term}", group=SYSTEMATIC, key=key)

    zeros = np.broadcast_to(0j, (points, ports, ports))
    noise = per_point(zeros, 1.0, "vna.noise", group=NOISE, key=sweep_key)
    return Errors(
        noise,
        shared("directivity", complex),
        shared("match", complex),
        shared("tracking", float),
        shared("delay", float),
        shared("flex", float, key=sweep_key),
        shared("leakage", complex, (ports, ports)),
    )


def complex_normal(random: np.random.Generator, *shape: int) -> Array:
    """With unit variance in the real and in the imaginary part."""
    return random.standard_normal((*shape, 2)) @ np.array([1, 1j])


def drawn_errors(points: int, ports: int, random: np.random.Generator) -> Errors:
    normal = partial(complex_normal, random)
    directivity, match, both = normal(3, ports)
    noise = normal(points, ports, ports)
    return Errors(noise, directivity, match, both.real, both.imag, normal(ports).real, normal(ports, ports))


def with_errors(s: Numeric, frequency: Array, vna: Vna, errors: Errors) -> Numeric:
    """directivity + T·S(1 − match·S)⁻¹·T + leakage + noise, with T = exp(tracking − jω·(delay + flex)).

    An error that varies along frequency has a first axis over the points.
    """
    directivity, match, tracking, delay = (
        getattr(errors, term) * size_of(vna, term, frequency) for term in ("directivity", "match", "tracking", "delay")
    )
    one = np.eye(np.shape(s)[-1])
    if np.any(nominal(match)):
        s = np.linalg.solve(one - s * match[..., None, :], s)
    else:  # about a match of zero the next term of the series has neither value nor slope
        s = s + (nominal(s) * match[..., None, :]) @ nominal(s)
    if vna._has("flex"):
        delay = delay + errors.flex * size_of(vna, "flex", frequency)
    t = np.exp(tracking - 2j * math.pi * frequency[:, None] * delay)
    added = errors.noise * size_of(vna, "noise", frequency)[..., None]
    if vna._has("leakage"):
        added = added + errors.leakage * ((1 - one) * size_of(vna, "leakage", frequency)[..., None])
    return t[..., :, None] * t[..., None, :] * s + directivity[..., None] * one + added


def effect_of_errors(gradient: Array, s: Array, frequency: Array, vna: Vna, errors: Errors) -> Numeric:
    """How a result of this gradient by S moves with errors of zero: the adjoint of `with_errors`.

    It spares working out how each of the entries of S moves with each of the errors.
    """
    weighted = gradient * s
    by_tracking = weighted.sum(axis=1) + weighted.sum(axis=2)
    by_delay = by_tracking * (-2j * math.pi * frequency[:, None])
    slopes = Errors(
        gradient,
        np.diagonal(gradient, axis1=1, axis2=2),
        np.einsum("pik,pik->pk", s, gradient @ s.mT),
        by_tracking,
        by_delay,
        by_delay,
        gradient * (1 - np.eye(s.shape[-1])) if vna._has("leakage") else None,
    )
    total: Numeric = 0.0
    for term, error, slope in zip(Errors._fields, errors, slopes, strict=True):
        if vna._has(term):
            size = size_of(vna, term, frequency)
            total = total + contracted(error, slope * (size[..., None] if slope.ndim == 3 else size))
    return total
