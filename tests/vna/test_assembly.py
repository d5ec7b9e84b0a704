from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
import skrf
from helpers import random_s, table
from hypothesis import given
from hypothesis import strategies as st

import fourtp
from fourtp.vna.error_model import drawn_errors, with_errors

close = np.testing.assert_allclose
FREQUENCY = np.linspace(1e8, 5e8, 5)


def network(s):
    return skrf.Network(frequency=skrf.Frequency.from_f(FREQUENCY, unit="Hz"), s=s, z0=50)


def measured(s, loads):
    """The six two-ports, by scikit-rf."""
    pairs = {}
    for pair in combinations((1, 2, 3, 4), 2):
        rest = network(s)
        for idle in sorted({1, 2, 3, 4} - set(pair), reverse=True):
            rest = skrf.network.connect(rest, idle - 1, network(loads[idle]), 0)
        pairs[pair] = fourtp.Sweep(FREQUENCY, rest.s)
    return pairs


def loads_of(seed, size):
    return {port: random_s([seed, port], ports=1, size=size) for port in (1, 2, 3, 4)}


@given(st.integers(0, 10**6), st.sampled_from([0, 0.02, 0.4]))
def test_a_known_four_port_is_recovered(seed, size):
    s, loads = random_s(seed, size=0.2), loads_of(seed, size)
    result = fourtp.assemble(measured(s, loads), {p: network(load) for p, load in loads.items()} if size else None)
    close(result.sweep.s, s, atol=1e-10, rtol=0)
    assert result.disagreement.max() < 1e-10


def files(s, loads):
    for (i, j), sweep in measured(s, loads).items():
        fourtp.write_sweep(sweep.renormalized(75) if j == 3 else sweep, f"{i}{j}.s2p")
    for port, load in loads.items():
        fourtp.write_sweep(network(load), f"{port}.s1p")
    return [f"{i}{j}={i}{j}.s2p" for i, j in combinations((1, 2, 3, 4), 2)]


def test_the_command_takes_loads_and_a_pair_the_other_way_round(run):
    s = random_s(1)
    pairs = files(s, loads_of(1, 0.1) | {4: -np.ones((5, 1, 1))})
    turned = fourtp.read_sweep("12.s2p")
    fourtp.write_sweep(replace(turned, s=turned.s[:, ::-1, ::-1]), "21.s2p")
    result = run("assemble", "21=21.s2p", *pairs[1:], *(f"--load={p}={p}.s1p" for p in range(1, 5)), "-o", "a.s4p")
    close(fourtp.read_sweep("a.s4p").s, s, atol=1e-10)
    assert "three reflections" in result.out and "warning" not in result.err
    careless = run("assemble", *pairs, "-o", "b.s4p", "--format", "csv", "--plot", "p.png")
    assert "more than the VNA explains" in careless.err
    assert table(careless.out)["disagreement_p1"].min() > 1e-3


def test_bad_input_is_refused(run):
    pairs = files(random_s(1), loads_of(1, 0))
    fourtp.write_sweep(fourtp.Sweep(FREQUENCY + 1e3, random_s(1, ports=2)), "other.s2p")
    for arguments, words in (
        (pairs[:5], "34 is missing"),
        ([*pairs, "21=12.s2p"], "12 is given twice"),
        ([*pairs[:5], "35=34.s2p"], "35 is no pair"),
        ([*pairs[:5], "34.s2p"], "like 12=A.s2p"),
        ([*pairs[:5], "34=12.s2p"], "for two pairs"),
        ([*pairs[:5], "34=1.s1p"], "1-port"),
        ([*pairs[:5], "34=other.s2p"], "different frequencies"),
        ([*pairs, "--load", "5=1.s1p"], "no port 5"),
    ):
        assert words in run("assemble", *arguments, "-o", "a.s4p", status=2).err


def test_the_uncertainty_is_the_scatter_of_simulated_assemblies():
    vna, random = fourtp.Vna(), np.random.default_rng(1)
    s, loads = fourtp.simulate(fourtp.load_resistor("metas-100"), FREQUENCY).s, loads_of(1, 0.02)
    pairs, ends = measured(s, loads), {port: fourtp.Sweep(FREQUENCY, load) for port, load in loads.items()}

    def once():
        shared = drawn_errors(5, 2, random)

        def seen(sweep):
            errors = shared._replace(noise=drawn_errors(5, 2, random).noise).of_ports(sweep.ports)
            return replace(sweep, s=with_errors(sweep.s, FREQUENCY, vna, errors))

        found = fourtp.assemble(*({key: seen(sweep) for key, sweep in each.items()} for each in (pairs, ends)))
        return abs(fourtp.network.four_terminal_pair(found.sweep.s, 1))

    stated = abs(fourtp.extract(fourtp.assemble(pairs, ends, vna=vna).sweep).impedance(1)).u
    close(stated, np.std([once() for _ in range(300)], axis=0), rtol=0.15)


def test_unmeasured_loads_are_covered():
    resistor = fourtp.load_resistor("metas-100")
    pairs = measured(fourtp.simulate(resistor, FREQUENCY).s, loads_of(2, 0.02))
    with pytest.warns(fourtp.FourtpWarning, match="`loads`"):
        z = abs(fourtp.extract(fourtp.assemble(pairs, vna=fourtp.Vna()).sweep).impedance(1))
    assert (abs(z.value - abs(resistor.impedance(FREQUENCY, 1).value)) < 2 * z.u).all()
