"""What the correlated fit found in its residuals and did about it, in words."""

from collections.abc import Iterator, Sequence

from fourtp.haddad.fitting.connections import LEAST_DRIFT, Connection
from fourtp.haddad.fitting.guard import ALL_ABOVE, CALIBRATION, Allowance
from fourtp.haddad.fitting.own_errors import is_from_a_model
from fourtp.haddad.fitting.solution import Finding, larger_than_stated, times
from fourtp.haddad.fitting.terms import CARRIED, DISCREPANCY, DRIFT, UNSHAPED
from fourtp.haddad.fitting.weights import LEAST_ROUGHNESS

_CHECK_THE_VNA = "check the calibration, and the errors that are stated for it"
_CHECK_THE_LINE = "check each air line's length, size, files and ports"
_IN_MISFIT = "That is in the uncertainty as misfit."
_NOISIER = 1.5  # seen over stated, from which noise draws a warning
# The words for some terms, and how many times their stated size draws a warning.
_OTHERS = {CARRIED: ("errors", 1.0), "leakage": ("leakage between the ports", 5.0), "flex": ("cable movement", 1.0)}


def findings_of(own: Sequence[Connection], lines: Sequence[Connection], allowance: Allowance) -> list[Finding]:
    """For one resistor's connections, and those of the air lines."""
    residual = [*_of_sizes(allowance), *_of_shapes(allowance)]
    if lines and residual:  # a line that is not as described passes for the VNA's errors, and then misleads the fit
        residual = [each._replace(cure=each.cure and f"first {_CHECK_THE_LINE}; then {each.cure}") for each in residual]
        residual.append(Finding("A wrongly described air line would look like that too", f"So {_CHECK_THE_LINE}."))
    return [*_of_own_errors([*own, *lines]), *_of_noise([*own, *lines]), *residual]


def _of_own_errors(connections: Sequence[Connection]) -> Iterator[Finding]:
    if any(is_from_a_model(effect) for each in connections for effect in each.effects):
        yield Finding(
            "The sweep's own errors come from a model that takes them to be the same at all frequencies",
            "Real ones are not, so errors of the same size and of unknown shape are added to them.",
        )
    if any(each.sweep and each.sweep.measured.only_per_point for each in connections):
        yield Finding(
            "The sweep's own uncertainties say nothing of correlation across frequency",
            "What the sweep does not show to be noise is taken as shared by all frequencies in an unknown way, "
            "so that it does not average down.",
        )


def _of_noise(connections: Sequence[Connection]) -> Iterator[Finding]:
    ratios = [each.noise_ratio for each in connections if each.extra_noise.any()]
    ratio = max(ratios, default=0)
    if ratio > 1.1:
        cure = _CHECK_THE_VNA if ratio > _NOISIER else ""
        yield Finding(f"The sweep is {times(ratio)} noisier than stated", "The uncertainty allows for that.", cure)
    elif ratios:
        yield Finding("At some frequencies the sweep is noisier than stated", "The uncertainty allows for that.")


def _of_sizes(allowance: Allowance) -> Iterator[Finding]:
    def larger(what: str, ratio: float, warns: bool) -> Finding:
        return larger_than_stated(what, ratio)._replace(cure=_CHECK_THE_VNA if warns else "")

    scales, seen = allowance.scales, allowance.seen
    widened = [term for term in CALIBRATION if term in scales]
    if len(widened) == len(CALIBRATION):
        # Where only their smooth part was large, the mean square of all understates them.
        yield larger("systematic errors", max(seen[""], 1.2), allowance.too_large or seen[""] > 1.8)
    elif widened:
        term = max(widened, key=lambda term: seen[term])
        yield larger("errors" if term == UNSHAPED else f"errors of {term}", seen[term], True)
    for term, (what, limit) in _OTHERS.items():
        if term in scales:
            yield larger(what, scales[term], scales[term] > limit)


def _of_shapes(allowance: Allowance) -> Iterator[Finding]:
    if DRIFT in allowance.scales:
        size = allowance.scales[DRIFT] * LEAST_DRIFT
        yield Finding(
            f"The sweeps' errors differ by {size:.2g} times their stated size, though one calibration is taken to "
            "serve them all",
            "The uncertainty allows for that as drift. If the VNA was calibrated anew between them, name each "
            "calibration in its VNA file.",
            _CHECK_THE_VNA if size**2 > 2 * ALL_ABOVE else "",
        )
    if DISCREPANCY in allowance.scales:
        cure = "if a narrower band ends this warning, prefer that"
        yield Finding("The circuit does not follow the resistor at its highest frequencies", _IN_MISFIT, cure)
    if not allowance.trusted:
        yield Finding(
            "The errors vary along frequency in ways that the sweep's own correlations do not allow",
            "Errors of the same size and of unknown shape are added to them.",
        )
    roughness = max(allowance.roughness)
    if roughness > LEAST_ROUGHNESS:
        yield Finding(
            f"Errors of {100 * roughness:.0f} % of the stated size change quickly with frequency",
            f"Jumps between a VNA's bands and echoes in long cables look like that. {_IN_MISFIT}",
            _CHECK_THE_VNA if roughness**2 > ALL_ABOVE else "",
        )
