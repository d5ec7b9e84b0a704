"""Slips, refusals and long jobs, as the page shows them."""

import shutil
import tomllib

import psutil
import pytest
from bench import JOB
from helpers import ROOT
from playwright.sync_api import expect

MEASURED = ROOT / "measurements"


@pytest.fixture(autouse=True)
def folder(server):
    for path in server.folder.iterdir():
        shutil.rmtree(path) if path.is_dir() else path.unlink()
    shutil.copy(MEASURED / "r1k.toml", server.folder)
    return server.folder


def test_a_slip_is_marked_at_its_field_and_the_rest_of_the_file_is_kept(user, folder):
    original = (folder / "r1k.toml").read_text().replace('"10 ± 1 um"', '"10 ± 1 um"  # from the spool')
    (folder / "r1k.toml").write_bytes(original.replace("\n", "\r\n").encode())
    user.open("resistor").fill({"Wire radius": "10 +- 1 kg"})
    expect(user.frame("Wire radius").get_by_role("alert")).to_contain_text("kg")
    user.fill({"Wire length": "237.5 ± 1 s"})
    expect(user.page.locator(".q-field--error")).to_have_count(2)
    expect(user.open("resistor").page.locator(".q-field--error")).to_have_count(2)
    user.fill({"Wire length": "237.5 ± 1 mm"})
    user.fill({"Wire radius": "11 ± 1 um", "Outer radius of the tube": "14 ± 0.2 mm"})
    expect(user.page.locator(".q-field--error, .refusal")).to_have_count(1)
    expect(user.page.locator(".q-field--error")).to_contain_text("radius of the tube")
    user.fill({"Outer radius of the tube": "17 ± 0.2 mm"})
    expect(user.page.locator(".q-field--error, .refusal")).to_have_count(0)
    assert (folder / "r1k.toml").read_bytes() == original.replace("10 ±", "11 ±").replace("\n", "\r\n").encode()


def test_a_second_resistor_gets_a_file_of_its_own_and_the_fit_follows_it(user, folder):
    user.open("resistor").press("New file… for Resistor's file")
    expect(user.field("Name of the new file")).to_be_focused()
    user.page.keyboard.type("r1k\n")
    user.sees("r1k.toml is there already")
    user.page.keyboard.type("b\n")
    user.sees("r1kb.toml is made at your first entry. It still needs 7 values.")
    user.fill({"Name": "Second"})
    user.sees("It still needs 6 values.")
    expect(user.open("fit").field("Fitted file to write")).to_have_value("r1kb.fitted.toml")
    user.choose("Resistor", "r1k.toml")
    expect(user.field("Fitted file to write")).to_have_value("r1k.fitted.toml")


def test_a_bad_file_is_refused_beside_its_name_and_an_empty_field_at_the_field(user, folder, tmp_path):
    lines = (MEASURED / "r1k.s4p").read_text().splitlines()
    (tmp_path / "cut.s4p").write_text("\n".join(lines[:-2]))
    user.open("fit").add("sweeps", MEASURED / "r1k.s4p", tmp_path / "cut.s4p", MEASURED / "r100.toml")
    user.sees("r100.toml is now in the folder, but is not of the kind that belongs here")
    good, bad = (user.page.get_by_role("group", name=name, exact=True) for name in ("r1k.s4p", "cut.s4p"))
    expect(good.or_(bad)).to_have_count(2)
    user.fill({"Noise": "abc"})
    assert user.run("Fit") == "Fill in the 4 fields marked in red above."
    expect(user.page.locator(".q-field--error")).to_have_count(5)
    expect(user.frame("Match")).to_contain_text("Fill this in.")

    user.choose("File of the VNA's errors", "None")
    assert "cut.s4p" in user.run("Fit")
    expect(bad.locator(".refusal")).to_contain_text("cut.s4p, line")
    expect(good.locator(".refusal")).to_have_count(0)
    assert not list(folder.glob("*.fitted.toml"))

    user.press("Leave out cut.s4p")
    expect(bad).to_have_count(0)
    user.fill({"VNA ports on P1 to P4": "2 1 4 3"})
    user.go("1. Resistor")
    (job,) = tomllib.loads((folder / "fit.toml").read_text())["resistor"]
    assert job["sweeps"] == [{"file": "r1k.s4p", "ports": [2, 1, 4, 3]}]


def test_a_long_job_shows_progress_leaves_the_page_alive_and_can_be_cancelled(user, server, folder):
    pytest.importorskip("ngsolve")
    user.open("field").choose("Block's file", "The preset sma-block")
    user.choose("Resistor", "r1k.toml")
    expect(user.page.locator(".command").nth(1)).to_contain_text("--block sma-block.json")
    user.press("Solve the block")
    running = user.page.locator(".running").first
    expect(running.get_by_role("progressbar")).to_be_visible()
    expect(running.locator(".buttons")).to_contain_text("Mesh", timeout=JOB)
    jobs = [each for each in psutil.Process(server.process.pid).children() if "fem" in each.cmdline()]
    assert len(jobs) == 1

    user.go("1. Resistor")
    user.fill({"Serial number": "while it runs"})
    user.go("2. Fit")
    user.sees("Another step is running")
    expect(user.page.get_by_role("button", name="Fit", exact=True)).to_be_disabled()
    user.go("4. Field model")
    user.press("Cancel")
    user.sees("The job was cancelled, and wrote nothing.")
    assert not jobs[0].is_running()
    assert sorted(path.name for path in folder.rglob("*")) == ["r1k.toml", "results", "workbench.toml"]
    assert "while it runs" in (folder / "r1k.toml").read_text()
    expect(user.page.get_by_role("button", name="Solve the block")).to_be_enabled()


def test_what_a_form_cannot_show_or_read_is_said(user, folder):
    job = 'format = 1\nfix = { Cn = 0 }\n[[resistor]]\nfile = "r1k.toml"\nports = [2, 1, 4, 3]\n'
    job += 'sweeps = ["a.s4p", { file = "b.s4p", ports = [1, 2, 3, 4] }]'
    (folder / "fit.toml").write_text(job)
    (folder / "results").mkdir()
    (folder / "results/fit.page.json").write_text('{"title": 1')
    user.open("fit").sees("It also sets fix, resistor[1].ports, which you can change in a text editor.")
    user.sees("results/fit.page.json: this copy of the last result is damaged")
    (folder / "r1k.toml").write_text("format = 1\n[wire]\nlength = 237 mm\n")
    user.open("resistor").sees("r1k.toml, line 3: this is not valid TOML")


def test_a_change_in_a_text_editor_shows_on_the_open_page(user, folder):
    user.open("resistor")
    (folder / "r1k.toml").write_text((folder / "r1k.toml").read_text().replace("DEMO-R1K", "edited"))
    expect(user.field("Serial number")).to_have_value("edited")


def test_no_job_runs_on_other_values_than_its_form_shows(user, folder):
    shutil.copy(MEASURED / "r1k.s4p", folder)
    job = folder / "fit.toml"
    job.write_text('format = 1\n[[resistor]]\nfile = "r1k.toml"\noutput = "f.toml"\nsweeps = [\n"r1k.s4p", # loose\n]')
    user.open("fit").fill({"VNA ports on P1 to P4": "2-1-4-3"})
    expect(user.frame("VNA ports on P1 to P4")).to_contain_text("with commas between them")
    assert "ports: this must be a list" in user.run("Fit")
    assert '{ file = "r1k.s4p", ports = "2-1-4-3" }, # loose\n' in job.read_text()

    job.chmod(0o444)
    user.fill({"VNA ports on P1 to P4": "2, 1, 4, 3"})
    expect(user.frame("VNA ports on P1 to P4")).to_contain_text("This was not saved: fit.toml: it is read-only")
    user.press("Fit")
    user.sees("An entry above was not saved.")
    assert not (folder / "f.toml").exists()


def test_a_fit_from_the_terminal_is_known_to_be_behind_its_resistor(user, folder):
    for name in ("measurements/r1k.toml", "fits/r1k.fitted.toml"):
        (folder / name).parent.mkdir()
        shutil.copy(ROOT / name, folder / name)
    expect(user.open("certificate").page.locator(".warning")).to_have_count(0)
    (folder / "measurements/r1k.toml").write_text((MEASURED / "r1k.toml").read_text().replace("1000.0123", "1000.5"))
    user.sees("Since fits/r1k.fitted.toml was fitted, measurements/r1k.toml changed.")


def test_certificates_with_names_of_their_own_are_shown_as_they_are(user, folder):
    names = '["out/A.pdf", "dcc/A.xml"]'
    (folder / "calibration.toml").write_text(f"format = 1\ncertificate = {names}")
    expect(user.open("analyser").field("Certificate's files")).to_have_value(names)


def test_a_choice_that_changes_elsewhere_while_one_types_is_not_taken_unseen(user, folder):
    choices = folder / "workbench.toml"
    choices.write_text("format = 1\n[certificate]\nconfig = 3\n")
    user.open("certificate").reach(user.field("Certificate number"))
    user.page.keyboard.type("R-1")
    choices.write_text(choices.read_text().replace("3", "2"))
    user.page.keyboard.press("Tab")
    user.sees("It still needs 9 values.")
    user.page.evaluate("document.activeElement.blur()")
    expect(user.frame("Configuration", "combobox")).to_contain_text("2: HC on P2")
    expect(user.field("Certificate number")).to_have_value("R-1")


def test_a_refusal_that_comes_while_another_page_is_open_is_still_there(user, folder):
    (folder / "fit.toml").write_text("format = 1")
    user.open("fit").press("Fit")
    user.go("3. Certificate")
    expect(user.page.get_by_role("button", name="Write the certificate")).to_be_enabled(timeout=JOB)
    user.go("2. Fit")
    user.sees("fit.toml: resistor is missing")


def test_no_page_is_wider_than_a_tablet(user):
    user.page.set_viewport_size({"width": 768, "height": 1024})
    for name in ("", "resistor", "fit", "certificate", "field", "analyser"):
        assert user.open(name).page.evaluate("document.documentElement.scrollWidth") <= 768, name
