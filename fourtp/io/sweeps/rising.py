"""Strictly rising frequencies, which other programs need of Touchstone and `.sdatcv`."""

import numpy as np

from fourtp.core import InputError, format_si
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Uncertain, nominal
from fourtp.uncertainty.pointwise import covariance_within_points


def strictly_rising(sweep: Sweep, name: str, keeps_covariances: bool) -> Sweep:
    """The points in order. Of those at one frequency, one is kept if the file could not tell them apart."""
    if np.all(np.diff(sweep.frequency) > 0):
        return sweep
    order = np.argsort(sweep.frequency, kind="stable")
    repeats = np.flatnonzero(np.diff(sweep.frequency[order]) == 0)
    first, second = order[repeats], order[repeats + 1]
    s = np.asarray(nominal(sweep.s))
    differs = (s[first] != s[second]).any(axis=(1, 2)) | (sweep.reference[first] != sweep.reference[second]).any(axis=1)
    if repeats.size and keeps_covariances and isinstance(sweep.s, Uncertain):
        one, other = covariance_within_points(sweep.s[first]), covariance_within_points(sweep.s[second])
        differs |= (one != other).any(axis=(1, 2))
    if differs.any():
        where = format_si(sweep.frequency[first[np.argmax(differs)]], "Hz")
        raise InputError(
            f"{name}: {sweep.name} has points at {where} that differ, and this format needs rising frequencies; "
            "remove all but one of them, or end the name with .json to keep all"
        )
    rows = np.delete(order, repeats + 1)
    return Sweep(sweep.frequency[rows], sweep.s[rows], sweep.reference[rows], sweep.origin)
