"""Running a job file of any kind."""

from typing import Any

from fourtp.core import Progress, StrPath, public, silent
from fourtp.haddad.field.api import solve_in_comsol
from fourtp.io.output import write_files
from fourtp.io.toml import FITTED_FORMAT, parse_toml, read_toml
from fourtp.jobs.calibration import load_calibration_job
from fourtp.jobs.fit import fit_job
from fourtp.report.result import Result
from fourtp.vna.assessment.api import assess_vna
from fourtp.vna.calibration.api import calibrate_vna


@public
def run_job(
    path: StrPath,
    *,
    encoding: str | None = None,
    decimal: str | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Run a job file, and write the files that it names.

    Args:
        path: The path of the TOML file of a fit, a calibration, a VNA's calibration or assessment, or a COMSOL model.
        encoding: The name of the code page of the job's data files, such as "cp1251", if that is unclear.
        decimal: The word "point" or "comma", if their decimal mark is unclear.
        force: Whether to replace a file that holds a different certificate.
        progress: A function of the name of a stage and the fraction of it that is done.

    Returns:
        A `JointFit`, `JointCalibration`, `VnaCalibration`, `VnaAssessment` or `SweepResult`. Its `files` are those
        that were written.

    Examples:
        >>> calibration = fourtp.run_job("fits/calibration.toml")
        >>> [path.name for path in calibration.files]
        ['calibration.json', 'certificate.html']
    """
    text = read_toml(path)
    tables = [key.lower() for key in parse_toml(text, FITTED_FORMAT)]
    reading: dict[str, Any] = {"encoding": encoding, "decimal": decimal}
    result: Result
    if "resistor" in tables:
        result = fit_job(path, progress, **reading)
    elif "standard" in tables:
        result = load_calibration_job(path, **reading).run(force=force, progress=progress)
    elif "comsol" in tables:
        result = solve_in_comsol(path, progress=progress, **reading)
    elif "reflect" in tables:
        result = calibrate_vna(path, **reading)
    elif {"repeats", "reconnections", "isolation", "verification", "air_line"} & set(tables):
        result = assess_vna(path, **reading)
    else:
        raise text.refusal(
            "this is no job file; that of a fit has [[resistor]], that of a calibration [[standard]], that of a "
            "VNA's calibration [[reflect]], that of its assessment [[repeats]], and that of a COMSOL model [comsol]"
        )
    write_files(result.files, result.origins)
    return result
