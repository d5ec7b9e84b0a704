"""Skin effect, coupling and single ports, against a nodal model that knows none of fourtp's formulas for them."""

from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT, equation_2, table
from hypothesis import given
from hypothesis import strategies as st

import fourtp
from fourtp.haddad.resistor import without_uncertainty
from fourtp.network import four_terminal_pair, z_to_s

close = np.testing.assert_allclose
PAPER = without_uncertainty(fourtp.load_resistor("metas-100"))
SIZES = {"Cn": 3e-13, "M": 1e-9, "dM": 3e-10, "dCn": 1e-13}
SIZES |= {f"{kind}.{name}": 0.5 for kind in ("C1", "C2") for name in ("Rc_skin", "Rs_skin")}
OF_A_PORT = {"line": 0.02, "dLc": 5e-10, "dCc": 1e-13, "dRs": 0.3, "dLs": 5e-10, "dRs_skin": 0.1}
SIZES |= {f"P{port}.{name}": size for port in range(1, 5) for name, size in OF_A_PORT.items()}


def effects(seed):
    random = np.random.default_rng(seed)
    return {name: size * random.uniform(0.2, 1) for name, size in SIZES.items()}


def nodal_z(values, frequency, leads=(0, 0, 0, 0)):
    """Nodes 0 to 3 are the ports, 4 to 7 and 8 to 11 the ends of their lines and sections, and 12 and 13 A and B."""
    y, jw, skin = np.zeros((14, 14), complex), 2j * np.pi * frequency, (1 + 1j) * (frequency / 1e9) ** 0.5

    def line(first, second, series, shunt):
        angle, z0 = np.sqrt(series * shunt), series / np.sqrt(series * shunt)
        y[np.ix_([first, second], [first, second])] += np.array([[np.cosh(angle), -1], [-1, np.cosh(angle)]]) / (
            z0 * np.sinh(angle)
        )

    series = []
    for port, kind in enumerate(("C1", "C2", "C2", "C1")):
        c, p = (
            {name.partition(".")[2]: x for name, x in values.items() if name.startswith(part)}
            for part in (kind, f"P{port + 1}")
        )
        delay = jw * (p["line"] + leads[port]) / 299792458
        line(port, 4 + port, 50 * delay, delay / 50)
        section = c["Rc"] + c["Rc_skin"] * skin + jw * (c["Lc"] + p["dLc"])
        line(4 + port, 8 + port, section, c["Gc"] + jw * (c["Cc"] + p["dCc"]))
        series.append(c["Rs"] + p["dRs"] + (c["Rs_skin"] + p["dRs_skin"]) * skin + jw * (c["Ls"] + p["dLs"]))
    for end, sign in enumerate((1, -1)):
        mutual, nodes = jw * (values["M"] + sign * values["dM"]), [8 + 2 * end, 9 + 2 * end, 12 + end]
        incidence = np.array([[1, 0, -1], [0, 1, -1]])
        coupled = np.linalg.inv([[series[2 * end], mutual], [mutual, series[2 * end + 1]]])
        y[np.ix_(nodes, nodes)] += incidence.T @ coupled @ incidence
        y[12 + end, 12 + end] += jw * (values["Cn"] + sign * values["dCn"])
    line(12, 13, *(part * PAPER.wire.length for part in PAPER._core.per_metre(jw.imag)))
    return np.linalg.inv(y)[:4, :4]


@given(st.integers(0, 1000), st.floats(2e7, 3e9))
def test_s_and_all_eight_configurations_are_those_of_the_nodal_model(seed, frequency):
    resistor = PAPER.with_inputs(effects(seed))
    z = nodal_z(resistor.inputs(), frequency)
    close(resistor.s_matrix(frequency).value, z_to_s(z), atol=1e-9)
    for config in range(1, 9):
        close(resistor.impedance(frequency, config).value, equation_2(z, config), rtol=1e-7)


def test_leads_are_further_line_at_their_ports():
    resistor, hp, lc = PAPER.with_inputs(effects(1)), fourtp.Line("45 ± 1 mm"), fourtp.Line("20 ± 1 mm")
    expected = equation_2(nodal_z(resistor.inputs(), 2e8, (0, 0.045, 0, 0.02)), 4)
    close(fourtp.Standard(resistor, 4, hp_lead=[hp], lc_lead=[lc]).impedance(2e8).value, expected, rtol=1e-8)


def test_effects_are_absent_until_stated_and_leave_dc_alone():
    assert not (SIZES.keys() - {"Cn"}) & fourtp.load_resistor("metas-1k").inputs().keys()
    assert PAPER.with_inputs(effects(1)).impedance(0, 1).value == pytest.approx(100, rel=2e-7)


def test_different_ends_have_their_own_coupling():
    near = PAPER.with_inputs({"M": 1e-9}).connectors
    values = near.inputs() | {f"B.{name}": value for name, value in (near.inputs() | {"M": 4e-10}).items()}
    apart = fourtp.Resistor("", PAPER.wire, PAPER.tube, near._from_inputs(values), 100.0, PAPER.dielectric)
    same = PAPER.with_inputs({"M": 7e-10, "dM": 3e-10})
    for config in range(1, 9):
        close(apart.impedance(3e8, config).value, same.impedance(3e8, config).value, rtol=1e-12)
        close(four_terminal_pair(apart.s_matrix(3e8).value, config), same.impedance(3e8, config).value, rtol=1e-10)


def test_each_effect_is_in_the_budget_the_monte_carlo_and_the_file(tmp_path):
    values = effects(2)
    resistor = fourtp.load_resistor("metas-100").with_inputs(
        PAPER.inputs() | {name: fourtp.uncertain(x, 0.1 * x, name) for name, x in values.items()}
    )
    fourtp.save_resistor(resistor, tmp_path / "r.toml")
    with pytest.warns(fourtp.FourtpWarning, match="no uncertainty is given"):
        resistor = fourtp.load_resistor(tmp_path / "r.toml")
    for config in range(1, 9):
        budget = abs(resistor.impedance(3e8, config)).budget()
        for name, x in values.items():
            ends = [
                abs(equation_2(nodal_z(PAPER.inputs() | values | {name: x * k}, 3e8), config)) for k in (0.99, 1.01)
            ]
            assert budget.get(name, 0) == pytest.approx(abs(ends[1] - ends[0]) * 5, rel=1e-3, abs=1e-7)
        drawn = fourtp.validate(resistor, 3e8, config=config, trials=10_000)["abs_ohm"]
        assert drawn.u == pytest.approx(budget.u, rel=0.04)


def test_compare_finds_no_difference_from_the_models_own_sweep(run):
    files = ROOT / "measurements/r1k.toml", "--connectors", ROOT / "connectors/as-built.toml"
    run("simulate", *files, "-o", "r.s4p", "--freq", "1MHz:3GHz:101")
    found = table(run("compare", *files, "--sweep", "r.s4p", "--config", "1,2,3,4,5,6,7,8", "--format", "csv").out)
    circuit, measured = (found["source"] == source for source in ("circuit", "measured"))
    assert abs(found["difference_abs_rel"][circuit]).max() < 1e-7
    close(found["d_c1_re"][circuit], found["d_c1_re"][measured], atol=1e-6)


def test_more_coupling_than_two_inductances_can_have_draws_a_warning(run):
    text = (ROOT / "fourtp/haddad/presets/metas-2023.toml").read_text(encoding="utf-8")
    Path("set.toml").write_text(text.replace("[C1]", 'M = "30 nH"\n[C1]'), encoding="utf-8")
    assert "M is larger" in run("predict", "metas-1k", "--connectors", "set.toml").err


@pytest.mark.parametrize(("line", "words"), [("M = 3", "M (3 H) must lie between"), ("[P2]\ndCc = 0.02", "P2.dCc")])
def test_an_effect_without_its_unit_is_refused(run, line, words):
    text = (ROOT / "fourtp/haddad/presets/metas-2023.toml").read_text(encoding="utf-8")
    Path("set.toml").write_text(text.replace("[C1]", f"{line}\n[C1]"), encoding="utf-8")
    assert words in run("predict", "metas-1k", "--connectors", "set.toml", status=2).err
