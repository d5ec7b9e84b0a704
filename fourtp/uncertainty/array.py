"""The uncertain array: a value and its sensitivities to named inputs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, Literal, NoReturn

import numpy as np

from fourtp.uncertainty import variance
from fourtp.uncertainty.budget import Budget, budget_of
from fourtp.uncertainty.rounding import rounded
from fourtp.uncertainty.slopes import Slopes, add_multiple, indexed
from fourtp.uncertainty.sources import Array, Numeric, Shape, Source

# The NumPy calls that propagate uncertainty; `ufuncs` and `functions` fill these when imported.
UFUNCS: dict[str, Callable[..., Any]] = {}
FUNCTIONS: dict[Callable[..., Any], Callable[..., Any]] = {}


def _operator(name: str, reflected: bool = False) -> Callable[[Uncertain, Numeric], Uncertain]:
    if reflected:
        return lambda self, other: UFUNCS[name](other, self)
    return lambda self, other: UFUNCS[name](self, other)


def _unsupported(name: str) -> TypeError:
    return TypeError(
        f"{name} cannot propagate uncertainty. Write it with supported calls, "
        "or pass `.value` to leave the uncertainty behind on purpose."
    )


class Uncertain:
    """An immutable real or complex array with first-order uncertainty.

    Make one with `uncertain`, `per_point`, `correlated` or `mean_of`, not with this constructor.
    It goes through NumPy like an array. A call that would lose the uncertainty raises TypeError.

    Args:
        value: The estimate, as a number or an array in any unit.
        slopes: Its derivatives by the inputs, in the form that `fourtp.uncertainty.slopes` describes.
    """

    __slots__ = ("_scalar_u", "_slopes", "_value")

    def __init__(self, value: Any, slopes: Slopes) -> None:
        self._value: Array = np.asarray(value).view()
        self._value.setflags(write=False)
        self._slopes = slopes
        self._scalar_u: Any = None  # an array is not kept, as its caller may write to it

    @property
    def value(self) -> Any:
        """The estimate, as a NumPy number or array."""
        return self._value[()]

    @property
    def u(self) -> Any:
        """The standard uncertainty; of a complex array, u(real) + j·u(imag)."""
        if self._scalar_u is not None:
            return self._scalar_u
        if np.iscomplexobj(self._value):
            return self.real.u + 1j * self.imag.u
        # Rounding can leave a variance that cancels exactly just below zero.
        u = np.sqrt(np.maximum(variance.total(self._variances(), self.shape), 0))
        u = np.where(np.isnan(self._value), np.nan, u)[()]
        if not self.ndim:
            self._scalar_u = u
        return u

    @property
    def dof(self) -> Any:
        """The effective degrees of freedom."""
        return variance.effective_dof(self._variances(), self.shape)[()]

    def coverage_factor(self, probability: float = 0.95) -> Any:
        """The factor k of Student's t for the effective degrees of freedom of a real array.

        Args:
            probability: The coverage probability of the two-sided interval, between 0 and 1.
        """
        return variance.coverage_factor(self.dof, probability)

    def expanded(self, probability: float = 0.95) -> Any:
        """The expanded uncertainty U = k·u of a real array, in the unit of its value.

        Args:
            probability: The coverage probability of the two-sided interval, between 0 and 1.
        """
        return self.coverage_factor(probability) * self.u

    def budget(self, by: Literal["input", "group"] = "input") -> Budget:
        """What each input contributes to the standard uncertainty of a real array.

        Args:
            by: "input" for a line for each input, or "group" for a line for each group of inputs.
        """
        return budget_of(self._real_slopes(), self.shape, by)

    def _real_slopes(self) -> Slopes:
        if np.iscomplexobj(self._value):
            raise TypeError("this needs a real quantity: take abs(z), np.angle(z), z.real or z.imag first")
        return self._slopes

    def _variances(self) -> dict[Source, Array]:
        return variance.covariances(self._real_slopes(), self._slopes, self.shape)

    @property
    def shape(self) -> Shape:
        """The length of each axis."""
        return self._value.shape

    @property
    def ndim(self) -> int:
        """The number of axes."""
        return self._value.ndim

    @property
    def size(self) -> int:
        """The number of elements."""
        return self._value.size

    @property
    def real(self) -> Uncertain:
        """The real part, with its uncertainty."""
        return Uncertain(self._value.real, {key: slope.real for key, slope in self._slopes.items()})

    @property
    def imag(self) -> Uncertain:
        """The imaginary part, with its uncertainty."""
        return Uncertain(self._value.imag, {key: slope.imag for key, slope in self._slopes.items()})

    @property
    def T(self) -> Uncertain:
        """The array with its axes in reverse order."""
        return FUNCTIONS[np.transpose](self)

    def conj(self) -> Uncertain:
        """The complex conjugate."""
        return Uncertain(self._value.conj(), {key: slope.conj() for key, slope in self._slopes.items()})

    def sum(self, axis: int | Shape | None = None, keepdims: bool = False) -> Uncertain:
        """The sum of the elements, with their correlations taken into account.

        Args:
            axis: The axis or axes to take the sum over, or None for all.
            keepdims: Whether those axes stay, with a length of 1.
        """
        return FUNCTIONS[np.sum](self, axis, keepdims=keepdims)

    def mean(self, axis: int | Shape | None = None, keepdims: bool = False) -> Uncertain:
        """The mean of the elements, with their correlations taken into account.

        Args:
            axis: The axis or axes to take the mean over, or None for all.
            keepdims: Whether those axes stay, with a length of 1.
        """
        return FUNCTIONS[np.mean](self, axis, keepdims=keepdims)

    def reshape(self, *shape: Any) -> Uncertain:
        """The same elements in another shape.

        Args:
            *shape: The new length of each axis, one by one or as a tuple. One of them may be -1, as in NumPy.
        """
        return FUNCTIONS[np.reshape](self, shape[0] if len(shape) == 1 else shape)

    def __getitem__(self, index: Any) -> Uncertain:
        return Uncertain(self._value[index], indexed(self._slopes, self.shape, index))

    def __len__(self) -> int:
        return len(self._value)

    def __iter__(self) -> Iterator[Uncertain]:
        return (self[i] for i in range(len(self)))

    __add__, __radd__ = _operator("add"), _operator("add", True)
    __sub__, __rsub__ = _operator("subtract"), _operator("subtract", True)
    __mul__, __rmul__ = _operator("multiply"), _operator("multiply", True)
    __truediv__, __rtruediv__ = _operator("divide"), _operator("divide", True)
    __pow__, __rpow__ = _operator("power"), _operator("power", True)
    __matmul__, __rmatmul__ = _operator("matmul"), _operator("matmul", True)

    def __neg__(self) -> Uncertain:
        return UFUNCS["negative"](self)

    def __pos__(self) -> Uncertain:
        return self

    def __abs__(self) -> Uncertain:
        return UFUNCS["absolute"](self)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        if method != "__call__":
            raise _unsupported(f"{ufunc.__name__}.{method}")
        if options:
            raise _unsupported(f"{ufunc.__name__} in place or with options")
        if ufunc.__name__ not in UFUNCS:
            raise _unsupported(ufunc.__name__)
        return UFUNCS[ufunc.__name__](*inputs)

    def __array_function__(self, function: Callable[..., Any], types: Any, args: Any, options: Any) -> Any:
        if function not in FUNCTIONS:
            raise _unsupported(function.__name__)
        return FUNCTIONS[function](*args, **options)

    def __array__(self, *args: Any, **options: Any) -> NoReturn:
        raise _unsupported("Conversion to a plain array (np.stack joins uncertain ones)")

    def _no_number(self, *args: Any) -> NoReturn:
        raise _unsupported("Comparison, or conversion to a plain number,")

    __float__ = __complex__ = __int__ = __bool__ = _no_number
    __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = _no_number

    def __str__(self) -> str:
        def text(value: Any, u: Any) -> str:
            if np.iscomplexobj(value):
                return f"({text(value.real, u.real)}) + j({text(value.imag, u.imag)})"
            return " ± ".join(rounded(float(value), float(u)))

        values, us = self._value.ravel(), np.ravel(self.u)
        positions = np.arange(self.size).reshape(self.shape)
        return np.array2string(positions, separator=", ", formatter={"int": lambda i: text(values[i], us[i])})

    def __repr__(self) -> str:
        return f"Uncertain({self})"


def nominal(x: Numeric) -> Any:
    """The value of an uncertain array. Anything else is returned as it is.

    Args:
        x: A number or an array, plain or uncertain.
    """
    return x.value if isinstance(x, Uncertain) else x


def standard_uncertainty(x: Numeric) -> Any:
    """The standard uncertainty of an uncertain array, in the unit of its value. It is zero for anything else.

    Args:
        x: A number or an array, plain or uncertain.
    """
    return x.u if isinstance(x, Uncertain) else np.zeros(np.shape(x))[()]


def as_uncertain(x: Numeric) -> Uncertain:
    """An exact number or array becomes an uncertain one that depends on nothing."""
    if isinstance(x, Uncertain):
        return x
    value = np.asarray(x)
    return Uncertain(value.astype(np.result_type(value, float)), {})


def chain(value: Any, *terms: tuple[Numeric, Any]) -> Numeric:
    """The chain rule: `value`, with the uncertainty of each (argument, partial derivative).

    A derivative may be a function without arguments, which is called only if it is needed.
    """
    result = None
    for argument, derivative in terms:
        if isinstance(argument, Uncertain):
            if result is None:
                result = Uncertain(value, {})
            if argument._slopes:
                factor = derivative() if callable(derivative) else derivative
                add_multiple(result._slopes, argument._slopes, factor, result._value.ndim)
    return value if result is None else result


def with_value(x: Numeric, value: Any) -> Numeric:
    """The same sensitivities about another value."""
    return chain(value, (x, 1))
