import numpy as np
import pytest
import skrf
from helpers import REFERENCE, random_s
from skrf.circuit import Circuit
from skrf.media import Coaxial, DistributedCircuit

import fourtp
from fourtp.haddad.resistor import without_uncertainty

close = np.testing.assert_allclose
FREQUENCY = skrf.Frequency.from_f(np.geomspace(1e6, 3e9, 21), unit="Hz")


@pytest.mark.parametrize("name", ["metas-100", "metas-1k"])
def test_simulate_gives_the_reference_four_port(run, name):
    truth = fourtp.read_sweep(REFERENCE / f"{name}.exact.s4p")
    run("simulate", name, "-o", "r.s4p", "--freq", ",".join(map(str, truth.frequency)))
    ours = fourtp.read_sweep("r.s4p")
    close(ours.s, truth.s, rtol=1e-8)
    assert ours.origin.simulated


def their_core(resistor, length):
    tube, wire = resistor.tube, resistor.wire
    tube_dc = wire.length / (tube.conductivity * np.pi * (tube.outer_radius**2 - tube.inner_radius**2))
    sigma = wire.length / (np.pi * wire.radius**2 * (resistor.dc_resistance - tube_dc))
    line = Coaxial(
        FREQUENCY,
        z0_port=50,
        Dint=2 * wire.radius,
        Dout=2 * tube.inner_radius,
        tout=tube.outer_radius - tube.inner_radius,
        epsilon_r=1.000649,
        inner_conductor={"sigma": sigma},
        outer_conductor={"sigma": tube.conductivity},
        model="schelkunoff",
    )
    return line.line(length, "m", name="core")


def their_ports():
    return [Circuit.Port(FREQUENCY, f"P{i}") for i in (1, 2, 3, 4)]


def test_the_four_port_agrees_with_scikit_rf_circuit():
    resistor = without_uncertainty(fourtp.load_resistor("metas-1k"))
    arms, kinds = [], resistor.connectors
    for i, c in enumerate([kinds.C1, kinds.C2, kinds.C2, kinds.C1]):
        medium = DistributedCircuit(FREQUENCY, z0_port=50, R=c.Rc, L=c.Lc, G=c.Gc, C=c.Cc)
        arms.append(medium.line(1, "m") ** medium.resistor(c.Rs) ** medium.inductor(c.Ls))
        arms[-1].name = f"arm{i}"
    core = their_core(resistor, resistor.wire.length)
    leads = [[(port, 0), (arm, 0)] for port, arm in zip(their_ports(), arms, strict=True)]
    nodes = [[(arms[0], 1), (arms[1], 1), (core, 0)], [(arms[2], 1), (arms[3], 1), (core, 1)]]
    close(fourtp.simulate(resistor, FREQUENCY.f).s, Circuit(leads + nodes).network.s, atol=1e-9)


def test_any_block_agrees_with_scikit_rf_circuit():
    resistor, s = without_uncertainty(fourtp.load_resistor("metas-100")), random_s(1, 21, 3)
    a, b = (skrf.Network(frequency=FREQUENCY, s=s, z0=[50, 50, 438], name=name) for name in "ab")
    core = their_core(resistor, resistor.wire.length - 0.02)
    leads = [[(port, 0), end] for port, end in zip(their_ports(), [(a, 0), (a, 1), (b, 1), (b, 0)], strict=True)]
    theirs = Circuit([*leads, [(a, 2), (core, 0)], [(b, 2), (core, 1)]]).network.s
    close(fourtp.simulate(resistor, block=a, stub=0.01).s, theirs, atol=1e-8)


def test_a_field_solver_block_gives_the_reference_four_port(run):
    files = REFERENCE / "field-1k.toml", "--block", REFERENCE / "field-1k.s3p", "-o", "r.s4p"
    run("simulate", *files, "--stub", "20 mm")
    close(fourtp.read_sweep("r.s4p").s, fourtp.read_sweep(REFERENCE / "field-1k.s4p").s, atol=1e-6)
    assert "--stub" in run("simulate", *files, status=2).err
    assert "do not fit" in run("simulate", *files, "--stub", "20", status=2).err


def test_a_seed_repeats_its_errors_and_is_recorded():
    resistor = fourtp.load_resistor("metas-1k")
    first = fourtp.simulate(resistor, [1e6], vna=fourtp.Vna())
    seed = int(first.comments[0].split()[-1])
    assert (fourtp.simulate(resistor, [1e6], seed=seed).s == first.s).all()
    assert (fourtp.simulate(resistor, [1e6], seed=seed + 1).s != first.s).all()
