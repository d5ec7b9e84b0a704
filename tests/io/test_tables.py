import io
import zipfile

import numpy as np
import pytest
from helpers import public
from makers import workbook

from fourtp import InputError
from fourtp.io.table import read_tables


@pytest.fixture
def tables(tmp_path):
    def read(content, **options):
        (tmp_path / "table").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_tables(tmp_path / "table", **options)

    return read


@pytest.mark.parametrize(
    "content",
    [
        "f (Hz),R (Ω)\n1000,-0.5\n2000000,1234.5\n",
        "f (Hz);R (Ω)\n1000;-0,5\n2.000.000;1.234,5\n",
        "f (Hz)\tR (Ω)\n1\u202f000\t−0,5\n2\xa0000\xa0000\t1 234,5\n",
        "f (Hz);R (Ω)\n1'000;-0.5\n2’000’000;1'234.5\n",
        'f (Hz),R (Ω)\n"1,000",-0.5\n"2,000,000","1,234.5"\n',
        'f (Hz),R (Ω)\n1000,"-0,5"\n2000000,"1234,5"\n',
        "sep=|\nf (Hz)|R (Ω)\n1000|-0.5\n2000000|1234.5\n",
        "f (Hz) R (Ω)\n１０００ -.5\n+2.0e+006 1234.5\n",
        "% Model: a.mph\n% Date: Jan 5 2024, 10:00\n% f (Hz)      R (Ω)\n1000    -0,5\n2E6     1234,5\n",
        'Run 7, 12" lead\n\n"f\n(Hz)";"R\n(Ω)"\n1000;-0,5\n;\n# moved\n2000000;1234,5\nThe end\n',
        "f,R\nHz,[Ω]\n-----\n1000,-0.5\n2000000,1234.5",
        workbook([["Run 7"], [], ["f (Hz)", "R (Ω)"], [1000, -0.5], [2e6, "1234.5"]], [["Notes"]]),
    ],
    ids=range(12),
)
def test_ways_to_write_one_table(tables, content):
    (table,) = tables(content)
    assert table.header == ("f (Hz)", "R (Ω)")
    assert table.numbers([1, 0]).tolist() == [[-0.5, 1000], [1234.5, 2e6]]


def test_tables_know_their_lines_and_the_words_around_them(tables):
    first, second = tables('"TRACE: A"\n\nf\tR\tnote\n1\t2\tcold\n\n3\t4\n"TRACE: B"\nf\tX\n1\t5\n')
    assert (first.above, first.header_line, list(first.lines)) == (((1, "TRACE: A"),), 3, [4, 6])
    assert (first.cells(0), first.below, first.numbers([1]).tolist()) == (
        ["1", "2", "cold"],
        (7, "TRACE: B"),
        [[2], [4]],
    )
    assert (second.above, second.header, second.below) == (((7, "TRACE: B"),), ("f", "X"), None)


def test_a_table_may_have_no_header(tables):
    (table,) = tables("Run 7\n1;2\n3;x\n")
    assert (table.header, len(table)) == ((), 2)
    with pytest.raises(InputError, match='line 3: in column 2, "x" is not a number'):
        table.numbers([0, 1])


@pytest.mark.parametrize(("cell", "point", "comma"), [("1.234", 1.234, 1234), ("1,234", 1234, 1.234)])
def test_a_mark_that_could_be_either_needs_the_option(tables, cell, point, comma):
    content = f"f;R\n10;{cell}\n"
    with pytest.raises(InputError, match=rf'line 2: "{cell}" may mean .* `decimal="comma"`'):
        tables(content)[0].numbers([1])
    assert [tables(content, decimal=mark)[0].numbers([1])[0, 0] for mark in ("point", ",")] == [point, comma]


def test_a_number_in_a_workbook_is_never_ambiguous(tables):
    assert tables(workbook([["f", "R"], [10, 1.234]]))[0].numbers([0, 1]).tolist() == [[10, 1.234]]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("3,,1", 'in column "R", a number is missing'),
        ("3,#DIV/0!,1", '"#DIV/0!" is not a number'),
        ("#N/A,1,1", '"#N/A" is not a number'),
        ("Total,4,4", '"Total" is not a number'),
        ("3,(5),1", r'"\(5\)" is not a number'),
        ("3,1_0,1", '"1_0" is not a number'),
        ("3,1e999,1", "out of range"),
        ("3,0,5,1", "this row has 4 cells, and the table has 3 columns"),
        ("3,1", "this row has 2 cells"),
    ],
)
def test_a_bad_row_is_refused_and_never_dropped(tables, row, message):
    (table,) = tables(f"f,R,X\n1,0.5,1\n2,0.5,1\n{row}\n")
    with pytest.raises(InputError, match=f"line 4: .*{message}"):
        table.numbers([0, 1])


@pytest.mark.parametrize("row", ["1,,", "1,NaN,NaN", "about 1,2,3", "1 Hz,2,3"])
def test_a_bad_first_row_is_no_header_or_title(tables, row):
    (table,) = tables(f"f,R,X\n{row}\n2,0.5,1\n3,0.5,1\n".replace(",", "\t"))
    with pytest.raises(InputError, match=r'line 2: in column "[fR]"'):
        table.numbers([0, 1])


def test_stray_words_do_not_end_a_table(tables):
    (table,) = tables("f,R\n1,2\n2,2\ncable moved\n3,2\n")
    with pytest.raises(InputError, match="line 4: words interrupt the numbers"):
        table.numbers([0, 1])


def test_a_column_without_a_name(tables):
    (table,) = tables("\tf\tR\n0\t10\t2\n")
    assert (table.header, table.numbers([1, 2]).tolist()) == (("", "f", "R"), [[10, 2]])


def test_gaps_are_nan_where_they_are_allowed(tables):
    values = tables("f,R,u\n1,2,NaN\n2,2,\n3,2,0.5\n")[0].numbers([2], gaps=True)
    np.testing.assert_array_equal(values.ravel(), [np.nan, np.nan, 0.5])


def test_several_sheets_need_a_choice(tables):
    book = workbook([["f", "R"], [1, 2]], [["f", "R"], [3, 4]])
    with pytest.raises(InputError, match=r'several sheets hold numbers \("Run 1", "Run 2"\)'):
        tables(book)
    with pytest.raises(InputError, match='did you mean "Run 2"'):
        tables(book, sheet="Run2")
    assert tables(book, sheet="run 2")[0].numbers([0, 1]).tolist() == [[3, 4]]


def test_what_is_no_table(tables):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packed:
        packed.writestr("sweep.csv", "1,2")
    for content, message in [
        (archive.getvalue(), "a zip archive, but no xlsx"),
        (workbook([[1, 2]])[:-200], "cut off or damaged"),
        (workbook([["words"]]), "no sheet holds rows of numbers"),
        (b"\xd0\xcf\x11\xe0", "old or encrypted Office file"),
        ("f,R\n", "no rows of numbers"),
    ]:
        with pytest.raises(InputError, match=message):
            tables(content)


@pytest.mark.parametrize(
    ("name", "rows", "last_name", "last_value"),
    [
        ("E4990A-example1.csv", [201], "X(Ohm)-data", 59.2577483657),
        ("4294A_impedance.txt", [534, 534], "Data Trace Imag", 0),
        ("WayneKerr_inductor_1mm5.csv", [400], "Angle (°)", -85.5518),
    ],
)
def test_real_analyser_exports(name, rows, last_name, last_value):
    found = read_tables(public("analyser") / name)
    assert [len(table) for table in found] == rows
    assert (found[-1].header[-1], found[-1].numbers([0, 1, 2])[-1, -1]) == (last_name, last_value)
