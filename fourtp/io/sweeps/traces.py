"""Tables whose columns are numbered by trace, as in LOGMAG2, with each trace's S-parameter named above the header."""

import re
from dataclasses import replace

from fourtp.io.sweeps.reading import ENTRY, MIXED_MODE, MIXED_MODE_NAME
from fourtp.io.table import Table

_TRACE = r"(?:trace|trc|tr)[ ._]?(\d{1,3})(?!\d)"
_AFTER = re.compile(r"(?i)([a-z][a-z ._]*?)[ ._]?(\d{1,3})(?!\d)(\D*)")  # PHASE2.DEG
_PARAMETERS = re.compile(r"(?i)\W*(?:s\W?)?(?:param(?:eter)?s?|meas(?:urements?)?|response)\b(.*)")
_NOT_S = re.compile(r"(?i)smith|imped|admit")


def with_named_traces(table: Table) -> Table:
    """The table with columns such as "S21 LOGMAG" and "FREQ (GHZ)", if it numbers them by trace."""
    if ENTRY.search(" ".join(table.header)):
        return table
    columns = [_column(name) for name in table.header]
    traces = list(dict.fromkeys(trace for trace, name in columns if trace is not None and not _is_frequency(name)))
    parameters = _one_to_a_line(table) or _in_a_row(table, traces)
    if not traces or not parameters:
        return table
    header = []
    for written, (trace, name) in zip(table.header, columns, strict=True):
        if trace is not None and _is_frequency(name):
            header.append(name)
        elif trace in parameters and ENTRY.fullmatch(parameters[trace]):
            _check_form(table, written, name)
            header.append(f"{parameters[trace]} {name}")
        else:
            header.append(written)
    return replace(table, header=tuple(header))


def _is_frequency(name: str) -> bool:
    return name.lower().startswith(("freq", "stimulus"))


def _column(name: str) -> tuple[int | None, str]:
    """The number of a column's trace, and its name without that."""
    named, numbered = re.search(_TRACE, name, re.IGNORECASE), _AFTER.fullmatch(name)
    if named:
        trace, rest = int(named[1]), name.replace(named[0], " ")
    elif numbered:
        trace, rest = int(numbered[2]), f"{numbered[1]} {numbered[3]}"
    else:
        return None, name
    return trace, " ".join(re.sub(r"[._:]", " ", rest).split())


def _cells(line: str) -> list[str]:
    return re.findall(r'(?i)s\[?\d+,\d+\]?|[^\s",;:=]+', line)


def _one_to_a_line(table: Table) -> dict[int, str]:
    """From lines such as "Trace 2: S21"."""
    parameters: dict[int, str] = {}
    for line in table.above:
        traces = re.findall(rf"(?i)\b{_TRACE}", line.text)
        names = [cell for cell in _cells(line.text) if ENTRY.fullmatch(cell) or MIXED_MODE_NAME.match(cell)]
        if len(traces) != 1 or len(names) != 1:
            continue
        if MIXED_MODE_NAME.match(names[0]):
            raise table.text.refusal(MIXED_MODE, line.number)
        if parameters.setdefault(int(traces[0]), names[0]).upper() != names[0].upper():
            raise table.text.refusal(
                f"trace {traces[0]} is given a second parameter; remove the wrong one", line.number
            )
    return parameters


def _in_a_row(table: Table, traces: list[int]) -> dict[int, str]:
    """From a line such as "PARAMETER: S11, S21", which may stand under "TRACE: TRACE.1, TRACE.2"."""
    rows = []
    for line in table.above:
        match = _PARAMETERS.match(line.text)
        if match and traces and MIXED_MODE_NAME.search(match[1]):
            raise table.text.refusal(MIXED_MODE, line.number)
        if match and traces and ENTRY.search(match[1]):
            rows.append((line.number, _cells(match[1])))
    if not rows:
        return {}
    number, names = rows[-1]
    listed = [[int(trace) for trace in re.findall(rf"(?i)\b{_TRACE}", line.text)] for line in table.above]
    order = next((each for each in listed if sorted(each) == sorted(traces)), None)
    if len(rows) > 1 or len(names) != len(traces) or (order is None and traces != sorted(traces)):
        cause = f"this line does not show which parameter each of the {len(traces)} traces holds"
        raise table.text.refusal(f"{cause}; export the sweep again, or name the columns like S21(REAL)", number)
    return dict(zip(order or traces, names, strict=True))


def _check_form(table: Table, written: str, name: str) -> None:
    """On a Smith chart, a trace's real and imaginary part may be those of an impedance."""
    if not re.match(r"(?i)re|im", name):
        return
    for line in table.above:
        if re.match(r"(?i)\W*(graph|format|display|conver)", line.text) and _NOT_S.search(line.text):
            cause = f'by this line, "{written[:30]}" may be part of an impedance and not of S'
            raise table.text.refusal(f"{cause}; export Touchstone, or magnitude and phase", line.number)
