"""Leads as users give them: by a length, by the files of their sweeps, or fitted to those."""

import math
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fourtp.core import (
    Band,
    FitRecord,
    InputError,
    Notices,
    StrPath,
    __version__,
    about,
    as_list,
    collecting,
    distinct,
    parse_range,
    public,
    warnings_of,
)
from fourtp.io.output import check_suffix, write_files
from fourtp.io.sweeps.formats import SweepLike, Sweeps, sweeps_from
from fourtp.network.sweep import Network, Sweep
from fourtp.report.result import Result
from fourtp.report.view import View
from fourtp.standards import leads
from fourtp.standards.fitted.errors import errors_in_words
from fourtp.standards.fitted.files import is_lead_file, lead_in, lead_text
from fourtp.standards.fitted.fit import Residuals, fitted_line
from fourtp.standards.fitted.line import FittedLead, warn_if_unrelated
from fourtp.standards.fitted.views import lead_view
from fourtp.standards.leads import Lead, Line, is_length
from fourtp.uncertainty.create import QuantityLike
from fourtp.vna.error_model import Vna, assumed_errors
from fourtp.vna.files import vna_from
from fourtp.vna.measurement import Measured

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


@dataclass(frozen=True, eq=False, repr=False)
class LeadFit(Result, FittedLead):  # type: ignore[misc]  # `origins` is the lead's
    """What the fit of a cable or an adapter found. It serves wherever a lead does.

    Attributes:
        parameters: The line's values in SI units, by names such as "length" and "impedance".
        fit: The record of the fit, with the `band` in Hz.
        origin: None, as no file holds it yet.
        reverse: Whether its port 2 faces the analyser, or the VNA.
    """

    _residuals: Residuals = field(kw_only=True)

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "SIMULATED DATA", each with its meaning."""
        return super().notices | assumed_errors([self.fit.uncertainty])

    @public
    def save(self, path: StrPath) -> None:
        """Write the lead to a file that stands alone, with its correlations and the record of its fit.

        Args:
            path: The name of a file that ends in .toml.
        """
        check_suffix("", path, ".toml")
        write_files({Path(path): lead_text(self)}, self.origins)

    def _view(self) -> View:
        return lead_view(self, self._residuals)

    def _brief(self) -> str:
        return self._in_short()

    def _content(self, path: Path) -> str:
        return lead_text(self)


@public
def fit_lead(sweeps: Sweeps, *, vna: Vna | StrPath | None = None, band: Band = None) -> LeadFit:
    """Fit a lossy line to the sweep of a cable or an adapter. Its port 1 faces the analyser, or the VNA.

    Args:
        sweeps: A two-port's path, `Sweep` or scikit-rf Network, or a list of repeats.
        vna: The VNA's errors, as a `Vna` or its path. Without them, the sweep's own uncertainty or a default is used.
        band: A lowest and a highest frequency in Hz to use, such as (None, "6 GHz"). By default the band ends at
            3 GHz, or as low as 1 GHz for a long cable.

    Examples:
        >>> lead = fourtp.fit_lead("measurements/line-14.s2p", vna="measurements/vna.toml")
        >>> print(f"{lead.parameters['length'].value:.3f} m")
        0.150 m
        >>> standard = fourtp.Standard("fits/r1k.fitted.toml", 3, hp_lead=lead, lc_lead=lead)
    """
    with about("band"):
        low, high = parse_range(band, "Hz")
    with collecting() as warned:
        measured = Measured(sweeps_from(sweeps, 2), vna_from(vna))
        found = fitted_line(measured.combining(), low or 0.0, high or math.inf)
    warnings = distinct(warnings_of([sweeps, vna, measured.origins]), warned)
    words, program = errors_in_words(measured), f"fourtp {__version__}"
    record = FitRecord("line", found.band, program, words, measured.origins, tuple(found.notes), warnings)
    return LeadFit(found.parameters, record, _residuals=found.residuals)


def lead_from(given: LeadLike, vna: Vna | None) -> Lead:
    """A length is that of a 50 Ω line. `vna` is for a sweep."""
    if isinstance(given, Lead):
        return given
    if isinstance(given, str | os.PathLike) and is_lead_file(given):
        return lead_in(given)
    if isinstance(given, os.PathLike | Sweep | Network) or (isinstance(given, str) and not is_length(given)):
        return TwoPort(given, vna=vna)
    return Line(given)


def leads_from(given: Leads, vna: Vna | None) -> tuple[Lead, ...]:
    return tuple(lead_from(part, vna) for part in as_list(given))


def both_leads(
    hp_lead: Leads, lc_lead: Leads, vna: Vna | None, is_for_leads: bool = True
) -> dict[str, tuple[Lead, ...]]:
    """The arguments `hp_lead` and `lc_lead`, under those names. `is_for_leads` says that nothing else uses `vna`."""
    found = {}
    for name, given in (("hp_lead", hp_lead), ("lc_lead", lc_lead)):
        with about(name):
            found[name] = leads_from(given, vna)
    parts = found["hp_lead"] + found["lc_lead"]
    if vna and is_for_leads and not any(isinstance(part, TwoPort) for part in parts):
        raise InputError("`vna` is for leads that are given as two-port files, and there is none; leave it out")
    warn_if_unrelated(parts)
    return found


def adapters_from(given: Mapping[Any, LeadLike] | None, vna: Vna | None) -> dict[Any, Lead]:
    """The argument `adapters`, under the same keys."""
    with about("adapters"):
        adapters = {port: lead_from(adapter, vna) for port, adapter in (given or {}).items()}
    warn_if_unrelated(adapters.values())
    return adapters
