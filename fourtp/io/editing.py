"""Changing one value of a TOML file, and leaving the rest of it, with every comment, as it was."""

import re
import tomllib
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Table

from fourtp.io.code_pages import doubt_about
from fourtp.io.text import Text
from fourtp.io.toml import Key, key_name, plain_key, readable_toml

_STRING_OR_COMMENT = re.compile(r'''(?s)"""(?:\\.|[^\\])*?"{3,5}|'{3}.*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|(#[^\n]*)''')


def value_at(table: Any, key: Key) -> Any:
    """None if there is none. As everywhere, a key may be in any letter case."""
    for part in key:
        found = _place_in(table, part)
        if found is None:
            return None
        table = table[found]
    return table


def as_toml(value: Any) -> str:
    """On one line, as it would stand behind a key."""
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{tomlkit.key(k).as_string()} = {as_toml(v)}" for k, v in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(as_toml, value)) + "]"
    if isinstance(value, str):  # tomlkit may escape in ways that tomllib does not know
        return '"' + re.sub(r'[\x00-\x1f\x7f"\\]', _escaped, value) + '"'
    return tomlkit.item(value).as_string()


def _escaped(found: re.Match[str]) -> str:
    return {"\n": r"\n", '"': r"\"", "\\": r"\\"}.get(found[0], rf"\u{ord(found[0]):04x}")


def from_toml(text: str) -> Any:
    """The list or table that the text spells, or else the text itself."""
    with suppress(ValueError, RecursionError):
        if text.startswith(("[", "{")):
            return tomllib.loads(f"value = {text}")["value"]
    return text


def edited(text: Text, key: Key, value: Any) -> str:
    """The content with that value, or without the key if it is None. An index just past a list's end appends."""
    before, expected = readable_toml(text)
    doubt = doubt_about(" ".join(before.split()), text.guessed)
    if doubt:  # in a comment too, as that would be saved with the guess
        raise text.refusal(f'the code page is unclear ("{doubt.word}" in Windows-1252); save the file as UTF-8')
    is_new = value is not None and value_at(expected, key) is None
    try:
        document = tomlkit.parse(before)
        parent = value_at(document, key[:-1])
        # A table that is left empty goes, unless its heading has comments below it.
        prune = not (isinstance(parent, Table) and re.search(r"(?m)^\s*#", parent.as_string()))
        _put(expected, key, value, lambda given, _: given, prune)
        _put(document, key, value, _item, prune)
    except (TOMLKitError, LookupError, TypeError, AttributeError):
        candidates = []
    else:
        candidates = [*(_below_examples(before, key, value) if is_new else ()), *_with_comments(before, document)]
    for after in candidates:
        with suppress(ValueError):
            if _sorted(tomllib.loads(after)) == _sorted(expected):
                return after
    raise text.refusal(f"{key_name(key)} cannot be changed from here; reload the page, or use a text editor")


def _place_in(table: Any, part: str | int) -> str | int | None:
    if isinstance(part, int):
        return part if isinstance(table, list) and part < len(table) else None
    return next((key for key in table if plain_key(key) == part.lower()), None) if isinstance(table, dict) else None


def _put(table: Any, key: Key, value: Any, made: Callable[[Any, bool], Any], prune: bool) -> None:
    """For plain tables and tomlkit's alike. `made` is told whether the value is to stand under a heading."""
    part, rest = key[0], key[1:]
    found = _place_in(table, part)
    if found is not None and rest:
        _put(table[found], rest, value, made, prune)
        if isinstance(part, str) and not table[found] and (prune or isinstance(table[found], list)):
            del table[found]
    elif value is None:
        if found is not None:
            del table[found]
    elif found is not None:
        table[found] = made(value, False)
    else:
        for inner in reversed(rest):
            if isinstance(inner, int) and inner:
                raise IndexError(inner)
            value = {inner: value} if isinstance(inner, str) else [value]
        if isinstance(part, str):
            table[part] = made(value, bool(rest))
        elif part == len(table):
            table.append(made(value, isinstance(table, AoT)))
        else:
            raise IndexError(part)


def _item(value: Any, under_heading: bool) -> Any:
    if not under_heading:
        return tomlkit.value(as_toml(value))
    if isinstance(value, list):
        return AoT([_item(each, True) for each in value])
    table = tomlkit.table()
    table.trivia.indent = "\n"
    table.update({key: _item(each, False) for key, each in value.items()})
    return table


def _below_examples(content: str, key: Key, value: Any) -> Iterator[str]:
    """A new key reads best below the comment that shows it, as the templates have one for each."""
    for example in re.finditer(rf"(?m)^# ?{re.escape(str(key[-1]))} ?=.*\n", content):
        yield f"{content[: example.end()]}{key[-1]} = {as_toml(value)}\n{content[example.end() :]}"


def _with_comments(before: str, document: tomlkit.TOMLDocument) -> Iterator[str]:
    """tomlkit drops the comments of what it removes. They go where that stood, or else at the end."""
    after = document.as_string()
    lost = "".join(f"{comment}\n" for comment in (_comments(before) - _comments(after)).elements())
    first_change = next(at for at in count() if before[at : at + 1] != after[at : at + 1] or at == len(after))
    start = after.rfind("\n", 0, first_change) + 1
    yield after[:start] + lost + after[start:]
    yield f"{after}\n{lost}"


def _comments(content: str) -> Counter[str]:
    return Counter(filter(None, map(str.rstrip, _STRING_OR_COMMENT.findall(content))))


def _sorted(value: Any) -> Any:
    """For comparing: in any order of keys, and as text, so that a NaN equals itself."""
    if isinstance(value, dict):
        return sorted((key, _sorted(each)) for key, each in value.items())
    return [_sorted(each) for each in value] if isinstance(value, list) else repr(value)
