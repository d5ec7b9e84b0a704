"""How an analyser's errors have changed since an earlier calibration."""

import datetime
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from fourtp.analyser.calibrate import Calibration, Earlier, notices_of_all
from fourtp.core import SIMULATED, InputError, warn
from fourtp.core.instrument import differences
from fourtp.uncertainty import Array
from fourtp.uncertainty.sources import identity_of

_ALIKE = 0.1  # relative; another standard within this puts the analyser on the same range
_SAME_FREQUENCY = 1e-6  # relative
_Calibration = TypeVar("_Calibration", bound=Calibration)


def with_previous(results: Sequence[_Calibration], previous: Sequence[Calibration]) -> list[_Calibration]:
    """Each result with the earlier errors at the same impedance, where there are any."""
    name = previous[0].origins[0].name if previous[0].origins[0].name.lower().endswith(".json") else "`previous`"
    for instrument in (each.instrument for each in previous):
        if differences(instrument, results[0].instrument):
            raise InputError(
                f"{name} is a calibration of {instrument}, but the readings are from {results[0].instrument}; "
                "give this analyser's own"
            )
    partners = [_partner(result, previous) for result in results]
    if not any(partners):
        raise InputError(
            f"{name} has no standard of the same impedance at any of these frequencies, so there is nothing to "
            "compare; give another calibration, or leave out `previous`"
        )
    compared = []
    for result, old in zip(results, partners, strict=True):
        if old is None:
            warn(f"{name} has no standard like {result.name} at its frequencies, so no change is given for that")
        compared.append(_compared(result, old, name) if old else result)
    return compared


def _common(new: Calibration, old: Calibration) -> tuple[Array, Array]:
    """The rows of each at which the two have one frequency and nearly one impedance."""
    order = np.argsort(old.frequency)
    found = np.searchsorted(old.frequency[order], new.frequency * (1 - _SAME_FREQUENCY))
    theirs = order[np.minimum(found, len(order) - 1)]
    is_common = np.abs(old.frequency[theirs] / new.frequency - 1) <= _SAME_FREQUENCY
    is_common &= np.abs(old.reference.value[theirs] / new.reference.value - 1) <= _ALIKE
    return np.flatnonzero(is_common), theirs[is_common]


def _partner(result: Calibration, previous: Sequence[Calibration]) -> Calibration | None:
    def likeness(old: Calibration) -> tuple[bool, bool, int]:
        return old.name == result.name, old.config == result.config, len(_common(result, old)[0])

    return max((old for old in previous if likeness(old)[2]), key=likeness, default=None)


def _compared(new: _Calibration, old: Calibration, name: str) -> _Calibration:
    rows, theirs = _common(new, old)
    if identity_of(new.reading.value[rows]) == identity_of(old.reading.value[theirs]):
        warn(f"{name} rests on the very same readings of {new.name}, so it shows no change of the analyser")
    if (old.date or datetime.date.min) > (new.date or datetime.date.max):
        warn(f"{name} is of {old.date}, which is after this calibration of {new.date}; check `previous` and `date`")
    if (old._offsets is None) != (new._offsets is None):
        warn(f"only one of this calibration and {name} has an open and a short, so the change holds the offsets too")
    for mark in notices_of_all([old]):
        if mark != SIMULATED and mark not in notices_of_all([new]):  # the first passes on with its origin
            warn(f"{name} bears the notice {mark}, which holds for the change too")
    standard = "" if (old.name, old.config) == (new.name, new.config) else old._label
    earlier = Earlier(rows, old.errors[theirs], old._beyond_first_order[theirs], old.date, standard)
    # Its own file stands for all that it rests on.
    source = replace(old.origins[0], name=name.strip("`"), simulated=any(origin.simulated for origin in old.origins))
    source = source if name.lower().endswith(".json") else replace(source, sha256="", preset=False)
    return replace(new, _earlier=earlier, origins=tuple(dict.fromkeys([*new.origins, source])))
