"""Beadless air lines: their characteristic impedance, resistivity and electrical length."""

from fourtp.airline.conductors import Resistivity, normalised_error, resistivity
from fourtp.airline.length import ElectricalLength, electrical_length, length_at
from fourtp.airline.line import AirLine, air_line, renormalized
from fourtp.airline.measured import MeasuredLine
from fourtp.airline.trl import Propagation, trl_propagation

__all__ = [
    "AirLine",
    "ElectricalLength",
    "MeasuredLine",
    "Propagation",
    "Resistivity",
    "air_line",
    "electrical_length",
    "length_at",
    "normalised_error",
    "renormalized",
    "resistivity",
    "trl_propagation",
]
