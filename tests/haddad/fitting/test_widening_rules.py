"""When the correlated fit widens its errors, and by how much, on made-up reviews of the residuals."""

from math import sqrt
from types import SimpleNamespace as Stub

import numpy as np
import pytest
from pytest import approx
from scipy.stats import chi2

from fourtp.haddad.fitting.guard import Allowance
from fourtp.uncertainty.sources import Source
from fourtp.vna.effects import Effect

TERMS = ("directivity", "match", "tracking", "delay", "unshaped", "the kit")
DOF = 40.0
LIMIT = chi2.isf(0.002, DOF)
HIDDEN = 2.2  # the mean square of a calibration's errors, over the part that shows


def part(*effects, modelled=False, roughness=0.01):
    """Two bins of two rows. A roughness of 1 adds (4·1 + 9·2 + 1·3 + 1·7) / 4 = 8 to χ² for each row."""
    return Stub(
        scaling=np.array([np.diag([2.0, 3.0]), np.eye(2)]),
        rough=np.array([np.diag([1.0, 2.0]), np.diag([3.0, 7.0])]),
        columns=np.zeros((4, 1)),
        roughness=roughness,
        effects=effects,
        connection=Stub(sweep=Stub(measured=Stub(modelled=modelled))),
    )


def carried(group="sweep file"):
    return Effect("carried", Source("id", ("input",), group, np.ones((1, 1))), np.zeros((2, 2, 1)))


def review(parts=None, chi_squared=None, together=0.5, smooth=0.5, excess=None, **alone):
    """`excess` gives, by term, the variance to add and the evidence for it."""
    parts = parts or [part()]
    return Stub(
        weights=Stub(parts=parts),
        chi_squared=np.array(chi_squared or [DOF] * len(parts)),
        dof=np.full(len(parts), DOF),
        mean_square=lambda terms: alone.get(terms[0], 0.5) if len(terms) == 1 else together,
        smooth_mean_square=lambda terms: smooth,
        excess=lambda term, least: (excess or {}).get(term, (0.0, 0.0)),
    )


def fresh(connections=1, **scales):
    return Allowance([0.01] * connections, scales)


@pytest.mark.parametrize("connections", [1, 2])
def test_residuals_as_stated_widen_nothing(connections):
    allowance = fresh(connections)
    assert not allowance.widen(review([part()] * connections, [0.999 * LIMIT] * connections, 2.19, 0.99, match=8.9))
    assert (allowance.roughness, allowance.scales) == ([0.01] * connections, {})
    assert not allowance.widened and not allowance.too_large


def test_each_kind_of_widening_counts_as_one():
    assert fresh(match=2.0).widened
    assert Allowance([0.01], trusted=False).widened
    assert Allowance([0.01, 0.02]).widened


def test_the_start_allows_for_the_worst_leakage_and_keeps_what_was_found_before():
    def started(allowance, *ratios):
        allowance.start_from([Stub(leakage_ratio=ratio) for ratio in ratios])
        return allowance.roughness, allowance.scales

    assert started(Allowance(), 0.3, 0.9) == ([0.01, 0.01], {})
    assert started(Allowance(), 0.3, 1.5) == ([0.01, 0.01], {"leakage": 1.5})
    assert started(Allowance([0.4], {"leakage": 7.0}), 1.5) == ([0.4], {"leakage": 7.0})


@pytest.mark.parametrize("chi_squared", [1.001 * LIMIT, 5 * DOF])
def test_roughness_grows_by_twice_the_missing_variance_where_chi_squared_fails(chi_squared):
    allowance = Allowance([0.01, 0.3])
    assert allowance.widen(review([part(), part(roughness=0.3)], [DOF, chi_squared], together=5.0))
    assert allowance.roughness == approx([0.01, sqrt(0.09 + 2 * (chi_squared / DOF - 1) / 8)])
    assert allowance.trusted and not allowance.scales


def test_a_sweeps_own_correlations_are_doubted_before_it_is_called_rough():
    allowance, failing = fresh(), review([part(Effect("match", "", np.zeros(0)), carried())], [5 * DOF])
    assert allowance.widen(failing)
    assert not allowance.trusted and allowance.roughness == [0.01]
    assert allowance.widen(failing)
    assert allowance.roughness == approx([sqrt(1e-4 + 1)])


def test_errors_that_a_model_gave_the_sweep_are_no_correlations_of_its_own():
    without_sweep = part(carried())
    without_sweep.connection.sweep = None
    others = part(carried("VNA systematic")), part(carried(), modelled=True), part(Effect("match", "", np.zeros(0)))
    for each in (*others, without_sweep):
        allowance = fresh()
        assert allowance.widen(review([each], [5 * DOF]))
        assert allowance.trusted and allowance.roughness == approx([sqrt(1e-4 + 1)])


@pytest.mark.parametrize(("connections", "square", "is_gross"), [(1, 51.0, True), (1, 49.0, False), (2, 51.0, False)])
def test_a_gross_calibration_error_in_a_single_sweep_is_not_taken_for_roughness(connections, square, is_gross):
    allowance = fresh(connections)
    assert allowance.widen(review([part()] * connections, [5 * DOF] * connections, match=square))
    assert allowance.scales == approx({"match": sqrt(HIDDEN * square)} if is_gross else {})
    assert (max(allowance.roughness) == 0.01) == is_gross


def test_drift_takes_over_from_the_roughness_with_shapes_of_twice_the_variance():
    allowance = Allowance([0.04, 0.02])
    assert allowance.widen(review([part()] * 2, together=5.0, excess={"drift": (17.0, 10.1)}))
    assert allowance.scales == approx({"drift": sqrt((1 + 17) / 2)})
    assert allowance.roughness == [0.01, 0.01]


@pytest.mark.parametrize(("square", "scale"), [(2.25, 4.5), (2.15, 3.0)])
def test_drift_once_found_follows_its_mean_square(square, scale):
    allowance = fresh(2, drift=3.0)
    assert allowance.widen(review([part()] * 2, drift=square, excess={"drift": (17.0, 99.0)})) == (scale > 3)
    assert allowance.scales == approx({"drift": scale})


def test_only_several_connections_put_the_circuit_before_the_calibration():
    found = {}
    for count in (1, 2):
        found[count] = fresh(count)
        assert found[count].widen(review([part()] * count, together=3.0, excess={"discrepancy": (8.0, 20.0)}))
    assert found[1].scales == approx(dict.fromkeys(TERMS, sqrt(HIDDEN * 3)))
    assert found[2].scales == approx({"discrepancy": 3.0})


def test_what_is_seen_is_counted_in_the_stated_sizes():
    allowance = fresh(match=3.0, delay=2.0)
    assert not allowance.widen(review(together=1.44, match=4.0, delay=0.25, tracking=2.25, directivity=1.0))
    seen = {"directivity": 1.0, "match": 6.0, "tracking": 1.5, "delay": 1.0, "unshaped": sqrt(0.5), "": 1.2}
    assert allowance.seen == approx(seen | {"the kit": sqrt(0.5)})
    allowance = fresh(**dict.fromkeys(TERMS, 2.0))
    allowance.widen(review(together=1.44))
    assert allowance.seen[""] == approx(2.4)


@pytest.mark.parametrize(
    ("shown", "squares"),
    [
        ({"together": 2.21}, dict.fromkeys(TERMS, 2.21)),
        ({"smooth": 1.01}, dict.fromkeys(TERMS, 1.01)),
        ({"together": 1.5, "smooth": 1.01}, dict.fromkeys(TERMS, 1.5)),
        ({"match": 9.1}, {"match": 9.1}),
        ({"match": 41.0, "delay": 10.0, "together": 8.0}, {"match": 41.0}),  # over twice the size of the next
        ({"match": 39.0, "delay": 10.0}, {"match": 39.0, "delay": 10.0}),
        ({"match": 39.0, "delay": 10.0, "together": 12.0}, dict.fromkeys(TERMS, 12.0) | {"match": 39.0}),
        ({"match": 8.0, "together": 3.0}, dict.fromkeys(TERMS, 3.0)),
    ],
)
def test_calibration_errors_are_widened_to_what_shows_and_what_hides(shown, squares):
    allowance = fresh(match=3.0)
    assert allowance.widen(review(**shown))
    assert allowance.scales == approx(
        {term: (3 if term == "match" else 1) * sqrt(HIDDEN * square) for term, square in squares.items()}
    )


@pytest.mark.parametrize(
    ("connections", "shown", "warns"),
    [
        (1, {"together": 1.5**2}, True),
        (1, {"together": 1.45**2, "smooth": 3.0}, False),
        (2, {"together": 1.9**2}, True),
        (2, {"together": 1.8**2}, False),
        (2, {"delay": 3.05**2}, True),
    ],
)
def test_the_limits_for_a_warning_which_then_stays(connections, shown, warns):
    allowance = fresh(connections)
    assert allowance.widen(review([part()] * connections, **shown))
    assert not allowance.widen(review([part()] * connections))
    assert allowance.too_large == warns


@pytest.mark.parametrize(("term", "needed"), [("leakage", 4), ("flex", 12), ("carried", 12), ("discrepancy", 12)])
def test_a_term_needs_its_evidence_and_three_times_that_in_a_rough_sweep(term, needed):
    for roughness, caution in ((0.04, 1), (0.06, 3)):
        allowance = Allowance([0.01, roughness], {term: 2.0})
        assert not allowance.widen(review([part()] * 2, excess={term: (8.0, caution * needed - 0.1)}))
        assert allowance.scales == {term: 2.0}
        assert allowance.widen(review([part()] * 2, excess={term: (8.0, caution * needed + 0.1)}))
        assert allowance.scales == approx({term: 6.0})


def test_only_the_term_furthest_beyond_its_limit_is_widened():
    allowance = fresh()
    assert allowance.widen(review([part(carried())], excess={"leakage": (3.0, 10.0), "flex": (8.0, 15.0)}))
    assert allowance.trusted and allowance.scales == approx({"leakage": 2.0})


def test_a_sweeps_own_correlations_are_doubted_before_the_circuit():
    allowance, shown = fresh(2), review([part(), part(carried())], excess={"discrepancy": (8.0, 20.0)})
    assert allowance.widen(shown)
    assert not allowance.trusted and not allowance.scales
    assert allowance.widen(shown)
    assert allowance.scales == approx({"discrepancy": 3.0})
