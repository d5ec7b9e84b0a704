"""The inputs that stored values depend on. They keep correlations, budgets and identities in a file."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any, Literal

import numpy as np

from fourtp.core import InputError, Quantity
from fourtp.io.toml import Schema
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.create import is_correlation
from fourtp.uncertainty.sources import NORMAL, Source, identity_of
from fourtp.uncertainty.storage import from_sensitivities, shared_sensitivities, sources_of

# A packed row: whole numbers, and the power of ten that multiplies them. Zeros at its end are left out.
_PACKED = re.compile(r"\s*((?:-?\d{1,18}\s+)+)[x×]\s*1e([-+]?\d{1,3})\s*")
_DIGITS = 8  # of a value's uncertainty
_MOST_COMPONENTS = 10_000


class Dependency(Schema):
    """With `count`, the one name and uncertainty stand for so many components.

    `digest` is that of a stated input's value. The number itself would change along with the value when an editor
    replaces all.
    """

    id: str
    names: list[str]
    count: int | None = None
    group: str
    u: list[float]
    digest: str | None = None
    dof: float | None = None
    distribution: Literal["normal", "rectangular"] = "normal"
    correlation: list[list[float]] | None = None
    sensitivity: dict[str, Any]

    def source_and_rows(self) -> tuple[Source, dict[str, list[float]]]:
        repeats = 1 if self.count is None else self.count
        if self.count is not None and self.count * len(self.names) > _MOST_COMPONENTS:
            repeats = 0  # which is refused below
        names, us = self.names * repeats, self.u * repeats
        size = len(names)
        sensitivity = {name: _unpacked(row, size) for name, row in self.sensitivity.items()}
        rows = [us, *sensitivity.values(), *(self.correlation or ())]
        whole = size > 0 and all(len(row) == size for row in rows) and min(us) >= 0 and (self.dof or 1) > 0
        correlation = np.array([self.correlation]) if whole and self.correlation is not None else None
        if not whole or (correlation is not None and not (len(correlation[0]) == size and is_correlation(correlation))):
            raise InputError(f"the [[depends_on]] entry {self.id} is damaged; restore the file, or fit again")
        dof = self.dof or math.inf
        source = Source(self.id, tuple(names), self.group, np.array([us]), correlation, dof, None, self.distribution)
        return source, sensitivity


def _unpacked(row: Any, size: int) -> list[float]:
    """Empty if it is damaged."""
    match = _PACKED.fullmatch(row) if isinstance(row, str) else None
    if match and abs(int(match[2])) < 200:
        numbers = [int(word) * 10.0 ** int(match[2]) for word in match[1].split()]
        return numbers + [0.0] * (size - len(numbers))
    whole = isinstance(row, list) and all(type(item) in (int, float) and abs(item) < math.inf for item in row)
    return [float(item) for item in row] if whole else []


def _packed(row: Array, u: float) -> str:
    exponent = math.floor(math.log10(u)) + 1 - _DIGITS
    numbers = [round(item / 10.0**exponent) for item in row.tolist()]
    while any(numbers) and not any(number % 10 for number in numbers):
        numbers, exponent = [number // 10 for number in numbers], exponent + 1
    return f"{' '.join(map(str, np.trim_zeros(numbers, 'b') or [0]))} x 1e{exponent}"


def dependencies_of(values: Mapping[str, Numeric], packed: bool) -> list[dict[str, Any]]:
    """What `restored` needs, as plain lists and dicts. If `packed`, a condensed input takes a third of the room."""
    vector: Uncertain = as_uncertain(np.stack(list(values.values())))
    u = dict(zip(values, vector.u.tolist(), strict=True))
    entries = []
    for source, slope in shared_sensitivities(vector).items():
        entry: dict[str, Any] = {"id": source.id, "names": list(source.names), "group": source.group}
        entry["u"] = source.u[0].tolist()
        rows = {name: row for name, row in zip(values, slope.T, strict=True) if row.any()}
        short = packed and source.size > 1 and len(set(source.names)) == 1 and bool(np.all(source.u == 1))
        if short:
            entry |= {"names": entry["names"][:1], "u": [1.0], "count": source.size}
        alone = [name for name in rows if source.size == 1 and sources_of(values[name]) == [source]]
        if len(alone) == 1:
            entry["digest"] = _digest(float(nominal(values[alone[0]])))
        if math.isfinite(source.dof):
            entry["dof"] = source.dof
        if source.distribution != NORMAL:
            entry["distribution"] = source.distribution
        if source.correlation is not None:
            entry["correlation"] = source.correlation[0].tolist()
        entry["sensitivity"] = {name: _packed(row, u[name]) if short else row.tolist() for name, row in rows.items()}
        if entry["sensitivity"]:
            entries.append(entry)
    return entries


def is_as_stored(quantity: Quantity, stored: Uncertain, dependencies: Sequence[Dependency]) -> bool:
    """Whether a file's text for a value still says what was saved. Files of format 1 do not record the value."""
    if not math.isclose(stored.u, quantity.u, rel_tol=1e-6) or quantity.is_range:
        return False
    if math.isfinite(quantity.dof) and not math.isclose(stored.dof, quantity.dof, rel_tol=1e-5):
        return False
    own = [source.id for source in sources_of(stored)]
    return all(each.digest in (None, _digest(quantity.value)) for each in dependencies if [each.id] == own)


def _digest(value: float) -> str:
    """Enough to show that it was edited."""
    return identity_of(value)[:8]


def restored(values: Mapping[str, float], dependencies: Sequence[Dependency]) -> dict[str, Uncertain]:
    """Those of the values that depend on something, with their uncertainty."""
    sensitivities: dict[str, dict[Source, Any]] = {}
    for dependency in dependencies:
        source, rows = dependency.source_and_rows()
        for name, row in rows.items():
            sensitivities.setdefault(name, {})[source] = np.array(row)
    return {name: from_sensitivities(values[name], own) for name, own in sensitivities.items() if name in values}
