from pathlib import Path

import pytest
from helpers import ROOT

import fourtp
from fourtp.io import output

PRESET = (ROOT / "fourtp/haddad/presets/metas-1k.toml").read_text(encoding="utf-8")
CONNECTORS = (ROOT / "fourtp/haddad/presets/metas-2023.toml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("length =", "lenght =", 'wire: unknown key "lenght"; did you mean "length"?'),
        ("[tube]", "[tub]", 'did you mean "tube"?'),
        ("1 mm", "1 kg", 'wire.length: "kg" is not a unit of a length'),
        ("15 ± 0.2 mm", "5 um", "tube.inner_radius (5 µm) must be larger than wire.radius (10 µm)"),
        ("17 ± 0.2 mm", "14 mm", "tube.outer_radius (14 mm) must be larger"),
        ('"237.5 ± 1 mm"', "237.5", "wire.length (237.5 m) must lie between"),
        ('"237.5 ± 1 mm"', "237.5 mm", "line 8: this is not valid TOML"),
        ('radius = "10 ± 1 um"', "", "wire.radius is missing"),
        ("1000 ± 0.001 ohm", "-5 ohm", "dc_resistance (-5 Ω) must lie between"),
        ("1000 ± 0.001 ohm", "5 uohm", "less than that of the tube alone"),
        ("format = 1", "format = 3", "upgrade fourtp"),
        ("format = 1", "", "format = 1"),
        ("format = 1", 'format = 1\nconnectors = "gone.toml"', "connectors: gone.toml: there is no such file"),
    ],
)
def test_a_bad_resistor_gets_one_clear_message(run, old, new, message):
    Path("r.toml").write_text(PRESET.replace(old, new), encoding="utf-8")
    result = run("predict", "r.toml", status=2)
    assert result.err.startswith("error: r.toml")
    assert message in result.err
    assert (result.err.count("\n"), result.out) == (1, "")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("10 ± 1 um", "20 ± 1 um", "radius is no diameter"),
        ("10 ± 1 um", "10 um", "no uncertainty is given for wire.radius"),
    ],
)
def test_a_doubtful_resistor_gets_a_warning(run, old, new, message):
    Path("r.toml").write_text(PRESET.replace(old, new), encoding="utf-8")
    assert message in run("predict", "r.toml").err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_a_resistor_reads_alike_however_it_was_saved(tmp_path, encoding, line_end):
    text = (
        PRESET[PRESET.index("format") :].replace("[wire]", "[Wire]").replace("length", "LENGTH").replace(" um", " µm")
    )
    text = text.replace('"metas-1k"', "“metas-1k”").replace("237.5", "237,5").replace("\n", line_end)
    (tmp_path / "r.txt").write_bytes(text.encode(encoding))
    difference = fourtp.load_resistor(tmp_path / "r.txt").impedance(2e8, 1) - fourtp.load_resistor(
        "metas-1k"
    ).impedance(2e8, 1)
    assert (difference.value, difference.u) == (0, 0)


def test_a_path_is_relative_to_the_file_that_names_it(tmp_path):
    (tmp_path / "sub").mkdir()
    (tmp_path / "c.toml").write_text(CONNECTORS.replace("1.43", "1.5"), encoding="utf-8")
    (tmp_path / "sub/r.toml").write_text("connectors = '..\\c.toml'\n" + PRESET, encoding="utf-8")
    assert fourtp.load_resistor(tmp_path / "sub/r.toml").connectors.C1.Cc.value == 1.5e-12


def test_a_misspelt_preset_suggests_the_nearest(run):
    assert 'did you mean "metas-1k"?' in run("predict", "metas1k", status=2).err


@pytest.fixture
def fitted(tmp_path):
    path = tmp_path / "fitted.toml"
    path.write_bytes((ROOT / "fits/r1k.fitted.toml").read_bytes())
    return path


def edit(path, change):
    path.write_text(change(path.read_text(encoding="utf-8")), encoding="utf-8")


def test_a_fitted_file_serves_as_a_connector_set(fitted):
    own, other = fourtp.load_resistor(fitted), fourtp.load_resistor("metas-100", connectors=fitted)
    assert (own.connectors.C2.Cc - other.connectors.C2.Cc).u == 0
    assert other.connectors.fit.simulated


def test_a_fitted_file_takes_a_new_dc_calibration(fitted):
    edit(fitted, lambda text: text.replace("1000.0123 ± 0.0005", "1000.02 ± 0.002"))
    z = fourtp.load_resistor(fitted).core_impedance(0).real
    assert (z.value, z.u) == pytest.approx((1000.02, 0.002))


def test_a_fitted_file_that_lost_its_correlations_is_refused(fitted):
    edit(fitted, lambda text: text[: text.index("[[depends_on]]\n")])
    with pytest.raises(fourtp.InputError, match="edited or cut off"):
        fourtp.load_resistor(fitted)


def test_an_edited_value_in_a_fitted_file_draws_a_warning(fitted):
    edit(fitted, lambda text: text.replace('outer_radius = "0.017', 'outer_radius = "0.018'))
    with pytest.warns(fourtp.FourtpWarning, match="changed after the fit"):
        fourtp.load_resistor(fitted)


def test_a_failed_write_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    (tmp_path / "r.toml").write_text("old")
    monkeypatch.setattr(output.os, "fsync", full_disk)
    with pytest.raises(fourtp.InputError, match="No space left"):
        fourtp.save_resistor(fourtp.load_resistor("metas-1k"), tmp_path / "r.toml")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("r.toml", "old")]


def test_a_vna_file(tmp_path):
    (tmp_path / "v.toml").write_text('format = 1\nnoise = 2e-5\ndelay = "0.1 ps"\nmatch = 0\n')
    with pytest.warns(fourtp.FourtpWarning, match="directivity, tracking not given"):
        assert fourtp.load_vna(tmp_path / "v.toml") == fourtp.Vna(noise=2e-5, delay=1e-13, match=0)


def saved_as(tmp_path, name, encoding):
    text = PRESET[PRESET.index("format") :].replace("metas-1k", name)
    text = text.replace(" um", " μm" if encoding in ("gbk", "cp932", "cp949", "cp950") else " µm")
    (tmp_path / "r.toml").write_bytes(text.encode(encoding))
    return tmp_path / "r.toml"


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("gbk", "电阻 1 kΩ"),
        ("cp932", "抵抗表 1 kΩ"),
        ("cp949", "저항 1 kΩ"),
        ("cp950", "電阻 1 kΩ"),
        ("cp1251", "R 7"),
        ("cp1252", "Größe 2 – „Übergang“, résistance, 23 °C"),
        ("mac_roman", "R 7"),
    ],
)
def test_a_code_page_that_the_content_settles(tmp_path, encoding, name):
    resistor = fourtp.load_resistor(saved_as(tmp_path, name, encoding))
    assert (resistor.name, resistor.wire.radius.value, resistor.wire.radius.u) == (name, 1e-5, 1e-6)


@pytest.mark.parametrize(("encoding", "name"), [("cp1251", "Резистор 2"), ("cp1251", "R № 2"), ("cp1253", "Αντίσταση")])
def test_an_unclear_code_page_is_refused(tmp_path, encoding, name):
    with pytest.raises(fourtp.InputError, match=r"line \d+: .*code page is unclear .*save the file as UTF-8"):
        fourtp.load_resistor(saved_as(tmp_path, name, encoding))


@pytest.mark.parametrize(("encoding", "name"), [("cp1250", "Odpor č. 2"), ("cp1251", "Д-1"), ("cp1252", "Modèle 2")])
def test_a_name_that_depends_on_the_code_page_draws_a_warning(tmp_path, encoding, name):
    with pytest.warns(fourtp.FourtpWarning, match="line 2: .* is misspelt, save the file as UTF-8"):
        fourtp.load_resistor(saved_as(tmp_path, name, encoding))


@pytest.mark.parametrize(
    "change",
    [
        lambda data: data.replace("ü".encode(), b"\xfc"),
        lambda data: data.replace("±".encode(), b"\xb1"),
        lambda data: data.replace("ü".encode(), "u\u0308".encode()),
        lambda data: data + "# Резистор\n".encode("cp1251"),
        lambda data: b"\n```toml\n" + data + b"```\n",
    ],
    ids=["one stray byte", "many stray bytes", "accent apart", "foreign comment", "Markdown fence"],
)
def test_a_resistor_stays_the_same_one_after_an_editor(tmp_path, change):
    path = saved_as(tmp_path, "Prüfling 1 kΩ", "utf-8")
    clean = fourtp.load_resistor(path)
    path.write_bytes(change(path.read_bytes()))
    edited = fourtp.load_resistor(path)
    assert (edited.name, (edited.wire.radius - clean.wire.radius).u) == (clean.name, 0)
