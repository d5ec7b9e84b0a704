"""A command's messages name its options and a job file's keys. On the page, some of those are fields and buttons."""

import re

_WORDS = (
    (r"give --force to replace it", "replace it with the button"),
    (r",? as \[\[cmc\]\] in the --details", " among the details, under Calibration and measurement capability"),
    (r'(?:list it in a job as )?\{ file = "[^"]*", ports = \[([\d, ]+)\] \}', r"enter its VNA ports as \1"),
    (r"still holds? the placeholder <fill in>; write your own value in its place", "must still be filled in"),
    (r"a --details file", "a file of details"),
    (r"the --(details|date|temperature)\b", r"the \1"),
)


def for_the_page(message: str) -> str:
    for pattern, words in _WORDS:
        message = re.sub(pattern, words, message)
    return message
