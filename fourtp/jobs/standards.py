"""Any kind of impedance standard, from its file."""

import datetime
from collections.abc import Sequence
from typing import Any

from fourtp.core import InputError, StrPath, public
from fourtp.haddad.api import Standard
from fourtp.haddad.connectors import ConnectorSet
from fourtp.haddad.files.resistors import load_resistor
from fourtp.standards.api import Leads
from fourtp.standards.standard import ImpedanceStandard
from fourtp.uncertainty.create import QuantityLike
from fourtp.vna.error_model import Vna


@public
def load_standard(
    source: Any,
    config: int | None = None,
    *,
    connectors: ConnectorSet | StrPath | None = None,
    hp_lead: Leads = (),
    lc_lead: Leads = (),
    temperature: QuantityLike | None = None,
    date: datetime.date | str | int | None = None,
    vna: Vna | StrPath | None = None,
    ports: Sequence[int] | str | None = None,
) -> ImpedanceStandard:
    """A standard as an analyser sees it, of whichever kind the content of its file shows.

    Args:
        source: A resistor's file or preset.
        config: The configuration from 1 to 8 in which it is cabled, where there is a choice.
        connectors: A `ConnectorSet`, its path or a preset's name, to use in place of a resistor's own.
        hp_lead: What lies in the HP lead, as for `Standard`.
        lc_lead: What lies in the LC lead, in the same way.
        temperature: The standard's temperature in °C, or text such as "23 ± 0.2 C".
        date: The day of the measurement, as a date or text such as "2026-12-21".
        vna: The errors of the VNA that measured the standard or the leads' two-ports, as a `Vna` or its path.
        ports: The VNA ports that P1, P2, P3 and P4 were connected to, for a four-port sweep.
    """
    if ports is not None:
        raise InputError(f"`ports` is for a four-port sweep, and {source} is a resistor; leave it out")
    if config is None:
        raise InputError(f"{source} can be cabled in several ways; give `config`, from 1 to 8")
    resistor = load_resistor(source, connectors=connectors)
    return Standard(resistor, config, hp_lead=hp_lead, lc_lead=lc_lead, temperature=temperature, date=date, vna=vna)
