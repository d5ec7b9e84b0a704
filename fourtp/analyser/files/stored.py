"""Storing an analyser's calibration, with all of its uncertainty and all that was said of it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np

from fourtp.analyser.calibrate import Calibration, Earlier, warn_if_doubtful
from fourtp.analyser.offsets import Ends, Offsets
from fourtp.core import Origin, StrPath, as_table, collecting, warn_again, warnings_of
from fourtp.core.constants import MAX_SWEEP_BYTES
from fourtp.core.instrument import Instrument
from fourtp.io.archive import archive_text, damaged, read_archive
from fourtp.io.text import read_text
from fourtp.io.toml import Date, InputTable, Schema, validated
from fourtp.network.pairs import DISPLAYS
from fourtp.report.certificate.gaps import is_about_a_certificate
from fourtp.standards.standard import Description
from fourtp.uncertainty import MonteCarlo, Uncertain
from fourtp.uncertainty.array import nominal

_ARRAYS = ("frequency", "reading", "reference", "limits")
_OFFSETS = ("read", "true", "scatter")
_DRAWN = ("mean", "u", "low", "high", "undefined")
_Verdicts = tuple[Literal["", "valid", "undecided", "invalid"], ...]


class _Description(Schema):
    facts: dict[str, str]
    notes: dict[str, str]
    notices: dict[str, str]


class _Draws(Schema):
    method: str
    verdicts: tuple[_Verdicts, _Verdicts]


class _Offsets(Schema):
    sweeps: int
    words: str


class _Earlier(Schema):
    rows: tuple[int, ...]
    date: Date | None
    standard: str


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
    description: _Description | None = None
    monte_carlo: _Draws | None = None
    shown: str = ""
    has_dc: bool = True
    offsets: _Offsets | None = None
    earlier: _Earlier | None = None


class _About(Schema):
    simulated: bool
    standards: tuple[_Standard, ...]
    warnings: tuple[str, ...] | None = None  # format 1 has none
    warnings_of_change: tuple[str, ...] = ()


def calibration_text(calibrations: Sequence[Calibration], warnings: Sequence[str]) -> str:
    results: dict[str, Any] = {}
    for number, each in enumerate(calibrations, 1):
        results |= {f"{number}.{name}": array for name, array in _arrays(each).items() if array is not None}
    simulated = any(origin.simulated for each in calibrations for origin in each.origins)
    kept = [warning for warning in warnings if not is_about_a_certificate(warning)]
    own = {warning for each in calibrations for warning in warnings_of(each) if warning not in each._of_change}
    of_change = [w for w in kept if w not in own and any(w in each._of_change for each in calibrations)]
    kept = [warning for warning in kept if warning not in of_change]
    about = {"simulated": simulated, "warnings": kept, "standards": [_entry(each) for each in calibrations]}
    about |= {"warnings_of_change": of_change} if of_change else {}
    return archive_text("calibration", results, about)


def _arrays(each: Calibration) -> dict[str, Any]:
    arrays = {name: getattr(each, name) for name in _ARRAYS} | {"dc_resistance": each._dc_resistance}
    arrays["floor"] = each._floor
    for kind in _OFFSETS if each._offsets else ():
        arrays |= {f"{kind}_{end}": values for end, values in getattr(each._offsets, kind)._asdict().items()}
    if each._earlier:
        arrays |= {"earlier": each._earlier.errors, "earlier_beyond": each._earlier.beyond_first_order}
    arrays |= {"outline": each._outline, "temperature": each._standard and each._standard.temperature}
    if each.monte_carlo:
        arrays["monte_carlo"] = np.array([[getattr(drawn, name) for name in _DRAWN] for drawn in each.monte_carlo])
    return arrays


def _entry(each: Calibration) -> dict[str, Any]:
    entry = {name: getattr(each, name) for name in ("name", "config", "guard_band", "sweeps")}
    entry |= {"instrument": list(vars(each.instrument).values()), "date": each.date and each.date.isoformat()}
    entry |= {"pair": each._pair, "specification": each._specification, "inputs": list(map(as_table, each.origins))}
    if each._shown not in ("", each._pair):
        entry["shown"] = each._shown
    if each._dc_resistance is None:
        entry["has_dc"] = False
    if each._offsets:
        entry["offsets"] = {"sweeps": each._offsets.sweeps, "words": each._offsets.words}
    if each._earlier:
        rows, _, _, date, standard = each._earlier
        entry["earlier"] = {"rows": rows.tolist(), "date": date and date.isoformat(), "standard": standard}
    if each._standard:
        entry["description"] = {name: getattr(each._standard, name) for name in _Description.model_fields}
    if each.monte_carlo:
        entry["monte_carlo"] = {"method": each._method, "verdicts": [x.verdict.tolist() for x in each.monte_carlo]}
    return entry


def stored_calibrations(path: StrPath, with_change: bool = True) -> list[Calibration]:
    """One item for each standard. The warnings of its comparison with an earlier one are repeated `with_change`."""
    text = read_text(path, MAX_SWEEP_BYTES)
    results, plain = read_archive(text, "calibration")
    about, calibrations = validated(text, plain, _About), []
    for number, entry in enumerate(about.standards, 1):
        arrays = {name.partition(".")[2]: x for name, x in results.items() if name.startswith(f"{number}.")}
        if not _is_whole(entry, arrays):
            raise damaged(text, f"standard {number}")
        calibrations.append(_calibration(entry, arrays, text.origin(about.simulated)))
    if not calibrations:
        raise damaged(text, "standards")
    with collecting() as own:
        warn_again(text.name, about.warnings or ())
    for each in calibrations if about.warnings is None else ():
        warn_if_doubtful(each, text.name)  # those that the numbers still show
    with collecting() as found:
        warn_again(text.name, about.warnings_of_change if with_change else ())
    return [replace(each, _of_change=tuple(w for w in found if w not in own)) for each in calibrations]


def _is_whole(entry: _Standard, arrays: Mapping[str, Uncertain]) -> bool:
    size = np.size(arrays.get("frequency", ()))
    shapes: dict[str, tuple[int, ...]] = dict.fromkeys(("frequency", "reading", "reference"), (size,))
    shapes |= {"dc_resistance": ()} if entry.has_dc else {}
    nonzero = list(shapes)
    shapes |= {name: (size, 2) for name in ("limits", "floor") if name in arrays or name == "limits"}
    if entry.offsets:
        shapes |= {f"{kind}_{end}": (size,) for kind in _OFFSETS for end in Ends._fields}
    if entry.earlier:
        shapes |= dict.fromkeys(("earlier", "earlier_beyond"), (len(entry.earlier.rows), 2))
        if not entry.earlier.rows or not all(0 <= row < size for row in entry.earlier.rows):
            return False
    if not {entry.pair, entry.shown or entry.pair} <= DISPLAYS.keys():
        return False
    if entry.monte_carlo:
        shapes["monte_carlo"] = (2, len(_DRAWN), size)
    if not (
        size and entry.sweeps > 0 and all(name in arrays and arrays[name].shape == shapes[name] for name in shapes)
    ):
        return False
    if entry.monte_carlo and any(len(verdicts) != size for verdicts in entry.monte_carlo.verdicts):
        return False
    if ("outline" in arrays and arrays["outline"].shape[1:] != (3,)) or np.ndim(nominal(arrays.get("temperature"))):
        return False
    needed = [arrays[name].value for name in nonzero]
    return all(np.all(np.isfinite(x) & (x != 0)) for x in needed)


def _calibration(entry: _Standard, arrays: Mapping[str, Uncertain], origin: Origin) -> Calibration:
    description, draws = None, None
    if entry.description:
        description = Description(entry.name, **dict(entry.description), temperature=arrays.get("temperature"))
    if entry.monte_carlo:
        modulus, phase = (
            MonteCarlo(**dict(zip(_DRAWN, values, strict=True)), verdict=np.array(verdicts))
            for values, verdicts in zip(arrays["monte_carlo"].value, entry.monte_carlo.verdicts, strict=True)
        )
        draws = modulus, phase
    offsets, earlier = None, None
    if entry.offsets:
        read, true, scatter = (Ends._make(arrays[f"{kind}_{end}"] for end in Ends._fields) for kind in _OFFSETS)
        scatter = Ends._make(map(nominal, scatter))
        offsets = Offsets(arrays["frequency"].value, read, true, scatter, **dict(entry.offsets))
    if entry.earlier:
        rows, date, standard = np.array(entry.earlier.rows), entry.earlier.date, entry.earlier.standard
        earlier = Earlier(rows, arrays["earlier"], arrays["earlier_beyond"].value, date, standard)
    return Calibration(
        entry.name,
        entry.config,
        arrays["frequency"].value,
        arrays["reading"],
        arrays["reference"],
        arrays["limits"].value,
        entry.guard_band,
        Instrument(*entry.instrument),
        entry.date,
        entry.sweeps,
        (origin, *(Origin(**dict(item)) for item in entry.inputs)),
        arrays["dc_resistance"] if entry.has_dc else None,
        entry.pair,
        entry.specification,
        description,
        draws,
        entry.monte_carlo.method if entry.monte_carlo else "",
        _outline=nominal(arrays.get("outline")),
        _floor=nominal(arrays.get("floor")),
        _shown=entry.shown,
        _offsets=offsets,
        _earlier=earlier,
    )
