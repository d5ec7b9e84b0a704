"""Warnings and notices as data. A job collects its own warnings, whatever other threads do."""

import inspect
import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any, NamedTuple

from fourtp.core.errors import FourtpWarning
from fourtp.core.lists import is_list
from fourtp.core.provenance import Origin

_AGAIN = " was saved with this warning: "
SIMULATED = "SIMULATED DATA"
Notices = dict[str, str]  # a mark that is short enough for every page, and what it means


class _Collector(NamedTuple):
    messages: list[str]
    listener: Callable[[str], None] | None


_COLLECTORS: ContextVar[tuple[_Collector, ...]] = ContextVar("collectors", default=())


@contextmanager
def collecting(listener: Callable[[str], None] | None = None) -> Iterator[list[str]]:
    """The warnings of this block, each once. A `listener` hears them in place of Python's `warnings`."""
    collector = _Collector([], listener)
    token = _COLLECTORS.set((*_COLLECTORS.get(), collector))
    try:
        yield collector.messages
    finally:
        _COLLECTORS.reset(token)


def warn(message: str) -> None:
    """Tell the person who signs the result."""
    collectors = _COLLECTORS.get()
    listening = [each for each in collectors if each.listener][:1]
    heard_before = any(message in each.messages for each in listening or collectors)
    for collector in collectors:
        if message not in collector.messages:
            collector.messages.append(message)
    if heard_before:
        return
    if listening and listening[0].listener:
        listening[0].listener(message)
    else:
        warnings.warn(message, FourtpWarning, stacklevel=_level_of_the_caller())


def _level_of_the_caller() -> int:
    """So that a warning points at the user's own line."""
    frame, level = inspect.currentframe(), 0
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in ("fourtp", "contextlib", "functools"):
        frame, level = frame.f_back, level + 1
    return level


def warnings_of(thing: Any) -> tuple[str, ...]:
    """Those that a result, a loaded object, or any in a list or dict brings into what is made from it."""
    if isinstance(thing, Mapping):
        return warnings_of(list(thing.values()))
    if is_list(thing) and not hasattr(thing, "warnings") and getattr(thing, "dtype", "O") == "O":
        return distinct(message for item in thing if not isinstance(item, float) for message in warnings_of(item))
    if not type(thing).__module__.startswith("fourtp."):
        return ()
    origins = [getattr(thing, "origin", None), *getattr(thing, "origins", ())]
    return distinct([*warnings_of(origins)] if any(origins) else [], getattr(thing, "warnings", ()))


def warn_again(name: str, stored: Iterable[str]) -> None:
    """Repeat the warnings that a file was saved with."""
    for message in stored:
        warn(f"{name}{_AGAIN}{message.rpartition(_AGAIN)[2]}")


def distinct(*groups: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(message for group in groups for message in group))


def notices_of(origins: Iterable[Origin]) -> Notices:
    """What a reader must not miss about any result that rests on these inputs."""
    if not any(origin.simulated for origin in origins):
        return {}
    return {SIMULATED: "These results rest on simulated data, not on a measurement."}


@contextmanager
def ignoring(message: str = "", module: str = "") -> Iterator[None]:
    """Silence another library's warnings. `catch_warnings` would undo what other threads set meanwhile."""
    filters: Any = warnings.filters
    rule = ("ignore", re.compile(message), Warning, re.compile(module), 0)
    filters.insert(0, rule)
    try:
        yield
    finally:
        with suppress(ValueError):  # somebody has reset the filters
            filters.remove(rule)
