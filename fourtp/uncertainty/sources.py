"""The inputs that uncertain arrays depend on."""

import hashlib
import math
import uuid
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Shape: TypeAlias = tuple[int, ...]
# A number, an array (a sweep, or a batch of Monte Carlo draws) or an Uncertain. Formulas take all three.
Numeric: TypeAlias = Any

DISTRIBUTIONS = NORMAL, RECTANGULAR = ("normal", "rectangular")


@dataclass(frozen=True, eq=False)
class Identified:
    """Equal whenever the identity is, so an input that is read twice is still one input."""

    id: str

    def __hash__(self) -> int:
        return hash(self.id)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Identified) and self.id == other.id


@dataclass(frozen=True, eq=False)
class Source(Identified):
    """A block of real inputs, independent of every other block.

    A real input has one component, a complex one two, and correlated inputs share a block.
    With `points`, the block recurs at each point of a sweep: independently, unless it has shapes `along` the sweep.
    Each component is then a sum of those shapes with independent coefficients, and has unit variance at every point.
    """

    names: tuple[str, ...]  # one for each component; components of one name share a budget line
    group: str
    u: Array  # (points or 1, components)
    correlation: Array | None = None  # (points or 1, components, components)
    dof: float = math.inf
    points: int | None = None
    distribution: str = NORMAL  # with finite degrees of freedom, Student's t stands for the normal one
    along: Array | None = None  # (points, shapes), with rows of unit length

    @property
    def is_shared(self) -> bool:
        """Whether the points of a sweep have it in common."""
        return self.points is None or self.along is not None

    @property
    def size(self) -> int:
        return len(self.names)


@dataclass(frozen=True, eq=False)
class Combination(Identified):
    """A few sums over many points of one source, such as a mean over frequency.

    Arrays depend on the sums instead of on every point, so `x - x.mean()` stays linear in memory.
    """

    source: Source
    rows: Any  # sparse (sums, points × components)

    @property
    def size(self) -> int:
        return int(self.rows.shape[0])


def new_identity() -> str:
    return uuid.uuid4().hex


def identity_of(*parts: object) -> str:
    """A 128-bit identity that the same text and numbers give in every run and on every machine."""
    digest = hashlib.sha256()
    for part in parts:
        data: bytes | memoryview
        if isinstance(part, str):
            data = part.encode("utf-8", "backslashreplace")
        else:
            numbers = np.asarray(part)
            data = np.ascontiguousarray(numbers, "<c16" if np.iscomplexobj(numbers) else "<f8").ravel().view("u1").data
        digest.update(len(data).to_bytes(8, "little"))
        digest.update(data)
    return digest.hexdigest()[:32]
