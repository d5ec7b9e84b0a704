"""The HTML certificate in headless Chromium, driven through its DevTools pipe."""

import base64
import itertools
import json
import os
import shutil
import subprocess
import threading

import pytest
from analyser.certificate.certified import GAIN, RESISTOR, calibration, made, pages_of

from fourtp.core.provenance import Origin
from fourtp.report.certificate.details import Details

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
FLAGS = [
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"),
    *("--disable-component-update", "--disable-sync", "--disable-dev-shm-usage", "--remote-debugging-pipe"),
    "--host-resolver-rules=MAP * ~NOTFOUND",  # a request is seen, but reaches nobody
    *(["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),  # root cannot start it otherwise
]
pytestmark = pytest.mark.skipif(not BROWSER or os.name != "posix", reason="there is no Chromium on PATH")


class Tab:
    def __init__(self, process):
        self._process, self._numbers, self._unread = process, itertools.count(1), b""
        self._events, self._session = [], {}
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", flatten=True, **target)
        self.call("Page.enable")
        self.call("Network.enable")
        self.call("Page.setBypassCSP", enabled=True)  # the page must need nothing, and not merely be denied it

    def _read(self):
        while b"\0" not in self._unread:
            more = self._process.stdout.read1()
            assert more, "Chromium has stopped"
            self._unread += more
        message, _, self._unread = self._unread.partition(b"\0")
        self._events.append(json.loads(message))
        return self._events[-1]

    def call(self, method, **params):
        request = {"id": next(self._numbers), "method": method, "params": params} | self._session
        self._process.stdin.write(json.dumps(request).encode() + b"\0")
        self._process.stdin.flush()
        while (reply := self._read()).get("id") != request["id"]:
            pass
        assert "error" not in reply
        return reply["result"]

    def open(self, path):
        self._events.clear()
        self.call("Page.navigate", url=path.as_uri())
        while self.value("document.readyState == 'complete' && location.href") != path.as_uri():
            pass

    def value(self, expression):
        return self.call("Runtime.evaluate", expression=expression, returnByValue=True)["result"]["value"]

    def requests(self):
        sent = (event for event in self._events if event.get("method") == "Network.requestWillBeSent")
        return [url for event in sent if not (url := event["params"]["request"]["url"]).startswith("data:")]


@pytest.fixture(scope="module")
def tab(tmp_path_factory):
    # Chromium reads its commands from descriptor 3, and answers on 4.
    command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null', "sh", BROWSER, *FLAGS]
    command.append(f"--user-data-dir={tmp_path_factory.mktemp('profile')}")
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        watchdog = threading.Timer(300, process.kill)
        watchdog.start()
        try:
            yield Tab(process)
        finally:
            watchdog.cancel()
            process.terminate()


def test_the_page_has_its_tables_and_figures_and_asks_for_nothing(tab, tmp_path):
    name, path = '"</style><script>document.title=1</script><img src=a.png>', tmp_path / "c.html"
    results = [calibration(origin=Origin(name, simulated=True)), calibration(gain=-GAIN)]
    path.write_bytes(made(".html", results, Details(number=name[:40], signatory=name)))
    tab.open(path)
    tables = dict(
        tab.value("[...document.querySelectorAll('table')].map(t => [t.rows[0].innerText, t.rows.length - 2])")
    )
    for standard, kind in itertools.product((1, 2), ("errors in |Z|", "errors in phase", "reference values ± U")):
        assert tables[f"Standard {standard}: {kind}"] == len(GAIN)
    assert tables["Budget at 5 kHz"] >= 5
    assert tab.value("[...document.images].map(i => i.naturalWidth > 500 && i.height > 200)") == [True, True]
    assert tab.value("document.scripts.length") == 0
    assert all(words in tab.value("document.body.innerText") for words in (name, RESISTOR.name))

    pages = pages_of(base64.b64decode(tab.call("Page.printToPDF", preferCSSPageSize=True)["data"]))
    assert "SIMULATED DATA" in pages[0] and "Signature" in pages[0] and "Method" not in pages[0]
    if int(tab.call("Browser.getVersion")["product"].split("/")[1].split(".")[0]) >= 131:  # it fills the margins
        for number, page in enumerate(pages, 1):
            assert "SIMULATED DATA" in page and f"Page {number} of {len(pages)}" in page and "</style>" in page
    assert tab.requests() == [path.as_uri()]


def test_a_request_would_be_seen(tab, tmp_path):
    path = tmp_path / "c.html"
    path.write_bytes(made(".html", [calibration()]).replace(b"<footer>", b'<img src="a.png"><footer>'))
    tab.open(path)
    assert tab.requests() == [path.as_uri(), (tmp_path / "a.png").as_uri()]
