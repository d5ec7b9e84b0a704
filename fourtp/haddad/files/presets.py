"""The descriptions that come with fourtp."""

from pathlib import Path

from fourtp.core import StrPath
from fourtp.io.text import Text
from fourtp.io.toml import relative_to

_FOLDER = Path(__file__).parent.with_name("presets")
RESISTORS = {name: _FOLDER / f"{name}.toml" for name in ("metas-100", "metas-1k")}
CONNECTORS = {"metas-2023": _FOLDER / "metas-2023.toml"}
BLOCKS = {name: _FOLDER / f"{name}.toml" for name in ("sma-block", "metas-block")}


def is_preset(name: str) -> bool:
    return name in RESISTORS | CONNECTORS | BLOCKS and not Path(name).is_file()


def named_by(text: Text, name: str) -> StrPath:
    """A file beside `text`, or else the bare name of a preset."""
    path = relative_to(text, name)
    return name if name.lower() in RESISTORS | CONNECTORS and not path.is_file() else path
