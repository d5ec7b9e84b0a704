"""Generalised least squares with priors, for a model that is linear near its solution."""

from functools import cached_property

import numpy as np

from fourtp.uncertainty import Array


class Linear:
    """Data = slopes·(parameters − centre) + errors of this `covariance`.

    Before the data, the parameters are the centre plus `spread` times inputs of unit variance.
    """

    def __init__(self, covariance: Array, slopes: Array, spread: Array) -> None:
        from scipy.linalg import cholesky
        from scipy.linalg.lapack import dtrtri

        self._whiten = dtrtri(cholesky(covariance, lower=True), lower=True)[0]
        self._left, self._sizes, right = np.linalg.svd(self._whiten @ slopes @ spread, full_matrices=False)
        self._directions = spread @ right.T

    @cached_property
    def gain(self) -> Array:
        """(parameters, data): how the estimate follows the data."""
        return (self._directions * (self._sizes / (1 + self._sizes**2))) @ (self._left.T @ self._whiten)

    @property
    def posterior(self) -> Array:
        """The covariance of the parameters."""
        return (self._directions / (1 + self._sizes**2)) @ self._directions.T

    @property
    def from_prior(self) -> Array:
        """Columns for the part of that covariance which the priors leave."""
        return self._directions / (1 + self._sizes**2)

    def unexplained(self, data: Array) -> Array:
        """Scaled so that the errors and the priors together give independent numbers of unit variance."""
        white = self._whiten @ data
        return white - (self._left * (1 - 1 / np.sqrt(1 + self._sizes**2))) @ (self._left.T @ white)
