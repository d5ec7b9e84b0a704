"""A simulated VNA whose errors come from an imperfect kit and from echoes.

Nothing here is drawn from the shapes that the correlated fit assumes, so that it can test that fit.
Errors are in units of their stated size, which is their rms over many calibrations up to 1 GHz.
"""

import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from fourtp.uncertainty import Array
from fourtp.vna.effects import with_assumptions, with_thru
from fourtp.vna.error_model import Errors, Vna, complex_normal, with_errors

# Directivity, match, tracking and delay as (4, points, ports), from the frequencies and a source of chance.
Shape = Callable[[Array, np.random.Generator], Array]

_OFFSET = 30e-12  # s, of the open and the short
_KIT_MATCH = 1.6e-3  # the match that such a kit leaves, when it leaves the default directivity, tracking and delay


def one_kit(frequency: Array, random: np.random.Generator) -> Array:
    """One open, short and load calibrate every port, and each is a little off its definition."""
    x, usual = np.maximum(frequency, 1.0) / 1e9, Vna()
    phase = 2e9 * np.pi * x * usual.delay

    def reflect(sign: int) -> tuple[Array, Array]:
        contact, skin, length = random.standard_normal(3)
        defined = sign * np.exp(-4e9j * np.pi * x * _OFFSET)
        loss = usual.tracking * (contact * 0.5**0.5 + skin * np.sqrt(x))
        return defined, defined * np.exp(8**0.5 * (loss - 1j * phase * length))

    resistance, skin, reactance = usual.directivity * random.standard_normal(3)
    load = resistance + skin * np.sqrt(1j * x) + 1j * reactance * 1.5**0.5 * x
    defined, true = np.stack([reflect(1), reflect(-1), (0 * load, load)], axis=-1)
    # The calibration makes each standard read as defined: defined = d + t²·Γ / (1 − m·Γ), linear in d, t² − d·m and m.
    system = np.stack([np.ones_like(true), true, true * defined], axis=-1)
    directivity, rest, match = np.linalg.solve(system, defined[..., None])[..., 0].T
    one_way = np.log(rest + directivity * match) / 2
    terms = directivity / usual.directivity, match / _KIT_MATCH, one_way.real / usual.tracking, -one_way.imag / phase
    return np.repeat(np.array(terms)[..., None], 4, axis=-1)


def own_kits(frequency: Array, random: np.random.Generator) -> Array:
    """Each port has a kit of its own."""
    return np.stack([one_kit(frequency, random)[..., 0] for _ in range(4)], axis=-1)


def echoes(frequency: Array, random: np.random.Generator, delays: tuple[float, float] = (0.3e-9, 10e-9)) -> Array:
    """Three reflections along each port's cable, which have changed since the calibration."""
    turns = np.exp(-2j * np.pi * frequency[:, None, None] * random.uniform(*delays, (4, 3)))
    return np.einsum("tpe,fpe->tfp", complex_normal(random, 4, 4, 3), turns) / 3**0.5


def realistic(frequency: Array, random: np.random.Generator) -> Array:
    """Mostly one kit, with each port's own share of connecting it, and echoes."""
    parts = (0.5, one_kit), (0.2, own_kits), (0.3, echoes)
    return np.sum([share**0.5 * shape(frequency, random) for share, shape in parts], axis=0)


@dataclass(frozen=True)
class SimulatedVna:
    """One calibration of a four-port VNA. `seed` decides its errors, and `vna` their sizes."""

    seed: int
    vna: Vna = field(default=Vna())
    shape: Shape = realistic

    def measure(self, s: Array, frequency: Array, ports: Sequence[int], connection: str) -> Array:
        """A device on these ports, counted from 0, in its own order. Each `connection` has its own noise and flex."""
        vna = with_assumptions(self.vna)
        at, pairs = list(ports), np.ix_(ports, ports)
        calibration = np.random.default_rng([self.seed, 0])
        directivity, match, tracking, delay = self.shape(frequency, calibration)[..., at]
        x = frequency[:, None, None] / 1e9

        def of_pairs() -> Array:
            """In equal parts of all pairs, of one pair, and of one direction."""
            everywhere = calibration.standard_normal()
            pair, direction = calibration.standard_normal((2, 4, 4))
            return (everywhere + (pair + pair.T) / 2**0.5 + direction)[pairs] / 3**0.5

        s = with_thru(s, frequency, vna, of_pairs() * 0.5**0.5 + of_pairs() * np.sqrt(x), of_pairs())
        leakage = (of_pairs() + 1j * of_pairs()) * np.exp(-2j * np.pi * x * calibration.uniform(0, 2, (4, 4))[pairs])
        anew = np.random.default_rng([self.seed, 1, zlib.crc32(connection.encode("utf-8", "replace")), *at])
        flex, noise = anew.standard_normal(len(at)), complex_normal(anew, *s.shape)
        return with_errors(
            s, frequency, vna, Errors(noise, directivity, match, tracking.real, delay.real, flex, leakage)
        )
