"""Running a job file of any kind."""

from collections.abc import Callable

from fourtp.core import Progress, StrPath, public, silent
from fourtp.haddad.field.api import solve_in_comsol
from fourtp.io.output import write_files
from fourtp.io.toml import FITTED_FORMAT, parse_toml, read_toml
from fourtp.jobs.calibration import load_calibration_job
from fourtp.jobs.fit import fit_job
from fourtp.report.result import Result

# Each kind of job, by the table that only its file has.
_KINDS: dict[str, Callable[..., Result]] = {
    "resistor": fit_job,
    "standard": lambda path, progress, **reading: load_calibration_job(path, **reading).run(progress=progress),
    "comsol": lambda path, progress, **reading: solve_in_comsol(path, progress=progress, **reading),
}


@public
def run_job(
    path: StrPath, *, encoding: str | None = None, decimal: str | None = None, progress: Progress = silent
) -> Result:
    """Run a job file, and write the files that it names.

    Args:
        path: The path of the TOML file of a fit, of a calibration, or of a COMSOL model.
        encoding: The name of the code page of the job's data files, such as "cp1251", if that is unclear.
        decimal: The word "point" or "comma", if their decimal mark is unclear.
        progress: A function of the name of a stage and the fraction of it that is done.

    Returns:
        A `JointFit`, a `JointCalibration` or a `SweepResult`. Its `files` are those that were written.

    Examples:
        >>> calibration = fourtp.run_job("fits/calibration.toml")
        >>> [path.name for path in calibration.files]
        ['calibration.json', 'certificate.html']
    """
    text = read_toml(path)
    tables = [key.lower() for key in parse_toml(text, FITTED_FORMAT)]
    run = next((run for table, run in _KINDS.items() if table in tables), None)
    if run is None:
        raise text.refusal(
            "this is no job file; that of a fit has [[resistor]], that of a calibration [[standard]], "
            "and that of a COMSOL model [comsol]"
        )
    result = run(path, progress, encoding=encoding, decimal=decimal)
    write_files(result.files, result.origins)
    return result
