"""What the comments of a sweep's file carry: fourtp's warnings, and remarks on the reference impedance."""

import re

import numpy as np

from fourtp.core import format_si, says_simulated, warn, warn_again, warnings_of
from fourtp.io.sweeps.ascii import as_ascii
from fourtp.io.sweeps.reading import Options
from fourtp.io.text import Text
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array

_MARK = "fourtp warned: "
_REMARK = re.compile(
    r'(?i)\W*(?:port|ref(?:erence)?|system)[\s",;._]+(?:impedance|z0)[\s",;:=]*(?:\(ohms?\)[\s",;:=]*)?'
    r'(\d{1,6}(?:[.,]\d+)?(?:e[-+]?\d)?)[\s",;]*(?:ohms?|Ω)?[\s",;.]*'
)


def comments_to_write(sweep: Sweep) -> list[str]:
    """In ASCII, with the sweep's warnings, and without what its old file said of a reference that may have changed."""
    lines = [as_ascii(line) for comment in sweep.comments for line in comment.splitlines()]
    lines = [line for line in lines if "S-parameter uses" not in line and not _REMARK.fullmatch(line)]
    if sweep.origin.simulated and not says_simulated("\n".join(lines)):
        lines.insert(0, "Simulated, not measured")
    return lines + [_MARK + message for message in _warnings_to_write(sweep)]


def _warnings_to_write(sweep: Sweep) -> list[str]:
    """A copy has the faults of its original, such as few digits. Those are written once, or each copy would add one."""
    kept: list[str] = []
    own = (as_ascii(f"{sweep.name}: "), as_ascii(f"{sweep.name}, line"))
    messages = [" ".join(as_ascii(message).split()) for message in warnings_of(sweep)]
    inherited = [message for message in messages if not message.startswith(own)]
    for message in messages:
        cause = ": " + message.partition(": ")[2]
        if message in inherited or not any(other.endswith(cause) for other in inherited):
            kept.append(message)
    return kept


def without_warnings(text: Text, comments: list[str]) -> list[str]:
    """The other comments. The warnings are issued again."""
    warnings = [comment for comment in comments if re.match(r'(?i)fourtp[\s",;]+warned:', comment)]
    warn_again(text.name, [comment.partition(":")[2].strip(",; \t") for comment in warnings])
    return [comment for comment in comments if comment not in warnings]


def remarked_impedances(comments: list[str]) -> list[float]:
    """From remarks such as "Reference impedance: 75 ohm"."""
    matches = map(_REMARK.fullmatch, comments)
    return [float(match[1].replace(",", ".")) for match in matches if match]


def reference_with(text: Text, options: Options, stated: Array | None, remarked: list[float] | list[Array]) -> Array:
    """The reference impedance. What comments remark counts only where neither the format nor the user gives one."""
    if remarked and stated is None and options.reference is None:
        if any(np.any(other != remarked[0]) for other in remarked):
            raise text.refusal("its comments name different reference impedances; remove the wrong ones")
        reference = options.reference_for(text, remarked[0])
        if np.any(reference != 50):
            warn(f"{text.name}: its reference impedance, {_in_words(reference)}, is taken from a comment; check it")
        return reference
    reference = options.reference_for(text, stated)
    for other in remarked:
        if not np.allclose(reference, other, rtol=1e-6, atol=0):
            warn(
                f"{text.name}: a comment names a reference impedance of {_in_words(np.asarray(other))}, but "
                f"{_in_words(reference)} is {'given' if stated is None else 'stated'} and used; check which is right"
            )
    return reference


def _in_words(impedance: Array) -> str:
    values = list(dict.fromkeys(np.ravel(impedance)[:4].tolist()))
    return ", ".join(f"{value:g} Ω" if value.imag else format_si(value.real, "ohm") for value in values)
