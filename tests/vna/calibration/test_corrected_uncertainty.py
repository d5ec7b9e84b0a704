"""The uncertainty of corrected sweeps, against GTC and against the scatter of many calibrations."""

import shutil
from pathlib import Path

import GTC
import numpy as np
import pytest
from helpers import random_s
from raw_bench import FREQUENCY, Bench, edited, save

import fourtp
from fourtp.uncertainty import correlation, covariance_matrix
from fourtp.uncertainty.parts import shared_and_own
from fourtp.vna.error_model import complex_normal
from fourtp.vna.measurement import Measured

close = np.testing.assert_allclose
FLOOR, TRACE = 3e-4, 8e-4
NOISY = f"noise_floor = {FLOOR}\ntrace_noise = {TRACE}"


def by_gtc(bench, s, row, size):
    """The textbook's way: each port's terms, the switch terms by a matrix, and each ratio from its thru."""

    def noisy(z):
        return GTC.ucomplex(complex(z), float(np.hypot(FLOOR, TRACE * abs(z))))

    def read(s, ports):
        return GTC.la.uarray([[noisy(z) for z in line] for line in bench.read(s, ports)[row]])

    def unswitched(raw, terms):
        sent = [[1 if i == j else terms[i] * raw[i, j] for j in range(len(terms))] for i in range(len(terms))]
        return GTC.la.matmul(raw, GTC.la.inv(GTC.la.uarray(sent)))

    kit = {name: GTC.ucomplex(complex(bench.kit[name][row]), size) for name in ("open", "short", "load")}
    d, m, rt = {}, {}, {}
    for port in bench.ports:
        raw = {name: read(bench.kit[name], [port])[0, 0] for name in kit}
        system = GTC.la.uarray([[1 + 0j, kit[name], kit[name] * raw[name]] for name in kit])
        d[port], rest, m[port] = GTC.la.solve(system, GTC.la.uarray(list(raw.values())))
        rt[port] = rest + d[port] * m[port]
    r, switch = {1: 1}, {1: 0}
    for port in bench.ports[1:]:
        first, switch[port] = noisy(bench.switch[1][row]), noisy(bench.switch[port][row])
        switch[1] += first / 3
        thru = unswitched(read(bench.thru, (1, port)), [first, switch[port]])
        root, true = GTC.sqrt(thru[1, 0] * rt[port] / (thru[0, 1] * rt[1])), bench.boxes[port] / bench.boxes[1]
        r[port] = root if (root.x / true[row, 0, 1]).real > 0 else -root
    raw, ports = unswitched(read(s, bench.ports), [switch[port] for port in bench.ports]), bench.ports
    x = [[(raw[i - 1, j - 1] - d[i] * (i == j)) * r[j] / (r[i] * rt[j]) for j in ports] for i in ports]
    left = [[(i == j) + x[i - 1][j - 1] * m[j] for j in ports] for i in ports]
    return GTC.la.matmul(GTC.la.inv(GTC.la.uarray(left)), GTC.la.uarray(x))


@pytest.mark.parametrize("size", [1e-3, 0])
def test_all_covariances_of_a_four_port_against_gtc(size):
    bench, s = Bench((1, 2, 3, 4)), random_s(1, 41, 4, 0.15)
    calibration = fourtp.calibrate_vna(bench.job(top=NOISY, uncertainty=size))
    ours = fourtp.correct_vna(calibration, bench.save("d.s4p", s, bench.ports)).s[30]
    theirs = [part for z in by_gtc(bench, s, 30, size).flat for part in (z.real, z.imag)]
    close([part.x for part in theirs], s[30].ravel().view(float), atol=1e-12)
    expected = np.array([[GTC.get_covariance(a, b) for a in theirs] for b in theirs])
    close(covariance_matrix(np.ravel(np.stack([ours.real, ours.imag], -1))), expected, atol=1e-9 * expected.max())


def corrected(bench, name, port, job="job.toml"):
    raw = bench.save(f"d{port}.s1p", bench.kit[name] * 0.999, [port])
    return fourtp.correct_vna(fourtp.calibrate_vna(job), raw, ports=[port]).s[:, 0, 0]


def test_one_kit_is_shared_by_ports_by_frequencies_and_by_calibrations():
    bench = Bench()
    bench.job()
    first, second = (corrected(bench, "load", port) for port in (1, 2))
    close(first.real.u, 1e-3, rtol=2e-3)
    assert correlation(first.real, second.real).min() > 0.99
    assert first[0].real.budget().share("load.definition") > 0.99

    # Half of the variance is smooth in ln f, and half is echoes with delays from 0.05 to 12 ns.
    f = FREQUENCY
    delays = np.geomspace(0.05e-9, 12e-9, 20_001)
    echoes = np.cos(2 * np.pi * (f[:, None] - f[20]) * delays).mean(axis=1)
    close(correlation(first.real, first.real[20]), (np.exp(-(np.log(f / f[20]) ** 2) / 8) + echoes) / 2, atol=5e-3)

    other = Bench(seed=5)
    other.job()
    assert correlation(first.real, corrected(other, "load", 1, edited('"load"', '"match"')).real).min() > 0.99
    serial = edited('"match"', '"match"\nserial = "another kit"')
    assert np.abs(correlation(first.real, corrected(other, "load", 1, serial).real)).max() < 0.01


def test_one_definition_under_two_names_is_two_parts():
    bench = Bench()
    bench.job()
    second = '}\n[[reflect]]\nname = "load B"\ndefinition = "copy.s1p"\nuncertainty = 1e-3\nraw = { 2 = "load-2.s1p" }'
    shutil.copy("load.s1p", "copy.s1p")
    edited(', 2 = "load-2.s1p" }', second)
    assert np.abs(correlation(*(corrected(bench, "load", port).real for port in (1, 2)))).max() < 0.01


def with_repeats(bench, floor, trace, count=4, drift=0.0, names=("open", "load")):
    random = np.random.default_rng(2)
    for name in names:
        for n in range(count):
            raw = bench.read(bench.kit[name] + drift * complex_normal(random, 1) * (name == "load"), [1])
            noise = np.hypot(floor, trace * np.abs(raw)) * complex_normal(random, *raw.shape)
            save(f"{name}{n}.s1p", raw + noise, bench.frequency)
        edited(f'"{name}-1.s1p"', str([f"{name}{n}.s1p" for n in range(count)]))
    return fourtp.calibrate_vna("job.toml")


@pytest.mark.parametrize(("floor", "trace"), [(2e-5, 1e-4), (3e-4, 3e-4), (1e-5, 5e-4)])
def test_repeats_show_the_noise_and_how_it_grows_with_the_level(floor, trace):
    bench = Bench((1,), frequency=np.linspace(1e7, 3e9, 401))
    bench.job(uncertainty=0)
    calibration = with_repeats(bench, floor, trace)
    assert "from the repeats of open and load" in calibration.view.facts["Noise"]
    for name in ("open", "load"):
        raw = bench.read(bench.kit[name], [1])
        budget = fourtp.correct_vna(calibration, fourtp.Sweep(bench.frequency, raw)).s[:, 0, 0].real.budget()
        slope = 1 / 0.72  # the tracking is 0.72, and the match changes that by a few per cent
        expected = np.hypot(floor, trace * np.abs(raw[:, 0, 0])) * slope
        assert np.median(budget["vna.noise"] / expected) == pytest.approx(1, abs=0.1)
        assert np.median(budget[f"{name}.noise"] / budget["vna.noise"]) == pytest.approx(0.5, rel=0.01)
        assert not any("repeats" in line for line in budget)


def test_noise_is_estimated_band_by_band_and_a_larger_stated_size_counts():
    bench = Bench((1,), frequency=np.linspace(1e7, 3e9, 401))
    bench.job(top="trace_noise = 1e-3")
    floor = np.where(bench.frequency < 1e9, 5e-4, 5e-5)[:, None, None]
    columns = with_repeats(bench, floor, 1e-4).view.columns
    close(columns["noise_floor"][[20, 380]], [5e-4, 5e-5], rtol=0.2)
    assert columns["trace_noise"].min() == 1e-3


@pytest.mark.parametrize("points", [401, 21])
def test_what_differs_between_connections_does_not_average_down_along_frequency(points):
    bench = Bench((1,), frequency=np.linspace(1e7, 3e9, points))
    bench.job(uncertainty=0)
    calibration = with_repeats(bench, 2e-5, 1e-4, drift=1e-3)
    assert np.median(calibration.view.columns["noise_floor"]) == pytest.approx(2e-5, rel=0.2 if points > 100 else 3)
    each = [fourtp.correct_vna(calibration, f"load{n}.s1p").s[:, 0, 0].real.mean() for n in range(4)]
    assert shared_and_own(each[0])[0].u == pytest.approx(np.std([x.value for x in each], ddof=1) / 2, rel=0.02)
    assert each[0].dof == pytest.approx(3, rel=0.01)


def test_the_order_and_the_names_of_repeats_mean_nothing():
    bench = Bench((1,))
    bench.job(uncertainty=0)
    first = fourtp.correct_vna(with_repeats(bench, 2e-5, 1e-4, drift=1e-3), "mismatch-1.s1p").s
    shutil.move("load0.s1p", "z.s1p")
    edited("'load0.s1p', (.*)]", r"\1, 'z.s1p']")
    second = fourtp.correct_vna(fourtp.calibrate_vna(edited('"load"', '"match"')), "mismatch-1.s1p").s
    assert np.abs((first - second).u).max() < 1e-12


def test_repeats_of_corrected_sweeps_average_their_own_noise_alone():
    bench, random = Bench((1,)), np.random.default_rng(0)
    calibration, raw = fourtp.calibrate_vna(bench.job(top=NOISY)), bench.read(bench.kit["mismatch"], [1])
    raws = [fourtp.Sweep(FREQUENCY, raw + 1e-9 * complex_normal(random, *raw.shape)) for _ in range(4)]
    sweeps = [fourtp.correct_vna(calibration, each) for each in raws]
    one, four = (each.real.budget("group") for each in (sweeps[0].s[5], Measured(sweeps, None).s(slice(None))[5]))
    for group, share in (("VNA noise", 0.5), ("VNA calibration noise", 1), ("standard load", 1)):
        close(four[group], share * one[group], rtol=1e-5)


def test_a_stored_calibration_is_the_same_calibration():
    bench = Bench(frequency=np.linspace(1e7, 3e9, 1001))
    calibration = fourtp.calibrate_vna(bench.job(verified=True, known=True))
    calibration.save("vna.json")
    again = fourtp.load_vna_calibration("vna.json")
    first, second = (fourtp.correct_vna(each, "thru-12.s2p").s for each in (calibration, again))
    assert np.array_equal(first.value, second.value) and np.abs((first - second).u).max() < 1e-9
    assert again.view.summary == calibration.view.summary and again.ports == (1, 2)
    Path("vna.json").write_text(Path("vna.json").read_text().replace('"match 2"', '"other"'))
    with pytest.raises(fourtp.InputError, match="damaged in its results"):
        fourtp.load_vna_calibration("vna.json")
