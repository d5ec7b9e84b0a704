"""How a VNA's errors move a sweep, against slopes worked out by hand."""

from itertools import combinations
from types import SimpleNamespace as Stub

import numpy as np
import pytest
from pytest import approx

from fourtp import Vna
from fourtp.vna.effects import (
    Effect,
    antisymmetric_entries,
    as_weighed,
    assumptions_of,
    steps_of,
    symmetric_parts,
    vna_effects,
    with_assumptions,
    with_thru,
)
from fourtp.vna.shapes import Basis

close = np.testing.assert_allclose
FREQUENCY = np.array([1e8, 4e8, 9e8])
SIZES = {"directivity": 2e-3, "match": 3e-3, "tracking": 7e-4, "delay": 3e-13, "flex": 1e-13, "leakage": 2e-5}
VNA = Vna(**SIZES, bands=((5e8, Vna(**{term: 3 * size for term, size in SIZES.items()})),))


def drawn(seed, *shape):
    return np.random.default_rng(seed).normal(size=(*shape, 2)) @ [0.3, 0.3j]


BASES = {complex: Basis(drawn(1, 3, 2), np.array([0.7, 0.2])), float: Basis(drawn(2, 3, 2).real, np.array([0.9, 0.4]))}


def test_a_matrix_splits_into_its_symmetric_and_antisymmetric_entries():
    s = np.array([[[1 + 2j, 7 + 1j], [3 + 5j, 4 - 6j]]])
    close(symmetric_parts(s), [[1, 5, 4, 2, 3, -6]])
    close(antisymmetric_entries(s), [[2 - 2j]])


@pytest.mark.parametrize("kind", [complex, float, None])
def test_each_input_is_one_error_in_one_shape(kind):
    patterns, others = drawn(3, 3, 4, 5), drawn(4, 3, 4, 2).real
    effect = Effect("match", "", patterns if kind else patterns.real, BASES.get(kind))
    shapes, power = BASES[kind] if kind else (np.ones((3, 1)), [1.0])
    columns = np.einsum("fre,fn->fren", patterns, shapes).real.reshape(3, 4, -1)
    close(effect.columns(), columns)
    close(effect.products(others), np.einsum("fri,frn->in", columns, others))
    close(effect.power(), np.tile(power, 5) / 5)
    answers = [(patterns * error).real for error in ((1, 1j) if kind is complex else (1,))]
    close(effect.covariance(), sum(np.einsum("fre,fse->frs", answer, answer) for answer in answers))


def test_unequal_shares_weigh_the_power_of_each_shape():
    effect = Effect("match", "", drawn(3, 3, 4, 2), BASES[float], np.array([0.25, 0.75]))
    close(effect.power(), [0.225, 0.1, 0.675, 0.3])


def slopes(term, where, s, ports):
    """Of S, for each of the VNA's four ports or six pairs of them, in units of the stated size."""
    at = np.eye(4)[:, ports]
    omega, size = 2 * np.pi * FREQUENCY[:, None, None], SIZES[term] * np.array([1, 1, 3])[:, None, None]
    phase = -1j * omega if term in ("delay", "flex") else 1
    if where in ("thru", "pairs"):
        between = [np.outer(at[i], at[j]) + np.outer(at[j], at[i]) for i, j in combinations(range(4), 2)]
        return [size * each * (1 if term == "leakage" else phase * s / 2) for each in between]
    if term == "directivity":
        return [size * np.diag(each) for each in at]
    if term == "match":
        return [size * s @ np.diag(each) @ s for each in at]
    size = size.max() if term == "flex" else size
    return [size * phase * s * (each[:, None] + each) for each in at]


@pytest.mark.parametrize("ports", [[2, 0, 3, 1], [3, 1]])
def test_every_effect_has_the_covariance_of_errors_that_are_65_percent_common(ports):
    s = drawn(5, 3, len(ports), len(ports))
    s, (rows, columns) = s + s.mT, np.triu_indices(len(ports))
    *shared, flex = vna_effects(s, FREQUENCY, ports, VNA, Stub(basis=lambda _, kind: BASES[kind]), "kit", "cables")
    assert [effect.identity for effect in shared] == [
        *(("kit", term, "ports") for term in ("directivity", "match", "tracking", "delay")),
        *(("kit", term, "thru") for term in ("tracking", "delay")),
        ("kit", "leakage", "pairs"),
    ]
    for effect in shared:
        entries = np.array(slopes(*effect.identity[1:], s, ports))[..., rows, columns]
        count, shapes = len(entries), BASES[float if effect.term in ("tracking", "delay") else complex].values
        moved = np.einsum("efr,fn->efrn", entries, shapes)
        moved = np.concatenate([moved.real, moved.imag], axis=2)
        correlation = np.where(np.eye(count), 1, 0.65)
        close(effect.shares, [0.35 / count] * (count - 1) + [0.65 + 0.35 / count])
        expected = np.einsum("afrn,ab,bgsn->frgs", moved, correlation, moved, optimize=True)
        close(np.einsum("fri,gsi->frgs", *[effect.columns()] * 2), expected, atol=1e-9 * expected.max())

    entries = np.stack(slopes("flex", "ports", s, ports), axis=-1)[:, rows, columns][..., ports]
    assert (flex.term, flex.identity) == ("flex", ("cables", "flex"))
    close(flex.columns(), np.concatenate([entries.real, entries.imag], axis=1), atol=1e-15)


def test_a_thru_adds_half_the_stated_gain_and_delay_to_transmissions():
    s = drawn(6, 3, 2, 2)
    factor = np.exp(np.array([1, 1, 3]) * (2 * 7e-4 - 2j * np.pi * FREQUENCY * 5 * 3e-13) / 2)
    close(with_thru(s, FREQUENCY, VNA, 2.0, 5.0) / s, [[[1, each], [each, 1]] for each in factor], rtol=1e-12)


def test_flex_and_leakage_are_assumed_only_where_they_are_left_out():
    vna = with_assumptions(Vna(flex=0.0, bands=((1e9, Vna(leakage=1e-4)),)))
    assert [(each.flex, each.leakage) for each in (vna, vna.bands[0][1])] == [(0.0, 3e-6), (0.14e-12, 1e-4)]
    assert assumptions_of(VNA) == "errors of unknown shape along frequency"
    assert assumptions_of(Vna(leakage=1e-4)) == "errors of unknown shape along frequency; flex 140 fs assumed"


def test_a_size_of_zero_is_weighed_as_a_thousandth_of_the_default():
    vna = as_weighed(Vna(match=0.0, tracking=1e-5, bands=((1e9, Vna(leakage=0.0)),)))
    close([vna.match, vna.tracking, vna.bands[0][1].leakage], [2e-6, 1e-5, 3e-9])


def test_the_step_at_an_edge_is_the_largest_ratio_up_or_down_in_any_vna():
    first = Vna(bands=((1e8, Vna(match=3e-3, noise=1e-2)), (1e9, Vna(match=3e-3, directivity=2e-4))))
    second = Vna(bands=((1e9, Vna(leakage=6e-6)), (2e9, Vna(leakage=6e-6))))
    assert steps_of([first, second]) == approx({1e8: np.log(1.5), 1e9: np.log(5), 2e9: 0})
