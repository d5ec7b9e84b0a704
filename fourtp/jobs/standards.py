"""Any kind of impedance standard, from its file."""

import datetime
import os
from collections.abc import Sequence
from typing import Any

from fourtp.core import InputError, StrPath, as_list, public
from fourtp.haddad.api import Standard
from fourtp.haddad.connectors import ConnectorSet
from fourtp.haddad.files.resistors import load_resistor
from fourtp.haddad.resistor import Resistor
from fourtp.io.sweeps.formats import Sweeps
from fourtp.io.toml import FITTED_FORMAT, parse_toml, read_toml
from fourtp.standards.api import Leads, both_leads
from fourtp.standards.kinds import DATA, PRINTED, TOML, XML, is_table, kind_of_file
from fourtp.standards.standard import ImpedanceStandard
from fourtp.standards.tabulated.files import known_from_table
from fourtp.standards.tabulated.measured import known_from_sweep
from fourtp.standards.tabulated.standard import TabulatedStandard
from fourtp.uncertainty.create import QuantityLike
from fourtp.vna.api import Measurement, four_ports_from
from fourtp.vna.error_model import Vna
from fourtp.vna.files import vna_from

_RESISTOR, _TABLE, _CERTIFICATE, _SWEEP = "a resistor", "a table", "a certificate", "a four-port sweep"


@public
def load_standard(
    source: Resistor | Measurement | Sweeps,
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
        source: A `Resistor`, its file or a preset's name; the TOML file of a table of values; the XML of a
            resistor's certificate from fourtp; or a four-port's path or `Sweep`, a list of repeats, or what
            `extract` gives.
        config: The configuration from 1 to 8 in which it is cabled, where there is a choice. A table has none.
        connectors: A `ConnectorSet`, its path or a preset's name, to use in place of a resistor's own.
        hp_lead: What lies in the HP lead, as for `Standard`.
        lc_lead: What lies in the LC lead, in the same way.
        temperature: The standard's temperature in °C, or text such as "23 ± 0.2 C".
        date: The day of the measurement, as a date or text such as "2026-12-21".
        vna: The errors of the VNA that measured the standard or the leads' two-ports, as a `Vna` or its path.
        ports: The VNA ports that P1, P2, P3 and P4 were connected to, for a four-port sweep.

    Examples:
        >>> standard = fourtp.load_standard("measurements/r1k.s4p", 3, vna="measurements/vna.toml")
        >>> print(f"{abs(standard.impedance(1e6)).value / 1000:.1f} kΩ")
        1.0 kΩ
    """
    items = as_list(source)
    given: Any = items[0] if len(items) == 1 else items
    kind = _kind_of(given)
    name = str(given) if isinstance(given, str | os.PathLike) else "this standard"
    for argument, value, own in (("`connectors`", connectors, _RESISTOR), ("`ports`", ports, _SWEEP)):
        if value is not None and kind != own:
            raise InputError(f"{argument} is for {own}, and {name} is {kind}; leave it out")
    if kind == _TABLE and config:
        raise InputError(f"{name} is a table, whose standard is cabled in one way only; leave out `config`")
    if kind == _RESISTOR:
        resistor = _resistor(given, connectors)
        config = _required(config, name)
        return Standard(resistor, config, hp_lead=hp_lead, lc_lead=lc_lead, temperature=temperature, date=date, vna=vna)

    errors = vna_from(vna)
    if kind == _TABLE:
        known = known_from_table(read_toml(given))
    elif kind == _CERTIFICATE:
        from fourtp.haddad.certificate.reading import known_from_certificate

        known = known_from_certificate(given, config)
    else:
        measured, *others = four_ports_from(items, errors, (1, 2, 3, 4) if ports is None else ports)
        if others:
            raise InputError("a standard is one measurement; give its repeats to one call of extract")
        known = known_from_sweep(measured, _required(config, name))
    leads = both_leads(hp_lead, lc_lead, errors, is_for_leads=kind != _SWEEP)
    return TabulatedStandard(known, temperature=temperature, date=date, **leads)


def _kind_of(given: Any) -> str:
    if not isinstance(given, str | os.PathLike):
        return _RESISTOR if isinstance(given, Resistor) else _SWEEP
    content = kind_of_file(given)
    if content == PRINTED:
        raise InputError(
            f"{given}: this is a page for people to read; give the certificate's XML, or copy its values into a table"
        )
    if content == TOML and is_table(parse_toml(read_toml(given), FITTED_FORMAT)):
        return _TABLE
    return {XML: _CERTIFICATE, DATA: _SWEEP}.get(content or "", _RESISTOR)


def _resistor(given: Resistor | StrPath, connectors: ConnectorSet | StrPath | None) -> Resistor:
    if not isinstance(given, Resistor):
        return load_resistor(given, connectors=connectors)
    if connectors is not None:
        raise InputError("`connectors` is for a resistor's file, and a Resistor has its own; leave it out")
    return given


def _required(config: int | None, name: str) -> int:
    if config is None:
        raise InputError(f"{name} can be cabled in several ways; give `config`, from 1 to 8")
    return config
