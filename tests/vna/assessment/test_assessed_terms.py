"""Each term against planted errors, and what must stay assumed."""

from dataclasses import replace

import numpy as np
import pytest
from assessment import LOGARITHMIC, Bench, alone, assessed, ended, everything, standards, study

from fourtp import Vna
from fourtp.core import Quantity, collecting
from fourtp.uncertainty import per_point
from fourtp.vna.assessment.evidence import DEFAULTS, Readings
from fourtp.vna.assessment.findings import Experiments, findings_of, spans_of
from fourtp.vna.assessment.verification import verification_of
from fourtp.vna.error_model import Errors, complex_normal, with_errors

F = np.linspace(1e7, 3e9, 201)
SIZES = Vna(1e-5, 3e-3, 5e-3, 2e-3, 0.6e-12, flex=0.0, leakage=0.0)


class Exact(Bench):
    """Every port's errors are the same at all frequencies, and just as large as `vna` says."""

    def measure(self, s, ports, connection):
        s, one = s.reshape(len(s), len(ports), len(ports)) + 0j, np.ones(len(ports))
        noise = complex_normal(np.random.default_rng([*connection.encode(), *ports]), *s.shape)
        errors = Errors(noise, (1 + 1j) * one, (-1 + 1j) * one, one, one, 0 * one, 0 * s[0])
        return with_errors(s, self.frequency, self.vna, errors)


EXACT = Exact(vna=SIZES, grid=F, u_impedance=1e-3, u_standard=1e-5)


def by_term(experiments, edges=(), band=0):
    return {found.term: found for found in assessed(experiments, edges)[7 * band : 7 * band + 7]}


def assert_determined(found, *terms, vna=SIZES, within=0.08):
    for term in terms:
        assert found[term].status == "determined", found[term]
        assert found[term].size == pytest.approx(getattr(vna, term), rel=within, abs=0), term


def warnings_of(experiments):
    with collecting(lambda _: None) as found:
        findings_of(experiments, spans_of(experiments, ()))
    return " ".join(found)


def known(bench, name, s, ports, u=1e-5, off=0.0):
    readings = Readings(name, F, bench.measure(s + off, ports, name)[None], ports)
    return verification_of(readings, F > 0, per_point(s.reshape(readings.mean.shape) + 0j, u, name))


def test_three_standards_give_all_four_terms_of_a_port():
    assert_determined(by_term(standards(EXACT)), "directivity", "match", "tracking", "delay", within=0.1)


def test_a_large_delay_is_not_taken_for_tracking():
    vna = replace(SIZES, delay=4e-12)
    assert_determined(by_term(standards(replace(EXACT, vna=vna))), "tracking", "delay", vna=vna)


def test_standards_show_no_delay_below_the_flex_that_could_have_cancelled_it():
    found = by_term(standards(replace(EXACT, vna=replace(SIZES, delay=0.0))))["delay"]
    assert found.status == "bounded" and "flex" in found.reason and found.size >= 0.14e-12 / 2**0.5


@pytest.mark.parametrize("experiments", [ended, alone])
@pytest.mark.parametrize("changes", [{}, {"grid": LOGARITHMIC}, {"length": 0.09}, {"loss": 0.1}], ids=str)
def test_the_ripple_gives_directivity_and_match_but_no_tracking_or_delay(experiments, changes):
    found = by_term(experiments(replace(EXACT, **changes)))
    assert_determined(found, "directivity", "match", within=0.12)
    assert found["tracking"].status == found["delay"].status == "assumed"


def test_a_lines_skin_effect_is_not_taken_for_directivity():
    bench = replace(EXACT, vna=replace(SIZES, directivity=0.0, match=0.0, tracking=0.0), stated=False)
    lines = [replace(line, impedance=Quantity(50, 1e-3)) for line in bench.lines("load", "short")]
    found = by_term(Experiments(lines=lines))
    assert max(found["directivity"].size, found["match"].size) < 3e-4  # the line itself reflects 8e-4 at 1 GHz
    unknown = by_term(Experiments(lines=lines[:2]))["directivity"]
    assert unknown.status == "bounded" and "loss, which is not given" in unknown.reason


def test_a_stated_impedance_is_corrected_for_and_its_uncertainty_named():
    bench = replace(EXACT, vna=replace(SIZES, directivity=0.0, tracking=0.0), u_impedance=0.3)
    true = 50 + 0.3 * bench.chance(20).standard_normal()
    vague = by_term(alone(bench))["directivity"]
    assert vague.status == "bounded" and "line's own impedance" in vague.reason and vague.size > 2e-3
    lines = [replace(line, impedance=Quantity(true, 1e-3)) for line in bench.lines(None)]
    assert by_term(Experiments(lines=lines))["directivity"].size < 3e-4 < abs(true - 50) / 100 / 2**0.5


def test_an_echo_counts_although_it_makes_no_ripple_of_the_lines_period():
    (line,) = replace(EXACT, ports=(1,)).lines("load")
    echo = 6e-3 * (1 + 1j) * np.exp(-2j * np.pi * F * 7e-9)[:, None, None]
    found = by_term(Experiments(lines=[replace(line, s=line.s + echo)]))
    assert found["directivity"].size == pytest.approx(np.hypot(3e-3, 6e-3), rel=0.08)


@pytest.mark.parametrize("experiments", [ended, alone])
def test_less_than_a_period_or_a_coarse_grid_shows_nothing(experiments):
    bench = replace(EXACT, vna=replace(SIZES, directivity=1e-4, match=1e-4))
    for changes, words in (({"length": 0.045}, "0.8 ripple periods"), ({"grid": F[::10]}, "steps of at most 100 MHz")):
        found = by_term(experiments(replace(bench, **changes)))
        for term in ("directivity", "match"):
            assert (found[term].status, found[term].size) == ("assumed", DEFAULTS[term]) and words in found[term].reason


def test_a_wrong_length_or_a_load_without_its_line_is_not_blamed_on_the_vna():
    (line,) = replace(EXACT, ports=(1,)).lines("load")
    bare = EXACT.measure(np.full(len(F), 0.01), (1,), "bare")[None]
    for wrong in (replace(line, length=Quantity(0.1)), replace(line, s=bare)):
        found = by_term(Experiments(lines=[wrong]))["directivity"]
        assert found.status != "determined" and "hardly any ripple" in found.reason


def test_an_assumed_band_is_no_better_than_the_others():
    low = by_term(ended(EXACT), [3e8])["directivity"]
    assert low.status == "assumed" and low.size == pytest.approx(3e-3, rel=0.1)
    load = replace(known(EXACT, "load", 0 * F, (1,), 4e-3), covered=F < 2.5e9)
    high = by_term(Experiments(EXACT.repeats()[:1], standards=[load]), [1.5e9], 1)["directivity"]
    assert high.status == "assumed" and high.size > 4e-3 and "to 2.492 GHz" in high.reason


def test_a_load_gives_only_the_directivity_and_a_short_adds_nothing():
    for sizes in ([0.02], [0.02, -1]):
        found = by_term(Experiments(standards=EXACT.standards(sizes)))
        assert_determined(found, "directivity", within=0.15)
        assert {found[term].status for term in ("match", "tracking", "delay")} == {"assumed"}


def test_a_standards_own_uncertainty_is_covered_and_named():
    bench = replace(EXACT, vna=replace(SIZES, directivity=2e-3))
    for off in (-2e-3 - 2e-3j, 4e-3 + 4e-3j):  # it hides the VNA's error, or passes for one
        found = by_term(Experiments(standards=[known(bench, "load", 0 * F, (1,), 3e-3, off)]))["directivity"]
        assert found.status == "bounded" and "standards' own uncertainty" in found.reason and found.size >= 3e-3


def test_standards_that_contradict_each_other_determine_nothing():
    loads = [known(EXACT, name, 0 * F, (1,), 1e-4, off) for name, off in (("a", 0.0), ("b", -6e-3 - 6e-3j))]
    assert "disagree" in warnings_of(Experiments(standards=loads))
    found = by_term(Experiments(standards=loads))["directivity"]
    assert found.status == "bounded" and found.size > 2.5e-3


def test_a_transmission_can_raise_tracking_and_delay_but_never_lower_them():
    s = np.full((len(F), 1, 1), 0.1) * np.array([[0, 1], [1, 0]])
    found = by_term(Experiments(standards=[known(EXACT, "attenuator", s, (1, 2))]))
    for term in ("tracking", "delay"):
        assert found[term].status == "assumed"
        assert found[term].size == pytest.approx(getattr(SIZES, term), rel=0.1, abs=0)
    assert by_term(alone(EXACT))["delay"].size == pytest.approx(SIZES.delay, rel=0.3, abs=0)
    good = replace(EXACT, vna=replace(SIZES, tracking=0.0))
    assert by_term(Experiments(standards=[known(good, "attenuator", s, (1, 2))]))["tracking"].size == 5e-4


def test_a_port_or_a_part_of_the_band_that_was_not_seen_leaves_the_term_assumed():
    bench = replace(EXACT, vna=replace(SIZES, directivity=1e-4))
    first, second = bench.standards([0.0])
    found = by_term(Experiments(bench.repeats(), standards=[first]))["directivity"]
    assert (found.status, found.size) == ("assumed", 1e-3) and "port 2" in found.reason
    short = Experiments(standards=[first, replace(second, covered=F < 2e9)])
    assert by_term(short)["directivity"].status == "assumed"
    assert by_term(short, [2e9])["directivity"].status == "determined"


def test_twice_the_size_covers_an_error_at_the_low_end_of_a_log_grid():
    bench = replace(EXACT, vna=replace(SIZES, directivity=1e-4), grid=LOGARITHMIC, ports=(1,))
    (load,) = bench.standards([0.0])
    bump = 4e-3 * (1 + 1j) * (LOGARITHMIC < 1e6)[:, None, None]
    assert by_term(Experiments(standards=[replace(load, s=load.s + bump)]))["directivity"].size >= 2e-3


def test_noise_comes_from_two_repeats_but_not_from_a_weak_signal():
    bench = replace(EXACT, vna=replace(SIZES, noise=3e-5))
    full = bench.untouched("short", bench.reflect(-1), (1,), 2)
    assert_determined(by_term(Experiments([full])), "noise", vna=bench.vna, within=0.12)
    weak = by_term(Experiments([bench.untouched("load", bench.reflect(0.01), (1,))]))["noise"]
    assert (weak.status, weak.size) == ("assumed", 1e-4)
    assert not warnings_of(Experiments([full]))
    assert "drift" in warnings_of(Experiments([replace(full, s=full.s * np.array([1, 1.001])[:, None, None, None])]))


@pytest.mark.parametrize(("ports", "each"), [((1,), 1.0), ((1, 2), 0.5**0.5)])
def test_flex_is_the_scatter_of_the_delay_widened_by_students_t(ports, each):
    """A thru shows the sum of two delays, so the same scatter means less at each port."""
    s = np.ones((len(F), 1, 1)) * np.fliplr(np.eye(len(ports)))

    def found(count):
        delays = np.linspace(-1, 1, count)
        delays *= 0.3e-12 / delays.std(ddof=1) * (2 if len(ports) == 1 else 1)
        turned = s * np.exp(-2j * np.pi * F * delays[:, None])[..., None, None]
        return by_term(Experiments(reconnections=[Readings("again", F, turned, ports)]))["flex"]

    for count, status, t in ((11, "determined", 2.228), (3, "bounded", 4.303)):
        assert found(count).status == status
        assert found(count).size == pytest.approx(0.3e-12 * each * t / 1.96, rel=0.05, abs=0)


@pytest.mark.parametrize(("term", "s", "step"), [("directivity", 0.0, 1 + 1j), ("tracking", -1.0, 2.0)])
def test_connectors_that_repeat_badly_raise_a_term(term, s, step):
    sweeps = s + step * 3.95e-3 * np.array([-1, 0, 1 + 0j])[:, None, None, None] * np.ones((len(F), 1, 1))
    found = by_term(Experiments(reconnections=[Readings("again", F, sweeps, (1,))]))
    assert (found[term].status, found[term].size) == ("assumed", 4e-3)


def test_leakage_is_told_from_noise():
    noise = 1e-4 * complex_normal(np.random.default_rng(0), 4, len(F), 2, 2)
    hidden, clear = (
        by_term(Experiments(isolation=[Readings("apart", F, noise + size * (1 + 1j), (1, 2))]))["leakage"]
        for size in (0.0, 1e-4)
    )
    assert hidden.status == "bounded" and 1e-5 < hidden.size < 3e-5
    assert clear.status == "determined" and clear.size == pytest.approx(1e-4, rel=0.15)


def test_a_bound_on_the_leakage_is_kept_in_every_band_that_the_sweeps_cover():
    noise = 4e-4 * complex_normal(np.random.default_rng(0), 2, len(F), 2, 2)
    experiments = Experiments(isolation=[Readings("apart", F, noise, (1, 2))])
    for band in (1, 2):
        found = by_term(experiments, [5e7, 5e8], band)["leakage"]
        assert found.status == "bounded" and 5e-5 < found.size < 3e-4 and "narrower IF bandwidth" in found.reason
    assert "do not fill the band (apart)" in by_term(experiments, [5e7])["leakage"].reason


def test_a_size_beyond_any_calibration_is_warned_of():
    raw, poor = (Experiments(standards=[known(EXACT, "load", 0 * F, (1,), off=off)]) for off in (0.1, 0.02))
    assert "Are the sweeps corrected" in warnings_of(raw) and not warnings_of(poor)


def test_nothing_is_claimed_above_the_end_of_a_definition():
    load = replace(known(EXACT, "load", 0 * F, (1,)), covered=F < 2.8e9)
    assert by_term(Experiments(standards=[load]))["directivity"].high == F[F < 2.8e9][-1]
    assert by_term(Experiments(EXACT.repeats()[:1], standards=[load]))["directivity"].status == "assumed"


def test_one_period_of_a_lone_line_gives_only_a_bound_that_overrules_no_standard():
    bench = replace(EXACT, length=0.055)
    (line,) = bench.lines(None)
    echo = 5e-3 * np.exp(-1j * np.pi * F / line.period)[:, None, None] * np.eye(2)
    lines = [replace(line, s=line.s + echo)]
    assert by_term(Experiments(lines=lines))["directivity"].status == "bounded"
    large = by_term(alone(replace(bench, vna=replace(SIZES, directivity=2e-2))))["directivity"]
    assert large.status == "bounded" and large.size >= 1.9e-2
    loads = [known(bench, "load", 0 * F, (port,), 1e-5) for port in (1, 2)]
    loads = [replace(load, s=load.s + echo[:, :1, :1]) for load in loads]
    alike = (by_term(Experiments(standards=loads, lines=each))["directivity"].size for each in ([], lines))
    assert next(alike) == next(alike)


def test_a_cable_that_moved_between_the_standards_is_not_taken_for_match():
    bench = replace(EXACT, grid=6 * F, length=0.1)
    turn = np.exp(-4j * np.pi * bench.frequency * 0.22e-12)[:, None, None]
    moved = [replace(each, s=each.s * turn) if each.name == "standard 0" else each for each in bench.standards()]
    assert_determined(by_term(Experiments(standards=moved, lines=bench.lines(None))), "match", within=0.15)


def test_a_delay_that_one_unlucky_standard_could_double_is_only_bounded():
    bench = replace(EXACT, grid=F / 30, u_standard=3e-4, vna=replace(SIZES, delay=1.1e-12))
    exact = [replace(each, s=bench.measure(each.defined, each.ports, each.name)[None]) for each in bench.standards()]
    found = by_term(Experiments(standards=exact))["delay"]
    assert found.status == "bounded" and found.size >= 1.1e-12


def test_repeats_that_are_given_as_reconnections_show_no_flex():
    untouched = Experiments(reconnections=Bench().repeats())
    assert "were they reconnected?" in warnings_of(untouched)
    assert (by_term(untouched)["flex"].status, by_term(untouched)["flex"].size) == ("assumed", DEFAULTS["flex"])
    assert not warnings_of(Experiments(reconnections=Bench().reconnections(3)))


def test_sizes_follow_the_bands():
    vna = replace(SIZES, bands=((1.5e9, replace(SIZES, noise=4e-5, directivity=9e-3)),))
    experiments = everything(replace(EXACT, vna=vna))
    for band, terms in enumerate((vna, vna.bands[0][1])):
        assert_determined(by_term(experiments, [1.5e9], band), "noise", "directivity", vna=terms, within=0.15)


@pytest.mark.parametrize(("case", "shape"), [("everything", "mixed"), ("standards", "kit"), ("ended line", "echoes")])
def test_planted_sizes_are_recovered_within_a_factor_of_one_and_a_half(case, shape):
    rows = study(case, shape, 8)
    terms = {term for term, status, *_ in rows if status == "determined"}
    assert len(terms) == {"everything": 7, "standards": 4, "ended line": 1}[case]
    for term in terms:
        assert 1 / 1.5 < np.median([row[2] for row in rows if row[:2] == (term, "determined")]) < 1.5, term
