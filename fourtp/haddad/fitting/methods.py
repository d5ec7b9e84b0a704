"""The names of the methods of fitting."""

CORRELATED, WEIGHTED, S_MATRIX, D_FACTOR = METHODS = ("correlated", "weighted", "s-matrix", "d-factor")
WEIGHING = (CORRELATED, WEIGHTED)  # these refine the wire, fit Cn, and end near the first resonance
