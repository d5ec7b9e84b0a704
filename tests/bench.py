"""A workbench that a test has started, and a user at its page who has only a keyboard."""

import http.client
import os
import re
import shutil
import signal
import subprocess
import sys
from urllib.parse import urlsplit

from playwright.sync_api import expect

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
# No name can be looked up, and the browser asks for none of its own accord.
OFFLINE = [
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-gpu",
]
JOB = 180_000  # ms, which only a job that hangs takes
OLD_UNTIL_CHANGED = """all => all.forEach(it => {
    it.dataset.old = ''
    new MutationObserver(() => delete it.dataset.old).observe(it, {childList: true, characterData: true, subtree: true})
})"""
expect.set_options(timeout=30_000)


class Server:
    def __init__(self, folder, *options, **variables):
        # NiceGUI changes its ways if it finds itself in a test.
        environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST")}
        command = [sys.executable, "-m", "fourtp", "workbench", str(folder), *(options or ["--no-browser"])]
        self.folder, self.log = folder, folder.with_name(f"{folder.name}.log")
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                command, stdout=subprocess.PIPE, stderr=log, text=True, env=environment | variables
            )
        self.address = next((line.strip() for line in self.process.stdout if "http://" in line), None)
        assert self.address, self.log.read_text()
        parts = urlsplit(self.address)
        self.port, self.root = parts.port, parts.path

    def request(self, path, method="GET", body=None, **headers):
        """The status, the headers and the body. A path without a leading / is behind the token."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        try:
            named = {name.replace("_", "-"): value for name, value in headers.items()}
            connection.request(method, path if path.startswith("/") else self.root + path, body, named)
            answer = connection.getresponse()
            return answer.status, answer.headers, b"" if answer.status == 101 else answer.read()
        finally:
            connection.close()

    def stop(self):
        if self.process.poll() is None:
            self.process.send_signal(signal.SIGINT)
        self.process.communicate(timeout=60)
        assert "Traceback" not in self.log.read_text(), self.log.read_text()


class User:
    """Every control is reached with the Tab key, and worked with Enter, Space and the arrows."""

    def __init__(self, browser, server, width=1366):
        self.context = browser.new_context(viewport={"width": width, "height": 800}, reduced_motion="reduce")
        self.page, self.server = self.context.new_page(), server
        self.requests, self.faults = [], []
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("websocket", lambda socket: self.requests.append(socket.url))
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on("console", lambda line: line.type == "error" and self.faults.append(line.text))

    def open(self, name=""):
        self.page.goto(self.server.address + name)
        self._connected()
        return self

    def _connected(self):
        self.page.wait_for_function("() => window.did_handshake")

    def reach(self, control):
        expect(control).to_be_enabled()
        target = control.element_handle()
        is_ahead = target.evaluate("it => !(document.activeElement.compareDocumentPosition(it) & 2)")
        for _ in range(150):
            if target.evaluate("it => it === document.activeElement"):
                return
            self.page.keyboard.press("Tab" if is_ahead else "Shift+Tab")
        raise AssertionError(f"the keyboard does not reach {control}")

    def field(self, label, role="textbox", number=0):
        return self.page.get_by_role(role, name=re.compile(rf"^{re.escape(label)}( \*)?$")).nth(number)

    def frame(self, label, role="textbox", number=0):
        """A field with what stands below it."""
        return self.field(label, role, number).locator("xpath=ancestor::label[1]")

    def fill(self, values, number=0):
        for label, value in values.items():
            self.reach(self.field(label, number=number))
            self.page.keyboard.press("Control+A")
            self.page.keyboard.insert_text(value) if value else self.page.keyboard.press("Delete")
            self.page.keyboard.press("Tab")

    def choose(self, label, start, number=0):
        box = self.field(label, "combobox", number)
        self.reach(box)
        self.page.keyboard.press("Enter")
        wanted = self.page.get_by_role("option", name=re.compile(f"^{re.escape(start)}")).first
        identity = wanted.get_attribute("id")
        for _ in range(60):
            if box.get_attribute("aria-activedescendant") == identity:
                break
            self.page.keyboard.press("ArrowDown")
        else:
            raise AssertionError(f"the keyboard does not reach {start}")
        self.page.keyboard.press("Enter")
        expect(self.page.get_by_role("listbox")).to_have_count(0)

    def press(self, label, role="button", number=0):
        self.reach(self.page.get_by_role(role, name=label, exact=True).nth(number))
        self.page.keyboard.press("Enter")

    def unfold(self, title):
        self.reach(self.page.locator("summary").get_by_text(title, exact=True))
        self.page.keyboard.press("Enter")

    def go(self, link):
        with self.page.expect_navigation():
            self.press(link, "link")
        self._connected()

    def add(self, what, *files, number=0):
        with self.page.expect_file_chooser() as asked:
            self.press(f"Add {what}…", number=number)
        asked.value.set_files(list(files))

    def run(self, verb, number=0):
        """What the page says at the job's end."""
        ending = self.page.locator(".running").nth(number).locator(":is(.done, .refusal):not([data-old])")
        ending.evaluate_all(OLD_UNTIL_CHANGED)
        self.press(verb)
        expect(ending).to_be_visible(timeout=JOB)
        return ending.inner_text()

    def command(self, number=0):
        return self.page.locator(".command").nth(number).inner_text()

    def download(self, name, folder):
        with self.page.expect_download() as started:
            self.press(name, "link")
        started.value.save_as(folder / started.value.suggested_filename)
        return folder / started.value.suggested_filename

    def sees(self, words):
        expect(self.page.get_by_text(words).first).to_be_visible()

    def leave(self):
        self.context.close()
        own = r"(http|ws)://127\.0\.0\.1:\d+/[0-9a-f]{32}/|data:|blob:"
        assert [address for address in self.requests if not re.match(own, address)] == []
        assert self.faults == []
