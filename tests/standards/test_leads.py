"""A lead's ABCD matrix and its uncertainty, against the closed forms of a line."""

import numpy as np
import pytest
from numpy.testing import assert_allclose as close

import fourtp
from fourtp.network import abcd_to_s
from fourtp.standards.leads import is_length, lead_chain, lead_inputs
from fourtp.uncertainty import correlation, nominal

C = 299_792_458
NO_ERRORS = fourtp.Vna(0, 0, 0, 0, 0)


def line(f, length=0.03, impedance=60, loss=0.01):
    angle = loss * np.sqrt(f / 1e9) + 2j * np.pi * f * length / C
    return np.moveaxis(
        [[np.cosh(angle), impedance * np.sinh(angle)], [np.sinh(angle) / impedance, np.cosh(angle)]], -1, 0
    )


def lopsided(f):
    return line(f) @ line(f, 0.02, 40, 0.03)


def part(f, abcd, vna=NO_ERRORS, **options):
    return fourtp.TwoPort(fourtp.Sweep(f, abcd_to_s(abcd)), vna=vna, **options)


def chain(lead, f):
    return lead_chain(lead, lead_inputs(lead, f), 2 * np.pi * f)


def matrices(lead, f):
    return np.stack([nominal(entry) for entry in chain(lead, f)], axis=1).reshape(-1, 2, 2)


def test_a_lines_dielectric_lengthens_it():
    f = np.array([1e8, 1e9])
    close(matrices(fourtp.Line("20 ± 1 mm", 60, 2.25), f), line(f, 0.03, 60, 0), rtol=1e-12)


def test_a_two_port_is_made_reciprocal_and_can_be_turned_round():
    f = np.array([1e8, 2e8, 5e8])
    s = abcd_to_s(lopsided(f)) + 1e-3 * np.array([[0, 1], [-1, 0]])
    close(matrices(fourtp.TwoPort(fourtp.Sweep(f, s)), f), lopsided(f), rtol=1e-10)
    close(matrices(part(f, lopsided(f), reverse=True), f), line(f, 0.02, 40, 0.03) @ line(f), rtol=1e-10)


def test_below_its_sweep_a_two_port_tends_to_a_wire():
    known = np.array([1e8, 2e8])
    (a, b), (c, d) = lopsided(known)[0]
    with pytest.warns(fourtp.FourtpWarning, match="plain wire"):
        zero, quarter, last = matrices(part(known, lopsided(known)), np.array([0, 2.5e7, 2e8]))
    close(zero, [[1, b.real], [0, 1]], atol=1e-14)
    diagonal = [1 + (x.real - 1) / 16 + 0.25j * x.imag for x in (a, d)]
    close(quarter, [[diagonal[0], b.real + 0.25j * b.imag], [c / 4, diagonal[1]]], rtol=1e-10)
    close(last, lopsided(known)[1], rtol=1e-10)


def test_between_its_points_the_nearest_gives_the_uncertainty_and_the_spline_adds_its_own():
    known = np.linspace(1e8, 8e8, 8)
    vna = fourtp.Vna(1e-4, 0, 0, 0, 0)
    lead, f = part(known, line(known, 0.06), vna), np.array([3e8, 3.45e8, 3.55e8, 4e8])
    close(matrices(lead, f), line(f, 0.06), atol=2e-3)
    d = chain(lead, f).d.real
    assert (np.abs([correlation(d[0], d[1]), correlation(d[2], d[3])]) > 0.9).all() and abs(
        correlation(d[1], d[2])
    ) < 0.1
    error, term = abs(d.value - line(f, 0.06)[:, 1, 1].real)[1:3], d.budget()["lead.interpolation"][1:3]
    assert (error < term).all() and (term < 30 * error).all()
    with pytest.raises(fourtp.InputError, match="too coarse"):
        chain(part(known[:7], line(known[:7])), f)


def test_two_measured_leads_on_one_grid_do_not_share_their_interpolation():
    known, f = np.linspace(1e8, 8e8, 8), np.array([3.5e8])
    first, second = (chain(part(known, line(known, length)), f).d.real for length in (0.05, 0.06))
    assert first.u > 0 and correlation(first, second) == 0


@pytest.mark.parametrize(
    ("text", "expected"), [("45 mm", True), ("(45 ± 1) mm", True), ("45.s2p", False), ("lead", False)]
)
def test_a_length_is_told_from_a_file(text, expected):
    assert is_length(text) == expected
