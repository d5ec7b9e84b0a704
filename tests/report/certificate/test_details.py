"""The details of a certificate, and their file."""

import io
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import fourtp
from fourtp.report.certificate.details_file import load_details
from fourtp.report.certificate.images import MAX_BYTES, MAX_SIDE


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("office").mkdir()

    def loaded(text):
        Path("office/lab.toml").write_text(f"format = 1\n{text}", encoding="utf-8")
        return load_details("office/lab.toml")

    return loaded


@pytest.mark.parametrize(
    ("text", "value", "u"),
    [
        ("45 ± 5 %", 0.45, 0.05),
        ("45 % ± 5 %", 0.45, 0.05),
        ("(45 ± 5) %RH (k=2)", 0.45, 0.025),
        ("40 % to 50 % r.h.", 0.45, 0.05 / 3**0.5),
        ("0.5 %", 0.005, 0),
    ],
)
def test_the_uncertainty_of_a_humidity_is_in_points(text, value, u):
    assert fourtp.Details(ambient_humidity=text).ambient_humidity[:2] == pytest.approx((value, u))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("ambient_humidity = 45", 'ambient_humidity: "45" is no relative humidity; write it like'),
        ('ambient_humidity = "90 to 110 %"', "is no relative humidity"),
        ('ambient_temperature = "warm"', 'ambient_temperature: "warm" is not a temperature'),
        ('received = "03/04/2026"', "received: .* is ambiguous"),
        ('state = "adjusted"', 'state: "adjusted" is none of "as found"'),
        ('number = "2"\nreplaces = "1"', "replaces: an amendment must say what was changed, and why"),
        ('amendment = "A typing error"', "give its number as replaces"),
        ('number = "a1"\nreplaces = "A1"\namendment = "x"', "needs a number of its own"),
        ('[[cmc]]\nfrequency = ["1 kHz", "2 kHz"]\nmodulus = 0.1', r"cmc\[1\].modulus: give this limit its unit"),
        ('[[cmc]]\nfrequency = ["2 kHz", "1 kHz"]\nmodulus = "1 %"', r"cmc\[1\]: a range must give its lower end"),
        ('logo = "none.png"', r"logo: office.none\.png: there is no such file"),
    ],
)
def test_a_bad_entry_is_refused_with_its_file_and_key(load, text, words):
    with pytest.raises(fourtp.InputError, match=rf"lab\.toml.*{words}"):
        load(text)


def test_python_arguments_are_checked_and_the_old_ones_keep_their_places():
    assert fourtp.Details("1", None, "A", "B", "C", "D", "E", "F", "G").instrument.model == "G"
    for wrong in ({"cmc": ["0.1 %"]}, {"logo": 3}):
        with pytest.raises(fourtp.InputError, match=next(iter(wrong))):
            fourtp.Details(**wrong)


def saved(image, kind="PNG", **options):
    stream = io.BytesIO()
    image.save(stream, kind, **options)
    return stream.getvalue()


def test_what_is_no_usable_image_is_refused(load):
    noise = Image.fromarray(np.random.default_rng(0).integers(0, 255, (50, 50), np.uint8))
    for data, words in [
        (b"<svg/>", "is no PNG or JPEG"),
        (saved(noise, "GIF"), "is no PNG or JPEG"),
        (saved(noise)[:900], "damaged or cut short"),
        (saved(noise) + bytes(MAX_BYTES), "larger than the limit of 2 MB"),
        (saved(Image.new("1", (MAX_SIDE + 1, 1))), "scale it down"),
    ]:
        Path("office/logo.png").write_bytes(data)
        with pytest.raises(fourtp.InputError, match=rf"lab\.toml.*accreditation_mark: .*logo\.png.*{words}"):
            load('accreditation_mark = "logo.png"')


def test_an_image_is_kept_as_a_viewer_shows_it(load):
    turned = Image.Exif()
    turned[0x0112] = 6
    for data, size, colour in [
        (saved(Image.new("RGBA", (4, 2), (0, 0, 0, 0))), (4, 2), (255, 255, 255)),
        (saved(Image.fromarray(np.full((2, 4), 100 * 257, np.uint16))), (4, 2), (100, 100, 100)),
        (saved(Image.new("L", (4, 2), 128), "JPEG", exif=turned), (2, 4), (128, 128, 128)),
        (saved(Image.new("RGB", (1600, 400), "red")), (800, 200), (255, 0, 0)),
    ]:
        Path("office/logo").write_bytes(data)
        kept = Image.open(io.BytesIO(load('logo = "logo"').logo.png))
        assert (kept.size, kept.getpixel((0, 0))) == (size, colour)
