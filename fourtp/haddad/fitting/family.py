"""One connector set for a family of resistors."""

from dataclasses import replace

import numpy as np

from fourtp.core import InputError
from fourtp.haddad.connectors import FAMILY_SPREAD, ConnectorSet, is_tolerance
from fourtp.haddad.fitting.misfit import as_inputs
from fourtp.haddad.fitting.result import JointFit
from fourtp.haddad.resistor import as_fitted
from fourtp.uncertainty import mean_of, nominal, standard_uncertainty
from fourtp.uncertainty.array import with_value
from fourtp.uncertainty.sources import identity_of


def family_of(joint: JointFit) -> ConnectorSet:
    """The members' mean, with the uncertainty of a further member that was never measured.

    The members' spread enters with its correlations, as s²(1 + 1/n) with n − 1 degrees of freedom.
    """
    sets = [result.resistor.connectors for result in joint.results]
    inputs = [each.inputs() for each in sets]  # an effect that is exactly zero is not among them
    names = list(dict.fromkeys(name for own in inputs for name in own if not name.startswith("misfit.")))
    members = np.stack([np.stack([own.get(name, 0.0) for name in names]) for own in inputs])
    samples = np.asarray(nominal(members))
    if len(sets) < 2 or np.all((samples == samples[0]) | [is_tolerance(name) for name in names]):
        raise InputError(
            'a family\'s spread needs two or more resistors that keep parameters of their own; set own = "all"'
        )
    key = identity_of(*sorted(map(identity_of, samples)))
    spread = mean_of(samples, FAMILY_SPREAD, key="") * (len(sets) + 1) ** 0.5
    mean = with_value(members.mean(axis=0) + spread, samples.mean(axis=0))
    worst: dict[str, float] = {}
    for name, term in (item for each in sets for item in each.misfit.items()):
        worst[name] = max(worst.get(name, 0), standard_uncertainty(term))

    records = [each.fit for each in sets if each.fit is not None]
    planes = list(dict.fromkeys(each.plane for each in records))
    record = replace(
        records[0],
        band=(max(r.band[0] for r in records), min(r.band[1] for r in records)),
        uncertainty="; ".join(dict.fromkeys(r.uncertainty for r in records)),
        warnings=tuple(dict.fromkeys(doubt for r in records for doubt in r.warnings)),
        plane=planes[0] if len(planes) == 1 else f"Its members differ in their planes. {' '.join(planes)}",
        notes=(f"The mean of {len(sets)} resistors, with their spread in its uncertainty.",),
    )
    values = dict(zip(names, mean, strict=True)) | (as_inputs(worst, key) if worst else {})
    record = replace(record, values=as_fitted(values))
    return replace(ConnectorSet._from_inputs(values), origin=record.origin("family"), fit=record)
