"""What fourtp raises and how it warns."""

import difflib
import warnings


class FourtpError(Exception):
    """Base of the errors whose message is meant for the user."""


class InputError(FourtpError, ValueError):
    """The input was refused. The message names the place, the cause and the cure (exit status 2)."""


class JobError(FourtpError, RuntimeError):
    """The input was readable, but the job could not be done (exit status 1)."""


class FourtpWarning(UserWarning):
    """A result was given, but the person who signs it should know this."""


def warn(message: str) -> None:
    warnings.warn(message, FourtpWarning, stacklevel=3)


def nearest(word: str, choices: list[str]) -> str:
    """The cure for a misspelt word."""
    lowered = {choice.lower(): choice for choice in choices}
    close = difflib.get_close_matches(word.lower(), lowered, n=1)
    return f'did you mean "{lowered[close[0]]}"?' if close else f"choose from {', '.join(choices)}"


def printable(text: str) -> str:
    """Users' text without the control characters that would upset a terminal, XML or a spreadsheet."""
    return "".join(c if c.isprintable() or c == "\xa0" else " " if c.isspace() else "\ufffd" for c in text)
