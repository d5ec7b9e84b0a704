"""Verification on a VNA without errors, where each difference and its 95 % region follow by hand."""

import numpy as np
import pytest

from fourtp.uncertainty import per_point
from fourtp.vna.calibration.error_boxes import Port
from fourtp.vna.calibration.readings import Reading, Readings
from fourtp.vna.calibration.verification import Check, checks_of

close = np.testing.assert_allclose
F = np.array([1e9, 2e9, 3e9])
IDEAL = dict.fromkeys((1, 2), Port(np.zeros(3), np.zeros(3), np.ones(3)))


def reading(name, ports, raw, defined=None):
    shape = np.zeros((3, len(ports), len(ports)), complex)
    return Reading(name, ports, (), shape[None], raw + shape, None if defined is None else defined + shape)


def reflects(port, gammas=(1, -1, 0)):
    return [reading(f"Γ = {gamma}", (port,), gamma, gamma) for gamma in gammas]


def check_of(raw, defined):
    (check,) = checks_of(Readings(F, reflects(1), [], [reading("mismatch", (1,), raw, defined)]), IDEAL)
    return check


def test_the_edge_is_that_of_a_tilted_ellipse():
    """Its half axes are 3 and 1, the first at 30°. At 45° to both, its radius is 3/√5."""
    tilt = np.exp(1j * np.pi / 6)
    errors = per_point(np.zeros((3, 2)), np.array([3e-3, 1e-3]), "definition") @ np.array([tilt, 1j * tilt])
    difference = 1e-3 * tilt * np.array([2, -1j, 1 + 1j])
    check = check_of(0.1 + difference[:, None, None], 0.1 + errors[:, None, None])
    close(check.difference[:, 0], difference)
    close(check.expanded[:, 0], 2.45e-3 * np.array([3, 1, 3 / 5**0.5]), rtol=1e-6)
    assert check.worst == (pytest.approx(10**0.5 / 3 / 2.45), 3e9)


def test_without_any_uncertainty_only_rounding_passes():
    close(check_of(0.1 + 1e-7j, 0.1).expanded, 2.45e-7)
    assert [check_of(0.1 + offset, 0.1).verdict for offset in (2e-7, 3e-7)] == ["pass", "fail"]


def test_the_worst_entry_names_the_frequency_and_all_entries_make_the_share():
    errors = np.array([[2, 2, 2, 2], [0, 3, 0, 0], [0.5, 0.5, 1.5, 0.5]])
    check = Check("thru", (1, 2), F, -2j * errors, np.full((3, 4), 2.0))
    assert check.worst == (3, 2e9)
    assert "above 1 at 50 % of the points, and reaches 3.0 at 2" in check.failure()


def test_only_what_the_calibration_did_not_need_is_a_check():
    further = per_point(np.array([[0.1, 0.5], [0.5 + 2e-3j, 0.2]]) * np.ones((3, 1, 1)), 1e-3, "noise")
    thrus = [reading("first", (1, 2), np.array([[0, 1], [1, 0]])), reading("second", (1, 2), further)]
    checks = list(checks_of(Readings(F, reflects(1) + reflects(2, (1, -1, 0, 0.5)), thrus, []), IDEAL))
    assert [check.ports for check in checks] == [(2,)] * 4 + [(1, 2)]
    assert checks[-1].name == "reciprocity of the second between ports 1 and 2"
    close(checks[-1].difference, np.full((3, 1), 2e-3j), atol=1e-15)
    close(checks[-1].expanded, 2.45e-3 * 2**0.5, rtol=1e-6)
