"""The numbers of an analyser's certificate, as the sheets of a workbook."""

from collections.abc import Container, Sequence

import numpy as np

from fourtp.analyser.certificate.part import Part
from fourtp.analyser.views.calibration import calibration_columns, calibration_view, dc_of
from fourtp.analyser.views.errors import PARTS
from fourtp.analyser.views.further import pair_error_columns, pair_errors
from fourtp.report.certificate.numbers import shown_to
from fourtp.report.certificate.parts import Sheet
from fourtp.report.pairs import pair_columns
from fourtp.report.view import joined_columns
from fourtp.uncertainty import Array

_RESULTS = "Every point, in SI units. A cell holds all digits, and shows those that its uncertainty supports."
_BUDGET = "Each group's contribution to the standard uncertainty of the errors, at every point."


def results_sheet(parts: Sequence[Part]) -> Sheet:
    """The columns of the CSV and those that a certificate adds."""
    results = [part.result for part in parts]
    columns, shown = dict(calibration_view(results).columns), {}
    columns |= _in_pairs(parts, columns)
    first = {name for result in results for name in calibration_columns(result)}
    last = [name for name in columns if name not in first]
    for name in (name for name in columns if f"expanded_{name}" in columns):
        shown[name] = shown[f"expanded_{name}"] = columns[f"expanded_{name}"]
    shown |= _not_below_the_cmc(parts)
    displays = list(dict.fromkeys(display for part in parts for display in [part.result._pair, *part.displays]))
    pairs = [pair_columns(each.frequency, each.reference, dc_of(each), ["Z-theta", *displays]) for each in results]
    for name in pairs[0]:
        columns[f"reference_{name}"] = np.concatenate([each[name] for each in pairs])
        shown[f"reference_{name}"] = np.concatenate(
            [each[f"expanded_{name.removeprefix('expanded_')}"] for each in pairs]
        )
    for i, (name, unit, *_) in enumerate(PARTS):
        points = [part.points[i] for part in parts]
        reading = f"reading_{points[0].parameter.column}"
        columns[reading], shown[reading] = np.concatenate([(each.reading, each.resolution) for each in points], axis=1)
        columns[f"verdict_{name}"] = np.concatenate([each.verdicts for each in points])
        expanded = columns[f"expanded_{name}_{unit}"]
        shown |= {f"{kind}_{name}_{unit}": expanded for kind in ("error", "expanded", "correction")}
        shown[f"u_{name}_{unit}"] = columns[f"u_{name}_{unit}"]
        shown |= {f"{kind}_{name}": np.full(len(expanded), 0.1) for kind in ("k", "en", "tur")}  # two decimals
        columns[f"pfa_{name}"] = np.concatenate([each.false_acceptance for each in points])
        shown[f"pfa_{name}"] = np.full(len(expanded), 1e-3)
        if any(each.floor is not None for each in points):
            floors = [np.full(len(each.floored), np.nan) if each.floor is None else each.floor for each in points]
            floor = columns[f"cmc_{name}_{unit}"] = np.concatenate(floors)
            floored = np.concatenate([each.floored for each in points])
            columns[f"expanded_from_{name}"] = np.where(floored, "CMC", "budget")
            shown[f"expanded_{name}_{unit}"] = shown_to(expanded, floor)
    for name in ("reading_re_ohm", "reading_im_ohm", "reference_re_ohm", "reference_im_ohm"):
        shown.setdefault(
            name, np.fmin(shown["reading_abs_ohm"], shown["reading_phase_rad"] * columns["reading_abs_ohm"])
        )
    for name in last:  # as in the CSV, so that a formula that counts columns finds the others in their places
        columns[name] = columns.pop(name)
    return Sheet("Results", _RESULTS, columns, shown)


def _in_pairs(parts: Sequence[Part], earlier: Container[str]) -> dict[str, Array]:
    """The errors in the pairs that were asked for."""
    displays = list(dict.fromkeys(display for part in parts for display in part.displays))
    columns = joined_columns([pair_error_columns(part.result, displays) for part in parts])
    return {name: values for name, values in columns.items() if name not in earlier}


def _not_below_the_cmc(parts: Sequence[Part]) -> dict[str, Array]:
    """How to show the U of the errors in those pairs."""
    if all(part.result._floor is None for part in parts):
        return {}
    displays = list(dict.fromkeys(display for part in parts for display in part.displays))
    return joined_columns(
        [
            {f"expanded_error_{x.parameter.column}": shown_to(x.expanded, x.floor) for x in pair_errors(each, displays)}
            for each in (part.result for part in parts)
        ]
    )


def budget_sheet(parts: Sequence[Part]) -> Sheet:
    results = [part.result for part in parts]
    budgets = [result.errors.budget("group") for result in results]
    counts = [len(result.frequency) for result in results]
    columns = {
        "frequency_hz": np.concatenate([result.frequency for result in results]),
        "standard": np.repeat([result.name for result in results], counts),
        "config": np.repeat([result.config for result in results], counts),
    }
    sizes = {"combined": np.concatenate([result.errors.u for result in results])}
    for group in dict.fromkeys(group for budget in budgets for group in budget):
        sizes[group] = np.concatenate([b.get(group, np.zeros((n, 2))) for b, n in zip(budgets, counts, strict=True)])
    shown = {
        f"u_{name}_{unit}: {group}": size[:, i]
        for i, (name, unit, *_) in enumerate(PARTS)
        for group, size in sizes.items()
    }
    return Sheet("Budget", _BUDGET, columns | shown, shown)
