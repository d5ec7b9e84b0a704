"""The views of an analyser's calibration, and of corrected readings."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.correct import Corrected
from fourtp.analyser.displayed import Readings, names_of
from fourtp.analyser.specification import VERDICTS, rule_in_words
from fourtp.core import format_si
from fourtp.core.instrument import one_instrument
from fourtp.report.budget import budget_table
from fourtp.report.cells import MISSING, column, frequency_column, table_rows
from fourtp.report.draws import draw_columns, verdict_words, worst_verdict
from fourtp.report.impedance import STANDARD, config_title, impedance_columns
from fourtp.report.pairs import EXPANDED, pair_cells, pair_chart, pair_columns, pair_table
from fourtp.report.view import PLOT_POINTS, Chart, Panel, Series, Table, View, joined_columns
from fourtp.uncertainty import Array
from fourtp.uncertainty.chunks import evenly
from fourtp.uncertainty.words import with_uncertainty

# The two columns of an error: their name and unit in the CSV, and their label, unit and its size for people.
PARTS = (("abs", "rel", "|Z|", "%", 1e-2), ("phase", "rad", "phase", "mrad", 1e-3))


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
    facts = {"Standard": result.name, "Connection": config_title(result.config)}
    if result._standard:
        facts |= result._standard.facts
        facts["dc resistance"] = with_uncertainty(result._dc_resistance, "ohm") + " (k = 1)"
        for label in ("HP lead", "LC lead"):
            facts[label] = facts.pop(label, "none given, so the reference holds at the standard's own port")
    if result.monte_carlo:
        facts["Propagation"] = (
            f"{result._method} (JCGM 101:2008). The U of an error holds the draws' 95 % interval, and k is U over "
            "the first-order u, which the budget and the reference values rest on. "
            f"{verdict_words(worst_verdict(result.monte_carlo))}"
        )
    alone = "one sweep, so the uncertainty leaves out the analyser's repeatability"
    return facts | {"Readings": f"mean of {result.sweeps} sweeps" if result.sweeps > 1 else alone}


def error_table(result: Calibration, rows: Array, note: str = "") -> Table:
    values = {name: part[rows] for name, part in calibration_columns(result).items()}
    cells = frequency_column(values["frequency_hz"])

    def plain(numbers: Array, form: str) -> list[str]:
        return [f"{x:{form}}" if np.isfinite(x) else MISSING for x in numbers]

    for part, unit, label, symbol, scale in PARTS:
        cells |= column(
            f"Error in {label}", values[f"error_{part}_{unit}"], symbol, values[f"expanded_{part}_{unit}"], scale
        )
        if result._specification:
            cells[f"Limit / {symbol}"] = plain(values[f"limit_{part}_{unit}"] / scale, ".4g")
    cells["En"] = plain(np.fmax(np.abs(values["en_abs"]), np.abs(values["en_phase"])), ".1f")
    if result.monte_carlo:
        cells["First order is"] = list(values["linear"])
    words = "Errors are reading minus reference. En is the larger error over its U"
    if result._specification:
        cells["TUR"] = plain(np.fmin(values["tur_abs"], values["tur_phase"]), ".1f")
        cells["Verdict"] = [verdict or "no limit" for verdict in values["verdict"]]
        words += ", and TUR the smaller limit over U"
    return Table(f"Errors against {standard_label(result)}", cells, f"{words}. {coverage_words(result)} {note}".strip())


def coverage_words(result: Calibration) -> str:
    k = np.unique(np.round(result._k, 2))
    span = f"{k[0]:.2f} to {k[-1]:.2f}" if len(k) > 1 else f"{k[0]:.2f}"
    return f"The coverage factor k is {span}."


def reference_table(result: Calibration, rows: Array, displays: Sequence[str] = ()) -> Table:
    """In the pair that the analyser displayed, unless others are asked for."""
    displays = displays or [result._pair]
    values = pair_columns(result.frequency, result.reference, result._dc_resistance, displays)
    return pair_table(f"Reference values of {standard_label(result)}", result.frequency, values, displays, rows, "")


def error_budget(result: Calibration, row: int) -> Table:
    budgets = {label: result.errors[[row], i].budget("group") for i, (_, _, label, *_) in enumerate(PARTS)}
    table = budget_table(
        f"Budget for {standard_label(result)} at {format_si(result.frequency[row], 'Hz', 4)}",
        budgets,
        ("Ω/Ω", "rad"),
        0,
    )
    return replace(table, note=f"Standard uncertainties of the errors; that of |Z| is relative. {table.note}".strip())


def error_chart(result: Calibration) -> Chart:
    rows = np.union1d(evenly(len(result.frequency), PLOT_POINTS), [_worst_row(result)])
    f, panels = result.frequency[rows], []
    outline = np.column_stack([result.frequency, result.limits]) if result._outline is None else result._outline
    for i, (_, _, label, symbol, scale) in enumerate(PARTS):
        series = [Series("Error ± U", f, result.errors.value[rows, i] / scale, result.expanded[rows, i] / scale)]
        at, limit = outline[:, 0], outline[:, i + 1] / scale
        if np.isfinite(limit).any():
            series += [Series("Limit", at, sign * limit, style="steps", colour=1) for sign in (1, -1)]
        panels.append(Panel(f"Error in {label} / {symbol}", series))
    thinned = f" {len(rows)} of {len(result.frequency)} points are drawn." if len(rows) < len(result.frequency) else ""
    return Chart(
        f"Errors against {standard_label(result)}", panels, f"Reading minus reference, with the {EXPANDED}.{thinned}"
    )


def standard_label(result: Calibration) -> str:
    return f"{result.name}, configuration {result.config}"


def _worst_row(result: Calibration) -> int:
    """Neither a short table nor a thinned plot may hide it."""
    margin = np.nan_to_num((np.abs(result.errors.value) + result.expanded) / result.limits).max(axis=1)
    return int(np.lexsort((margin, result._ranks.max(axis=1)))[-1])


def calibration_view(results: Sequence[Calibration], displays: Sequence[str] = ()) -> View:
    parts = [calibration_columns(result) for result in results]
    for part, result in zip(parts, results, strict=True):
        values = pair_columns(result.frequency, result.reference, result._dc_resistance, displays)
        part |= {f"reference_{name}": v for name, v in values.items() if f"reference_{name}" not in part}
    instrument = str(one_instrument([result.instrument for result in results], "calibrations"))
    facts = {"Instrument": instrument} if instrument else {}
    for number, result in enumerate(results, 1):
        suffix = f" {number}" if len(results) > 1 else ""
        facts |= {name + suffix: fact for name, fact in standard_facts(result).items()}
    if results[0]._specification:
        facts |= {"Specification": results[0]._specification, "Decision rule": rule_in_words(results[0].guard_band)}
        facts["Verdict"] = overall_verdict(results) or "none, as no limit applies"

    def tables(result: Calibration) -> list[Table]:
        count = len(result.frequency)
        rows = np.union1d(table_rows(count)[0], [_worst_row(result)])
        note = f"{len(rows)} of {count} points; `to_frame()` gives all." if len(rows) < count else ""
        budget = error_budget(result, int(result.frequency.argmax()))
        return [reference_table(result, rows, displays), error_table(result, rows, note), budget]

    return View(
        "Calibration of an impedance analyser",
        [origin for result in results for origin in result.origins],
        facts | {"Values": f"± {EXPANDED}"},
        joined_columns(parts),
        lambda: [table for result in results for table in tables(result)],
        lambda: [error_chart(result) for result in results],
        summary={"verdict": worst_of(results), "not_judged": not_judged(results), "guard_band": results[0].guard_band},
    )


def correction_view(
    corrected: Corrected, standards: Sequence[Calibration], sweeps: Sequence[Readings], displays: Sequence[str]
) -> View:
    frequency, z = corrected.frequency, corrected.impedance
    displays = displays or [sweeps[0].pair]
    values, pairs = impedance_columns(frequency, z), pair_columns(frequency, z, None, displays)
    reading = {"reading_re_ohm": corrected.reading.value.real, "reading_im_ohm": corrected.reading.value.imag}
    rows, note = table_rows(len(frequency))
    cells = frequency_column(frequency[rows]) | pair_cells(pairs, displays, rows)
    cells["Range"] = ["calibrated" if inside else "OUTSIDE" for inside in corrected.in_range[rows]]
    facts = {
        "Calibration": "; ".join(
            f"{standard_label(each)}{f', {each.date}' if each.date else ''}" for each in standards
        ),
        "Values": f"± {EXPANDED}; the u_ columns of the CSV are the {STANDARD}",
    }
    return View(
        f"Corrected readings of {names_of(sweeps)}",
        [*(origin for each in standards for origin in each.origins), *(sweep.origin for sweep in sweeps)],
        facts,
        {"frequency_hz": frequency} | values | reading | {"in_range": corrected.in_range.astype(int)} | pairs,
        lambda: [Table("Corrected impedance", cells, note)],
        lambda: [pair_chart(frequency, {"": pairs}, displays)],
        ["The uncertainty leaves out the analyser's drift since its calibration."],
        results=lambda: {"frequency": frequency, "impedance": z},
    )
