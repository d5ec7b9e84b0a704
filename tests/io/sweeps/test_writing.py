"""What other programs need of the files that fourtp writes, and what those files must not lose."""

import numpy as np
import pytest
from helpers import random_s
from makers import read, touchstone

import fourtp
from fourtp import FourtpWarning, InputError
from fourtp.core import Origin
from fourtp.uncertainty import per_point

S = random_s(1, 4, 2)
each_name = pytest.mark.parametrize("name", ["out.s2p", "out.ts", "out.sdatcv"])


def written(sweep, path):
    fourtp.write_sweep(sweep, path)
    return fourtp.read_sweep(path)


@each_name
def test_comments_are_spelt_in_ascii(tmp_path, name):
    spellings = {
        "Calculated for 1 kΩ ± 5 µΩ at 23 °C": "Calculated for 1 kohm +- 5 uohm at 23 degC",
        "Stub of the core: 0.02\xa0m": "Stub of the core: 0.02 m",
        "Müller’s résumé: ε′ − 2×10⁻³, ΔT": "Mueller's resume: epsilon' - 2x10^-3, DeltaT",
        "Резистор 电": "Rezistor \\u7535",
    }
    sweep = written(fourtp.Sweep([1, 2, 3, 4], S, comments=tuple(spellings)), tmp_path / name)
    assert (tmp_path / name).read_bytes().isascii()
    assert sweep.comments == tuple(spellings.values()) and sweep.origin.simulated


@each_name
def test_many_comments_hide_nothing(tmp_path, name):
    comments = tuple(f"Setting {number}: 1, 2" for number in range(80))
    sweep = written(fourtp.Sweep([1, 2, 3, 4], S, comments=comments), tmp_path / name)
    assert sweep.comments == comments and np.array_equal(sweep.s, S)


@each_name
def test_frequencies_rise_and_identical_points_are_merged(tmp_path, name):
    fourtp.write_sweep(fourtp.Sweep([3, 1, 2, 4, 2], S[[2, 0, 1, 3, 1]]), tmp_path / name)
    sweep = fourtp.read_sweep(tmp_path / name)
    assert sweep.frequency.tolist() == [1, 2, 3, 4] and np.array_equal(sweep.s, S)


@each_name
def test_points_that_differ_at_one_frequency_need_the_archive(tmp_path, name):
    sweep = fourtp.Sweep([1, 2, 2, 3], S)
    with pytest.raises(InputError, match=rf"{name}: sweep has points at 2 Hz that differ, .* end the name with \.json"):
        fourtp.write_sweep(sweep, tmp_path / name)
    assert not list(tmp_path.iterdir())
    assert np.array_equal(written(sweep, tmp_path / "out.json").s, S)


def test_points_are_merged_only_if_their_covariances_agree(tmp_path):
    def sweep(u):
        return fourtp.Sweep([1, 2, 2, 3], per_point(S[[0, 1, 1, 2]], np.reshape(u, (4, 1, 1)), "noise"))

    np.testing.assert_allclose(written(sweep([1, 2, 2, 3]), tmp_path / "out.sdatcv").s.u[:, 0, 0].real, [1, 2, 3])
    with pytest.raises(InputError, match="points at 2 Hz that differ"):
        fourtp.write_sweep(sweep([1, 2, 2.5, 3]), tmp_path / "out.sdatcv")


@pytest.mark.parametrize("reference", [50 - 3j, [[50], [51], [52], [53]]])
def test_a_reference_that_stands_only_in_comments_draws_a_warning(tmp_path, reference):
    with pytest.warns(FourtpWarning, match="stand only in comments, and other programs may take 50 Ω; renormalise"):
        fourtp.write_sweep(fourtp.Sweep([1, 2, 3, 4], S, reference), tmp_path / "out.s2p")


def test_a_remark_on_the_old_reference_is_not_written(tmp_path):
    sweep = read(tmp_path, "! Reference impedance: 50 ohm\n" + touchstone([1, 2, 3, 4], S))
    assert written(sweep.renormalized(75), tmp_path / "out.s2p").comments == ("An example, with a comma",)


@each_name
def test_warnings_are_issued_again(tmp_path, name):
    origin = Origin("a.s2p", warnings=("a.s2p: 5 % of Sdd11 is off by 3 Ω; check it",))
    with pytest.warns(FourtpWarning) as caught:
        sweep = written(fourtp.Sweep([1, 2, 3, 4], S, origin=origin), tmp_path / name)
    expected = f"{tmp_path / name} was saved with this warning: a.s2p: 5 % of Sdd11 is off by 3 ohm; check it"
    assert [str(each.message) for each in caught] == list(sweep.origin.warnings) == [expected]
    assert sweep.comments == ()


def test_warnings_do_not_pile_up(tmp_path):
    with pytest.warns(FourtpWarning):
        sweep = read(tmp_path, touchstone(np.arange(1, 13), random_s(1, 12, 2).round(3)))
        (first,) = sweep.origin.warnings
        for name in ("a.s2p", "b.sdatcv", "c.ts", "d.ts"):
            sweep = written(sweep, tmp_path / name)
    again = f"{tmp_path / 'd.ts'} was saved with this warning: {first}"
    assert set(sweep.origin.warnings) == {again, first.replace("sweep.dat", "d.ts")}
