"""Small parts of a page. Text always goes in as text, never as HTML or as a component's properties."""

from collections.abc import Callable
from urllib.parse import quote

from nicegui import events, ui
from nicegui.elements.mixins.text_element import TextElement

from fourtp.core import InputError, printable
from fourtp.workbench import folder
from fourtp.workbench.wording import for_the_page

# A template of Vue's, so `what` is never a user's text.
_DROP_ZONE = """
<q-btn outline dense no-caps color="primary" class="minor" label="Add {what}…" @click="() => props.pickFiles()" />
<span>or drop them here</span><q-spinner v-if="props.isUploading" /><span hidden><q-uploader-add-trigger /></span>
"""


def text(tag: str, content: str, classes: str = "") -> TextElement:
    return TextElement(tag=tag, text=printable(content)).classes(classes)


def link(content: str, address: str, classes: str = "") -> TextElement:
    """The address is relative, so it keeps the token."""
    element = text("a", content, classes)
    element.props["href"] = address
    return element


def file_link(name: str, classes: str = "") -> TextElement:
    return link(name, f"files?name={quote(name)}", classes).props("download")


def image(source: str, description: str) -> ui.element:
    element = ui.element("img")
    element.props.update(src=source, alt=printable(description))
    return element


def button(label: str, on_click: Callable[[], object], main: bool = False, about: str = "") -> ui.button:
    """`about` tells a screen reader what a short label is about."""
    element = ui.button(label, on_click=on_click).props("no-caps " + ("unelevated" if main else "outline dense"))
    if about:
        element.props["aria-label"] = printable(f"{label} {about}")
    return element.classes("" if main else "minor")


class Message:
    """A line that is empty until there is something to say. Screen readers announce it."""

    def __init__(self, classes: str = "") -> None:
        self._element, self._classes = text("p", "", classes).props("role=status"), classes

    def say(self, content: str = "", kind: str = "note") -> None:
        self._element.text = printable(for_the_page(content))
        self._element.classes(replace=f"{self._classes} message {kind}" if content else self._classes)

    def refuse(self, content: str) -> None:
        self.say(content, "refusal")


def drop_zone(what: str, on_added: Callable[[str], None]) -> None:
    """Files that are dropped on it, or picked with its button, join the folder. `on_added` hears each one's name."""
    messages: dict[str, Message] = {}

    def message_for(name: str) -> Message:
        if name not in messages:
            with zone:
                messages[name] = Message()
        return messages[name]

    async def keep(event: events.UploadEventArguments) -> None:
        given = event.file.name
        try:
            name = folder.add(given, await event.file.read())
            other = f" as {name}, because the folder has a different file of that name" if name != given else ""
            message_for(given).say(f"Added {given}{other}.")
            on_added(name)
        except InputError as error:
            message_for(given).refuse(str(error))

    def reject(event: events.GenericEventArguments) -> None:
        for name in map(str, event.args["names"]):
            message_for(name).refuse(str(folder.too_large(name)))

    with ui.element().classes("wide") as zone:
        upload = ui.upload(multiple=True, auto_upload=True, max_file_size=folder.MAX_UPLOAD_BYTES, on_upload=keep)
    upload.props("flat no-thumbnails").classes("drop")
    upload.add_slot("header", _DROP_ZONE.format(what=what))
    upload.on("rejected", reject, js_handler="(all) => emit({names: all.map((each) => each.file.name)})")
    upload.on("failed", lambda: message_for("").refuse("A file did not arrive; add it again."), args=[])
    # Otherwise the same file could not be dropped a second time.
    upload.on("finish", js_handler=f"() => runMethod({upload.id}, 'reset', [])")
