"""The library's messages name its arguments in backticks. A command's user needs its options."""

import re
import shlex
from dataclasses import replace

from fourtp.report.view import Table, View

_ALIKE = (
    "after band before block budget certificate check config date dc_resistance details different_ends empty "
    "estimate force gamma guard_band hp_lead inner_diameter lc_lead length line_length method monte_carlo mu "
    "outer_diameter pair permittivity ports realistic resistivity resistor save seed show size solve_length start "
    "stub sweep temperature units vna open short open_capacitance short_inductance short_resistance previous "
    "connectors key trust"
)
OPTIONS = {name: "--" + name.replace("_", "-") for name in _ALIKE.split()} | {
    "adapters": "--adapter",
    "field_frequency": "--field-freq",
    "frequency": "--freq",
    "loads": "--load",
    "priors": "--prior",
    "save_archive()": "--save",
    "solve_in_comsol()": "--backend comsol",
    "to_frame()": "--format csv",
}
SETTINGS = ("encoding", "decimal", "reference", "k", "sheet")  # these go under --read
# A job file holds these itself, so no option would do.
_IN_A_JOB = (
    "band certificate config date details different_ends guard_band hp_lead lc_lead length method pair ports "
    "resistivity save size start stub temperature units vna open short open_capacitance short_inductance "
    "short_resistance previous connectors"
)
_JOB_KEYS = {name: name for name in _IN_A_JOB.split()} | {"adapters": "adapter", "priors": "prior"}
_ARGUMENT = re.compile(r"""`([a-z_]+(?:\(\))?)(?:=["']([^`]*)["'])?`""")


def with_options(text: str, in_job: bool = False) -> str:
    """Words that name no argument, such as a user's own in backticks, stay as they are."""

    def option(found: re.Match[str]) -> str:
        name, value = found.groups()
        if name in SETTINGS:
            return f"--read {name}" if value is None else f"--read {name}={shlex.quote(value)}"
        if in_job and name in _JOB_KEYS:
            key = _JOB_KEYS[name]
            return key if value is None else f"{key} = [{value}]" if name == "ports" else f'{key} = "{value}"'
        if name not in OPTIONS:
            return found[0]
        return OPTIONS[name] if value is None else f"{OPTIONS[name]} {shlex.quote(value)}"

    return _ARGUMENT.sub(option, text)


def view_with_options(view: View, in_job: bool) -> View:
    def worded(table: Table) -> Table:
        columns = {heading: [with_options(cell, in_job) for cell in cells] for heading, cells in table.columns.items()}
        return replace(table, columns=columns, note=with_options(table.note, in_job))

    return replace(
        view,
        notes=[with_options(note, in_job) for note in view.notes],
        warnings=[with_options(warning, in_job) for warning in view.warnings],
        tables=lambda: [worded(table) for table in view.tables()],
    )
