"""The keys that define a calibration standard: by a file of data, or by its maker's coefficients."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator

from fourtp.core import InputError, Quantity, nearest, parse_level, parse_quantity, tidy, warn
from fourtp.core.symbols import KINDS
from fourtp.io.sweeps.formats import read_sweep
from fourtp.io.text import Text
from fourtp.io.toml import Schema, relative_to
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Uncertain, nominal
from fourtp.uncertainty.create import stated
from fourtp.uncertainty.scopes import relabelled
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.calibration.coefficients import UNITS, Coefficients
from fourtp.vna.calibration.definitions import Definition, group_of

# On each part of S, where nothing is stated. A thru's definition only checks the calibration.
ASSUMED = {1: 2e-3, 2: 1e-2}
_DECIBELS = re.compile(r"(?i)\s*dB\s*/\s*(?:√\s*\(?GHz\)?|sqrt\s*\(GHz\))")
# No coaxial standard has more. A cubic's limits are 10 pF or 10 nH at 10 GHz.
_LARGEST = {"delay": 20e-9, "length": 6.0, "loss": 1e12, "decibels": 10.0, "impedance": 1e3, "resistance": 1e6}
_LARGEST |= {f"{letter}{n}": most / 1e10**n for letter, most in (("c", 1e-11), ("l", 1e-8)) for n in range(4)}


class DefinitionKeys(Schema):
    name: str
    definition: Any
    uncertainty: Annotated[float, PlainValidator(parse_level)] | None = None
    serial: str = ""

    def defined(self, text: Text, ports: int, part: str = "", **reading: Any) -> Definition:
        """`part` tells apart standards that have the same definition."""
        if self.uncertainty is not None and not 0 <= self.uncertainty < 0.5:
            raise text.refusal(f"{self.name}: uncertainty is that of each part of S; give one such as 2e-3")
        given: Sweep | Coefficients
        if isinstance(self.definition, str):
            given = _tabulated(read_sweep(relative_to(text, self.definition), **reading), ports)
            key = identity_of(self.serial, part, given.frequency, nominal(given.s))
            has_its_own = isinstance(given.s, Uncertain)
        else:
            try:
                kind, quantities = _quantities(self.definition, "thru" if ports == 2 else self.name)
            except InputError as error:
                raise text.refusal(f"the definition of {self.name}: {error}") from None
            key = identity_of(self.serial, part, kind, *(f"{name} {q.value!r}" for name, q in quantities.items()))
            inputs = {name: stated(quantity, name, "", key) for name, quantity in quantities.items()}
            group = group_of(self.name)
            given = Coefficients(kind, {n: relabelled(x, f"{self.name}.{n}", group) for n, x in inputs.items()})
            has_its_own = any(quantity.u for quantity in quantities.values())
        is_assumed = not has_its_own and self.uncertainty is None
        return Definition(self.name, given, self._further(text, given, has_its_own, ports), key, is_assumed)

    def _further(self, text: Text, given: Sweep | Coefficients, has_its_own: bool, ports: int) -> float:
        if has_its_own and isinstance(given, Sweep):
            if self.uncertainty is not None:
                warn(f"{text.name}: {given.name} has uncertainties of its own, so that of {self.name} is not used")
            return 0.0
        if has_its_own or self.uncertainty is not None:
            return self.uncertainty or 0.0
        if ports == 1:
            warn(
                f"{text.name}: the definition of {self.name} has no uncertainty, so {ASSUMED[1]:g} is assumed on each "
                "part of S; state it with the key uncertainty"
            )
        return ASSUMED[ports]


def _tabulated(sweep: Sweep, ports: int) -> Sweep:
    if sweep.ports != ports:
        raise InputError(f"{sweep.name}: this is a {sweep.ports}-port; this standard's definition is a {ports}-port")
    sweep = sweep.renormalized(50.0)
    frequency, rows = np.unique(sweep.frequency, return_index=True)
    s = sweep.s[rows]
    if np.median(np.abs(nominal(s)).max(axis=(1, 2))) > 1.02:
        raise InputError(f"{sweep.name}: |S| is above 1, so this defines no standard; check that it is no raw reading")
    return replace(sweep, frequency=frequency, s=s, reference=50.0)


def _quantities(table: Any, name: str) -> tuple[str, dict[str, Quantity]]:
    if not isinstance(table, Mapping):
        raise InputError('give the name of a file, or a table such as { kind = "open", delay = "29 ± 0.2 ps" }')
    table = {key.strip().lower(): value for key, value in table.items()}
    kinds = [kind for kind in UNITS if (kind == "thru") == (name == "thru")]
    kind = str(table.pop("kind", name)).lower().replace("match", "load")
    if kind not in kinds:
        raise InputError(f"say what it is with the key kind; choose from {', '.join(kinds)}")
    quantities: dict[str, Quantity] = {}
    for key in sorted(table):
        if key not in UNITS[kind]:
            raise InputError(f'a standard of the kind {kind} has no key "{key}"; {nearest(key, list(UNITS[kind]))}')
        try:
            quantities |= _coefficient(key, table[key], UNITS[kind][key])
        except InputError as error:
            raise InputError(f"{key}: {error}") from None
    offsets = [quantities[key].value for key in ("delay", "length") if key in quantities]
    if len(offsets) > 1:
        raise InputError("delay and length say the same; give one of them")
    if "decibels" in quantities and not any(offsets):
        raise InputError("a loss in dB/√GHz is that of an offset; give its length, or leave the loss out")
    return kind, quantities


def _coefficient(key: str, given: Any, unit: str) -> dict[str, Quantity]:
    """Data sheets print bare numbers in units of their own, so only a zero may go without one."""
    words, example = tidy(str(given)), KINDS[unit].example
    if key == "loss" and _DECIBELS.search(words):
        key, quantity = "decibels", parse_quantity(_DECIBELS.sub("", words), "")
    else:
        quantity = parse_quantity(given, unit)
        if (quantity.value or quantity.u) and not re.search(r"[smFH]", re.sub(r"dof", "", words)):
            raise InputError(f'"{given}" has no unit; add that of the data sheet, as in "{example}"')
    is_signed = key[1].isdigit() or key in ("delay", "length")
    too_low = not is_signed and quantity.value < (1 if key == "impedance" else 0)
    if too_low or abs(quantity.value) + quantity.u > _LARGEST[key]:
        raise InputError(f'no standard has "{given}"; check its sign, unit and power of ten, as in "{example}"')
    return {key: quantity}
