"""What every public function does with its arguments and its warnings."""

import inspect
import numbers
import os
import re
import typing
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import wraps
from types import UnionType
from typing import Any, ParamSpec, TypeVar

from fourtp.core.errors import FourtpError, InputError
from fourtp.core.lists import is_list
from fourtp.core.notices import collecting, distinct, warnings_of

StrPath = str | os.PathLike[str]
_Arguments = ParamSpec("_Arguments")
_Made = TypeVar("_Made")


def public(function: Callable[_Arguments, _Made]) -> Callable[_Arguments, _Made]:
    """What the function makes keeps the warnings of the call and of its arguments, and a wrong argument is explained.

    A function's arguments are held against its annotations only once it has failed, so whatever works is accepted.
    A constructor's are checked first, as its object would fail only later. The cure comes from the docstring.
    """
    constructs = function.__name__ == "__init__"

    @wraps(function)
    def call(*given: Any, **named: Any) -> _Made:
        # An iterator could not be looked at a second time.
        arguments = [list(each) if isinstance(each, Iterator) else each for each in given]
        options = {name: list(each) if isinstance(each, Iterator) else each for name, each in named.items()}
        if constructs:
            _refuse_wrong_arguments(function, type(arguments[0]), arguments, options)
        try:
            with collecting() as found:
                made = function(*arguments, **options)  # type: ignore[arg-type]
        except (AttributeError, TypeError, ValueError, LookupError) as error:
            if not constructs and not isinstance(error, FourtpError):
                _refuse_wrong_arguments(function, function, arguments, options)
            raise
        inherited = warnings_of([arguments[constructs:], options])
        _attach(arguments[0] if constructs else made, distinct(inherited, found))
        return made

    return call


def loaded(given: Any, kind: type[_Made], load: Callable[[StrPath], Any]) -> _Made:
    """The object itself, or what a path holds. `public` explains anything else."""
    if not isinstance(given, str | os.PathLike):
        if not isinstance(given, kind):
            raise TypeError(f"expected a {kind.__name__} or a path, not {given!r:.60}")
        return given
    try:
        return load(given)
    except InputError as error:
        if any(f"`{name}" in str(error) for name in list(inspect.signature(load).parameters)[1:]):
            raise InputError(f"{error}. That is for {load.__name__}; pass its result in place of the path") from None
        raise


def _attach(made: Any, messages: tuple[str, ...]) -> None:
    """They go into its origin too, which outlasts every copy of the object, and into a sweep that it hands on."""
    things: list[Any] = made if isinstance(made, list) else [made, getattr(made, "sweep", None)]
    for each in things:
        if not messages or not type(each).__module__.startswith("fourtp.") or not hasattr(each, "__dict__"):
            continue
        origin = getattr(each, "origin", None)
        if origin:
            vars(each)["origin"] = replace(origin, warnings=distinct(origin.warnings, messages))
        if not origin or hasattr(each, "warnings"):
            vars(each)["warnings"] = distinct(getattr(each, "warnings", ()), messages)


def _refuse_wrong_arguments(function: Any, documented: Any, arguments: Any, options: Any) -> None:
    try:
        given = inspect.signature(function).bind(*arguments, **options).arguments
    except TypeError:  # Python's own message names a missing or unknown argument
        return
    hints = typing.get_type_hints(function)
    for name, value in given.items():
        if name in hints and not _fits(value, hints[name]):
            entry = re.search(rf"(?m)^    {name}: (.*(?:\n        .*)*)", inspect.getdoc(documented) or "")
            cure = " ".join(entry[1].split()).rstrip(".") if entry else str(function.__annotations__[name])
            raise InputError(
                f"{documented.__name__}: `{name}` cannot be {_described(value)}; pass {cure[0].lower()}{cure[1:]}"
            ) from None


def _described(value: Any) -> str:
    if isinstance(value, list | tuple) and value:
        return f"a list with {' and '.join(distinct(map(_described, value[:100]))[:4])}"
    if value is None or isinstance(value, str | numbers.Number):
        return f"{value!r:.60}"
    name = type(value).__name__
    return f"{'an' if name[0] in 'AEIOUaeio' else 'a'} {name}"


def _fits(value: Any, hint: Any) -> bool:
    kind, parts = typing.get_origin(hint) or hint, typing.get_args(hint)
    if kind in (Any, bool):
        return True
    if kind in (typing.Union, UnionType):
        return any(_fits(value, part) for part in parts)
    if kind is int:
        return isinstance(value, numbers.Real) and float(value).is_integer()
    if kind in (float, complex):
        number = value.item() if getattr(value, "shape", None) == () and hasattr(value, "item") else value
        return isinstance(number, numbers.Real if kind is float else numbers.Complex)
    if kind is tuple and Ellipsis not in parts:
        return isinstance(value, list | tuple) and len(value) == len(parts) and all(map(_fits, value, parts))
    if kind is Mapping:
        return isinstance(value, Mapping) and all(_fits(item, tuple[parts]) for item in value.items())  # type: ignore[valid-type]
    if kind in (Sequence, list, tuple):
        return is_list(value) and all(_fits(item, parts[0]) for item in value)
    return isinstance(value, kind)
