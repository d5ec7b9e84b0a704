"""What fourtp raises.

A message puts the name of an argument in backticks, and the command line turns that into its option.
"""

import difflib
from collections.abc import Iterator
from contextlib import contextmanager


class FourtpError(Exception):
    """Base of the errors whose message is meant for the user."""


class InputError(FourtpError, ValueError):
    """The input was refused. The message names the place, the cause and the cure (exit status 2)."""


class JobError(FourtpError, RuntimeError):
    """The input was readable, but the job could not be done (exit status 1)."""


class FourtpWarning(UserWarning):
    """A result was given, but the person who signs it should know this."""


@contextmanager
def about(argument: str) -> Iterator[None]:
    """Name the argument in any refusal from this block."""
    try:
        yield
    except InputError as error:
        raise InputError(f"`{argument}`: {error}") from None


def nearest(word: str, choices: list[str]) -> str:
    """The cure for a misspelt word."""
    lowered = {choice.lower(): choice for choice in choices}
    close = difflib.get_close_matches(word.lower(), lowered, n=1)
    return f'did you mean "{lowered[close[0]]}"?' if close else f"choose from {', '.join(choices)}"


def counted(number: int, noun: str) -> str:
    """Text such as "1 point" and "3 points"."""
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def printable(text: str) -> str:
    """Users' text without the control characters that would upset a terminal, XML or a spreadsheet."""
    return "".join(c if c.isprintable() or c == "\xa0" else " " if c.isspace() else "\ufffd" for c in text)
