"""An input belongs to one thing or one occasion. Equal text is not an equal error, and a new name is no new one."""

import re
import shutil
from dataclasses import replace
from itertools import permutations
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT

import fourtp
from fourtp.airline import MeasuredLine, length_at
from fourtp.uncertainty import correlation, mean_of, uncertain

DC = "1000.0123 ± 0.0005 ohm"
HISTORY = '[dc_calibration]\ndate = 2025-01-01\ntemperature = "23 C"\nalpha = "10 ppm/K"\ndrift = "0 ± 10 ppm/year"\n'
F = np.array([1e3])


def described(path, name=None, dc=DC):
    text = (ROOT / "measurements/r1k.toml").read_text(encoding="utf-8").replace(DC, dc)
    text = re.sub(r"(?m)^name = .*$", f'name = "{name}"' if name else "", text)
    Path(path).write_text(text.partition("[dc_calibration]")[0] + HISTORY, encoding="utf-8")
    return path


def edited(source, target, old, new):
    text, count = re.subn(old, new, Path(source).read_text(encoding="utf-8"), count=1, flags=re.M)
    assert count
    Path(target).write_text(text, encoding="utf-8")
    return target


def at_dc(resistor, temperature=23, date="2026-01-01"):
    return fourtp.Standard(resistor, 3, temperature=temperature, date=date).dc_resistance


@pytest.fixture(autouse=True)
def folder(lab):
    shutil.copytree(ROOT / "tests/data/formats/1", "old")


@pytest.mark.parametrize(
    ("text", "dof"),
    [("1000.0131 ± 0.0005 ohm, 4 dof", 4), ("1000.0131 ± 0.0005 ohm", np.inf), (f"{DC}, 4 dof", 4)],
)
def test_a_new_dc_value_is_a_new_input(text, dof):
    fourtp.save_resistor("fits/r1k.fitted.toml", "f.toml")
    old, new = map(fourtp.load_resistor, ["f.toml", edited("f.toml", "new.toml", DC, text)])
    assert (new.dc_resistance - old.dc_resistance).u == pytest.approx(0.5e-3 * 2**0.5)
    assert new.dc_resistance.dof == pytest.approx(dof)
    assert correlation(old.connectors.C1.Cc, new.connectors.C1.Cc) == pytest.approx(1)
    fourtp.save_resistor(new, "new.toml")
    renamed = fourtp.load_resistor(edited("new.toml", "renamed.toml", "^name = .*", 'name = "B"'))
    assert (renamed.dc_resistance - new.dc_resistance).u == 0
    assert (old.dc_resistance - fourtp.load_resistor("measurements/r1k.toml").dc_resistance).u == 0


def test_so_it_is_where_an_editor_replaced_all():
    fourtp.save_resistor("fits/r1k.fitted.toml", "f.toml")
    Path("new.toml").write_bytes(Path("f.toml").read_bytes().replace(b"1000.0123", b"1000.0131"))
    old, new = (fourtp.load_resistor(path).dc_resistance for path in ("f.toml", "new.toml"))
    assert (new - old).u == pytest.approx(0.5e-3 * 2**0.5)


def as_format_1(resistor, path, family=None):
    """As the release saved it, with the spread that `family` has itself."""
    if family:
        resistor = replace(resistor, connectors=replace(family, _owner=resistor._identity))
    fourtp.save_resistor(resistor, path)
    text = re.sub(r"(?m)^(identity|saved_as|digest) = .*\n", "", Path(path).read_text(encoding="utf-8"))
    Path(path).write_text(text.replace("format = 2", "format = 1"), encoding="utf-8")
    return path


def test_a_new_dc_value_of_a_preset_shows_in_a_file_of_format_1():
    preset = fourtp.load_resistor("metas-1k")
    edited(as_format_1(preset, "p.toml"), "new.toml", r'^dc_resistance = "1000.0', 'dc_resistance = "1000.01')
    old, new = (fourtp.load_resistor(path).dc_resistance for path in ("p.toml", "new.toml"))
    assert (correlation(old, preset.dc_resistance), correlation(old, new)) == (1, 0)


def test_degrees_of_freedom_show_a_new_dc_value_in_a_file_of_format_1():
    edited("old/fitted.toml", "new.toml", r'^(dc_resistance = .*ohm)"', r'\1, 4 dof"')
    old, new = (fourtp.load_resistor(path).dc_resistance for path in ("old/fitted.toml", "new.toml"))
    assert (correlation(old, new), new.dof) == (0, pytest.approx(4))


def test_a_changed_value_of_a_saved_resistor_is_a_new_input():
    fourtp.save_resistor("measurements/r1k.toml", "a.toml")
    a, b = map(fourtp.load_resistor, ["a.toml", edited("a.toml", "b.toml", r'^length = "0\.23', 'length = "0.24')])
    assert correlation(a.wire.length, b.wire.length) == 0 and correlation(a.wire.radius, b.wire.radius) == 1


def test_a_temperature_is_another_error_on_another_day():
    resistor = fourtp.load_resistor(described("a.toml", "A"))
    first, second, again = (at_dc(resistor, "23 ± 1 C", day) for day in ("2026-01-01", "2026-01-02", "1 Jan 2026"))
    assert (first - second).budget()["temperature"] == pytest.approx(1000.0123 * 10e-6 * 2**0.5, rel=1e-4)
    assert (first - again).u == 0
    standard = fourtp.Standard(resistor, 3, temperature="23 ± 1 C", date="2026-01-01")
    assert correlation(standard.temperature, replace(standard, date="2026-06-01").temperature) == 0
    own = uncertain(23.0, 1.0, "room")
    assert (at_dc(resistor, own, "2026-01-01") - at_dc(resistor, own, "2026-01-02")).budget()["room"] < 1e-9


@pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning")
def test_so_it_is_in_two_calibrations_without_a_date():
    standard = fourtp.Standard(described("a.toml", "A"), 3, temperature="23 ± 1 C")
    first, second = (fourtp.calibrate(standard, fourtp.Readings(F, [z])) for z in (1000.1, 1000.2))
    assert abs(first.reference - second.reference + 1).budget()["temperature"] == pytest.approx(0.01 * 2**0.5, rel=1e-3)
    acdc = fourtp.calibrate(standard, fourtp.Readings(F, [1000.1]), show="ac-dc").to_frame()
    assert acdc["reference_expanded_acdc_rs_uohm_per_ohm"][0] < 0.01  # its own temperature cancels


def test_two_unnamed_resistors_drift_apart():
    a, b = at_dc(described("a.toml")), at_dc(described("b.toml", dc="1000.0456 ± 0.0005 ohm"))
    assert (a / b).u == pytest.approx(1e-6 * np.hypot(10 * 365 / 365.25, 0.5) * 2**0.5, rel=1e-4)


@pytest.mark.parametrize("name", [None, "A"])
def test_a_renamed_resistor_keeps_its_drift(name):
    fourtp.save_resistor(described("a.toml", name), "saved.toml")
    shutil.copy("a.toml", "moved.toml")
    copies = ["moved.toml", "saved.toml", edited("saved.toml", "b.toml", "^name = .*", 'name = "B"')]
    if name:
        copies.append(edited("a.toml", "c.toml", "^name = .*", 'name = "C"\nidentity = "A"'))
    for copy in copies:
        assert (at_dc(copy) / at_dc("a.toml")).u < 1e-13


def test_two_members_of_a_family_depart_from_it_each_in_its_own_way():
    family = fourtp.load_connectors("old/family.toml")
    spread = family.C1.Cc.budget()["family spread"]
    a, b = (fourtp.load_resistor(described(f"{name}.toml", name), connectors="old/family.toml") for name in "AB")
    assert (a.connectors.C1.Cc - b.connectors.C1.Cc).u == pytest.approx(spread * 2**0.5, rel=1e-9, abs=0)
    assert a.connectors.C1.Cc.u == family.C1.Cc.u and a.connectors.C1.Cc.dof == family.C1.Cc.dof
    fourtp.save_resistor(a, "saved.toml")
    for same in (
        fourtp.load_resistor("A.toml", connectors=family),
        fourtp.load_resistor("saved.toml"),
        replace(a, name="C"),
    ):
        assert (same.connectors.C1.Cc - a.connectors.C1.Cc).u < 1e-6 * spread


def spread_between(a, b):
    """In units of the family's own: 0 for one member, and √2 for two."""
    a, b = (fourtp.load_resistor(x) if isinstance(x, str) else x for x in (a, b))
    a, b = a.connectors.C1.Cc, b.connectors.C1.Cc
    return pytest.approx((a - b).budget().get("family spread", 0) / a.budget()["family spread"], abs=1e-6)


def member(path, name=None, dc=DC):
    return fourtp.load_resistor(described(path, name, dc), connectors="old/family.toml")


@pytest.mark.parametrize("how", ["edit", "replace all", "python"])
def test_a_copy_with_a_new_name_and_a_new_dc_value_is_another_resistor(how):
    first = member("a.toml", "First")
    fourtp.save_resistor(first, "first.toml")
    text = Path("first.toml").read_text(encoding="utf-8")
    text = text.replace("First", "Second", 1 if how == "edit" else -1).replace("1000.0123", "1000.0456")
    Path("b.toml").write_text(text, encoding="utf-8")
    with pytest.warns(fourtp.FourtpWarning, match="counts as another resistor.*If it is the same one"):
        if how == "python":
            second = replace(first, name="Second", dc_resistance="1000.0456 ± 0.0005 ohm")
        else:
            second = fourtp.load_resistor("b.toml")
    assert (at_dc(first) / at_dc(second)).u == pytest.approx(1e-6 * np.hypot(10 * 365 / 365.25, 0.5) * 2**0.5, rel=1e-4)
    assert spread_between(first, second) == 2**0.5 and correlation(first.wire.length, second.wire.length) == 0
    assert (first.connectors.C1.Cc - second.connectors.C1.Cc).budget("group")["dimensions"] == 0
    assert second.impedance(1e8, 3).u == pytest.approx(first.impedance(1e8, 3).u, rel=1e-3)
    fourtp.save_resistor(second, "second.toml")
    assert (at_dc("second.toml") / at_dc(second)).u < 1e-13 and spread_between(second, "second.toml") == 0


def test_the_warning_says_how_to_stay_the_same_resistor():
    first = member("a.toml", "A")
    fourtp.save_resistor(first, "b.toml")
    edited(edited("b.toml", "b.toml", "^name = .*", 'name = "B"'), "b.toml", "1000.0123", "1000.0456")
    with pytest.warns(fourtp.FourtpWarning) as caught:
        fourtp.load_resistor("b.toml")
    line = re.search('saved_as = ".*"', str(caught[0].message))[0]
    for same in (
        fourtp.load_resistor(edited("b.toml", "b.toml", "^saved_as = .*", line)),
        replace(replace(first, name="B"), dc_resistance="1000.0456 ± 0.0005 ohm"),
    ):
        assert (at_dc(first) / at_dc(same)).u == pytest.approx(0.5e-6 * 2**0.5, rel=1e-3)
        assert spread_between(first, same) == 0


def test_a_new_dc_calibration_makes_no_other_member_of_a_named_resistor():
    other = "1000.0131 ± 0.0005 ohm"
    assert spread_between(member("a.toml", "A"), member("b.toml", "A", other)) == 0
    unnamed = [member("a.toml"), member("b.toml", dc=other)]
    assert spread_between(*unnamed) == 2**0.5
    family = fourtp.load_connectors("old/family.toml")
    assert spread_between(*(fourtp.Resistor("", r.wire, r.tube, family, r.dc_resistance) for r in unnamed)) == 2**0.5


@pytest.mark.parametrize("names", ["AB", [None, None]])
def test_members_in_files_of_format_1_stay_apart_and_stay_themselves(names):
    family = fourtp.load_connectors("old/family.toml")
    a, b = member("r.toml", names[0]), member("r.toml", names[1], "1000.0456 ± 0.0005 ohm")
    assert spread_between(as_format_1(a, "a.toml", family), as_format_1(b, "b.toml", family)) == 2**0.5
    assert spread_between("a.toml", a) == 0 and (at_dc("a.toml") / at_dc(a)).u < 1e-13
    if names[0]:
        assert spread_between("a.toml", edited("a.toml", "new.toml", "1000.0123", "1000.0131")) == 0


def test_different_leads_have_their_own_impedances():
    def share(first, second):
        z = [fourtp.Standard("metas-1k", 3, hp_lead=lead).impedance(1e8) for lead in (first, second)]
        one, other, both = (abs(x).budget()["lead.impedance"] for x in (*z, z[0] * z[1] / 1000))
        return (both**2 - one**2 - other**2) / (2 * one * other)

    assert abs(share("45 ± 0.5 mm", "44 ± 0.5 mm")) < 0.2
    assert share("45 ± 0.5 mm", "45+-0.5mm") > 0.9


def test_two_air_lines_of_one_size_have_their_own_diameters_and_temperatures():
    first, second = (
        MeasuredLine("3.5mm", "150 ± 0.003 mm", "130 ± 20 nohm*m", {(1, 4): f"measurements/line-{ports}.s2p"})
        for ports in (14, 23)
    )
    assert correlation(first.line.inner_radius, second.line.inner_radius) == 0
    short, long = (length_at(f"{mm} ± 1e-9 mm", "20 ± 1 C") for mm in (50, 100))
    assert abs(correlation(short, long)) < 1e-6


def test_one_key_does_not_tie_the_means_of_other_samples():
    first, other, turned = (mean_of(samples, "x", key="k") for samples in ([1, 2, 4], [5, 6, 8], [4, 1, 2]))
    assert correlation(first, other) == 0 and (first - turned).u == 0
    assert (first.value, first.u, first.dof) == pytest.approx((7 / 3, (7 / 3 / 3) ** 0.5, 2))
    assert correlation(mean_of([1, 2, 4], "x"), mean_of([1, 2, 4], "x")) == 0


def test_the_order_of_repeats_means_nothing():
    exact, random = fourtp.simulate("metas-1k", "1MHz,100MHz"), np.random.default_rng(1)
    sweeps = [fourtp.Sweep(exact.frequency, exact.s + 1e-4 * random.normal(size=(2, 4, 4))) for _ in range(3)]
    readings = [fourtp.Readings([1e3, 1e4], 1000 + random.normal(size=2) / 100) for _ in range(3)]
    standard = fourtp.Standard("metas-1k", 3)
    for results in (
        [fourtp.extract(order).impedance(3) for order in permutations(sweeps)],
        [fourtp.calibrate(standard, order).reading for order in permutations(readings)],
    ):
        assert all(np.all((each - results[0]).real.u < 1e-9 * each.real.u) for each in results)
