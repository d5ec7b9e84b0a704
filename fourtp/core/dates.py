"""Dates as people and instruments write them. Nothing is filled in, and no order of day and month is assumed.

General date parsers do both silently, which is why none is used here.
"""

import datetime
import re
import unicodedata
from contextlib import suppress

from fourtp.core.errors import InputError

# English, German and French, without accents. Any start of three letters or more that fits one month will do.
_MONTHS = (
    "january januar janner janvier",
    "february februar fevrier",
    "march marz maerz mrz mars",
    "april avril",
    "may mai",
    "june juni juin",
    "july juli juillet",
    "august aout",
    "september septembre",
    "october oktober octobre",
    "november novembre",
    "december dezember decembre",
)
_WEEKDAYS = (
    "monday tuesday wednesday thursday friday saturday sunday "
    "montag dienstag mittwoch donnerstag freitag samstag sonnabend sonntag "
    "lundi mardi mercredi jeudi vendredi samedi dimanche"
)
_FILLERS = re.compile(r"\b(?:the|of|on|at|den|der|am|um|le|a)\b|(?<=\d)(?:st|nd|rd|th|er)\b")
_TIME = re.compile(
    r"(?:(?<=\d)t|(?<!\d))\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?(?:[ap]\.?m\b\.?|uhr))?"
    r"(?: ?(?:z|utc|gmt|[a-z]{1,2}[esd]t|me[s]?z|bst)\b)?(?: ?[-+]\d\d(?::?\d\d)?\b)?"
    r"|(?<=\d{8})[t_ ]\d{4}(?:\d\d)?(?:z|[-+]\d{2,4})?$"
)
_FIRST_YEAR, _LAST_YEAR = 1900, 2199
_PIVOT = 69  # as in POSIX: 68 is 2068, and 69 is 1969
_CURE = "write it like 2026-12-21 or 21 Dec 2026"


def parse_date(given: object) -> datetime.date:
    """The day that a date, a date-time or a text names, in the writer's own time zone."""
    if isinstance(given, datetime.date):
        return datetime.date(given.year, given.month, given.day)
    if isinstance(given, bool) or not isinstance(given, str | int) or len(str(given)) > 100:
        raise InputError(f"this is not a date; {_CURE}")
    text = _plain(str(given))
    parts = _parts(text)
    if parts is not None and 0 < len(parts) < 3:
        raise InputError(f'"{given}" is not a complete date; give the day, the month and the year, as in 2026-12-21')
    orders = _orders(parts, text) if parts and len(parts) == 3 else []
    candidates = {_day(dict(zip(order, parts or (), strict=True))) for order in orders}
    days = sorted(day for day in candidates if day)
    if not days:
        raise InputError(f'"{given}" is not a date; {_CURE}')
    if len(days) > 1:
        raise InputError(f'the date "{given}" is ambiguous; write {" or ".join(map(str, days))}')
    return days[0]


def _plain(text: str) -> str:
    """In lower case, without accents and without the time of day."""
    text = "".join(c for c in unicodedata.normalize("NFKD", text.lower()) if not unicodedata.combining(c))
    text = re.sub("[‐-―−]", "-", " ".join(text.split()))
    text = re.sub(r"^(\d{4}) ?年 ?(\d+) ?月 ?(\d+) ?日", r"\1-\2-\3 ", text)
    return _FILLERS.sub(" ", _TIME.sub(" ", text, count=1)).strip(" ,")


def _parts(text: str) -> list[str] | None:
    """The numbers and the month's name, or None if there is anything else."""
    if compact := re.fullmatch(r"([0-9]{4})([0-9]{2})([0-9]{2})", text):
        return list(compact.groups())
    if re.search(r"[^a-z0-9 ,./_'’-]", text):
        return None
    parts: list[str] = re.findall(r"[a-z]+|[0-9]+", text)
    weekday = parts and len(parts[0]) > 1 and any(name.startswith(parts[0]) for name in _WEEKDAYS.split())
    if weekday and (len(parts) > 3 or not _month(parts[0])):  # "mar." is a Tuesday in French
        del parts[0]
    return parts if all(part.isdigit() or _month(part) for part in parts) else None


def _month(word: str) -> int | None:
    fits = [number for number, names in enumerate(_MONTHS, 1) if f" {word}" in f" {names}"]
    return fits[0] if len(fits) == 1 and len(word) >= 3 else None


def _orders(parts: list[str], text: str) -> list[str]:
    """The orders of day, month and year in which somebody might have written these."""
    if re.search(r"\d\. ?\d{1,2}\. ?\d{4}$", text) or (re.search(r"['’]\d\d$", text) and parts[1].isalpha()):
        return ["dmy"]
    return ["dmy", "mdy", "ymd"]


def _day(parts: dict[str, str]) -> datetime.date | None:
    day, month, year = parts["d"], parts["m"], parts["y"]
    if not (day.isdigit() and year.isdigit()) or len(day) > 2 or len(year) not in (2, 4):
        return None
    full = int(year)
    if len(year) == 2:
        full += 1900 if full >= _PIVOT else 2000
    if _FIRST_YEAR <= full <= _LAST_YEAR:
        with suppress(ValueError, OverflowError):
            return datetime.date(full, _month(month) or int(month), int(day))
    return None
