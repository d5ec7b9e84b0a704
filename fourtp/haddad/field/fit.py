"""Fitting a block's uncertain values to a measured four-port.

Each round solves the block anew, and the correlated fit then runs on the first-order model of its three-port.
It weighs the errors of the mesh with those of the VNA. The core is held as it is, since the fitted block will be
used with it, and its uncertainty passes into that of the values.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from fourtp.core import InputError, JobError, Progress, format_si, silent, warn
from fourtp.haddad.field.block import Block, inputs_of, unit_of, with_values
from fourtp.haddad.field.discretisation import MESH, THIN_WIRE, errors_from
from fourtp.haddad.field.meshed import MeshedBlock
from fourtp.haddad.fitting.connections import Model, connection_of
from fourtp.haddad.fitting.correlated import guarded
from fourtp.haddad.fitting.engine import Parameter, Problem, one_thread, rms
from fourtp.haddad.fitting.findings import findings_of
from fourtp.haddad.fitting.guard import CALIBRATION, Allowance
from fourtp.haddad.fitting.posterior import uncertain_parameters
from fourtp.haddad.fitting.smatrix import FEWEST_POINTS
from fourtp.haddad.fitting.solution import Finding
from fourtp.haddad.fitting.terms import CALCULATED
from fourtp.haddad.fitting.weights import WeightedMinimum, Weights, Whitened
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.haddad.three_port import LOWEST, by_cubics, cascaded
from fourtp.uncertainty import Array, Numeric, Uncertain, correlation_matrix, nominal, uncertain
from fourtp.uncertainty.parts import matrix_root
from fourtp.uncertainty.sources import RECTANGULAR
from fourtp.uncertainty.storage import sources_of
from fourtp.vna.effects import Effect, steps_of
from fourtp.vna.measurement import FourPort
from fourtp.vna.shapes import Shapes

HIGHEST = 1.5e9  # Hz, of the default band; above the first resonances small details of a real block take over
_CONTACT = 0.5  # Ω, the uncertainty of a real connector's series resistance, which the block leaves out
_CONTACTS = [f"contact {port}" for port in range(1, 5)]
_GRID = 241  # frequencies, between which the three-port is interpolated
_ROUNDS = 10
_LONGEST_STEP = 0.35  # of a value, in one round
_NEAR = 0.05  # a step of less than this share of every value is within first order
_SURPRISING, _FARTHEST = 3.0, 6.0  # standard uncertainties from what the block's file states
_WIDEST = 10.0  # times the stated errors of the VNA


class BlockSolution(NamedTuple):
    values: dict[str, Uncertain]
    band: tuple[float, float]
    rows: Array  # of the sweep, in that band
    model: Callable[[Array, bool], Numeric]  # the fitted four-port at some frequencies; unless exact, with the core's u
    rounds: int
    findings: list[Finding]


def fitted_block(
    block: Block, resistor: Resistor, measured: FourPort, low: float, high: float, progress: Progress
) -> BlockSolution:
    priors = inputs_of(block)
    if not priors:
        raise InputError(
            f"{block.origin.name}: no value has an uncertainty, so there is nothing to fit; "
            'give one to each that may change, as in rod_length = "7 ± 2 mm"'
        )
    rows = _rows(measured, low, min(high, resistor.cutoff))
    band = float(measured.frequency[rows[0]]), float(measured.frequency[rows[-1]])
    _check_resistance(measured, rows, resistor)
    grid = np.linspace(LOWEST, max(band[1], 100 * LOWEST), _GRID)
    fitter = _Fitter(block, resistor, measured, rows, grid)

    values = {key: float(prior.value) for key, prior in priors.items()}
    mesh_errors: Numeric = 0.0
    for done in range(_ROUNDS):

        def stage(words: str, fraction: float, done: int = done) -> None:
            progress(f"Round {done + 1}: {words}", 1 - 0.7 ** (done + fraction / 2))

        mesh = MeshedBlock(_quick(with_values(block, values)), resistor, grid, True, stage)
        s = mesh.projection.s(grid)
        slopes = dict(mesh.slopes({key: prior.u for key, prior in priors.items()}, grid))
        if done == 1:  # the next order is slow, and its changes depend little on the values
            mesh_errors = errors_from(mesh.changes(grid), mesh.identity)
        del mesh
        with one_thread():
            found, is_settled = fitter.step(values, s + mesh_errors, slopes, is_first=not done)
        if is_settled:
            break
        values = found
        # Once the first-order model is good, further rounds would only confirm that.
        if done >= 3 and fitter.widths[-1] > 0.8 * fitter.widths[-2]:
            fitter.refuse_misfit(_WIDEST)
    else:
        fitter.refuse_misfit(_WIDEST / 3)
        raise JobError(
            f"after {_ROUNDS} rounds the fit of {block.origin.name} to {measured.name} has not settled; "
            "start from better values, or give fewer of them an uncertainty"
        )
    with one_thread():
        fitted, model, findings = fitter.result()
    return BlockSolution(fitted, band, rows, model, done + 1, findings)


def _quick(block: Block) -> Block:
    """The mesh's own error is a hundred times this tolerance."""
    return replace(block, solver=replace(block.solver, tolerance=max(block.solver.tolerance, 1e-4)))


def _rows(measured: FourPort, low: float, high: float) -> Array:
    order = np.argsort(measured.frequency, kind="stable")
    frequency = measured.frequency[order]
    rows = order[(frequency >= low * (1 - 1e-9)) & (frequency <= high * (1 + 1e-9)) & (frequency > 0)]
    if len(np.unique(measured.frequency[rows])) < FEWEST_POINTS:
        raise InputError(
            f"{measured.name} has fewer than {FEWEST_POINTS} points from {format_si(low, 'Hz', 3)} to "
            f"{format_si(high, 'Hz', 3)}; widen `band`, or give another sweep"
        )
    return rows


def _check_resistance(measured: FourPort, rows: Array, resistor: Resistor) -> None:
    """Before minutes are spent on the wrong resistor, or on the wrong ports."""
    f = measured.frequency[rows[0]]
    seen, core = measured.impedance_at(2, rows[:1], exact=True)[0], resistor.core_impedance(f).value
    if f < 1e8 and not abs(seen / core - 1) < 0.2:
        raise InputError(
            f"no block explains {measured.name}: it shows {format_si(abs(seen), 'ohm', 3)} at its lowest frequency, "
            f"and {resistor.name} has {format_si(abs(core), 'ohm', 3)}; check `resistor` and `ports`"
        )


def _by_series(resistances: Numeric, s: Array) -> Numeric:
    """What small resistances in Ω, one in series with each port, add to S at 50 Ω. They move no 4TP impedance."""
    current = np.eye(4) - s
    return (current * (resistances / 100)) @ current


def _weighed_if_of_the_mesh(effect: Effect) -> Effect:
    is_of_the_mesh = getattr(effect.identity, "group", "") in (MESH, THIN_WIRE)
    return replace(effect, term=CALCULATED) if is_of_the_mesh else effect


class _Fitter:
    """The correlated fit on one round's first-order model. Its parameters are the priors' parts, and the contacts."""

    def __init__(self, block: Block, resistor: Resistor, measured: FourPort, rows: Array, grid: Array) -> None:
        self._block, self._resistor, self._measured, self._rows, self._grid = block, resistor, measured, rows, grid
        self._priors = inputs_of(block)
        priors: Numeric = np.stack(list(self._priors.values()))
        root = priors.u[:, None] * matrix_root(correlation_matrix(priors))
        names = [*(f"part {n}" for n in range(root.shape[1])), *_CONTACTS]
        self._centre, self._root = priors.value, np.pad(root, ((0, 0), (0, len(_CONTACTS))))
        frequency = measured.frequency[rows]
        self._shapes = Shapes(frequency[0], frequency[-1], steps_of([measured.vna]))
        self._x = np.zeros(self._root.shape[1])
        self._parameters = [Parameter(name, 0.0, 1.0, uncertain(0.0, 1.0, "prior", group="block")) for name in names]
        self.is_near = False
        self.widths: list[float] = []  # for each round, how many times their stated size the VNA's errors had to be

    def _values(self, named: Mapping[str, Numeric]) -> dict[str, Numeric]:
        values = self._centre + self._root @ np.stack([named[each.name] for each in self._parameters])
        return dict(zip(self._priors, values, strict=True))

    def _model(self, at: Mapping[str, float], s: Numeric, slopes: Mapping[str, Array]) -> Model:
        """`s` and its `slopes` are the three-port's, on the grid and for the values `at`."""
        kept: dict[bytes, list[Numeric]] = {}

        def model(named: Mapping[str, Numeric], frequency: Array, exact: bool) -> Numeric:
            if frequency.tobytes() not in kept:
                kept[frequency.tobytes()] = [by_cubics(self._grid, each, frequency) for each in (s, *slopes.values())]
            ends, *moves = kept[frequency.tobytes()]
            ends = nominal(ends) if exact else ends
            for (key, value), slope in zip(self._values(named).items(), moves, strict=True):
                ends = ends + slope * (value - at[key])
            resistor = without_uncertainty(self._resistor) if exact else self._resistor
            four_port = cascaded(resistor, ends, frequency, self._block.stub)
            return four_port + _by_series(_CONTACT * np.stack([named[name] for name in _CONTACTS]), four_port)

        return model

    def step(
        self, at: Mapping[str, float], s: Numeric, slopes: Mapping[str, Array], is_first: bool
    ) -> tuple[dict[str, float], bool]:
        """The values for the next round, and whether another is needless."""
        model, start = self._model(at, s, slopes), self._x

        def minimum_from(x: Array, allowance: Allowance) -> WeightedMinimum:
            trial = {each.name: value for each, value in zip(self._parameters, x, strict=True)}
            connection = connection_of(
                self._measured,
                self._rows,
                self._measured.order,
                model,
                trial,
                self._shapes,
                trusted=allowance.trusted,
            )
            connection = replace(connection, effects=list(map(_weighed_if_of_the_mesh, connection.effects)))
            allowance.start_from([connection])
            weights = Weights([Whitened(connection, allowance.roughness[0])], dict(allowance.scales))
            return WeightedMinimum(Problem(self._parameters, [connection]), x, weights, silent)

        try:
            # Far from the minimum the first-order model is poor, and the guard widens the errors to match.
            self._minimum, _, self._allowance = guarded(minimum_from, start)
        except JobError:
            raise self._refusal("the fit finds no minimum") from None
        self._last, scales = model, self._allowance.scales
        self.widths.append(max(self._allowance.roughness[0], *(scales.get(term, 1.0) for term in CALIBRATION)))
        before = self._centre + self._root @ start
        move = self._root @ (self._minimum.x - start)
        share = np.max(np.abs(move) / np.maximum(np.abs(before), np.linalg.norm(self._root, axis=1)))
        # In the fit's own standard deviations. A new mesh moves the minimum by about one.
        distance = (self._minimum.x - start) @ np.linalg.solve(self._minimum.inverse, self._minimum.x - start)
        was_near, self.is_near = self.is_near, share < _NEAR and not is_first
        if self.is_near and (share < _NEAR / 5 or distance < len(start) or was_near):
            return {}, True
        if distance < 1 and not is_first:  # too far for first order, but along a valley so flat that it gains nothing
            self._minimum.x = start
            return {}, True
        for fraction in min(_LONGEST_STEP / share, 1) * 0.6 ** np.arange(8):
            values = dict(zip(self._priors, (before + fraction * move).tolist(), strict=True))
            fault = self._fault_of(values)
            if not fault:
                self._x = start + fraction * (self._minimum.x - start)
                if fraction * share > 0.003 or fraction == 1:
                    return values, False
                break
        raise self._refusal(f"the fit leads to a block that cannot be built ({fault or 'its parts touch'})")

    def _fault_of(self, values: Mapping[str, float]) -> str:
        core = without_uncertainty(self._resistor)._core
        try:
            with_values(self._block, values).check(core.wire.radius, core.wire.length, core.tube.inner_radius)
        except InputError as error:
            return str(error).partition(": ")[2].partition(";")[0]
        return ""

    def result(self) -> tuple[dict[str, Uncertain], Callable[[Array, bool], Numeric], list[Finding]]:
        """The values, the four-port that they give, and what the residuals showed."""
        allowance, connection = self._allowance, self._minimum.weights.parts[0].connection
        named = uncertain_parameters(self._minimum, self._measured.key)
        values = self._values(named)
        self.refuse_misfit(_WIDEST)
        for key, prior in self._priors.items():
            apart = abs(values[key].value - prior.value) / prior.u
            stated, needed = (format_si(x.value, unit_of(key), 3) for x in (prior, values[key]))
            if apart > _FARTHEST:
                raise self._refusal(f"{key} would have to be {needed}, which is too far from the stated {stated}")
            is_range = [each.distribution for each in sources_of(prior)] == [RECTANGULAR]  # the fit takes it as normal
            if apart > (3**0.5 if is_range else _SURPRISING):
                where = "outside its stated range" if is_range else f"{apart:.1f} standard uncertainties from {stated}"
                warn(f"{self._block.origin.name}: {key} is fitted as {needed}, {where}; check it, or state it wider")
        wider = [key for key, prior in self._priors.items() if values[key].u > 1.1 * prior.u]
        if wider:
            warn(
                f"{self._block.origin.name}: the fit leaves {', '.join(wider)} less certain than stated, as the block "
                "makes up for the core; give a fitted `resistor`"
            )
        fault = self._fault_of({key: each.value for key, each in values.items()})
        if fault:
            raise self._refusal(f"the fit leads to a block that cannot be built ({fault})")
        return values, partial(self._last, named), findings_of([connection], [], allowance)

    def refuse_misfit(self, widest: float) -> None:
        if self.widths[-1] > widest:
            connection, best = self._minimum.weights.parts[0].connection, self._minimum.problem.named(self._minimum.x)
            off = 2**0.5 * rms(nominal(connection(best, np.arange(len(connection.frequency)), exact=True)))
            raise self._refusal(f"the best one is off by {off:.2g} rms in S, which the VNA's errors do not allow")

    def _refusal(self, cause: str) -> JobError:
        return JobError(
            f"no block like {self._block.origin.name} explains {self._measured.name}: {cause}. Check `resistor`, "
            "`ports` and the adapters, give more of the block's values an uncertainty, or narrow `band`"
        )
