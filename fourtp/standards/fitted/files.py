"""The file of a lead: one that was fitted, or a line that the user describes."""

import math
import os
from typing import Annotated, Any

from pydantic import Field

from fourtp.core import FitRecord, InputError, Origin, Quantity, StrPath, as_table, public, warn
from fourtp.io.dependencies import Dependency, dependencies_of, restored
from fourtp.io.toml import (
    FITTED_FORMAT,
    Capacitance,
    Frequency,
    InputTable,
    Length,
    Number,
    Resistance,
    Schema,
    parse_toml,
    plain_key,
    read_toml,
    validated,
)
from fourtp.standards.fitted.line import DEPARTURE_NAMES, UNITS, FittedLead
from fourtp.standards.leads import Line
from fourtp.uncertainty import Numeric, nominal, standard_uncertainty
from fourtp.uncertainty.sources import identity_of

_CURE = "restore the file, or fit the lead again"


class _Line(Schema):
    length: Length
    impedance: Resistance
    resistance: Resistance
    skin: Resistance
    onset: Resistance
    loss_tangent: Number
    dispersion: Number
    capacitance_1: Capacitance
    capacitance_2: Capacitance


class _Departures(Schema):
    steps_odd: Number
    steps_even: Number
    spots_odd: Number
    spots_even: Number
    contacts_odd: Number
    contacts_even: Number


class _Fit(Schema):
    method: str
    band: tuple[Frequency, Frequency]
    program: str
    uncertainty: str
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    checksum: str
    inputs: Annotated[tuple[InputTable, ...], Field(min_length=1)]


class _DescribedLine(Schema):
    length: Length
    impedance: Resistance | None = None
    relative_permittivity: Number | None = None
    resistance: Resistance | None = None


class _LeadFile(Schema):
    line: _Line
    departures: _Departures
    fit: _Fit
    depends_on: tuple[Dependency, ...] = ()


def is_lead_file(path: StrPath) -> bool:
    """Whether a lead that is given by this name is in a file of fourtp's own, and not a sweep."""
    return os.fspath(path).lower().endswith(".toml")


def lead_text(lead: FittedLead) -> str:
    import tomlkit

    if lead.reverse:
        raise InputError("a lead is saved as it was measured; save it first, and reverse it where it is used")
    values, fit = lead.parameters, lead.fit

    def written(name: str) -> str:
        value, u = float(nominal(values[name])), float(standard_uncertainty(values[name]))
        return f"{value!r}{f' ± {u:.9g}' if u else ''} {UNITS.get(name, '')}".strip()

    record: dict[str, Any] = {key: getattr(fit, key) for key in _Fit.model_fields if key != "checksum"}
    record["checksum"] = _checksum([nominal(values[name]) for name in (*UNITS, *DEPARTURE_NAMES)], fit.band)
    record["inputs"] = [as_table(origin) for origin in record.pop("inputs")]
    content = {
        "format": FITTED_FORMAT,
        "line": {name: written(name) for name in UNITS},
        "departures": {name: written(name) for name in DEPARTURE_NAMES},
        "fit": record,
        "depends_on": dependencies_of({k: x for k, x in values.items() if standard_uncertainty(x)}, packed=True),
    }
    heading = (
        f"# A lead, fitted by {fit.program}{' to simulated data' if fit.simulated else ''}.\n"
        "# The values are correlated; [[depends_on]] says how. They may not be edited.\n"
    )
    return (heading + tomlkit.dumps(content)).encode("utf-8", "replace").decode()


def _checksum(values: list[float], band: tuple[float, float]) -> str:
    return identity_of(*(f"{number + 0.0:.11e}" for number in (*values, *band)))[:16]


def lead_in(path: StrPath) -> FittedLead | Line:
    text = read_toml(path)
    table = parse_toml(text, FITTED_FORMAT)
    if not set(map(plain_key, table)) & set(_DescribedLine.model_fields):
        return load_lead(path)
    validated(text, table, _DescribedLine)  # for its refusals, which name the key
    try:
        line = Line(**{plain_key(key): value for key, value in table.items()})
    except InputError as error:
        raise text.refusal(str(error)) from None
    line.origins = (text.origin(),)
    return line


@public
def load_lead(path: StrPath) -> FittedLead:
    """Read a fitted lead. Wherever its file is used, it is the same part with the same errors.

    Args:
        path: The path of the TOML file of a fitted lead.
    """
    text = read_toml(path)
    table = parse_toml(text, FITTED_FORMAT)
    if "line" not in map(str.lower, table):
        raise text.refusal("it has no [line], so it is no fitted lead; give the file that fourtp lead wrote")
    file = validated(text, table, _LeadFile)
    quantities: dict[str, Quantity] = dict([*file.line, *file.departures])
    if file.fit.checksum != _checksum([quantity.value for quantity in quantities.values()], file.fit.band):
        raise text.refusal(f"a value or the band was changed after the fit; {_CURE}")
    try:
        stored = restored({name: quantity.value for name, quantity in quantities.items()}, file.depends_on)
    except InputError as error:
        raise text.refusal(str(error)) from None
    values: dict[str, Numeric] = {name: stored.get(name, quantity.value) for name, quantity in quantities.items()}
    for name, quantity in quantities.items():
        if not math.isclose(standard_uncertainty(values[name]), quantity.u, rel_tol=1e-6):
            raise text.refusal(
                f"{name}: its uncertainty does not match [[depends_on]], so the file was edited or cut off; {_CURE}"
            )
    fit = file.fit
    inputs = tuple(Origin(**vars(item)) for item in fit.inputs)
    record = FitRecord(fit.method, fit.band, fit.program, fit.uncertainty, inputs, fit.notes, fit.warnings)
    for doubt in record.warnings_for(text.name):
        warn(doubt)
    return FittedLead(values, record, origin=text.origin(simulated=record.simulated))
