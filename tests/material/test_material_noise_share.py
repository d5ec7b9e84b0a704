"""The share of a stated uncertainty that a sweep shows to be noise, by hand."""

import numpy as np
import pytest
from scipy.special import comb

from fourtp.material.scatter import roughness, share_of_noise

close = np.testing.assert_allclose


def test_a_spike_on_a_smooth_curve_leaves_binomials_about_it_that_keep_its_variance():
    rows = np.arange(21)
    numbers = np.stack([(rows == 10) + (rows / 20) ** 5, 3.0 * (rows == 10)], axis=1)
    for found, order in zip(roughness(numbers, rows), (6, 10), strict=True):
        # The points near an end take the nearest difference that there is.
        place = np.array([min(max(row, order // 2), 20 - order // 2) for row in rows]) - 10 + order // 2
        pattern = (-1.0) ** place * comb(order, place) / np.linalg.norm(comb(order, np.arange(order + 1)))
        close(found, np.outer(pattern, [1, 3]), atol=1e-12)


def test_each_end_takes_its_own_difference():
    numbers = np.r_[1.0, np.zeros(28), 2.0][:, None]
    close(roughness(numbers, np.array([0, 29]))[..., 0], np.outer([924**-0.5, 184756**-0.5], [1, 2]))


def test_twenty_points_are_too_few_to_show_noise():
    found = roughness(np.random.default_rng(0).normal(size=(20, 3)), np.arange(5))
    assert found.shape == (2, 5, 3) and not found.any()


def share(variances, weights):
    """For 800 points, whose variance has a standard error of √(2/200) = 0.1, so that up to 1.4 is plausible."""
    rough = np.sqrt(variances)[:, :, None] * (-1) ** np.arange(800)
    return share_of_noise(rough, np.outer(weights, np.ones(800)))


@pytest.mark.parametrize(
    ("variances", "expected"),
    [([0.7, 0.9], 0.5), ([0.9, 0.7], 0.5), ([0.15, 0.15], 0), ([1.2, 1.39], 0.8), ([0.7, 1.41], 0)],
)
def test_the_lesser_order_counts_up_to_all_of_the_variance_less_two_standard_errors(variances, expected):
    close(share([variances], [3]), expected)


def test_errors_count_by_their_weights_and_an_implausible_one_not_at_all():
    weights = np.array([0.5, 0.3, 0.2])
    found = share([[0.6, 0.8], [1.3, 1.2], [2, 2]], 7 * weights)
    close(found, 0.5 * 0.6 + 0.3 * 1.2 - 0.2 * np.linalg.norm(weights))


def test_rough_points_with_much_weight_count_for_no_more_than_is_plausible():
    rough, weights = np.zeros((2, 2, 800)), np.zeros((2, 800))
    rough[0, :, :200], weights[0, :200], weights[1] = 2, 1, 0.25
    close(share_of_noise(rough, weights), 0.5 * 1.4 - 2 * np.sqrt(8 * (200 / 400**2 + 800 / 1600**2)))


def test_without_an_effect_there_is_no_share():
    assert share([[1, 1]], [0]) == 0
