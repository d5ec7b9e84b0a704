"""The pairs of parameters in which an analyser displays an impedance."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, about, as_list, nearest, tidy
from fourtp.uncertainty import Numeric


class Parameter(NamedTuple):
    label: str
    column: str
    unit: str
    of: Callable[[Numeric, Numeric, Numeric], Numeric]  # of Z in Ω, ω in rad/s, and the dc resistance in Ω


def _parallel(z: Numeric) -> Numeric:
    return 1 / (1 / z).real


_RS = Parameter("Rs", "rs_ohm", "ohm", lambda z, w, dc: z.real)
_RP = Parameter("Rp", "rp_ohm", "ohm", lambda z, w, dc: _parallel(z))
MODULUS = Parameter("|Z|", "abs_ohm", "ohm", lambda z, w, dc: abs(z))
PHASE = Parameter("θ", "phase_rad", "rad", lambda z, w, dc: np.angle(z))
AC_DC = "ac-dc"
DISPLAYS: dict[str, tuple[Parameter, ...]] = {
    "R-X": (
        Parameter("R", "re_ohm", "ohm", _RS.of),
        Parameter("X", "im_ohm", "ohm", lambda z, w, dc: z.imag),
    ),
    "Z-theta": (MODULUS, PHASE),
    "Rs-Ls": (_RS, Parameter("Ls", "ls_h", "H", lambda z, w, dc: z.imag / w)),
    "Rs-Cs": (_RS, Parameter("Cs", "cs_f", "F", lambda z, w, dc: -1 / (w * z.imag))),
    "Rp-Cp": (_RP, Parameter("Cp", "cp_f", "F", lambda z, w, dc: (1 / z).imag / w)),
    "Rp-Lp": (_RP, Parameter("Lp", "lp_h", "H", lambda z, w, dc: -1 / (w * (1 / z).imag))),
    "G-B": (
        Parameter("G", "g_siemens", "S", lambda z, w, dc: (1 / z).real),
        Parameter("B", "b_siemens", "S", lambda z, w, dc: (1 / z).imag),
    ),
    "tau": (MODULUS, Parameter("τ", "tau_s", "s", lambda z, w, dc: np.angle(z) / w)),
    # Laboratories differ in which resistance they mean, so all three are given.
    AC_DC: (
        Parameter("ac-dc of Rs", "acdc_rs_uohm_per_ohm", "µΩ/Ω", lambda z, w, dc: 1e6 * (z.real / dc - 1)),
        Parameter("ac-dc of Rp", "acdc_rp_uohm_per_ohm", "µΩ/Ω", lambda z, w, dc: 1e6 * (_parallel(z) / dc - 1)),
        Parameter("ac-dc of |Z|", "acdc_abs_uohm_per_ohm", "µΩ/Ω", lambda z, w, dc: 1e6 * (abs(z) / dc - 1)),
    ),
}

# Z from a pair's two values in SI units, and ω.
IMPEDANCE_FROM: dict[str, Callable[[Numeric, Numeric, Numeric], Numeric]] = {
    "R-X": lambda r, x, w: r + 1j * x,
    "Z-theta": lambda modulus, phase, w: modulus * np.exp(1j * phase),
    "Rs-Ls": lambda r, inductance, w: r + 1j * w * inductance,
    "Rs-Cs": lambda r, capacitance, w: r + 1 / (1j * w * capacitance),
    "Rp-Cp": lambda r, capacitance, w: 1 / (1 / r + 1j * w * capacitance),
    "Rp-Lp": lambda r, inductance, w: 1 / (1 / r + 1 / (1j * w * inductance)),
    "G-B": lambda g, b, w: 1 / (g + 1j * b),
    "tau": lambda modulus, tau, w: modulus * np.exp(1j * w * tau),
}


def parameters_of(displays: Sequence[str]) -> list[Parameter]:
    return list(dict.fromkeys(parameter for display in displays for parameter in DISPLAYS[display]))


def displays_of(show: str | Sequence[str] | None) -> list[str]:
    """The argument `show`: the names of pairs, as a list or with commas between them."""
    with about("show"):
        return list(dict.fromkeys(display_named(name) for text in as_list(show) for name in text.split(",")))


def display_named(name: str) -> str:
    """The key in DISPLAYS for any usual spelling, such as "|Z|-θ" or "Cp-Rp"."""

    def letters(text: str) -> str:
        text = tidy(text).lower().replace("θ", "theta").replace("τ", "tau").replace("phase", "theta")
        return re.sub(r"[^a-z]", "", text)

    for key in DISPLAYS:
        if letters(name) in (letters(key), letters("".join(reversed(key.split("-"))))):
            return key
    raise InputError(f'there is no pair "{name}"; {nearest(name, list(DISPLAYS))}')
