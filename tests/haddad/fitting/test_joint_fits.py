from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from helpers import table

import fourtp

SHORT = "9kHz:3GHz:101"
KNOWN = [fourtp.load_resistor(name) for name in ("metas-1k", "metas-100")]
JOB = """format = 1
own = {own}
{more}
[[resistor]]
file = "metas-1k"
sweeps = "0.s4p"
output = "a.toml"
[[resistor]]
file = "metas-100"
sweeps = ["1.s4p"]
output = "b.toml"
{last}
"""


def job(own='["C1.Rs"]', more="", last=""):
    for number, (resistor, rs) in enumerate(zip(KNOWN, (14.0, 3.0), strict=True)):
        truth = resistor.with_inputs({"C1.Rs": rs, "C2.Cc": 1.2e-12})
        fourtp.write_sweep(fourtp.simulate(truth, SHORT, seed=1, realistic=True), f"{number}.s4p")
    Path("job.toml").write_text(JOB.format(own=own, more=more, last=last), encoding="utf-8")
    return "fit", "--job", "job.toml"


def test_resistors_share_connectors_and_keep_their_own_rs(run):
    found = table(run(*job(), "--format", "csv").out)
    a, b = (fourtp.load_resistor(name).connectors for name in ("a.toml", "b.toml"))
    assert list(found["parameter"]).count("C2.Cc") == 1
    assert (a.C2.Cc - b.C2.Cc).u == 0
    for value, truth in ((a.C2.Cc, 1.2e-12), (a.C1.Rs, 14.0), (b.C1.Rs, 3.0)):
        assert abs(value.value - truth) < 3 * value.u < 0.6 * truth


def test_a_member_can_have_wishes_of_its_own(run):
    run(*job(more="[fix]\nCn = 0", last='fix = {C1.Rs = "3 ohm"}'))
    a, b = (fourtp.load_resistor(name).connectors for name in ("a.toml", "b.toml"))
    assert (a.Cn, b.Cn, b.C1.Rs) == (0, 0, 3)
    assert a.C1.Rs.u > 0
    assert "is shared" in run(*job(last='fix = {C2.Rs = "3 ohm"}'), status=2).err


def test_a_family_set_holds_its_members_spread(run):
    run(*job('"all"', 'family = "set.toml"'))
    members = [fourtp.load_resistor(name).connectors.C1.Rs.value for name in ("a.toml", "b.toml")]
    rs = fourtp.load_connectors("set.toml").C1.Rs
    assert rs.value == pytest.approx(np.mean(members))
    assert rs.budget()["family spread"] == pytest.approx(np.std(members, ddof=1) * 1.5**0.5)
    assert rs.dof == pytest.approx(1, rel=0.05)
    assert "family spread" in run("predict", "metas-1k", "--connectors", "set.toml", "--budget").out


def test_a_faulty_job_names_the_place_and_writes_nothing(run):
    assert "job.toml" in run(*job(more='metod = "weighted"'), status=2).err
    assert "own" in run(*job("[]", 'family = "set.toml"'), status=2).err
    assert "own" in run(*job('["wire.radius"]', 'family = "set.toml"'), status=2).err
    assert "resistor[2]" in run(*job(last="ports = [1, 2, 3, 3]"), status=2).err
    assert not Path("a.toml").exists()


def test_the_scatter_of_repeats_is_a_type_a_term():
    """Reconnection changes a capacitance; the spread of single fits is the truth."""
    sweeps = [fourtp.simulate(KNOWN[0].with_inputs({"C2.Cc": c * 1e-12}), SHORT) for c in (1.05, 1.055, 1.07, 1.065)]
    singles = [abs(fourtp.fit(KNOWN[0], sweep).resistor.impedance(2e8, 3).value) for sweep in sweeps]
    z = abs(fourtp.fit(KNOWN[0], sweeps).resistor.impedance(2e8, 3))
    assert z.budget()["repeats"] == pytest.approx(np.std(singles, ddof=1) / 2, rel=0.03)
    assert 3 < z.dof < 1000


def test_members_need_names_and_sweeps_of_their_own():
    sweep = fourtp.simulate(KNOWN[0], SHORT)
    with pytest.raises(fourtp.InputError, match="same name"):
        fourtp.fit_jointly([(KNOWN[0], sweep), (KNOWN[0], sweep)])
    with pytest.raises(fourtp.InputError, match="same sweep"):
        fourtp.fit_jointly([(KNOWN[0], sweep), (replace(KNOWN[0], name="other"), sweep)])


def test_resistors_that_share_no_connectors_are_told_so():
    other = KNOWN[1].with_inputs({"C1.Cc": 3e-12, "C2.Ls": 20e-9})
    with pytest.raises(fourtp.JobError, match='own = "all"'):
        fourtp.fit_jointly(
            [(r, fourtp.simulate(truth, SHORT)) for r, truth in zip(KNOWN, (KNOWN[0], other), strict=True)],
            band=":1GHz",
            method="weighted",
        )
