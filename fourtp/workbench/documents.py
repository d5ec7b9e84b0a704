"""The TOML file behind a form. Nothing of it is kept in memory, so it may also be edited elsewhere."""

import os
import posixpath
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Self

from fourtp.core import InputError
from fourtp.core.constants import MAX_TOML_BYTES
from fourtp.io.editing import edited, value_at
from fourtp.io.output import write_file
from fourtp.io.text import Text, decode, read_bytes
from fourtp.io.toml import Key, readable_toml


@dataclass(frozen=True)
class Document:
    """`template` is its content until it exists. `defaults` fill the keys that it lacks."""

    name: str
    template: str
    defaults: Mapping[Key, Any] = field(default_factory=dict)

    @property
    def exists(self) -> bool:
        return os.path.lexists(self.name)

    def starting_with(self, values: Mapping[Key, Any]) -> Self:
        text = decode(self.name, self.template.encode())
        for key, value in values.items():
            text = replace(text, content=edited(text, key, value))
        return replace(self, template=text.content)

    def table(self) -> dict[str, Any]:
        return readable_toml(self._text()[0])[1]

    def change(self, changes: Mapping[Key, Any]) -> None:
        """None removes a key. Without changes, this only makes sure that the file holds what its form shows."""
        text, stored = self._text()
        for key, value in changes.items():
            text = replace(text, content=edited(text, key, value))
        if stored is None or text.content != decode(self.name, stored).content:
            if stored is not None and not Path(self.name).stat().st_mode & 0o222:
                raise InputError(f"{self.name}: it is read-only; allow writing to it, or start a new file")
            line_end = "\r\n" if b"\r" in (stored or b"") else "\n"
            write_file(self.name, text.content.replace("\n", line_end))

    def file_named(self, value: str) -> str:
        """The folder's name for a file that this one names."""
        return posixpath.normpath(posixpath.join(posixpath.dirname(self.name), value.replace("\\", "/")))

    def way_to(self, name: str) -> str:
        """How this file names another of the folder."""
        return Path(os.path.relpath(name, Path(self.name).parent)).as_posix()

    def _text(self) -> tuple[Text, bytes | None]:
        stored = read_bytes(self.name, MAX_TOML_BYTES) if self.exists else None
        text = decode(self.name, self.template.encode() if stored is None else stored)
        for key, value in self.defaults.items():
            if value_at(readable_toml(text)[1], key) is None:
                text = replace(text, content=edited(text, key, value))
        return text, stored
