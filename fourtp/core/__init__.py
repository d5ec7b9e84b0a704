"""What every package shares: errors, notices, units, dates, provenance and progress.

Other packages import these names from here. None is public unless `fourtp` itself offers it.
"""

from fourtp.core.calls import StrPath, loaded, public
from fourtp.core.dates import parse_date
from fourtp.core.errors import FourtpError, InputError, JobError, about, counted, nearest, printable
from fourtp.core.levels import parse_gain_error, parse_level, parse_tolerance
from fourtp.core.lists import as_list
from fourtp.core.notices import (
    SIMULATED,
    Notices,
    collecting,
    distinct,
    ignoring,
    notices_of,
    warn,
    warn_again,
    warnings_of,
)
from fourtp.core.prefixes import format_si, prefix_for, symbol_of
from fourtp.core.progress import Progress, silent
from fourtp.core.provenance import AT_THE_VNA, FitRecord, Origin, as_table, says_simulated
from fourtp.core.symbols import tidy, unit_factor
from fourtp.core.units import (
    Band,
    Frequencies,
    Quantity,
    checked_frequencies,
    frequencies_or,
    parse_exact,
    parse_frequencies,
    parse_quantity,
    parse_range,
    parse_temperature,
    span_of,
    whole_numbers,
)
from fourtp.core.version import __version__
