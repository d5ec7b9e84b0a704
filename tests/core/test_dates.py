import datetime

import pytest
import tomlkit
from hypothesis import given
from hypothesis import strategies as st

from fourtp.core.dates import parse_date
from fourtp.core.errors import InputError

DAY = datetime.date(2026, 12, 21)
DAYS = st.dates(datetime.date(1970, 1, 1), datetime.date(2068, 12, 31))


@pytest.mark.parametrize(
    "text",
    [
        *("2026-12-21", " 2026/12/21 ", "2026.12.21", "20261221", 20261221, "2026–12–21", "2026年12月21日"),
        *("21.12.2026", "21. 12. 2026", "21/12/2026", "12/21/2026", "21-12-2026", "12/21/26", "２０２６-１２-２１"),
        *("21 Dec 2026", "21-DEC-2026", "21Dec2026", "December 21st, 2026", "the 21st of December 2026", "21 Dec '26"),
        *("Mon Dec 21 18:37:56 2026", "Mon Dec 21 18:37:56 CET 2026", "Mon, 21 Dec 2026 23:59:00 -0500"),
        *("2026-12-21T23:30:00-08:00", "2026-12-21 00:00:00.5Z", "20261221T1030", "12/21/2026 6:37 PM", "2026-Dec-21"),
        *(
            "Montag, den 21. Dezember 2026",
            "21. Dez. 2026, 9:05 Uhr",
            "lundi 21 décembre 2026 à 14h30",
            "21\xa0déc. 2026",
        ),
    ],
)
def test_usual_spellings(text):
    assert parse_date(text) == DAY


@pytest.mark.parametrize(
    ("text", "iso"),
    [
        ("01.02.2026", "2026-02-01"),
        ("1.2.2026 10:00", "2026-02-01"),
        ("2026-01-02", "2026-01-02"),
        ("05/05/2026", "2026-05-05"),
        ("3. März 2026", "2026-03-03"),
        ("1er août 2026", "2026-08-01"),
        ("mar. 7 juil. 2026", "2026-07-07"),
        ("Mar 7 2026", "2026-03-07"),
        ("Sept 7, 2026", "2026-09-07"),
        ("12/31/99", "1999-12-31"),
    ],
)
def test_order_and_month_names(text, iso):
    assert parse_date(text).isoformat() == iso


def test_toml_dates_become_plain_dates():
    for value in tomlkit.parse("a = 2026-12-21\nb = 2026-12-21T23:30:00-08:00").values():
        assert type(parse_date(value)) is datetime.date
        assert parse_date(value) == DAY


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("01/02/2026", "ambiguous; write 2026-01-02 or 2026-02-01"),
        ("01-02-03", "ambiguous; write 2001-02-03 or 2003-01-02 or 2003-02-01"),
        *((text, "ambiguous") for text in ("21.12.26", "21-Dec-26", "01-02-2026")),
        *((text, "not a complete date") for text in ("Dec 2026", "21 Dec", "2026", "2026-12", 46377, "21.12.")),
        *((text, "not a date; write it like") for text in ("", "today", "31.02.2026", "12.21.2026", "2026-21-12")),
        *((text, "not a date") for text in ("7 jui 2026", "21122026", "1 2 3 2026", "21.12.0026", "Dec May 2026")),
        *((value, "not a date") for value in (None, True, 2026.5, datetime.time(1), "1" * 5000)),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        parse_date(text)


@given(DAYS, st.sampled_from(["%Y-%m-%d", "%d.%m.%Y", "%Y%m%d", "%d %b %Y", "%A, %B %d, %Y", "%a %b %d %H:%M:%S %Y"]))
def test_what_strftime_writes_is_read_back(day, form):
    assert parse_date(day.strftime(form)) == day


@given(DAYS, st.sampled_from(["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%y-%m-%d", "%m/%d/%y", "%d-%b-%y"]))
def test_an_unclear_form_is_right_or_refused_with_the_right_day_on_offer(day, form):
    try:
        answer = str(parse_date(day.strftime(form)))
    except InputError as error:
        answer = str(error)
    assert day.isoformat() in answer
