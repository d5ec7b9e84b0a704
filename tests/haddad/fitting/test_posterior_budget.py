"""The correlated fit's budget for a linear model, against generalised least squares with dense matrices."""

from types import SimpleNamespace as Stub

import numpy as np
import pytest
from scipy.linalg import block_diag

from fourtp.haddad.fitting.engine import Parameter, Problem
from fourtp.haddad.fitting.posterior import _of_white_errors, uncertain_parameters
from fourtp.haddad.fitting.weights import WeightedMinimum, Weights, Whitened
from fourtp.uncertainty import covariance_matrix, sensitivity, uncertain
from fourtp.vna.effects import Effect

close = np.testing.assert_allclose
BINS, PARTS = 5, 2
SCALES = np.array([2.0, 0.5, 3.0])  # of the search, which must not show in the result
WIDENED = {"match": 2.0, "drift": 3.0, "carried": 1.5}
SHARED = ("match", "delay", "drift", "unshaped", "discrepancy", "carried", "calculated")
ROUGHNESS = 0.4


class Linear:
    """A connection with the residuals design·parameters + what is calculated − what is measured."""

    def __init__(self, random, calculated, carried, modelled):
        self.frequency, self.target = np.arange(BINS), random.normal(size=(BINS, PARTS))
        self.design = random.normal(size=(BINS, PARTS, 3))
        self.patterns = {term: 0.5 * random.normal(size=(BINS, PARTS, 1)) for term in SHARED}
        self.effects = [Effect(term, term, patterns) for term, patterns in self.patterns.items()]
        self.noise, self.extra_noise = (np.eye(PARTS) * random.uniform(0.2, 1, (BINS, PARTS, 1)) for _ in range(2))
        self.carried_noise, self.calculated = 0.0, self.patterns["calculated"][..., 0] * calculated
        measured = self.target + self.patterns["carried"][..., 0] * carried
        vna = Stub(modelled=modelled, from_a_kit=False, sweeps=[Stub(s=0.0)])
        self.sweep = Stub(measured=vna, moved=lambda gain: [(measured[:, None, :] @ gain)[:, 0]])

    def __call__(self, values, rows, exact):
        model = sum(self.design[..., index] * value for index, value in enumerate(values.values()))
        return model - self.target + (0 if exact else self.calculated)

    def rough(self):
        """A VNA's whole variance within each bin."""
        own = (self.patterns[term] for term in ("match", "delay", "unshaped", "carried"))
        return block_diag(*(self.noise + self.extra_noise + sum(each @ each.mT for each in own)))


@pytest.fixture(scope="module")
def job():
    """Parameters without a prior, with the user's and with the fit's own, and two connections."""
    random = np.random.default_rng(3)
    inputs = {name: uncertain(0.0, 1.0, name) for name in ("calculated", "carried")}
    prior = uncertain(0.3, 0.4, "stated prior")
    data = [Linear(random, *inputs.values(), modelled) for modelled in (True, False)]
    parameters = [
        Parameter("free", 0.0, SCALES[0]),
        Parameter("stated", 0.0, SCALES[1], prior),
        Parameter("assumed", 0.0, SCALES[2], uncertain(0.0, 0.6, "unused"), assumed=True),
    ]
    weights = Weights([Whitened(each, ROUGHNESS) for each in data], WIDENED)
    minimum = WeightedMinimum(Problem(parameters, data), np.zeros(3), weights, lambda *_: None)

    columns = {term: np.concatenate([each.patterns[term].ravel() for each in data]) for term in SHARED}
    stated = {term: np.outer(column, column) for term, column in columns.items()}
    noise = [block_diag(*each.noise) + 0.01**2 * each.rough() for each in data]
    lines = {
        "vna.match": stated["match"],
        "vna.delay": stated["delay"],
        "vna.drift": 9 * stated["drift"],
        "file.shared": stated["unshaped"],
        "connectors.higher_orders": stated["discrepancy"],
        "carried": stated["carried"],
        "calculated": stated["calculated"],
        "misfit.shared": 3 * stated["match"] + 1.25 * stated["carried"],
        "vna.noise": block_diag(noise[0], 0 * noise[1]),
        "file": block_diag(0 * noise[0], noise[1]),
        "vna.extra_noise": block_diag(*data[0].extra_noise, *data[1].extra_noise),
        "misfit.rough": (ROUGHNESS**2 - 0.01**2) * block_diag(*(each.rough() for each in data)),
    }
    design, weight = np.vstack([each.design.reshape(-1, 3) for each in data]), np.linalg.inv(sum(lines.values()))
    covariance = np.linalg.inv(design.T @ weight @ design + np.diag([0, 0.4**-2, 0.6**-2]))
    gain = covariance @ design.T @ weight
    return Stub(
        minimum=minimum,
        prior=prior,
        inputs=inputs,
        columns=columns,
        lines=lines,
        covariance=covariance,
        gain=gain,
        values=gain @ np.concatenate([each.target.ravel() for each in data]) + covariance[1] * 0.3 / 0.4**2,
    )


def fitted(job):
    return np.stack(list(uncertain_parameters(job.minimum, "key").values()))


def test_values_and_covariance_are_those_of_generalised_least_squares(job):
    found = fitted(job)
    close(found.value, job.values, atol=1e-9)
    close(covariance_matrix(found), job.covariance, atol=3e-5)


def test_each_budget_line_is_the_gain_times_its_own_covariance(job):
    expected = {name: np.sqrt(np.diag(job.gain @ each @ job.gain.T)) for name, each in job.lines.items()}
    expected |= {"stated prior": abs(job.covariance[1]) / 0.4, "connectors.prior": abs(job.covariance[2]) / 0.6}
    budget = fitted(job).budget()
    assert set(budget) == set(expected)
    for name, u in expected.items():
        close(budget[name], u, atol=3e-5, err_msg=name)


def test_parameters_follow_the_prior_and_the_data_and_oppose_the_model(job):
    found = fitted(job)
    close(sensitivity(found, job.prior), job.covariance[1] / 0.4**2, rtol=1e-6)
    close(sensitivity(found, job.inputs["carried"]), job.gain @ job.columns["carried"], rtol=1e-6)
    close(sensitivity(found, job.inputs["calculated"]), -job.gain @ job.columns["calculated"], rtol=1e-6)


def test_one_percent_of_the_errors_counts_as_noise_and_only_more_as_roughness():
    one = np.ones((2, 1, 1))
    part = Stub(connection=Stub(noise=2 * one, extra_noise=5 * one), rough=1e4 * one, roughness=0.03)
    lines = _of_white_errors(part, np.array([[[3.0]], [[4.0]]]), modelled=True)
    expected = {"vna.noise": 25 * (2 + 1), "vna.extra_noise": 25 * 5, "misfit.rough": 25 * (9 - 1)}
    assert {name: variance.item() for (name, _), variance in lines} == pytest.approx(expected)
