"""A form on the page. Each change is saved to its file at once, and the file is then read as a job would read it."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from nicegui import background_tasks, ui

from fourtp.core import FourtpError, InputError, collecting, counted
from fourtp.io.editing import value_at
from fourtp.io.toml import PLACEHOLDER, Key, is_placeholder, key_name, plain_key
from fourtp.jobs.kinds import Kind, check
from fourtp.workbench import folder
from fourtp.workbench.documents import Document
from fourtp.workbench.marks import Place, places_of
from fourtp.workbench.widgets import Message


class Sheet:
    """The forms of one step. It joins the `page`, which is the list of the sheets that are shown together."""

    def __init__(self, page: list[Sheet]) -> None:
        page.append(self)
        self.page = page
        self.on_edit: list[Callable[[], None]] = []  # for an edit in one of its own forms
        self.on_change: list[Callable[[], None]] = []  # for any change that the page makes in the folder
        self.on_tick: list[Callable[[], None]] = []  # for what may change outside the page
        self._places: list[Place] = []
        self._editors: list[Editor] = []

    @property
    def places(self) -> list[Place]:
        self._places = [place for place in self._places if not place.element.is_deleted]
        return self._places

    @property
    def editors(self) -> list[Editor]:
        self._editors = [editor for editor in self._editors if not editor.element.is_deleted]
        return self._editors

    def changed(self) -> None:
        folder.files.cache_clear()
        for listener in [each for sheet in self.page for each in sheet.on_change]:
            listener()

    def mark(self, refusal: str) -> bool:
        """Whether it found a place."""
        found = places_of(refusal, self.places)
        for place, words in found:
            place.show(words)
        return bool(found)

    def unmark(self) -> None:
        for place in self.places:
            place.show(place.slip())


class Editor:
    """One document's fields. They call `change`, and are added with `add`."""

    def __init__(self, sheet: Sheet, document: Document, kind: Kind | None, own: Key = ()) -> None:
        """A step's choices have no kind, and no line that says how the file stands. `own` is their table."""
        self.sheet, self.document, self._kind, self._own = sheet, document, kind, own
        self._checks, self._marked, self._unsaved = 0, list[Place](), set[Place]()
        with ui.element().classes("wide standing") as self.element:
            self._status, self._doubts, self._fault = Message(), Message(), Message()
        sheet.editors.append(self)
        sheet.places.append(Place(self.element, self._fault.refuse, document.name, ()))
        try:
            self.table: dict[str, Any] | None = document.table()
        except FourtpError as error:
            self.table = None
            self._fault.refuse(f"{error}. Mend the file in a text editor.")

    @property
    def is_behind(self) -> bool:
        """Whether the file was changed elsewhere, so that the fields no longer show it."""
        try:
            return repr(value_at(self.document.table(), self._own)) != repr(self.value(self._own))
        except FourtpError:  # the next change or job will say so
            return False

    @property
    def has_unsaved(self) -> bool:
        """Whether a field shows what the file does not hold."""
        return any(not place.element.is_deleted for place in self._unsaved)

    def value(self, key: Key) -> Any:
        return value_at(self.table, key)

    def lacks(self, key: Key, required: bool = False) -> bool:
        """A file that merely omits a key may have it elsewhere, as from a preset, so that is for its job to say."""
        return is_placeholder(self.value(key)) or (required and bool(self._own) and self.value(key) is None)

    def add(self, place: Place) -> Place:
        self.sheet.places.append(place)
        return place

    def change(self, changes: Mapping[Key, Any], place: Place | None = None) -> bool:
        show = place.show if place else self._fault.refuse
        try:
            self.save(changes)
        except FourtpError as error:
            show(f"This was not saved: {error}")
            self._unsaved.update([place] if place else [])
            return False
        self._unsaved -= {place}
        show("")
        for listener in self.sheet.on_edit:
            listener()
        self.sheet.changed()
        self.review()
        return True

    def save(self, changes: Mapping[Key, Any]) -> None:
        if self.is_behind:
            raise InputError(f"{self.document.name}: it was changed elsewhere; reload the page")
        # A choice of one step may change one of the next. An editor that is behind must stay so, to be reloaded.
        steps = [each for sheet in self.sheet.page for each in sheet.editors if each._own and not each.is_behind]
        self.document.change(changes)
        for editor in {self, *(each for each in steps if each.document.name == self.document.name)}:
            editor.table = editor.document.table()

    def review(self) -> None:
        self._mark([])
        if self._kind and self.table is not None:
            self._checks += 1
            background_tasks.create(self._review(self._kind, self._checks))

    async def _review(self, kind: Kind, number: int) -> None:
        name, exists = self.document.name, self.document.exists
        refusal, warnings = await asyncio.to_thread(_verdict, name, kind) if exists else ("", [])
        if number != self._checks or self.element.is_deleted:
            return
        own = [place for place in self.sheet.places if place.document == name]
        unfilled = sum(place.is_unfilled() for place in own)
        words = [f"Each change is saved at once in {name}." if exists else f"{name} is made at your first entry."]
        if unfilled:
            words.append(f"It still needs {counted(unfilled, 'value')}.")
        unshown = list(_unshown(self.table, (), [place.key for place in own if place.key]))
        if unshown:
            words.append(f"It also sets {', '.join(unshown[:12])}, which you can change in a text editor.")
        self._status.say(" ".join(words))
        self._doubts.say(" ".join(f"{warning}." for warning in warnings), "warning")
        # An unfinished form is no fault, and a file that it is based on speaks for itself.
        self._mark(places_of(refusal, self.sheet.places) if refusal and PLACEHOLDER not in refusal else [])

    def _mark(self, found: Sequence[tuple[Place, str]]) -> None:
        """A reader stops at the first fault, so each field adds its own."""
        slips = {place: place.slip() for place in self.sheet.places if place.document == self.document.name}
        marks = {place: cause for place, cause in (*slips.items(), *found) if cause}
        for place in {*self._marked, *marks} - self._unsaved:
            place.show(marks.get(place, ""))
        self._marked = list(marks)


def _verdict(name: str, kind: Kind) -> tuple[str, list[str]]:
    with collecting(lambda warning: None) as warnings:
        try:
            check(Path(name), kind)
        except FourtpError as error:
            return str(error), warnings
    return "", warnings


def _unshown(value: Any, key: Key, shown: Sequence[Key]) -> Iterator[str]:
    """What a file sets that its form has no field for. It counts all the same, so the page must say so."""
    below = [each for each in shown if each[: len(key)] == key]
    if not below:
        if key != ("format",) and value not in ({}, []):
            yield key_name(key)
    elif any(len(each) > len(key) for each in below):
        items = enumerate(value) if isinstance(value, list) else value.items() if isinstance(value, dict) else ()
        for part, inner in items:
            yield from _unshown(inner, (*key, part if isinstance(part, int) else plain_key(part)), below)
