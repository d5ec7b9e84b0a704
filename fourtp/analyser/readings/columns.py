"""Choosing the columns to read, and their units. What neither the header nor an option says is refused."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from fourtp.analyser.readings.names import Column
from fourtp.analyser.readings.options import USUAL_PAIRS, Options
from fourtp.analyser.readings.parameters import FREQUENCY, PAIRS, UNIT_OF, Pair, factor_of
from fourtp.analyser.readings.phases import doubt_about_phase, is_foreign
from fourtp.core import InputError
from fourtp.uncertainty import Array

_LOST = r"[^ -~°º˚µμΩΩωé]|\?"  # what is left of Ω, µ or ° after a wrong code page


class Scaled(NamedTuple):
    column: Column
    symbol: str
    factor: float  # to SI, with the column's sign

    def written(self) -> Array:
        return self.column.table.numbers([self.column.index])[:, 0]


class Choice(NamedTuple):
    frequency: Scaled
    first: Scaled
    second: Scaled

    @property
    def pair(self) -> Pair:
        return Pair(self.first.symbol, self.second.symbol)


def choices_in(columns: Sequence[Column], options: Options) -> list[Choice]:
    """The ways to read a table, of which there is at least one. The best comes first, and then the leftmost."""
    columns = _named_by_position(columns, options)
    frequencies = [column for column in columns if FREQUENCY in column.symbols]
    frequencies.sort(key=lambda column: column.rare)
    choices = []
    errors: list[InputError] = []
    doubtful = []
    for pair, first, second in _candidates(columns, options) if frequencies else ():
        doubt = doubt_about_phase(first, second, columns) if pair.second == "θ" else ""
        if doubt:
            doubtful.append(second)
            errors.insert(0, _refusal(second, doubt))
            continue
        try:
            choices.append(_scaled(pair, (frequencies[0], first, second), columns, options))
        except InputError as error:
            errors.append(error)
    if not choices:
        unnamed = [column for column in columns if column.by_position or not column.known]
        if len(columns) == 3 and unnamed and _is_zero(unnamed[-1]):
            raise _refusal(unnamed[-1], only_zeros(unnamed[-1]))
        raise errors[0] if errors else _refusal(columns[0], _why_not(columns, options))
    choices.sort(key=lambda choice: _precedence(choice, columns))
    for part in choices[0]:
        _check_alone(part, [column for column in columns if column not in doubtful])
    return choices


def only_zeros(column: Column) -> str:
    """The cause and the cure, for the zeros that stand beside a single trace."""
    return (
        f"column {column} holds only zeros, so this is one trace, and no pair; "
        "export both parameters, or name the columns like R (ohm), X (ohm) if the zeros are readings"
    )


def _precedence(choice: Choice, columns: Sequence[Column]) -> tuple[int, bool, int]:
    pair = (choice.first.column, choice.second.column)
    return choice.pair.rank, any(column.rare for column in pair), max(map(columns.index, pair))


def _refusal(column: Column, cause: str) -> InputError:
    return column.table.text.refusal(cause, column.table.header_line)


def _holding(symbol: str, columns: Sequence[Column], options: Options) -> list[Column]:
    return [c for c in columns if symbol in c.symbols or (options.pair and symbol in c.open_symbols)]


def _candidates(columns: Sequence[Column], options: Options) -> Iterator[tuple[Pair, Column, Column]]:
    for pair in filter(options.allows, PAIRS):
        if pair == ("|Y|", "θ") and any(column.symbols == ("|Z|",) for column in columns):
            continue  # the angle belongs to |Z|
        for first in _holding(pair.first, columns, options)[:5]:
            for second in _holding(pair.second, columns, options)[:5]:
                if first.source == second.source or not (first.source and second.source):
                    yield pair, first, second


def _named_by_position(columns: Sequence[Column], options: Options) -> Sequence[Column]:
    """Three columns whose names say nothing are the frequency and what `pair` lists, in that order."""
    if len(columns) != 3 or not options.pair:
        return columns
    if any(map(is_foreign, columns)):
        return columns
    said = {symbol[0] if symbol[0] == "θ" else symbol for c in columns for symbol in c.symbols + c.open_symbols}
    missing = [symbol for symbol in (FREQUENCY, *options.order) if symbol not in said]
    if len(missing) != sum(not column.known for column in columns):
        return columns
    return [c if c.known else replace(c, symbols=(missing.pop(0),), by_position=True) for c in columns]


def _scaled(pair: Pair, chosen: Sequence[Column], columns: Sequence[Column], options: Options) -> Choice:
    symbols = (FREQUENCY, *pair)
    given = options.units or ("", "", "")
    reversed_in_file = columns.index(chosen[1]) > columns.index(chosen[2])
    reversed_in_units = options.order[0] != pair.first if options.order else reversed_in_file
    if reversed_in_units:
        given = (given[0], given[2], given[1])
    if UNIT_OF[pair.first] != UNIT_OF[pair.second]:
        # Unlike units show whose they are, unless only their position tells the columns apart.
        if chosen[1].title and not _suits(given[1], pair.first) and _suits(given[2], pair.first):
            given = (given[0], given[2], given[1])
    elif options.order and reversed_in_file != reversed_in_units and given[1] != given[2]:
        raise _refusal(chosen[0], "`pair` lists the columns in another order; give it and `units` in the file's order")
    units = ["deg" if UNIT_OF[symbol] == "rad" else UNIT_OF[symbol] or "1" for symbol in symbols]
    units = [
        column.unit if column.unit and _suits(column.unit, symbol) and not _unclear(column) else unit
        for column, symbol, unit in zip(chosen, symbols, units, strict=True)
    ]
    example = ",".join([units[0], *(units[:0:-1] if reversed_in_file else units[1:])])
    parts = zip(chosen, symbols, given, strict=True)
    return Choice(*(Scaled(c, symbol, c.sign * _factor(c, symbol, unit, example)) for c, symbol, unit in parts))


def _suits(unit: str, symbol: str) -> bool:
    with suppress(InputError):
        return bool(factor_of(unit, symbol))
    return False


def _unclear(column: Column) -> bool:
    """Whether the unit has lost a character, or the case that tells milli from mega."""
    all_upper = re.fullmatch("MOHMS?", column.unit)
    all_lower = column.title.islower() and re.fullmatch("m(?:ohms?|ω)", column.unit)
    return bool(all_upper or all_lower or re.search(_LOST, column.unit))


def _factor(column: Column, symbol: str, option: str, example: str) -> float:
    try:
        given = factor_of(option, symbol) if option else None
    except InputError as error:
        raise _refusal(column, f"`units` does not fit column {column}: {error}") from None
    if _unclear(column) or (UNIT_OF[symbol] and not column.unit):
        if given is None:
            cause = f"the unit of column {column} is unclear" if column.unit else f"column {column} has no unit"
            raise _refusal(column, f"{cause}; give all three with `units`, as in `units='{example}'`")
        legible, *lost = re.split(_LOST, column.unit)
        agrees = option.startswith(legible) if lost else option.lower().startswith(legible[:1].lower())
        if agrees:
            return given
        stated = math.nan  # such as ohm for "k?"
    elif not column.unit:
        return given or 1.0
    else:
        try:
            stated = factor_of(column.unit, symbol)
        except InputError as error:
            raise _refusal(column, f"in column {column}, {error}") from None
    if given is not None and not math.isclose(given, stated):
        raise _refusal(column, f'`units` says "{option}", but the column is {column}; correct or drop the option')
    return stated


def _check_alone(part: Scaled, columns: Sequence[Column]) -> None:
    """Columns side by side may be repeats, or other devices, or a reference: only a copy is passed over."""
    for other in columns:
        if other is part.column or part.symbol not in other.symbols:
            continue
        if other.rare and not part.column.rare:  # beside the usual name, "Zr" or "Th" is something else
            continue
        if other.unit and not _suits(other.unit, part.symbol) and not _unclear(other):
            continue
        factor = other.sign * factor_of(other.unit, part.symbol) if other.unit and not _unclear(other) else part.factor
        if not np.allclose(Scaled(other, "", 1).written() * factor, part.written() * part.factor, rtol=1e-12, atol=0):
            cause = (
                f"columns {part.column.index + 1} and {other.index + 1} both hold {part.symbol}, and differ; "
                "keep one, or put repeated sweeps one below the other"
            )
            raise _refusal(other, cause)


def _is_zero(column: Column) -> bool:
    with suppress(InputError):
        return not Scaled(column, "", 1).written().any()
    return False


def _why_not(columns: Sequence[Column], options: Options) -> str:
    titles = ", ".join(map(str, columns[:8]))
    rename = "name the columns like Frequency (Hz), R (ohm), X (ohm)"
    if len(columns) < 3:
        return f"a reading needs three columns, and there are {len(columns)}; export the frequency and both parameters"
    foreign = [column for column in columns if is_foreign(column)]
    if foreign and len(columns) == 3:
        cure = "export R and X, or save it as a one-port Touchstone file"
        return f"column {foreign[0]} holds a reflection or a gain, and no impedance; {cure}"
    sources = {column.source for column in columns if column.source}
    if len(sources) > 1:
        return f"the columns ({titles}) are of several channels, and none has a pair; export both parameters of one"
    if not any(column.known for column in columns):
        cause = f"the header ({titles}) names no parameter" if columns[0].table.header else "the table has no header"
        trim = "" if len(columns) == 3 else "keep only the frequency and the pair, and "
        return f"{cause}; {rename}, or {trim}say what they hold, as in `pair='R-X'` and `units='Hz,ohm,ohm'`"
    named = [pair for pair in PAIRS if any(_candidates(columns, Options(tuple(pair))))]
    spellings = (re.sub("theta.", "theta", str(pair)) for pair in named[:4])
    choices = " or ".join(dict.fromkeys(f"`pair='{name}'`" for name in spellings))
    if not any(FREQUENCY in column.symbols for column in columns):
        first = ", or give `pair` if the first one is" if len(columns) == 3 and not columns[0].known else ""
        return f"no column ({titles}) is named as the frequency; {rename}{first}"
    if options.pair and named:
        return f"`pair='{options.pair}'` contradicts the header ({titles}); write {choices}, or correct the header"
    if named:
        return f"the header ({titles}) does not say whether it means a series or a parallel circuit; give {choices}"
    unknown = len(columns) == 3 and not options.pair and not all(column.known for column in columns)
    cure = f"{rename}, or say what they hold with `pair`" if unknown else f"export or name a pair such as {USUAL_PAIRS}"
    return f"the columns ({titles}) hold no pair {options.pair or 'that fixes an impedance'}; {cure}"
