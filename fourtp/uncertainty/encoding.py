"""Uncertain arrays as plain lists and dicts, whole: values, inputs, identities and sensitivities."""

import base64
import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from fourtp.uncertainty.array import Uncertain, as_uncertain
from fourtp.uncertainty.create import is_correlation
from fourtp.uncertainty.slopes import Points, Slopes, add_to, padded, unbroadcast
from fourtp.uncertainty.sources import DISTRIBUTIONS, Array, Combination, Numeric, Source

Plain = dict[str, Any]
_PACKED_FROM = 2000  # numbers
_SINGLE = "<f4"
_SMALLEST = 1e-25  # well within its range


def encoded(results: Mapping[str, Numeric], packed: bool = False) -> Plain:
    """If `packed`, long arrays of sensitivities are kept to seven digits, in a quarter of the room."""
    arrays = {name: as_uncertain(result) for name, result in results.items()}
    origins = dict.fromkeys(origin for x in arrays.values() for origin, _ in x._slopes)
    sums = [origin for origin in origins if isinstance(origin, Combination)]
    sources = dict.fromkeys(origin.source if isinstance(origin, Combination) else origin for origin in origins)
    return {
        "inputs": [_source(source, packed) for source in sources],
        "sums": [_sum(combination) for combination in sums],
        "results": {name: _result(x, packed) for name, x in arrays.items()},
    }


def _array(values: Array, packed: bool = False) -> Plain:
    def numbers(part: Array) -> list[Any] | str:
        flat = part.ravel()
        if packed and flat.size >= _PACKED_FROM and _SMALLEST < np.abs(flat).max() < 1 / _SMALLEST:
            return base64.b64encode(flat.astype(_SINGLE).tobytes()).decode()
        return (flat if np.isfinite(flat).all() else np.where(np.isfinite(flat), flat, np.array(None))).tolist()

    imaginary = {"imag": numbers(values.imag)} if np.iscomplexobj(values) else {}
    return {"shape": list(values.shape), "real": numbers(values.real)} | imaginary


def _source(source: Source, packed: bool) -> Plain:
    along = {} if source.along is None else {"along": _array(source.along, packed)}
    return {
        "id": source.id,
        "names": list(source.names),
        "group": source.group,
        "u": _array(source.u),
        "correlation": None if source.correlation is None else _array(source.correlation),
        "dof": source.dof if math.isfinite(source.dof) else None,
        "points": source.points,
        "distribution": source.distribution,
    } | along


def _sum(combination: Combination) -> Plain:
    rows = combination.rows.tocoo()
    terms = {"row": _array(rows.row), "column": _array(rows.col), "weight": _array(rows.data)}
    return {"id": combination.id, "of": combination.source.id, "count": combination.size} | terms


def _result(x: Uncertain, packed: bool) -> Plain:
    sensitivities = []
    for (origin, points), slope in x._slopes.items():
        small = unbroadcast(slope)
        small = np.broadcast_to(small, (len(slope), *small.shape[1:]))
        at = None if points is None else _array(points.numbers)
        sensitivities.append({"to": origin.id, "points": at, "slope": _array(small, packed)})
    return {"value": _array(x._value), "sensitivities": sensitivities}


def decoded(plain: Plain) -> dict[str, Uncertain]:
    """The inverse of `encoded`. Damage raises ValueError, with the part that it was found in."""
    part = "inputs"
    try:
        origins: dict[str, Any] = {entry["id"]: _read_source(entry) for entry in plain["inputs"]}
        part = "sums"
        origins |= {entry["id"]: _read_sum(entry, origins[entry["of"]]) for entry in plain["sums"]}
        part = "results"
        results = {}
        for name, entry in plain["results"].items():
            part = f'result "{name[:40]}"'
            results[name] = _read_result(entry, origins)
    except (KeyError, TypeError, ValueError, AttributeError, IndexError, OverflowError):
        raise ValueError(part) from None
    return results


def _require(condition: Any) -> None:
    if not condition:
        raise ValueError


def _read_numbers(given: list[Any] | str) -> Array:
    if isinstance(given, str):
        numbers = np.frombuffer(base64.b64decode(given, validate=True), _SINGLE)
        _require(np.isfinite(numbers).all())
        return numbers.astype(float)
    return np.array(given, dtype=float)


def _read_array(plain: Plain) -> Array:
    _require(plain.keys() in ({"shape", "real"}, {"shape", "real", "imag"}) and min(plain["shape"], default=0) >= 0)
    parts = [_read_numbers(plain[part]).reshape(plain["shape"]) for part in ("real", "imag") if part in plain]
    return parts[0] if len(parts) == 1 else np.stack(parts, axis=-1).view(complex)[..., 0]


def _read_indices(plain: Plain, limit: int) -> Array:
    numbers = _read_array(plain)
    _require(np.isrealobj(numbers) and np.all((numbers >= 0) & (numbers < limit) & (numbers == np.round(numbers))))
    return numbers.astype(np.int64)


def _read_source(entry: Plain) -> Source:
    names, points, dof, u = tuple(entry["names"]), entry["points"], entry["dof"], _read_array(entry["u"])
    _require(names and all(isinstance(text, str) for text in (entry["id"], entry["group"], *names)))
    _require(points is None or (isinstance(points, int) and 0 < points < 1e8))
    _require(np.isrealobj(u) and np.all(np.isfinite(u) & (u >= 0)) and (dof is None or dof > 0))
    _require(u.shape in ((1, len(names)), (points, len(names))))
    correlation = None if entry["correlation"] is None else _read_array(entry["correlation"])
    if correlation is not None:
        _require(correlation.shape in ((count, len(names), len(names)) for count in (1, points)))
        _require(np.isrealobj(correlation) and is_correlation(correlation))
    _require(entry["distribution"] in DISTRIBUTIONS)
    source = Source(entry["id"], names, entry["group"], u, correlation, dof or math.inf, points, entry["distribution"])
    if "along" not in entry:
        return source
    along = _read_array(entry["along"])
    _require(np.isrealobj(along) and along.ndim == 2 and len(along) == points and len(set(names)) == 1)
    lengths = np.linalg.norm(along, axis=1, keepdims=True)
    _require(np.allclose(lengths, 1, atol=1e-5) and correlation is None and np.all(u == 1))
    return replace(source, along=along / lengths)


def _read_sum(entry: Plain, source: Source) -> Combination:
    from scipy.sparse import csr_array

    _require(source.points and 0 < entry["count"] < 1e8)
    shape = entry["count"], (source.points or 0) * source.size
    places = _read_indices(entry["row"], shape[0]), _read_indices(entry["column"], shape[1])
    return Combination(entry["id"], source, csr_array((_read_array(entry["weight"]), places), shape=shape))


def _read_result(entry: Plain, origins: Mapping[str, Source | Combination]) -> Uncertain:
    value = _read_array(entry["value"])
    slopes: Slopes = {}
    for item in entry["sensitivities"]:
        origin = origins[item["to"]]
        slope = _read_array(item["slope"])
        count = origin.points if isinstance(origin, Source) else None
        _require((count is None) == (item["points"] is None) and len(slope) == origin.size)
        _require(np.iscomplexobj(value) or np.isrealobj(slope))
        points = None if count is None else Points.of(_read_indices(item["points"], count))
        _require(np.broadcast_shapes(slope.shape[1:], points.shape if points else (), value.shape) == value.shape)
        add_to(slopes, (origin, points), padded(slope, value.ndim))
    return Uncertain(value, slopes)
