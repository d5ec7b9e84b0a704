"""Reading and writing resistors and connector sets."""

import math
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from fourtp.core import (
    AT_THE_VNA,
    FitRecord,
    InputError,
    Origin,
    Quantity,
    StrPath,
    as_table,
    format_si,
    loaded,
    public,
    warn,
)
from fourtp.haddad.connectors import ConnectorSet, is_effect, part_of
from fourtp.haddad.files import presets
from fourtp.haddad.files.schema import ConnectorFile, ResistorFile
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.haddad.line import Dielectric, Tube, Wire
from fourtp.haddad.resistor import CORE_UNITS, DcCalibration, Resistor, group_of, unit_of
from fourtp.io.dependencies import dependencies_of, restored
from fourtp.io.output import write_file
from fourtp.io.text import Text
from fourtp.io.toml import FITTED_FORMAT, FORMAT, parse_toml, read_toml, validated
from fourtp.uncertainty import Numeric, nominal, standard_uncertainty
from fourtp.uncertainty.create import stated
from fourtp.uncertainty.sources import RECTANGULAR, identity_of
from fourtp.uncertainty.storage import sources_of

_DC_UNITS = {"temperature": "°C", "alpha": "/K", "beta": "/K^2", "drift": "/year"}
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
    text = read_toml(source, presets.RESISTORS)
    file = validated(text, parse_toml(text, FITTED_FORMAT), ResistorFile)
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
    try:
        resistor = Resistor(
            name=file.name or Path(text.name).stem,
            wire=Wire(**part_of(values, "wire")),
            tube=Tube(**part_of(values, "tube")),
            dielectric=Dielectric(**part_of(values, "dielectric")),
            dc_resistance=values.get("dc_resistance"),
            connectors=chosen,
            origin=_origin(text, file),
            dc_calibration=_dc_calibration(file),
        )
    except InputError as error:
        raise text.refusal(str(error)) from None
    _warn_if_doubtful(text, resistor)
    return resistor


def resistor_from(given: Resistor | StrPath) -> Resistor:
    return loaded(given, Resistor, load_resistor)


def _dc_calibration(file: ResistorFile) -> DcCalibration:
    table = file.dc_calibration
    if table is None:
        return DcCalibration()
    if file.dc_resistance is None:
        raise InputError("[dc_calibration] describes the dc_resistance, which is missing; add it")
    quantities = {key: item for key, item in table if isinstance(item, Quantity)}
    values = {k: stated(q, f"dc_calibration.{k}", "dc resistance", file.name or "") for k, q in quantities.items()}
    return DcCalibration(table.date, **values)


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
    return _connector_set(text, file, _values(text, file))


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
    for doubt in file.fit.record().warnings_for(text.name) if file.fit else ():
        warn(doubt)
    return replace(connectors, origin=_origin(text, file), fit=file.fit.record() if file.fit else None)


def _origin(text: Text, file: ConnectorFile) -> Origin:
    simulated = bool(file.fit and file.fit.record().simulated)
    return replace(text.origin(simulated=simulated), preset=presets.is_preset(text.name))


def _values(text: Text, file: ConnectorFile) -> dict[str, Numeric]:
    quantities = file.quantities()
    plain = {name: quantity.value for name, quantity in quantities.items()}
    try:
        stored = restored(plain, file.depends_on)
    except InputError as error:
        raise text.refusal(str(error)) from None
    if file.fit and file.fit.checksum != _checksum(plain):
        warn(f"{text.name}: values were changed after the fit, so its [fit] record does not vouch for them")

    # From what the file says, not how it was saved: the same description is the same set of inputs.
    key = identity_of(file.name or "", [quantities[name][:2] for name in sorted(quantities)])
    values: dict[str, Numeric] = {}
    for name, quantity in quantities.items():
        u = quantity.u
        if name in stored and math.isclose(stored[name].u, u, rel_tol=1e-6):
            values[name] = stored[name]
        elif name != "dc_resistance" and (name in stored or (file.fit and u)):  # a new dc calibration is welcome
            raise text.refusal(
                f"{name}: its uncertainty does not match the correlations under [[depends_on]]. "
                "The file was edited or cut off; restore it, or fit again"
            )
        else:
            values[name] = stated(quantity, name, group_of(name), key)
    return values


def _checksum(values: dict[str, float]) -> str:
    return identity_of([values[name] for name in sorted(values) if name != "dc_resistance"])[:16]


def _warn_if_doubtful(text: Text, resistor: Resistor) -> None:
    needed = ("dc_resistance", "wire.length", "wire.radius", "tube.inner_radius")
    exact = [name for name, value in resistor.inputs().items() if name in needed and not standard_uncertainty(value)]
    if exact:
        warn(
            f"{text.name}: no uncertainty is given for {', '.join(exact)}, so results will claim too little; "
            'add one, as in "237.5 ± 1 mm"'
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


def resistor_text(resistor: Resistor) -> str:
    return _toml(resistor.name, resistor.inputs(), resistor.connectors.fit, resistor.dc_calibration)


def connectors_text(connectors: ConnectorSet) -> str:
    return _toml(connectors.origin.name, connectors.inputs(), connectors.fit, DcCalibration())


def _toml(name: str, values: dict[str, Numeric], fit: FitRecord | None, dc: DcCalibration) -> str:
    import tomlkit

    # What format 1 can hold stays in it, so that earlier releases still read that.
    condensed = fit is not None and fit.method == CORRELATED
    newer = condensed or any(map(is_effect, values)) or (fit is not None and fit.plane != AT_THE_VNA)
    content: dict[str, Any] = {"format": FITTED_FORMAT if newer else FORMAT}
    content["name"] = name.encode("utf-8", "replace").decode()
    for key, value in values.items():
        *tables, last = key.split(".")
        table = content
        for part in tables:
            table = table.setdefault(part, {})
        table[last] = _written(value, unit_of(key), exactly=True)
    for key, value in vars(dc).items():
        if value is not None:
            content.setdefault("dc_calibration", {})[key] = value if key == "date" else _written(value, _DC_UNITS[key])
    heading = ""
    if fit is not None:
        record = {key: value for key, value in asdict(fit).items() if newer or key != "plane"}
        inputs = [as_table(each) | {"name": each.name.encode("utf-8", "replace").decode()} for each in fit.inputs]
        del record["inputs"]
        checksum = _checksum({key: float(nominal(value)) for key, value in values.items()})
        content["fit"] = record | {"checksum": checksum, "inputs": inputs}
        heading = f"# Fitted by {fit.program}{' to simulated data' if fit.simulated else ''}.\n"
    content["depends_on"] = dependencies_of(values, packed=condensed)
    heading += "# The values are correlated; [[depends_on]] says how. Only the name and the dc values may be edited.\n"
    return heading + tomlkit.dumps(content)


def _written(value: Numeric, unit: str, exactly: bool = False) -> str:
    """`exactly` is for a value whose distribution [[depends_on]] holds."""
    number, u = float(nominal(value)), float(standard_uncertainty(value))
    sources = sources_of(value)
    if len(sources) == 1 and sources[0].distribution == RECTANGULAR and not exactly:
        return f"{number - u * 3**0.5:.15g} to {number + u * 3**0.5:.15g} {unit}"
    dof = f", {value.dof:.6g} dof" if u and not exactly and math.isfinite(value.dof) else ""
    return f"{number!r}{f' ± {u:.9g}' if u else ''} {unit}".strip() + dof
