"""Which sweeps count as repeats, and what their digits add."""

from itertools import permutations
from pathlib import Path

import numpy as np
import pytest

import fourtp
from fourtp import Readings
from fourtp.analyser.displayed import mean_reading
from fourtp.uncertainty import covariance_matrix

POLAR, PARTS = "Frequency (Hz),|Z| (ohm),Phase (deg)\n", "Frequency (Hz),R (ohm),X (ohm)\n"
STANDARD = fourtp.Standard("metas-1k", 3)
FINE = [
    "".join(f"{f},{1000.2 + 0.0013 * (n * f % 7):.4f},0.0{100 + n * f % 11}1\n" for f in (100, 200, 300))
    for n in range(1, 6)
]
pytestmark = pytest.mark.usefixtures("lab")


def write(name, text):
    Path(name).write_bytes(text.encode())
    return name


def files(texts, prefix=""):
    return [write(f"{prefix}{n}.csv", text) for n, text in enumerate(texts)]


def reading(given):
    return fourtp.calibrate(STANDARD, given).reading


def matrix(z):
    return covariance_matrix(np.stack([z.real, z.imag], axis=-1))


@pytest.mark.parametrize("heading", ["", "Run 1\n", "Run 2\n", "Run 3\n"])
@pytest.mark.parametrize(
    ("phases", "step"), [(["0.01", "0.01001", "0.01002", "0.01003", "0.01004"], 0.01), (["0.1"] * 5, 0.1)]
)
def test_modulus_and_phase_each_take_their_own_coarsest_digits(phases, step, heading):
    moduli = ["1000.2012", *["1000.2"] * 4]
    given = files(f"{heading}{POLAR}100,{z},{phase}\n" for z, phase in zip(moduli, phases, strict=True))
    for z in (reading(given)[0], reading(given[::-1])[0]):
        assert abs(z).budget()["analyser.resolution"] == pytest.approx(0.1 / 12**0.5, rel=1e-3)
        assert np.angle(z).budget()["analyser.resolution"] == pytest.approx(np.radians(step) / 12**0.5, rel=1e-3)


def test_the_digits_cover_every_direction_of_sweeps_in_different_pairs():
    texts = [POLAR + "100,1414.2,45.00001\n", PARTS + "100,1000.0,999.9912\n", PARTS + "100,999.9912,999.99\n"]
    sweeps = [fourtp.read_readings(path)[0] for path in files(texts)]
    samples = np.array([sweep.impedance.value[0] for sweep in sweeps])
    scatter = np.cov(samples.real, samples.imag) / 3
    means = [mean_reading(order) for order in permutations(sweeps)]
    digits, each = matrix(means[0])[0] - scatter, [matrix(sweep.impedance)[0] for sweep in sweeps]
    assert all(np.linalg.eigvalsh(1.002 * digits - own).min() > 0 for own in each)
    assert np.trace(digits) <= np.trace(sum(each))
    assert all((mean - means[0]).u == 0 for mean in means)


def test_a_phase_that_flickers_adds_nothing_to_the_digits_of_the_modulus():
    z = reading(files(f"{POLAR}100,1000.2000,{phase}\n" for phase in ("0.1", "0.2", "0.1")))[0]
    assert abs(z).budget()["analyser.resolution"] == pytest.approx(1e-4 / 12**0.5, rel=1e-3)


def test_the_identity_of_repeats_rests_on_their_numbers_alone():
    apart = reading(files(POLAR + rows for rows in FINE))
    for same in (
        files(((POLAR + rows).replace("\n", "\r\n") for rows in FINE), "crlf"),
        write("one.csv", POLAR + "".join(FINE)),
        write("turned.csv", POLAR + "".join(FINE[2:] + FINE[:2])),
    ):
        assert np.abs((reading(same) - apart).u).max() < 1e-12


def test_repeats_at_a_spot_frequency_may_read_the_same():
    values = (1000.1, 1000.2, 1000.1, 1000.3, 1000.2)
    spots = files(f"{PARTS}1000,{z},0.001\n" for z in values)
    for given in ([Readings([1e3], [z]) for z in values], spots):
        assert reading(given)[0].real.budget()["analyser.repeats"] == pytest.approx(np.std(values, ddof=1) / 5**0.5)
    with pytest.raises(fourtp.InputError, match="given twice"):
        reading([*spots, Path(spots[1]).absolute()])


@pytest.mark.filterwarnings("ignore:.*with one sweep")
def test_copies_of_a_sweep_with_fine_digits_count_once():
    distinct = files(POLAR + rows for rows in FINE[:3])
    crlf = write("crlf.csv", (POLAR + FINE[0]).replace("\n", "\r\n"))
    for given, alone in (([*distinct, crlf], distinct), (write("five.csv", POLAR + 5 * FINE[0]), distinct[:1])):
        with pytest.warns(fourtp.FourtpWarning, match="the same in every digit.*count as one"):
            found = fourtp.calibrate(STANDARD, given)
        assert found.sweeps == len(alone)
        np.testing.assert_allclose(found.expanded, fourtp.calibrate(STANDARD, alone).expanded, rtol=1e-12)


def test_a_pasted_sweep_is_corrected_with_the_repeatability_of_one():
    calibration = fourtp.calibrate(STANDARD, files(POLAR + rows for rows in FINE))
    with pytest.warns(fourtp.FourtpWarning, match="count as one"):
        pasted = fourtp.correct(calibration, write("five.csv", POLAR + 5 * FINE[0]))
    np.testing.assert_allclose(pasted.impedance.u, fourtp.correct(calibration, "0.csv").impedance.u, rtol=1e-12)


def test_equal_sweeps_with_coarse_digits_are_repeats_unless_the_others_scatter_widely():
    def sweep(z):
        return "".join(f"{f},{z},0.01\n" for f in (100, 200, 300))

    flickering = write("a.csv", POLAR + "".join(map(sweep, [1000.2, 1000.2, 1000.3, 1000.2, 1000.3])))
    assert fourtp.calibrate(STANDARD, flickering).sweeps == 5
    with pytest.warns(fourtp.FourtpWarning, match="count as one"):
        scattered = write("b.csv", POLAR + "".join(map(sweep, [1000.2, 1000.2, 1003.3, 997.1, 1000.2])))
        assert fourtp.calibrate(STANDARD, scattered).sweeps == 3
