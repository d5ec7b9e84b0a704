"""What a certificate needs and was not given, and dates that cannot be right. Neither depends on the format."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from fourtp.core import InputError, parse_date
from fourtp.report.certificate.countries import COUNTRIES, NO_COUNTRY
from fourtp.report.certificate.details import Details, Party
from fourtp.report.certificate.parts import Equipment, Item
from fourtp.report.certificate.text import NOT_STATED

# How each warning starts that comes of writing a certificate.
INCOMPLETE = "the certificate is incomplete"
OUT_OF_ORDER = "the certificate's dates are out of order"
CANNOT_SHOW = "the PDF cannot show"
_OF_EARLIER_RELEASES = ("the DCC schema demands", "the date of issue, ")  # a stored calibration may hold these

_CURES = {
    "date": "give the `date` of measurement",
    "equipment": "add these to the file that describes it",
}


def is_about_a_certificate(warning: str) -> bool:
    """Such a warning may come back with a result, or from a stored file, when other details have long mended it."""
    starts = (INCOMPLETE, OUT_OF_ORDER, CANNOT_SHOW, *_OF_EARLIER_RELEASES)
    return warning.rpartition(" was saved with this warning: ")[2].startswith(starts)


def gaps_in_words(
    details: Details,
    item: Item,
    measured: Sequence[datetime.date | None],
    equipment: Sequence[Equipment],
    own: Sequence[str],
    cures: Mapping[str, str],
) -> str:
    """One warning for all that ISO/IEC 17025:2017, 7.8 and the XML need; empty if nothing is missing."""
    cures, keys, steps = _CURES | dict(cures), list(_missing_keys(details)), []
    if not item.serial_number.strip():
        if "serial number" in cures:
            steps.append(cures["serial number"])
        else:
            keys.append("instrument.serial_number")
    if keys:
        steps.insert(0, f"add {', '.join(keys)} to {details.origin.name if details.origin else 'a `details` file'}")
    if not (measured and all(measured)):
        steps.append(f"{cures['date']}, for which the XML has {stand_in_for(details, measured)[1]}")
    unidentified = [
        f"{each.role} lacks its {_listed(lacking)}"
        for each in equipment
        if (lacking := [name.lower() for name, text in each.identity.items() if text == NOT_STATED])
    ]
    if unidentified:
        steps.append(f"{', and '.join(unidentified)}: {cures['equipment']}")
    steps += own
    sentences = []
    if steps:
        sentences.append(f'it says "{NOT_STATED}" where ISO/IEC 17025 or the XML needs an entry; {"; ".join(steps)}')
    if details.accreditation_mark and not details.cmc:
        sentences.append("It bears an accreditation mark, but nothing keeps U above the CMC; add that under [[cmc]]")
    country = details.laboratory.country
    if not country:
        sentences.append(f"Without laboratory.country the XML has the country {NO_COUNTRY}, and PTB's rules reject it")
    elif country not in COUNTRIES:
        sentences.append(f"No country has the code {country}, so PTB's rules reject the XML; mend laboratory.country")
    words = ". ".join(sentences)
    return words and f"{INCOMPLETE}: {words[0].lower()}{words[1:]}"


def stand_in_for(details: Details, measured: Sequence[datetime.date | None]) -> tuple[list[datetime.date], str]:
    """The XML's dates of measurement, which its schema demands, and what stands in for one that was not given."""
    known = sorted({date for date in measured if date})
    if known:
        return known, "that of the other measurements"
    if details.issued:
        return [details.issued], "the date of issue"
    return [datetime.date.today()], "the day on which it was made"


def _missing_keys(details: Details) -> Iterator[str]:
    needed = "number issued signatory place received procedure ambient_temperature ambient_humidity state traceability"
    on_site = details.place.strip().lower() == "customer"  # where nothing is received
    for key in needed.split():
        if not str(getattr(details, key) or "").strip() and not (on_site and key == "received"):
            yield key
    for name, party in (("laboratory", details.laboratory), ("customer", details.customer)):
        yield from (f"{name}.{key}" for key in _missing_of(party))


def _missing_of(party: Party) -> list[str]:
    return [key for key in ("name", "city", "country") if not getattr(party, key).strip()]


def _listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def dates_out_of_order(details: Details, dates: Sequence[datetime.date], equipment: Sequence[Equipment]) -> list[str]:
    """`dates` are those of measurement, sorted."""
    issued, received, found = details.issued, details.received, []
    if issued and dates and issued < dates[-1]:
        found.append(f"the date of issue, {issued}, is before the measurement of {dates[-1]}")
    if received and dates and received > dates[0]:
        found.append(f"the date of receipt, {received}, is after the measurement of {dates[0]}")
    elif received and issued and received > issued:
        found.append(f"the date of receipt, {received}, is after the date of issue, {issued}")
    for each in equipment:
        with suppress(InputError):  # the date may be missing, or be several
            if issued and parse_date(each.date) > issued:
                found.append(f"the calibration of {each.role}, {each.date}, is after the date of issue, {issued}")
    return [f"{OUT_OF_ORDER}: {doubt}; check both" for doubt in found]
