"""Corrected values against the truth, and against scikit-rf's calibrations."""

from pathlib import Path

import numpy as np
import pytest
from helpers import public, random_s
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from raw_bench import FREQUENCY, Bench, edited, network, save
from raw_laboratory import by_scikit_rf
from skrf.calibration import SOLT, OnePort, UnknownThru
from skrf.network import two_port_reflect

import fourtp

close = np.testing.assert_allclose


def device(ports, seed=3, points=41):
    return random_s(seed, points, ports, 0.15)


def corrected(raw, job="job.toml", **options):
    return fourtp.correct_vna(fourtp.calibrate_vna(job), raw, **options).s.value


@settings(max_examples=15, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.permutations([1, 2, 3, 4]), st.integers(1, 4), st.integers(0, 99), st.booleans(), st.booleans())
def test_any_ports_joined_in_any_way(order, count, seed, known, as_a_chain):
    """The thru is lopsided and the device is not reciprocal, so that nothing may be turned round."""
    used, s = order[:count], device(count, seed)
    bench = Bench(sorted(used), seed)
    bench.thru = bench.thru * [[1, 1], [1, -3]]
    bench.job([(used[n - 1 if as_a_chain else 0], used[n]) for n in range(1, count)], known)
    rising = np.argsort(used)
    bench.save(f"device.s{count}p", s[:, rising][:, :, rising], sorted(used))
    close(corrected(f"device.s{count}p", ports=used), s, atol=1e-12)


def test_four_ports_against_scikit_rf():
    bench = Bench((1, 2, 3, 4))
    bench.job()
    raw = bench.save("device.s4p", device(4), (1, 2, 3, 4))
    close(corrected(raw), by_scikit_rf(Path()), atol=1e-12)


def test_some_ports_of_a_larger_calibration_and_of_a_larger_file():
    bench = Bench((1, 2, 3, 4))
    calibration, s = fourtp.calibrate_vna(bench.job()), device(2)
    close(fourtp.correct_vna(calibration, bench.save("d.s2p", s, (2, 4)), ports="2,4").s.value, s, atol=1e-12)
    whole = np.zeros((41, 4, 4), complex)
    whole[:, 1::2, 1::2] = s
    found = fourtp.correct_vna(calibration, bench.save("d.s4p", whole, (1, 2, 3, 4)), ports=(4, 2))
    close(found.s.value, s[:, ::-1, ::-1], atol=1e-12)
    with pytest.warns(fourtp.FourtpWarning, match="also reaches a port other than 2"):
        fourtp.correct_vna(calibration, "d.s4p", ports=[2])


def test_a_known_thru_needs_no_switch_terms():
    bench, s = Bench(), device(2)
    bench.thru = bench.thru * [[1, 1], [1, -3]]
    bench.job(known=True)
    edited("switch_terms.*", "")
    raw = bench.save("d.s2p", s, (1, 2))
    names = ("open", "short", "load")
    ideals = [two_port_reflect(*[network(bench.kit[name])] * 2) for name in names]
    measured = [two_port_reflect(*(network(bench.read(bench.kit[n], [port])) for port in (1, 2))) for n in names]
    theirs = SOLT([*measured, network(bench.read(bench.thru, (1, 2)))], [*ideals, network(bench.thru)])
    close(corrected(raw), theirs.apply_cal(network(bench.read(s, (1, 2)))).s, atol=1e-12)


def test_switch_terms_as_two_one_ports_or_removed_by_the_vna():
    bench, s = Bench(), device(2)
    bench.job()
    save("forward.s1p", bench.switch[2])
    save("reverse.s1p", bench.switch[1])
    edited("switch_terms.*", 'switch_terms = ["forward.s1p", "reverse.s1p"]')
    close(corrected(bench.save("d.s2p", s, (1, 2))), s, atol=1e-12)
    bench.switch = dict.fromkeys(bench.switch, 0 * FREQUENCY)
    bench.job()
    edited("switch_terms.*", 'switch_terms = "removed"')
    close(corrected(bench.save("d.s2p", s, (1, 2))), s, atol=1e-12)
    with pytest.warns(fourtp.FourtpWarning, match="neither switch terms nor a definition"):
        close(corrected("d.s2p", edited("switch_terms.*", "")), s, atol=1e-12)


def test_more_than_three_reflects_give_least_squares():
    bench = Bench((1,))
    bench.job(verified=True)
    edited("verification", "reflect")
    defined = bench.kit | {"mismatch": bench.kit["mismatch"] + 1e-3}
    save("mismatch.s1p", defined["mismatch"])
    measured = [network(bench.read(s, [1])) for s in bench.kit.values()]
    theirs = OnePort(measured, [network(s) for s in defined.values()]).apply_cal(network(bench.read(device(1), [1])))
    close(corrected(bench.save("d.s1p", device(1), [1])), theirs.s, atol=1e-12)
    assert len(fourtp.calibrate_vna("job.toml").view.summary["verification"]) == 4


@pytest.mark.parametrize(
    ("frequency", "delay", "stated"),
    [
        (np.geomspace(9e3, 3e9, 101), 12e-9, ""),  # its last steps are several turns
        (np.linspace(1e8, 4e9, 40), 2e-9, ""),
        (np.linspace(1e8, 4e9, 40), 4e-9, 'delay = "3.7 ns"'),
        (np.linspace(10e9, 11e9, 21), 0.43e-9, ""),
        (np.linspace(10e9, 10.1e9, 21), 0.1e-9, 'delay = "0.11 ns"'),
        (np.linspace(1e7, 26.5e9, 201), 4e-9, 'delay = "4.1 ns"'),
        (np.array([1e9]), 0.4e-9, 'delay = "0.35 ns"'),
        (np.array([0, 1e6]), 0.4e-9, ""),
    ],
)
def test_the_sign_of_a_long_unknown_thru(frequency, delay, stated):
    through = 0.9 * np.exp(-2j * np.pi * frequency * delay)
    bench = Bench(frequency=np.maximum(frequency, 1e-3), thru=through[:, None, None] * (1 - np.eye(2)))
    bench.frequency = frequency
    bench.job()
    close(corrected("thru-12.s2p", edited(r"\Z", stated))[:, 1, 0], through, atol=1e-12)
    if stated:
        with pytest.raises(fourtp.InputError, match="sign of the thru between ports 1 and 2 is unclear"):
            corrected("thru-12.s2p", edited("delay.*", ""))


def test_a_thru_with_a_dc_block_needs_its_delay_and_a_wrong_delay_is_refused():
    frequency = np.geomspace(9e3, 3e9, 101)
    through = np.exp(-2j * np.pi * frequency * 1e-10) * 100 / (100 + 1 / (2j * np.pi * frequency * 10e-9))
    Bench(frequency=frequency, thru=through[:, None, None] * (1 - np.eye(2))).job()
    close(corrected("thru-12.s2p", edited(r"\Z", 'delay = "0.1 ns"'))[:, 1, 0], through, atol=1e-12)
    Bench(frequency=np.linspace(5e9, 9e9, 41)).job()
    with pytest.raises(fourtp.InputError, match="far from what its delay gives"):
        corrected("thru-12.s2p", edited(r"\Z", 'delay = "0.18 ns"'))


def test_a_band_and_a_device_at_some_of_its_points():
    bench, s = Bench((1,)), device(1)
    calibration = fourtp.calibrate_vna(bench.job(top='band = "1GHz:"'))
    rows = np.flatnonzero(FREQUENCY >= 1e9)
    close(calibration.frequency, FREQUENCY[rows])
    raw = fourtp.Sweep(FREQUENCY[rows[::3]], bench.read(s, [1])[rows[::3]])
    close(fourtp.correct_vna(calibration, raw).s.value, s[rows[::3]], atol=1e-12)


REAL = {"open": "open(f)_101165.s1p", "short": "short(f)_101180.s1p", "match": "match(f)_101170.s1p"}


def real_job(switch_terms="thru_switch_001.s2p", thru=""):
    folder, lines = public("raw-vna"), ["format = 1"]
    for name, definition in REAL.items():
        raw = ", ".join(f"{port} = '{folder}/{name}_p{port}_S_param_001.s2p'" for port in (1, 2))
        lines += ["[[reflect]]", f"name = '{name}'", f"definition = '{folder / definition}'", "uncertainty = 2e-3"]
        lines.append(f"raw = {{ {raw} }}")
    repeats = [f"{folder}/mismatch_p1_S_param_00{n}.s2p" for n in (1, 2, 3)]
    lines += ["[[verification]]", "name = 'mismatch'", f"definition = '{folder}/mismatch_female.csv'"]
    lines += [f"raw = {{ 1 = {repeats} }}", "[[thru]]", "ports = [1, 2]", f"raw = '{folder}/thru_S_param_001.s2p'"]
    lines += [f"switch_terms = '{folder / switch_terms}'", thru]
    Path("job.toml").write_text("\n".join(lines), encoding="utf-8")
    return "job.toml"


def real(name):
    sweep = fourtp.read_sweep(public("raw-vna") / name)
    grid = np.arange(1, 436) * 1e8
    return network(sweep.s[np.abs(sweep.frequency - grid[:, None]).argmin(axis=1)], grid)


def test_real_readings_against_scikit_rf_and_a_certificate():
    calibration, folder = fourtp.calibrate_vna(real_job()), public("raw-vna")
    ideals = [real(name) for name in REAL.values()]
    raws = [[real(f"{name}_p1_S_param_001.s2p").s11, real(f"{name}_p2_S_param_001.s2p").s22] for name in REAL]
    theirs = OnePort([raw[0] for raw in raws], ideals).apply_cal(real("mismatch_p1_S_param_001.s2p").s11)
    mismatch = fourtp.correct_vna(calibration, folder / "mismatch_p1_S_param_001.s2p", ports=[1]).s.value
    close(mismatch, theirs.s, atol=1e-12)

    thru, switch = real("thru_S_param_001.s2p"), real("thru_switch_001.s2p")
    measured = [*(two_port_reflect(*raw) for raw in raws), thru]
    ideals = [*(two_port_reflect(each, each) for each in ideals), real("Thru(ff)_101504.s2p")]
    theirs = UnknownThru(measured, ideals, switch_terms=(switch.s21, switch.s12)).apply_cal(thru)
    close(fourtp.correct_vna(calibration, folder / "thru_S_param_001.s2p").s.value, theirs.s, atol=1e-12)

    certificate = np.loadtxt(folder / "mismatch_female.csv", skiprows=1, delimiter=",")
    stated = np.interp(thru.f[:30], certificate[:, 0], certificate[:, 1] + 1j * certificate[:, 2])
    assert np.abs(mismatch[:30, 0, 0] - stated).max() < 2e-3
    assert (calibration.verdict, calibration.view.summary["verification"][0]["points"]) == ("pass", 400)


@pytest.mark.parametrize("known", [False, True])
def test_real_switch_terms_that_are_exchanged(known):
    switch = real("thru_switch_001.s2p")
    save("exchanged.s2p", switch.s.mT, switch.f)
    definition = f"definition = '{public('raw-vna/Thru(ff)_101504.s2p')}'" * known
    with pytest.raises(fourtp.InputError, match="switch terms of the thru between ports 1 and 2 are exchanged"):
        fourtp.calibrate_vna(real_job(Path("exchanged.s2p").resolve(), definition))
