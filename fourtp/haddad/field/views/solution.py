"""The view of a field solution."""

from dataclasses import asdict, replace
from functools import cache
from typing import Any

import numpy as np

from fourtp.core import counted, format_si
from fourtp.haddad.field.block import Block
from fourtp.haddad.field.fields import Cut
from fourtp.haddad.field.solver import FieldSolution
from fourtp.haddad.resistor import Resistor, without_uncertainty
from fourtp.haddad.three_port import cascaded
from fourtp.network.fourterminal import four_terminal_pair
from fourtp.report.budget import budget_table, impedance_budgets
from fourtp.report.sweep import SWEEP_TITLES, sweep_view
from fourtp.report.view import Picture, Table, View
from fourtp.uncertainty import Uncertain

_METAL = "#9a9a9a"
_LOOKS = {
    "air": ("Air", "#ffffff"),
    "sma": ("SMA dielectric", "#56B4E9"),
    "shell": ("Shell of the wire", "#E69F00"),
    "board": ("Circuit board", "#009E73"),
}


def field_view(solution: FieldSolution, block: Block, resistor: Resistor) -> View:
    facts = {
        "Block": _provenance(block),
        "Metal": f"{format_si(block.conductivity, 'S/m')}" if block.conductivity else "perfect",
        "Tube and wire": resistor.origin.name,
        "Stub": format_si(block.stub, "m"),
        "Solver": f"order {block.solver.order}, {solution.unknowns} unknowns, {counted(solution.solves, 'solve')}",
        "Sweep error": f"{solution.estimate:.0e} in S, estimated"
        if solution.estimate
        else "none; every point is solved",
    }
    view = sweep_view(f"Field model of {block.name}", solution.sweep, [block.origin, resistor.origin], facts)
    changes = solution.convergence
    cells = {
        "Frequency": [format_si(each.frequency, "Hz", 4) for each in changes],
        "Change in S": [f"{each.s:.1e}" for each in changes],
        "Relative change in the 4TP impedance": [f"{each.impedance:.1e}" for each in changes],
    }
    check = [Table(f"From order {block.solver.order} to {block.solver.order + 1}", cells)] if changes else []
    budget = cache(lambda: _budget(solution, block, resistor))
    cut = cache(solution._cut)
    caption = (
        f"The cut through both rods; metal is grey. The field is for 1 V into P1 at "
        f"{format_si(solution.field_frequency, 'Hz', 4)}. Inside the wire's shell it is that of the thicker stand-in."
    )
    summary = {name: getattr(solution, name) for name in ("unknowns", "solves", "estimate")}
    return replace(
        view,
        tables=lambda: [*budget(), *check, *view.tables()],
        figures=lambda: [
            Picture("Geometry and field", lambda canvas: _draw(canvas, cut()), caption, 9),
            *view.figures(),
        ],
        notes=["Only an archive, whose name ends in .json, keeps all of the three-port's uncertainty."],
        summary=summary | {"convergence": [asdict(each) for each in changes]},
        answer=("Sweep error", *SWEEP_TITLES, *(table.title for table in [*budget(), *check])),
    )


def _provenance(block: Block) -> str:
    if block._fit:
        band = " to ".join(format_si(f, "Hz", 4) for f in block._fit.band)
        return f"{block.origin.name}, fitted from {band}. {' '.join(block._fit.notes[:2])}".strip()
    start = f", from {block._preset}" if block._preset and not block.origin.preset else ""
    return block.origin.name + start + (", whose dimensions are a guess" if block._preset else "")


def _budget(solution: FieldSolution, block: Block, resistor: Resistor) -> list[Table]:
    """Of the 4TP impedance that two such blocks give, near 200 MHz."""
    sweep = solution.uncertain_sweep
    if not isinstance(sweep.s, Uncertain) or not sweep.frequency[-1]:
        return []
    rows = [int(np.where(sweep.frequency > 0, np.abs(sweep.frequency - 2e8), np.inf).argmin())]
    at = sweep.frequency[rows]
    z = four_terminal_pair(cascaded(without_uncertainty(resistor), sweep.s[rows], at, block.stub), 3)
    title = f"Uncertainty of the 4TP impedance at {format_si(at[0], 'Hz', 4)}, in configuration 3"
    return [budget_table(title, impedance_budgets(z, at), ("ohm", "s"), 0)]


def _draw(canvas: Any, cut: Cut) -> None:
    from matplotlib.collections import PolyCollection
    from matplotlib.colors import LogNorm
    from matplotlib.patches import Patch

    geometry, strength = canvas.subplots(2, sharex=True, sharey=True)
    colours = [_LOOKS[name][1] for name in cut.materials]
    geometry.add_collection(
        PolyCollection(list(cut.triangles), facecolors=colours, edgecolors="#555555", linewidths=0.15)
    )
    present = [look for name, look in _LOOKS.items() if name in cut.materials]
    geometry.legend(handles=[Patch(label=label, fc=colour, ec="k") for label, colour in present], fontsize=8)
    top = np.nanpercentile(cut.magnitude, 99.5)
    shades = PolyCollection(
        list(cut.small_triangles), antialiaseds=False, rasterized=True, norm=LogNorm(top / 1e3, top)
    )
    shades.set_array(cut.magnitude)
    strength.add_collection(shades)
    canvas.colorbar(shades, ax=[geometry, strength], shrink=0.45, anchor=(0, 0.05), label="|E| / (V/m)", format="%g")
    corners = cut.triangles.reshape(-1, 2)
    (left, bottom), (right, up) = corners.min(axis=0), corners.max(axis=0)
    radial = corners[corners[:, 1] > up - 1e-6, 0].mean()
    for axes in (geometry, strength):
        axes.set(
            facecolor=_METAL, aspect="equal", xlim=(left - 4, right + 4), ylim=(bottom - 1, up + 3), ylabel="x / mm"
        )
        for name, place in (("P1", (left - 2, 0)), ("P2", (radial, up + 1.4)), ("PA", (right + 2, 0))):
            axes.annotate(name, place, ha="center", va="center", weight="bold")
    strength.set_xlabel("z / mm")
