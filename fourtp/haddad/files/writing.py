"""The text of resistor files and connector sets."""

from __future__ import annotations

import math
from typing import Any

from fourtp.core import FitRecord, as_table, warn
from fourtp.haddad.connectors import ConnectorSet
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.haddad.resistor import CHANGED, DcCalibration, Resistor, is_vouched_for, known_as, unit_of
from fourtp.io.dependencies import dependencies_of
from fourtp.io.toml import FITTED_FORMAT
from fourtp.uncertainty import Numeric, nominal, standard_uncertainty
from fourtp.uncertainty.sources import RECTANGULAR, identity_of
from fourtp.uncertainty.storage import sources_of

_DC_UNITS = {"temperature": "°C", "alpha": "/K", "beta": "/K^2", "drift": "/year"}


def resistor_text(resistor: Resistor) -> str:
    head: dict[str, Any] = {"name": resistor.name, "identity": resistor._identity}
    head["saved_as"] = known_as(resistor.name.encode("utf-8", "replace").decode(), nominal(resistor.dc_resistance))
    if resistor.serial_number:
        head["serial_number"] = resistor.serial_number
    if any(origin.simulated for origin in resistor.origins):
        head["simulated"] = True
    return _toml(head, resistor.inputs(), resistor.connectors.fit, resistor.dc_calibration)


def connectors_text(connectors: ConnectorSet) -> str:
    return _toml({"name": connectors.origin.name}, connectors.inputs(), connectors.fit, DcCalibration())


def _toml(head: dict[str, Any], values: dict[str, Numeric], fit: FitRecord | None, dc: DcCalibration) -> str:
    import tomlkit

    content: dict[str, Any] = {"format": FITTED_FORMAT} | head
    for key, value in values.items():
        *tables, last = key.split(".")
        table = content
        for part in tables:
            table = table.setdefault(part, {})
        table[last] = _written(value, unit_of(key), exactly=True)
    for key, value in vars(dc).items():
        if value is not None:
            content.setdefault("dc_calibration", {})[key] = (
                _written(value, _DC_UNITS[key]) if key in _DC_UNITS else value
            )
    heading = ""
    if fit is not None:
        content["fit"] = _fit_table(head["name"], fit, values)
        heading = f"# Fitted by {fit.program}{' to simulated data' if fit.simulated else ''}.\n"
    content["depends_on"] = dependencies_of(values, packed=fit is not None and fit.method == CORRELATED)
    heading += "# The values are correlated; [[depends_on]] says how. Only the name and the dc values may be edited.\n"
    if "identity" in head:
        heading += "# With a new name or a new dc_resistance it is the same resistor. With both it is another one.\n"
    return (heading + tomlkit.dumps(content)).encode("utf-8", "replace").decode()


def _fit_table(name: str, fit: FitRecord, values: dict[str, Numeric]) -> dict[str, Any]:
    checksum = checksum_of({key: float(nominal(value)) for key, value in values.items()})
    if not is_vouched_for(values, fit):
        warn(f"{name}: {CHANGED}")
        checksum = "changed"
    record = {key: value for key, value in vars(fit).items() if key not in ("inputs", "values")}
    return record | {"checksum": checksum, "inputs": [as_table(each) for each in fit.inputs]}


def _written(value: Numeric, unit: str, exactly: bool = False) -> str:
    """`exactly` is for a value whose distribution [[depends_on]] holds."""
    number, u = float(nominal(value)), float(standard_uncertainty(value))
    sources = sources_of(value)
    if len(sources) == 1 and sources[0].distribution == RECTANGULAR and not exactly:
        return f"{number - u * 3**0.5:.15g} to {number + u * 3**0.5:.15g} {unit}"
    dof = f", {value.dof:.6g} dof" if u and not exactly and math.isfinite(value.dof) else ""
    return f"{number!r}{f' ± {u:.9g}' if u else ''} {unit}".strip() + dof


def checksum_of(values: dict[str, float]) -> str:
    return identity_of([values[name] for name in sorted(values) if name != "dc_resistance"])[:16]
