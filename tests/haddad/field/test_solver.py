"""The embedded solver, on real but coarse meshes."""

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pytest
from helpers import REFERENCE, ROOT

import fourtp
from fourtp.haddad.field import memory
from fourtp.haddad.field.block import Board, Solver
from fourtp.haddad.field.reduced import direct
from fourtp.haddad.field.solids import ThinWire, line_model
from fourtp.haddad.field.system import System, meshed
from fourtp.haddad.line import wire_impedance
from fourtp.haddad.resistor import without_uncertainty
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
    model = line_model(0.635, 2.05, 20, permittivity)
    mesh = meshed(model, 1.55)
    errors = [abs(direct(System(model, mesh, order, None), frequency) - through).max() for order in (1, 2, 3)]
    assert errors[2] < 2e-4
    assert errors[0] > 5 * errors[1] > 25 * errors[2]


@pytest.mark.parametrize("name", ["metas-1k", "metas-100"])
def test_the_thin_wire_line_is_the_analytic_core(name):
    core, frequency = without_uncertainty(fourtp.load_resistor(name))._core, np.array([1e7, 1e9, 3e9])
    model = line_model(0, 15, 20, 1.000649, ThinWire(core.wire.radius * 1e3, 1.25))
    system = System(model, meshed(model, 1), 3, partial(wire_impedance, resistance=core.wire_resistance()))
    analytic = core.chain(2 * np.pi * frequency, shortened_by=core.wire.length - 0.02).b
    close(s_to_abcd(direct(system, frequency))[:, 0, 1], analytic, rtol=1e-3)


def test_the_preset_agrees_with_a_separate_model(run):
    resistor = REFERENCE / "field-1k.toml"
    run("fem", "sma-block", "--resistor", resistor, "--freq", "204.35MHz", "-o", "b.s3p")
    run("simulate", resistor, "--block", "b.s3p", "-o", "r.s4p")  # the stub is in the file
    ours, theirs = fourtp.read_sweep("r.s4p"), fourtp.read_sweep(REFERENCE / "field-1k.s4p")
    assert ours.origin.simulated and theirs.frequency[13] == pytest.approx(204.35e6)
    for config in (1, 2, 3):
        close(four_terminal_pair(ours.s[0], config), four_terminal_pair(theirs.s[13], config), rtol=3e-3)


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


def test_the_field_on_the_cut_is_that_of_the_coaxial_line():
    solution = fourtp.solve_block(replace(COARSE, solver=Solver(2, 0.7)), RESISTOR, 1e6)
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
    monkeypatch.setattr(memory, "bytes_available", lambda: 6e8)
    with pytest.raises(fourtp.InputError, match=r"0\.6 GB are free"):
        fourtp.solve_block(fourtp.load_block("sma-block"), RESISTOR)


def test_a_short_stub_draws_a_warning():
    with pytest.raises(fourtp.FourtpWarning, match="stub is shorter"):
        fourtp.solve_block(replace(COARSE, stub=3e-3), RESISTOR)
