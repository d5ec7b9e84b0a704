import pytest
from bench import CHROMIUM, OFFLINE, Server, User
from playwright.sync_api import sync_playwright


@pytest.fixture(scope="module")
def browser():
    if CHROMIUM is None:
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=CHROMIUM, args=OFFLINE)
        yield chromium
        chromium.close()


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    started = Server(tmp_path_factory.mktemp("bench") / "folder")
    yield started
    started.stop()


@pytest.fixture
def user(browser, server):
    visitor = User(browser, server)
    yield visitor
    visitor.leave()
