"""The change since an earlier calibration."""

import datetime
from pathlib import Path

import numpy as np
import pytest
from analyser.exact import F, Plain, repeats
from helpers import ROOT, table
from scipy.stats import t

import fourtp

pytestmark = [pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning"), pytest.mark.usefixtures("run")]
close = np.testing.assert_allclose
STANDARD, SCATTER = Plain(u=1e-3), 1e-2 + 2e-2j


def calibrated(gain, standard=STANDARD, frequency=F, previous=None, **more):
    return fourtp.calibrate(standard, repeats(standard.ohms * gain, SCATTER, frequency, **more), previous=previous)


def test_the_standards_errors_cancel_and_the_readings_do_not():
    fourtp.save_calibration(calibrated(1.0001, date="2025-12-01"), "old.json")
    new = calibrated(1.0003 * np.exp(2e-4j), previous="old.json", date="2026-12-01")
    columns = new.view.columns
    close(columns["change_abs_rel"], 2e-4, rtol=1e-6)
    close(columns["change_phase_rad"], 2e-4, rtol=1e-6)
    close(columns["previous_abs_rel"], 1e-4, rtol=1e-6)
    # Two means of five, each with u = scatter/√2 and 4 degrees of freedom.
    close(columns["expanded_change_abs_rel"], t.ppf(0.975, 8) * 1e-5, rtol=2e-3)
    close(columns["expanded_change_phase_rad"], t.ppf(0.975, 8) * 2e-5, rtol=2e-3)
    assert (new.expanded > 1.9e-3).all()
    assert new.view.facts["Change"].startswith("since 2025-12-01, 5 of 5 points have changed by more than U")
    assert [origin.name for origin in new.origins].count("old.json") == 1
    assert new.plot("change").axes[0].get_ylabel() == "Change in |Z| / %"

    fourtp.save_calibration(new, "new.json")
    (again,) = fourtp.load_calibration("new.json")
    close(again.view.columns["expanded_change_abs_rel"], columns["expanded_change_abs_rel"], rtol=1e-9)


def test_another_standard_of_the_same_value_brings_both_uncertainties():
    new = calibrated(1.0003, Plain(u=1e-3, name="other"), previous=calibrated(1.0001))
    close(new.view.columns["expanded_change_abs_rel"], 1.96 * 2**0.5 * 1e-3, rtol=2e-3)
    assert any("earlier errors were found against plain" in each.note for each in new.view.tables())
    assert "0 of 5 points" in new.view.facts["Change"]


def test_the_same_standard_is_chosen_among_several_and_only_common_frequencies_count():
    others = [calibrated(1.01, Plain(100.0, name="small")), calibrated(1.02, Plain(name="other"))]
    previous = [*others, calibrated(1.0001, frequency=np.array([1e6, 2e3, 1e3]))]
    close(calibrated(1.0003, previous=previous).view.columns["change_abs_rel"], [2e-4, np.nan, np.nan, 2e-4, np.nan])


def test_what_only_monte_carlo_sees_does_not_cancel():
    resistor = fourtp.load_resistor("metas-1k")
    standard = fourtp.Standard(resistor, 3, hp_lead="0 ± 100 mm")  # the effect is in the square of the length
    f = np.array([1e8])
    z = standard.impedance(f).value
    old, new = (repeats(z * gain, SCATTER, f) for gain in (1, 1.0001))
    sizes = [
        fourtp.calibrate(standard, new, previous=fourtp.calibrate(standard, old, monte_carlo=trials)).view.columns
        for trials in (None, 20_000)
    ]
    assert sizes[1]["expanded_change_abs_rel"] > 100 * sizes[0]["expanded_change_abs_rel"]


@pytest.mark.parametrize(
    ("old", "words"),
    [
        (lambda: calibrated(1.0001, instrument=fourtp.Instrument(serial_number="2")), "give this analyser's own"),
        (lambda: calibrated(1.0001, Plain(100.0)), "nothing to compare"),
        (lambda: calibrated(1.0001, frequency=2 * F), "nothing to compare"),
        (lambda: [], "empty list"),
    ],
)
def test_what_cannot_be_compared_is_refused(old, words):
    with pytest.raises(fourtp.InputError, match=words):
        calibrated(1.0003, previous=old(), instrument=fourtp.Instrument(serial_number="1"))


def test_doubtful_comparisons_warn():
    day = datetime.date(2026, 1, 1)
    assert "very same readings" in calibrated(1.0001, previous=calibrated(1.0001)).warnings[0]
    assert "is after this" in calibrated(1.0002, previous=calibrated(1.0001, date="2026-02-01"), date=day).warnings[0]
    assert not calibrated(1.0002, previous=calibrated(1.0001, date="2025-02-01"), date=day).warnings


def test_the_command_and_a_job_compare_with_a_fitted_resistors_last_calibration(run):
    resistor, readings = (ROOT / name for name in ("fits/r1k.fitted.toml", "measurements/analyser-r1k.csv"))
    leads = "--hp-lead", "45+-0.5 mm", "--lc-lead", "45+-0.5 mm"
    run("calibrate", resistor, readings, "--config", 3, *leads, "--save", "old.json")
    rows = [
        f"{f:.0f},{z.real:.5f},{z.imag:.5f}"
        for sweep in fourtp.read_readings(readings)
        for f, z in zip(sweep.frequency, 1.0001 * sweep.impedance.value, strict=True)
    ]
    Path("new.csv").write_text("\n".join(["Frequency (Hz),R (ohm),X (ohm)", *rows]))
    command = "calibrate", resistor, "new.csv", "--config", 3, *leads, "--previous", "old.json"
    found = table(run(*command, "--format", "csv").out)
    close(found["change_abs_rel"], 1e-4, rtol=0.01)
    assert found["expanded_change_abs_rel"][-1] < 4e-5 and found["expanded_abs_rel"][-1] > 1e-3
    assert "old.json" in run(*command, "--save", "old.json", status=2).err  # the history is not overwritten

    keys = 'format = 1\nprevious = "old.json"\nhp_lead = "45+-0.5 mm"\nlc_lead = "45+-0.5 mm"\n'
    standards = f"[[standard]]\nfile = '{resistor}'\nconfig = 3\nreadings = 'new.csv'\n"
    standards += f"[[standard]]\nfile = 'metas-100'\nconfig = 3\nreadings = '{ROOT}/measurements/analyser-r100.csv'\n"
    Path("job.toml").write_text(keys + standards)
    job = fourtp.run_job("job.toml")
    close(job.view.columns["change_abs_rel"], [*found["change_abs_rel"], *[np.nan] * 15])
    assert any("so no change is given" in each for each in job.warnings)


def test_the_earlier_warnings_stay_with_the_change_and_go_no_further():
    def says(result):
        return any("one sweep" in each for each in result.warnings)

    single = fourtp.calibrate(STANDARD, fourtp.Readings(F, 1000.1 + 0 * F))
    fourtp.save_calibration(single, "2024.json")
    for previous in ("2024.json", single):
        second = calibrated(1.0002, previous=previous)
        fourtp.save_calibration(second, "first copy.json")
        fourtp.save_calibration("first copy.json", "2025.json")
        assert says(second) and says(fourtp.load_calibration("2025.json")[0])
        assert not calibrated(1.0003, previous="2025.json").warnings
        assert not fourtp.correct("2025.json", repeats(1000.0, SCATTER)).warnings
    # The same words about this year's readings are this calibration's own.
    fourtp.save_calibration(
        fourtp.calibrate(STANDARD, fourtp.Readings(F, 1000.2 + 0 * F), previous=single), "2025.json"
    )
    assert says(fourtp.correct("2025.json", repeats(1000.0, SCATTER)))


def test_a_notice_of_the_earlier_calibration_alone_is_not_lost():
    old = fourtp.calibrate(fourtp.Standard("metas-1k", 3), repeats(1000.0, SCATTER))
    assert any("NOMINAL VALUES, which holds for the change" in x for x in calibrated(1.0001, previous=old).warnings)
