"""Arguments that take one item or several."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any


def as_list(given: Any) -> list[Any]:
    """Where a list is taken, one item may stand alone, and None for none."""
    if given is None:
        return []
    return list(given) if is_list(given) else [given]


def is_list(given: Any) -> bool:
    return (
        isinstance(given, Collection) and not isinstance(given, str | bytes | Mapping) and getattr(given, "ndim", 1) > 0
    )
