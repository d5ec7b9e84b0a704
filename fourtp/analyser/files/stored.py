"""Storing an analyser's calibration, with all of its uncertainty."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.displayed import Instrument
from fourtp.core import Origin, StrPath, as_table
from fourtp.core.constants import MAX_SWEEP_BYTES
from fourtp.io.archive import archive_text, damaged, read_archive
from fourtp.io.text import read_text
from fourtp.io.toml import Date, InputTable, Schema, validated
from fourtp.uncertainty.array import as_uncertain, nominal

_ARRAYS = ("frequency", "reading", "reference", "limits", "dc_resistance")


class _Standard(Schema):
    name: str
    config: int
    guard_band: float
    instrument: tuple[str, str, str]
    date: Date | None
    sweeps: int
    pair: str
    specification: str
    inputs: tuple[InputTable, ...]


class _About(Schema):
    simulated: bool
    standards: tuple[_Standard, ...]


def calibration_text(calibrations: Sequence[Calibration]) -> str:
    results: dict[str, Any] = {}
    standards = []
    for number, each in enumerate(calibrations, 1):
        arrays = each.frequency, each.reading, each.reference, each.limits, each._dc_resistance
        results |= {f"{number}.{name}": array for name, array in zip(_ARRAYS, arrays, strict=True)}
        standards.append(
            {name: getattr(each, name) for name in ("name", "config", "guard_band", "sweeps")}
            | {"instrument": list(vars(each.instrument).values()), "date": each.date and each.date.isoformat()}
            | {"pair": each._pair, "specification": each._specification, "inputs": list(map(as_table, each.origins))}
        )
    simulated = any(origin.simulated for each in calibrations for origin in each.origins)
    return archive_text("calibration", results, {"simulated": simulated, "standards": standards})


def stored_calibrations(path: StrPath) -> list[Calibration]:
    """One item for each standard."""
    text = read_text(path, MAX_SWEEP_BYTES)
    results, plain = read_archive(text, "calibration")
    about, calibrations = validated(text, plain, _About), []
    for number, entry in enumerate(about.standards, 1):
        arrays = [results.get(f"{number}.{name}", np.nan) for name in _ARRAYS]
        frequency, reading, reference, limits, dc = arrays
        size = np.size(frequency)
        shapes = [(size,), (size,), (size,), (size, 2), ()]
        whole = [np.shape(x) for x in arrays] == shapes and size and entry.sweeps > 0
        if not (whole and all(np.all(np.isfinite(x) & (nominal(x) != 0)) for x in (frequency, reading, reference, dc))):
            raise damaged(text, f"standard {number}")
        origins = text.origin(about.simulated), *(Origin(**dict(item)) for item in entry.inputs)
        calibrations.append(
            Calibration(
                entry.name,
                entry.config,
                nominal(frequency),
                as_uncertain(reading),
                as_uncertain(reference),
                nominal(limits),
                entry.guard_band,
                Instrument(*entry.instrument),
                entry.date,
                entry.sweeps,
                origins,
                as_uncertain(dc),
                entry.pair,
                entry.specification,
            )
        )
    if not calibrations:
        raise damaged(text, "standards")
    return calibrations
