"""The uncertainty that sweeps bring with them, as opposed to that of a VNA error model."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fourtp.network.sweep import Sweep, rests_on_a_kit
from fourtp.uncertainty import Array, Numeric, nominal, per_point, uncertain
from fourtp.uncertainty.parts import matrix_root, shared_and_own, shared_effects, with_shapes_scaled
from fourtp.uncertainty.pointwise import covariance_within_points, real_parts
from fourtp.uncertainty.storage import count_of_terms
from fourtp.vna.error_model import Vna, unknown_errors, with_errors

FILE_GROUP = "sweep file"


@dataclass(frozen=True, eq=False)
class Stated:
    """Of the mean of repeated sweeps.

    A per-point uncertainty says nothing of what other points or other sweeps share of it, and most
    of a VNA's is systematic. So it is never averaged down: not over repeats, and not by a fit, which
    gives as `noise` the fraction of each real and imaginary part that its residuals show to be noise.
    """

    sweeps: Sequence[Sweep]
    key: str
    noise: Array | None = None  # (2·ports²,)
    shared_key: str = ""
    widening: float = 1.0  # of the errors of unknown shape

    @property
    def only_per_point(self) -> bool:
        """Whether some of it does not say how it is correlated across frequency."""
        shared, own = (part.real.budget("group") for part in shared_and_own(self.sweeps[0].s[:1]))
        return bool(own) and (not shared or FILE_GROUP in own)

    def errors(self, rows: slice | Array) -> Numeric:
        """Zeros with this uncertainty."""
        shared, own = zip(*(shared_and_own(sweep.s[rows]) for sweep in self.sweeps), strict=True)
        total = shared[0] if len(shared) == 1 else sum(shared) / len(shared)
        if self.widening != 1:
            total = with_shapes_scaled(total, self.widening)
        if all(rests_on_a_kit(sweep.s) for sweep in self.sweeps) and self.noise is None:
            return total + sum(own) / len(own)  # this is known to be noise, and who shares it
        if not count_of_terms(own[0]) or (len(own) == 1 and self.noise is None):
            return total + own[0]
        u, correlation = _mean_covariance(own)
        root = matrix_root(correlation)
        points, size = len(self.sweeps[0].frequency), root.shape[-1]
        unit = per_point(np.broadcast_to(0.0, (points, size)), 1.0, "file", group=FILE_GROUP, key=self.key)[rows]
        parts = (root @ unit[..., None])[..., 0]
        if self.noise is not None:
            # How a shared error runs along the sweep is unknown, so both likely patterns count in full:
            # one that is constant, and one that turns with S as a VNA's errors do.
            patterns = np.concatenate([root, self._like_a_vna(rows, root)], axis=-1)
            drawn = uncertain(np.zeros(patterns.shape[-1]), 1.0, "file.shared", group=FILE_GROUP, key=self.shared_key)
            parts = self.noise * parts + np.sqrt(1 - self.noise**2) * (patterns @ drawn)
        parts = u * parts
        return total + (parts[:, ::2] + 1j * parts[:, 1::2]).reshape(own[0].shape)

    def per_point_u(self, rows: Array) -> Array:
        """Of each real and imaginary part."""
        return _mean_covariance([shared_and_own(sweep.s[rows])[1] for sweep in self.sweeps])[0]

    def _like_a_vna(self, rows: slice | Array, root: Array) -> Array:
        """The root of the correlation that lies nearest to the effects of the VNA model's shared errors."""
        sweep = self.sweeps[0]
        s, frequency = nominal(sweep.s)[rows], sweep.frequency[rows]
        errors = unknown_errors(len(s), sweep.ports, "", "")._replace(noise=0.0)
        effects = shared_effects(real_parts(with_errors(s, frequency, Vna(), errors)))
        effects = effects / (np.linalg.norm(effects, axis=-1, keepdims=True) + 1e-30)
        entry = np.arange(root.shape[-1]) // 2
        if np.abs(root[:, entry[:, None] != entry]).max(initial=0) < 1e-6:
            return effects  # the file relates no two entries, so the model's own correlations apply
        # Orthogonal Procrustes, eased so that directions without any effect stay out.
        left, sizes, right = np.linalg.svd(root @ effects, full_matrices=False)
        return root @ (left * (sizes / np.hypot(sizes, 1e-3))[:, None, :]) @ right


def _mean_covariance(errors: Sequence[Numeric]) -> tuple[Array, Array]:
    """As standard uncertainties and correlations."""
    covariance = np.mean([covariance_within_points(each) for each in errors], axis=0)
    u = np.sqrt(np.maximum(np.diagonal(covariance, axis1=1, axis2=2), 0))
    scale = np.where(u == 0, 1, u)[..., None]
    return u, covariance / scale / scale.mT
