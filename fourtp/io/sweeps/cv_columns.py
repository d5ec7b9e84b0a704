"""Columns such as CV[2,1]: the covariances of a point's real and imaginary parts, as METAS numbers them."""

import re
from collections.abc import Collection

import numpy as np

from fourtp.core import format_si, warn
from fourtp.io.sweeps.covariance import ROUNDING
from fourtp.io.sweeps.reading import Covariances
from fourtp.io.table import Table
from fourtp.uncertainty import Array

CV_NAME = re.compile(r"(?i)(?:cv|cov|covar|covariance)[ _]?[\[(]? ?\d")
_CV = re.compile(r"(?i)(?:cv|cov|covar|covariance)[ _]?[\[(]? ?(?:(\d{1,6}) ?[,;_ ] ?(\d{1,6})|(\d)(\d)) ?[\])]?")


def covariances_in(table: Table, frequency: Array, ports: int, others: Collection[int]) -> Covariances | None:
    """`others` are the columns that are known to hold something else."""
    text, size = table.text, 2 * ports**2
    columns = _columns(table, size, others)
    pairs = [(a, b) for a, b in columns if a >= b or (b, a) not in columns]
    if not pairs:
        return None
    values = table.numbers([columns[pair] for pair in pairs])
    variance = np.zeros((len(table), size))
    for position, (a, b) in enumerate(pairs):
        if a == b:
            variance[:, a] = values[:, position]
    _check_mirrors(table, columns, pairs, values, np.sqrt(np.abs(variance)))
    if not values.any():
        warn(f"{text.name}: its covariances are all zero, so it is read as having no uncertainty")
        return None
    exact = (variance == 0) & (frequency[:, None] > 0)
    if exact.any():
        row, at = np.argwhere(exact)[0]
        warn(
            f"{text.name}, line {table.lines[row]}: CV[{at + 1},{at + 1}] is zero or missing at "
            f"{format_si(frequency[row], 'Hz')}, so part of S counts as exact; check that this is meant"
        )
    return Covariances(_row_major(ports)[np.array(pairs)], values, "the file's covariances, with none across frequency")


def _row_major(ports: int) -> Array:
    """For each of the file's indices, which count S column by column, the index that counts row by row."""
    return np.arange(2 * ports**2).reshape(ports, ports, 2).transpose(1, 0, 2).ravel()


def _columns(table: Table, size: int, others: Collection[int]) -> dict[tuple[int, int], int]:
    """The column of each pair of indices, which count from 0."""
    columns: dict[tuple[int, int], int] = {}
    for column, name in enumerate(table.header):
        if column in others or not (CV_NAME.match(name) or re.search(r"(?i)^cv|\d ?[,;] ?\d", name)):
            continue
        match = _CV.fullmatch(name)
        a, b = [int(number) - 1 for number in match.groups() if number] if match else (-1, -1)
        if (a, b) in columns or not 0 <= min(a, b) <= max(a, b) < size:
            # A covariance that is passed over would count as zero.
            cause = f'the column "{name[:30]}" is repeated, or is none of CV[1,1] to CV[{size},{size}]'
            raise table.text.refusal(f"{cause}; correct or remove it", table.header_line)
        columns[a, b] = column
    return columns


def _check_mirrors(
    table: Table, columns: dict[tuple[int, int], int], pairs: list[tuple[int, int]], values: Array, u: Array
) -> None:
    mirrored = [position for position, (a, b) in enumerate(pairs) if a > b and (b, a) in columns]
    # Some columns at a time: all at once would take as much memory as the values.
    most = max(1, 15_000_000 // len(table))
    for start in range(0, len(mirrored), most):
        positions = mirrored[start : start + most]
        mirrors = table.numbers([columns[pairs[position][::-1]] for position in positions])
        for position, mirror in zip(positions, mirrors.T, strict=True):
            a, b = pairs[position]
            apart = np.abs(values[:, position] / 2 - mirror / 2) > ROUNDING * u[:, a] * u[:, b]
            if apart.any():
                cause = f"CV[{a + 1},{b + 1}] and CV[{b + 1},{a + 1}] differ, but a covariance is symmetric"
                raise table.text.refusal(f"{cause}; export it again", table.lines[int(np.argmax(apart))])
        del mirrors, mirror
