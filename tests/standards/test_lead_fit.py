"""The fit of a lead against scikit-rf's lines, and each term of its uncertainty."""

import numpy as np
import pytest
from helpers import public
from leads import CASES, Case, Part, behind, coaxial, corrected, exactly, laboratory, lumped

import fourtp
from fourtp.cli.standards import adapters
from fourtp.standards.api import fit_lead
from fourtp.standards.fitted.errors import errors_of
from fourtp.standards.fitted.line import departure_shapes, departure_sizes
from fourtp.standards.leads import lead_chain
from fourtp.uncertainty import correlation, per_point, uncertain
from fourtp.uncertainty.create import of_unknown_shape
from fourtp.vna.error_model import complex_normal
from fourtp.vna.measurement import Measured
from fourtp.vna.simulated import SimulatedVna

C = 299_792_458
F = np.geomspace(3e5, 1e9, 25)
EVEN = np.linspace(2e7, 1e9, 40)
ADAPTER = Part(0.045)
QUIET = {"noise": 1e-6, "directivity": 0, "match": 0, "tracking": 0, "delay": 0, "flex": 0, "leakage": 0}


def sweep(s, f=F, seed=None, name="part"):
    s = s.s(f) if isinstance(s, Part) else s
    s = s if seed is None else SimulatedVna(seed).measure(s, f, (0, 1), name)
    return fourtp.Sweep(f, s, 50.0, fourtp.Origin(name))


def only(**terms):
    return fourtp.Vna(**QUIET | terms)


def holds(lead, part, frequency=120e6, most=np.inf):
    for found, true in zip(
        behind(lead, frequency=frequency), behind(exactly(part, frequency), None, frequency), strict=True
    ):
        assert abs(found.value - true.value) < 2.5 * found.u + 1e-8 < 2.5 * most


@pytest.fixture(scope="module")
def plain():
    return fit_lead(sweep(ADAPTER))


@pytest.mark.parametrize("part", [Part(0.02), Part(0.3, 75), Part(2.0, 49, (3e-13, 1e-13))])
def test_a_line_is_found_and_is_right_down_to_dc(part):
    f = np.union1d(F[:-8], EVEN)
    lead = fit_lead(sweep(part, f))
    found = {name: x.value for name, x in lead.parameters.items() if hasattr(x, "u")}
    assert found["length"] == pytest.approx(part.length, abs=5e-5)
    assert found["impedance"] == pytest.approx(part.impedance, abs=0.03)
    assert (found["capacitance_1"], found["capacitance_2"]) == pytest.approx(part.ends, rel=0.01, abs=0)
    for frequency in (1e3, 1e6, 120e6):
        holds(lead, part, frequency)
    a, _, c, d = lead_chain(lead, lead.parameters, np.zeros(1))
    assert (a.value, c.value, d.value, d.u) == (1, 0, 1, 0)


def test_the_losses_are_those_of_the_materials():
    lead = fit_lead(sweep(coaxial(EVEN, 2.0, loss_tangent=2e-3).s, EVEN), vna=only(tracking=1e-4, directivity=1e-4))
    surface = np.sqrt(np.pi * 1e9 * 4e-7 * np.pi / 2e7)
    skin = surface / np.pi * (1 / 0.92e-3 + 1 / 3.036e-3) * 2 / 2.05**0.5
    assert lead.parameters["skin"].value == pytest.approx(skin, rel=0.01)
    assert lead.parameters["loss_tangent"].value == pytest.approx(2e-3, rel=0.02)


def test_a_causal_dielectric_and_a_late_skin_effect_are_followed():
    f = np.union1d(F[:-8], EVEN)
    x, angle = f / 1e9, 2 * np.pi * f * 2 / C
    series, shunt = np.sqrt(0.3**2 + 2j * x * 8**2) + 50j * angle, 1j * angle / 50 * (1j * x) ** (-2 * 2e-3 / np.pi)
    cosh, sinh, z = np.cosh(np.sqrt(series * shunt)), np.sinh(np.sqrt(series * shunt)), np.sqrt(series / shunt)
    s = fourtp.network.abcd_to_s(np.moveaxis([[cosh, z * sinh], [sinh / z, cosh]], -1, 0))
    lead = fit_lead(sweep(s, f), vna=only(noise=3e-5))
    assert lead.parameters["dispersion"].value == pytest.approx(4e-3 / np.pi, rel=0.05)
    assert abs(lead.parameters["resistance"].value - 0.3) < 3 * lead.parameters["resistance"].u < 0.6


def test_an_adapter_adds_a_fifth_of_what_its_data_sheet_does():
    case = CASES["45 mm"]
    assert 2 * behind(fit_lead(case.sweep(ADAPTER, 0)))[0].u < 5.5e-4 < 2 * behind("45 ± 0.5 mm")[0].u / 4.5


def test_a_few_laboratories_hold_the_truth_and_raise_no_alarm():
    errors, u, warned = zip(
        *(laboratory(Case(0.02, np.geomspace(1e6, 3e9, 41)), seed) for seed in range(7)), strict=True
    )
    assert 0.4 < np.sqrt(np.mean((np.array(errors) / u) ** 2)) < 1.2
    assert not any(warned)


@pytest.mark.parametrize("term", ["directivity", "match", "tracking", "delay", "flex", "leakage", "noise", "prior"])
def test_each_term_has_its_line_in_the_budget(plain, term):
    budgets = [x.budget() for x in plain.parameters.values() if hasattr(x, "u")]
    assert max(budget.share(f"lead.{term}") for budget in budgets if f"lead.{term}" in budget) > 1e-5
    assert list(behind(plain)[0].budget("group")) == ["leads"]


def test_cable_movement_is_a_length():
    length = fit_lead(sweep(Part(0.3)), vna=fourtp.Vna(flex=1e-12)).parameters["length"]
    assert length.budget()["lead.flex"] == pytest.approx(2**0.5 * 1e-12 * C, rel=0.05)


def test_a_delay_of_unknown_shape_does_not_average_down():
    assert 1 < fit_lead(sweep(Part(0.3)), vna=fourtp.Vna(delay=1e-12)).parameters["length"].u / (2**0.5 * 1e-12 * C) < 2


def test_the_kits_load_limits_the_impedance():
    impedance = fit_lead(sweep(Part(1.0), EVEN), vna=only(directivity=1e-3)).parameters["impedance"]
    assert 0.5 < impedance.budget()["lead.directivity"] / (2 * 50 * 1e-3) < 1.5


@pytest.mark.parametrize(("top", "roughness"), [(1e9, 0.1), (1e10, 0.5)])
def test_no_error_follows_its_shapes_exactly(top, roughness):
    f, rows = np.linspace(1e8, top, 10), np.arange(10)
    errors = errors_of(Measured([sweep(ADAPTER, f)], fourtp.Vna(noise=0)), rows, rows, ADAPTER.s(f))
    white = np.diagonal(errors.covariance - errors.systematic)
    assert np.sqrt(white / np.diagonal(errors.systematic)) == pytest.approx(roughness, rel=0.01)


def test_the_onset_of_the_skin_effect_is_uncertain_in_the_band_and_below_it():
    part = Part(2.0)
    for lowest, name in ((3e5, "skin"), (1e7, "resistance")):
        f = np.union1d(np.geomspace(lowest, 1.5e7, 8), EVEN)
        found = fit_lead(sweep(part, f), vna=only(noise=1e-5)).parameters
        assert found[name].budget().share("lead.conductors") > 1e-3
    assert found["resistance"].budget()["lead.conductors"] > 0.02 * found["skin"].value


def test_a_short_part_may_have_the_ends_of_a_usual_connector():
    found = fit_lead(sweep(Part(0.02))).parameters
    assert (found["capacitance_1"] + found["capacitance_2"]).u / 2 == pytest.approx(2e-14, rel=0.15, abs=0)


def test_a_kits_errors_of_unknown_shape_are_widened_for_the_fit():
    delay = 1e-12 * of_unknown_shape(np.ones((len(F), 1)), 1, "kit", "kit", "kit")
    turned = ADAPTER.s(F) * np.exp(-2j * np.pi * F[:, None] * delay)[:, :, None]
    assert fit_lead(sweep(turned)).parameters["length"].budget()["kit"] == pytest.approx(2**0.5 * 1e-12 * C, rel=0.15)


def test_noise_counts_as_stated_or_as_seen():
    f = np.linspace(2e7, 1e9, 60)
    noisy = sweep(Part(0.3).s(f) + 1e-3 * complex_normal(np.random.default_rng(1), len(f), 2, 2), f)
    stated, seen = (fit_lead(noisy, vna=only(noise=noise)).parameters["skin"].u for noise in (1e-3, 1e-5))
    assert stated > 0.02 and seen == pytest.approx(stated, rel=0.25)


def test_repeats_add_their_scatter():
    length = fit_lead([sweep(Part(0.045 + step)) for step in (-1e-3, 0, 1e-3)]).parameters["length"]
    assert length.value == pytest.approx(0.045, abs=2e-5)
    assert length.budget()["repeats"] == pytest.approx(1e-3 / 3**0.5, rel=0.02)


def test_ends_that_are_not_seen_keep_their_uncertainty():
    part, f = Part(0.045, ends=(6e-14, -6e-14)), np.geomspace(1e6, 2e8, 20)
    lead = fit_lead(sweep(part, f))
    first = lead.parameters["capacitance_1"]
    assert first.value == 0 and first.u > 6e-14 and first.budget()["lead.ends"] > 2e-14
    holds(lead, part)


def test_a_cable_may_be_uneven_where_the_vna_cannot_see_it():
    part = Part(1.0, step=0.02)
    lead = fit_lead(sweep(part, EVEN))
    d = lead_chain(lead, lead.parameters, np.array([np.pi * C])).d[0]
    assert 1e-4 < d.real.budget()["lead.unevenness"] < 3e-3
    holds(lead, part, C / 2)


def test_the_sizes_of_departures_follow_their_shapes():
    angle = np.array([0.05, 0.5, 2, 5, 30])
    for kind, shapes in departure_shapes(angle).items():
        whole = np.linalg.norm(np.hstack(shapes), axis=1)
        assert np.hypot(*np.abs(departure_sizes(angle)[kind])) == pytest.approx(whole, rel=0.3)


def test_an_uncertainty_for_each_point_does_not_average_down():
    def u(points):
        f = np.linspace(2e7, 1e9, points)
        return fit_lead(sweep(per_point(Part(0.3).s(f), 1e-3, "file"), f)).parameters["resistance"].u

    assert 0.08 < u(12) < 0.4 and u(80) > 0.08


def test_a_plain_model_in_a_file_gets_an_unknown_shape(plain):
    lead = fit_lead(fourtp.convert(sweep(ADAPTER), vna=fourtp.Vna()))
    assert 0.7 < lead.parameters["resistance"].u / plain.parameters["resistance"].u < 3
    assert "lead.stated" in lead.parameters["resistance"].budget()


def test_a_sweeps_shared_input_keeps_its_identity(tmp_path):
    delay = uncertain(0.0, 1e-12, "offset")
    turned = Part(0.3).s(F) * np.exp(-2j * np.pi * F[:, None, None] * delay)
    fit_lead(sweep(turned + per_point(0j * turned.value, 3e-4, "noise", group="VNA noise"))).save(tmp_path / "a.toml")
    length = fourtp.load_lead(tmp_path / "a.toml").parameters["length"]
    assert correlation(length, delay) > 0.95 and length.u == pytest.approx(1e-12 * C, rel=0.1)


def test_a_kit_stays_shared_and_what_it_cannot_know_is_added(tmp_path):
    first, second = (corrected(part, F, 1, "physical", str(part)) for part in (ADAPTER, Part(0.04)))
    fit_lead(first).save(tmp_path / "a.toml")
    stored, other = fourtp.load_lead(tmp_path / "a.toml"), fit_lead(second)
    assert correlation(stored.parameters["resistance"], other.parameters["resistance"]) > 0.7
    assert stored.parameters["length"].budget()["lead.flex"] == pytest.approx(2**0.5 * 0.14e-12 * C, rel=0.2)
    assert "ASSUMED VNA ERRORS" not in other.notices
    holds(stored, ADAPTER)


def test_a_kits_errors_may_rise_above_their_stated_size():
    lead = fit_lead(corrected(ADAPTER, np.linspace(1e8, 3e9, 20), 1, "physical", "lead"))
    assert lead.parameters["length"].budget().share("lead.rising") > 0.01


def test_a_kit_that_is_rough_within_its_stated_size_is_no_flaw_and_hides_none():
    f = np.linspace(1e8, 18e9, 180)
    lead = fit_lead(corrected(ADAPTER, f, 1, "rough", "lead"))
    assert not lead.warnings and lead.parameters["length"].u < 2e-4
    holds(lead, ADAPTER)
    with pytest.warns(fourtp.FourtpWarning, match="not quite a uniform line.*a step"):
        fit_lead(corrected(Part(0.045, step=2), f, 1, "rough", "lead"))


def test_a_better_real_kit_gives_a_better_lead(tmp_path):
    def at(name):
        return f"'{public(f'raw-vna/{name}')}'"

    def length(u):
        lines = ["format = 1"]
        for name, number in (("open", 101165), ("short", 101180), ("match", 101170)):
            raw = ", ".join(f"{port} = {at(f'{name}_p{port}_S_param_001.s2p')}" for port in (1, 2))
            lines += ["[[reflect]]", f"name = '{name}'", f"definition = {at(f'{name}(f)_{number}.s1p')}"]
            lines += [f"uncertainty = {u}", f"raw = {{ {raw} }}"]
        lines += ["[[thru]]", "ports = [1, 2]", f"raw = {at('thru_S_param_001.s2p')}"]
        lines += [f"switch_terms = {at('thru_switch_001.s2p')}"]
        (tmp_path / "kit.toml").write_text("\n".join(lines), encoding="utf-8")
        lead = fit_lead(fourtp.correct_vna(fourtp.calibrate_vna(tmp_path / "kit.toml"), thru))
        assert not lead.warnings and lead.parameters["length"].value == pytest.approx(0.0231, abs=1e-4)
        return lead.parameters["length"].u

    thru = public("raw-vna/thru_S_param_001.s2p")
    assert 3e-4 > length(2e-3) > length(1e-3) > length(5e-4)
    with pytest.raises(fourtp.InputError, match="If these are raw readings, correct them first"):
        fit_lead(thru)


def test_the_result_asks_for_a_check_of_the_insulation(plain):
    assert "ohmmeter" in " ".join(plain.view.notes)


def test_a_label_shares_the_errors_and_its_lack_is_warned_of(plain):
    parts = ADAPTER, Part(0.03)
    first, second = (fit_lead(sweep(part), vna=fourtp.Vna(calibration="May")) for part in parts)
    assert 0.6 < correlation(behind(first)[0], behind(second)[0]) < 0.95
    behind(first, second)
    with pytest.warns(fourtp.FourtpWarning, match="taken as independent"):
        behind(plain, fit_lead(sweep(parts[1])))


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        (Part(0.3, step=2, place=0.3), "a step"),
        (Part(0.3, spot=2e-13, place=0.3), "a bad spot"),
        (Part(0.3, contact=3, place=0.2), "a poor contact"),
        (Part(0.045, contact=1), "a poor contact"),
    ],
)
def test_a_slight_flaw_widens_the_uncertainty(part, cause):
    with pytest.warns(fourtp.FourtpWarning, match=f"not quite a uniform line.*{cause}"):
        lead = fit_lead(sweep(part, EVEN, seed=1))
    for frequency in (5e7, 4e8):
        holds(lead, part, frequency, most=0.15)


def test_a_vna_that_is_worse_than_stated_widens_it():
    measured, stated = sweep(ADAPTER, EVEN, seed=2), fourtp.Vna(1e-4, 1e-4, 2e-4, 5e-5, 2e-14, flex=1.4e-14)
    with pytest.warns(fourtp.FourtpWarning, match="larger than stated"):
        lead = fit_lead(measured, vna=stated)
    assert 0.4 < lead.parameters["length"].u / fit_lead(measured).parameters["length"].u < 3


def test_a_sharp_feature_between_the_fitted_points_is_seen():
    f = np.linspace(2e7, 1e9, 401)
    s = ADAPTER.s(f)
    s[203] *= 0.98
    with pytest.warns(fourtp.FourtpWarning, match="sharp features"):
        length = fit_lead(sweep(s, f)).parameters["length"]
    assert length.budget()["lead.misfit"] > length.budget()["lead.delay"]


def test_directions_that_differ_widen_it():
    s = ADAPTER.s(F) * [[1, 0.99], [1.01, 1]]
    with pytest.warns(fourtp.FourtpWarning, match="S21 and S12 differ"):
        assert fit_lead(sweep(s)).parameters["resistance"].budget()["lead.misfit"] > 0.03


def around(middle):
    return (coaxial(F, 0.02) ** middle ** coaxial(F, 0.02)).s


JW = 2j * np.pi * F


@pytest.mark.parametrize(
    ("s", "words"),
    [
        (ADAPTER.s(F) * 0.1, "an attenuator"),
        (ADAPTER.s(F) * 0.97, "conductance to its shield"),
        (ADAPTER.s(F) * 1.01, "no passive line"),
        (ADAPTER.s(F) * [[1, 0.5], [1, 1]], "not reciprocal"),
        (around(lumped(F, 1 / (JW * 1e-10))), "a DC block"),
        (around(lumped(F, 1 / (JW * 5e-7))), "capacitance in series"),
        (around(lumped(F, 0, JW * 6e-12) ** lumped(F, JW * 3e-8) ** lumped(F, 0, JW * 6e-12)), "filter"),
        (Part(0.5, step=25).s(F), "no uniform line.*raw readings"),
        (Part(0.1, 10).s(F), "no uniform line.*raw readings"),
        (lumped(F).s, "too short"),
    ],
)
def test_what_is_no_line_is_refused(s, words):
    with pytest.raises(fourtp.InputError, match=f"^part.*{words}"):
        fit_lead(sweep(s))


def test_a_faint_attenuator_is_warned_of():
    with pytest.warns(fourtp.FourtpWarning) as heard:
        fit_lead(sweep(ADAPTER.s(F) * 0.992))
    assert any("may have a conductance" in str(each.message) for each in heard)


def test_a_coarse_grid_leaves_the_length_open():
    with pytest.warns(fourtp.FourtpWarning, match="2 m is taken"):
        lead = fit_lead(sweep(Part(2.0), np.linspace(1e8, 3e9, 30), seed=1))
    holds(lead, Part(2.0))
    with pytest.raises(fourtp.InputError, match=r"too far apart.*raw readings"):
        fit_lead(sweep(Part(2.0), np.linspace(2e8, 6e9, 30)))


def test_the_band():
    wide = sweep(ADAPTER, np.linspace(5e8, 1e10, 20))
    assert fit_lead(wide, band=":5GHz").fit.band == (5e8, 5e9)
    with pytest.warns(fourtp.FourtpWarning, match="fitted only from 2 GHz"):
        assert fit_lead(wide, band="2GHz:").fit.band == (2e9, 5.5e9)
    assert fit_lead(sweep(Part(1.5), np.geomspace(1e6, 1e10, 41))).fit.band[1] == pytest.approx(1e9)
    with pytest.raises(fourtp.InputError, match="needs 8 frequencies"):
        fit_lead(wide, band=":1GHz")
    with pytest.raises(fourtp.InputError, match="too short for its impedance"):
        fit_lead(sweep(Part(0.02)), band=":5MHz")


def test_an_adapter_without_its_port_is_told_the_form():
    with pytest.raises(fourtp.InputError, match=r"name the port, as in P1=ad\.toml$"):
        adapters(["P2=other.toml", "ad.toml"])


def test_a_real_adapter():
    lead = fit_lead(public("raw-vna/Thru(ff)_101504.s2p"))
    assert lead.parameters["length"].value == pytest.approx(0.0231, abs=1e-4)
    assert lead.fit.band == (5e7, 3e9)
