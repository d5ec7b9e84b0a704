"""Reading a specification."""

from fourtp.analyser.specification import Specification
from fourtp.core import StrPath, public
from fourtp.io.limits import LimitTable, limits_in
from fourtp.io.toml import Schema, parse_toml, read_toml, validated


class _SpecificationFile(Schema):
    name: str | None = None
    limit: tuple[LimitTable, ...]


@public
def load_specification(path: StrPath) -> Specification:
    """Read an analyser's permitted errors.

    Args:
        path: The path of a TOML file with a `[[limit]]` table for each range.
    """
    text = read_toml(path)
    file = validated(text, parse_toml(text), _SpecificationFile)
    return Specification(file.name or text.name, limits_in(text, file.limit, "limit"), text.origin())
