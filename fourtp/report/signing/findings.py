"""What a signed file says of itself, before any question of trust."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from cryptography.x509 import Certificate

MAX_BYTES = 50_000_000  # of a certificate, and of its attachment
MAX_SIGNATURES = 8
MAX_CHAIN = 10  # key certificates in one signature


@dataclass(frozen=True)
class Claim:
    """One signature. Anyone can write any name and time into one."""

    part: str  # "PDF", "XML" or "attached XML"
    signer: Certificate
    chain: tuple[Certificate, ...]  # the others that came with it
    time: datetime | None


@dataclass(frozen=True)
class Findings:
    claims: tuple[Claim, ...] = ()
    changes: tuple[str, ...] = ()  # each reason why the file is not as it was signed

    @property
    def intact(self) -> bool:
        return bool(self.claims) and not self.changes
