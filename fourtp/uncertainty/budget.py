"""Uncertainty budgets, by input or by group."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from fourtp.uncertainty.slopes import Slopes
from fourtp.uncertainty.sources import Array, Shape, Source
from fourtp.uncertainty.variance import by_source, covariance_from


@dataclass(frozen=True, eq=False)
class Budget(Mapping[str, Any]):
    """A mapping from each input or group to its contribution to the standard uncertainty.

    `Uncertain.budget` makes one. Contributions are in the unit of the quantity. Correlated inputs get one more line
    for their cross terms, which is negative where they lower the variance.
    The shares add up to 1, unless the quantity is exact.

    Args:
        variances: Each line's part of the variance, in the square of the quantity's unit.
        groups: The group of each line.
    """

    variances: dict[str, Array]
    groups: dict[str, str]

    def __getitem__(self, name: str) -> Any:
        variance = self.variances[name]
        return (np.sign(variance) * np.sqrt(np.abs(variance)))[()]

    def __iter__(self) -> Iterator[str]:
        return iter(self.variances)

    def __len__(self) -> int:
        return len(self.variances)

    @property
    def u(self) -> Any:
        """The combined standard uncertainty."""
        return np.sqrt(np.maximum(sum(self.variances.values()), 0))

    def share(self, name: str) -> Any:
        """A line's fraction of the variance.

        Args:
            name: The name of an input or a group, as the budget lists it.
        """
        return (self.variances[name] / np.where(self.u == 0, 1, self.u**2))[()]

    def __str__(self) -> str:
        width = max(map(len, ["combined", *self]))
        if np.ndim(self.u):
            return "\n".join(f"{name:{width}}  {np.array2string(self[name], precision=3)}" for name in self)
        lines = [f"{'input':{width}}  {'u':>9}  {'share':>7}"]
        for name in sorted(self, key=lambda name: -abs(self[name])):
            lines.append(f"{name:{width}}  {self[name]:9.2e}  {100 * self.share(name):5.1f} %")
        return "\n".join([*lines, f"{'combined':{width}}  {self.u:9.2e}"])

    __repr__ = __str__


def budget_of(slopes: Slopes, shape: Shape, by: Literal["input", "group"]) -> Budget:
    if by not in ("input", "group"):
        raise ValueError(f"a budget is by 'input' or by 'group', not by {by!r}")
    variances: dict[str, Array] = {}
    groups: dict[str, str] = {}
    for source, own in by_source(slopes).items():
        whole = covariance_from(source, own, own, shape)
        for name, variance in (_lines(source, own, whole) if by == "input" else {source.group: whole}).items():
            variances[name] = variances.get(name, np.zeros(shape)) + variance
            groups.setdefault(name, source.group)
    return Budget(variances, groups)


def _lines(source: Source, slopes: Slopes, whole: Array) -> dict[str, Array]:
    names = list(dict.fromkeys(source.names))
    if len(names) == 1:
        return {names[0]: whole}
    # Only shared sources have several names, and those have a single entry.
    ((key, slope),) = slopes.items()
    lines = {}
    for name in names:
        chosen = np.array([name == other for other in source.names]).reshape(-1, *(1,) * (slope.ndim - 1))
        alone = {key: slope * chosen}
        lines[name] = covariance_from(source, alone, alone, slope.shape[1:])
    if source.correlation is not None:
        lines[f"correlation of {', '.join(names)}"] = whole - sum(lines.values())
    return lines
