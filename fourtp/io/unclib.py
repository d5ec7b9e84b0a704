"""Writing uncertain arrays in the XML of METAS UncLib."""

from functools import cache
from html import escape
from typing import Any

import numpy as np

from fourtp.core import InputError, StrPath, printable, public, warn
from fourtp.io.output import write_file
from fourtp.uncertainty import Numeric, Uncertain
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.parts import matrix_root
from fourtp.uncertainty.sources import Source, identity_of
from fourtp.uncertainty.storage import count_of_terms, jacobians_of, names_with_finite_dof

_MOST_DEPENDENCIES = 3_000_000  # some 700 MB of XML
_NAMESPACE = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'


@public
def save_unclib(x: Numeric, path: StrPath) -> None:
    """Write an array in the XML of METAS UncLib, as a ComplexNArray or a RealNArray.

    Every input is written as normal, and degrees of freedom are left out with a warning.

    Args:
        x: A real or complex number or array, plain or uncertain, in any unit.
        path: The path of the file to write, such as "impedance.xml".
    """
    write_file(path, unclib_text(x))


def unclib_text(x: Numeric, comment: str = "") -> str:
    x = as_uncertain(x)
    x = x if x.ndim else x[None]
    if count_of_terms(x) * x.size * (2 if np.iscomplexobj(x) else 1) > _MOST_DEPENDENCIES:
        raise InputError(f"the XML would hold more than the limit of {_MOST_DEPENDENCIES} terms; use fewer points")
    few = names_with_finite_dof(x)
    if few:
        warn(f"the XML gives every input as normal, so the degrees of freedom of {', '.join(few)} are left out")
    if np.iscomplexobj(x):
        pairs = zip(_numbers(x.real), _numbers(x.imag), strict=True)
        items = [f"<ComplexOfUncNumber><Real>{a}</Real><Imag>{b}</Imag></ComplexOfUncNumber>" for a, b in pairs]
    else:
        items = [f"<UncNumber>{number}</UncNumber>" for number in _numbers(x)]
    root = "ComplexNArray" if np.iscomplexobj(x) else "RealNArray"
    sizes = "".join(f"<int>{size}</int>" for size in x.shape)
    lines = ['<?xml version="1.0" encoding="utf-8"?>']
    if comment:
        lines.append(f"<!-- {comment} -->")
    lines += [f"<{root} {_NAMESPACE}>", f"<NDims>{x.ndim}</NDims>", f"<Size>{sizes}</Size>"]
    return "\n".join([*lines, "<Data>", *items, "</Data>", f"</{root}>\n"])


def _numbers(x: Uncertain) -> list[str]:
    """Each element's value and dependencies, in column-major order."""
    x = x.T
    parts: list[list[str]] = [[] for _ in range(x.size)]
    for source, jacobian in jacobians_of(x).items():
        terms = _independent(source, jacobian).tocoo()
        described = cache(_input)
        for row, column, slope in zip(terms.row.tolist(), terms.col.tolist(), terms.data.tolist(), strict=True):
            parts[row].append(f"<DependsOn>{described(source, column)}<Jacobi>{_double(slope)}</Jacobi></DependsOn>")
    return [
        f"<Value>{_double(value)}</Value><Dependencies>{''.join(part)}</Dependencies>"
        for value, part in zip(x.value.ravel().tolist(), parts, strict=True)
    ]


def _independent(source: Source, jacobian: Any) -> Any:
    """UncLib's inputs are independent, so correlated ones are written as sums of standard normal ones."""
    from scipy.sparse import bsr_array

    if source.correlation is None:
        return jacobian
    count = source.points or 1
    blocks = source.u[:, :, None] * matrix_root(source.correlation)
    blocks = np.broadcast_to(blocks, (count, source.size, source.size))
    return jacobian @ bsr_array((blocks, np.arange(count), np.arange(count + 1))).tocsr()


def _input(source: Source, column: int) -> str:
    point, component = divmod(column, source.size)
    sigma = float(source.u[point % len(source.u), component]) if source.correlation is None else 1.0
    identity = bytes.fromhex(identity_of(source.id, column)).hex("-").upper()
    name = source.names[component] if source.correlation is None else ", ".join(dict.fromkeys(source.names))
    return (
        f"<Input><Id>{identity}</Id><Description>{escape(printable(name), quote=False)}</Description>"
        f'<Distribution xsi:type="Normal"><mu>0</mu><sigma>{sigma!r}</sigma></Distribution></Input>'
    )


def _double(value: float) -> str:
    return repr(value).replace("nan", "NaN").replace("inf", "INF")
