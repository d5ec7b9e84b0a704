"""The reference impedances of a Touchstone file: in its header, or in comments as field solvers write them."""

import re

import numpy as np

from fourtp.io.numbers import NUMBER, RowStyle
from fourtp.io.sweeps.comments import reference_with, remarked_impedances
from fourtp.io.sweeps.reading import Options
from fourtp.io.sweeps.touchstone_header import Layout
from fourtp.uncertainty import Array


def reference_of(layout: Layout, style: RowStyle, options: Options, points: int, ports: int) -> Array:
    """(points, ports)."""
    text = layout.text
    blocks = [_header_numbers(layout, style, block, line) for line, block in layout.port_impedances]
    remarked = [np.array(value) for value in remarked_impedances(layout.comments)]
    if len(blocks) == points and {len(block) for block in blocks} in ({2 * ports}, {2 * ports**2}):
        return options.reference_for(text, _at_each_point(layout, blocks, ports))
    if any(blocks):
        remarked.append(_for_all_points(layout, blocks, points, ports))
    return reference_with(text, options, _in_header(layout, style, ports), remarked) * np.ones((points, ports))


def _at_each_point(layout: Layout, blocks: list[list[float]], ports: int) -> Array:
    impedance = np.array(blocks).view(complex)
    if impedance.shape[1] != ports:
        impedance = np.diagonal(impedance.reshape(-1, ports, ports), axis1=1, axis2=2)
    if not (impedance.real > 0).all():
        raise layout.text.refusal('a "Port Impedance" has no positive real part; export it renormalised to 50 Ω')
    if layout.port_order != sorted(layout.port_order) and np.any(impedance != impedance[:, :1]):
        cause = 'it is unclear whether its "Port Impedance" comments follow [Mixed-Mode Order]'
        raise layout.text.refusal(f"{cause}; export it with the ports in order", layout.port_impedances[0][0])
    return impedance


def _for_all_points(layout: Layout, blocks: list[list[float]], points: int, ports: int) -> Array:
    """A comment that stands once, or alike at each point, with one impedance or one for each port."""
    first, line = blocks[0], layout.port_impedances[0][0]
    numbers = np.array(first)
    if len(blocks) in (1, points) and all(block == first for block in blocks):
        if len(first) in (1, ports) and np.all(numbers > 0):
            return numbers
        # After the data, such a comment is a field solver's, and the others are lost.
        if len(first) in (2, 2 * ports) and line < layout.lines[0] and not numbers[1::2].any():
            return numbers[::2]
    cause = 'its "Port Impedance" comments do not cover every port and frequency'
    raise layout.text.refusal(f"{cause}; export it again, or remove them if the option line is right", line)


def _in_header(layout: Layout, style: RowStyle, ports: int) -> Array | None:
    text = layout.text
    parts = re.fullmatch(rf"\(?({NUMBER})(?=[-+])({NUMBER})j\)?", layout.reference)
    if parts:
        return np.array(complex(float(parts[1]), float(parts[2])))
    if not (layout.reference or layout.reference_by_port):
        return None
    values = _header_numbers(layout, style, layout.reference, layout.reference_line)
    if len(values) != ports and (len(values) != 1 or layout.reference_by_port):
        cause = f"it has {len(values)} reference impedances; give one for each of {ports} ports"
        raise text.refusal(cause, layout.reference_line)
    return np.array(values)


def _header_numbers(layout: Layout, style: RowStyle, written: str, line: int | None) -> list[float]:
    """A program that writes decimal commas in the data may still write points here, and the other way round."""
    words = [word.replace(",", ".") for word in style.words(written)]
    wrong = [word for word in words if not re.fullmatch(NUMBER, word)]
    if wrong:
        raise layout.text.refusal(f'the reference impedance "{wrong[0][:30]}" is not a number; correct it', line)
    return [float(word) for word in words]
