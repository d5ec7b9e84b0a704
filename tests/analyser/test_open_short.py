"""Open/short/load correction, against a two-port's closed form and GTC."""

from pathlib import Path

import GTC
import numpy as np
import pytest
from analyser.exact import IDEAL, F, Plain, repeats
from helpers import table
from hypothesis import given, settings
from hypothesis import strategies as st
from open_short import BETWEEN, errors_over_u

import fourtp

pytestmark = pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning")
close = np.testing.assert_allclose
W = 2 * np.pi * F
SERIES, SHUNT, GAIN = 5e-3 + 4e-9j * W, 1e-9 + 0.5e-12j * W, 1.002 * np.exp(-3e-3j)


def read(z):
    return GAIN * (SERIES + 1 / (SHUNT + 1 / z))


def one(z, frequency=F):
    return fourtp.Readings(frequency, z + 0 * frequency)


def ends(short=1e-30, open=1e30):
    return {"short": one(read(short)), "open": one(read(open))}


def calibrated(ohms=1000.0, gain=1.0, u=0.0, **options):
    standard = Plain(ohms, u, f"{ohms} Ω")
    return fourtp.calibrate(standard, one(gain * read(ohms)), **(IDEAL | ends() | options))


def relative_u(result):
    return np.log(result.impedance).u


@settings(derandomize=True, max_examples=20, deadline=None)
@given(st.floats(-1, 6), st.floats(-1.57, 1.57), st.floats(0, 1e-3), st.floats(0, 1e-9), st.floats(0, 1e-13))
def test_any_device_behind_any_linear_analyser_comes_out_exactly(decades, phase, resistance, inductance, capacitance):
    z = 10**decades * np.exp(1j * phase)
    known = {"short_resistance": resistance, "short_inductance": inductance, "open_capacitance": capacitance}
    terminations = ends(1e-30 + resistance + 1j * W * inductance, 1 / (1e-30 + 1j * W * capacitance))
    result = fourtp.correct(calibrated(**known, **terminations), one(read(z)))
    close(result.impedance.value, z, rtol=1e-9)
    assert result.in_range.all()


def test_the_errors_are_those_left_after_the_offsets_and_the_offsets_are_given():
    for ohms in (1.0, 1e5):
        result = calibrated(ohms)
        left = GAIN * (1 + SERIES * SHUNT)
        close(result.errors.value, np.column_stack([abs(left) - 1, np.angle(left)]), atol=1e-10)
    columns = result.view.columns
    close(columns["series_re_ohm"] + 1j * columns["series_im_ohm"], GAIN * SERIES)
    close(columns["shunt_g_siemens"] + 1j * columns["shunt_b_siemens"], 1 / read(1e30))
    close(columns["displayed_re_ohm"] + 1j * columns["displayed_im_ohm"], read(1e5))


@pytest.mark.parametrize("device", [1.0, 1e5, -2e4j])
def test_the_uncertainty_is_that_of_the_handbooks_formula_in_gtc(device):
    scatter = {"short": 4e-5, "open": 3e-11j, "load": 2e-2, "device": 1e-5 * abs(device)}
    opens = [one(1 / sweep.impedance) for sweep in repeats(1 / read(1e30), scatter["open"])]
    calibration = fourtp.calibrate(
        Plain(u=5e-6),
        repeats(read(1e3), scatter["load"]),
        open=opens,
        short=repeats(read(1e-30), scatter["short"]),
        short_resistance="0 ± 20 µohm",
        short_inductance="0 ± 5 pH",
        open_capacitance="0 ± 0.3 fF",
    )
    found = fourtp.correct(calibration, repeats(read(device), scatter["device"])).impedance
    for row, w in enumerate(W):

        def mean(z, name, row=row):
            size = scatter[name] / 2**0.5
            return GTC.ucomplex(z[row], (size.real, size.imag))

        zs, zo = mean(read(1e-30), "short"), 1 / mean(1 / read(1e30), "open")
        zl, zx = mean(read(1e3), "load"), mean(read(device), "device")
        short = GTC.ureal(0, 20e-6) + w * GTC.ucomplex(0, (0.5e-12, 5e-12))
        open = w * GTC.ucomplex(0, (0.03e-15, 0.3e-15))
        load = 1e3 * GTC.ucomplex(1, 5e-6)
        left = (load - short) / (1 - load * open) * (zo - zl) * (zx - zs) / ((zl - zs) * (zo - zx))
        z = (left + short) / (1 + left * open)
        assert (found.u[row].real, found.u[row].imag) == pytest.approx(tuple(z.u), rel=1e-5)


def test_a_single_sweep_far_from_the_standard_has_the_noise_of_the_short_or_the_open():
    opens = [one(1 / sweep.impedance) for sweep in repeats(1 / read(1e30), 1e-10)]
    calibration = calibrated(open=opens, short=repeats(read(1e-30), 1e-4))
    for ohms, scatter in ((0.1, 1e-4 / 0.1), (1e6, 1e-10 * 1e6)):
        found = relative_u(fourtp.correct(calibration, one(read(ohms))))[0].real
        assert found == pytest.approx(scatter * (2.5 + 0.5) ** 0.5, rel=0.01)  # of one sweep, and of the mean of five


def test_beyond_the_standards_their_difference_goes_on_and_so_does_its_uncertainty():
    differing = [calibrated(100.0), calibrated(1000.0, gain=1 + 1e-4)]
    doubtful = [calibrated(100.0, u=3e-5), calibrated(1000.0)]
    for ohms, decades in ((1e5, 2), (10, 1)):
        assert relative_u(fourtp.correct(differing, one(read(ohms))))[0].real == pytest.approx(1e-4 * decades, rel=0.01)
    assert relative_u(fourtp.correct(doubtful, one(read(1e5))))[0] == pytest.approx(6e-5 + 6e-5j, rel=0.01)


def test_one_value_of_standard_cannot_show_linearity():
    def warns(calibrations, ohms):
        return any("linear" in each for each in fourtp.correct(calibrations, one(read(ohms))).warnings)

    assert warns(calibrated(), 10.0) and warns([calibrated(), calibrated(1100.0)], 1e5)
    assert not warns(calibrated(), 1200.0) and not warns([calibrated(), calibrated(100.0)], 1.0)


def test_offsets_between_their_frequencies_have_an_uncertainty_that_covers_the_skin_effect():
    def analyser(z, f):
        return z + 1e-4 * np.sqrt(f) * (1 + 1j)

    between = np.sqrt(F[1:] * F[:-1])
    terminations = {"short": one(analyser(0, F)), "open": one(1e20)}
    calibration = fourtp.calibrate(Plain(), one(analyser(1e3, F)), **IDEAL, **terminations)
    z = fourtp.correct(calibration, one(analyser(1, between), between)).impedance
    line = np.interp(between, F, analyser(0, F).real) - analyser(0, between).real
    assert (abs(z.value.real - 1) < z.real.expanded()).all() and (z.real.expanded() < 2 * abs(line)).all()


@pytest.mark.parametrize("case", [{}, {"sweeps": 1, "frequency": BETWEEN, "slope": 1e-4}])
def test_simulated_analysers_give_devices_from_1_ohm_to_100_kohm_and_a_capacitor_within_u(case):
    for name, ratios in errors_over_u(5, **case).items():
        assert np.mean(ratios <= 1) >= 0.9 and np.median(ratios) > 0.05, name


def write(name, sweeps):
    rows = [f"{f:.0f},{z.real:.9e},{z.imag:.9e}" for sweep in sweeps for f, z in zip(F, sweep.impedance, strict=True)]
    Path(name).write_text("\n".join(["Frequency (Hz),R (ohm),X (ohm)", *rows]) + "\n")
    return name


@pytest.fixture
def files():
    write("load.csv", repeats(read(fourtp.load_resistor("metas-1k").impedance(F, 3).value), 1e-2))
    write("short.csv", repeats(read(1e-30), 4e-3))  # its repeats differ as much as they read
    write("open.csv", [one(1 / sweep.impedance) for sweep in repeats(1 / read(1e30), 2e-9)])
    write("device.csv", repeats(read(2.0), 1e-5))
    return "calibrate", "metas-1k", "load.csv", "--config", 3


def test_the_commands_store_and_use_the_offsets(run, files):
    said = run(*files, "--open", "open.csv", "--short", "short.csv", "--save", "cal.json")
    assert "Offsets from the open and the short" in said.out and "(assumed)" in said.out
    assert "--short-inductance 0 ± 10 pH" in said.err and "repeats" not in said.err
    corrected = run("correct", "cal.json", "device.csv", "--format", "csv")
    close(table(corrected.out)["re_ohm"], 2, rtol=1e-7)
    assert table(corrected.out)["in_range"].all() and "outside" not in corrected.err
    direct = fourtp.calibrate(fourtp.Standard("metas-1k", 3), "load.csv", open="open.csv", short="short.csv")
    for device in ("device.csv", one(read(2.0))):
        close(fourtp.correct("cal.json", device).impedance.u, fourtp.correct(direct, device).impedance.u, rtol=1e-9)

    keys = 'short_resistance = "0 ± 1 uohm"\nshort_inductance = "0 ± 1 pH"\nopen_capacitance = "0 ± 1 fF"\n'
    standard = '[[standard]]\nfile = "metas-1k"\nconfig = 3\nreadings = "load.csv"\n'
    Path("job.toml").write_text(f'format = 1\nopen = "open.csv"\nshort = ["short.csv"]\n{keys}{standard}', "utf-8")
    job = fourtp.run_job("job.toml")
    close(job[0].errors.value, direct.errors.value, atol=1e-12)
    assert not any("assumed" in each for each in job.warnings)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--open open.csv", "give --open and --short"),
        ("--open short.csv --short open.csv", "not exchanged"),
        ("--open open.csv --short load.csv", "load.csv does not read like the short"),
        ("--open load.csv --short short.csv", "load.csv does not read like the open"),
        ("--open open.csv --short narrow.csv", "the short's readings do not reach 10 MHz"),
        ("--short-inductance 1nH", "--short-inductance describes a termination that was not read"),
        ("--open open.csv --short short.csv --short-inductance 0.2", "--short-inductance: this is above 1 µH"),
    ],
)
def test_wrong_terminations_are_refused_by_name(run, files, options, words):
    Path("narrow.csv").write_text("Frequency (Hz),R (ohm),X (ohm)\n1000,0.0051,0.0001\n1000000,0.0052,0.0251\n")
    assert words in run(*files, *options.split(), status=2).err


def test_calibrations_with_and_without_offsets_do_not_mix():
    with pytest.raises(fourtp.InputError, match="only some of the calibrations"):
        fourtp.correct([calibrated(), fourtp.calibrate(Plain(100.0), one(read(100.0)))], one(read(300.0)))


@pytest.mark.usefixtures("run")
@pytest.mark.parametrize("loss", [1, -1])
@pytest.mark.parametrize(
    ("which", "header", "offset", "device"),
    [("open", "Cp (F),D", 2e-8 - 5e-14j * W, 1e6), ("short", "Ls (H),D", 5e-3 - 2e-9j * W, 1.0)],
    ids=["open", "short"],
)
def test_an_offset_whose_loss_has_no_sign_in_its_file_is_covered_either_way(which, header, offset, device, loss):
    """After a compensation an analyser may read a negative element, and makers differ in the sign of D there."""
    true = loss * offset.real + 1j * offset.imag
    rows = [f"{f:.0f},{x.imag / w:.8e},{x.real / x.imag:.8e}" for f, w, x in zip(F, W, offset, strict=True)]
    Path("offset.csv").write_text("\n".join([f"Frequency (Hz),{header}", *rows]))

    def shown(z):
        return one(z + true if which == "short" else 1 / (1 / z + true))

    terminations = {"short": one(1e-20), "open": one(1e20), which: "offset.csv"}
    calibration = fourtp.calibrate(Plain(), shown(1e3), **IDEAL, **terminations)
    assert any(f"sign of the {which}'s loss" in each for each in calibration.warnings)
    found = fourtp.correct(calibration, shown(device)).impedance
    size = 5e-3 if which == "short" else 2e-8 * device
    close(abs(found.value / device - 1), size, rtol=0.03)
    close(np.abs((found / device).u), size, rtol=0.05)
