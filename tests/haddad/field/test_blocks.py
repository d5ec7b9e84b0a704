"""Describing a block and using its three-port. None of this needs the solver."""

import json
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from helpers import REFERENCE, ROOT, table

import fourtp
from fourtp.haddad.field.block import inputs_of
from fourtp.network import four_terminal_pair
from fourtp.uncertainty import correlation

close = np.testing.assert_allclose
RESISTOR, SWEEP, BLOCK = (REFERENCE / f"field-1k.{suffix}" for suffix in ("toml", "s4p", "s3p"))
STUB = "--stub", "20 mm"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"0.635 mm"', '"2.2 mm"', "the pin touches its shield: sma.pin_radius (2.2 mm)"),
        ('"4 mm"', '"14 mm"', "radial.reach leaves no room"),
        ('stub = "20 mm"', 'stub = "120 mm"', "no core is left"),
        ('stub = "20 mm"', 'stub = "1 mm"', "the stub is too short"),
        ('"7 mm"', "7", "axial.rod_length (7 m) must lie between"),
        ('"2 mm"', '"1 mm"', "the rod misses the pad"),
        ("[pads]", "[board]\nthickness='1 mm'\nwidth='40 mm'\nrelative_permittivity=4\n[pads]", "board does not fit"),
        ("[pads]", "[solver]\norder = 0\n[pads]", "solver.order"),
        ('stub = "20 mm"', 'stub = "20 ± 1 mm"', "cannot carry an uncertainty"),
        ('stub = "20 mm"', 'stub = "20 mm"\nconductivity = 58', "conductivity (58 S/m) must lie between"),
        ('stub = "20 mm"', 'preset = "smablock"', 'did you mean "sma-block"'),
        ("reach", "rech", 'did you mean "reach"'),
    ],
)
def test_impossible_geometry_is_named_in_the_users_terms(run, old, new, words):
    Path("b.toml").write_text((ROOT / "tests/data/formats/1/block.toml").read_text().replace(old, new))
    message = run("fem", "b.toml", "-o", "b.s3p", status=2).err
    assert "b.toml" in message and words in message


def test_frequencies_that_the_solver_cannot_vouch_for_are_refused(run):
    assert "below 1 MHz" in run("fem", "sma-block", "-o", "b.s3p", "--field-freq", "9kHz", status=2).err
    assert "higher mode" in run("fem", "sma-block", "-o", "b.s3p", "--freq", "8GHz", status=2).err


def test_a_file_changes_a_few_keys_of_a_preset(run):
    Path("b.toml").write_text('format = 1\npreset = "metas-block"\n[Axial]\nRod-Length = "6 ± 0.1 mm"\n', "utf-8")
    ours, preset = fourtp.load_block("b.toml"), fourtp.load_block("metas-block")
    assert ours.axial == replace(preset.axial, rod_length=6e-3) and ours.sma == preset.sma and ours.name == "b"

    def between(block, first, second):
        return correlation(*(inputs_of(block)[key] for key in (first, second)))

    kept, changed = ("sma.pin_radius", "radial.coax_length"), ("axial.rod_length", "axial.coax_length")
    assert between(ours, *kept) == pytest.approx(between(preset, *kept)) and abs(between(preset, *kept)) > 0.1
    assert between(ours, *changed) == 0 and abs(between(preset, *changed)) > 0.1
    assert "not the dimensions of their block" in preset._fit.notes[0] and "with changes" in ours._fit.notes[0]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (r"\[1\.0,", "[9.0,", "not a correlation matrix"),
        ("wire_length = .*", 'wire_length = "2.4 mm"', "axial.wire_length is not a value with an uncertainty"),
        ('"axial.wire_length"', '"axial.rod_length"', "axial.rod_length is listed twice"),
        ("inputs = .*", "", "fit.inputs is missing"),
        ('stub = "20 mm"', 'preset = "sma-block"\nstub = "20 mm"\nStub = "25 mm"', "given twice"),
    ],
)
def test_a_fitted_block_that_was_edited_or_cut_is_refused(run, old, new, words):
    text = (ROOT / "fourtp/haddad/presets/metas-block.toml").read_text("utf-8")
    Path("b.toml").write_text(re.sub(old, new, text), "utf-8")
    assert words in run("fem", "b.toml", "-o", "b.s3p", status=2).err


def test_without_ngsolve_the_rest_works_and_fem_says_how_to_get_it(tmp_path):
    program = "import sys; sys.modules.update(ngsolve=None, netgen=None, psutil=None); import fourtp.cli as c; c.main()"

    def command(*arguments):
        return subprocess.run([sys.executable, "-c", program, *arguments], cwd=tmp_path, capture_output=True, text=True)

    failed = command("fem", "sma-block", "-o", "b.s3p")
    assert failed.returncode == 1 and '".[fem]"' in failed.stderr
    assert command("compare", RESISTOR, "--block", BLOCK, *STUB).returncode == 0


def test_two_blocks_and_the_core_give_the_reference(run):
    run("simulate", RESISTOR, "--block", BLOCK, *STUB, "-o", "r.s4p")
    close(fourtp.read_sweep("r.s4p").s, fourtp.read_sweep(SWEEP).s, atol=1e-8, rtol=0)


def test_a_recorded_stub_and_wire_are_held_to(run):
    block = ROOT / "fem/r1k-block.s3p"
    assert "records a stub of 20 mm" in run("compare", "metas-1k", "--block", block, "--stub", "5mm", status=2).err
    assert "was solved for a wire resistance" in run("compare", "metas-100", "--block", block).err
    assert not run("compare", "metas-1k", "--block", block, *STUB).err


def test_a_fit_from_the_block_ends_where_the_unaided_one_does(run):
    unaided = table(run("fit", RESISTOR, SWEEP, "-o", "a.toml", "--format", "csv").out)
    started = table(run("fit", RESISTOR, SWEEP, "-o", "b.toml", "--format", "csv", "--start", BLOCK, *STUB).out)
    assert (abs(started["value"] - unaided["value"]) <= 0.01 * unaided["u"]).all()
    close(started["u"], unaided["u"], rtol=1e-3)
    assert "started from" in " ".join(fourtp.load_resistor("b.toml").connectors.fit.notes)


def test_the_d_factor_method_leans_on_the_block():
    resistor, sweep = fourtp.load_resistor(RESISTOR), fourtp.read_sweep(SWEEP)
    leaning = fourtp.fit(resistor, sweep, method="d-factor", band=(1e8, 1e9), start=fourtp.read_sweep(BLOCK), stub=0.02)
    best = fourtp.fit(resistor, sweep, method="weighted").parameters["C1.Cc"].value
    assert abs(1.43e-12 / best - 1) > 0.2
    assert leaning.parameters["C1.Cc"].value == pytest.approx(best, rel=0.03, abs=0)


def test_compare_sets_the_four_sources_side_by_side(run):
    arguments = "compare", RESISTOR, "--sweep", SWEEP, "--block", BLOCK, *STUB, "--config", 3
    found = table(run(*arguments, "--format", "csv", "--report", "c.html").out)
    measured, field, circuit, core = ({k: v[n::4] for k, v in found.items()} for n in range(4))
    assert list(found["source"][:4]) == ["measured", "field", "circuit", "core"]
    close(measured["abs_ohm"], abs(four_terminal_pair(fourtp.read_sweep(SWEEP).s, 3)))
    assert abs(field["difference_abs_rel"]).max() < 1e-4 and np.isnan(field["u_abs_ohm"]).all()
    predicted = abs(fourtp.load_resistor(RESISTOR).impedance(measured["frequency_hz"], 3))
    close(circuit["difference_abs_rel"], predicted.value / measured["abs_ohm"] - 1, atol=1e-12)
    close(circuit["u_difference_abs_rel"][13], np.hypot(predicted.u, measured["u_abs_ohm"])[13] / 1000, rtol=0.02)
    close(core["abs_ohm"] / field["abs_ohm"], abs(field["d_c2_re"] + 1j * field["d_c2_im"]) ** 2)
    resonances = json.loads(run(*arguments, "--format", "json").out)["summary"]["resonances"]
    close(
        [each["frequency_hz"] for each in resonances], [1.095e9, 1.095e9, 1.196e9, 1.57e9, 1.57e9, 1.515e9], rtol=5e-3
    )


def test_a_block_is_interpolated_with_care_and_never_extrapolated():
    resistor, block = fourtp.load_resistor(RESISTOR), fourtp.read_sweep(BLOCK)
    truth = four_terminal_pair(fourtp.read_sweep(SWEEP).s, 1)

    def field(rows, words):
        thinned = replace(block, frequency=block.frequency[rows], s=block.s[rows], reference=50)
        with pytest.warns(fourtp.FourtpWarning, match=words):
            return fourtp.compare(resistor, block=thinned, stub=0.02, frequency=block.frequency).impedance("field", 1)

    z = field(slice(2, 61, 2), "is not extrapolated").value
    assert np.isnan(z[:2]).all() and np.isnan(z[61:]).all()
    close(z[2:61], truth[2:61], rtol=1e-5)
    z = field(slice(None, None, 20), "too coarse").value
    assert 11 <= np.isfinite(z).sum() < 150
    assert np.nanmax(abs(z / truth - 1)[:50]) < 2e-3


def test_the_dc_resistance_holds_when_a_fit_has_moved_the_length():
    resistor, block = (
        fourtp.load_resistor(ROOT / "measurements/r1k.toml"),
        fourtp.read_sweep(ROOT / "fem/r1k-block.s3p"),
    )
    for length in (0.2375, 0.2385):
        s = fourtp.simulate(resistor.with_inputs({"wire.length": length}), 1e6, block=block).s
        close(four_terminal_pair(s, 3).real, 1000.0123, rtol=5e-5)


def test_mistaken_arguments_are_named(run):
    assert "check the resistor and --ports" in run("compare", "metas-100", "--sweep", SWEEP).err
    assert "share its end with P3" in run("extract", SWEEP, "--ports", "1,3,2,4").err
    assert "fourtp fem" in run("compare", RESISTOR, "--block", ROOT / "fem/block.toml", status=2).err
    assert "fourtp fem" in run("compare", RESISTOR, "--block", "sma-block", status=2).err
    assert "order of the arguments" in run("fit", SWEEP, RESISTOR, "-o", "f.toml", status=2).err
    found = table(run("compare", RESISTOR, "--freq", "1MHz", "--freq", "2MHz:3MHz:2", "--format", "csv").out)
    assert set(found["frequency_hz"]) == {1e6, 2e6, 3e6}
