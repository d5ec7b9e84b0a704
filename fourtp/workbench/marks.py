"""Putting a refusal beside the field or the file that caused it. A refusal starts with its file and its key."""

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from nicegui import ui

from fourtp.io.toml import Key, key_name


@dataclass(frozen=True, eq=False)
class Place:
    """Where on a page a refusal can stand: at a key of a document, or with the key () at the document itself."""

    element: ui.element
    show: Callable[[str], None]  # empty text takes the mark away
    document: str
    key: Key
    file: Callable[[], str] = str  # the one that it names
    option: str = ""
    is_unfilled: Callable[[], bool] = bool
    slip: Callable[[], str] = str  # what is wrong with its value, whatever the rest of the file says


def places_of(refusal: str, places: Sequence[Place]) -> list[tuple[Place, str]]:
    """Each with the words to show there. Where a job names a file that names another, the last one is at fault."""
    refusal = refusal.replace(os.sep, "/")
    names = {name for place in places for name in (place.document, place.file()) if name}
    mentions = [(found.end(), name) for name in names for found in _mentions(name, refusal)]
    by_option = [(place, refusal) for place in places if place.option and re.search(rf"{place.option}\b(?!-)", refusal)]
    if not mentions:
        return by_option[:1] or [(place, refusal) for place in places if _is_named(place.file(), refusal)]
    end, name = max(mentions)
    cause, inside = refusal[end:], [place for place in places if place.document == name]
    at_keys = _at_keys(cause, inside)
    at_files = [(place, f"{name}: {cause}") for place in places if _is_named(place.file(), cause)]
    own_line = refusal[refusal.rindex(name, 0, end) :]
    at_name = [(place, own_line) for place in places if place.file() == name]
    return at_keys or by_option[:1] or at_files or at_name or [(place, own_line) for place in inside if not place.key]


def _mentions(name: str, refusal: str) -> list[re.Match[str]]:
    return list(re.finditer(rf"(?:^|(?<=: )){re.escape(name)}(?:, [^:]{{1,60}})?: ", refusal))


def _is_named(name: str, words: str) -> bool:
    return bool(name) and re.search(rf"(?<![\w./-]){re.escape(name)}(?![\w/-]|\.\w)", words) is not None


def _at_keys(cause: str, places: Sequence[Place]) -> list[tuple[Place, str]]:
    """The longest key with which the cause starts. Its parts may be joined by a dot, or by a colon."""
    found = []
    for place in places:
        spelling = re.escape(key_name(place.key)).replace(r"\.", r"(?:\.|: )")
        start = re.match(rf"(?i){spelling}(?![\w.])(?:\[\d+\])?(: )?", cause) if place.key else None
        if start:
            found.append((len(place.key), place, cause[start.end() :] if start[1] else cause))
    return [(place, words) for length, place, words in found if length == max(each[0] for each in found)][:1]
