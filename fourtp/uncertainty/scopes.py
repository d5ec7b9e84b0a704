"""Giving an input to one thing or one occasion, where its description alone would share it with others."""

from dataclasses import replace

from fourtp.core import Quantity
from fourtp.uncertainty.array import Uncertain
from fourtp.uncertainty.create import stated
from fourtp.uncertainty.slopes import Slopes
from fourtp.uncertainty.sources import Numeric, Source, identity_of


class Worded(Uncertain):
    """An input that was given in words. It remembers them, so that they can be stated again for another occasion."""

    __slots__ = ("words",)
    words: tuple[Quantity, str, str]


def worded(quantity: Quantity, name: str, group: str, scope: str) -> Numeric:
    """As `stated`."""
    plain = stated(quantity, name, group, scope)
    if not isinstance(plain, Uncertain):
        return plain
    made = Worded(plain.value, plain._slopes)
    made.words = quantity, name, group
    return made


def restated(x: Numeric, scope: str) -> Numeric:
    """The same words as an input of this scope. A number that the user made keeps its own identity."""
    return worded(*x.words, scope) if isinstance(x, Worded) else x


def renewed(x: Numeric, group: str, scope: str) -> Numeric:
    """With the inputs of one group replaced by like ones that belong to this scope alone."""
    if not isinstance(x, Uncertain) or all(getattr(origin, "group", None) != group for origin, _ in x._slopes):
        return x
    slopes = {}
    for (origin, points), slope in x._slopes.items():
        is_ours = isinstance(origin, Source) and origin.group == group
        slopes[replace(origin, id=identity_of(origin.id, scope)) if is_ours else origin, points] = slope
    return Uncertain(x.value, slopes)


def relabelled(x: Numeric, name: str, group: str) -> Numeric:
    """The same shared inputs, under other names in a budget. A new name is no new error."""
    if not isinstance(x, Uncertain):
        return x
    slopes: Slopes = {}
    for (source, points), slope in x._slopes.items():
        assert isinstance(source, Source)
        slopes[replace(source, names=(name,) * source.size, group=group), points] = slope
    return Uncertain(x.value, slopes)
