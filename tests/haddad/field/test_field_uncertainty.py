"""The field model's dc limit and uncertainty, and what becomes of them. The mesh is coarse, for speed."""

from dataclasses import fields, replace
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT, table

import fourtp
from fourtp.core import FitRecord, Origin, silent
from fourtp.haddad.comparison.verdict import agreement
from fourtp.haddad.field import solver
from fourtp.haddad.field.block import Solver, unit_of, with_values
from fourtp.haddad.field.deformation import Deformation
from fourtp.haddad.field.meshed import MeshedBlock
from fourtp.haddad.fitting.from_block import centred_on, connector_values
from fourtp.haddad.three_port import basis_comments
from fourtp.network import four_terminal_pair, s_to_z, z_to_s
from fourtp.uncertainty import sensitivity
from fourtp.uncertainty.storage import sources_of

pytest.importorskip("ngsolve")
close = np.testing.assert_allclose
RESISTOR, DC = fourtp.load_resistor(ROOT / "measurements/r1k.toml"), 1000.0123
F = np.r_[0, 1e3, 1e5, np.linspace(1e6, 1e9, 61)]
BLOCK = """format = 1
preset = "sma-block"
conductivity = "15 ± 3 MS/m"
sma = { pin_radius = "0.635 ± 0.01 mm", relative_permittivity = "2 ± 0.02" }
axial = { wire_length = "2.4 ± 0.05 mm" }
radial = { reach = "4 ± 0.1 mm" }
solver = { order = 1, fineness = 0.7 }
"""


@pytest.fixture(scope="module")
def block(tmp_path_factory):
    path = tmp_path_factory.mktemp("block") / "b.toml"
    path.write_text(BLOCK, encoding="utf-8")
    return fourtp.load_block(path)


@pytest.fixture(scope="module")
def solution(block):
    return fourtp.solve_block(block, RESISTOR, F)


def impedance(ends, frequency, config=1):
    return four_terminal_pair(fourtp.simulate(RESISTOR, frequency, block=ends).s, config)


def other(solution, block, frequency):
    """The impedance from a new mesh."""
    s = MeshedBlock(block, RESISTOR, frequency, False, silent).projection.s(frequency)
    return impedance(replace(solution.sweep, frequency=frequency, s=s, reference=50), frequency)


def test_the_cascade_tends_to_the_dc_resistance_and_keeps_its_time_constant(solution):
    for config in (1, 2, 3):
        z = impedance(solution.sweep, F[:4], config)
        close(z[:2].real, DC, rtol=1e-8)
        ends = np.log(z / RESISTOR.core_impedance(F[:4]).value)  # what the blocks add
        close(ends.imag[1:3] / F[1:3], ends.imag[3] / F[3], rtol=0, atol=2 * np.pi * 0.5e-12)
        assert ends.real[2] == pytest.approx(ends.real[3] / 100, abs=5e-8)


def test_a_stored_sweep_that_starts_at_1_mhz_is_continued_too(solution):
    whole = solution.uncertain_sweep
    stored = replace(whole, frequency=F[3:], s=whole.s[3:], reference=50)
    ours, direct = (impedance(each, F[:4]) for each in (stored, whole))
    close(ours.value, direct.value, rtol=1e-12)
    close(ours.imag.u, direct.imag.u, rtol=1e-3)
    with pytest.raises(fourtp.InputError, match="not extrapolated"):
        impedance(replace(stored, comments=tuple(each for each in whole.comments if "Piece" not in each)), F[:4])


def test_u_covers_a_finer_solution_on_another_mesh_without_being_absurd(solution, block):
    f = F[[3, 6, 15, 33]]
    off = np.log(impedance(solution.uncertain_sweep, f) / other(solution, replace(block, solver=Solver(2, 1)), f))
    for part in (off.real, off.imag):
        budget = part.budget("group")
        own = 1.96 * np.hypot(budget["field discretisation"], budget["field thin wire"])
        assert (abs(part.value) < own).all() and np.median(own / abs(part.value)) < 5


@pytest.mark.parametrize(
    ("key", "step"),
    [
        ("sma.pin_radius", 0.1e-3),
        ("axial.wire_length", 0.5e-3),
        ("radial.reach", 1.5e-3),
        ("sma.relative_permittivity", 0.05),
        ("conductivity", 3e6),
    ],
)
def test_the_deformed_mesh_has_the_slopes_of_new_meshes(solution, block, key, step):
    f, given = F[[15]], block._inputs[key]
    up, down = (other(solution, with_values(block, {key: given.value + x}), f) for x in (step, -step))
    slope = sensitivity(impedance(solution.uncertain_sweep, f), given)
    close(slope, (up - down) / (2 * step), rtol=0.3 if unit_of(key) else 0.1)


def test_the_archive_carries_it_between_frequencies_into_simulate_and_compare(run, solution):
    fourtp.write_sweep(solution, "b.json")
    assert isinstance(solution.sweep.s, np.ndarray)
    assert isinstance(fourtp.simulate(RESISTOR, 1e8, block="b.json", seed=1).s, np.ndarray)
    thinned = replace(solution.uncertain_sweep, frequency=F[3::2], s=solution.uncertain_sweep.s[3::2], reference=50)
    direct = abs(impedance("b.json", F[[4, 14]]))
    close(abs(impedance(thinned, F[[4, 14]])).u, direct.u, rtol=0.02)

    # The dc resistance is in both models, so it is in the field model's u and not in that of their difference.
    comparison = fourtp.compare(RESISTOR, block="b.json", frequency=[1e3, F[14]], config=1)
    field, circuit = (abs(comparison.impedance(source, 1)) for source in ("field", "circuit"))
    assert field.budget("group")["dc resistance"][0] == pytest.approx(0.0005) and field.u[0] < 3e-6 * DC
    assert (field - circuit).budget("group").get("dc resistance", [0])[0] < 1e-8
    core = abs(RESISTOR.core_impedance(F[14]))
    assert field.budget()["wire.length"][1] == pytest.approx(core.budget()["wire.length"], rel=0.2)
    assert field.budget("group")["block"][1] == pytest.approx(direct.budget("group")["block"][1], rel=1e-3)


def test_compare_gives_normalised_differences_a_verdict_and_a_budget(run, solution):
    fourtp.write_sweep(solution.uncertain_sweep, "b.json")
    fourtp.write_sweep(fourtp.simulate(RESISTOR, F[3:], block=solution, seed=3), "same.s4p")
    unlike = RESISTOR.with_inputs({"C2.Cc": 2 * RESISTOR.inputs()["C2.Cc"].value})
    fourtp.write_sweep(fourtp.simulate(unlike, F[3:], seed=3), "circuit.s4p")
    command = "compare", ROOT / "measurements/r1k.toml", "--block", "b.json", "--sweep"
    said = " ".join(run(*command, "same.s4p").out.split())
    assert "the field model and “Measured” agree" in said and "field discretisation" in said
    assert fourtp.compare(RESISTOR, "circuit.s4p", block=solution).verdict == "differ"
    assert fourtp.compare(RESISTOR, "circuit.s4p", block=solution.sweep).verdict == ""
    found = table(run(*command, "same.s4p", "--format", "csv").out)
    close(found["normalised_abs"], found["difference_abs_rel"] / found["u_difference_abs_rel"])


def test_the_verdict_names_what_it_covers_and_needs_an_uncertainty(solution):
    whole = solution.uncertain_sweep
    short = replace(whole, frequency=F[:5], s=whole.s[:5], reference=50)
    with pytest.warns(fourtp.FourtpWarning, match="left blank"):
        said = fourtp.compare(RESISTOR, block=short, frequency=F[3:8], config=2).view.facts["Verdict"]
    assert "from 1 MHz to 17.65 MHz, in configuration 2" in said and "leaves out 3 points" in said
    exact = replace(whole, s=whole.s.value + 0 * (whole.s - whole.s.value))
    assert fourtp.compare(RESISTOR, block=exact, frequency=F[3:8]).verdict == ""


@pytest.mark.filterwarnings("ignore:.*cannot hold the correlation")
def test_errors_that_a_file_states_point_by_point_do_not_average_down(run, solution):
    ends = replace(solution.uncertain_sweep, frequency=F[3:], s=solution.uncertain_sweep.s[3:], reference=50)
    fourtp.write_sweep(ends, "b.sdatcv")
    between = np.array([1e3, 2e6, 2.09e8, 5.09e8])
    ratio = abs(impedance("b.sdatcv", between)).u / abs(impedance(ends, between)).u
    assert (ratio > 0.99).all() and (ratio[2:] < 1.05).all()
    with pytest.warns(fourtp.FourtpWarning, match="largest uncertainty"):
        wide = connector_values(RESISTOR, fourtp.read_sweep("b.sdatcv"), None)
    assert all(wide[name].u > each.u for name, each in connector_values(RESISTOR, ends, None).items())


def test_the_archive_keeps_the_warnings_of_the_job(run, solution, block, monkeypatch):
    monkeypatch.setattr("fourtp.haddad.field.solver.solved", lambda *_: replace(bare, sweep=replace(bare.sweep)))
    bare = solver.FieldSolution(**{each.name: getattr(solution, each.name) for each in fields(solver.FieldSolution)})
    doubtful = replace(block, origin=replace(block.origin, warnings=("its fit warned",)))
    fourtp.write_sweep(fourtp.solve_block(doubtful, RESISTOR).uncertain_sweep, "b.json")
    with pytest.warns(fourtp.FourtpWarning, match="its fit warned"):
        fourtp.read_sweep("b.json")


@pytest.mark.parametrize("name", ["b.s3p", "b.json"])
def test_what_a_block_rests_on_reaches_the_comparison(run, solution, name):
    assert "sma-block" in solution.notices["NOMINAL VALUES"]
    assumed = fourtp.load_block("metas-block")._fit.uncertainty
    record = FitRecord("field", (1e6, 1e9), "fourtp", assumed, (Origin("r.s4p", simulated=True),))
    measured = fourtp.Sweep(F[3:6], fourtp.simulate(RESISTOR, F[3:6]).s)

    def notices(comments):
        fourtp.write_sweep(replace(solution.sweep, comments=solution.sweep.comments + comments), name)
        return fourtp.compare(RESISTOR, measured, block=name, vna=fourtp.Vna(1e-4, 1e-3, 1e-3, 1e-3, 1e-13)).notices

    assert list(notices(())) == ["NOMINAL VALUES"] and "sma-block" in notices(())["NOMINAL VALUES"]
    assert set(notices(basis_comments("", record))) == {"SIMULATED DATA", "NOMINAL VALUES", "ASSUMED VNA ERRORS"}
    assert "ASSUMED VNA ERRORS" in fourtp.compare(RESISTOR, measured).notices


def test_dimensions_that_coincide_or_have_no_effect(block):
    odd = with_values(block, {"pads.radius": block.sma.dielectric_radius, "radial.reach": 0})
    mesh = MeshedBlock(odd, RESISTOR, F[[15]], False, silent)
    faces = Deformation(mesh.system.mesh, mesh.system.model.surfaces)._faces
    assert faces["pads"] and faces["dielectric"] and not set(faces["pads"]) & set(faces["dielectric"])
    with pytest.warns(fourtp.FourtpWarning, match="its uncertainty has no effect"):
        dict(mesh.slopes({"radial.reach": 1e-4}, F[[15]]))


def test_chance_alone_makes_one_comparison_in_twenty_differ():
    random, frequency = np.random.default_rng(0), np.linspace(1e6, 4e8, 40)
    verdicts = [agreement(frequency, random.standard_normal((40, 3, 2)), [1, 2, 3]).verdict for _ in range(2000)]
    assert 70 < verdicts.count("differ") < 130


def test_a_fit_that_starts_from_the_block_has_its_uncertainty(solution):
    ends = replace(solution.uncertain_sweep, frequency=F[3:], s=solution.uncertain_sweep.s[3:], reference=50)
    found = connector_values(RESISTOR, ends, None)
    # The piece of wire is the axial arm's resistance.
    assert found["C1.Rs"].budget()["block.axial.wire_length"] == pytest.approx(0.05e-3 * DC / 0.2375, rel=0.1)
    with pytest.warns(fourtp.FourtpWarning, match="whose dimensions rest on NOMINAL VALUES"):
        before, after = (each.inputs()["C1.Cc"].u for each in (RESISTOR, centred_on(RESISTOR, found, ends)))
    assert after == pytest.approx(np.hypot(before, found["C1.Cc"].u), rel=1e-6, abs=0) and after > before


def test_a_block_is_fitted_to_the_sweep_of_a_finer_one_and_saved(run):
    true, f = replace(fourtp.load_block("sma-block"), solver=Solver(2, 0.7)), np.linspace(1e7, 1.2e9, 60)
    resistor = fourtp.load_resistor(ROOT / "fits/joint-r1k.fitted.toml")
    ends = fourtp.Sweep(f, MeshedBlock(true, resistor, f, False, silent).projection.s(f))
    z = s_to_z(fourtp.simulate(resistor, f, block=ends, stub=0.02, seed=1).s) + np.diag([0.1, 0.7, 0.6, 0.0])
    fourtp.write_sweep(fourtp.Sweep(f, z_to_s(z), comments=("Simulated, with poor contacts",)), "r.s4p")
    values = (
        'axial = { wire_length = "2.5 to 3.5 mm", pad_length = "1 ± 0.001 mm" }\nradial.coax_length = "12.5 ± 3 mm"'
    )
    Path("b.toml").write_text(
        f'format = 1\npreset = "sma-block"\n{values}\nsolver = {{ order = 1, fineness = 0.7 }}', "utf-8"
    )
    command = "fem", "b.toml", "--resistor", ROOT / "fits/joint-r1k.fitted.toml", "--fit", "r.s4p"
    found = table(run(*command, "--save-block", "f.toml", "--format", "csv", "--report", "f.html").out)
    assert list(found["status"]) == ["as stated", "determined", "determined"]
    assert (abs(found["value"] - [1e-3, 2.4e-3, 15e-3]) < 4 * found["u"]).all() and found["u"][2] < 0.3e-3
    with pytest.warns(fourtp.FourtpWarning, match="wire_length is fitted as .* outside its stated range"):
        saved = fourtp.load_block("f.toml")
    assert "count that sweep twice" in run("fem", "f.toml", *command[2:], "--save-block", "g.toml", status=2).err
    close([(each.value, each.u) for each in saved._inputs.values()], np.c_[found["value"], found["u"]], rtol=1e-6)
    # It has made up for the core, and its file remembers that.
    assert set(sources_of(resistor.wire.radius)) & set(sources_of(saved._inputs["axial.wire_length"]))
    assert saved.origin.simulated and saved.solver == Solver(1, 0.7)


@pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning")
def test_a_sweep_that_no_such_block_explains_is_refused(block):
    reach = replace(block, _inputs={"radial.reach": block._inputs["radial.reach"]})
    with pytest.raises(fourtp.JobError, match=r"no block like .* explains"):
        fourtp.fit_block(reach, RESISTOR, ROOT / "measurements/r1k.s4p")
    with pytest.raises(fourtp.InputError, match=r"no block explains .* check `resistor` and `ports`"):
        fourtp.fit_block(block, RESISTOR, ROOT / "measurements/r100.s4p")
    with pytest.raises(fourtp.InputError, match="nothing to fit"):
        fourtp.fit_block("sma-block", RESISTOR, ROOT / "measurements/r1k.s4p")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("", "name the three-port"),
        ("-o b.s3p --save-block f.toml", "--save-block means nothing without --fit"),
        ("--fit r.s4p", "give --save-block"),
        ("--fit r.s4p --save-block f.toml --freq 1MHz", "--freq means nothing without -o"),
        ("--fit r.s4p --save-block f.json", ".toml"),
        ("--fit r.s4p -o b.json --freq 9GHz", "higher mode"),
        ("--fit r.s4p -o b.json --field-freq 1kHz", "below 1 MHz"),
    ],
)
def test_options_that_do_not_go_together_are_refused_at_once(run, options, words):
    assert words in run("fem", "sma-block", *options.split(), status=2).err
