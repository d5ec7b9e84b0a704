"""Reading a table of a line's propagation constant."""

import math
import re
from collections.abc import Sequence

import numpy as np

from fourtp.airline.trl import Propagation
from fourtp.core import InputError, Origin, StrPath, counted, says_simulated, tidy, unit_factor, warn
from fourtp.core.constants import MAX_SWEEP_BYTES
from fourtp.io.sweeps.columns import frequency_column
from fourtp.io.table import Table, read_tables
from fourtp.io.workbook import read_text_or_sheet
from fourtp.network.coaxial import lossless_beta
from fourtp.network.sweep import same_grid
from fourtp.uncertainty import Array, Numeric, mean_of, per_point
from fourtp.uncertainty.sources import identity_of

_NAMES = {
    "alpha": r"alpha|α|attenuation|re\W*(?:gamma|γ)|(?:gamma|γ)[\W_]*re(?:al)?",
    "beta": r"beta|β|im\W*(?:gamma|γ)|(?:gamma|γ)[\W_]*im(?:ag)?",
}
_NUMERATORS = {
    "alpha": {"": 1.0, "1": 1.0, "np": 1.0, "db": math.log(10) / 20},
    "beta": {"": 1.0, "1": 1.0, "rad": 1.0, "deg": math.pi / 180, "°": math.pi / 180},
}


def is_propagation_table(path: StrPath, encoding: str | None = None) -> bool:
    head = read_text_or_sheet(path, MAX_SWEEP_BYTES, encoding).content[:100_000]
    names_alpha = re.search(rf"(?im)^[^!\n]*(?:{_NAMES['alpha']})", head)
    return bool(names_alpha) and not re.search(r"(?im)^\s*(\{|#.*\bR\b)", head)


def mean_propagation(files: Sequence[StrPath], encoding: str | None, decimal: str | None) -> Propagation:
    """γ from a CSV or xlsx table, or the mean of several with their scatter as a type A term."""
    if not files:
        raise InputError("give at least one table of γ")
    tables = [_read(path, encoding, decimal) for path in files]
    origins = tuple(origin for origin, *_ in tables)
    # By content, so that the order of the files changes neither the last digit nor the identity of an input.
    tables.sort(key=lambda table: identity_of(table[2]))
    first, frequency, *_ = tables[0]
    for origin, other, *_ in tables[1:]:
        if not same_grid(other, frequency):
            raise InputError(f"{origin.name} and {first.name} have different frequencies; give them one at a time")
    samples, us = np.stack([table[2] for table in tables]), np.stack([table[3] for table in tables])
    key, words = identity_of(samples), []
    if len({identity_of(sample) for sample in samples}) < len(samples):
        raise InputError("the same table is given twice, which is no repeat; give each once")
    gamma: Numeric = samples[0]
    if len(samples) > 1:
        gamma, words = mean_of(samples, "repeats", key=key), [f"scatter of {len(samples)} tables"]
    if us.any():  # mostly systematic, so repeats do not lessen it
        gamma = gamma + per_point(np.zeros(len(frequency), complex), us.mean(axis=0), "file", group="γ table", key=key)
        words.append("the table's own")
    if not words:
        warn(
            f"{origins[0].name} gives α no uncertainty, so results claim too little; add u_alpha_per_m, or give repeats"
        )
    return Propagation(frequency, gamma, origins, "; ".join(words) or Propagation.uncertainty_from)


def _read(path: StrPath, encoding: str | None, decimal: str | None) -> tuple[Origin, Array, Array, Array]:
    tables = read_tables(path, encoding=encoding, decimal=decimal)
    text, found = tables[0].text, [table for table in tables if _column(table, "alpha", False)]
    if not found:
        raise text.refusal('no column is α; name it like "alpha (Np/m)"')
    if len(found) > 1:
        raise text.refusal("it holds several tables of γ; save each in its own file")
    (table,) = found
    index, factor = frequency_column(table, None)
    frequency = table.numbers([index])[:, 0] * factor

    def values(name: str, is_u: bool) -> Array | None:
        column = _column(table, name, is_u)
        return None if column is None else table.numbers([column[0]], gaps=True)[:, 0] * column[1]

    alpha, beta, u_alpha, u_beta = (values(name, is_u) for is_u in (False, True) for name in _NAMES)
    assert alpha is not None
    gaps = np.isnan(alpha)
    if gaps.any():
        line = table.lines[int(gaps.argmax())]
        warn(f"{text.name}, line {line}: α is missing in {counted(gaps.sum(), 'row')}, so there is no ρ there")
    for bad, cause in (
        (frequency <= 0, "a frequency must be above 0 Hz"),
        (np.isfinite(alpha) & (False if u_alpha is None else ~(u_alpha >= 0)), "α needs an uncertainty from 0 up"),
    ):
        if bad.any():
            raise text.refusal(f"{cause}; correct or remove this row", table.lines[int(bad.argmax())])
    # The resistivity needs α alone; without β the line is taken to be filled with air.
    if beta is None:
        beta = lossless_beta(frequency)
    blank = np.isnan(beta) & ~gaps
    if blank.any():
        warn(
            f"{text.name}, line {table.lines[int(blank.argmax())]}: β is missing at {blank.sum()} of {len(blank)} "
            "frequencies, and is taken as that of air there"
        )
    gamma = np.stack([alpha, np.where(blank, lossless_beta(frequency), beta)], axis=-1).view(complex)[:, 0]
    u = [np.abs(np.nan_to_num(0 * frequency if part is None else part)) for part in (u_alpha, u_beta)]
    return text.origin(says_simulated("\n".join(line.text for line in table.above))), frequency, gamma, u[0] + 1j * u[1]


def _column(table: Table, name: str, is_u: bool) -> tuple[int, float] | None:
    """Its index, and its unit in 1/m."""
    lead = r"u[\s_(]+" if is_u else ""
    for index, heading in enumerate(table.header):
        found = re.fullmatch(rf"(?i){lead}(?:{_NAMES[name]})(?![a-z])\)?[\s_(\[]*(.*?)[\s)\]]*", tidy(heading).strip())
        if found:
            unit = re.sub(r"^/\s+|^in ", "", found[1].lower())
            unit = re.sub(r"_?per_|\bper\b", "/", unit)
            unit = re.sub(r"[\s()]", "", unit).replace("m^-1", "/m")
            top, _, bottom = unit.partition("/")
            if top not in _NUMERATORS[name] or bottom not in ("m", "cm", "mm"):
                example = "alpha (Np/m)" if name == "alpha" else "beta (rad/m)"
                raise table.text.refusal(
                    f'"{heading[:40]}" has no known unit; write it like "{example}"', table.header_line
                )
            return index, _NUMERATORS[name][top] / unit_factor(bottom, "m")
    return None
