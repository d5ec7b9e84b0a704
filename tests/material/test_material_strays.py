"""Stray reflections widen the uncertainty of Nicolson-Ross-Weir, and true dispersion does not."""

import numpy as np
import pytest
import skrf
from helpers import public
from material.specimens import AIR, BAND, extracted, measured, specimen

from fourtp import Sweep, Vna, read_sweep

NRW = {"before": 0.012, "after": 0.018, "method": "nrw"}
QUIET = Vna(1e-5, 1e-4, 1e-4, 1e-4, 1e-14)


def debye(step, corner):
    return step / (1 + 1j * BAND / corner)


def lorentz(step, centre, width):
    return step / (1 - (BAND / centre) ** 2 + 1j * BAND * width / centre**2)


def deviations(result, eps, mu):
    """Of εr′, εr″, µr′ and µr″ at the points without a flag, in standard uncertainties."""
    misses = [miss[result.status == "ok"] for miss in (result.permittivity - eps, result.permeability - mu)]
    return np.array([np.abs(part.value) / part.u for miss in misses for part in (miss.real, miss.imag)])


def with_connectors(sweep, first, second):
    """A shunt capacitance at each port, in farads."""
    grid = skrf.Frequency.from_f(sweep.frequency, unit="Hz")
    line, media = skrf.Network(frequency=grid, s=sweep.s, z0=50), skrf.media.DefinedGammaZ0(grid, z0=50)
    return Sweep(sweep.frequency, (media.shunt_capacitor(first) ** line ** media.shunt_capacitor(second)).s)


def test_rexolite_is_covered_wherever_it_is_not_flagged():
    result, warned = extracted(read_sweep(public("material/rexolite_PAL.txt")), 0.14989, method="nrw")
    z = deviations(result, 2.476 - 0.002j, 1)
    assert z.max() < 2 and np.sqrt(np.mean(z[0] ** 2)) > 0.5
    assert np.mean(result.status == "ok") > 0.6 and "misfit rules the uncertainty" in warned


@pytest.mark.parametrize("farads", [(5e-15, 5e-15), (6e-15, -3e-15)])
@pytest.mark.parametrize(
    ("eps", "mu", "length"), [(2.5 - 0.002j, 1, 0.1), (6 - 0.02j, 2 - 0.01j, 0.03), (3 + debye(0.2, 3e9), 1, 0.06)]
)
def test_connectors_that_nobody_stated_are_covered(eps, mu, length, farads):
    sweep = measured(with_connectors(specimen(eps, mu, length), *farads), 1, QUIET)
    result, warned = extracted(sweep, length, vna=QUIET, **NRW)
    z = deviations(result, eps, mu)
    assert np.mean(z < 2) > 0.95 and np.sqrt(np.mean(z[0] ** 2)) > 0.3
    assert np.mean(result.status == "ok") > 0.5 and "misfit rules the uncertainty" in warned


@pytest.mark.parametrize(
    ("eps", "mu", "length"),
    [
        (AIR, 1, 0.05),
        (2.05 - 0.0004j, 1, 0.1),
        (6.2 - 0.3j, 1.8 - 0.25j, 0.02),
        (5.2 + debye(73, 19e9), 1, 0.005),
        (3 + debye(1, 1e9), 1, 0.08),
        (12 - 0.1j, 1 + debye(800, 8e6), 0.006),
        (4 + debye(3, 2e9), 1 + debye(2, 5e8), 0.02),
        (5 - 0.01j, 1 + lorentz(0.5, 5e9, 2e9), 0.01),
        (5 - 0.01j, 1 + lorentz(0.5, 20e9, 1e8), 0.03),
    ],
)
def test_true_dispersion_is_no_misfit(eps, mu, length):
    sweep, options = specimen(eps, mu, length), NRW | {"estimate": np.real(eps + 0 * BAND)[-1]}
    result, warned = extracted(sweep, length, vna=QUIET, **options)
    assert np.abs(result.permittivity.value / eps - 1)[result.status == "ok"].max() < 1e-6
    assert "misfit" not in result.permittivity.real.budget("group") and "misfit" not in warned
    assert "contradicted" not in result.status
    # Nor do errors of the stated size count twice.
    for seed in range(3):
        result, warned = extracted(measured(sweep, seed), length, **options)
        budget = result.permittivity[result.status == "ok"].real.budget("group")
        assert "misfit" not in budget or np.median(budget.share("misfit")) < 0.3


def test_dispersions_that_cancel_in_the_index_widen_u_but_are_not_flagged():
    eps, mu = 4 + debye(2, 8e9), 1 + lorentz(0.5, 18e9, 1e8)
    result, _ = extracted(specimen(eps, mu), 0.02, vna=QUIET, estimate=4.6, **NRW)
    steady = result.status == "ok"
    assert steady.mean() > 0.9 and np.median(result.permittivity.u.real / eps.real) < 0.01
