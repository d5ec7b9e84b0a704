"""A resistor's certificate, read back from its XML as a standard."""

import datetime
import hashlib
import math
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import Element

import numpy as np

from fourtp.core import SIMULATED, InputError, Origin, Quantity, StrPath, collecting, format_si, parse_date, warn_again
from fourtp.haddad.certificate.dcc import CHANGES, PARTS, RESISTOR, TEXTS, VALUE, VERSION
from fourtp.haddad.certificate.elements import DCC, damaged, data_of, every, number, numbers, one, parsed, text_of
from fourtp.haddad.certificate.model import BOLD
from fourtp.haddad.certificate.transfer import EFFECTS, Block, Transfer
from fourtp.haddad.resistor import DC_WORDS
from fourtp.io.text import read_bytes
from fourtp.network.fourterminal import terminals
from fourtp.network.pairs import MODULUS, PHASE
from fourtp.report.certificate.records import FREQUENCY, kind_of
from fourtp.report.certificate.text import NOT_STATED
from fourtp.standards.conditions import Conditions, check_conditions
from fourtp.standards.standard import identifying
from fourtp.standards.tabulated.between import SAME
from fourtp.standards.tabulated.standard import Known, TabulatedStandard
from fourtp.uncertainty import Numeric
from fourtp.uncertainty.create import stated
from fourtp.uncertainty.sources import identity_of

_MOST_BYTES, _MOST_POINTS, _MOST_ERRORS = 50_000_000, 20_000, 500
_WORDS = DC_WORDS._replace(table="", without_coefficient="use it at the temperature on its certificate")
_CONDITION, _STATEMENT = "influenceConditions/influenceCondition", "administrativeData/statements/statement"
# Warnings of conditions are worked out anew for each use, and a calibration does not rest on an ac-dc difference.
_NOT_REPEATED = (" is given, so the dc resistance is that ", " has no temperature coefficient", BOLD)


def known_from_certificate(path: StrPath, config: int | None) -> Known:
    """A signature is neither needed nor checked."""
    data = read_bytes(path, _MOST_BYTES)
    origin = Origin(str(Path(path)), hashlib.sha256(data).hexdigest())
    try:
        return _known(parsed(data), origin, config)
    except InputError as error:
        raise InputError(f"{origin.name}: {error}") from None


def _known(root: Element, origin: Origin, config: int | None) -> Known:
    results = _results(root)
    config = _chosen(list(results), config)
    result, transfer = results[config], _transfer(results[config])
    texts = {
        name: text_of(each, "data/text/content")
        for name, kind in TEXTS.items()
        for each in every(result, _CONDITION, kind)
    }
    identifier = text_of(root, "administrativeData/coreData/uniqueIdentifier")
    serial = one(root, "administrativeData/items/item/identifications/identification", "fourtp_serialNumber")
    serial_number = text_of(serial, "value")
    # A copy, signed or renamed, is the same certificate. Without a number, only the values tell two apart.
    key = identity_of(identifier, serial_number, _transfer(results[min(results)]).impedance)

    changes = _changes(result, key)
    stated_at = Conditions(_date(texts.get("Date")), changes.pop("now", None))
    held = Conditions(_date(texts.get("Dc calibration date")), **changes)
    check_conditions(held, _WORDS)
    notices = {
        text_of(each, "name/content"): text_of(each, "declaration/content")
        for each in every(root, _STATEMENT, "fourtp_notice")
    }
    warnings = [text_of(each, "declaration/content") for each in every(root, _STATEMENT, "fourtp_warning")]
    with collecting() as repeated:
        warn_again(origin.name, [each for each in warnings if not any(words in each for words in _NOT_REPEATED)])
    origin = replace(origin, simulated=notices.pop(SIMULATED, None) is not None, warnings=tuple(repeated))

    dc, z, ports = transfer.with_errors(key, config)
    own_leads = {side: texts[name] for side, name in (("hp", "HP lead"), ("lc", "LC lead")) if name in texts}
    laboratory = text_of(root, "administrativeData/calibrationLaboratory/contact/name/content")
    issuer = "" if laboratory == NOT_STATED else f" of {laboratory}"
    known = Known(
        texts.get("Resistor") or Path(origin.name).stem,
        (origin,),
        identity_of(key, config),
        transfer.frequency,
        lambda rows: z[rows],
        lambda rows: {side: port[rows] for side, port in ports.items()},
        words=_WORDS,
        config=config,
        dc_resistance=dc,
        held=held,
        stated_at=stated_at,
        sensitivity=transfer.sensitivity,
        is_smooth=True,
        doubts={
            side: f"{origin.name} already includes an {side.upper()} lead ({lead}), and `{side}_lead` is added in "
            "front of that; leave it out if it is the same part"
            for side, lead in own_leads.items()
        },
        facts={"Certificate": origin.name, "Plane of the certificate": texts.get("Plane", NOT_STATED)}
        | {f"Certified with {side.upper()} lead": lead for side, lead in own_leads.items()},
        notes={"Kind": "a coaxial resistor, whose values are those of its certificate"}
        | identifying(
            None if serial_number == NOT_STATED else serial_number,
            None if identifier == NOT_STATED else identifier + issuer,
            stated_at.date,
        ),
        notices=notices,
    )
    _check_against_results(known, result)
    return known


def _results(root: Element) -> dict[int, Element]:
    """By configuration."""
    if root.tag != f"{{{DCC}}}digitalCalibrationCertificate":
        raise InputError(
            "this XML is no Digital Calibration Certificate; give the XML of a resistor's certificate from fourtp"
        )
    path = "measurementResults/measurementResult"
    if every(root, path, "fourtp_analyserCalibration") or "Impedance analyser" in text_of(
        root, "administrativeData/items/item/name/content"
    ):
        raise InputError("this is an analyser's certificate; give that of the resistor which is to be the standard")
    found = {}
    for result in every(root, path, RESISTOR):
        config = number(data_of(result, _CONDITION, "fourtp_configuration"), "fourtp_configuration")
        if config not in range(1, 9) or config in found:
            raise damaged(f"configuration {config:g} is unknown or is there twice")
        found[int(config)] = result
    if not found:
        raise InputError(
            "this certificate is not one of fourtp's for a resistor, so the meaning of its numbers is unknown; "
            "copy its values into a table"
        )
    return found


def _chosen(configs: list[int], config: int | None) -> int:
    listed = ", ".join(map(str, configs))
    if config is None and len(configs) > 1:
        raise InputError(f"it certifies the configurations {listed}; give `config`")
    if config is None:
        return configs[0]
    terminals(config)
    if config not in configs:
        raise InputError(f"configuration {config} is not certified; give one of these as `config`: {listed}")
    return int(config)


def _date(text: str | None) -> datetime.date | None:
    return None if text is None else parse_date(text)


def _lists(result: Element, kind: str) -> Element:
    """The parent of the lists of one result."""
    return data_of(result, "results/result", kind)


def _transfer(result: Element) -> Transfer:
    lists = _lists(result, "fourtp_transfer")
    constants, values = one(lists, "list", "fourtp_constants"), one(lists, "list", "fourtp_values")
    if number(constants, "fourtp_version") != VERSION:
        raise InputError("its data for transfer are of a later version than this fourtp reads; upgrade fourtp")
    frequency, dc = numbers(values, FREQUENCY, "Hz", None), number(constants, "fourtp_dcOhm", "ohm")
    count, errors = len(frequency), every(lists, "list", "fourtp_error")
    if frequency[0] <= 0 or count > _MOST_POINTS or (np.diff(frequency) <= 2 * SAME * frequency[:-1]).any():
        raise damaged("its frequencies do not rise, or are too many")
    parts = {
        key: numbers(values, f"fourtp_{key}Real", unit, count)
        + 1j * numbers(values, f"fourtp_{key}Imaginary", unit, count)
        for key, (_, unit) in PARTS.items()
    }
    if dc <= 0 or np.abs(parts["impedance"]).min() < 1e-12 or not 0 < len(errors) <= _MOST_ERRORS:
        raise damaged("its data for transfer lack an impedance or its errors")
    terms: dict[tuple[float, float, bool], list[Numeric]] = {}
    for error in errors:
        dof, is_common = _freedom(error), bool(number(error, "fourtp_isCommon"))
        effects = [
            numbers(error, f"fourtp_on{name}", unit, count)
            if every(error, "quantity", f"fourtp_on{name}")
            else np.zeros(count)
            for name, unit in EFFECTS.items()
        ]
        terms.setdefault((number(error, "fourtp_term"), dof, is_common), []).append(effects)
    blocks = [Block(np.transpose(effects), dof, is_common) for (_, dof, is_common), effects in terms.items()]
    return Transfer(frequency, dc, blocks=blocks, **parts)


def _freedom(parent: Element) -> float:
    dof = number(parent, "fourtp_degreesOfFreedom", otherwise=math.inf)
    if dof <= 0:
        raise damaged("it has degrees of freedom that are not positive")
    return dof


def _changes(result: Element, key: str) -> dict[str, Numeric]:
    lists, found = _lists(result, "fourtp_transfer"), {}
    for name, (_, kind, unit) in CHANGES.items():
        if every(lists, "list", kind):
            each = one(lists, "list", kind)
            value, u = number(each, "fourtp_value", unit), abs(number(each, "fourtp_standardUncertainty", unit))
            label, group = (
                ("temperature", "temperature") if name == "now" else (f"dc_calibration.{name}", "dc resistance")
            )
            found[name] = stated(Quantity(value, u, _freedom(each)), label, group, key)
    return found


def _check_against_results(known: Known, result: Element) -> None:
    """The laboratory has signed for the rounded results, so the data for transfer must give those again."""
    standard, lists = TabulatedStandard(known), _lists(result, "fourtp_impedance")
    for parameter in (MODULUS, PHASE):
        listing = one(lists, "list", kind_of(parameter))
        frequency = numbers(listing, FREQUENCY, "Hz", None)
        value = numbers(listing, VALUE, parameter.unit, len(frequency))
        expanded = numbers(
            listing, VALUE, parameter.unit, len(frequency), "si:expandedUncXMLList/si:uncertaintyXMLList"
        )
        found = parameter.of(standard.evaluate(standard.inputs(frequency), frequency), None, None)
        # Rounding moves a value by up to U/20, and U by up to a tenth.
        agrees = (np.abs(found.value - value) <= 0.06 * expanded + 1e-14 * np.abs(value)) & (
            found.expanded() >= 0.89 * expanded
        )
        if not agrees.all():
            place = f"{parameter.label} at {format_si(frequency[agrees.argmin()], 'Hz')}"
            raise damaged(f"its result for {place} does not agree with its data for transfer")
