"""fourtp's own TOML files: parsing, schemas and their error messages."""

import datetime
import os
import re
import tomllib
import unicodedata
from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, ConfigDict, PlainValidator, ValidationError, model_validator

from fourtp.core import (
    InputError,
    Quantity,
    StrPath,
    nearest,
    parse_date,
    parse_exact,
    parse_quantity,
    parse_temperature,
    warn,
)
from fourtp.core.constants import MAX_TOML_BYTES
from fourtp.io.boundary import admit
from fourtp.io.code_pages import doubt_about
from fourtp.io.text import Text, decode, read_text

FORMAT = 1
FITTED_FORMAT = 2  # of a resistor or connector set that fourtp wrote with what the correlated fit finds


PLACEHOLDER = "<fill in>"  # what a template holds where the user's own value belongs
Key = tuple[str | int, ...]  # the way to a value, through tables and lists


def plain_key(key: str) -> str:
    return re.sub(r"[-\s]", "_", key.strip().lower())


def key_name(key: Key) -> str:
    """As messages name it, such as limit[1].modulus."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in key).lstrip(".")


def is_placeholder(value: Any) -> bool:
    return isinstance(value, str) and re.search(r"(?i)<\s*fill[\s_-]*in\s*>", value) is not None


def with_unit(unit: str) -> PlainValidator:
    return PlainValidator(partial(parse_quantity, unit=unit))


def exact(unit: str) -> PlainValidator:
    return PlainValidator(partial(parse_exact, unit=unit))


Number = Annotated[Quantity, with_unit("")]
Length = Annotated[Quantity, with_unit("m")]
Resistance = Annotated[Quantity, with_unit("ohm")]
Inductance = Annotated[Quantity, with_unit("H")]
Capacitance = Annotated[Quantity, with_unit("F")]
Conductance = Annotated[Quantity, with_unit("S")]
Conductivity = Annotated[Quantity, with_unit("S/m")]
Frequency = Annotated[float, exact("Hz")]
Temperature = Annotated[Quantity, PlainValidator(parse_temperature)]
Date = Annotated[datetime.date, PlainValidator(parse_date)]


class Schema(BaseModel):
    """A table whose keys may be in any letter case, and whose unknown keys are refused."""

    model_config = ConfigDict(frozen=True, defer_build=True, coerce_numbers_to_str=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _match_keys(cls, table: Any) -> Any:
        if not isinstance(table, dict):
            return table
        known = {(field.alias or name).lower(): field.alias or name for name, field in cls.model_fields.items()}
        matched = {}
        for key, value in table.items():
            name = known.get(plain_key(key))
            if name is None:
                raise InputError(f'unknown key "{key}"; {nearest(key, list(known.values()))}')
            if name in matched:
                raise InputError(f'the key "{name}" is given twice; remove one')
            # macOS may store an accent apart from its letter, and a name is part of a resistor's identity.
            matched[name] = unicodedata.normalize("NFC", value) if name == "name" and isinstance(value, str) else value
        return matched


def read_toml(path: StrPath, presets: Mapping[str, Path] | None = None, beside: Text | None = None) -> Text:
    """A file, or else the preset of that name. A path is relative to the file `beside` which it is named."""
    file = relative_to(beside, path)
    name = str(path).lower()
    if presets and name in presets:
        if not file.is_file():
            return decode(name, presets[name].read_bytes())
        if isinstance(path, str):
            raise InputError(f"{path} is both a preset and a file here; write ./{path} for the file, or rename it")
    if presets and re.fullmatch(r"[\w-]{1,60}", str(path)) and not file.exists():
        raise InputError(f"{path}: there is no such file or preset; {nearest(str(path), list(presets))}")
    return read_text(file, MAX_TOML_BYTES)


def listed(names: str | tuple[str, ...]) -> tuple[str, ...]:
    """Where a key takes a list, one item may stand without its brackets."""
    return (names,) if isinstance(names, str) else names


def relative_to(text: Text | None, path: StrPath) -> Path:
    if text is None:
        admit(path)
        return Path(path)
    joined = Path(text.name).parent / str(path).replace("\\", "/")  # the file may come from Windows
    admit(joined)
    short = Path(os.path.normpath(joined))
    # Through a link, "folder/.." is not the folder above.
    return short if "\0" in str(path) or os.path.realpath(short) == os.path.realpath(joined) else joined


def readable_toml(text: Text) -> tuple[str, dict[str, Any]]:
    """The content as valid TOML, and its table."""
    try:
        return _loads(text.content)
    except (ValueError, RecursionError) as error:
        if re.search(r"(?i)\.(s\d+p|ts|sdatcv|cti|csv|json)$", text.name):
            raise text.refusal("this is data, where a TOML file is needed; check the order of the arguments") from None
        place = re.search(r"\(at line (\d+), column \d+\)", str(error))
        cause = str(error).partition(" (at ")[0]
        _check_code_page(text, re.sub("#.*", "", text.content).split("\n"))
        cure = 'it is the right file and complete, and that each value with a unit is in quotes: length = "237.5 mm"'
        if place and "\\" in text.content.split("\n")[int(place[1]) - 1]:
            cure = "each path is written with /, or stands in single quotes"
        line = int(place[1]) if place else None
        raise text.refusal(f"this is not valid TOML ({cause}). Check that {cure}", line) from None


def parse_toml(text: Text, newest: int = FORMAT) -> dict[str, Any]:
    _, table = readable_toml(text)
    entries = list(_entries(table))
    words = [word for key, value in entries for word in (key[-1], value) if isinstance(word, str)]
    _check_code_page(text, words)
    _refuse_placeholders(text, [key for key, value in entries if is_placeholder(value)])
    key = next((key for key in table if key.lower() == "format"), None)
    if key is None:
        raise text.refusal(f"the key format is missing; put format = {FORMAT} on the first line")
    version = table.pop(key)
    if str(version).removesuffix(".0") not in map(str, range(1, newest + 1)):
        raise text.refusal(
            f"it has format = {version}, and this fourtp reads such a file up to format {newest}; upgrade fourtp"
        )
    return table


def _entries(table: dict[str, Any]) -> Iterator[tuple[Key, Any]]:
    """Every value with its key, in the order of the file. A key keeps its last nine parts, as nesting has no end."""
    waiting: list[tuple[Key, Any]] = [((key,), value) for key, value in reversed(table.items())]
    while waiting:
        key, value = waiting.pop()
        yield key, value
        inner = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
        waiting += reversed([((*key[-8:], part), each) for part, each in inner])


def _refuse_placeholders(text: Text, keys: list[Key]) -> None:
    names = list(dict.fromkeys(key_name(key[:-1] if isinstance(key[-1], int) else key) for key in keys))
    if names:
        listing = ", ".join(names[:30]) + (" and others" if names[30:] else "")
        cause = "this still holds" if len(names) == 1 else "these still hold"
        raise text.refusal(f"{listing}: {cause} the placeholder {PLACEHOLDER}; write your own value in its place")


def _check_code_page(text: Text, strings: list[str]) -> None:
    """Comments do not matter, but a name goes into reports and certificates."""
    doubt = doubt_about(" ".join(strings), text.guessed)
    if doubt:
        line = text.content.count("\n", 0, max(text.content.find(doubt.word), 0)) + 1
        if not doubt.western:
            cause = f'the code page is unclear ("{doubt.word}" in Windows-1252); save the file as UTF-8'
            raise text.refusal(cause, line)
        warn(
            f"{text.name}, line {line}: the code page is not marked, and is taken as Windows-1252; "
            f'if "{doubt.word}" is misspelt, save the file as UTF-8'
        )


def _loads(content: str) -> tuple[str, dict[str, Any]]:
    try:
        return content, tomllib.loads(content)
    except tomllib.TOMLDecodeError:  # word processors curl quotes and harden spaces
        straight = content.translate(str.maketrans("“”„‘’\xa0\u202f\u3000", '"""\'\'   '))
        return straight, tomllib.loads(straight)


_Schema = TypeVar("_Schema", bound=Schema)


def validated(text: Text, table: dict[str, Any], schema: type[_Schema]) -> _Schema:
    try:
        return schema.model_validate(table)
    except ValidationError as error:
        first = error.errors()[0]
    place = key_name(first["loc"])
    if first["type"] == "missing":
        raise text.refusal(f"{place} is missing; add it")
    if first["type"] == "value_error":
        cause = str(first["ctx"]["error"])
        stray = re.match(r'unknown key "([^"]*)"', cause)
        if place and stray and stray[1].lower() in map(str.lower, schema.model_fields):
            cause = f'unknown key "{stray[1]}"; it belongs at the top, so move it above the first heading'
    elif first["type"] in ("model_type", "dict_type"):
        cause = f"this must be a table, under the heading [{place}]"
    elif first["type"] == "tuple_type" and isinstance(first["input"], dict):
        cause = f"there may be several of these, so write the heading as [[{place}]]"
    else:
        cause = first["msg"].replace("Input should", "this must").replace("a valid tuple", "a list in [ ]")
    raise text.refusal(f"{place}: {cause}" if place else cause)


class InputTable(Schema):
    name: str
    sha256: str = ""
    simulated: bool = False
    preset: bool = False
