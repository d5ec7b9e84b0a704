"""Each term of the VNA's errors, against a flow graph written out here and its finite differences."""

import warnings
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from helpers import equation_2, random_s

from fourtp import Sweep, Vna
from fourtp.core import InputError, Origin
from fourtp.uncertainty import correlation, covariance_matrix, per_point, uncertain
from fourtp.uncertainty.montecarlo import Trials
from fourtp.vna.assembly import assembled
from fourtp.vna.draws import of_measurement
from fourtp.vna.error_model import (
    Errors,
    assumed_errors,
    drawn_errors,
    effect_of_errors,
    origins_of,
    size_of,
    unknown_errors,
    with_errors,
)
from fourtp.vna.measurement import FourPort, Measured

close = np.testing.assert_allclose
inv = np.linalg.inv
FREQUENCY = np.array([1e8, 4e8])
LOW = {"noise": 2e-4, "directivity": 7e-4, "match": 3e-3, "tracking": 9e-4, "delay": 3e-13, "flex": 5e-13}
HIGH = {"noise": 5e-4, "directivity": 2e-3, "match": 4e-3, "tracking": 6e-4, "delay": 1e-13, "leakage": 8e-4}
VNA = Vna(**LOW, bands=((2e8, Vna(**HIGH)),))
PAIRS = list(combinations((1, 2, 3, 4), 2))


def seen(s, frequency, noise=0, directivity=0, match=0, tracking=0, delay=0, flex=0, leakage=0):
    """One matrix behind an error box at each port."""
    one = np.eye(len(s))
    path = one * np.exp(tracking - 2j * np.pi * frequency * (delay + flex))
    return one * directivity + path @ inv(inv(s) - one * match) @ path + leakage * (1 - one) + noise


def steps(term, ports):
    shape = (ports, ports) if term in ("noise", "leakage") else (ports,)
    ways = (1,) if term in ("tracking", "delay", "flex") else (1, 1j)
    return [way * unit.reshape(shape) for unit in np.eye(np.prod(shape)) for way in ways]


def moves(result, sizes, ports):
    """For each term, what one standard deviation of each of its components does to result(**errors)."""
    return {
        term: np.array([result(**{term: 0.01 * size * e}) - result(**{term: -0.01 * size * e}) for e in each]) / 0.02
        for term, size in sizes.items()
        for each in [steps(term, ports)]
    }


def parts(z):
    return np.stack([z.real, z.imag], axis=-1)


def dense(effects):
    rows = np.concatenate([parts(each).reshape(len(each), -1) for each in effects])
    return rows.T @ rows


def impedance(s, config, reference=50.0):
    root = np.sqrt(reference * np.ones(4))
    return equation_2(np.outer(root, root) * ((np.eye(4) + s) @ inv(np.eye(4) - s)), config)


def test_errors_of_any_size_go_through_the_flow_graph():
    s, drawn = random_s(1, 2, 3), drawn_errors(2, 3, np.random.default_rng(1))
    for errors in drawn, drawn._replace(match=drawn.match * [0, 1, 1]):
        found = with_errors(s, FREQUENCY, VNA, errors)
        for row, sizes in enumerate((LOW, HIGH)):
            terms = errors._replace(noise=errors.noise[row])._asdict()
            expected = seen(s[row], FREQUENCY[row], **{term: size * terms[term] for term, size in sizes.items()})
            close(found[row], expected, atol=1e-13, rtol=0)


def test_drawn_errors_are_independent_with_unit_variance():
    random = np.random.default_rng(2)
    draws = [drawn_errors(1, 2, random) for _ in range(1500)]
    terms = [np.array(term).reshape(1500, -1) for term in zip(*draws, strict=True)]
    columns = np.hstack([parts(term).reshape(1500, -1) if np.iscomplexobj(term) else term for term in terms])
    close(columns.T @ columns / 1500, np.eye(8 + 4 + 4 + 2 + 2 + 2 + 8), atol=0.13)


def test_a_band_starts_above_its_edge_and_a_missing_term_is_zero():
    frequency = np.array([1e8, 2e8, 2.1e8])
    close(size_of(VNA, "flex", frequency), [[5e-13], [5e-13], [0]])
    close(size_of(VNA, "leakage", frequency), [[0], [0], [8e-4]])
    close(size_of(Vna(noise="-60 dB"), "noise", frequency), 1e-3)
    close([Vna(tracking="0.01 dB").tracking, Vna(delay="3 ps").delay], [10**0.0005 - 1, 3e-12], rtol=1e-3)
    assert Vna(bands=(("0.5 Hz", Vna()),)).bands[0][0] == 0.5


def test_only_the_unstated_defaults_are_called_an_assumption():
    stated = Vna(1e-4, 1e-3, 2e-3, 5e-4, 0.2e-12, origin=Origin("vna.toml"))
    words = [Measured([Sweep(FREQUENCY, random_s(1, 2))], vna).uncertainty_from for vna in (None, VNA, stated)]
    assert [bool(assumed_errors([each])) for each in words] == [True, False, False]
    assert assumed_errors(words) and not any("scatter" in each for each in words)
    assert [origins_of(vna) for vna in (None, VNA, stated)] == [[], [], [stated.origin]]


def test_the_covariance_of_s():
    s = random_s(2, 2, 2)
    found = Measured([Sweep(FREQUENCY, s)], VNA).as_sweep().s
    for row, sizes in enumerate((LOW, HIGH)):
        effects = moves(lambda row=row, **errors: seen(s[row], FREQUENCY[row], **errors), sizes, 2)
        close(covariance_matrix(parts(found[row]).reshape(-1)), dense(effects.values()), atol=1e-13)


def test_the_budget_of_an_impedance_at_any_cabling_and_references():
    s, order, reference = random_s(3, 2), [2, 0, 3, 1], np.array([50, 75, 30, 60.0])
    measured = FourPort([Sweep(FREQUENCY, s, reference)], VNA, "3,1,4,2")
    z = measured.impedance(2)
    for row, sizes in enumerate((LOW, HIGH)):

        def result(row=row, **errors):
            return impedance(seen(s[row], FREQUENCY[row], **errors)[np.ix_(order, order)], 2, reference[order])

        close([z[row].value, measured.impedance_at(2, slice(None), exact=True)[row]], result())
        for term, effects in moves(result, sizes, 4).items():
            close(z[row].real.budget()[f"vna.{term}"], np.linalg.norm(effects.real), rtol=1e-6)


def test_an_impedance_moves_with_the_errors_as_its_s_does():
    """Signs show only beside another result of the same errors."""
    s = random_s(3, 2)
    own = per_point(s, 1e-3, "own") + uncertain(0j, 2e-3, "shared")
    measured = FourPort([Sweep(FREQUENCY, own), Sweep(FREQUENCY, own + 1e-3 * s**2)], VNA, "2,3,1,4")
    z, whole = measured.impedance(3), measured.s(slice(None))
    difference = z - impedance(whole, 3)
    assert np.all(np.abs(difference.u) < 1e-6 * np.abs(z.u))


def test_repeats_lower_the_noise_and_add_their_scatter():
    s, offsets = random_s(4, 2, 2), (0, 1e-3, 5e-3)
    measured = Measured([Sweep(FREQUENCY, s + offset) for offset in offsets], VNA)
    budget = measured.s(slice(None))[:, 0, 1].real.budget()
    close(budget["vna.noise"], np.array([2e-4, 5e-4]) / 3**0.5)
    close(budget["repeats"], (7e-6 / 3) ** 0.5)
    close([measured.s(slice(None), exact=True), measured.s(slice(None)).value], [s + 2e-3] * 2)
    assert measured.uncertainty_from.endswith("scatter of 3 sweeps")
    assert Measured(measured.sweeps[:2], None).uncertainty_from.endswith("scatter of 2 sweeps")


def test_a_sweep_is_referred_to_50_ohm_where_any_port_is_not():
    """Matched loads of 50 and 75 Ω."""
    measured = Measured([Sweep(FREQUENCY, np.zeros((2, 2, 2)), [50, 75])], None)
    close(measured.s50(slice(None), exact=True), [np.diag([0, 0.2])] * 2, atol=1e-15)
    measured = Measured([Sweep(FREQUENCY, np.zeros((2, 1, 1)), 51)], None)
    close(measured.s50(slice(None), exact=True), 1 / 101)


def test_the_vnas_errors_count_unless_every_sweep_holds_them_and_none_are_given():
    s = random_s(5, 2, 1)
    holds, lacks = (Sweep(FREQUENCY, per_point(s + 1e-4 * n, 1e-3, "own"), lacks_vna_errors=n == 1) for n in (0, 1))
    for sweeps, vna, counts in ([holds], None, False), ([holds], VNA, True), ([holds, lacks], None, True):
        measured = Measured(sweeps, vna)
        assert ("vna.match" in measured.s(slice(None)).real.budget()) == counts
        assert ("VNA error model" in measured.uncertainty_from) == counts
        assert measured.uncertainty_from.startswith("the sweep's own")


def test_one_calibration_shares_all_but_noise_and_flex():
    first, second = (
        Measured([Sweep(FREQUENCY, random_s(seed, 2, 2))], Vna(flex=1e-13, leakage=1e-4)) for seed in (1, 2)
    )
    for pair, is_shared in ((first, second), False), ((first.in_calibration("k"), second.in_calibration("k")), True):
        a, b = (each.inputs(slice(None)) for each in pair)
        for term in Errors._fields:
            close(correlation(a[term].real, b[term].real), is_shared and term not in ("noise", "flex"))


def test_draws_of_a_measurement_scatter_as_the_flow_graph_says():
    s = random_s(3, 2)
    drawn = of_measurement(FourPort([Sweep(FREQUENCY, s)], VNA, "1,2,3,4"), [2], Trials(1500))[2]["re_ohm"]
    effects = moves(lambda **errors: impedance(seen(s[1], FREQUENCY[1], **errors), 2), HIGH, 4)
    close(drawn.u[1], dense(effects.values())[0, 0] ** 0.5, rtol=0.06)


def warned(function, *arguments):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return function(*arguments), " ".join(str(each.message) for each in caught)


@pytest.mark.parametrize("count", [1, 2, 3])
def test_undefined_points_are_counted(count):
    s = random_s(1, 4)
    s[1 : 1 + count] = 0
    z, words = warned(FourPort([Sweep([1e6, 2e6, 3e6, 4e6], s)], None, "1,2,3,4").impedance, 1)
    assert np.isnan(z.value).sum() == count
    assert f"at 2 MHz{['', ' and 1 more points', ' and 2 more points'][count - 1]}, as" in words


def between(s, loads, pair):
    """The two-port that is left when the other ports end in their loads."""
    live = [port - 1 for port in pair]
    idle = [port for port in range(4) if port not in live]
    gamma = np.diag(loads[idle])
    through = s[np.ix_(live, idle)] @ gamma @ inv(np.eye(2) - s[np.ix_(idle, idle)] @ gamma) @ s[np.ix_(idle, live)]
    return s[np.ix_(live, live)] + through


def joined(two_ports, loads):
    """Each port's reflection is the mean of three, taken with every port on its load."""
    loaded = np.zeros((4, 4), complex)
    for pair, s in two_ports.items():
        live = [port - 1 for port in pair]
        loaded[np.ix_(live, live)] += inv(inv(s) - np.diag(loads[live])) / (1 + 2 * np.eye(2))
    return inv(inv(loaded) + np.diag(loads))


def assembly(two_ports, loads, vna):
    def sweep(s):
        return Sweep([4e8], s.reshape(1, *(np.shape(s) or (1, 1))))

    return assembled({pair: sweep(s) for pair, s in two_ports.items()}, {p: sweep(s) for p, s in loads.items()}, vna)


def test_the_covariance_of_an_assembly_with_one_load_unmeasured():
    s, loads = random_s(6, 1)[0], np.array([0.2j, -0.1, 0, 0.1 + 0.3j])
    two_ports, ends = {pair: between(s, loads, pair) for pair in PAIRS}, (1, 2, 4)

    def result(only=None, mismatch=0, **errors):
        at_port_1 = {term: e[:1, :1] if e.ndim == 2 else e[:1] for term, e in errors.items()}
        gamma = loads + np.array([0, 0, mismatch, 0])
        for port in ends:
            if only in (None, port):
                gamma[port - 1] = seen(loads[port - 1].reshape(1, 1), 4e8, **at_port_1)[0, 0]
        return joined({p: seen(t, 4e8, **errors) if only in (None, p) else t for p, t in two_ports.items()}, gamma)

    effects = list(moves(result, {term: size for term, size in HIGH.items() if term != "noise"}, 2).values())
    for only in (*PAIRS, *ends):
        effects += moves(lambda only=only, **errors: result(only, **errors), {"noise": HIGH["noise"]}, 2).values()
    effects.append(np.array([result(mismatch=step) - result(mismatch=-step) for step in (4e-5, 4e-5j)]) / 0.02)
    found = assembly(two_ports, {port: loads[port - 1] for port in ends}, VNA)
    close(found.sweep.s.value[0], s, atol=1e-12)
    close(covariance_matrix(parts(found.sweep.s).reshape(-1)), dense(effects), atol=1e-12)
    assert found.disagreement.max() < 1e-12


def test_the_disagreement_is_that_of_the_reflections_with_the_other_ports_loaded():
    """Ports that do not couple show their own reflection, whatever their loads are."""
    two_ports = {pair: np.diag([0.5, 0.5j]) if pair[0] == 1 else np.diag([0.5j, 0.5j]) for pair in PAIRS}
    two_ports[1, 2], two_ports[1, 4] = np.diag([0.501, 0.5j]), np.diag([0.498, 0.004 + 0.5j])
    close(
        assembly(two_ports, {1: np.array(0.4), 4: np.array(0.3j)}, None).disagreement, [[3e-3, 0, 0, 4e-3]], atol=1e-14
    )


def test_unmeasured_loads_are_as_large_as_the_largest_disagreement():
    """To first order, a load Γ on port k moves Sij by Sik·Γ·Skj."""
    s = random_s(7, 1)[0]
    two_ports = {pair: between(s, np.zeros(4), pair) for pair in PAIRS}
    two_ports[1, 2] = two_ports[1, 2] + np.diag([9e-3, 0])
    found = assembly(two_ports, {}, Vna()).sweep.s[0, 1, 2].real.budget()["load mismatch"]
    close(found, 9e-3 * np.linalg.norm([s[1, k] * s[k, 2] for k in (0, 3)]), rtol=1e-9)


def test_an_assembly_has_the_uncertainty_that_it_names():
    s = random_s(7, 1)[0]
    plain = {pair: between(s, np.zeros(4), pair) for pair in PAIRS}
    own = {pair: uncertain(each, 1e-3, "own") for pair, each in plain.items()}
    loads = {port: uncertain(0j, 1e-3, "own") for port in (1, 2, 3, 4)}
    assert assembly(plain, {}, None).sweep.uncertainty_from == ""
    for two_ports, ends, vna, expected in (
        (own, loads, None, [True, False, False]),
        (own, loads, VNA, [True, True, False]),
        (own | {(1, 2): plain[1, 2]}, loads, None, [True, True, False]),
        (plain, dict.fromkeys((1, 2, 3), np.array(0j)), VNA, [False, True, True]),
    ):
        sweep = assembly(two_ports, ends, vna).sweep
        budget = sweep.s[0, 0, 0].real.budget()
        assert [name in budget for name in ("own", "vna.noise", "load mismatch")] == expected
        assert [words in sweep.uncertainty_from for words in ("own", "VNA error", "mismatch")] == expected
        assert ("assumption" in sweep.uncertainty_from) == (expected[1] and vna is None)
        assert sweep.reference.tolist() == [[50] * 4]


def test_an_assembly_is_simulated_if_any_part_is():
    s = random_s(7, 1)[0]
    pairs = {pair: Sweep([4e8], between(s, np.zeros(4), pair)[None]) for pair in PAIRS}
    assert not assembled(pairs, {}, None).sweep.origin.simulated
    pairs[2, 3] = replace(pairs[2, 3], origin=Origin("made up", simulated=True))
    sweep = assembled(pairs, {}, None).sweep
    assert sweep.origin.simulated and "23=made up" in sweep.comments[1]


def test_an_assembly_is_judged_by_the_vna_that_is_given():
    two_ports = {pair: np.diag([0.6 if pair == (1, 2) else 0.5, 0.5]) for pair in PAIRS}
    assert "P1 differ by 0.1" in warned(assembly, two_ports, {}, None)[1]
    assert not warned(assembly, two_ports, {}, Vna(match=0.05))[1]


def test_an_assembly_reaches_down_to_dc():
    s = random_s(7, 1)
    pairs = {pair: Sweep([0.0], between(s[0], np.zeros(4), pair)[None]) for pair in PAIRS}
    close(assembled(pairs, {}, None).sweep.s, s)


def test_a_stated_flex_or_leakage_is_held_to_the_limits_too():
    for terms in {"flex": 2e-9}, {"leakage": -1e-5}:
        with pytest.raises(InputError, match="standard uncertainty"):
            Vna(**terms)


def test_errors_of_zero_leave_the_value_alone():
    effect = effect_of_errors(random_s(1, 2), random_s(2, 2), FREQUENCY, VNA, unknown_errors(2, 4, "a", "b"))
    assert not effect.value.any()
