"""From all evidence to one size for each term and band, and how well it is known."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations, pairwise
from typing import Literal

from fourtp.core import InputError, distinct, format_si, warn
from fourtp.vna.assessment import ripple, scatter, verification
from fourtp.vna.assessment.evidence import DEFAULTS, Evidence, Place, Readings, Span
from fourtp.vna.error_model import TERM_UNITS

_OWN_SHARE = 0.5  # of a determined term's variance, so that its size is at most √2 too large
_USELESS = 10.0  # times the default: a bound this wide, with no sign of the VNA in it, says nothing
_BEYOND_A_CALIBRATION = 0.03  # for the directivity, the match and the tracking
_TRIPLE = "three unlike verification standards, such as an open, a short and a load"
_NEEDS = {
    "noise": "repeats of a short, an open or a thru",
    "directivity": "a verification load, or an air line alone or ended in a load",
    "match": f"an air line alone or ended in a short, or {_TRIPLE}",
    "tracking": _TRIPLE,
    "delay": _TRIPLE,
    "flex": "reconnections of a short, an open or a thru",
    "leakage": "sweeps of isolated ports that cover the band",
}


@dataclass(frozen=True)
class Finding:
    """One term in one band.

    Attributes:
        term: Its name in a `Vna`.
        low: The band's lower end in Hz.
        high: Its upper end.
        size: The standard uncertainty, rounded up to two digits, in s for a delay and the flex.
        status: "determined" if at least half of its variance is the VNA's own, "bounded" if the data show only that
            the term is no larger, and "assumed" if they do not even show that.
        sources: The names of the experiments that the size rests on.
        reason: What else the size holds, or why the term is assumed.
    """

    term: str
    low: float
    high: float
    size: float
    status: Literal["determined", "bounded", "assumed"]
    sources: tuple[str, ...] = ()
    reason: str = ""
    _own_share: float = field(default=0.0, repr=False, compare=False)
    _observed: tuple[tuple[float, float], ...] = field(default=(), repr=False, compare=False)


@dataclass(frozen=True)
class Experiments:
    """All that was measured under one calibration."""

    repeats: Sequence[Readings] = ()
    reconnections: Sequence[Readings] = ()
    isolation: Sequence[Readings] = ()
    standards: Sequence[verification.Verification] = ()
    lines: Sequence[ripple.Line] = ()

    def __iter__(self) -> Iterator[Readings]:
        return iter([*self.repeats, *self.reconnections, *self.isolation, *self.standards, *self.lines])

    @property
    def ports(self) -> tuple[int, ...]:
        return tuple(sorted({port for readings in self for port in readings.ports}))


def spans_of(experiments: Experiments, edges: Sequence[float]) -> list[Span]:
    """The bands into which these edges in Hz cut the range of all sweeps, as far as their definitions reach."""
    whole = Span(min(float(e.usable[0]) for e in experiments), max(float(e.usable[-1]) for e in experiments))
    pairs = list(pairwise([whole.low, *edges, whole.high]))
    if any(low >= high for low, high in pairs):
        raise InputError(f"give only the edges between bands, in rising order and inside the data's range of {whole}")
    return [Span(low, high, low == whole.low) for low, high in pairs]


def findings_of(experiments: Experiments, spans: Sequence[Span]) -> tuple[Finding, ...]:
    """By band, and in each by term."""
    for repeats in experiments.repeats:
        scatter.warn_of_drift(repeats)
    for reconnections in experiments.reconnections:
        scatter.warn_if_untouched(reconnections)
    experiments = replace(experiments, lines=ripple.with_losses(experiments.lines))
    findings = [finding for span in spans for finding in _in_band(experiments, span)]
    _warn_if_uncorrected(findings)
    return tuple(_no_less_than_elsewhere(finding, findings) for finding in findings)


def size_in_words(term: str, size: float) -> str:
    return format_si(size, "s", 2) if TERM_UNITS[term] else f"{size:.1e}"


def _warn_if_uncorrected(findings: Sequence[Finding]) -> None:
    for term in ("directivity", "match", "tracking"):
        worst = max((each for each in findings if each.term == term), key=lambda each: each.size)
        if worst.size > _BEYOND_A_CALIBRATION:
            warn(
                f"{', '.join(worst.sources)}: a {term} of {worst.size:g} is beyond what any calibration leaves. "
                "Are the sweeps corrected, and is each definition the right one?"
            )


def _in_band(experiments: Experiments, span: Span) -> list[Finding]:
    ports = experiments.ports
    evidence = list(scatter.of_reconnections(experiments.reconnections, span))
    flex = _finding("flex", span, ports, evidence)
    known_flex = None if flex.status == "assumed" else flex.size
    evidence += verification.of_standards(experiments.standards, span, known_flex)
    evidence += [each for repeats in experiments.repeats for each in scatter.of_repeats(repeats, span)]
    evidence += [each for isolated in experiments.isolation for each in scatter.of_isolation(isolated, span)]
    evidence += [each for line in experiments.lines for each in ripple.of_line(line, span)]
    pairs = list(combinations(ports, 2))
    return [_finding(term, span, pairs if term == "leakage" else ports, evidence) for term in TERM_UNITS]


def _finding(term: str, span: Span, places: Sequence[Place], of_all_terms: Sequence[Evidence]) -> Finding:
    evidence = [_unless_useless(each) for each in of_all_terms if each.term == term]
    at_places = {place: [each for each in evidence if place in each.places] for place in places}
    chosen = {place: _best(there) for place, there in at_places.items()}
    used = [each for each in chosen.values() if each]
    # No experiment may show more of the VNA's own error at a port than is written for that port.
    floors = {place: max((each.own for each in there), default=0.0) for place, there in at_places.items()}
    variances = [max(floors[place], best.variance if best else DEFAULTS[term] ** 2) for place, best in chosen.items()]
    # Twice the size must cover the worst port in the worst piece of the band.
    peak = max((each.peak for each in evidence), default=0.0) / 4
    mean = sum(variances) / len(places) if places else 0.0
    size = _rounded_up(max(mean, peak) ** 0.5)
    if not used or len(used) < len(places):
        missing = [place for place in places if not chosen[place]]
        return _assumed(term, span, size, evidence, missing if used else [])
    raising = [each for place, best in chosen.items() for each in at_places[place] if best and each.own > best.variance]
    sources = distinct(each.source for each in (*used, *raising))
    doubts: Counter[str] = Counter()
    for each in (*used, *raising):
        doubts.update(each.doubts)
    cause = max(doubts, key=doubts.__getitem__, default="")
    # A doubtful experiment may raise a size, but that does not make the size the VNA's.
    trusted = [[e for e in at_places[place] if e is best or _is_sure(e)] for place, best in chosen.items()]
    share = sum(max(each.own for each in there) for there in trusted) / sum(variances)
    # One unlucky standard can double a tracking or a delay, so calling those determined takes a wider margin.
    sure = sum(max(each.own - each.unsure for each in there) for there in trusted) / sum(variances)
    determined = sure >= _OWN_SHARE
    remarks = [f"{'includes' if determined else 'limited by'} {cause}"] if sure < 0.9 else []
    if peak > mean:
        remarks.append("raised to half of what one port shows in part of the band, so narrower bands may help")
    observed = tuple(point for each in (*used, *raising) for point in each.observed)
    found = Finding(term, *span[:2], size, "determined" if determined else "bounded", sources, "; ".join(remarks))
    return replace(found, _own_share=share, _observed=observed)


def _best(evidence: Sequence[Evidence]) -> Evidence | None:
    """The largest of those that determine the term, since each may miss a part. Failing that, the closest bound."""
    whole = sorted((each for each in evidence if not each.gap), key=lambda each: each.variance)
    sure = [each for each in whole if _is_sure(each)]
    return sure[-1] if sure else whole[0] if whole else None


def _is_sure(evidence: Evidence) -> bool:
    return evidence.own >= _OWN_SHARE * evidence.variance


def _unless_useless(evidence: Evidence) -> Evidence:
    if evidence.gap:
        return evidence
    bound = evidence.variance**0.5
    # Most jobs have no default for the leakage, so any bound says more than none.
    useful = evidence.term == "leakage" or evidence.own > 0 or bound < _USELESS * DEFAULTS[evidence.term]
    if bound > 0 and useful:
        return evidence
    if bound == 0:
        return replace(evidence, gap="the sweeps show no error at all, as no measurement does")
    cause = max(evidence.doubts, key=evidence.doubts.__getitem__)
    return replace(evidence, gap=f"{cause} would hide up to {size_in_words(evidence.term, bound)}")


def _assumed(term: str, span: Span, size: float, evidence: Sequence[Evidence], missing: Sequence[Place]) -> Finding:
    """`missing` names the places without evidence, where others have some."""
    default, remarks = DEFAULTS[term], []
    raising = [each for each in evidence if max(each.own if each.gap else each.variance, each.peak / 4) > default**2]
    sources = distinct(each.source for each in raising) if size > default else ()
    if sources:
        remarks.append("raised above the default by what these data show")
    if missing:
        names = [f"port {p}" if isinstance(p, int) else f"ports {p[0]} and {p[1]} together" for p in missing]
        remarks.append(f"not shown for {', '.join(names)}")
    gaps: dict[str, list[str]] = {}
    for each in evidence:
        if each.gap and (not missing or set(missing) & set(each.places)):
            gaps.setdefault(each.gap, []).append(each.source)
    remarks += [f"{gap} ({', '.join(distinct(names))})" for gap, names in gaps.items()]
    remarks.append(f"it needs {_NEEDS[term]}")
    return Finding(term, *span[:2], max(size, default), "assumed", sources, "; ".join(remarks))


def _no_less_than_elsewhere(finding: Finding, findings: Sequence[Finding]) -> Finding:
    """The default is no fair guess for a VNA that is known to be worse in another band, or may be in a lower one."""
    others = [each for each in findings if each.term == finding.term and each.status != "assumed"]
    known = [each.size for each in others if each._own_share >= _OWN_SHARE or each.low < finding.low]
    if finding.status != "assumed" or max(known, default=0.0) <= finding.size:
        return finding
    return replace(finding, size=max(known), reason=f"raised to the size in another band; {finding.reason}")


def _rounded_up(size: float) -> float:
    if size == 0:
        return 0.0
    exponent = math.floor(math.log10(size)) - 1
    return float(f"{math.ceil(size / 10.0**exponent - 1e-9)}e{exponent}")
