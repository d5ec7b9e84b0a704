"""scikit-rf, GTC, UncLib's XML, and the use of a file's own uncertainties."""

import re
from dataclasses import replace
from xml.etree import ElementTree

import GTC
import numpy as np
import pytest
import skrf
from helpers import equation_2, random_s, table
from skrf.io.metas import ns_2_sdatcv
from skrf.networkSet import NetworkSet

import fourtp
from fourtp.uncertainty import correlated, covariance_matrix, from_gtc, mean_of, per_point, to_gtc, uncertain
from fourtp.uncertainty.pointwise import real_parts
from fourtp.vna.api import four_port_of

close = np.testing.assert_allclose


@pytest.mark.parametrize("definition", ["power", "pseudo", "traveling"])
def test_a_network_goes_in_and_out(definition):
    frequency = skrf.Frequency.from_f([1, 2, 3, 4, 5], unit="GHz")
    network = skrf.Network(frequency=frequency, s=random_s(1), z0=[50, 75, 40 - 3j, 60 + 9j], s_def=definition)
    back = fourtp.Sweep.from_network(network).to_network()
    close(back.z, network.z, rtol=1e-10)
    close(back.f, network.f)


def test_a_network_stays_marked_as_simulated_and_drops_no_uncertainty_in_silence():
    sweep = fourtp.simulate(fourtp.load_resistor("metas-1k"), [1e6, 2e6])
    assert fourtp.Sweep.from_network(sweep.to_network()).origin.simulated
    with pytest.warns(fourtp.FourtpWarning, match="no uncertainty"):
        replace(sweep, s=per_point(sweep.s, 1e-3, "x")).to_network()


def ours():
    noise = per_point(np.arange(1.0, 5), None, "noise", covariance=np.array([1, 2, 3, 4.0])[:, None, None])
    a, b = correlated([1.0, 2.0], [[1, -0.6], [-0.6, 2]], ["a", "b"], dof=5)
    return (noise - noise.mean()) * a + b * mean_of([1.0, 2, 4], "repeats") + uncertain(1j, 0.1 + 0.3j, "c") * noise


def test_gtc_sees_the_same_covariances_also_between_calls():
    x = ours()
    theirs = [*to_gtc(x[:2]), to_gtc(x[2]), to_gtc(x[3])]
    parts = [part for z in theirs for part in (z.real, z.imag)]
    close(
        [[GTC.get_covariance(a, b) for a in parts] for b in parts],
        covariance_matrix(real_parts(x[None]))[0],
        1e-9,
        1e-12,
    )
    close([z.x for z in theirs], x.value)
    close([z.real.df for z in theirs], x.real.dof, rtol=1e-9)
    assert abs((from_gtc(theirs) - x).u).max() < 1e-7


def test_gtc_inputs_keep_their_correlations_and_identity():
    v, i = GTC.multiple_ureal([5.0, 0.02], [3e-3, 1e-5], 4, ["V", "I"])
    GTC.set_correlation(-0.36, v, i)
    gamma, lone = GTC.ucomplex(0.1 + 0.2j, [1e-4, 3e-5, 3e-5, 2e-4], 9), GTC.ureal(1, 0.01, 12)
    theirs = GTC.magnitude(v / i * (1 + gamma)) * lone
    mine = abs(from_gtc(v) / from_gtc(i) * (1 + from_gtc(gamma))) * from_gtc([lone, 2.0])[0]
    close([mine.value, mine.u, mine.dof], [theirs.x, theirs.u, theirs.df], rtol=1e-9)
    assert (from_gtc(theirs) - mine).u < 1e-7
    assert (to_gtc(mine) - theirs).u < 1e-7
    assert "V" in mine.budget()


def from_xml(path):
    """Values, and rows of sensitivity × sigma by input, as an independent reader sees them."""
    root = ElementTree.parse(path).getroot()
    numbers = [node for node in root.iter() if node.tag in ("Real", "Imag", "UncNumber")]
    rows = [
        {
            term.findtext("Input/Id"): float(term.findtext("Jacobi")) * float(term.findtext("Input/Distribution/sigma"))
            for term in number.iter("DependsOn")
        }
        for number in numbers
    ]
    inputs = sorted({key for row in rows for key in row})
    assert all(re.fullmatch(r"[0-9A-F]{2}(-[0-9A-F]{2}){15}", key) for key in inputs)
    effects = np.array([[row.get(key, 0) for key in inputs] for row in rows])
    return root, np.array([float(number.findtext("Value")) for number in numbers]), effects @ effects.T


def test_unclib_xml_is_column_major_with_the_whole_covariance(tmp_path):
    x = (ours() * uncertain(1.0, 0.1, "<script>&\x00")).reshape(2, 2)
    with pytest.warns(fourtp.FourtpWarning, match="degrees of freedom"):
        fourtp.save_unclib(x, tmp_path / "x.xml")
    root, values, covariance = from_xml(tmp_path / "x.xml")
    assert (root.tag, root.findtext("NDims"), [n.text for n in root.find("Size")]) == ("ComplexNArray", "2", ["2", "2"])
    close(values[::2] + 1j * values[1::2], x.value.ravel("F"))
    close(covariance, covariance_matrix(real_parts(x.T[None]))[0], atol=1e-12)
    assert any(node.text.startswith("<script>&") for node in root.iter("Description"))
    fourtp.save_unclib(uncertain(2.0, 0.5, "r") * 3, tmp_path / "r.xml")
    root, values, covariance = from_xml(tmp_path / "r.xml")
    assert (root.tag, values, covariance, root.findtext(".//Jacobi")) == ("RealNArray", 6, 2.25, "3.0")


def test_predict_saves_unclib_xml(run):
    found = table(
        run("predict", "metas-1k", "--freq", "1MHz,2e8", "--config", 3, "--save", "z.xml", "--format", "csv").out
    )
    close(np.sqrt(np.diagonal(from_xml("z.xml")[2]))[::2], found["u_re_ohm"], rtol=1e-9)


def test_extract_on_an_sdatcv_of_scikit_rf_agrees_with_gtc(run):
    frequency = skrf.Frequency.from_f([1e8, 2e8], unit="Hz")
    mixing = np.random.default_rng(0).normal(size=(40, 8))
    samples = random_s(1, 2) + 1e-3 * np.einsum("nk,kfij->nfij", mixing, random_s(2, 16).reshape(8, 2, 4, 4))
    samples += 1e-4 * random_s(3, 80).reshape(40, 2, 4, 4)
    ns_2_sdatcv(NetworkSet([skrf.Network(frequency=frequency, s=s, name="n") for s in samples]), "a.sdatcv")
    found = table(run("extract", "a.sdatcv", "--config", 1, "--format", "csv").out)
    assert "file's" in run("extract", "a.sdatcv").out
    for point in range(2):
        flat = samples[:, point].reshape(40, 16).copy().view(float)
        parts = GTC.multiple_ureal(flat.mean(axis=0), flat.std(axis=0, ddof=1), GTC.inf)
        for (a, b), r in np.ndenumerate(np.triu(np.corrcoef(flat.T), 1)):
            if r:
                GTC.set_correlation(r, parts[a], parts[b])
        s = GTC.la.uarray([a + 1j * b for a, b in zip(parts[::2], parts[1::2], strict=True)]).reshape(4, 4)
        z = equation_2(np.array(GTC.la.matmul(GTC.la.inv(np.eye(4) - s), np.eye(4) + s) * 50), 1)
        mine = [found[name][point] for name in ("re_ohm", "u_re_ohm", "u_im_ohm", "r_re_im")]
        close(mine, [z.x.real, z.u.real, z.u.imag, z.r], rtol=1e-9)


def with_file_uncertainty(sweep):
    """As a .sdatcv of the default VNA errors would give it."""
    covariance = covariance_matrix(real_parts(four_port_of(fourtp.extract(sweep)).as_sweep().s))
    return replace(sweep, s=per_point(sweep.s, None, "file", covariance=covariance, group="sweep file"))


@pytest.mark.parametrize("method", ["correlated", "weighted"])
@pytest.mark.parametrize("name", ["metas-1k", "metas-100"])
@pytest.mark.parametrize("points", [51, 801])
def test_a_fit_does_not_average_a_files_uncertainty_down(name, points, method):
    resistor = fourtp.load_resistor(name)
    sweep = fourtp.simulate(resistor, f"9kHz:3GHz:{points}", seed=1)
    known, stated = (fourtp.fit(resistor, each, method=method) for each in (sweep, with_file_uncertainty(sweep)))
    assert "shared by all frequencies" in " ".join(stated.resistor.connectors.fit.notes)
    for quantity in (abs, np.angle):
        right, found = (quantity(result.resistor.impedance(2e8, 1)).u for result in (known, stated))
        assert 0.9 < found / right < 5


def test_what_the_residuals_show_to_be_noise_does_average_down():
    resistor, quiet = fourtp.load_resistor("metas-1k"), fourtp.Vna(1e-3, 0, 0, 0, 0)
    sweep = fourtp.simulate(resistor, vna=quiet, seed=1)
    (note,) = fourtp.fit(resistor, replace(sweep, s=per_point(sweep.s, 1e-3, "file")), method="weighted").notes
    assert int(re.search(r"(\d+) %", note)[1]) > 85


def test_repeats_keep_the_files_uncertainty_whole():
    sweeps = [fourtp.Sweep([1e6], per_point(random_s(1, 1) + 1e-9 * n, 1e-3, "file")) for n in range(4)]
    close(fourtp.extract(sweeps).impedance(1).u, fourtp.extract(sweeps[0]).impedance(1).u, rtol=1e-5)
    assert "VNA error model" in fourtp.extract(sweeps, vna=fourtp.Vna()).uncertainty_from
    with pytest.raises(fourtp.InputError, match="only one of"):
        fourtp.extract([sweeps[0], fourtp.Sweep([1e6], random_s(2, 1))])
