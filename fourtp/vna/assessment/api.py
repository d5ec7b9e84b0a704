"""The public job that finds the sizes of a VNA's errors."""

from dataclasses import dataclass
from pathlib import Path

from fourtp.core import Notices, Origin, StrPath, public
from fourtp.io.output import check_suffix, write_files
from fourtp.report.result import Result
from fourtp.report.view import View
from fourtp.vna.assessment.files import load_job, vna_text
from fourtp.vna.assessment.findings import Finding, findings_of
from fourtp.vna.assessment.views import assessment_view, notes_on, terms_by_status


@dataclass(frozen=True, eq=False, repr=False)
class VnaAssessment(Result):
    """The sizes of a VNA's errors that `assess_vna` has found.

    Attributes:
        findings: One for each band and term, with its `term`, the band's `low` and `high` in Hz, its `size`, its
            `status` of "determined", "bounded" or "assumed", its `sources` and a `reason`.
        ports: The VNA's ports that were assessed.
        calibration: The job's label for the VNA's calibration, or None.
        origins: The files that it rests on.
    """

    findings: tuple[Finding, ...]
    ports: tuple[int, ...]
    calibration: str | None = None
    origins: tuple[Origin, ...] = ()

    @property
    def notices(self) -> Notices:
        """What a reader must not miss, such as "ASSUMED VNA ERRORS", each with its meaning."""
        assumed = ", ".join(terms_by_status(self.findings)["assumed"])
        meaning = f"In one band or more these terms remain assumed, and the VNA may be worse: {assumed}."
        return super().notices | ({"ASSUMED VNA ERRORS": meaning} if assumed else {})

    @public
    def write_vna(self, path: StrPath) -> None:
        """Write the file that `load_vna` reads, and that other jobs take as their `vna`.

        Args:
            path: The name of a file that ends in .toml.
        """
        write_files({Path(path): self._content(Path(path))}, self.origins)

    def _view(self) -> View:
        return assessment_view(self.findings, self.ports, self.calibration, self.origins)

    def _brief(self) -> str:
        statuses = terms_by_status(self.findings)
        return "; ".join(f"{status}: {', '.join(terms)}" for status, terms in statuses.items() if terms)

    def _content(self, path: Path) -> str:
        check_suffix("", path, ".toml")
        notes = notes_on(self.findings, self.ports)
        return vna_text(self.findings, self.calibration, self.origins, notes, self.warnings)


@public
def assess_vna(job: StrPath, *, encoding: str | None = None, decimal: str | None = None) -> VnaAssessment:
    """Find the sizes of a VNA's errors, by band, from sweeps that it has corrected.

    Args:
        job: The path of a TOML file that lists repeats, reconnections, verification standards and air lines.
        encoding: The name of the sweeps' code page, such as "cp1251", where their files do not mark it.
        decimal: Their decimal mark, "point" or "comma", where the numbers do not show it.
    """
    loaded = load_job(job, encoding=encoding, decimal=decimal)
    findings = findings_of(loaded.experiments, loaded.spans)
    return VnaAssessment(findings, loaded.experiments.ports, loaded.calibration, loaded.origins)
