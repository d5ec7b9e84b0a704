"""A file of per-point uncertainties gives a u that covers its errors, however they are correlated."""

import numpy as np
import pytest
from material.specimens import BAND, extracted, measured, specimen

from fourtp import Sweep
from fourtp.uncertainty import per_point

SWEEP = specimen(4 - 0.05j, frequency=BAND[7::8])
SIZE = 5e-4


def stated(sweep, errors, u):
    return Sweep(sweep.frequency, per_point(sweep.s + errors, u, "file"))


def drawn(kind, sweep, count):
    """(count, points, 2, 2)"""
    random, f = np.random.default_rng(0), sweep.frequency[:, None, None]

    def normal(*shape):
        return SIZE * random.normal(size=(count, *shape, 2)) @ [1, 1j] + 0 * sweep.s

    if kind == "vna":
        return np.array([measured(sweep, seed).s - sweep.s for seed in range(count)])
    if kind == "ripple":
        return normal(1, 2, 2) * np.exp(-2j * np.pi * f * random.uniform(0, 0.5e-9, (count, 1, 1, 1)))
    if kind == "delay":
        return 1j * sweep.s * normal(1, 1, 1).real * f / 5e9
    if kind == "half noise":
        return normal(len(f), 2, 2) + 1j * sweep.s * normal(1, 1, 1).real
    return normal(*{"constant": (1, 2, 2), "shared": (1, 1, 1), "noise": (len(f), 2, 2)}[kind])


def ratios(kind, sweep, draws, **options):
    """The stated u over the errors' effect: for εr′ and εr″ at each point, and for the three lengths."""
    errors = drawn(kind, sweep, 200)
    u = errors.real.std(0) + 1j * errors.imag.std(0)
    results = [extracted(stated(sweep, each, u), line_length=0.05, **options)[0] for each in errors[:draws]]
    # So few draws are brought to the size of all.
    scale = np.sqrt(np.mean(np.abs(errors) ** 2) / np.mean(np.abs(errors[:draws]) ** 2))

    def ratio(values, truth):
        effect = scale * np.sqrt(np.mean([(each.value - truth) ** 2 for each in values], axis=0))
        return np.mean([each.u for each in values], axis=0) / (effect + 1e-15)

    return (
        ratio([each.permittivity.real for each in results], 4),
        ratio([each.permittivity.imag for each in results], -0.05),
        ratio([np.stack([each.length, each.before, each.after]) for each in results], [0.02, 0.012, 0.018]),
    )


@pytest.mark.parametrize("kind", ["vna", "delay", "constant", "shared", "ripple", "noise", "half noise"])
def test_solved_lengths_and_their_permittivity_are_covered(kind):
    real, loss, lengths = ratios(kind, SWEEP, 16)
    assert min(real.min(), loss.min(), lengths.min()) > 1
    assert np.median(real) < (2 if kind in ("vna", "delay") else 6)


@pytest.mark.parametrize("method", ["baker-jarvis", "nrw"])
def test_an_error_that_all_entries_share_is_covered_with_given_lengths(method):
    sweep, place = specimen(9 - 0.05j, frequency=BAND[7::8]), {"before": 0.012, "after": 0.018, "method": method}
    error = 1e-5j * sweep.s
    result, _ = extracted(stated(sweep, 0, np.abs(error.real) + 1j * np.abs(error.imag)), 0.02, **place)
    moved, _ = extracted(Sweep(sweep.frequency, sweep.s + error), 0.02, **place)
    ratio = result.permittivity.real.u / np.abs(moved.permittivity.value.real - 9)
    assert 0.999 < ratio[result.status == "ok"].min() < 1.2  # such an error all but reaches the bound


def test_only_the_noise_that_a_sweep_shows_averages_down():
    def u_of_length(kind, count):
        sweep = specimen(4 - 0.05j, frequency=np.linspace(0.4e9, 12e9, count))
        errors = drawn(kind, sweep, 1)[0] if kind else 0
        return extracted(stated(sweep, errors, SIZE), line_length=0.05)[0].length.u

    full = u_of_length(None, 600)
    assert u_of_length("noise", 600) < 0.45 * full
    assert u_of_length("ripple", 600) == pytest.approx(full, rel=0.01)
    # On a sparse sweep the specimen's own curve is rough, and must not pass for noise.
    assert min(u_of_length(None, count) for count in range(22, 130, 6)) > 0.93 * full


def test_a_dense_sweep_of_noise_and_a_shared_error_is_covered():
    real, loss, lengths = ratios("half noise", specimen(4 - 0.05j, frequency=BAND[7:]), 10)
    assert min(real.min(), loss.min(), lengths.min()) > 1
