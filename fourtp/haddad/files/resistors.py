"""Reading and writing resistors and connector sets."""

import math
import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from fourtp.core import InputError, Origin, Quantity, StrPath, format_si, loaded, public, warn
from fourtp.haddad.connectors import ConnectorSet, part_of
from fourtp.haddad.files import presets
from fourtp.haddad.files.description import warn_if_behind
from fourtp.haddad.files.schema import ConnectorFile, ResistorFile
from fourtp.haddad.files.writing import checksum_of, resistor_text
from fourtp.haddad.line import Dielectric, Tube, Wire
from fourtp.haddad.resistor import (
    ANOTHER,
    CHANGED,
    CORE_UNITS,
    DcCalibration,
    Resistor,
    as_fitted,
    group_of,
    is_another,
    known_as,
    with_own_errors,
)
from fourtp.io.dependencies import is_as_stored, restored
from fourtp.io.output import write_file
from fourtp.io.text import Text, decode
from fourtp.io.toml import FITTED_FORMAT, parse_toml, read_toml, validated
from fourtp.standards.kinds import DATA, XML, is_table, kind_of_file
from fourtp.uncertainty import Numeric, nominal, standard_uncertainty
from fourtp.uncertainty.create import stated
from fourtp.uncertainty.sources import RECTANGULAR, Source, identity_of
from fourtp.uncertainty.storage import sources_of

_SILVER = 63e6  # S/m; no metal conducts better at room temperature


@public
def load_resistor(source: StrPath, *, connectors: StrPath | ConnectorSet | None = None) -> Resistor:
    """Read a resistor from its TOML file, a fitted file or a preset.

    Args:
        source: The path of a resistor's file, or the name of a preset: "metas-100" or "metas-1k".
        connectors: A `ConnectorSet`, its path or a preset's name, to use in place of the resistor's own. If neither
            this nor the file gives any, the preset "metas-2023" is used.

    Examples:
        >>> resistor = fourtp.load_resistor("metas-1k")
        >>> print(resistor.dc_resistance.value)
        1000.0
        >>> fourtp.load_resistor("fits/r1k.fitted.toml").impedance("1 MHz, 100 MHz", config=3).shape
        (2,)
    """
    text, table = _resistor_table(source)
    file = validated(text, table, ResistorFile)
    values = _values(text, file)
    has_own = any(name not in CORE_UNITS for name in values)
    if file.connectors is not None and has_own:
        raise text.refusal("it has both the key connectors and connectors of its own; remove one of them")
    if connectors is not None:
        chosen = loaded(connectors, ConnectorSet, load_connectors)
    elif has_own:
        chosen = _connector_set(text, file, values)
    else:
        try:
            chosen = _connectors_in(read_toml(file.connectors or "metas-2023", presets.CONNECTORS, beside=text))
        except InputError as error:
            raise text.refusal(f"connectors: {error}") from None
    origin, held = _origin(text, file), _presets_in(values | chosen.inputs()) if file.depends_on else ()
    try:
        resistor = Resistor(
            name=file.name or Path(text.name).stem,
            wire=Wire(**part_of(values, "wire")),
            tube=Tube(**part_of(values, "tube")),
            dielectric=Dielectric(**part_of(values, "dielectric")),
            dc_resistance=values.get("dc_resistance"),
            connectors=chosen,
            origin=origin,
            dc_calibration=_dc_calibration(file),
            serial_number=file.serial_number,
            _identity=_identity(file),
            _presets=held,
            _has_nominal_core=origin.preset or any(each.name in presets.RESISTORS for each in held),
        )
    except InputError as error:
        raise text.refusal(str(error)) from None
    if _is_another(file):
        resistor = with_own_errors(resistor)
        warn(f'{text.name}: {ANOTHER}. If it is the same one, write saved_as = "{_known_as(file)}" in the file')
    _warn_if_doubtful(text, resistor)
    warn_if_behind(text, file)
    return resistor


def _resistor_table(source: StrPath) -> tuple[Text, dict[str, Any]]:
    other = "it cannot be fitted or predicted from, but serves as the standard of a calibration; see load_standard"
    try:
        text = read_toml(source, presets.RESISTORS)
        table = parse_toml(text, FITTED_FORMAT)
    except InputError as error:
        kind = kind_of_file(source)
        if kind == XML:
            raise InputError(f"{source}: this is XML, not a resistor's file. If it is a certificate, {other}") from None
        if kind == DATA and re.search(r"(?i)\.(s4p|ts|sdatcv|cti|json)$", str(source)):
            raise InputError(
                f"{error}. A four-port sweep serves as the standard of a calibration; see load_standard"
            ) from None
        raise
    if is_table(table):
        raise text.refusal(f"this is a table of values, not a resistor's description, so {other}")
    return text, table


def resistor_from(given: Resistor | StrPath) -> Resistor:
    return loaded(given, Resistor, load_resistor)


def _dc_calibration(file: ResistorFile) -> DcCalibration:
    table = file.dc_calibration
    if table is None:
        return DcCalibration()
    if file.dc_resistance is None:
        raise InputError("[dc_calibration] describes the dc_resistance, which is missing; add it")
    quantities = {key: item for key, item in table if isinstance(item, Quantity)}
    values = {k: stated(q, f"dc_calibration.{k}", "dc resistance", _identity(file)) for k, q in quantities.items()}
    return DcCalibration(table.date, certificate=table.certificate, **values)


@public
def load_connectors(source: StrPath) -> ConnectorSet:
    """Read a set of connectors from its TOML file, a fitted file or a preset.

    Args:
        source: The path of a file that describes connectors, or the name of the preset, "metas-2023".
    """
    return _connectors_in(read_toml(source, presets.CONNECTORS))


def _connectors_in(text: Text) -> ConnectorSet:
    table = parse_toml(text, FITTED_FORMAT)
    file = validated(text, table, ResistorFile if "wire" in map(str.lower, table) else ConnectorFile)
    connectors = _connector_set(text, file, _values(text, file))
    return replace(connectors, fit=connectors.fit and connectors.fit.only_of(connectors.inputs()))


def _connector_set(text: Text, file: ConnectorFile, values: dict[str, Numeric]) -> ConnectorSet:
    if not (file.C1 and file.C2):
        raise text.refusal(f"[{'C2' if file.C1 else 'C1'}] is missing; a connector set has both [C1] and [C2]")
    try:
        connectors = ConnectorSet._from_inputs(values)
        connectors._check()
    except InputError as error:
        raise text.refusal(str(error)) from None
    for end in filter(None, [] if file.fit else [connectors, connectors.B]):
        if nominal(end.M) ** 2 > nominal(end.C1.Ls) * nominal(end.C2.Ls):
            warn(f"{text.name}: M is larger than the two Ls that it couples allow; check it and its unit")
    fit = None
    if file.fit:
        fit = replace(file.fit.record(), values=as_fitted(values) if _is_as_fitted(file) else None)
    owner = f"the original of {file.identity}" if _is_another(file) else file.identity or ""
    return replace(connectors, origin=_origin(text, file), fit=fit, _owner=owner)


def _origin(text: Text, file: ConnectorFile) -> Origin:
    simulated = file.simulated or bool(file.fit and file.fit.record().simulated)
    return replace(text.origin(simulated=simulated), preset=presets.is_preset(text.name))


def _description(file: ConnectorFile) -> str:
    """From what the file says, not how it was saved: the same description is the same set of inputs."""
    quantities = file.quantities()
    return identity_of(_given_identity(file) or file.name or "", [quantities[name][:2] for name in sorted(quantities)])


def _identity(file: ConnectorFile) -> str:
    """Which resistor this is. Without a name, only its values can tell."""
    return _given_identity(file) or _unnamed_original(file) or file.name or _description(file)


def _given_identity(file: ConnectorFile) -> str | None:
    return None if _is_another(file) else file.identity


def _is_another(file: ConnectorFile) -> bool:
    """Whether a saved file was made into that of another resistor."""
    return is_another(file.saved_as or "", _known_as(file))


def _known_as(file: ConnectorFile) -> str:
    dc = file.dc_resistance if isinstance(file, ResistorFile) else None
    return known_as(file.name or "", None if dc is None else dc.value)


def _unnamed_original(file: ConnectorFile) -> str | None:
    """Format 1 saved an unnamed resistor under its file's name, which another may have had too.

    Unless it was fitted or edited, its values give its description again, and the dc input's identity confirms that.
    """
    # A family's set depends on its members' inputs, which have the same names.
    single = (each for each in file.depends_on if len(each.names) == len(each.u) == 1)
    exact = {each.names[0]: each for each in single if each.names[0] in each.sensitivity}
    core = {name: quantity for name, quantity in file.quantities().items() if name in CORE_UNITS}
    if file.identity or "dc_resistance" not in exact.keys() & core.keys():
        return None
    key = identity_of("", [(core[name].value, exact[name].u[0] if name in exact else 0) for name in sorted(core)])
    dc = exact["dc_resistance"]
    quantity = Quantity(core["dc_resistance"].value, dc.u[0], dc.dof or math.inf, dc.distribution == RECTANGULAR)
    again = stated(quantity, "dc_resistance", "dc resistance", key)
    return key if [source.id for source in sources_of(again)] == [dc.id] else None


def _is_as_fitted(file: ConnectorFile) -> bool:
    plain = {name: quantity.value for name, quantity in file.quantities().items()}
    return file.fit is None or file.fit.checksum == checksum_of(plain)


def _values(text: Text, file: ConnectorFile) -> dict[str, Numeric]:
    quantities, key = file.quantities(), _description(file)
    try:
        stored = restored({name: quantity.value for name, quantity in quantities.items()}, file.depends_on)
    except InputError as error:
        raise text.refusal(str(error)) from None
    if not _is_as_fitted(file):
        warn(f"{text.name}: {CHANGED}")
    for doubt in file.fit.record().warnings_for(text.name) if file.fit else ():
        warn(doubt)
    values: dict[str, Numeric] = {}
    for name, quantity in quantities.items():
        is_kept = name in stored and is_as_stored(quantity, stored[name], file.depends_on)
        if is_kept and not (name == "dc_resistance" and _left_preset(stored[name])):
            values[name] = stored[name]
            continue
        fits = (
            math.isclose(stored[name].u, quantity.u, rel_tol=1e-6) if name in stored else not (file.fit and quantity.u)
        )
        if not fits and name != "dc_resistance":  # a new dc calibration is welcome
            raise text.refusal(
                f"{name}: its uncertainty does not match the correlations under [[depends_on]]. "
                "The file was edited or cut off; restore it, or fit again"
            )
        values[name] = stated(quantity, name, group_of(name), key)
    return values


def _left_preset(value: Numeric) -> bool:
    """Whether it has the identity of a preset's input but not its value. In format 1 nothing else shows an edit."""
    sources = sources_of(value)
    known = [inputs[source] for _, inputs in _inputs_of_presets() for source in sources if source in inputs]
    return len(sources) == 1 and any(number != nominal(value) for number in known)


def _presets_in(values: dict[str, Numeric]) -> tuple[Origin, ...]:
    """A preset's inputs keep their identities in a saved file, so they show where it came from whatever its name."""
    own = {source for value in values.values() if len(sources_of(value)) == 1 for source in sources_of(value)}
    return tuple(origin for origin, inputs in _inputs_of_presets() if inputs.keys() & own)


@cache
def _inputs_of_presets() -> list[tuple[Origin, dict[Source, float]]]:
    """Each preset, with the value of each of its inputs."""
    found = []
    for name, path in (presets.RESISTORS | presets.CONNECTORS).items():
        text = decode(name, path.read_bytes())
        file = validated(text, parse_toml(text), ResistorFile if name in presets.RESISTORS else ConnectorFile)
        # No VNA sees Gc, so every fit keeps that of its starting set.
        values = [value for key, value in _values(text, file).items() if not key.endswith(".Gc")]
        inputs = {source: float(nominal(x)) for x in values for source in sources_of(x)}
        found.append((replace(text.origin(), preset=True), inputs))
    return found


def _warn_if_doubtful(text: Text, resistor: Resistor) -> None:
    needed = ("dc_resistance", "wire.length", "wire.radius", "tube.inner_radius")
    exact = [name for name, value in resistor.inputs().items() if name in needed and not standard_uncertainty(value)]
    if exact:
        example = "1000.0123 ± 0.0005 ohm" if exact[0] == "dc_resistance" else "237.5 ± 1 mm"
        warn(
            f"{text.name}: no uncertainty is given for {', '.join(exact)}, so results will claim too little; "
            f'add one, as in "{example}"'
        )
    if resistor.dc_resistance is None:
        return
    implied, given = resistor._core.wire_conductivity(), resistor.wire.conductivity
    lead = f"{text.name}: the dc resistance implies a wire conductivity of {format_si(nominal(implied), 'S/m', 3)}"
    if given is not None:
        difference = implied - given
        if abs(nominal(difference)) > max(3 * standard_uncertainty(difference), 0.02 * nominal(given)):
            warn(f"{lead}, not the stated {format_si(nominal(given), 'S/m', 3)}; check that the radius is no diameter")
    elif not 1e4 < nominal(implied) < 1.5 * _SILVER:
        warn(f"{lead}, which no metal has; check the values and their units")


@public
def save_resistor(resistor: Resistor | StrPath, path: StrPath) -> None:
    """Write a resistor to a file that stands alone, with its values, their correlations and the record of its fit.

    Args:
        resistor: A `Resistor` (a fit has one as `.resistor`), the path of its file, or a preset's name.
        path: The path of the TOML file to write.
    """
    write_file(path, resistor_text(resistor_from(resistor)))
