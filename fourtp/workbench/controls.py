"""Drawing each kind of field."""

import posixpath
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial, singledispatch
from typing import Any

from nicegui import ui

from fourtp.core import InputError, printable
from fourtp.io.editing import as_toml, from_toml
from fourtp.io.toml import PLACEHOLDER, Key, is_placeholder
from fourtp.workbench.fields import Certificates, Choice, Field, Group, Item, Line, Repeated, Span, key_of
from fourtp.workbench.forms import Editor
from fourtp.workbench.marks import Place
from fourtp.workbench.widgets import Message, button, image, text
from fourtp.workbench.wording import for_the_page

_FORMATS = {".pdf": "PDF", ".xml": "XML (DCC)", ".html": "HTML", ".xlsx": "Workbook"}


@singledispatch
def draw(item: Item, editor: Editor, within: Key) -> None:
    """Each kind of item registers its own way. `within` is the key of the table that the item belongs to."""
    raise TypeError(f"a form cannot hold {item!r}")


def draw_all(items: Sequence[Item], editor: Editor, within: Key = ()) -> None:
    with ui.element().classes("fields"):
        for item in items if editor.table is not None else ():
            draw(item, editor, within)


def shown(value: Any) -> str:
    """A value as its field shows it."""
    if value is None or is_placeholder(value):
        return ""
    return value if isinstance(value, str) else as_toml(value)


def place_for(element: ui.input | ui.select, field: Field, editor: Editor, key: Key, **traits: Any) -> Place:
    """Label a box, and let a refusal be shown below it. `traits` are further fields of its place."""

    def show(words: str) -> None:
        element.props.update({"error": bool(words), "error-message": printable(for_the_page(words))})

    def is_unfilled() -> bool:
        return editor.lacks(key, field.required)

    element.props("outlined dense stack-label hide-bottom-space")
    element.props.update(label=field.label + (" *" if field.required else ""), hint=field.hint, error=False)
    return editor.add(
        Place(element, show, editor.document.name, key, option=field.option, is_unfilled=is_unfilled, **traits)
    )


def text_box(
    field: Field,
    editor: Editor,
    key: Key,
    save: Callable[[str, Place], object],
    content: str,
    long: bool = False,
    **traits: Any,
) -> tuple[ui.input, Place]:
    """`save` may refuse what was typed."""

    def commit() -> None:
        try:
            save((box.value or "").strip(), place)
        except InputError as error:
            place.show(str(error))

    box = ui.textarea(value=content).props("autogrow").classes("wide") if long else ui.input(value=content)
    box.props("spellcheck=false autocomplete=off").on("change", commit, args=[])
    place = place_for(box, field, editor, key, **traits)
    return box, place


def select_box(options: Mapping[Any, str], value: Any, on_choice: Callable[[Any], object]) -> ui.select:
    box = ui.select({}).props("options-dense behavior=menu transition-duration=0")
    offer(box, options, value)
    box.on("update:model-value", lambda: on_choice(None if box.value == _NONE else box.value), args=[])
    return box


_NONE = "\0"  # the choice of nothing, as None is no choice at all


def offer(box: ui.select, options: Mapping[Any, str], value: Any) -> None:
    """A value that is not among the options is still shown, as the file has it."""
    labels = {_NONE if each is None else each: printable(label) for each, label in options.items()}
    chosen = next((each for each in labels if shown(each) == (_NONE if value is None else shown(value))), None)
    if chosen is None and shown(value):
        chosen = shown(value)
        labels[chosen] = printable(chosen)
    if (labels, chosen) != (box.options, box.value):  # new options would upset a list that is open
        box.set_options(labels, value=chosen)


def _slip(field: Line | Span, editor: Editor, key: Key) -> str:
    typed = shown(editor.value(key))
    try:
        if typed:
            field.parse(typed)
    except InputError as error:
        return str(error)
    return ""


def blank(field: Field) -> str | None:
    return PLACEHOLDER if field.required else None


@draw.register
def _line(field: Line, editor: Editor, within: Key) -> None:
    key = within + key_of(field.key)
    content = shown(editor.value(key))

    def save(typed: str, place: Place) -> None:
        nonlocal content
        value = from_toml(typed) if field.structured else typed
        content = shown(value)
        editor.change({key: value if typed else blank(field)}, place)

    def follow() -> None:
        """Another field may change this one's value."""
        nonlocal content
        if content != shown(editor.value(key)) and not box.is_deleted:
            box.value = content = shown(editor.value(key))

    def file() -> str:
        """A lead, say, is a length or a file."""
        return editor.document.file_named(content) if field.structured and content else ""

    long = field.long or "\n" in content
    box, _ = text_box(field, editor, key, save, content, long, file=file, slip=partial(_slip, field, editor, key))
    editor.sheet.on_change.append(follow)


@draw.register
def _span(field: Span, editor: Editor, within: Key) -> None:
    key = within + key_of(field.key)

    def save(end: int, typed: str, place: Place) -> None:
        ends = [shown(editor.value((*key, each))) for each in (0, 1)]
        ends[end] = typed
        value = [each or PLACEHOLDER for each in ends] if any(ends) or field.required else None
        editor.change({key: value}, place)

    hints = field.hint.split(" to ")
    for end, word in enumerate(("from", "to")):
        one = Field(field.key, f"{field.label} {word}", f"Such as {hints[end]}", required=field.required)
        slip = partial(_slip, field, editor, (*key, end))
        text_box(one, editor, (*key, end), partial(save, end), shown(editor.value((*key, end))), slip=slip)


@draw.register
def _choice(field: Choice, editor: Editor, within: Key) -> None:
    key = within + key_of(field.key)
    box = select_box(field.options, editor.value(key), lambda value: editor.change({key: value}, place))
    place = place_for(box, field, editor, key)


@draw.register
def _certificates(field: Certificates, editor: Editor, within: Key) -> None:
    key = within + key_of(field.key)
    names = [posixpath.splitext(shown(each)) for each in entries(editor.value(key))]
    stem, suffixes = names[0][0] if names else "certificate", [suffix for _, suffix in names]
    if any(each != stem or suffix not in _FORMATS for each, suffix in names):
        return draw(Line(field.key, "Certificate's files", structured=True, long=True), editor, within)

    def chosen() -> list[str]:
        return [stem + suffix for suffix, box in boxes.items() if box.value and stem]

    def save(typed: str, place: Place) -> None:
        nonlocal stem
        stem = re.sub(r"(?i)\.(pdf|xml|html?|xlsx)$", "", typed)
        editor.change({key: chosen() or blank(field)}, place)

    def first_file() -> str:
        return editor.document.file_named(chosen()[0]) if chosen() else ""

    _, place = text_box(field, editor, key, save, stem, file=first_file)
    with ui.element().classes("formats").props('role=group aria-label="Formats"'):
        boxes = {suffix: ui.checkbox(label, value=suffix in suffixes) for suffix, label in _FORMATS.items()}
    for box in boxes.values():
        box.props("dense").on_value_change(lambda: save(stem, place))


def entries(value: Any) -> list[Any]:
    """Where a key takes a list, one item may stand without its brackets."""
    items = value if isinstance(value, list) else [] if value is None else [value]
    return [item for item in items if not is_placeholder(item)]


@draw.register
def _group(group: Group, editor: Editor, within: Key) -> None:
    with _frame(group, any(editor.value(within + key_of(key)) is not None for key in _keys(group.items))):
        if group.note:
            text("p", group.note, "note")
        with ui.element().classes("beside" if group.drawing else ""):
            draw_all(group.items, editor, within)
            if group.drawing:
                name, description = group.drawing
                image(f"static/{name}", description).classes("drawing")


@contextmanager
def _frame(group: Group, is_in_use: bool) -> Iterator[None]:
    with ui.element("details" if group.folded else "div").classes("wide group") as frame:
        if group.title:
            text("summary" if group.folded else "h3", group.title)
        frame.props["open"] = is_in_use or None
        yield


def _keys(items: Sequence[Item]) -> Iterator[str]:
    for item in items:
        yield from _keys(item.items) if isinstance(item, Group) else [item.key]


@draw.register
def _repeated(table: Repeated, editor: Editor, within: Key) -> None:
    key = within + key_of(table.key)

    def count() -> int:
        tables = editor.value(key)
        return len(tables) if isinstance(tables, list) else 0

    def redraw(changes: Mapping[Key, Any] | None = None) -> None:
        if changes and not editor.change(changes):
            return
        with rows.clear():
            for index in range(count()):
                one(index)

    def one(index: int) -> None:
        name = f"{table.noun} {index + 1}"
        with ui.element().classes("card").props("role=group") as card:
            card.props["aria-label"] = name.capitalize()
            with ui.element().classes("title"):
                text("h4", name.capitalize())
                if count() > table.at_least:
                    button("Remove", lambda: redraw({(*key, index): None}), about=name)
            editor.add(Place(card, Message().refuse, editor.document.name, (*key, index)))
            draw_all(table.items, editor, (*key, index))

    rows = ui.element().classes("wide")
    redraw()
    with ui.element().classes("wide"):
        article = "an" if table.noun[0] in "aeiou" else "a"
        button(f"Add {article} {table.noun}", lambda: redraw({(*key, count()): dict(_unfilled(table.items))}))


def _unfilled(items: Sequence[Item]) -> Iterator[tuple[str, Any]]:
    for item in items:
        if isinstance(item, Group):
            yield from _unfilled(item.items)
        elif isinstance(item, Field) and item.required:
            yield item.key, [PLACEHOLDER, PLACEHOLDER] if isinstance(item, Span) else PLACEHOLDER
