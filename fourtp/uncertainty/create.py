"""Declaring inputs.

Every function here makes a new input, independent of all others. With `key`, the same key, name,
value and uncertainty give the same input again, in any run: that is how files keep identities.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from fourtp.core import Quantity, parse_quantity, parse_temperature, warn
from fourtp.uncertainty.array import Uncertain, standard_uncertainty
from fourtp.uncertainty.chunks import chunks
from fourtp.uncertainty.slopes import Points, unbroadcast
from fourtp.uncertainty.sources import (
    DISTRIBUTIONS,
    NORMAL,
    RECTANGULAR,
    Array,
    Numeric,
    Source,
    identity_of,
    new_identity,
)

QuantityLike = float | str | Uncertain  # a number in SI units, text with a unit, or an uncertain number
Numbers = complex | Sequence[complex] | np.ndarray | Uncertain  # as `Numeric`, in a form that can be checked


def uncertain(
    value: ArrayLike,
    u: ArrayLike,
    name: str,
    *,
    group: str | None = None,
    dof: float = math.inf,
    distribution: str = NORMAL,
    key: str | None = None,
) -> Uncertain:
    """An input that a whole sweep shares, such as a dimension.

    The elements of an array are independent of each other. For as many as a sweep has, use `per_point`.

    Args:
        value: The estimate, as a real or complex number or array in any unit.
        u: The standard uncertainty, in the unit of the value. For a complex value it holds for both parts,
            or is u(real) + j·u(imag).
        name: The name of its line in a budget.
        group: The name of its line in a budget by group. The default is `name`.
        dof: The degrees of freedom of the uncertainty.
        distribution: "normal" or "rectangular", for Monte Carlo. The standard uncertainty is the same for both.
        key: Text that makes the input repeatable: the same key and numbers under the same name give the same input,
            in any run. Without it, the input is independent of all others.

    Examples:
        >>> voltage = uncertain(10.0, 0.003, "voltage")
        >>> current = uncertain(0.01, 4e-6, "current")
        >>> print(voltage / current)
        1000.00 ± 0.50
    """
    values = _numbers(value)
    us = _component_u(values[None], np.asarray(u))
    source = _source((name,) * us.shape[1], values, us, None, group or name, dof, None, key, distribution)
    return Uncertain(values, {(source, None): _unit_slope(values.shape, np.iscomplexobj(values))})


def stated(quantity: Quantity, name: str, group: str, key: str | None = "") -> Numeric:
    """A quantity as someone wrote it down: the same words are the same input, and without u it is a plain number."""
    value, u, dof, is_range = quantity
    distribution = RECTANGULAR if is_range else NORMAL
    return uncertain(value, u, name, group=group, dof=dof, distribution=distribution, key=key) if u else value


def as_input(given: Any, unit: str, name: str, group: str, key: str | None = "") -> Numeric:
    """From an uncertain number, a number in SI units, or text with a unit."""
    if isinstance(given, Uncertain):
        return given
    return stated(parse_temperature(given) if unit == "°C" else parse_quantity(given, unit), name, group, key)


def warn_if_exact(value: Numeric, what: str, example: str) -> None:
    if not standard_uncertainty(value):
        warn(f'{what} has no uncertainty, so results may claim too little; add one, as in "{example}"')


def per_point(
    value: ArrayLike,
    u: ArrayLike | None,
    name: str,
    *,
    covariance: ArrayLike | None = None,
    group: str | None = None,
    dof: float = math.inf,
    distribution: str = NORMAL,
    key: str | None = None,
) -> Uncertain:
    """An input that is independent from point to point, such as noise. Give either `u` or `covariance`.

    Args:
        value: The estimates, as a real or complex array in any unit. Its first axis runs over the points.
        u: The standard uncertainty as for `uncertain`, one for all points or one for each; or None.
        name: The name of its line in a budget.
        covariance: The matrices (points, n, n) of the n real numbers of a point, in the square of the value's unit.
            These are its elements in row-major order, the real part of each before its imaginary part.
        group: The name of its line in a budget by group. The default is `name`.
        dof: The degrees of freedom of the uncertainty.
        distribution: "normal" or "rectangular", for Monte Carlo. With `covariance` it must be "normal".
        key: Text that makes the input repeatable: the same key and numbers under the same name give the same input,
            in any run. Without it, the input is independent of all others.

    Examples:
        >>> readings = per_point([1.0, 2.0, 3.0, 4.0], 0.2, "noise")
        >>> print(readings.mean())
        2.50 ± 0.10
    """
    values = _numbers(value)
    if values.ndim == 0 or (u is None) == (covariance is None):
        raise ValueError(f"{name}: give an array of values, and either u or covariance")
    slope = _unit_slope(values.shape[1:], np.iscomplexobj(values))[:, None]
    if u is not None:
        us, correlation = _component_u(values, np.asarray(u)), None
    else:
        us, correlation = _split(np.asarray(covariance, dtype=float), len(slope), name)
        if len(us) not in (1, len(values)):
            raise ValueError(f"{name}: {len(us)} covariance matrices for {len(values)} points")
    source = _source((name,) * len(slope), values, us, correlation, group or name, dof, len(values), key, distribution)
    points = Points.of(np.arange(len(values)).reshape(-1, *(1,) * (values.ndim - 1)))
    return Uncertain(values, {(source, points): slope})


def of_unknown_shape(shapes: Array, size: int, name: str, group: str, key: str, dof: float = math.inf) -> Uncertain:
    """Zeros (points, size) of unit uncertainty. Each column is a sum of these shapes (points, shapes) of its own.

    `key` alone decides the identity, so it must stand for the shapes too.
    """
    along = shapes / np.linalg.norm(shapes, axis=1, keepdims=True)
    identity = identity_of(key, size, dof)
    source = Source(identity, (name,) * size, group, np.ones((1, size)), None, dof, len(along), along=along)
    points = Points.of(np.arange(len(along))[:, None])
    return Uncertain(np.broadcast_to(0.0, (len(along), size)), {(source, points): np.eye(size)[:, None]})


def correlated(
    values: ArrayLike,
    covariance: ArrayLike,
    names: Sequence[str],
    *,
    group: str | None = None,
    dof: float = math.inf,
    key: str | None = None,
) -> Uncertain:
    """A vector of correlated inputs, one for each name.

    Args:
        values: The estimates, real or complex, each in its own unit.
        covariance: Their covariance matrix, in the products of those units. For complex values it has two rows
            for each: the real part, then the imaginary.
        names: The name of each input's line in a budget.
        group: The name of their line in a budget by group. The default lists the names.
        dof: The degrees of freedom of the covariance.
        key: Text that makes the input repeatable: the same key and numbers under the same name give the same input,
            in any run. Without it, the input is independent of all others.

    Examples:
        >>> a, b = correlated([5.0, 3.0], [[1.0, 0.98], [0.98, 1.0]], ["a", "b"])
        >>> print(a - b)
        2.00 ± 0.20
    """
    numbers = _numbers(values)
    if numbers.shape != (len(names),):
        raise ValueError(f"{len(names)} names do not fit values of shape {numbers.shape}")
    slope = _unit_slope(numbers.shape, np.iscomplexobj(numbers))
    label = ", ".join(names)
    us, correlation = _split(np.asarray(covariance, dtype=float), len(slope), label)
    components = tuple(name for name in names for _ in range(len(slope) // len(names)))
    source = _source(components, numbers, us, correlation, group or label, dof, None, key)
    return Uncertain(numbers, {(source, None): slope})


def mean_of(samples: ArrayLike, name: str, *, group: str | None = None, key: str | None = None) -> Uncertain:
    """The mean of repeated observations, with its type A uncertainty.

    The result keeps the correlation that the observations show between its elements, and has
    n − 1 degrees of freedom (JCGM 100:2008, 4.2 and 5.2.3).

    Args:
        samples: Two or more real or complex observations along the first axis, in any unit.
        name: The name of its line in a budget.
        group: The name of its line in a budget by group. The default is `name`.
        key: Text that makes the input repeatable: the same key, name and observations give the same input, in
            whatever order they come. Without it, the input is independent of all others.

    Examples:
        >>> mean = mean_of([10.1, 10.3, 10.2, 10.4], "repeats")
        >>> print(mean, mean.dof)
        10.250 ± 0.065 3.0
    """
    observations = _numbers(samples)
    if len(observations) < 2:
        raise ValueError(f"{name}: a type A evaluation needs at least two observations")
    if key is None:
        return mean_in_order(observations, name, group, None)
    identities = [identity_of(each) for each in observations]
    return mean_in_order(observations[np.argsort(identities)], name, group, identity_of(key, *sorted(identities)))


def mean_in_order(observations: Array, name: str, group: str | None, key: str | None) -> Uncertain:
    """`key` must stand for the observations and their order. Parts of a long sweep may then be evaluated one by one."""
    count, mean = len(observations), observations.mean(axis=0)
    source = _source((name,) * count, np.zeros(0), np.ones((1, count)), None, group or name, count - 1, None, key)
    return Uncertain(mean, {(source, None): (observations - mean) / math.sqrt(count * (count - 1))})


def _numbers(value: ArrayLike) -> Array:
    given = np.asarray(value)
    # A private copy, so that later changes to the caller's array cannot reach the input.
    return np.broadcast_to(unbroadcast(given).astype(np.result_type(given, float)), given.shape)


def _unit_slope(shape: tuple[int, ...], is_complex: bool) -> Array:
    unit: Array = np.eye(math.prod(shape))
    if is_complex:
        unit = np.stack([unit, 1j * unit], axis=1)
    return unit.reshape(-1, *shape)


def _component_u(values: Array, u: Array) -> Array:
    """(points or 1, components), where the first axis of `values` runs over points."""
    if np.iscomplexobj(u) and not np.iscomplexobj(values):
        raise ValueError("a real value cannot have a complex uncertainty")
    u = np.broadcast_to(u, values.shape)
    u = u[:1] if u.strides[0] == 0 else u
    if np.iscomplexobj(values):
        u = np.stack([u.real, u.imag if np.iscomplexobj(u) else u], axis=-1)
    return u.reshape(len(u), -1).astype(float)


def _split(covariance: Array, size: int, name: str) -> tuple[Array, Array]:
    if covariance.shape[-2:] != (size, size) or not np.isfinite(covariance).all():
        raise ValueError(f"{name}: the covariance must be a finite {size} × {size} matrix")
    covariance = covariance.reshape(-1, size, size)
    variance = np.diagonal(covariance, axis1=1, axis2=2)
    u = np.sqrt(np.abs(variance))
    scale = np.where(u == 0, 1, u)
    correlation = scale[:, :, None] * scale[:, None, :]
    np.divide(covariance, correlation, out=correlation)  # in place, as each array may take a gigabyte
    if not is_correlation(correlation) or (covariance[variance == 0] != 0).any():
        raise ValueError(f"{name}: the covariance is not symmetric and positive semi-definite")
    return u, correlation


def is_correlation(matrix: Array) -> bool:
    tolerance = 1e-6  # what a matrix printed to seven digits keeps
    return all(
        np.allclose(part, part.mT, rtol=0, atol=tolerance)
        and np.linalg.eigvalsh(part).min() > -tolerance * part.shape[-1]
        for part in (matrix[rows] for rows in chunks(len(matrix)))
    )


def _source(
    names: tuple[str, ...],
    values: Array,
    u: Array,
    correlation: Array | None,
    group: str,
    dof: float,
    points: int | None,
    key: str | None,
    distribution: str = NORMAL,
) -> Source:
    if distribution not in (DISTRIBUTIONS if correlation is None else (NORMAL,)):
        raise ValueError(f"{names[0]}: an input is normal or rectangular, and correlated ones are normal")
    if not (np.isfinite(u).all() and (u >= 0).all()):
        raise ValueError(f"{names[0]}: a standard uncertainty must be finite and not negative")
    if not dof > 0:
        raise ValueError(f"{names[0]}: the degrees of freedom must be positive")
    facts = [*names, unbroadcast(values), u, dof, points or 0, 0 if correlation is None else correlation]
    if distribution != NORMAL:
        facts.append(distribution)
    identity = new_identity() if key is None else identity_of(key, *facts)
    return Source(identity, names, group, u, correlation, dof, points, distribution)
