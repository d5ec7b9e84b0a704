"""Uncertain numbers to and from GTC, the GUM Tree Calculator.

An input has one twin on the other side for as long as the process runs, as GTC's own inputs do.
That keeps correlations between separate calls, and through a journey there and back.
"""

import math
from collections import defaultdict
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from fourtp.uncertainty.array import Uncertain, as_uncertain
from fourtp.uncertainty.slopes import Points, Slopes, add_to
from fourtp.uncertainty.sources import Numeric, Source, identity_of
from fourtp.uncertainty.variance import sparse_jacobians

_MOST_TERMS = 50_000_000


class _Place(NamedTuple):
    source: Source
    point: int
    component: int


_numbers: dict[tuple[Source, int], list[Any]] = {}  # GTC's elementary numbers for one point of a source
_places: dict[Any, _Place] = {}  # by GTC's uid


def to_gtc(x: Numeric) -> Any:
    """A GTC uncertain number, or a GTC array of them, with the same correlations. GTC must be installed.

    Args:
        x: A real or complex number or array, plain or uncertain.
    """
    from GTC import la, lib

    x = as_uncertain(x)
    if np.iscomplexobj(x):
        numbers = [lib.UncertainComplex(*pair) for pair in zip(_reals(x.real), _reals(x.imag), strict=True)]
    else:
        numbers = _reals(x)
    return la.uarray(numbers).reshape(x.shape) if x.ndim else numbers[0]


def _reals(x: Uncertain) -> list[Any]:
    from GTC import constant

    numbers = [constant(value) for value in np.ravel(x.value).tolist()]
    for source, jacobian in sparse_jacobians(x._slopes, x.shape).items():
        terms = jacobian.tocoo()
        for row, column, slope in zip(terms.row.tolist(), terms.col.tolist(), terms.data.tolist(), strict=True):
            point, component = divmod(column, source.size)
            number = _elementary(source, point)[component]
            numbers[row] = numbers[row] + slope * (number - number.x)
    return numbers


def _elementary(source: Source, point: int) -> list[Any]:
    from GTC import constant, multiple_ureal, set_correlation, ureal

    if (source, point) not in _numbers:
        u = source.u[point % len(source.u)]
        used = np.flatnonzero(u).tolist()
        us, labels = u[used].tolist(), [source.names[k] for k in used]
        if len(used) > 1 and (source.correlation is not None or math.isfinite(source.dof)):
            made = multiple_ureal([0.0] * len(us), us, source.dof, labels)
        else:
            made = [ureal(0.0, size, source.dof, label) for size, label in zip(us, labels, strict=True)]
        numbers = dict(zip(used, made, strict=True))
        if source.correlation is not None:
            for i, j in combinations(used, 2):
                r = source.correlation[point % len(source.correlation), i, j]
                if r:
                    set_correlation(float(np.clip(r, -1, 1)), numbers[i], numbers[j])
        _numbers[source, point] = [numbers[k] if k in numbers else constant(0.0) for k in range(source.size)]
        _places.update({number.uid: _Place(source, point, k) for k, number in numbers.items()})
    return _numbers[source, point]


def from_gtc(numbers: Any) -> Uncertain:
    """An uncertain array with the values and correlations of GTC's numbers. Set their correlations first.

    Args:
        numbers: A GTC uncertain number, or a list or an array of them.
    """
    items = np.array(numbers, dtype=object)
    value = np.array([getattr(item, "x", item) for item in items.flat]).reshape(items.shape)
    # By source, element and point: the derivative by each component.
    terms: dict[Source, dict[int, dict[int, Any]]] = defaultdict(lambda: defaultdict(dict))
    for element, item in enumerate(items.flat):
        for part, unit in ((item.real, 1), (item.imag, 1j)) if hasattr(item, "x") else ():
            # GTC has no public way to the signed components and their correlations.
            for leaf, component in (*part._u_components.items(), *part._d_components.items()):
                if component:
                    source, point, k = _places.get(leaf.uid) or _adopted(leaf)
                    slope = terms[source][element].setdefault(point, np.zeros(source.size, complex))
                    slope[k] += unit * component / leaf.u
    if sum(source.size for source in terms) * items.size > _MOST_TERMS:
        raise ValueError("these GTC numbers have too many inputs; declare the noise of a sweep with per_point instead")

    slopes: Slopes = {}
    for source, of_elements in terms.items():
        for layer in range(max(map(len, of_elements.values()))):
            slope, points = np.zeros((source.size, items.size), complex), np.zeros(items.size, int)
            for element, of_points in of_elements.items():
                if layer < len(of_points):
                    points[element], slope[:, element] = list(of_points.items())[layer]
            key = source, None if source.points is None else Points.of(points.reshape(items.shape))
            add_to(slopes, key, (slope if np.iscomplexobj(value) else slope.real).reshape(-1, *items.shape))
    return Uncertain(as_uncertain(value).value, slopes)


def _adopted(leaf: Any) -> _Place:
    """Make one source of a GTC input and of all that are correlated or were estimated with it."""
    from GTC import context, lib

    living, leaves = context._context._registered_leaf_nodes, [leaf]
    for each in leaves:
        partners = {uid for name in ("correlation", "ensemble", "complex") for uid in getattr(each, name, ())}
        leaves += [living[uid] for uid in partners - {known.uid for known in leaves} if uid in living]
    if any(each.uid in _places for each in leaves):
        raise ValueError(f"{leaf.label}: its correlation was set after a partner was converted; set it before")
    leaves.sort(key=lambda each: each.uid)
    correlation = np.array([[getattr(a, "correlation", {}).get(b.uid, float(a is b)) for b in leaves] for a in leaves])
    source = Source(
        identity_of(*(str(each.uid) for each in leaves)),
        tuple(each.label or "GTC input" for each in leaves),
        "GTC inputs",
        np.array([[each.u for each in leaves]]),
        correlation[None] if len(leaves) > 1 else None,
        min(each.df for each in leaves),
    )
    _numbers[source, 0] = [lib.UncertainReal._archived_elementary(each.uid, 0.0) for each in leaves]
    _places.update({each.uid: _Place(source, 0, k) for k, each in enumerate(leaves)})
    return _places[leaf.uid]
