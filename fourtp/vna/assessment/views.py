"""The view of an assessment."""

from collections.abc import Sequence

import numpy as np

from fourtp.core import Origin
from fourtp.report.view import Chart, Panel, Series, Table, View
from fourtp.vna.assessment.evidence import DEFAULTS, Span
from fourtp.vna.assessment.findings import Finding, size_in_words
from fourtp.vna.error_model import OPTIONAL_TERMS, TERM_UNITS

STATUSES = ("determined", "bounded", "assumed")
_MEANING = (
    "Sizes are standard uncertainties. A determined size is mostly the VNA's own error. A bounded one is safe to use, "
    "but the VNA may be much better. An assumed one is not supported by these data."
)
_CAPTION = f"Points are the rms error that was observed around a frequency, at each port. {_MEANING}"
_FIGURES = (  # the title, the terms, and the panels across
    ("What the calibration leaves", ("directivity", "match", "tracking", "delay"), 2),
    ("Noise, flex and leakage", ("noise", "flex", "leakage"), 3),
)


def terms_by_status(findings: Sequence[Finding]) -> dict[str, list[str]]:
    """Each term under its worst status in any band."""
    worst = {term: max(STATUSES.index(f.status) for f in findings if f.term == term) for term in TERM_UNITS}
    return {status: [term for term in TERM_UNITS if worst[term] == rank] for rank, status in enumerate(STATUSES)}


def notes_on(findings: Sequence[Finding], ports: Sequence[int]) -> list[str]:
    """For the view and the file alike."""
    notes = [
        f"The sizes hold for this calibration and these cables, from {Span(findings[0].low, findings[-1].high)}, at "
        f"{_ports_in_words(ports)}. Nothing else was assessed, and another calibration may be worse."
    ]
    optional = [f.term for f in findings if f.term in OPTIONAL_TERMS and f.status == "assumed"]
    if optional:
        names = " or ".join(dict.fromkeys(optional))
        notes.append(f"Where the file gives no {names}, the correlated fit assumes the default, and other jobs none.")
    return notes


def assessment_view(
    findings: Sequence[Finding], ports: Sequence[int], calibration: str | None, origins: Sequence[Origin]
) -> View:
    by_status = terms_by_status(findings)
    facts = {"Calibration": calibration} if calibration else {}
    facts |= {status.capitalize(): ", ".join(terms) or "none" for status, terms in by_status.items()}
    columns = {
        "term": np.array([f.term for f in findings]),
        "low_hz": np.array([f.low for f in findings]),
        "high_hz": np.array([f.high for f in findings]),
        "size": np.array([f.size for f in findings]),
        "unit": np.array([TERM_UNITS[f.term] or "1" for f in findings]),
        "status": np.array([f.status for f in findings]),
        "sources": np.array([", ".join(f.sources) for f in findings]),
        "reason": np.array([f.reason for f in findings]),
    }
    return View(
        f"The VNA's errors at {_ports_in_words(ports)}, from {origins[0].name}",
        origins,
        facts,
        columns,
        lambda: [_table(findings)],
        lambda: _charts(findings),
        [*_reasons(findings), *notes_on(findings, ports)],
        {"ports": list(ports), **by_status, "findings": [_as_data(finding) for finding in findings]},
    )


def _as_data(finding: Finding) -> dict[str, object]:
    return {name: value for name, value in vars(finding).items() if not name.startswith("_")}


def _ports_in_words(ports: Sequence[int]) -> str:
    *others, last = map(str, ports)
    return f"ports {', '.join(others)} and {last}" if others else f"port {last}"


def _table(findings: Sequence[Finding]) -> Table:
    rows = [finding for term in TERM_UNITS for finding in findings if finding.term == term]
    columns: dict[str, list[str]] = {
        "Term": [f.term for f in rows],
        "Band": [str(Span(f.low, f.high)) for f in rows],
        "Size": [size_in_words(f.term, f.size) for f in rows],
        "Default": [size_in_words(f.term, DEFAULTS[f.term]) for f in rows],
        "Status": [f.status for f in rows],
        "From": [", ".join(f.sources) for f in rows],
    }
    return Table("Terms by band", columns, _MEANING)


def _reasons(findings: Sequence[Finding]) -> list[str]:
    """One sentence for all bands of a term that have the same."""
    count, notes = len(findings) // len(TERM_UNITS), []
    for term in TERM_UNITS:
        bands: dict[tuple[str, str], list[str]] = {}
        for finding in findings:
            if finding.term == term and finding.reason:
                bands.setdefault((finding.status, finding.reason), []).append(str(Span(finding.low, finding.high)))
        for (status, reason), spans in bands.items():
            where = "" if len(spans) == count else f" from {' and from '.join(spans)}"
            notes.append(f"The {term} is {status}{where}: {reason}.")
    return notes


def _charts(findings: Sequence[Finding]) -> list[Chart]:
    """A figure of which the data show nothing is left out, unless both are such."""
    shown = {finding.term for finding in findings if finding.sources} or set(TERM_UNITS)
    # Starting at the first point, and not at a few kHz, keeps the axis of an evenly spaced sweep linear.
    observed = [x for finding in findings for x, _ in finding._observed if x < findings[0].high]
    start = min(observed, default=findings[0].low)
    return [
        Chart(title, [_panel([f for f in findings if f.term == term], start) for term in terms], _CAPTION, across)
        for title, terms, across in _FIGURES
        if shown.intersection(terms)
    ]


def _panel(findings: Sequence[Finding], start: float) -> Panel:
    """Of one term."""
    term = findings[0].term
    scale = 1e12 if TERM_UNITS[term] else 1e6 if term == "leakage" else 1e3
    ends = np.array([start, findings[-1].high])
    series = [Series("default", ends, np.full(2, scale * DEFAULTS[term]), style="dashed", colour=-1)]
    for colour, status in enumerate(STATUSES):
        # NaN lifts the pen between bands.
        x = np.ravel([(max(f.low, start), f.high, f.high) for f in findings if f.status == status])
        y = np.ravel([(f.size, f.size, np.nan) for f in findings if f.status == status])
        series += [Series(status, x, scale * y, colour=colour)] if x.size else []
    x, y = np.reshape([point for finding in findings for point in finding._observed], (-1, 2)).T
    series += [Series("observed", x, scale * y, style="points", colour=5)] if x.size else []
    largest = max(DEFAULTS[term], *(finding.size for finding in findings))
    # Near dc the least phase is a long delay, which must not flatten the rest.
    top = 1.15 * np.clip(y.max(initial=0), largest, 3 * largest if term == "delay" else np.inf)
    unit = {1e12: "ps", 1e6: "10⁻⁶", 1e3: "10⁻³"}[scale]
    return Panel(f"{term} in {unit}", series, limits=(0.0, float(scale * top)))
