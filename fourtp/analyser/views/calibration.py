"""The view of an analyser's calibration."""

from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.specification import VERDICTS, rule_in_words
from fourtp.analyser.views import further
from fourtp.analyser.views.errors import PARTS, error_chart, worst_row
from fourtp.core import counted, format_si
from fourtp.core.instrument import one_instrument
from fourtp.report.budget import budget_table
from fourtp.report.cells import MISSING, column, frequency_column, table_rows
from fourtp.report.certificate.numbers import not_below
from fourtp.report.draws import draw_columns, verdict_words, worst_verdict
from fourtp.report.impedance import config_title
from fourtp.report.pairs import EXPANDED, pair_columns, pair_table
from fourtp.report.view import Table, View, joined_columns
from fourtp.uncertainty import Array, Numeric
from fourtp.uncertainty.words import with_uncertainty


def calibration_columns(result: Calibration) -> dict[str, Any]:
    """For programs. A correction is what to add to a reading: relative in modulus, and in radians in phase."""
    errors, expanded, count = result.errors, result.expanded, len(result.frequency)

    def both(name: str, values: Array, units: bool = True) -> dict[str, Array]:
        return {f"{name}_{part}{f'_{unit}' if units else ''}": values[:, i] for i, (part, unit, *_) in enumerate(PARTS)}

    with np.errstate(divide="ignore", invalid="ignore"):
        ratios = both("k", result._k, False) | both("en", errors.value / expanded, False)
        ratios |= both("limit", result.limits) | both("tur", result.limits / expanded, False)
    corrections = np.stack([1 / (1 + errors.value[:, 0]) - 1, -errors.value[:, 1]], axis=1)
    return (
        {"frequency_hz": result.frequency}
        | {"reading_re_ohm": result.reading.value.real, "reading_im_ohm": result.reading.value.imag}
        | {"reference_re_ohm": result.reference.value.real, "reference_im_ohm": result.reference.value.imag}
        | both("error", errors.value)
        | both("expanded", expanded)
        | {"verdict": np.array(result.verdicts), "standard": np.full(count, result.name)}
        | {"config": np.full(count, result.config)}
        | both("correction", corrections)
        | both("u", result._u)
        | ratios
        | _draw_columns(result)
    )


def _draw_columns(result: Calibration) -> dict[str, Array]:
    if result.monte_carlo is None:
        return {}
    drawn = dict(zip(("error_abs_rel", "error_phase_rad"), result.monte_carlo, strict=True))
    return draw_columns(drawn) | {"linear": worst_verdict(result.monte_carlo)}


def worst_of(results: Sequence[Calibration]) -> str:
    """The verdict of the worst point; empty if no limit applies."""
    return max((verdict for result in results for verdict in result.verdicts), key=VERDICTS.index)


def not_judged(results: Sequence[Calibration]) -> str:
    """What has no limit, in words; empty if everything has one."""
    bare = np.isnan(np.concatenate([result.limits for result in results]))
    gaps = []
    for label, count in zip(("the modulus", "the phase"), bare.sum(axis=0), strict=True):
        if count:
            gaps.append(f"{label} at {'all points' if count == len(bare) else f'{count} of {len(bare)} points'}")
    return " and ".join(gaps)


def overall_verdict(results: Sequence[Calibration]) -> str:
    """The worst, with the count of each and with what was not judged; empty if no limit applies."""
    worst, gaps = worst_of(results), not_judged(results)
    if not worst:
        return ""
    counts = Counter(verdict for result in results for verdict in result.verdicts)
    tally = ", ".join(f"{counts[each]} {each or 'without a limit'}" for each in VERDICTS[::-1] if counts[each])
    if not gaps:
        return f"{worst} (points: {tally})"
    qualified = worst if worst == VERDICTS[-1] else f"{worst}, as far as judged"  # nothing could mend a fail
    return f"{qualified} (points: {tally}). Not judged, for want of a limit: {gaps}"


def standard_facts(result: Calibration) -> dict[str, str]:
    """The standard, how it was connected, and the conditions."""
    facts = {"Standard": result.name} | ({"Connection": config_title(result.config)} if result.config else {})
    if result._standard:
        facts |= result._standard.facts
        if result._dc_resistance is not None:
            facts["dc resistance"] = with_uncertainty(result._dc_resistance, "ohm") + " (k = 1)"
        for label in ("HP lead", "LC lead"):
            facts[label] = facts.pop(label, "none given, so the reference holds at the standard's own port")
    if result.monte_carlo:
        facts["Propagation"] = (
            f"{result._method} (JCGM 101:2008). The U of an error holds the draws' 95 % interval, and k is U over "
            "the first-order u, which the budget and the reference values rest on. "
            f"{verdict_words(worst_verdict(result.monte_carlo))}"
        )
    if result._offsets:
        facts["Open and short"] = f"their offsets are taken off the readings: {result._offsets.words} (k = 1)"
    alone = "one sweep, so the uncertainty leaves out the analyser's repeatability"
    return facts | {"Readings": f"mean of {result.sweeps} sweeps" if result.sweeps > 1 else alone}


def error_table(result: Calibration, rows: Array, note: str = "") -> Table:
    values = {name: part[rows] for name, part in calibration_columns(result).items()}
    cells = frequency_column(values["frequency_hz"])

    def plain(numbers: Array, form: str) -> list[str]:
        return [f"{x:{form}}" if np.isfinite(x) else MISSING for x in numbers]

    for i, (part, unit, label, symbol, scale) in enumerate(PARTS):
        expanded = not_below(result.expanded[rows, i], None if result._floor is None else result._floor[rows, i])
        cells |= column(f"Error in {label}", values[f"error_{part}_{unit}"], symbol, expanded, scale)
        if result._specification:
            cells[f"Limit / {symbol}"] = plain(values[f"limit_{part}_{unit}"] / scale, ".4g")
    cells["En"] = plain(np.fmax(np.abs(values["en_abs"]), np.abs(values["en_phase"])), ".1f")
    if result.monte_carlo:
        cells["First order is"] = list(values["linear"])
    words = "Errors are reading minus reference. En is the larger error over its U"
    if result._specification:
        cells["TUR"] = plain(np.fmin(values["tur_abs"], values["tur_phase"]), ".1f")
        cells["PFA / %"] = risk_cells(np.nan_to_num(result.false_acceptance[rows], nan=-1).max(axis=1))
        cells["Verdict"] = [verdict or "no limit" for verdict in values["verdict"]]
        words += ", TUR the smaller limit over U, and PFA the larger probability that a true error exceeds its limit"
    if result._floored[rows].any():
        note = f"At {counted(result._floored.any(axis=1).sum(), 'point')} U is raised to the laboratory's CMC. {note}"
    return Table(f"Errors against {result._label}", cells, f"{words}. {coverage_words(result)} {note}".strip())


def risk_cells(chances: Array) -> list[str]:
    """In per cent. No budget is known well enough to tell smaller chances apart."""
    return [f"{100 * x:.2f}" if x >= 0 else MISSING for x in chances]


def coverage_words(result: Calibration) -> str:
    k = np.unique(np.round(result._k, 2))
    span = f"{k[0]:.2f} to {k[-1]:.2f}" if len(k) > 1 else f"{k[0]:.2f}"
    return f"The coverage factor k is {span}."


def dc_of(result: Calibration) -> Numeric:
    """Beside a resistor there may be a standard that has no ac-dc difference."""
    return np.nan if result._dc_resistance is None else result._dc_resistance


def reference_table(result: Calibration, rows: Array, displays: Sequence[str] = ()) -> Table:
    """In the pair that the analyser displayed, unless others are asked for."""
    displays = further.shown_in(result, displays)
    values = pair_columns(result.frequency, result.reference, dc_of(result), displays)
    return pair_table(f"Reference values of {result._label}", result.frequency, values, displays, rows, "")


def error_budget(result: Calibration, row: int) -> Table:
    budgets = {label: result.errors[[row], i].budget("group") for i, (_, _, label, *_) in enumerate(PARTS)}
    table = budget_table(
        f"Budget for {result._label} at {format_si(result.frequency[row], 'Hz', 4)}",
        budgets,
        ("Ω/Ω", "rad"),
        0,
    )
    return replace(table, note=f"Standard uncertainties of the errors; that of |Z| is relative. {table.note}".strip())


def _later_columns(result: Calibration, displays: Sequence[str], earlier: Container[str]) -> dict[str, Array]:
    """These come last, so that a program that counts columns finds the others in their places."""
    columns = {f"pfa_{part}": result.false_acceptance[:, i] for i, (part, *_) in enumerate(PARTS)}
    columns |= further.pair_error_columns(result, displays) | further.offset_columns(result)
    return {name: x for name, x in (columns | further.change_columns(result)).items() if name not in earlier}


def calibration_view(results: Sequence[Calibration], displays: Sequence[str] = ()) -> View:
    parts = [calibration_columns(result) for result in results]
    shown = list(dict.fromkeys(pair for result in results for pair in further.shown_in(result, displays)))
    for part, result in zip(parts, results, strict=True):
        values = pair_columns(result.frequency, result.reference, dc_of(result), displays)
        part |= {f"reference_{name}": v for name, v in values.items() if f"reference_{name}" not in part}
        part |= _later_columns(result, shown, part)
    names = dict.fromkeys(name for part in parts for name in part)
    parts = [{name: part.get(name, np.full(len(part["verdict"]), np.nan)) for name in names} for part in parts]
    instrument = str(one_instrument([result.instrument for result in results], "calibrations"))
    facts = {"Instrument": instrument} if instrument else {}
    for number, result in enumerate(results, 1):
        suffix = f" {number}" if len(results) > 1 else ""
        facts |= {name + suffix: fact for name, fact in standard_facts(result).items()}
        if result._earlier:
            facts[f"Change{suffix}"] = further.change_words(result)
    if results[0]._specification:
        facts |= {"Specification": results[0]._specification, "Decision rule": rule_in_words(results[0].guard_band)}
        facts["Verdict"] = overall_verdict(results) or "none, as no limit applies"

    def tables(result: Calibration) -> list[Table]:
        count = len(result.frequency)
        rows = np.union1d(table_rows(count)[0], [worst_row(result)])
        note = f"{len(rows)} of {count} points; `to_frame()` gives all." if len(rows) < count else ""
        budget = error_budget(result, int(result.frequency.argmax()))
        return [
            error_table(result, rows, note),
            *further.pair_error_tables(result, rows, displays),
            *further.change_tables(result, rows),
            *further.offset_tables(result, rows),
            reference_table(result, rows, displays),
            budget,
        ]

    return View(
        "Calibration of an impedance analyser",
        [origin for result in results for origin in result.origins],
        facts | {"Values": f"± {EXPANDED}"},
        joined_columns(parts),
        lambda: [table for result in results for table in tables(result)],
        lambda: [*map(error_chart, results), *(chart for each in results for chart in further.change_charts(each))],
        summary={"verdict": worst_of(results), "not_judged": not_judged(results), "guard_band": results[0].guard_band},
        answer=("Verdict", "Values", *(f"Errors against {result._label}" for result in results)),
    )
