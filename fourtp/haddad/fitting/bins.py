"""A sweep reduced to means over bins of frequency, with the uncertainty that it brings with it."""

from collections.abc import Iterator

import numpy as np

from fourtp.uncertainty import Array, Numeric, covariance_matrix, nominal
from fourtp.uncertainty.chunks import chunks
from fourtp.uncertainty.parts import effects_by_source, shaped_and_rest, shared_and_own
from fourtp.uncertainty.sources import Source
from fourtp.vna.effects import antisymmetric_entries, as_real, symmetric_parts
from fourtp.vna.measurement import Measured
from fourtp.vna.shapes import Shapes


class Binned:
    """The rows of a sweep, by rising frequency, and the bins that they fall in."""

    def __init__(self, measured: Measured, rows: Array, shapes: Shapes) -> None:
        self.measured, self.rows, self.frequency = measured, rows, measured.frequency[rows]
        self._starts = shapes.bin_starts(self.frequency)
        self.counts = np.diff(np.r_[self._starts, len(rows)])
        self.bin = np.repeat(np.arange(len(self.counts)), self.counts)

    def mean(self, values: Array, part: slice = slice(None)) -> Array:
        """Of each bin; or what the points of this part add to it."""
        bins = self.bin[part]
        starts = np.flatnonzero(np.diff(bins, prepend=-1))
        total = np.zeros((len(self.counts), *values.shape[1:]), values.dtype)
        total[bins[starts]] = np.add.reduceat(values, starts)
        return (total.T / self.counts).T

    def carried(self) -> Iterator[tuple[slice, Numeric]]:
        """S with the uncertainty that the sweep brings with it, its repeats' included, a part at a time."""
        if self.measured.stated or len(self.measured.sweeps) > 1:
            for part in chunks(len(self.rows)):
                values = self.measured.inputs(self.rows[part])
                s = self.measured.ordered(values["s"] + values.get("stated", 0))
                yield part, self.measured.at_50_ohm(s, self.rows[part])

    def moved(self, gain: Array) -> Iterator[Numeric]:
        """Rows whose sum is what that uncertainty does to a result with this slope (bins, real parts, results)."""
        for part, s in self.carried():
            bins = self.bin[part]
            errors = symmetric_parts(s - nominal(s))
            if self.measured.only_per_point:  # those sizes count as noise and as unshaped errors instead
                errors = shared_and_own(errors)[0]
            yield (errors[:, None, :] @ (gain[bins] / self.counts[bins, None, None]))[:, 0]

    def errors(self) -> tuple[dict[Source, Array], dict[Source, Array], Array, Array]:
        """Shared inputs' effects on the bins, their shapes if any, a point's own covariance, and each point's noise."""
        width = len(self.measured.order) * (len(self.measured.order) + 1)
        shared: dict[Source, Array] = {}
        shapes: dict[Source, Array] = {}
        own, odd_variance = np.zeros((len(self.counts), width, width)), np.zeros(len(self.rows))
        for part, s in self.carried():
            shaped, rest = shaped_and_rest(symmetric_parts(s))
            for source, (patterns, along) in shaped.items():
                shared[source] = shared.get(source, 0) + self.mean(patterns, part)
                shapes[source] = shapes.get(source, 0) + self.mean(along, part)
            for source, effect in effects_by_source(rest).items():
                # Weights would dodge the few directions in which repeats happened to differ, and so hide their scatter.
                if not source.names[0].endswith("repeats"):
                    shared[source] = shared.get(source, 0) + self.mean(effect, part)
            per_point = shared_and_own(s)[1]
            own += self.mean(covariance_matrix(symmetric_parts(per_point)), part)
            odd_variance[part] = 2 * np.mean(as_real(antisymmetric_entries(per_point)).u ** 2, axis=1)
        return shared, shapes, own, odd_variance
