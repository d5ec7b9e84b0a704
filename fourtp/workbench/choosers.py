"""Drawing the fields that name files."""

import os
import re
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from nicegui import ui

from fourtp.core import InputError, printable
from fourtp.demo.start import template
from fourtp.haddad.files.presets import is_preset
from fourtp.io.editing import value_at
from fourtp.io.toml import PLACEHOLDER, Key
from fourtp.jobs.kinds import Kind, changed_since_fit, kind_of
from fourtp.workbench import folder
from fourtp.workbench.controls import draw, draw_all, entries, offer, place_for, select_box, shown, text_box
from fourtp.workbench.documents import Document
from fourtp.workbench.fields import Field, File, Files, Form, Item, key_of
from fourtp.workbench.forms import Editor, Sheet
from fourtp.workbench.marks import Place
from fourtp.workbench.widgets import Message, button, drop_zone, text


class _Chooser:
    def __init__(self, field: File, editor: Editor, within: Key) -> None:
        self._field, self._editor, self._within = field, editor, within
        self._key = within + key_of(field.key)
        with ui.element().classes("chooser wide" if field.form or field.drop else "chooser"):
            self._box = select_box(self._options(), editor.value(self._key), self._choose)
            if field.form:
                button("New file…", partial(_ask_for_name, field.form, self._start), about=f"for {field.label}")
        self._place = place_for(self._box, field, editor, self._key, file=self._file)
        editor.sheet.on_change.append(self._offer)
        if Kind.FITTED in field.kinds:
            self._reminder = Message("wide")
            editor.sheet.on_tick.append(self._remind)
            self._remind()
        if field.drop:
            drop_zone(field.drop, self._dropped)
        if field.form:
            self._below = ui.element().classes("wide")
            self._draw_form()

    def _file(self) -> str:
        value = self._editor.value(self._key)
        is_name = isinstance(value, str) and shown(value) and value not in self._field.others and not is_preset(value)
        return self._editor.document.file_named(value) if is_name else ""

    def _options(self) -> dict[Any, str]:
        document, form, chosen = self._editor.document, self._field.form, self._file()
        options = {document.way_to(name): name for name in folder.files_of(self._field.kinds)}
        if form and not options and not os.path.lexists(document.file_named(form.template)):
            options[form.template] = f"{document.file_named(form.template)} (new)"
        if chosen and not os.path.lexists(chosen):
            options[self._editor.value(self._key)] = f"{chosen} ({'new' if form else 'not there yet'})"
        return options | dict(self._field.others)

    def _offer(self) -> None:
        if not self._box.is_deleted:
            offer(self._box, self._options(), self._editor.value(self._key))

    def _remind(self) -> None:
        """A fitted file has its own copy of the resistor's description."""
        name = self._file()
        changed = changed_since_fit(Path(name)) if folder.files().get(name) is Kind.FITTED else []
        if not self._box.is_deleted:
            words = f"Since {name} was fitted, {', '.join(changed)} changed. It lacks that until you fit again."
            self._reminder.say(words if changed else "", "warning")

    def _choose(self, value: str | None) -> None:
        changes = {self._key: value}
        if self._field.followers and value:
            changes |= self._field.followers(self._within, value)
        if self._editor.change(changes, self._place) and self._field.form:
            self._draw_form()

    def _start(self, name: str) -> None:
        self._choose(self._editor.document.way_to(name))

    def _dropped(self, name: str) -> None:
        if kind_of(Path(name)) not in self._field.kinds:
            raise _not_for_this_field(name)
        self._start(name)

    def _draw_form(self) -> None:
        form, name = self._field.form, self._file()
        with self._below.clear():
            if form is None or not name:
                return
            if folder.files().get(name) is Kind.FITTED_BLOCK:
                text("p", f"fourtp fitted the values in {name}, so they have no form.", "note")
                return
            document = Document(name, template(form.template))
            if not document.exists:
                document = document.starting_with({key: document.way_to(each) for key, each in form.files().items()})
            editor = Editor(self._editor.sheet, document, form.kind)
            draw_all(form.items, editor)
            editor.review()


def _not_for_this_field(name: str) -> InputError:
    return InputError(f"{name} is now in the folder, but is not of the kind that belongs here; choose it where it does")


def _ask_for_name(form: Form, on_name: Callable[[str], None]) -> None:
    dialog = ui.dialog(value=True)
    with dialog.on("hide", dialog.delete, args=[]), ui.card().classes("asking") as card:
        box = ui.input("Name of the new file", placeholder=form.template).props("outlined dense stack-label autofocus")

    def accept() -> None:
        name = re.sub(r"(?i)(\.toml)?$", ".toml", (box.value or "").strip(), count=1)
        try:
            folder.check_new_name(name)
            if os.path.lexists(name):
                raise InputError(f"{name} is there already; choose it from the list, or give another name")
        except InputError as error:
            box.props.update({"error": True, "error-message": printable(str(error))})
        else:
            dialog.close()
            on_name(name)

    box.on("keydown.enter", accept, args=[])
    with card, ui.row():
        button("Start it", accept, main=True)
        button("Cancel", dialog.close)


class _List:
    def __init__(self, field: Files, editor: Editor, within: Key) -> None:
        self._field, self._editor, self._key = field, editor, within + key_of(field.key)
        with ui.element().classes("wide files").props("role=group") as frame:
            frame.props["aria-label"] = field.label
            text("h5", field.label + (" *" if field.required else ""))
            if field.hint:
                text("p", field.hint, "note")
            self._rows = ui.element()
            message = Message()
            with ui.element().classes("fields"):
                drop_zone(field.label.lower(), self._add)
                self._box = select_box({}, None, self._add).props("outlined dense stack-label")
        self._box.props["label"] = "Or take one from the folder"
        name = editor.document.name
        self._place = editor.add(Place(frame, message.refuse, name, self._key, str, field.option, self._is_unfilled))
        editor.sheet.on_change.append(self._offer)
        self._draw()

    def _entries(self) -> list[Any]:
        return entries(self._editor.value(self._key))

    def _is_unfilled(self) -> bool:
        return not self._entries() and (self._editor.lacks(self._key) or self._editor.lacks((*self._key, 0)))

    def _name(self, entry: Any) -> str:
        return self._editor.document.file_named(shown(value_at(entry, ("file",)) or entry))

    def _offer(self) -> None:
        if not self._box.is_deleted:
            taken = set(map(self._name, self._entries()))
            offer(self._box, {name: name for name in folder.files_of(self._field.kinds) if name not in taken}, None)

    def _put(self, index: int, entry: Any, place: Place | None = None) -> None:
        """None removes it. Where the list can stay, its other entries keep their lines and comments."""
        items = self._entries()
        is_list = items == self._editor.value(self._key)
        items[index : index + 1] = [] if entry is None else [entry]
        empty = [PLACEHOLDER] if self._field.required else None
        changes = {(*self._key, index): entry} if is_list and items else {self._key: items or empty}
        if self._editor.change(changes, place or self._place) and place is None:
            self._draw()

    def _add(self, name: str) -> None:
        if name.lower().endswith(".toml") or kind_of(Path(name)) is Kind.IMAGE:
            raise _not_for_this_field(name)
        if name not in map(self._name, self._entries()):
            self._put(len(self._entries()), self._editor.document.way_to(name))

    def _cable(self, index: int, typed: str, place: Place) -> None:
        """What cannot be read is saved as it is, so that the job refuses it too."""
        is_readable = re.fullmatch(r"([0-9]{1,2}([\s,;]+|$))*", typed)
        ports = list(map(int, re.findall(r"\d+", typed))) if is_readable else typed
        entry = self._entries()[index]
        file = value_at(entry, ("file",)) or entry
        self._put(index, {"file": file, "ports": ports} if ports else file, place)
        if not is_readable:
            raise InputError("Write the numbers of the VNA's ports, with commas between them.")

    def _draw(self) -> None:
        self._offer()
        with self._rows.clear():
            for index, entry in enumerate(self._entries()):
                self._row(index, entry)

    def _row(self, index: int, entry: Any) -> None:
        name, key = self._name(entry), (*self._key, index)
        with ui.element().classes("file").props("role=group") as row:
            row.props["aria-label"] = printable(name)
            text("span", name if os.path.lexists(name) else f"{name} (not there)", "name")
            if self._field.ports:
                ports = ", ".join(map(shown, entries(value_at(entry, ("ports",)))))
                text_box(
                    Field("", *self._field.ports), self._editor, (*key, "ports"), partial(self._cable, index), ports
                )
            button("Leave out", partial(self._put, index, None), about=name)
            place = Place(row, Message().refuse, self._editor.document.name, (*key, "file"), lambda: name)
            self._editor.add(place)


def draw_choices(items: Sequence[Item], step: str, document: Document, sheet: Sheet) -> Editor:
    """A step's own choices, and below them the forms of the files that they name."""
    editor = Editor(sheet, document, None, (step,))
    draw_all(items, editor, (step,))
    editor.review()
    return editor


@draw.register
def _file(field: File, editor: Editor, within: Key) -> None:
    _Chooser(field, editor, within)


@draw.register
def _files(field: Files, editor: Editor, within: Key) -> None:
    _List(field, editor, within)
