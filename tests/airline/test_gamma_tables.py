"""Tables of γ: repeats in any order, and blank cells."""

from itertools import permutations

import numpy as np
import pytest

import fourtp


def test_the_order_of_repeats_changes_nothing(tmp_path):
    paths = [tmp_path / f"{name}.csv" for name in "abc"]
    for path, alpha, u in zip(paths, (0.043, 0.041, 0.048), (0.001, 0.002, 0.003), strict=True):
        path.write_text(f"Frequency (GHz),alpha (Np/m),u_alpha (Np/m)\n1,{alpha},{u}\n4,{2 * alpha},{u}\n")
    first, *others = (fourtp.read_propagation(order).gamma.real for order in permutations(paths))
    assert (first.value[0], first.u[0]) == pytest.approx((0.044, np.sqrt(13e-6 / 3 + 0.002**2)))
    for other in others:
        assert not (other - first).value.any() and not (other - first).u.any()


def test_a_blank_beta_leaves_alpha_its_uncertainty(tmp_path):
    path = tmp_path / "g.csv"
    path.write_text("Frequency (GHz),alpha (Np/m),u_alpha (Np/m),beta (rad/m)\n1,0.04,0.001,\n4,0.08,0.002,83.9\n")
    with pytest.warns(fourtp.FourtpWarning, match="line 2: β is missing at 1 of 2"):
        gamma = fourtp.read_propagation(path).gamma
    assert gamma.value == pytest.approx([0.04 + 20.96525j, 0.08 + 83.9j])
    assert gamma.u.real == pytest.approx([0.001, 0.002])


def test_headings_in_words(tmp_path):
    path = tmp_path / "g.csv"
    path.write_text("Frequency Hz,Alpha Per M,U Alpha Per M\n1e9,0.04,0.001\n4e9,0.08,0.002\n")
    alpha = fourtp.read_propagation(path).gamma.real
    assert [*alpha.value, *alpha.u] == pytest.approx([0.04, 0.08, 0.001, 0.002])
