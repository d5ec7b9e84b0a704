"""How the verdict on a certificate's signatures is shown."""

from datetime import UTC

import numpy as np

from fourtp.report.signing.verdict import Signature, Verdict
from fourtp.report.view import View

_LIMITS = (
    "Revocation is not checked: ask the key's issuer whether it was withdrawn.",
    "The time of signing is the signer's own claim; no time stamp proves it.",
)


def verdict_view(verdict: Verdict) -> View:
    signatures, reasons = verdict.signatures, "; ".join(verdict.problems)
    if verdict.trusted:
        trust = "yes: each signature is under a valid key that you trust"
    else:
        trust = f"NO: {reasons if verdict.intact else 'only an intact file can be trusted'}"
    facts = {"Intact": "yes: nothing was changed since it was signed" if verdict.intact else f"NO: {reasons}"}
    facts["Trusted"] = trust
    for number, each in enumerate(signatures, 1):
        facts[f"Signer {number}"] = each.signer if each.trusted else f"(not confirmed) {each.signer}"
        facts[f"Signed {number}"] = f"the {each.part}; claimed time {_time(each) or 'not stated'}"
        facts[f"Key {number}"] = f"SHA-256 {each.fingerprint}; issuer {each.issuer}"
    columns = {
        name: np.array([getattr(each, name) for each in signatures], str)
        for name in ("part", "signer", "issuer", "fingerprint")
    }
    columns["claimed_time"] = np.array([_time(each) for each in signatures], str)
    columns["intact"] = np.full(len(signatures), verdict.intact)
    columns["trusted"] = np.array([each.trusted for each in signatures], bool)
    summary = {"intact": verdict.intact, "trusted": verdict.trusted, "problems": list(verdict.problems)}
    title = f"Signatures of {verdict.origins[0].name}"
    notes = _LIMITS if signatures else ()
    return View(title, verdict.origins, facts, columns, list, list, notes, summary, answer=list(facts))


def _time(signature: Signature) -> str:
    time = signature.claimed_time
    return "" if time is None else f"{time.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"
