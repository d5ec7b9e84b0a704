"""Each guard, against a workbench that the test has started."""

import base64
import os
import re
import shutil
import socket
import stat
import subprocess
import sys
import time

import psutil
import pytest
from bench import Server
from helpers import ROOT
from playwright.sync_api import expect

from fourtp.workbench.folder import MAX_UPLOAD_BYTES

SOCKET = "_nicegui_ws/socket.io/?EIO=4&transport=websocket"
UPGRADE = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec_WebSocket_Version": "13",
    "Sec_WebSocket_Key": base64.b64encode(bytes(16)).decode(),
}
SECRET = "not for the page"


@pytest.fixture(autouse=True)
def outside(server):
    """An empty folder, with a resistor beside it that must never be seen or changed."""
    for path in server.folder.iterdir():
        shutil.rmtree(path) if path.is_dir() and not path.is_symlink() else path.unlink()
    beside = server.folder.with_name("outside")
    beside.mkdir(exist_ok=True)
    content = (ROOT / "measurements/r1k.toml").read_text().replace("Demo 1 kΩ", SECRET)
    (beside / "r.toml").write_text(content)
    yield beside
    assert {path.name: path.read_text() for path in beside.iterdir()} == {"r.toml": content}


def test_it_listens_on_loopback_alone(server):
    sockets = psutil.Process(server.process.pid).net_connections()
    assert [tuple(each.laddr) for each in sockets if each.status == "LISTEN"] == [("127.0.0.1", server.port)]


@pytest.mark.parametrize("path", ["", "fit", "files?name=a.txt", "static/style.css", SOCKET])
def test_nothing_is_served_without_the_token(server, path):
    (server.folder / "a.txt").write_text("a")
    headers = UPGRADE if path == SOCKET else {}
    assert re.fullmatch("/[0-9a-f]{32}/", server.root)
    assert server.request(server.root + path, **headers)[0] in (200, 101)
    for root in ("/", "//", f"/{'0' * 32}/", server.root[:-2] + "/", server.root[:-1] + "0/", "/x/.." + server.root):
        status, answer, body = server.request(root + path, **headers)
        assert status == 403
        assert server.root[1:-1] not in f"{answer}{body}"


@pytest.mark.parametrize("path", ["", SOCKET])
def test_other_hosts_and_origins_are_refused(server, path):
    """Only the headers differ: every request goes to the test's own server."""
    headers, own = UPGRADE if path == SOCKET else {}, f"127.0.0.1:{server.port}"
    assert server.request(path, Origin=f"http://{own}", **headers)[0] in (200, 101)
    assert server.request(path, Host=f"localhost:{server.port}", **headers)[0] in (200, 101)
    for host in (f"example.org:{server.port}", f"127.0.0.1.example.org:{server.port}", "127.0.0.1:1", ""):
        assert server.request(path, Host=host, **headers)[0] == 403
    for origin in ("http://example.org", "null", "http://127.0.0.1:1", f"http://{own}.example.org"):
        assert server.request(path, Origin=origin, **headers)[0] == 403


def test_the_browser_is_told_to_load_nothing_from_elsewhere_and_gets_no_cookie(server):
    _, headers, body = server.request("", X_Forwarded_Prefix="//example.org")
    policy = headers["content-security-policy"]
    assert policy.startswith("default-src 'self' data: blob:;")
    assert "frame-ancestors 'none'" in policy
    assert not re.search(r"\*|https?:", policy)
    assert headers["referrer-policy"] == "same-origin"
    assert "set-cookie" not in headers
    assert b"example.org" not in body


def test_a_download_stays_inside_the_folder_and_never_runs(server, outside):
    (server.folder / "page.html").write_text("<script>1</script>")
    (server.folder / ".hidden").write_text(SECRET)
    (server.folder / "link.toml").symlink_to(outside / "r.toml")
    (server.folder / "linked").symlink_to(outside)
    os.mkfifo(server.folder / "pipe")
    status, headers, body = server.request("files?name=page.html")
    assert (status, body) == (200, b"<script>1</script>")
    assert headers["content-disposition"].startswith("attachment")
    assert "sandbox" in headers.get_all("content-security-policy")
    names = "../outside/r.toml", "%2e%2e%2foutside%2fr.toml", outside / "r.toml", "link.toml", "linked/r.toml"
    for name in (*names, "linked/../outside/r.toml", ".hidden", "pipe", "a%00", "", "x" * 5000):
        assert server.request(f"files?name={name}")[0] == 404, name
    assert server.request("static/../server.py")[0] == 404


def test_a_link_that_leads_outside_is_neither_listed_nor_shown_nor_written(user, server, outside):
    (server.folder / "resistor.toml").symlink_to(outside / "r.toml")
    (server.folder / "linked").symlink_to(outside)
    user.open().sees("It has no files yet.")
    user.open("resistor").sees("resistor.toml: this leads outside the workbench's folder")
    assert SECRET not in user.page.content()

    (server.folder / "resistor.toml").unlink()
    user.open("resistor")
    (server.folder / "resistor.toml").symlink_to(outside / "r.toml")
    user.fill({"Name": "changed"})
    expect(user.frame("Name")).to_contain_text("This was not saved")


def test_the_paths_in_a_job_file_stay_inside(user, server, outside):
    """tests/io/test_boundary.py tries every key that names a file."""
    shutil.copy(ROOT / "measurements/r1k.s4p", server.folder)
    job = 'format = 1\n[[resistor]]\nfile = "{}"\nsweeps = ["r1k.s4p"]\noutput = "{}"\n'
    for resistor, output in (("../outside/r.toml", "r.fitted.toml"), ("metas-1k", outside / "new.toml")):
        (server.folder / "fit.toml").write_text(job.format(resistor, output))
        assert "this leads outside the workbench's folder" in user.open("fit").run("Fit")
    shutil.rmtree(server.folder / "results")
    (server.folder / "results").symlink_to(outside)
    assert "results: this leads outside" in user.open("fit").run("Fit")


def test_no_file_of_the_folder_is_run_as_a_program(user, server):
    for name in ("numpy.py", "fourtp.py", "sitecustomize.py"):
        (server.folder / name).write_text("open('ran', 'w')")
    (server.folder / "fit.toml").write_text("format = 1")
    assert "fit.toml: resistor is missing" in user.open("fit").run("Fit")
    assert not (server.folder / "ran").exists()


def test_an_upload_is_capped_and_replaces_nothing(user, server, tmp_path):
    with (tmp_path / "large.s4p").open("wb") as stream:
        stream.truncate(MAX_UPLOAD_BYTES + 1)
    user.open().add("files", tmp_path / "large.s4p")
    user.sees("large.s4p: the page takes files of up to 100 MB")

    # And if the page's own check is passed by. The length alone is refused, before any of the body is read.
    path = re.search(r"_nicegui/client/[\w-]+/upload/\d+", user.page.content())[0]
    assert server.request(path, "POST", Content_Length=str(2 * MAX_UPLOAD_BYTES))[0] == 413
    assert server.request(path, "POST", Transfer_Encoding="chunked")[0] == 411

    def post(name, content):
        body = f'--b\r\nContent-Disposition: form-data; name="f"; filename="{name}"\r\n\r\n{content}\r\n--b--\r\n'
        assert server.request(path, "POST", body.encode(), Content_Type="multipart/form-data; boundary=b")[0] == 200

    for name, content, words in (
        ("../outside/r.toml", "first", "Added r.toml."),
        ("r.toml", "second", "Added r.toml as r-2.toml"),
        ("run.py", "1", "run.py: no job reads a file with this ending"),
        (".hidden.txt", "1", ".hidden.txt: not every system takes this name"),
        ("workbench.toml", "1", "workbench.toml: the workbench keeps its own choices"),
    ):
        post(name, content)
        user.sees(words)
    assert {each.name: each.read_text() for each in server.folder.iterdir()} == {
        "r.toml": "first",
        "r-2.toml": "second",
    }


def test_a_users_text_stays_text_in_forms_messages_tables_and_plots(user, server):
    markup = "</script><img src=x onerror=hit=1><a href='x'>{{7*7}}</a>${hit=1}`"
    file = "<img src=x onerror=hit=1>{{7*7}}.csv"
    fitted = (ROOT / "fits/r1k.fitted.toml").read_text().replace('name = "Demo 1 kΩ"', f'name = "{markup}"', 1)
    (server.folder / "r.toml").write_text(fitted)
    shutil.copy(ROOT / "measurements/analyser-r1k.csv", server.folder / file)
    job = f'format = 1\n[[standard]]\nfile = "r.toml"\nconfig = 3\nreadings = ["{file}"]\n'
    (server.folder / "calibration.toml").write_text(job)

    def is_inert():
        return user.page.evaluate("!window.hit && !document.querySelector('img[src=x], a[href=x], a[*|href=x]')")

    user.open().sees(file)
    assert is_inert()
    user.open("resistor").fill({"Name": markup, "Wire length": markup})
    expect(user.frame("Wire length")).to_contain_text(markup[:20])
    expect(user.open("resistor").field("Name")).to_have_value(markup)
    assert is_inert()
    assert user.open("analyser").run("Calibrate").startswith("Done")
    user.sees(f"Errors against {markup}")
    expect(user.page.get_by_role("figure").first.locator(".legend")).to_be_visible()
    assert is_inert()


def test_the_token_is_on_no_command_line_when_the_browser_is_opened(tmp_path):
    recorder, record = tmp_path / "browser", tmp_path / "arguments"
    recorder.write_text(f'#!/bin/sh\necho "$@" > {record}.new && mv {record}.new {record}\n')
    recorder.chmod(0o700)
    server = Server(tmp_path / "folder", "--port", "0", BROWSER=str(recorder))
    try:
        deadline = time.monotonic() + 60
        while not record.exists() and time.monotonic() < deadline:
            time.sleep(0.05)
        (opener,) = server.folder.iterdir()
        assert record.read_text().strip() == opener.as_uri()
        assert stat.S_IMODE(opener.stat().st_mode) == 0o600
        assert server.address in opener.read_text()
        assert server.request("")[0] == 200
        assert list(server.folder.iterdir()) == []
    finally:
        server.stop()
    assert server.process.returncode == 0


def test_a_port_that_is_taken_is_refused(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"--port {port}: it cannot be used" in run("workbench", "new", "--port", port, status=2).err


def test_without_the_extra_the_command_says_how_to_get_it(tmp_path):
    script = "import sys; sys.modules['nicegui'] = None; from fourtp.cli import main; main(['workbench'])"
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 1
    assert 'pip install ".[workbench]"' in done.stderr
