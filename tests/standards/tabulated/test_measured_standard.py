"""A standard whose four-port was measured on a VNA."""

import numpy as np
import pytest
import skrf
from helpers import ROOT
from numpy.testing import assert_allclose as close

import fourtp
from fourtp.jobs.standards import load_standard
from fourtp.uncertainty import uncertain

SWEEP, VNA = ROOT / "measurements/r1k.s4p", ROOT / "measurements/vna.toml"
RESISTOR = fourtp.load_resistor("metas-100")


def exact_line(length):
    return fourtp.Line(uncertain(length, 1e-12, "length"), 60)


@pytest.mark.filterwarnings("ignore:.*(uncertain by more|seems to share)")
@pytest.mark.parametrize(("config", "hp", "lc"), [(1, 0, 2), (4, 1, 3), (6, 2, 1)])
def test_leads_are_cascaded_exactly_with_any_four_port(config, hp, lc):
    """scikit-rf joins the lines, and the definition of the impedance is solved as a linear system."""
    random, f = np.random.default_rng(config), np.array([1e8, 2e8])
    band = skrf.Frequency.from_f(f, unit="Hz")
    network = skrf.Network(frequency=band, s=random.normal(0, 0.3, (2, 4, 4, 2)) @ [1, 1j], z0=50)
    standard = load_standard(network, config, hp_lead=exact_line(0.2), lc_lead=[exact_line(0.1), exact_line(0.25)])
    media = skrf.media.DefinedGammaZ0(band, z0_port=50, z0=60, gamma=2j * np.pi * f / 299792458)
    for port, length in ((hp, 0.2), (lc, 0.35)):
        network = skrf.network.connect(network, port, media.line(length, "m"), 0)
    z, hc, lp = network.z, hp ^ 1, lc ^ 1
    into_hc = z[:, lp, lc] / z[:, lp, hc]  # for 1 A out of LC and no voltage at LP
    close(standard.impedance(f).value, z[:, hp, hc] * into_hc - z[:, hp, lc], rtol=1e-9)


def test_at_its_own_points_it_is_what_extract_gives():
    measurement = fourtp.extract(SWEEP, vna=VNA)
    standard = load_standard(SWEEP, 3, vna=VNA)
    difference = standard.impedance(measurement.frequency[::40]) - measurement.impedance(3)[::40]
    assert np.abs(difference.value).max() < 1e-9 and np.abs(difference.u).max() < 1e-9
    assert (standard.config, standard.dc_resistance) == (3, None)
    assert "ASSUMED VNA ERRORS" not in standard.description.notices
    assert load_standard(measurement, 3).impedance(1e6).value == standard.impedance(1e6).value


def test_between_coarse_points_the_interpolation_is_covered_with_leads_too():
    sweep, f = fourtp.simulate(RESISTOR, "1MHz:500MHz:15"), np.geomspace(1.1e6, 4.9e8, 40)
    perfect = fourtp.Vna(noise=1e-10, directivity=0, match=0, tracking=0, delay=0)
    for leads in ({}, {"hp_lead": exact_line(0.03), "lc_lead": exact_line(0.02)}):
        z = load_standard(sweep, 2, vna=perfect, **leads).impedance(f)
        error = z - fourtp.Standard(RESISTOR, 2, **leads).impedance(f).value
        for part in (error.real, error.imag):
            assert (np.abs(part.value) <= part.expanded()).all()


def test_between_noisy_points_the_uncertainty_is_about_that_of_a_point():
    sweep = fourtp.simulate(RESISTOR, "1MHz:200MHz:101", seed=2)
    standard = load_standard(sweep, 3, vna=fourtp.Vna(noise=1e-4, directivity=0, match=0, tracking=0, delay=0))
    f = sweep.frequency
    at, between = (abs(standard.impedance(each)).u for each in (f[1:], (f[1:] + f[:-1]) / 2))
    assert (between / at).min() > 0.999 and (between / at).max() < 1.8


def test_ports_repeats_and_notices():
    repeats = [fourtp.simulate(RESISTOR, "1MHz:200MHz:11", seed=seed, ports=(2, 1, 4, 3)) for seed in (1, 2, 3)]
    standard = load_standard(repeats, 1, ports="2,1,4,3")
    z = abs(standard.impedance(1.5e8))
    assert abs(z.value - abs(RESISTOR.impedance(1.5e8, 1).value)) < z.expanded() and "repeats" in z.budget()
    f = np.array([2e6, 1.5e8])
    readings = [fourtp.Readings(f, RESISTOR.impedance(f, 1).value * (1 + 1e-6 * n)) for n in (1, 3, 4, 8, 9)]
    assert {"ASSUMED VNA ERRORS", "SIMULATED DATA"} <= fourtp.calibrate(standard, readings).notices.keys()


def test_monte_carlo_agrees_in_a_calibration():
    standard, f = load_standard(SWEEP, 3, vna=VNA, lc_lead="45 ± 1 mm"), np.array([1e5, 1e8])
    readings = [fourtp.Readings(f, standard.impedance(f).value * (1 + 1e-6 * n)) for n in (1, 3, 4, 8, 9)]
    drawn = fourtp.calibrate(standard, readings, monte_carlo=20000)
    close(np.transpose([each.u for each in drawn.monte_carlo]), drawn.errors.u, rtol=0.03)


def test_refusals():
    with pytest.raises(fourtp.InputError, match=r"only from 9 kHz to 3 GHz, and is not extrapolated to 20 Hz"):
        load_standard(SWEEP, 3).impedance("20 Hz, 1 MHz")
    with pytest.raises(fourtp.InputError, match="give `config`"):
        load_standard(SWEEP)
    with pytest.raises(fourtp.InputError, match="`connectors` is for a resistor"):
        load_standard(SWEEP, 3, connectors="metas-2023")
    with pytest.raises(fourtp.InputError, match="`ports` is for a four-port sweep"):
        load_standard("metas-1k", 3, ports="1,2,3,4")
    with pytest.raises(fourtp.InputError, match="load_standard"):
        fourtp.load_resistor(SWEEP)
