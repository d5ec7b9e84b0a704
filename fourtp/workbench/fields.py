"""The kinds of field that a form is described with. A key is written as in TOML, such as "wire.length"."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from fourtp.io.toml import Key
from fourtp.jobs.kinds import Kind


@dataclass(frozen=True)
class Field:
    key: str
    label: str
    hint: str = ""
    _: KW_ONLY
    required: bool = False  # an empty one then holds the placeholder
    option: str = ""  # by which a refusal names it, if it goes into a command and not into a job's file


@dataclass(frozen=True, kw_only=True)
class Line(Field):
    """Text. `parse` refuses a slip at once, while other fields of the file are still empty."""

    parse: Callable[[str], object] = str
    long: bool = False
    structured: bool = False  # it may be a list or a table, spelt as in TOML


@dataclass(frozen=True, kw_only=True)
class Span(Field):
    """A list of a lower and an upper value."""

    parse: Callable[[str], object] = str


@dataclass(frozen=True, kw_only=True)
class Choice(Field):
    options: Mapping[Any, str]  # the value None leaves the key out


@dataclass(frozen=True, kw_only=True)
class File(Field):
    """One of the folder's files. With a `form`, that stands below it, and a new file can be started."""

    kinds: Sequence[Kind]
    others: Mapping[str | None, str] = field(default_factory=dict)  # what may be chosen instead, such as a preset
    form: Form | None = None
    drop: str = ""  # what may be dropped in, in the plural
    # The changes that go with a choice, from the key of the field's table and the choice.
    followers: Callable[[Key, str], Mapping[Key, str]] | None = None


@dataclass(frozen=True, kw_only=True)
class Files(Field):
    """A list of data files. `ports` is the label and the hint of each one's cabling, if it has one."""

    kinds: Sequence[Kind]
    ports: tuple[str, str] | None = None


@dataclass(frozen=True, kw_only=True)
class Certificates(Field):
    """A list of one name with several endings."""


@dataclass(frozen=True)
class Group:
    title: str
    items: Sequence[Item]
    note: str = ""
    drawing: tuple[str, str] | None = None  # its file, and what it shows
    folded: bool = False  # unless one of its keys is set


@dataclass(frozen=True)
class Repeated:
    """A table that may recur. A new one has the placeholder in each required field."""

    key: str
    noun: str
    items: Sequence[Item]
    at_least: int = 1


Item = Field | Group | Repeated


@dataclass(frozen=True)
class Form:
    kind: Kind
    template: str  # the name of the file that `fourtp init` writes
    items: Sequence[Item]
    files: Callable[[], Mapping[Key, str]] = dict  # those that a new one names, in place of the template's


def key_of(dotted: str) -> Key:
    return tuple(dotted.split("."))
