"""Uncertain real and complex arrays with first-order propagation (JCGM 100:2008 and 102:2011)."""

from fourtp.uncertainty import functions as _functions  # noqa: F401  (registers the NumPy calls)
from fourtp.uncertainty import ufuncs as _ufuncs  # noqa: F401
from fourtp.uncertainty.array import Uncertain, nominal, standard_uncertainty
from fourtp.uncertainty.budget import Budget
from fourtp.uncertainty.create import correlated, mean_of, per_point, uncertain
from fourtp.uncertainty.gtc import from_gtc, to_gtc
from fourtp.uncertainty.montecarlo import MonteCarlo, monte_carlo
from fourtp.uncertainty.relations import correlation, correlation_matrix, covariance, covariance_matrix, sensitivity
from fourtp.uncertainty.sources import Array, Numeric
from fourtp.uncertainty.variance import coverage_factor

__all__ = [
    "Array",
    "Budget",
    "MonteCarlo",
    "Numeric",
    "Uncertain",
    "correlated",
    "correlation",
    "correlation_matrix",
    "covariance",
    "covariance_matrix",
    "coverage_factor",
    "from_gtc",
    "mean_of",
    "monte_carlo",
    "nominal",
    "per_point",
    "sensitivity",
    "standard_uncertainty",
    "to_gtc",
    "uncertain",
]
