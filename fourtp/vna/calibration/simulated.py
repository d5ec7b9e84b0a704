"""A simulated VNA before calibration. It solves for the waves, and shares no formula with the correction."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fourtp.uncertainty import Array
from fourtp.vna.error_model import complex_normal
from fourtp.vna.simulated import echoes


@dataclass(frozen=True)
class RawVna:
    """`seed` decides its error boxes. Sizes are standard deviations of each part of S, and `flex` is in s."""

    seed: int
    floor: float = 2e-5
    trace: float = 1e-4
    connection: float = 1e-4  # the reflection at 1 GHz that each new connection adds
    flex: float = 0.14e-12
    leakage: float = 3e-6
    drift: float = 0.0  # since a calibration without it: of directivity and tracking, and twice as much of the match

    def read(self, s: Array, frequency: Array, ports: Sequence[int], connection: str, moved: bool = True) -> Array:
        """Raw S of a device on these ports, counted from 1, in its own order. Cables stay still unless `moved`."""
        at, one, x = np.subtract(ports, 1), np.eye(len(ports)), frequency[:, None] / 1e9
        directivity, match, receiving, sending, switch = self._boxes(frequency)[..., at]
        anew = self._anew(connection, ports)
        contact, gap, delay = anew.standard_normal((3, len(at)))
        turn = np.exp(-2j * np.pi * frequency[:, None] * delay * self.flex * moved)
        series = self.connection * (0.3 * contact * np.sqrt(x) + 1j * gap * x)
        s = series[..., None] * one + _both_sides(1 - series, np.linalg.solve(one - s * series[:, None], s))
        s = np.linalg.solve(one - _both_sides(turn, s) * match[:, None], _both_sides(turn, s))
        s = directivity[..., None] * one + receiving[..., None] * s * sending[:, None]
        # While one port drives, each of the others sends a part of its wave back.
        columns = [np.linalg.solve(one - s * (switch * (1 - row))[:, None], s @ row[:, None]) for row in one]
        leaks = complex_normal(np.random.default_rng([self.seed, 2]), 4, 4)[np.ix_(at, at)]
        return self._noisy(np.concatenate(columns, axis=-1) + self.leakage * (1 - one) * leaks, anew)

    def switch_terms(self, frequency: Array, ports: Sequence[int]) -> Array:
        """As a two-port, with the forward term in S21."""
        terms = self._boxes(frequency)[-1][:, np.subtract(ports, 1), None]
        return self._noisy(terms * np.ones(2), self._anew("switch", ports)) * (1 - np.eye(2))

    def _anew(self, connection: str, ports: Sequence[int]) -> np.random.Generator:
        return np.random.default_rng([self.seed, 1, zlib.crc32(connection.encode()), *ports])

    def _noisy(self, s: Array, random: np.random.Generator) -> Array:
        return s + np.hypot(self.floor, self.trace * np.abs(s)) * complex_normal(random, *s.shape)

    def _boxes(self, frequency: Array) -> Array:
        """Directivity, match, both trackings and the switch term, as (5, points, ports), behind lossy cables."""
        random = np.random.default_rng([self.seed, 0])
        sizes = np.array([0.03, 0.08, 0.95, 0.95, 0.12])[:, None, None] * random.uniform(0.8, 1.05, (5, 1, 4))
        delays = np.array([0.5, 2, 1, 1, 2])[:, None, None] * random.uniform(2e-9, 4e-9, (5, 1, 4))
        phases = random.uniform(0, 2 * np.pi, (5, 1, 4)) - 2 * np.pi * frequency[:, None] * delays
        boxes = sizes * np.exp(1j * phases - 0.05 * np.sqrt(frequency[:, None] / 1e9))
        reflected, matched, received, sent = self.drift * echoes(frequency, random)
        boxes[0] += reflected * boxes[2] * boxes[3]
        boxes[1] += 2 * matched
        boxes[2:4] *= 1 + np.array([received, sent]) + self.drift * random.standard_normal((2, 1, 4))
        return boxes


def _both_sides(factor: Array, s: Array) -> Array:
    return factor[..., None] * s * factor[:, None]
