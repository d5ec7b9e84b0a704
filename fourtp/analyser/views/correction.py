"""The view of corrected readings."""

from __future__ import annotations

from collections.abc import Sequence

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.correct import Corrected
from fourtp.analyser.displayed import Readings, names_of
from fourtp.report.cells import frequency_column, table_rows
from fourtp.report.impedance import STANDARD, impedance_columns
from fourtp.report.pairs import EXPANDED, pair_cells, pair_chart, pair_columns
from fourtp.report.view import Table, View


def correction_view(
    corrected: Corrected, standards: Sequence[Calibration], sweeps: Sequence[Readings], displays: Sequence[str]
) -> View:
    frequency, z = corrected.frequency, corrected.impedance
    displays = displays or list(dict.fromkeys([sweeps[0].pair, sweeps[0]._shown]))
    values, pairs = impedance_columns(frequency, z), pair_columns(frequency, z, None, displays)
    reading = {"reading_re_ohm": corrected.reading.value.real, "reading_im_ohm": corrected.reading.value.imag}
    rows, note = table_rows(len(frequency))
    cells = frequency_column(frequency[rows]) | pair_cells(pairs, displays, rows)
    cells["Range"] = ["calibrated" if inside else "OUTSIDE" for inside in corrected.in_range[rows]]
    facts = {
        "Calibration": "; ".join(f"{each._label}{f', {each.date}' if each.date else ''}" for each in standards),
        "Values": f"± {EXPANDED}; the u_ columns of the CSV are the {STANDARD}",
    }
    notes = ["The uncertainty leaves out the analyser's drift since its calibration."]
    if standards[0]._offsets:
        facts["Open and short"] = standards[0]._offsets.words
        notes.append("Beyond the standards' impedances, it holds only as much non-linearity as they show between them.")
    return View(
        f"Corrected readings of {names_of(sweeps)}",
        [*(origin for each in standards for origin in each.origins), *(sweep.origin for sweep in sweeps)],
        facts,
        {"frequency_hz": frequency} | values | reading | {"in_range": corrected.in_range.astype(int)} | pairs,
        lambda: [Table("Corrected impedance", cells, note)],
        lambda: [pair_chart(frequency, {"": pairs}, displays)],
        notes,
        results=lambda: {"frequency": frequency, "impedance": z},
    )
