"""Verification, and the mistakes that a calibration's job may hold."""

import shutil
import warnings

import numpy as np
import pytest
from raw_bench import FREQUENCY, Bench, edited, exchange, save
from raw_laboratory import WAYS, true_kit, write_job

import fourtp
from fourtp.vna.calibration.simulated import RawVna
from fourtp.vna.calibration.verification import Check
from fourtp.vna.error_model import complex_normal


def refused(message, job="job.toml"):
    with pytest.raises(fourtp.InputError, match=message), warnings.catch_warnings(action="ignore"):
        fourtp.calibrate_vna(job)


def warned(job="job.toml"):
    with pytest.warns(fourtp.FourtpWarning):
        return " ".join(fourtp.calibrate_vna(job).warnings)


@pytest.mark.parametrize("seed", range(8))
def test_an_ordinary_laboratory_draws_no_word(seed, tmp_path):
    frequency = np.geomspace(1e5, 3e9, 61) if seed % 2 else np.linspace(1e8, 2e10, 61)
    true = true_kit(frequency, WAYS[2 + seed // 4], np.random.default_rng(seed))
    calibration = fourtp.calibrate_vna(write_job(tmp_path, RawVna(seed), frequency, true))
    assert calibration.verdict == "not verified" and "Add a [[verification]]" in calibration.view.notes[0]


@pytest.mark.parametrize("size", [3e-3, 2e-2])
def test_nor_does_a_poor_kit_with_a_mismatched_thru(size):
    random, angle = np.random.default_rng(0), 2 * np.pi * FREQUENCY * 50e-12
    line = np.moveaxis([[np.cos(angle), 52j * np.sin(angle)], [1j * np.sin(angle) / 52, np.cos(angle)]], -1, 0)
    bench = Bench(thru=fourtp.network.abcd_to_s(line))
    bench.job(uncertainty=size)
    for _ in range(25):
        for name in ("open", "short", "load"):
            save(f"{name}.s1p", bench.kit[name] * 0.97 ** (size > 0.01) + size * complex_normal(random, 1).clip(-1, 1))
        assert not fourtp.calibrate_vna("job.toml").warnings


def test_a_lossy_thru_cannot_vouch_for_its_switch_terms():
    bench = Bench()
    bench.thru = bench.thru / 10
    bench.job()
    assert "loses too much to show whether its switch terms are exchanged" in warned()


def test_the_normalised_error_has_both_uncertainties_and_the_factor_of_two_dimensions():
    bench = Bench((1,))
    bench.kit["mismatch"] = 0 * FREQUENCY + 1e-6
    bench.job(verified=True, top="noise_floor = 0\ntrace_noise = 0")
    for offset, verdict in ((3.4e-3j, "pass"), (-3.5e-3, "fail")):
        save("mismatch.s1p", bench.kit["mismatch"] + offset)
        with warnings.catch_warnings(action="ignore"):
            calibration = fourtp.calibrate_vna("job.toml")
        np.testing.assert_allclose(calibration.view.columns["normalised_error_1"], abs(offset) / 2.45 / 2e-6**0.5, 1e-4)
        assert calibration.verdict == verdict and bool(calibration.warnings) == (verdict == "fail")
    with pytest.warns(fourtp.FourtpWarning, match="vna.json was saved with this warning: verification fails"):
        calibration.save("vna.json")
        assert "verification fails" in fourtp.correct_vna("vna.json", "open-1.s1p").warnings[0]


@pytest.mark.parametrize(
    ("outside", "largest", "verdict"), [(0, 1, "pass"), (10, 2, "marginal"), (11, 1.01, "fail"), (1, 2.01, "fail")]
)
def test_the_rule_of_the_verdict(outside, largest, verdict):
    errors = np.where(np.arange(100) < outside, largest, 1.0)[:, None]
    assert Check("", (1,), np.arange(100), 3j * errors, np.full((100, 1), 3)).verdict == verdict


def test_a_verification_standard_is_judged_only_where_it_is_defined():
    bench = Bench((1,))
    bench.job(verified=True)
    save("mismatch.s1p", bench.kit["mismatch"][5:30], FREQUENCY[5:30])
    view = fourtp.calibrate_vna("job.toml").view
    assert np.flatnonzero(view.columns["normalised_error_1"] < 1e-6).tolist() == list(range(5, 30))
    save("mismatch.s1p", bench.kit["mismatch"], FREQUENCY + 4e9)
    refused("never extrapolated")


def test_a_further_thru_checks_the_others():
    bench = Bench((1, 2, 3))
    assert fourtp.calibrate_vna(bench.job([(1, 2), (1, 3), (2, 3)])).verdict == "pass"
    save("thru-23.s2p", bench.read(bench.thru * [[1, 1.003], [1, 1]], (2, 3)))
    assert "fails with the reciprocity of the thru between ports 2 and 3" in warned()


@pytest.mark.parametrize("known", [False, True])
@pytest.mark.parametrize("pairs", [["12"], ["13"], ["12", "13", "14"]])
def test_exchanged_switch_terms(pairs, known):
    Bench((1, 2, 3, 4) if pairs != ["12"] else (1, 2)).job(known=known)
    for pair in pairs:
        save(f"switch-{pair}.s2p", fourtp.read_sweep(f"switch-{pair}.s2p").s.mT)
    refused(f"switch terms of the thru between ports 1 and {pairs[0][1]}.* are exchanged")


def test_switch_terms_that_the_vna_has_removed_already():
    bench = Bench()
    bench.job()
    bench.switch = dict.fromkeys(bench.switch, 0 * FREQUENCY)
    bench.save("thru-12.s2p", bench.thru, (1, 2))
    refused('do not belong to its readings.*switch_terms = "removed"')


@pytest.mark.parametrize(
    ("ports", "verified", "first", "second", "message"),
    [
        ((1,), True, "open-1", "short-1", "open and short are exchanged at port 1"),
        ((1,), False, "open-1", "load-1", "open and load are exchanged at port 1|short and load are exchanged"),
        ((1,), True, "short-1", "load-1", "short and load are exchanged at port 1"),
        ((1, 2), True, "open", "short", "open and short are exchanged at ports 1 and 2"),
        ((1, 2), False, "open-2", "short-2", "open and short are exchanged at port"),
        ((1, 2), True, "load-2", "mismatch-2", "load and mismatch are exchanged at port 2"),
        ((1, 2), False, "load-1", "load-2", "readings of load are given for the wrong ports, 1 and 2"),
        ((1, 2, 3), False, "open-1", "open-3", "readings of open are given for the wrong ports, 1 and 3"),
    ],
)
def test_exchanged_files(ports, verified, first, second, message):
    Bench(ports).job(verified=verified)
    exchange(f"{first}.s1p", f"{second}.s1p")
    refused(message)


def test_thrus_for_the_wrong_ports():
    Bench((1, 2, 3)).job()
    for kind in ("thru", "switch"):
        exchange(f"{kind}-12.s2p", f"{kind}-13.s2p")
    refused("ports 1 and 2 and the thru between ports 1 and 3 are given for the wrong ports")
    Bench().job()
    for name in ("thru-12.s2p", "switch-12.s2p"):
        save(name, fourtp.read_sweep(name).s[:, ::-1, ::-1])
    refused("the wrong way round")
    bench = Bench()
    bench.job()
    bench.save("thru-12.s2p", np.eye(2) + 1e-5 + 0 * bench.thru, (1, 2))
    refused("nothing passes the thru")


def test_a_thru_that_would_give_out_more_than_it_takes():
    Bench().job(uncertainty=0)
    refused("gives out 1.1", edited("switch_terms.*", 'switch_terms = "removed"'))
    bench = Bench()
    bench.switch = {port: term / 2 for port, term in bench.switch.items()}
    bench.job()
    assert "gives out 1.0" in warned(edited("switch_terms.*", 'switch_terms = "removed"'))
    Bench().job()
    exchange("thru-12.s2p", "switch-12.s2p")
    refused("raw and switch_terms are not exchanged")


def test_the_thrus_delay_is_shown_and_held_against_what_is_stated():
    bench = Bench()
    assert fourtp.calibrate_vna(bench.job()).view.facts["Delay"] == "thru between ports 1 and 2: 80 ps"
    refused("loses too little for a delay of 80 ns", edited(r"\Z", 'delay = "80 ns"'))
    assert "ports 1 and 2 is 80 ps longer than its definition" in warned(edited("delay.*", "definition = {}"))
    refused("with /, or stands in single quotes", edited("thru-12", r"C:\\kit\\thru"))


def test_the_verdict_says_what_nothing_checks():
    Bench().job(verified=True)
    assert fourtp.calibrate_vna("job.toml").view.facts["Verification"] == "pass; nothing checks transmission"
    calibration = fourtp.calibrate_vna(edited(', 2 = "mismatch-2.s1p"', ""))
    words = fourtp.correct_vna(calibration, "thru-12.s2p").view.facts["Verification"]
    assert words == "pass; nothing checks port 2, or transmission"
    assert fourtp.calibrate_vna(Bench().job(known=True)).view.facts["Verification"] == "pass"


def test_an_assumed_uncertainty_is_a_notice_that_goes_on():
    bench = Bench()
    assert not fourtp.calibrate_vna(bench.job()).notices
    with pytest.warns(fourtp.FourtpWarning, match="definition of open has no uncertainty"):
        calibration = fourtp.calibrate_vna(edited("uncertainty.*", ""))
    lead = fourtp.fit_lead(fourtp.correct_vna(calibration, "thru-12.s2p"))
    assert list(calibration.notices) == list(lead.notices) == ["ASSUMED VNA ERRORS"]


def test_repeated_standards():
    bench = Bench((1,))
    bench.job()
    bench.save("short-1.s1p", bench.kit["open"] + 1e-3, [1])
    refused("open and short read alike at port 1")
    bench.job()
    shutil.copy("open.s1p", "short.s1p")
    refused("fewer than three different reflections")
    bench.job()
    refused("one sweep is repeated", edited('"open-1.s1p"', '["open-1.s1p", "open-1.s1p"]'))
    refused("no repeats of the open", edited('"open-1.s1p"', '"short-1.s1p"'))
    bench.job()
    bench.job(verified=True)
    refused("reading of short .* is repeated for the mismatch", edited("mismatch-1", "short-1"))
    bench.job()
    refused('"open" is repeated at port 1', edited('"short"', '"open"'))


def test_a_standard_that_was_on_another_port():
    """The file holds both ports, and port 1 shows the open end of its cable."""
    bench = Bench()
    bench.job()
    dangling = np.zeros((41, 2, 2), complex)
    dangling[:, 0, 0], dangling[:, 1, 1] = np.exp(-2j * np.pi * FREQUENCY * 5e-12), bench.kit["short"]
    bench.save("short.s2p", dangling, (1, 2))
    refused("was on another port", edited("short-1.s1p", "short.s2p"))


def test_names_that_contradict_the_job():
    Bench((1,)).job()
    for old, new in (("open-1", "a_short_1"), ("short-1", "x_p2"), ("open", "open(f)"), ("load", "load male")):
        shutil.copy(f"{old}.s1p", f"{new}.s1p")
        edited(f"{old}.s1p", f"{new}.s1p")
    words = warned()
    assert "a_short_1.s1p is given as the open at port 1" in words and "x_p2.s1p is given for port 1" in words
    assert "both female (open(f).s1p) and male (load male.s1p)" in words
    Bench((1,)).job()
    exchange("open.s1p", "short.s1p")
    assert "the definition of open is not that of" in warned()


@pytest.mark.parametrize(("names", "whose"), [(["short"], "short"), (["open", "short"], "open, short and load")])
def test_a_definition_of_the_other_sex(names, whose):
    bench = Bench((1,))
    bench.kit["mismatch"] *= 5
    bench.job(verified=True)
    for name in names:
        save(f"{name}.s1p", bench.kit[name] * np.exp(4j * np.pi * FREQUENCY * 12e-12))
    words = warned()
    assert f"further offset of 12 ps in {whose} at port 1" in words and "right sex" in words


def test_grids_that_differ():
    bench = Bench()
    calibration = fourtp.calibrate_vna(bench.job())
    for frequency in (FREQUENCY + 1e3, FREQUENCY[:-1], np.r_[FREQUENCY, 4e9]):
        save("load-2.s1p", np.zeros(len(frequency)), frequency)
        refused(r"load-2.s1p has 4\d points.*must not differ")
    with pytest.raises(fourtp.InputError, match=r"load-2.s1p has 42 points.* the calibration has 41.*without 4 GHz"):
        fourtp.correct_vna(calibration, "load-2.s1p", ports=[2])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (', 2 = "load-2.s1p"', "", "port 2 has 2 of the three"),
        (r"(?s)\[\[thru.*", "", "no thru leads from port 1 to port 2"),
        (r"\[1, 2\]", "[1, 3]", "port 3 has 0 of the three"),
        (r"\[1, 2\]", "[1, 1]", r"thru\[1\].ports: give two different"),
        ('1 = "open', '5 = "open', r"reflect\[1\].raw: give the files by the VNA's ports"),
        ('"open-1.s1p"', "[]", "name of a file"),
        ("thru-12.s2p", "open-1.s1p", "1-port cannot hold the VNA's ports 1 and 2"),
        ("switch-12.s2p", "open-1.s1p", "or a list of two one-ports"),
        ("0.001", "3", "uncertainty is that of each part"),
        ("format = 1", 'format = 1\nband = "5GHz:"', "no point within the band"),
        ("format = 1", "format = 1\nnoise_floor = 1", "noise_floor: this is a standard uncertainty"),
        (r"\Z", "delay = 1.2", "give its unit"),
        ("switch_terms", "switch", 'did you mean "switch_terms"'),
        ("open-2.s1p", "none.s1p", "none.s1p: there is no such file"),
    ],
)
def test_bad_jobs(old, new, message):
    Bench().job()
    refused(message, edited(old, new))


def test_a_thru_that_is_defined_as_not_reciprocal():
    bench = Bench()
    bench.job(known=True)
    save("thru.s2p", bench.thru * [[1, 0.9], [1, 1]])
    refused("must be reciprocal")


def test_sweeps_that_cannot_be_corrected():
    bench = Bench()
    calibration = fourtp.calibrate_vna(bench.job())
    with pytest.warns(fourtp.FourtpWarning, match="holds no uncertainty"):
        fourtp.write_sweep(fourtp.correct_vna(calibration, "thru-12.s2p"), "done.s2p")
    for raw, ports, message in (
        ("done.s2p", None, "done.s2p is corrected already"),
        ("open-1.s1p", None, "say where it was with `ports`"),
        ("open-1.s1p", [3], "from those calibrated: 1 and 2"),
        ("thru-12.s2p", [1, 1], "each of the device's ports once"),
        (fourtp.correct_vna(calibration, "thru-12.s2p"), None, "corrected already"),
    ):
        with pytest.raises(fourtp.InputError, match=message):
            fourtp.correct_vna(calibration, raw, ports=ports)
    with pytest.warns(fourtp.FourtpWarning, match="check that the readings are raw"):
        fourtp.correct_vna(calibration, "thru.s2p")
