"""The keys that describe a cable or an adapter in a job file."""

from typing import Annotated, Any

from pydantic import BeforeValidator, model_validator

from fourtp.core import InputError
from fourtp.io.text import Text
from fourtp.io.toml import Schema, listed, relative_to
from fourtp.standards.api import TwoPort
from fourtp.standards.fitted.files import is_lead_file, lead_in
from fourtp.standards.leads import Lead, Line, is_length
from fourtp.vna.error_model import Vna


class LeadTable(Schema):
    length: Any = None
    impedance: Any = None
    relative_permittivity: Any = None
    resistance: Any = None
    sweeps: str | tuple[str, ...] | None = None
    file: str | None = None
    vna: str | None = None
    reverse: bool | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, given: Any) -> Any:
        """As on the command line, a length or the name of a file will do."""
        if isinstance(given, str | int | float):
            return {"file" if is_lead_file(str(given)) else "length" if is_length(str(given)) else "sweeps": given}
        return given

    def lead(self, text: Text, vna: Vna | None = None) -> Lead:
        """`vna` is for sweeps that name none."""
        given = {key: value for key, value in self if value is not None}
        if self.file is not None:
            if not given.keys() <= {"file", "reverse"}:
                raise InputError("the file of a fitted lead holds all of it; give no other key with it but reverse")
            lead = lead_in(relative_to(text, self.file))
            return lead if isinstance(lead, Line) or not self.reverse else lead.reversed()
        if "length" in given and not given.keys() & {"sweeps", "vna", "reverse"}:
            return Line(**given)
        if self.sweeps is None or not given.keys() <= {"sweeps", "vna", "reverse"}:
            raise InputError(
                "a part of a lead is either a line with its length, or measured sweeps, or the file of a fitted lead; "
                "give one of them"
            )
        sweeps = [relative_to(text, name) for name in listed(self.sweeps)]
        return TwoPort(sweeps, vna=relative_to(text, self.vna) if self.vna else vna, reverse=bool(self.reverse))


# The parts of one lead. A single one may stand without the brackets of a list.
LeadTables = Annotated[tuple[LeadTable, ...], BeforeValidator(lambda x: x if isinstance(x, list) else [x])]
