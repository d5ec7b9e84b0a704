"""A table of values with uncertainties, copied from a standard's certificate."""

import math
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from fourtp.core import InputError, Origin, Quantity, format_si, parse_exact, parse_quantity, parse_temperature, tidy
from fourtp.io.table import read_tables
from fourtp.io.text import Text
from fourtp.io.toml import Date, Schema, parse_toml, relative_to, validated
from fourtp.network.pairs import DISPLAYS, IMPEDANCE_FROM, Parameter, display_named
from fourtp.standards.conditions import CHANGE_UNITS, Conditions, Wording, check_conditions
from fourtp.standards.standard import identifying
from fourtp.standards.tabulated.between import SAME
from fourtp.standards.tabulated.standard import Known
from fourtp.uncertainty import Array, Numeric, nominal, uncertain
from fourtp.uncertainty.create import stated
from fourtp.uncertainty.sources import identity_of

_WORDS = Wording("impedance", "certificate", "", "add alpha and temperature to it")
_GROUP = "standard's certificate"
_PORT_UNITS = {"resistance": "ohm", "inductance": "H"}
# Inside a standard, a port is joined to its node by a few centimetres of wire or cable.
_ASSUMED_PORT = {"resistance": "0 to 1 ohm", "inductance": "0 to 100 nH"}
_MINOR = 0.5  # ∂ ln Z / ∂ ln x, below which x is the smaller part of an impedance
_ROW = '["1 kHz", "100.0012 ± 0.0005 pF", "(12 ± 10)e-6"]'


class _Port(Schema):
    resistance: Any
    inductance: Any


class _TableFile(Schema):
    name: str
    serial_number: str
    certificate: str
    date: Date
    pair: str
    k: float | None = None
    rows: Any
    units: tuple[str, str, str, str, str] | None = None
    simulated: bool = False
    temperature: Any = None
    alpha: Any = None
    beta: Any = None
    drift: Any = None
    hp_port: _Port | None = None
    lc_port: _Port | None = None


def known_from_table(text: Text) -> Known:
    file = validated(text, parse_toml(text), _TableFile)
    try:
        return _known(text, file)
    except InputError as error:
        raise text.refusal(str(error)) from None


def _known(text: Text, file: _TableFile) -> Known:
    for name in ("serial_number", "certificate"):
        if not getattr(file, name).strip():
            raise InputError(f"{name} is empty; give it, as it tells this table's errors from those of any other")
    # A new name, or a further row, is no new error.
    key = identity_of(file.serial_number.strip(), file.certificate.strip(), file.date.isoformat())
    pair, is_reversed = _pair(file.pair)
    rows, origins = _written_rows(text, file)
    frequency, columns = _parsed(rows, DISPLAYS[pair][:: -1 if is_reversed else 1], file.k)
    values = [
        _column(column, each, key)
        for column, each in zip(columns[:: -1 if is_reversed else 1], DISPLAYS[pair], strict=True)
    ]
    with np.errstate(all="ignore"):
        z = IMPEDANCE_FROM[pair](values[0], values[1], 2 * np.pi * frequency)
    _check_impedance(z.value, frequency)
    _check_parts_per_million(rows, pair, is_reversed, file.k)

    changes = {name: _input(getattr(file, name), unit, name, key) for name, unit in CHANGE_UNITS.items()}
    held = Conditions(file.date, **changes)
    check_conditions(held, _WORDS)
    has_changes = any(changes[name] is not None for name in ("alpha", "beta", "drift"))
    ports, doubts = _ports(text, file, frequency, key)
    return Known(
        file.name.strip() or file.serial_number,
        (text.origin(file.simulated), *origins),
        key,
        frequency,
        lambda chosen: z[chosen],
        lambda chosen: {side: port[chosen] for side, port in ports.items()},
        words=_WORDS,
        held=held,
        sensitivity=_sensitivity(z.value, pair) if has_changes else None,
        doubts=doubts,
        facts={"Table": f"{text.name}, {pair} from certificate {file.certificate}"},
        notes={"Kind": "a standard whose values are those of its certificate"}
        | identifying(file.serial_number, file.certificate, file.date),
    )


def _pair(given: str) -> tuple[str, bool]:
    """Its key, and whether the file names the two parameters in the other order."""
    try:
        pair = display_named(given)
    except InputError as error:
        raise InputError(f"pair: {error}") from None
    if pair not in IMPEDANCE_FROM:
        raise InputError(f"pair: {pair} does not give an impedance; choose from {', '.join(IMPEDANCE_FROM)}")
    first = next(letter for letter in tidy(given).lower() if letter.isalpha())
    return pair, pair != "tau" and first != pair[0].lower()


def _written_rows(text: Text, file: _TableFile) -> tuple[dict[str, Any], list[Origin]]:
    """Each row under the words for its place, and the file that they came from if that is another."""
    if isinstance(file.rows, str):
        return _rows_of_sheet(text, file)
    if file.units is not None:
        raise InputError("units is for rows that stand in another file; remove it, and give each value its unit")
    if not isinstance(file.rows, list) or not file.rows:
        raise InputError(f"rows must be a list of rows such as {_ROW}, or the name of a file")
    return {f"rows[{number}]": row for number, row in enumerate(file.rows, 1)}, []


def _rows_of_sheet(text: Text, file: _TableFile) -> tuple[dict[str, Any], list[Origin]]:
    """Five columns of numbers: the frequency, and each parameter followed by its uncertainty."""
    if file.units is None or file.k is None:
        raise InputError(
            'rows in another file need k, and the units of their five columns: units = ["kHz", "pF", "pF", "", ""]'
        )
    table, *others = read_tables(relative_to(text, file.rows))
    if others or len(table.header or table.cells(0)) != 5:
        raise table.text.refusal(
            "it must hold one table of five columns: the frequency, and each parameter followed by its uncertainty",
            (others or [table])[0].header_line,
        )
    table.numbers(range(5))
    for heading, unit in zip(table.header, file.units, strict=False):
        own = re.search(r"[(\[]([^()\[\]]*)[)\]]\s*$|\s(?:/|in)\s(.+)$", heading)
        written = tidy(own[1] or own[2] or "").strip() if own else ""
        written = "ppm" if re.search(r"(?i)(1e|10\^)-0?6", tidy(heading)) else written
        if re.fullmatch(r"[GMkmunpf]?(Hz|F|H|S|[oO]hm|rad|s)|ppm|%|deg|°", written) and written != tidy(unit).strip():
            cause = f'the column "{heading}" is not in "{unit}", as units says; make the two agree'
            raise table.text.refusal(cause, table.header_line)
    rows = {}
    for line, *numbers in zip(table.lines, *map(table.written, range(5)), strict=True):
        f, a, u_a, b, u_b = (f"{number} {unit}".strip() for number, unit in zip(numbers, file.units, strict=True))
        rows[f"{table.text.name}, line {line}"] = [f, f"{a} ± {u_a}", f"{b} ± {u_b}"]
    return rows, [table.text.origin()]


def _parsed(
    rows: dict[str, Any], parameters: Sequence[Parameter], k: float | None
) -> tuple[Array, list[list[Quantity]]]:
    """The rising frequencies in Hz, and the two columns."""
    found = []
    for place, row in rows.items():
        if not isinstance(row, list) or len(row) != 3:
            labels = " and ".join(each.label for each in parameters)
            raise InputError(f"{place}: a row is a list of the frequency, {labels}, such as {_ROW}")
        try:
            frequency = parse_exact(row[0], "Hz")
            if not 0 < frequency <= 1e15:
                raise InputError("the frequency must be above 0 Hz; correct or remove the row")
            found.append((frequency, [_value(cell, each, k) for cell, each in zip(row[1:], parameters, strict=True)]))
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
    found.sort(key=lambda row: row[0])
    frequencies = np.array([row[0] for row in found])
    twice = frequencies[1:][np.diff(frequencies) <= 2 * SAME * frequencies[1:]]
    if twice.size:
        raise InputError(f"rows: {format_si(twice[0], 'Hz')} is given twice; keep one row for it")
    return frequencies, [[row[1][column] for row in found] for column in (0, 1)]


def _value(given: Any, parameter: Parameter, k: float | None) -> Quantity:
    quantity = _quantity(given, parameter.unit, k)
    if not quantity.u:
        raise InputError(f'{parameter.label} = "{given}" has no uncertainty; add the certificate\'s after ±')
    words = re.sub(r"(?i)k\s*=|dof|\bto\b|ppm|(?<=[\d).])e(?=[-+]?\d)|[×x*]\s*10", "", str(given))
    if parameter.unit and not re.search(r"[^\W\d]|°", words):
        raise InputError(f'{parameter.label} = "{given}" has no unit; add it, so that none is guessed')
    # Behind "100 pF", a bare "± 5e-6" may be relative or in pF.
    if parameter.unit and re.search(r"(?:±|\+/?-)[\W\d]*$", words.replace("°", "deg")) and not _is_relative(given):
        raise InputError(f'the uncertainty in {parameter.label} = "{given}" has no unit; add that of the value, or ppm')
    return quantity


def _is_relative(given: Any) -> bool:
    return bool(re.search(r"(?i)%|‰|pp[mb]|u(ohm|F|H)\s*/", tidy(str(given))))


def _check_parts_per_million(rows: dict[str, Any], pair: str, is_reversed: bool, k: float | None) -> None:
    """A certificate gives those of a phase, or of the smaller part of an impedance, as parts of |Z|."""
    for place, (frequency, *cells) in rows.items():
        written = list(zip(cells[:: -1 if is_reversed else 1], DISPLAYS[pair], strict=True))
        for index, (cell, parameter) in enumerate(written):
            if not parameter.unit or "%" in cell or not _is_relative(cell):
                continue
            values = np.array([[_value(*each, k).value] * 2 for each in written])
            values[index, 1] *= 1.001
            z, moved = IMPEDANCE_FROM[pair](values[0], values[1], 2 * np.pi * parse_exact(frequency, "Hz"))
            if abs(moved / z - 1) < 0.001 * _MINOR:
                raise InputError(
                    f'{place}: the uncertainty in {parameter.label} = "{cell}" may be relative to that value or to '
                    "|Z|; give it in the value's own unit"
                )


def _quantity(given: Any, unit: str, k: float | None) -> Quantity:
    """With its standard uncertainty. A certificate's ± is usually expanded, so no coverage factor is assumed."""

    def parse(text: Any) -> Quantity:
        return parse_temperature(text) if unit == "°C" else parse_quantity(text, unit)

    quantity = parse(given)
    if not quantity.u or quantity.is_range:
        return quantity
    own = re.search(r"(?i)\bk\s*=\s*(\d+(?:[.,]\d+)?)", tidy(given))
    if own:
        k = float(own[1].replace(",", "."))
    elif k is None:
        raise InputError(
            f'"{given}" does not say whether its uncertainty is expanded; end it with its coverage factor, as in '
            '"(k=2)" or "(k=1)". One line k = 2 at the top serves for all rows'
        )
    elif not 1 <= k <= 15:
        raise InputError(f"k = {k:g} is no coverage factor; give one from 1 to 15")
    elif k != 1 and re.search(r"\d\s*\(\s*[\d.,]+\s*\)", given):
        raise InputError(
            f'digits in brackets, as in "{given}", are usually a standard uncertainty; end it with its own k'
        )
    else:
        quantity = quantity._replace(u=quantity.u / k)
    if 2 < k != 3 and math.isinf(quantity.dof):
        from scipy.special import stdtridf

        # Such a factor is Student's t for 95 %. Taken as normal, the certificate's U would come out smaller.
        return quantity._replace(dof=float(stdtridf(0.975, k)))
    return quantity


def _column(column: Sequence[Quantity], parameter: Parameter, key: str) -> Numeric:
    """A certificate does not say how its rows are correlated. One error for all of them never averages down."""
    dof = min(each.dof for each in column)
    unit = uncertain(0.0, 1.0, f"certificate.{parameter.label}", group=_GROUP, dof=dof, key=key)
    return np.array([each.value for each in column]) + unit * np.array([each.u for each in column])


def _input(given: Any, unit: str, name: str, key: str, group: str = _GROUP) -> Numeric:
    try:
        return None if given is None else stated(_quantity(given, unit, None), f"certificate.{name}", group, key)
    except InputError as error:
        raise InputError(f"{name}: {str(error).partition('. One line')[0]}") from None


def _check_impedance(z: Array, frequency: Array) -> None:
    is_wrong = ~((np.abs(z) > 1e-9) & (np.abs(z) < 1e15))
    if is_wrong.any():
        raise InputError(
            f"rows: the values at {format_si(frequency[is_wrong.argmax()], 'Hz')} give no finite impedance; "
            "check them, their units and the pair"
        )


def _sensitivity(z: Array, pair: str) -> Array:
    """∂ ln Z / ∂ ln x, where x is a resistor's resistance, a capacitor's capacitance or an inductor's inductance."""
    kinds = set(np.select([z.imag < -np.abs(z.real), z.imag > np.abs(z.real)], ["C", "L"], "R"))
    if pair[-1] in "DQ":
        kinds = {pair[0]}
    if len(kinds) > 1:
        raise InputError(
            "the rows do not show whether alpha, beta and drift are those of a resistance, a capacitance or an "
            "inductance; give the rows in a pair that does, such as Ls-Q, or leave those keys out"
        )
    return {"R": z.real, "L": 1j * z.imag, "C": -1j * z.imag}[kinds.pop()] / z


def _ports(text: Text, file: _TableFile, frequency: Array, key: str) -> tuple[dict[str, Numeric], dict[str, str]]:
    """The series impedance inside each port, and a warning for each that is assumed."""
    ports, doubts = {}, {}
    for side in ("hp", "lc"):
        table = getattr(file, f"{side}_port")
        given = dict(table) if table else _ASSUMED_PORT
        resistance, inductance = (
            _input(given[name], unit, f"{side}_port.{name}", key, "leads") for name, unit in _PORT_UNITS.items()
        )
        if not (abs(nominal(resistance)) <= 100 and abs(nominal(inductance)) <= 1e-5):
            raise InputError(f"{side}_port: this is more than 100 Ω or 10 µH; check the values and their units")
        ports[side] = resistance + 2j * np.pi * frequency * inductance
        if not table:
            doubts[side] = (
                f"{text.name}: a lead's effect depends on the series impedance inside the {side.upper()} port, "
                f"which is assumed to be {' and '.join(_ASSUMED_PORT.values())}; if you know it, add [{side}_port]"
            )
    return ports, doubts
