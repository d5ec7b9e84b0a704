"""What an analyser's certificate says of the calibration against one standard."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.certificate.points import Points, budget_tables, point_tables, points_of
from fourtp.analyser.views import further
from fourtp.analyser.views.calibration import coverage_words, standard_facts
from fourtp.analyser.views.errors import error_chart
from fourtp.core import format_si
from fourtp.report.certificate.numbers import frequency_labels
from fourtp.report.certificate.parts import Equipment, Section
from fourtp.report.certificate.text import stated
from fourtp.report.view import Chart, Table
from fourtp.standards.standard import ITS_CERTIFICATE, ITS_DATE, SERIAL_NUMBER
from fourtp.uncertainty.rounding import rounded

_IDENTITY = (SERIAL_NUMBER, ITS_CERTIFICATE, ITS_DATE)


@dataclass(frozen=True, eq=False)
class Part:
    """The XML has the same numbers through dcc.py, and the workbook has every column of the CSV."""

    name: str  # such as "Standard 2"
    result: Calibration
    displays: Sequence[str]

    @property
    def title(self) -> str:
        return f"{self.name}: {self.result._label}"

    @cached_property
    def points(self) -> list[Points]:
        return points_of(self.result)

    @property
    def _notes(self) -> dict[str, str]:
        return self.result._standard.notes if self.result._standard else {}

    @cached_property
    def facts(self) -> dict[str, str]:
        facts = standard_facts(self.result)
        facts |= {
            "Temperature": stated(facts.pop("Temperature", "")),
            "Date": stated(facts.pop("Date", self.result.date)),
        }
        facts |= {name: note for name, note in self._notes.items() if name not in _IDENTITY}
        return facts | {"Coverage": coverage_words(self.result)}

    @property
    def equipment(self) -> Equipment:
        serial_number, certificate, date = (self._notes.get(name, "") for name in _IDENTITY)
        return Equipment(self.name, self.result.name, serial_number, certificate, date, self.facts)

    @property
    def summary(self) -> str:
        frequency = self.result.frequency
        ends = " to ".join(frequency_labels(np.unique([frequency.min(), frequency.max()])))
        span = f"{len(frequency)} points from {ends}" if len(frequency) > 1 else f"1 point at {ends}"
        lines = [f"{self.result._label}; {span}"]
        for part in self.points:
            row = int(np.abs(part.error.value).argmax())
            error = " ± ".join(rounded(part.error.value[row] / part.scale, part.printed[row] / part.scale))
            lines.append(f"Largest error in {part.label}: ({error}) {part.symbol} at {format_si(frequency[row], 'Hz')}")
        if self.result._offsets:
            lines[0] += "; after open and short correction"
        return "\n".join(lines)

    @property
    def chart(self) -> Chart:
        return replace(error_chart(self.result), title=f"{self.name}: errors in |Z| and phase")

    def sections(self) -> list[Section]:
        """Its own pages. A section's chart also goes into the workbook."""
        budgets = budget_tables(self.result, self.points)
        sections = [Section(self.title, self.facts, chart=self.chart, tables=budgets, new_page=True)]
        if self.change:
            title = f"{self.name}: change since the last calibration"
            facts = {"Change": further.change_words(self.result)}
            if self.result._earlier and self.result._earlier.standard:
                facts["Earlier standard"] = self.result._earlier.standard
            sections.append(Section(title, facts, chart=self.change))
        return sections

    @property
    def change(self) -> Chart | None:
        charts = further.change_charts(self.result)
        return replace(charts[0], title=f"{self.name}: change in |Z| and phase") if charts else None

    def tables(self) -> list[Table]:
        """Under "Calibrated points". Their text is never a user's."""
        result, rows = self.result, np.arange(len(self.result.frequency))
        modulus, phase, *references = point_tables(result, self.points, self.displays, self.name)
        others = [*further.pair_error_tables(result, rows, self.displays), *further.offset_tables(result, rows)]
        labels = frequency_labels(result.frequency)
        tables = [self._own(table, labels) for table in others]
        if result._earlier:
            (table,) = further.change_tables(result)
            tables.append(replace(self._own(table, [labels[row] for row in result._earlier.rows]), note=further.CHANGE))
        return [modulus, phase, *tables, *references]

    def _own(self, table: Table, frequencies: list[str]) -> Table:
        """Under the standard's number in place of its name."""
        title = table.title.partition(" against ")[0].partition(", for ")[0]
        columns = table.columns | {"Frequency": frequencies}
        return replace(table, title=f"{self.name}: {title[0].lower()}{title[1:]} ± U", columns=columns)
