"""No verdict claims more than was shown, and a stored calibration forgets nothing."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT

import fourtp
from fourtp import Instrument, Limit, Readings, Specification
from fourtp.uncertainty import nominal, uncertain

LOADED = fourtp.load_resistor(ROOT / "measurements/r1k.toml", connectors=ROOT / "connectors/as-built.toml")
EXACT = LOADED.with_inputs({name: nominal(value) for name, value in LOADED.inputs().items()})
F = np.array([1e3, 1e4, 1e5])
STEPS = 1e-6 * np.arange(-2, 3)
pytestmark = pytest.mark.usefixtures("lab")


def calibration(resistor=EXACT, *limits, error=0.0, f=F, steps=STEPS, **options):
    z = resistor.impedance(f, 3).value * (1 + error)
    specification = Specification("Limits", limits) if limits else None
    sweeps = [Readings(f, z * (1 + step)) for step in steps]
    return fourtp.calibrate(fourtp.Standard(resistor, 3), sweeps, specification=specification, **options)


def of_dc(value):
    return EXACT.with_inputs({"dc_resistance": value, "wire.radius": 1e-5 * (1000 / nominal(value)) ** 0.5})


def write(name, z, decimals, heading=""):
    rows = "".join(f"{f:.0f},{x:.{decimals}f},0.00000\n" for f, x in zip(F, np.broadcast_to(z, 3), strict=True))
    Path(name).write_text(f"{heading}Frequency (Hz),R (ohm),X (ohm)\n{rows}")
    return name


@pytest.mark.parametrize(
    ("dc", "edge", "below", "above", "expected"),
    [
        (12906.4, 12950, 1e-3, 1e-2, 1e-3),
        (12906.4, 12950, 1e-2, 1e-3, 1e-2),
        (1040.0, 1020, 1e-2, 1e-3, 1e-3),
        (1040.0, 1020, 1e-3, 1e-2, 1e-2),
        (1000.02, 1000, 1e-3, 1e-2, 1e-3),
        (999.98, 1000, 1e-2, 1e-3, 1e-3),
    ],
)
def test_the_limit_is_that_of_the_standards_own_value(dc, edge, below, above, expected):
    limits = Limit((0, 1e9), below, impedance=(0, edge)), Limit((0, 1e9), above, impedance=(edge, 1e6))
    assert set(calibration(of_dc(dc), *limits).limits[:, 0]) == {expected}


@pytest.mark.parametrize(("below", "above"), [(1e-2, 2e-2), (2e-2, 1e-2)])
def test_a_resistor_that_wanders_across_the_end_of_a_range_gets_the_tighter_limit(below, above):
    limits = Limit((0, 1e10), below, impedance=(0, 1002)), Limit((0, 1e10), above, impedance=(1002, 1e6))
    resistor = EXACT.with_inputs({"P2.line": 0.045, "P3.line": 0.045})
    result = calibration(resistor, *limits, f=np.array([1e3, 1e8, 3e8]))
    assert np.digitize(abs(result.reference.value), [1004, 1100]).tolist() == [0, 1, 2]
    assert result.limits[:, 0].tolist() == [below, 1e-2, above]


@pytest.mark.filterwarnings("ignore:.*has no limit for")
@pytest.mark.parametrize(
    ("limit", "gaps"),
    [
        (Limit((0, 1e6), 1e-3, 1e-3), ""),
        (Limit((0, 1e6), 1e-3), "the phase at all points"),
        (Limit((0, 1e3), 1e-3, 1e-3), "the modulus at 2 of 3 points and the phase at 2 of 3 points"),
        (Limit((0, 1e4), phase=1e-3), "the modulus at all points and the phase at 1 of 3 points"),
    ],
)
@pytest.mark.filterwarnings("ignore:the certificate is incomplete")
def test_the_overall_verdict_says_what_was_not_judged(limit, gaps):
    result = calibration(LOADED, limit)
    view = result.view
    assert (view.summary["verdict"], view.summary["not_judged"]) == ("pass", gaps)
    result.write_certificate("c.html")
    for words in (view.facts["Verdict"], repr(result), Path("c.html").read_text(encoding="utf-8")):
        assert ("pass, as far as judged" in words) == bool(gaps) and gaps in words


def test_a_verdict_does_not_rest_on_few_trials():
    with pytest.warns(fourtp.FourtpWarning, match="100 trials .* 20000 were run"):
        results = [calibration(of_dc(uncertain(1000.0, 1.0, "dc")), monte_carlo=100, seed=seed) for seed in range(4)]
    for result in results:
        np.testing.assert_allclose(result.expanded[:, 0], 1.96e-3, rtol=0.04)
        assert "20000 trials" in result.view.facts["Propagation"]


def skewed(**options):
    """The reference is 1000 Ω ± 10 %, so 1 / reference − 1 lies between −16.4 % and +24.4 %."""
    return calibration(of_dc(uncertain(1000.0, 100.0, "dc")), Limit((0, 1e6), 0.22, 0.1), **options)


@pytest.mark.filterwarnings("ignore:.*uncertainty exceeds the limit")
def test_monte_carlo_takes_the_longer_side_and_is_stored():
    drawn = skewed(monte_carlo=100_000)
    np.testing.assert_allclose(drawn.expanded[:, 0], 1 / (1 - 0.196) - 1, rtol=0.02)
    assert (set(skewed().verdicts), set(drawn.verdicts)) == ({"pass"}, {"conditional pass"})
    fourtp.save_calibration(drawn, "c.json")
    (stored,) = fourtp.load_calibration("c.json")
    assert stored.to_frame().equals(drawn.to_frame()) and stored.view.facts == drawn.view.facts
    z = abs(fourtp.correct(stored, Readings(F, [1000, 1000, 1000])).impedance)
    np.testing.assert_allclose(z.expanded() / z.value, drawn.expanded[:, 0], rtol=1e-3)


def test_a_monte_carlo_that_confirms_first_order_adds_nothing_to_a_correction():
    made = calibration(of_dc(uncertain(1000.0, 0.1, "dc")), monte_carlo=200_000)
    assert set(made.monte_carlo[0].verdict) == {"valid"}
    budget = abs(fourtp.correct(made, Readings(F, [1000, 1000, 1000])).impedance).budget()
    assert np.all(budget["correction.nonlinearity"] < 1e-6)


@pytest.mark.filterwarnings("ignore:the certificate is incomplete")
def test_a_stored_calibration_repeats_its_warnings_without_piling_them_up(run):
    run("calibrate", "fits/joint-r100.fitted.toml", "measurements/analyser-r1k.csv", "--config", 3, "--save", "a.json")
    assert "more than 5 % from Demo 100 Ω" in run("correct", "a.json", "measurements/analyser-r100.csv").err
    with pytest.warns(fourtp.FourtpWarning):
        fourtp.save_calibration("a.json", "b.json")
        (stored,) = fourtp.load_calibration("b.json")
    assert [message.count("was saved with") for message in stored.warnings] == [1]
    stored.write_certificate("c.html")
    assert "more than 5 %" in Path("c.html").read_text(encoding="utf-8")


@pytest.mark.filterwarnings("ignore:the certificate is incomplete")
def test_a_stored_calibration_gives_the_same_certificate():
    standard = fourtp.Standard("fits/r1k.fitted.toml", 3, hp_lead="45 ± 1 mm", lc_lead="45 ± 1 mm", date="2026-01-01")
    with pytest.warns(fourtp.FourtpWarning, match="no temperature coefficient"):
        made = fourtp.calibrate(replace(standard, temperature="23 ± 1 C"), "measurements/analyser-r1k.csv")
        fourtp.save_calibration(made, "c.json")
        (stored,) = fourtp.load_calibration("c.json")
        for name, each in (("made.xml", made), ("stored.xml", stored)):
            each.write_certificate(name)
    ours, theirs = (
        Path(name).read_text(encoding="utf-8").partition("<dcc:measurementResults>")[2]
        for name in ("made.xml", "stored.xml")
    )
    assert ours == theirs and "HP lead: line of length 45 mm" in ours and "basic_temperature" in ours


def test_a_calibration_of_format_1_warns_of_what_its_numbers_show():
    shutil.copy(ROOT / "tests/data/formats/1/calibration.json", "old.json")
    plain = json.loads(Path("old.json").read_text())
    plain["results"]["1.reading"]["value"]["real"][0] *= 10
    Path("old.json").write_text(json.dumps(plain))
    with pytest.warns(fourtp.FourtpWarning, match="old.json: 1 of .* more than 5 %"):
        fourtp.load_calibration("old.json")


def test_a_short_file_given_twice_is_no_repeat():
    standard, once = fourtp.Standard(EXACT, 3), write("a.csv", 1000.01, 2)
    shutil.copy(once, "copy.csv")
    for again in ([once] * 5, [once, "copy.csv"], [Readings(F, [1000] * 3)] * 2):
        with pytest.raises(fourtp.InputError, match="given twice"):
            fourtp.calibrate(standard, again)
    text = Path(once).read_text()
    Path("steady.csv").write_text(text + text.partition("\n")[2] * 2)
    assert fourtp.calibrate(standard, "steady.csv").sweeps == 3


@pytest.mark.parametrize("place", range(5))
def test_the_coarsest_digits_count_wherever_they_come(place):
    files = [write(f"{n}.csv", 1000.0, 1, heading=f"Run {'abcd'[n]}\n") for n in range(4)]
    files.insert(place, write("fine.csv", 1000.0, 4))
    result = fourtp.calibrate(fourtp.Standard(EXACT, 3), files)
    np.testing.assert_allclose(result.expanded[:, 0], 1.959964 * 1e-4 / 12**0.5, rtol=1e-4)


def test_different_analysers_are_never_blended():
    def sweep(instrument, step):
        return Readings(F, [1000 + step] * 3, instrument=instrument)

    def against(*instruments):
        return fourtp.calibrate(fourtp.Standard(EXACT, 3), [sweep(x, n / 100) for n, x in enumerate(instruments)])

    with pytest.raises(fourtp.InputError, match=r"different analysers \(E4990A; 4294A\)"):
        against(Instrument(model="E4990A"), Instrument(), Instrument(model="4294A"))
    merged = against(
        Instrument("Agilent", "E4990A"), Instrument("Keysight", "E4990A-120"), Instrument(serial_number="7")
    )
    assert merged.instrument == Instrument("Keysight", "E4990A-120", "7")
    other = against(Instrument(serial_number="71"), Instrument())
    with pytest.raises(fourtp.InputError, match="calibrations are from different analysers"):
        fourtp.correct([merged, other], sweep(Instrument(), 0))
    with pytest.warns(fourtp.FourtpWarning, match="is from 4294A, but the calibration is of"):
        fourtp.correct(merged, [sweep(Instrument(), 0), sweep(Instrument(model="4294A"), 0.01)])


@pytest.mark.filterwarnings("ignore:the certificate is incomplete")
@pytest.mark.parametrize("suffix", [".html", ".pdf", ".xlsx", ".xml"])
def test_a_certificate_is_replaced_only_by_itself_or_by_force(suffix):
    result, path = calibration(LOADED), Path(f"c{suffix}")
    result.write_certificate(path)
    result.write_certificate(path)
    before = path.read_bytes()
    with pytest.raises(fourtp.InputError, match=r"holds a different certificate.*`force`"):
        result.write_certificate(path, fourtp.Details("2"))
    assert path.read_bytes() == before
    result.write_certificate(path, fourtp.Details("2"), force=True)
    assert path.read_bytes() != before


def test_the_command_asks_for_force_before_it_writes_anything(run):
    Path("certificate.html").write_text("signed")
    assert "--force" in run("calibrate", "--job", "fits/calibration.toml", status=2).err
    assert Path("certificate.html").read_text() == "signed" and not Path("calibration.json").exists()
    run("calibrate", "--job", "fits/calibration.toml", "--force")
    run("calibrate", "--job", "fits/calibration.toml")


def test_a_limit_is_drawn_to_the_end_of_its_range():
    result = calibration(LOADED, Limit((0, 2e4), 1e-3), Limit((2e4, 1e6), 1e-2))
    line = next(line for line in result.plot().axes[0].lines if line.get_label() == "Limit")
    np.testing.assert_allclose(
        line.get_xydata(), [[1e3, 0.1], [2e4, 0.1], [np.nan, 0.1], [2e4, 1], [1e5, 1], [np.nan, 1]], rtol=1e-5
    )
