"""What holds for every format of sweep: it survives saving again, and damage never gives more than a refusal."""

import random
import re
import warnings
from contextlib import nullcontext

import numpy as np
import pytest
from helpers import random_s
from hypothesis import given
from hypothesis import strategies as st
from makers import FORMATS, RESAVINGS, read

import fourtp
from fourtp import FourtpWarning, InputError
from fourtp.core.provenance import Origin
from fourtp.uncertainty import nominal, standard_uncertainty

FREQUENCY = np.array([9000.5, 14466166.667, 2e8, 1234567890.125, 3e9])
each_format = pytest.mark.parametrize("make", FORMATS.values(), ids=FORMATS)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("sweeps")


def network(seed, points, ports):
    rng = np.random.default_rng(seed)
    return np.sort(10 ** rng.uniform(1, 10, points)), random_s(seed, points, ports) * 10 ** rng.uniform(-6, 0)


networks = st.builds(network, st.integers(0, 10**6), st.integers(1, 12), st.integers(1, 5))


@each_format
@given(networks, st.sampled_from(["RI", "MA", "DB"]))
def test_random_networks_are_read(folder, make, drawn, form):
    frequency, s = drawn
    sweep = read(folder, make(frequency, s, form))
    np.testing.assert_array_equal(sweep.frequency, frequency)
    np.testing.assert_allclose(nominal(sweep.s), s, rtol=1e-13)
    assert np.all(sweep.reference == 50)


@pytest.mark.parametrize("suffix", [".s{}p", ".TS", ".sdatcv", ".json"])
@given(networks, st.sampled_from([50, 75.5, 50 - 3j]), st.booleans())
def test_random_networks_come_back_bit_for_bit(folder, suffix, drawn, impedance, by_port):
    frequency, s = drawn
    reference = impedance + by_port * np.arange(s.shape[1])
    path = folder / f"out{suffix.format(s.shape[1])}"
    made = fourtp.Sweep(frequency, s, reference, Origin("made", simulated=True), ("100 % of it",))
    in_comments = np.iscomplexobj(reference) and suffix in (".s{}p", ".TS")
    with pytest.warns(FourtpWarning, match="stand only in comments") if in_comments else nullcontext():
        fourtp.write_sweep(made, path)
    sweep = fourtp.read_sweep(path)
    assert np.array_equal(sweep.frequency, frequency) and np.array_equal(sweep.s, s)
    assert np.all(sweep.reference == reference)
    assert sweep.origin.simulated and "100 % of it" in sweep.comments


@each_format
@pytest.mark.parametrize("resave", RESAVINGS.values(), ids=RESAVINGS)
def test_a_file_reads_alike_however_it_was_saved(tmp_path, make, resave):
    for ports in (1, 2, 4):
        s = random_s(ports, 5, ports).round(9) * np.array([1, 1e-5, 1, 1, 1])[:, None, None]
        text = re.sub(r"-?\d+\.\d{11,}(e-\d+)?", lambda match: f"{float(match[0]):.14g}", make(FREQUENCY, s))
        clean, saved = read(tmp_path, text), read(tmp_path, resave(text))
        np.testing.assert_array_equal(saved.frequency, FREQUENCY)
        np.testing.assert_allclose(nominal(saved.s), s, rtol=1e-12)
        assert np.all(saved.reference == 50)
        assert not np.any(standard_uncertainty(saved.s - clean.s))  # the same input, too


@pytest.mark.parametrize("name", ["keysight", "metas", "sdatcv"])
def test_a_column_of_remarks_is_passed_over(tmp_path, name):
    text, separator = FORMATS[name](FREQUENCY, random_s(1, 5, 2)), "," if name == "keysight" else "\t"
    noted = re.sub(r"(?m)^(%?Freq|\d+\.\d|END).*", rf"\g<0>{separator}Remarks", text)
    assert not np.any(standard_uncertainty(read(tmp_path, noted).s - read(tmp_path, text).s))
    np.testing.assert_allclose(nominal(read(tmp_path, noted).s), random_s(1, 5, 2))


@each_format
def test_a_falling_sweep_is_the_same_sweep(tmp_path, make):
    s = random_s(1, 5, 2)
    rising, falling = read(tmp_path, make(FREQUENCY, s)), read(tmp_path, make(FREQUENCY[::-1], s[::-1]))
    assert np.array_equal(falling.frequency, FREQUENCY)
    assert not np.any(nominal(rising.s - falling.s)) and not np.any(standard_uncertainty(rising.s - falling.s))


@each_format
def test_several_sweeps_are_refused(tmp_path, make):
    s = random_s(1, 5, 2)
    for text in (2 * make(FREQUENCY, s), make(np.tile(FREQUENCY, 2), np.tile(s, (2, 1, 1)))):
        with pytest.raises(InputError, match="several sweeps"):
            read(tmp_path, text)


@each_format
def test_a_header_without_data_is_refused(tmp_path, make):
    text = make(FREQUENCY, random_s(1, 5, 2))
    with pytest.raises(InputError, match="a header but no data"):
        read(tmp_path, text[: text.index("VAR_LIST_BEGIN" if "CITI" in text else "9000.5")])


@each_format
@pytest.mark.parametrize("word", ["NaN", "inf", "#REF!", "1e999", "0.5x", "10³"])
def test_what_is_no_number_is_refused_with_its_line(tmp_path, make, word):
    text = make(FREQUENCY, random_s(1, 5, 2))
    line = text.count("\n", 0, text.index("200000000.0")) + 1
    with pytest.raises(InputError, match=f"line {line}: |at point 3"):
        read(tmp_path, text.replace("200000000.0", word))


@each_format
def test_frequencies_that_a_spreadsheet_rounded_are_refused(tmp_path, make):
    frequency = np.linspace(3e5, 8.5e9, 13)
    text = make(frequency, random_s(1, 13, 2))
    for f in frequency[::-1]:
        text = text.replace(repr(float(f)), f"{f:.2E}")
    with pytest.raises(InputError, match=r"rounded to three digits, as in 8\.50E\+09"):
        read(tmp_path, text)
    with pytest.raises(InputError, match="repeat, so they were rounded"):
        read(tmp_path, make(np.linspace(1e9, 1.05e9, 13).round(-7), random_s(1, 13, 2)))


@each_format
@pytest.mark.parametrize("frequency", [np.linspace(3e5, 8.5e9, 31)[1:].round(-6), np.geomspace(100, 1e6, 30).round()])
def test_a_ragged_grid_draws_a_warning(tmp_path, make, frequency):
    with pytest.warns(FourtpWarning, match="frequencies seem rounded"):
        read(tmp_path, make(frequency, random_s(1, 30, 1)))


@pytest.mark.parametrize(
    "frequency",
    [np.arange(1, 13) * 1e6, np.outer([1e3, 1e4, 1e5, 1e6], [1, 2, 5]).ravel(), np.delete(np.arange(13) * 1e6, 4)],
)
def test_round_frequencies_are_not_taken_for_rounded(tmp_path, frequency):
    assert np.array_equal(read(tmp_path, FORMATS["citi"](frequency, random_s(1, 12, 1))).frequency, frequency)


@each_format
@pytest.mark.parametrize(("points", "style"), [(2, ".2E"), (12, ".3f")])
def test_values_that_a_spreadsheet_rounded_draw_a_warning(tmp_path, make, points, style):
    text = make(np.arange(1, points + 1) * 1e6, random_s(1, points, 2))
    with pytest.warns(FourtpWarning, match="so few digits that rounding may have changed them"):
        read(tmp_path, re.sub(r"-?\d+\.\d{6,}", lambda match: format(float(match[0]), style), text))


@each_format
def test_points_that_a_german_spreadsheet_took_for_thousands_are_refused(tmp_path, make):
    text = make(FREQUENCY, random_s(1, 5, 2)).replace("14466166.667", "14.466.166.667")
    with pytest.raises(InputError, match="may have mixed up the marks"):
        read(tmp_path, text)


@each_format
def test_the_reference_option_must_not_contradict_the_file(tmp_path, make):
    text = make(FREQUENCY, random_s(1, 5, 2))
    assert np.all(read(tmp_path, text, reference="50 Ω").reference == 50)
    if "R 50" in text or "Zr" in text:
        with pytest.raises(InputError, match="leave out `reference`"):
            read(tmp_path, text, reference="75")
    else:
        assert np.all(read(tmp_path, text, reference="75").reference == 75)


@pytest.mark.parametrize(
    ("option", "value"),
    [
        ("encoding", "klingon"),
        ("encoding", "hex"),
        ("encoding", "unicode_escape"),
        ("decimal", ";"),
        ("reference", "-50"),
        ("reference", "50 mm"),
        ("k", "0"),
        ("k", "two"),
    ],
)
def test_a_bad_option_is_named(tmp_path, option, value):
    with pytest.raises(InputError, match=f"`{option}`: "):
        read(tmp_path, FORMATS["metas"](FREQUENCY, random_s(1, 5, 1)), **{option: value})


@each_format
def test_a_cut_off_file_never_gives_a_changed_number(tmp_path, make):
    s = random_s(2, 5, 1)
    text = re.sub(r"-?\d+\.\d{11,}", lambda match: f"{float(match[0]):.8e}", make(FREQUENCY, s))
    whole, refused = read(tmp_path, text), 0
    for end in range(len(text) - 60, len(text)):
        try:
            sweep = read(tmp_path, text[:end])
        except (InputError, FourtpWarning):
            refused += 1
        else:
            kept = whole.s[: len(sweep.frequency)]
            assert np.array_equal(nominal(sweep.s), nominal(kept))
            assert np.array_equal(standard_uncertainty(sweep.s), standard_uncertainty(kept))
    assert refused > 40


def damaged(data, rng):
    scraps = [b"", b"\n", b" ", b",", b";", b"\t", b'"', b"!", b"#", b"%", b"[", b"-", b".", b"0", b"e99", b"e308"]
    scraps += [b"99999999999999999999", b"NaN", b"\xb0", b"\0", "²٣".encode()]
    for _ in range(rng.randint(1, 3)):
        lines, at = data.split(b"\n"), rng.randrange(min(len(data), rng.choice([300, 10**6])) + 1)
        row, other = rng.randrange(len(lines)), rng.randrange(len(lines))
        data = rng.choice(
            [
                data[:at],
                *3 * [data[:at] + rng.choice(scraps) + data[at + rng.choice([0, 1, 5]) :]],
                data[:at] + rng.randbytes(1) + data[at + 1 :],
                b"\n".join(lines[:row] + lines[row + 1 :]),
                b"\n".join([*lines[:row], lines[other], *lines[row:]]),
            ]
        )
    return data


@each_format
def test_random_damage_gives_a_result_or_a_refusal(tmp_path, make, rounds=250):
    rng, outcomes = random.Random(4), set()
    for seed in range(rounds):
        text = make(FREQUENCY, random_s(seed, 5, rng.randint(1, 3)), rng.choice(["RI", "MA", "DB"]))
        saved = rng.choice([*[str] * 30, *RESAVINGS.values()])(text)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", FourtpWarning)
            try:
                sweep = read(tmp_path, damaged(saved if isinstance(saved, bytes) else saved.encode(), rng))
            except InputError as error:
                assert str(error).startswith(str(tmp_path / "sweep.dat")) and "; " in str(error)
                outcomes.add("refused")
            else:
                assert np.isfinite(standard_uncertainty(sweep.s)).all()
                outcomes.add("read")
    assert outcomes == {"read", "refused"}
