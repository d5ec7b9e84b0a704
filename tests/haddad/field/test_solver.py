"""The embedded solver, on real but coarse meshes."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from axisymmetric import LINE, WITH_PADS, core_of, solver_s, true_line, true_s, whole_core
from helpers import REFERENCE, ROOT
from hypothesis import given, settings
from hypothesis import strategies as st

import fourtp
from fourtp.core import silent
from fourtp.haddad.field import memory
from fourtp.haddad.field.block import Board, Solver, with_values
from fourtp.haddad.field.meshed import MeshedBlock
from fourtp.haddad.field.reduced import direct
from fourtp.haddad.field.solids import line
from fourtp.haddad.field.system import System, meshed
from fourtp.network import four_terminal_pair, s_to_abcd, s_to_y

pytest.importorskip("ngsolve")
close = np.testing.assert_allclose
RESISTOR = fourtp.load_resistor("metas-1k")
COARSE = replace(fourtp.load_block("sma-block"), solver=Solver(1, 0.7))


@pytest.fixture(scope="module")
def coarse():
    return fourtp.solve_block(COARSE, RESISTOR)


def test_a_coaxial_line_meets_its_closed_form_and_converges_with_the_order():
    permittivity, frequency = (59.9584916 * np.log(2.05 / 0.635) / 50) ** 2, np.array([1e9, 3e9])
    through = np.exp(-2j * np.pi * frequency * permittivity**0.5 * 0.02 / 299792458)[:, None, None] * [[0, 1], [1, 0]]
    model, shape = line(0.635, 2.05, 20, permittivity)
    mesh = meshed(shape, 1.55, 3)
    errors = [abs(direct(System(model, mesh, order, None), frequency) - through).max() for order in (1, 2, 3)]
    assert errors[2] < 2e-4
    assert errors[0] > 5 * errors[1] > 25 * errors[2]


def test_a_copper_line_has_the_loss_of_its_closed_form():
    frequency, (model, shape) = np.array([1e8, 3e9]), line(0.635, 2.05, 20, 1.0)
    s = direct(System(replace(model, conductivity=5.8e7), meshed(shape, 1, 2), 2, None), frequency)
    sheet = np.sqrt(np.pi * frequency * 4e-7 * np.pi / 5.8e7)
    alpha = sheet * (1 / 0.635e-3 + 1 / 2.05e-3) / (2 * 376.73 * np.log(2.05 / 0.635))
    close(np.arccosh(np.trace(s_to_abcd(s), axis1=1, axis2=2) / 2).real, alpha * 0.02, rtol=0.005)


@pytest.mark.parametrize(("name", "analytic"), [("metas-1k", 6.4e-3), ("metas-100", 1e-3)])
def test_the_thin_wire_at_full_length_is_the_true_wire(name, analytic):
    """The analytic core leaves out the displacement current along the axis, which shows for 1 kΩ."""
    core, frequency = core_of(name), np.array([2e8, 6e8, 1.3e9, 1.9e9, 2.5e9, 3e9])
    true, ours = (whole_core(s(core, LINE, frequency), core.wire.length) for s in (true_line, solver_s))
    close(ours, true, rtol=6e-4)
    close(ours, core.chain(2 * np.pi * frequency).b, rtol=analytic)


def test_where_the_wire_meets_its_pads_the_stand_in_tends_to_the_true_wire():
    core, frequency = core_of("metas-1k"), np.array([2e8])
    true, plain = (true_s(core, WITH_PADS, frequency, isotropic=each) for each in (False, True))
    assert abs(solver_s(core, WITH_PADS, frequency, 3) - true).max() < 6e-5 < abs(plain - true).max() / 5


def test_the_preset_agrees_with_a_separate_model():
    resistor, theirs = fourtp.load_resistor(REFERENCE / "field-1k.toml"), fourtp.read_sweep(REFERENCE / "field-1k.s4p")
    block, f = with_values(fourtp.load_block("sma-block"), {"sma.shield_radius": 3.2e-3}), theirs.frequency[[13]]
    ends = fourtp.Sweep(f, MeshedBlock(block, resistor, f, False, silent).projection.s(f))
    ours = fourtp.simulate(resistor, f, block=ends, stub=0.02)
    for config in (1, 2, 3):
        close(four_terminal_pair(ours.s[0], config), four_terminal_pair(theirs.s[13], config), rtol=3e-3)


def test_a_rod_that_is_as_thick_as_the_wires_stand_in_is_still_metal():
    f, blocks = np.array([1e6]), [with_values(COARSE, {"sma.pin_radius": radius}) for radius in (0.5e-3, 0.51e-3)]
    close(*(MeshedBlock(block, RESISTOR, f, False, silent).projection.s(f) for block in blocks), atol=1e-4)


@settings(max_examples=3)
@given(st.floats(40e-3, 60e-3), st.floats(3e-3, 15e-3), st.floats(0.7e-3, 2e-3))
def test_any_block_has_the_dc_resistance_at_1_mhz(coax, rod, pad):
    values = {"radial.coax_length": coax, "axial.rod_length": rod, "pads.radius": pad}
    f, block = np.array([1e6]), with_values(COARSE, values)
    ends = fourtp.Sweep(f, MeshedBlock(block, RESISTOR, f, False, silent).projection.s(f))
    z = four_terminal_pair(fourtp.simulate(RESISTOR, f, block=ends, stub=0.02).s, 1)
    close(abs(z), abs(RESISTOR.core_impedance(0).value), rtol=3e-5)


def test_the_reduced_basis_matches_direct_solves(coarse):
    rows = [1, 7, 66, 150, 199]
    error = abs(direct(coarse._system, coarse.sweep.frequency[rows]) - coarse.sweep.s[rows]).max()
    assert error <= max(coarse.estimate, 1e-8) <= 1e-6
    assert coarse.solves <= 6
    close(coarse.sweep.s, coarse.sweep.s.mT, atol=1e-8)
    assert np.linalg.svd(coarse.sweep.s, compute_uv=False).max() < 1 + 1e-8


def test_the_capacitance_is_right_down_to_the_lowest_frequency(coarse):
    capacitance = s_to_y(coarse.sweep.s[:2]).sum(axis=(1, 2)).imag / coarse.sweep.frequency[:2]
    assert capacitance[0] == pytest.approx(capacitance[1], rel=1e-3, abs=0)


def test_the_field_on_the_cut_is_that_of_the_coaxial_line(monkeypatch):
    monkeypatch.setattr(MeshedBlock, "has_room_for_next_order", False)
    with pytest.warns(fourtp.FourtpWarning, match="so the solution has no uncertainty"):
        solution = fourtp.solve_block(replace(COARSE, solver=Solver(2, 0.7)), RESISTOR, 1e6)
    assert isinstance(solution.uncertain_sweep.s, np.ndarray)
    cut = solution._cut()
    z, x = cut.small_triangles.mean(axis=1).T
    inside = z < -3
    expected = abs(1 + solution.sweep.renormalized([50, 50, 438]).s[0, 0, 0]) / (
        abs(x[inside]) * 1e-3 * np.log(2.05 / 0.635)
    )
    assert np.median(cut.magnitude[inside] / expected) == pytest.approx(1, abs=0.05)


def test_a_board_adds_capacitance_and_loss(coarse):
    sweep = fourtp.solve_block(replace(COARSE, board=Board(1.6e-3, 12e-3, 4.3, 0.02)), RESISTOR, 1e6).sweep
    added = s_to_y(sweep.s[0]).sum() - s_to_y(coarse.sweep.s[0]).sum()
    assert 0.03e-12 < added.imag / (2e6 * np.pi) < 1e-12
    assert 0.002 < added.real / added.imag < 0.03


def test_the_command_checks_draws_and_exports(run):
    Path("b.toml").write_text((ROOT / "fem/block.toml").read_text() + "[solver]\norder = 1\nfineness = 0.7\n")
    result = run("fem", "b.toml", "-o", "b.s3p", "--freq", "2e8", "--check", "--vtk", "b.vtu", "--report", "b.html")
    assert "From order 1 to 2" in result.out and "raise solver.order" in result.err
    assert b"E_magnitude" in Path("b.vtu").read_bytes()[:3000]
    assert "Geometry and field" in Path("b.html").read_text(encoding="utf-8")


def test_a_mesh_that_would_not_fit_is_refused_before_it_is_factorised(monkeypatch):
    monkeypatch.setattr(System, "solve", pytest.fail)
    with pytest.raises(fourtp.InputError, match="GB of memory"):
        fourtp.solve_block(replace(COARSE, solver=Solver(5, 20)), RESISTOR)
    monkeypatch.setattr(memory, "bytes_available", lambda: 3e8)
    with pytest.raises(fourtp.InputError, match=r"0\.3 GB are free"):
        fourtp.solve_block(fourtp.load_block("sma-block"), RESISTOR)


def test_a_short_stub_draws_a_warning():
    with pytest.raises(fourtp.FourtpWarning, match="stub is shorter"):
        fourtp.solve_block(replace(COARSE, stub=3e-3), RESISTOR)
