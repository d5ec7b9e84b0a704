"""Derivatives of NumPy's and SciPy's elementwise functions."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from fourtp.uncertainty.array import UFUNCS, Uncertain, chain
from fourtp.uncertainty.sources import Numeric

# The derivative of y = f(x), from x and y. All are holomorphic, so they hold for complex x.
_UNARY: dict[str, Callable[[Any, Any], Any]] = {
    "negative": lambda x, y: -1,
    "positive": lambda x, y: 1,
    "square": lambda x, y: 2 * x,
    "reciprocal": lambda x, y: -y * y,
    "sqrt": lambda x, y: 0.5 / y,
    "cbrt": lambda x, y: 1 / (3 * y * y),
    "exp": lambda x, y: y,
    "exp2": lambda x, y: y * np.log(2),
    "expm1": lambda x, y: np.exp(x),
    "log": lambda x, y: 1 / x,
    "log2": lambda x, y: 1 / (x * np.log(2)),
    "log10": lambda x, y: 1 / (x * np.log(10)),
    "log1p": lambda x, y: 1 / (1 + x),
    "sin": lambda x, y: np.cos(x),
    "cos": lambda x, y: -np.sin(x),
    "tan": lambda x, y: 1 + y * y,
    "sinh": lambda x, y: np.cosh(x),
    "cosh": lambda x, y: np.sinh(x),
    "tanh": lambda x, y: 1 / np.cosh(x) ** 2,
    # Taken from y, the derivative is on the same side of a branch cut as the value.
    "arcsin": lambda x, y: 1 / np.cos(y),
    "arccos": lambda x, y: -1 / np.sin(y),
    "arctan": lambda x, y: 1 / (1 + x * x),
    "arcsinh": lambda x, y: 1 / np.cosh(y),
    "arccosh": lambda x, y: 1 / np.sinh(y),
    "arctanh": lambda x, y: 1 / (1 - x * x),
    **dict.fromkeys(["deg2rad", "radians"], lambda x, y: np.pi / 180),
    **dict.fromkeys(["rad2deg", "degrees"], lambda x, y: 180 / np.pi),
}

# The two partial derivatives of y = f(a, b).
_Partial = Callable[[Any, Any, Any], Any]
_BINARY: dict[str, tuple[_Partial, _Partial]] = {
    "add": (lambda a, b, y: 1, lambda a, b, y: 1),
    "subtract": (lambda a, b, y: 1, lambda a, b, y: -1),
    "multiply": (lambda a, b, y: b, lambda a, b, y: a),
    "divide": (lambda a, b, y: 1 / b, lambda a, b, y: -y / b),
    "power": (
        lambda a, b, y: b * a ** np.where(b == 0, 0, b - 1),
        lambda a, b, y: y * np.log(a.astype(y.dtype)),
    ),
    "hypot": (lambda a, b, y: a / y, lambda a, b, y: b / y),
    "arctan2": (lambda a, b, y: b / (a * a + b * b), lambda a, b, y: -a / (a * a + b * b)),
}

# f'(ν, x) = (lower·f(ν − 1, x) + upper·f(ν + 1, x)) / 2 (DLMF 10.6.1, 10.29.1).
_BESSEL = {"jv": (1, -1), "yv": (1, -1), "iv": (1, 1), "kv": (-1, -1), "ive": (1, 1), "kve": (-1, -1)}


def _unary(name: str) -> Callable[[Uncertain], Uncertain]:
    def apply(x: Uncertain) -> Uncertain:
        y = getattr(np, name)(x.value)
        return chain(y, (x, lambda: _UNARY[name](x.value, y)))

    return apply


def _binary(name: str) -> Callable[[Numeric, Numeric], Uncertain]:
    function, (by_first, by_second) = getattr(np, name), _BINARY[name]

    def apply(first: Numeric, second: Numeric) -> Uncertain:
        a = first._value if isinstance(first, Uncertain) else np.asarray(first)
        b = second._value if isinstance(second, Uncertain) else np.asarray(second)
        if a.dtype.hasobject or b.dtype.hasobject:
            raise TypeError("an uncertain array combines only with numbers, arrays and uncertain arrays")
        y = function(a, b)
        return chain(y, (first, lambda: by_first(a, b, y)), (second, lambda: by_second(a, b, y)))

    return apply


def _absolute(x: Uncertain) -> Uncertain:
    modulus = np.abs(x.value)
    return chain(modulus, (x, np.conj(x.value) / modulus)).real


def _bessel(name: str) -> Callable[[Any, Uncertain], Uncertain]:
    def apply(order: Any, x: Uncertain) -> Uncertain:
        import scipy.special

        if isinstance(order, Uncertain):
            raise TypeError(f"the order of {name} must be exact")
        function = getattr(scipy.special, name)
        lower, upper = _BESSEL[name]
        y = function(order, x.value)
        order = np.asarray(order)
        slope = (lower * function(order - 1, x.value) + upper * function(order + 1, x.value)) / 2
        if name == "ive":  # scaled by exp(−|Re x|), which is not holomorphic
            return chain(y, (x, slope), (x.real, -np.sign(x.value.real) * y))
        return chain(y, (x, slope + y if name == "kve" else slope))

    return apply


UFUNCS.update({name: _unary(name) for name in _UNARY})
UFUNCS.update({name: _binary(name) for name in _BINARY})
UFUNCS.update({name: _bessel(name) for name in _BESSEL})
UFUNCS.update({name.replace("v", str(n)): partial(_bessel(name), n) for name in _BESSEL for n in (0, 1)})
UFUNCS.update(
    absolute=_absolute,
    conjugate=Uncertain.conj,
    isfinite=lambda x: np.isfinite(x.value),
    isnan=lambda x: np.isnan(x.value),
)
