"""Telling the repeated sweeps in one table apart."""

import re

import numpy as np

from fourtp.core import format_si
from fourtp.io.table import Table
from fourtp.uncertainty import Array

MAX_SWEEPS = 10_000
_CONFIGURATION = r"(?i)(?:config(?:uration)?|konfiguration)"
# Rows that differ in one of these measure different things.
_SETTING = r"(?i)(?:ch|channel|kanal|trace|dut|device|standard|(?:dc[ _]?)?bias|(?:osc[ _]?)?level)(?:\s*[(\[/_].*)?"


def sweeps_in(table: Table, frequency: Array) -> list[Array]:
    """The rows of each sweep, by rising frequency."""
    _check_one_setting(table, _CONFIGURATION)
    order = np.argsort(frequency, kind="stable")
    distinct, counts = np.unique(frequency, return_counts=True)
    if counts.max() > 1:
        _check_one_setting(table, _SETTING)
    if counts.max() > MAX_SWEEPS:
        raise table.text.refusal(f"it has more than the limit of {MAX_SWEEPS} repeated sweeps; export fewer")
    if counts.min() == counts.max():
        return list(order.reshape(len(distinct), -1).T)
    steps = np.sign(np.diff(frequency))
    runs = np.split(np.arange(len(frequency)), np.flatnonzero(steps == -steps[steps != 0][0]) + 1)
    first = frequency[runs[0]]
    if _only_shares_ends(first) and all(np.array_equal(frequency[run], first) for run in runs):
        return [run[np.argsort(frequency[run], kind="stable")] for run in runs]
    most, least = distinct[counts.argmax()], distinct[counts.argmin()]
    cause = (
        f"{format_si(most, 'Hz')} comes in {counts.max()} rows, but {format_si(least, 'Hz')} in {counts.min()}; "
        "complete or remove the partial sweep, or use the original file if a spreadsheet rounded the frequencies"
    )
    raise table.text.refusal(cause, table.lines[int(np.flatnonzero(frequency == most)[-1])])


def _only_shares_ends(frequency: Array) -> bool:
    """Whether repeats are as few as where the segments of a sweep meet."""
    repeats = np.diff(frequency) == 0
    return not np.any(repeats[1:] & repeats[:-1]) and bool(repeats.sum() <= repeats.size / 4)


def _check_one_setting(table: Table, name: str) -> None:
    for index, title in enumerate(table.header):
        if re.fullmatch(name, title):
            settings = ("".join(table.cells(row)[index : index + 1]) for row in range(len(table)))
            first = next(settings)
            for line, setting in zip(table.lines[1:], settings, strict=True):
                if setting and setting != first:
                    cause = f'"{title[:40]}" changes from {first[:20]} to {setting[:20]}, so these rows are no repeats'
                    raise table.text.refusal(f"{cause}; keep the rows of one, in a file of their own", line)
