"""Leads as users give them: by a length, or by the files of their sweeps."""

import os
from collections.abc import Mapping, Sequence
from typing import Any

from fourtp.core import StrPath, about, as_list, public
from fourtp.io.sweeps.formats import SweepLike, Sweeps, sweeps_from
from fourtp.network.sweep import Network, Sweep
from fourtp.standards import leads
from fourtp.standards.leads import Lead, Line, is_length
from fourtp.uncertainty.create import QuantityLike
from fourtp.vna.error_model import Vna
from fourtp.vna.files import vna_from

LeadLike = Lead | QuantityLike | SweepLike
Leads = LeadLike | Sequence[LeadLike] | None


class TwoPort(leads.TwoPort):
    """A measured cable or adapter, as a part of a lead. Its port 1 faces the analyser, or the VNA.

    Args:
        sweeps: A two-port's path, `Sweep` or scikit-rf Network, or a list of repeats.
        vna: The VNA's errors, as a `Vna` or its path. Without them, the sweep's own uncertainty or a default is used.
        reverse: Whether its port 2 faces the analyser instead.
    """

    @public
    def __init__(self, sweeps: Sweeps, *, vna: Vna | StrPath | None = None, reverse: bool = False) -> None:
        super().__init__(sweeps_from(sweeps, 2), vna_from(vna), reverse)


def lead_from(given: LeadLike, vna: Vna | None) -> Lead:
    """A length is that of a 50 Ω line. `vna` is for a sweep."""
    if isinstance(given, Lead):
        return given
    if isinstance(given, os.PathLike | Sweep | Network) or (isinstance(given, str) and not is_length(given)):
        return TwoPort(given, vna=vna)
    return Line(given)


def leads_from(given: Leads, vna: Vna | None) -> tuple[Lead, ...]:
    return tuple(lead_from(part, vna) for part in as_list(given))


def adapters_from(given: Mapping[Any, LeadLike] | None, vna: Vna | None) -> dict[Any, Lead]:
    """The argument `adapters`, under the same keys."""
    with about("adapters"):
        return {port: lead_from(adapter, vna) for port, adapter in (given or {}).items()}
