"""Warnings belong to a result, pass into what is made from it, and still reach Python's `warnings`."""

import threading
import warnings
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import pytest

import fourtp
from fourtp.core import collecting, ignoring, warn

READINGS = "measurements/analyser-r1k.csv"


def test_two_jobs_in_two_threads_keep_their_warnings_apart():
    together, hook = threading.Barrier(2, timeout=60), warnings.showwarning

    def job(preset):
        def meet(stage, fraction):
            assert warnings.showwarning is hook
            if not fraction:
                together.wait()

        together.wait()
        # The trials make each wait for the other in the middle, and the warning comes after that.
        return fourtp.predict(preset, "7 GHz", config=1, monte_carlo=100, progress=meet)

    with warnings.catch_warnings(), ThreadPoolExecutor(2) as pool:
        warnings.simplefilter("ignore")
        results = list(pool.map(job, ["metas-100", "metas-1k"]))
    for preset, result in zip(["metas-100", "metas-1k"], results, strict=True):
        assert [message.partition(":")[0] for message in result.warnings if "higher mode" in message] == [preset]


def test_a_listener_hears_only_its_own_thread():
    heard = []
    with pytest.warns(fourtp.FourtpWarning, match="theirs") as issued, collecting(heard.append):
        other = threading.Thread(target=warn, args=["theirs"])
        other.start()
        other.join()
        warn("ours")
        warn("ours")
    assert (heard, len(issued)) == (["ours"], 1)


def test_python_users_get_each_warning_once_and_at_their_own_line():
    with pytest.warns(fourtp.FourtpWarning, match="higher mode") as issued:
        result = fourtp.predict("metas-1k", "7 GHz")
    assert [(each.filename, str(each.message)) for each in issued] == [(__file__, *result.warnings)]


def test_showing_a_result_does_not_warn_again(lab):
    with pytest.warns(fourtp.FourtpWarning, match="fitted up to"):
        comparison = fourtp.compare("fits/r1k.fitted.toml", frequency="1GHz,2GHz")
    comparison.write_report("r.html")
    assert "fitted up to" in Path("r.html").read_text(encoding="utf-8")


def test_silencing_a_library_keeps_what_was_set_meanwhile():
    before = list(warnings.filters)
    with ignoring("noise"):
        warnings.warn("noise", stacklevel=1)
        warnings.filterwarnings("ignore", "set by another thread")
    assert warnings.filters[1:] == before and warnings.filters[0][1].pattern == "set by another thread"


@pytest.mark.filterwarnings("ignore:the certificate is incomplete")
def test_what_loading_warned_of_reaches_the_certificate(lab):
    path = Path("measurements/r1k.toml")
    lines = path.read_text(encoding="utf-8").splitlines()
    path.write_text("\n".join('length = "237.5 mm"' if x.startswith("length") else x for x in lines), encoding="utf-8")
    with pytest.warns(fourtp.FourtpWarning, match="no uncertainty"):
        resistor, lead = fourtp.load_resistor(path, connectors="connectors/as-built.toml"), fourtp.Line("45 mm")
    standard = fourtp.Standard(replace(resistor, name="a copy"), 3, hp_lead=lead, lc_lead=[lead])
    calibration = fourtp.calibrate(standard, READINGS)
    calibration.write_certificate("c.html")
    page = Path("c.html").read_text(encoding="utf-8")
    assert "no uncertainty is given for wire.length" in page and "length has no uncertainty" in page
    assert set(calibration.warnings) <= set(fourtp.correct(calibration, READINGS).warnings)


def test_what_a_result_hands_on_carries_its_warnings(lab):
    four = fourtp.simulate("metas-1k", "1MHz:1GHz:31")
    pairs = {
        (i + 1, j + 1): fourtp.Sweep(four.frequency, four.s[:, [i, j]][:, :, [i, j]])
        for i, j in combinations(range(4), 2)
    }
    pairs[1, 2] = fourtp.Sweep(four.frequency, 0.9 * pairs[1, 2].s)
    with pytest.warns(fourtp.FourtpWarning, match="three reflections"):
        assembly = fourtp.assemble(pairs)
    assert fourtp.extract(assembly.sweep).warnings == fourtp.extract(assembly).warnings == assembly.warnings
    with pytest.warns(fourtp.FourtpWarning, match="has no uncertainty"):
        fitted = fourtp.fit("measurements/r1k.toml", "measurements/r1k.s4p", adapters={"P1": "1 mm"})
        fourtp.save_resistor(fitted.resistor, "f.toml")
        for resistor in (fitted.resistor, "f.toml"):
            assert "has no uncertainty" in fourtp.predict(resistor, 1e6).warnings[0]


def test_a_fit_in_memory_hands_on_what_its_file_would(lab):
    with pytest.warns(fourtp.FourtpWarning):
        fitted = fourtp.fit("measurements/r1k.toml", "measurements/r1k.s4p", vna=fourtp.Vna(noise=1e-5))
        fourtp.save_resistor(fitted.resistor, "f.toml")
        stored = fourtp.predict("f.toml", 1e8)
    in_memory = fourtp.predict(fitted.resistor, 1e8)
    assert list(in_memory.notices) == list(stored.notices) == ["SIMULATED DATA", "ASSUMED VNA ERRORS"]
    assert len(in_memory.warnings) == len(stored.warnings) > 0
    assert list(fourtp.predict("metas-1k", 1e8).notices) == ["NOMINAL VALUES"]
