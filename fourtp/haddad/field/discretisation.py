"""The uncertainty of a field solution itself, from what the next order changes on the same mesh."""

from collections.abc import Sequence

import numpy as np

from fourtp.core import Progress
from fourtp.haddad.field.reduced import Projection, scattering, widened
from fourtp.haddad.field.system import System
from fourtp.uncertainty import Array, Numeric, uncertain
from fourtp.uncertainty.chunks import in_chunks

MESH, THIN_WIRE = "field discretisation", "field thin wire"  # groups of a budget
# The next order leaves up to half of the error, so each group's change counts for more than one standard
# uncertainty. Its parts each add a share, as those that cancel in the change need not cancel in the rest.
_WHOLE, _PART = 1.5, 0.45

Changes = dict[tuple[str, str], Array]  # of S, by a group and the name of a part


def next_order_changes(
    coarse: Projection, fine: System, solved: Sequence[float], frequency: Array, progress: Progress
) -> Changes:
    """They add up to the whole change. `solved` are the frequencies that the coarse basis rests on.

    If e is the change of the fields, GᵀA⁻¹G changes by eᵀAe, which is a sum over the terms of A and over the solids.
    """
    embedded = fine.embedded(coarse.system, coarse.basis)
    # The coarse basis has the fields' course along frequency, so fewer solves will do for what it lacks.
    chosen = sorted({*sorted(solved)[::2], max(solved)})
    basis = np.linalg.qr(embedded)[0]
    for done, f in enumerate(chosen):
        progress(f"Solve {done + 1} of {len(chosen)} at order {fine.order}", done / len(chosen))
        basis = widened(basis, [fine.solve(f)])
    better, into_basis = Projection(fine, basis), basis.T @ embedded
    response = better.response(frequency)
    s = scattering(fine, frequency, response)

    def change_by(term: Array, index: int) -> Array:
        def energy(rows: slice) -> Array:
            e = better.coefficients(frequency[rows]) - into_basis @ coarse.coefficients(frequency[rows])
            return fine.weights(frequency[rows])[:, index, None, None] * (e.mT @ term @ e)

        return s - scattering(fine, frequency, response - in_chunks(len(frequency), energy))

    shell = fine.projected(basis, [fine.magnetic(["shell"]), fine.electric(["shell"])])
    changes = {}
    for index, name in enumerate(("inductance", "capacitance")):
        changes[MESH, name] = change_by(better.terms[index] - shell[index], index)
        changes[THIN_WIRE, name] = change_by(shell[index], index)
    changes[MESH, "ports and surfaces"] = s - coarse.s(frequency) - sum(changes.values())
    return changes


def errors_from(changes: Changes, key: str) -> Numeric:
    """Zeros with the solution's uncertainty. `key` is the identity of the mesh and its order."""
    errors: Numeric = 0.0
    for (group, name), change in changes.items():
        prefix = group.removeprefix("field ").replace(" ", "_")
        whole = uncertain(0.0, _WHOLE, f"field.{prefix}", group=group, key=key)
        errors = errors + change * (whole + uncertain(0.0, _PART, f"field.{prefix}.{name}", group=group, key=key))
    return errors
