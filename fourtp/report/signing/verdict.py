"""What verifying a certificate comes to."""

from dataclasses import dataclass
from datetime import datetime

from fourtp.core import Origin


@dataclass(frozen=True)
class Signature:
    part: str  # "PDF", "XML" or "attached XML"
    signer: str
    issuer: str
    fingerprint: str  # SHA-256 of the signer's certificate
    claimed_time: datetime | None
    trusted: bool


@dataclass(frozen=True, eq=False, repr=False)
class Verdict:
    origins: tuple[Origin, ...]
    intact: bool
    trusted: bool
    problems: tuple[str, ...]
    signatures: tuple[Signature, ...]

    def __bool__(self) -> bool:
        return self.trusted

    @property
    def outcome(self) -> str:
        """The verdict in a few words, with its reasons."""
        if self.trusted:
            return "intact and trusted"
        return f"{'intact, but NOT TRUSTED' if self.intact else 'NOT INTACT'}: {'; '.join(self.problems)}"
