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
_LS = Parameter("Ls", "ls_h", "H", lambda z, w, dc: z.imag / w)
_CS = Parameter("Cs", "cs_f", "F", lambda z, w, dc: -1 / (w * z.imag))
_CP = Parameter("Cp", "cp_f", "F", lambda z, w, dc: (1 / z).imag / w)
_LP = Parameter("Lp", "lp_h", "H", lambda z, w, dc: -1 / (w * (1 / z).imag))
_D = Parameter("D", "d", "", lambda z, w, dc: z.real / abs(z.imag))
_Q = Parameter("Q", "q", "", lambda z, w, dc: abs(z.imag) / z.real)
AC_DC = "ac-dc"
DISPLAYS: dict[str, tuple[Parameter, ...]] = {
    "R-X": (
        Parameter("R", "re_ohm", "ohm", _RS.of),
        Parameter("X", "im_ohm", "ohm", lambda z, w, dc: z.imag),
    ),
    "Z-theta": (MODULUS, PHASE),
    "Rs-Ls": (_RS, _LS),
    "Rs-Cs": (_RS, _CS),
    "Rp-Cp": (_RP, _CP),
    "Rp-Lp": (_RP, _LP),
    **{f"{main.label}-{loss.label}": (main, loss) for main in (_CP, _CS, _LP, _LS) for loss in (_D, _Q)},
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


def _lossy(imaginary: Numeric, d: Numeric) -> Numeric:
    """An impedance from X, or an admittance from B, with the dissipation factor D."""
    return d * abs(imaginary) + 1j * imaginary


# Z from a pair's two values in SI units, and ω.
IMPEDANCE_FROM: dict[str, Callable[[Numeric, Numeric, Numeric], Numeric]] = {
    "R-X": lambda r, x, w: r + 1j * x,
    "Z-theta": lambda modulus, phase, w: modulus * np.exp(1j * phase),
    "Rs-Ls": lambda r, inductance, w: r + 1j * w * inductance,
    "Rs-Cs": lambda r, capacitance, w: r + 1 / (1j * w * capacitance),
    "Rp-Cp": lambda r, capacitance, w: 1 / (1 / r + 1j * w * capacitance),
    "Rp-Lp": lambda r, inductance, w: 1 / (1 / r + 1 / (1j * w * inductance)),
    "G-B": lambda g, b, w: 1 / (g + 1j * b),
    "Cp-D": lambda capacitance, d, w: 1 / _lossy(w * capacitance, d),
    "Cs-D": lambda capacitance, d, w: _lossy(-1 / (w * capacitance), d),
    "Lp-D": lambda inductance, d, w: 1 / _lossy(-1 / (w * inductance), d),
    "Ls-D": lambda inductance, d, w: _lossy(w * inductance, d),
    "Cp-Q": lambda capacitance, q, w: IMPEDANCE_FROM["Cp-D"](capacitance, 1 / q, w),
    "Cs-Q": lambda capacitance, q, w: IMPEDANCE_FROM["Cs-D"](capacitance, 1 / q, w),
    "Lp-Q": lambda inductance, q, w: IMPEDANCE_FROM["Lp-D"](inductance, 1 / q, w),
    "Ls-Q": lambda inductance, q, w: IMPEDANCE_FROM["Ls-D"](inductance, 1 / q, w),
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
