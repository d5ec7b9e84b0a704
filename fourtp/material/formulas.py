"""A uniform specimen between two lengths of empty line, forwards and backwards.

Nicolson and Ross, IEEE Trans. IM 19, 1970; Weir, Proc. IEEE 62, 1974; Baker-Jarvis, Vanzura and Kissick,
IEEE Trans. MTT 38, 1990. Time goes as exp(+jωt). Throughout this module

    eps   is the permittivity over that of the empty line's air, and mu the relative permeability;
    span  is the specimen's length in radians of the empty line;
    t, r  are S21 and S11 at the specimen's faces;
    theta is span·√(eps·mu), so that one pass through the specimen multiplies a wave by p = exp(−j·theta).
"""

import math
from dataclasses import dataclass

import numpy as np

from fourtp.uncertainty import Array, Numeric, nominal, sensitivity, uncertain
from fourtp.uncertainty.array import with_value

_ITERATIONS = 60
_ABSORBER = math.log(2) / 2  # nepers in one pass, or 3 dB
_LARGEST_STEP = 0.5  # radians of theta; a longer one could land on another branch


def slab(eps: Numeric, mu: Numeric, span: Numeric) -> tuple[Numeric, Numeric]:
    """t = p(1 − Γ²)/(1 − Γ²p²) and r = Γ(1 − p²)/(1 − Γ²p²), written so that the sign of the root drops out."""
    theta = span * np.sqrt(eps * mu + 0j)
    half = 0.5j * span * np.sin(theta) / theta
    t = 1 / (np.cos(theta) + half * (mu + eps))
    return t, t * half * (mu - eps)


def closed_form(t: Numeric, r: Numeric) -> tuple[Numeric, Numeric]:
    """The specimen's impedance over the line's, η, and theta with its real part within ±π.

    Γ = X ± √(X² − 1) is written without the division by r in X, as a matched specimen has r = 0.
    The other sign of r gives 1/η and the same theta.
    """
    b = 1 + r * r - t * t
    root = np.sqrt(b * b - 4 * r * r)
    gamma = 2 * r / (b + np.where((nominal(b) * np.conj(nominal(root))).real < 0, -1, 1) * root)
    p = (t + r - gamma) / (1 - (t + r) * gamma)
    return (1 + gamma) / (1 - gamma), 1j * np.log(p)


def on_branch(theta: Numeric, near: Array) -> Numeric:
    """With the whole number of turns that brings it closest to `near`."""
    return theta + 2 * math.pi * np.round((near - nominal(theta)).real / (2 * math.pi))


def nicolson_ross_weir(t: Numeric, r: Numeric, span: Numeric, near: Array) -> tuple[Numeric, Numeric]:
    """eps and mu, on the branch whose theta is closest to `near`."""
    eta, theta = closed_form(t, r)
    index = on_branch(theta, near) / span
    return index / eta, index * eta


@dataclass(frozen=True, eq=False)
class BakerJarvis:
    """The equation for eps with mu known. Neither of its two forms depends on where the specimen sits.

    One is S21·S12 − S11·S22 = (p² − Γ²)/(1 − Γ²p²). It has a modulus of 1 for anything lossless, so stray
    reflections are not taken for loss. In an absorber its slope can vanish, and S21 itself serves.
    """

    t: Numeric
    determinant: Numeric  # t² − r²
    mu: Numeric
    span: Numeric
    theta: Array  # of the closed form, on the right branch

    def _mismatch(self, eps: Numeric) -> Numeric:
        # Divided by t neither form has poles, so the steps stay tame beside a resonance.
        inverse = 1 / slab(eps, self.mu, self.span)[0]
        cosine = np.cos(self.span * np.sqrt(eps * self.mu))
        return np.where(
            -self.theta.imag < _ABSORBER, (1 + self.determinant) * inverse - 2 * cosine, self.t * inverse - 1
        )

    def _linearised(self, eps: Array) -> tuple[Array, Array]:
        exact = BakerJarvis(**{name: nominal(value) for name, value in vars(self).items()})
        step = uncertain(0.0, 1.0, "step")
        mismatch = exact._mismatch(eps + step)
        return mismatch.value, sensitivity(mismatch, step)

    def solved(self) -> Numeric:
        """By Newton's iteration, with the uncertainty that the implicit function theorem gives it.

        NaN where no solution lies on the branch.
        """
        mu, span = nominal(self.mu), nominal(self.span)
        eps = (self.theta / span) ** 2 / mu
        for _ in range(_ITERATIONS):
            mismatch, slope = self._linearised(eps)
            step = -mismatch / slope
            turned = np.abs(step * mu * span**2) / (2 * np.maximum(np.abs(span * np.sqrt(eps * mu)), 1))
            eps = eps + step / np.maximum(turned / _LARGEST_STEP, 1)
            unsettled = np.abs(mismatch) > 1e-10
            if not unsettled.any():
                break
        strayed = apart(span * np.sqrt(eps * mu), self.theta) > math.pi / 2
        return with_value(-self._mismatch(eps) / slope, np.where(unsettled | strayed, np.nan, eps))

    def bend(self, eps: Array, step: Array) -> Array:
        """The relative change of the equation's slope over a step in eps."""
        return np.abs(self._linearised(eps + step)[1] / self._linearised(eps)[1] - 1)


def apart(a: Array, b: Array) -> Array:
    """The distance between two square roots, whose signs are unknown."""
    return np.minimum(np.abs(a - b), np.abs(a + b))
