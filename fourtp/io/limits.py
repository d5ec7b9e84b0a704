"""The keys of a limit in a TOML file: of an analyser's specification, or of a laboratory's capability."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Annotated, Any

from pydantic import PlainValidator

from fourtp.core import InputError
from fourtp.io.text import Text
from fourtp.io.toml import Frequency, Schema, exact
from fourtp.network.limits import Limit, parse_limit

_Ohms = Annotated[float, exact("ohm")]


class LimitTable(Schema):
    frequency: tuple[Frequency, Frequency]
    impedance: tuple[_Ohms, _Ohms] = (0.0, math.inf)
    modulus: Annotated[Any, PlainValidator(partial(parse_limit, name="modulus"))] = None
    phase: Annotated[Any, PlainValidator(partial(parse_limit, name="phase"))] = None


def limits_in(text: Text, tables: Sequence[LimitTable], key: str) -> tuple[Limit, ...]:
    """`key` is the tables' heading in the file."""
    limits = []
    for number, table in enumerate(tables, 1):
        try:
            limits.append(Limit(**dict(table)))
        except InputError as error:
            raise text.refusal(f"{key}[{number}]: {error}") from None
    return tuple(limits)
