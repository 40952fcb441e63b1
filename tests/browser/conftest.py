import json
import os
import shlex
from contextlib import ExitStack
from functools import cache

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.harness import find_chromium, launch, serve, streamlit_command
from mcc.lesson.chapters import lesson
from mcc.player.packing import pack
from tests.browser.driving import PHONE, PROJECTOR

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def browser():
    # The shell has no address bar, which a whole Chromium spends a second on in every window.
    if (executable := find_chromium(preferred="chromium-headless-shell")) is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("no Chromium on the PATH; install it, or set CHROMIUM to its location")
    with sync_playwright() as playwright:
        yield launch(playwright, executable)


@pytest.fixture(scope="package")
def new_server(browser, tmp_path_factory):
    """Serve from an empty folder. MCC_APP_COMMAND points the tests at an installed copy."""
    command = shlex.split(os.environ.get("MCC_APP_COMMAND", "")) or streamlit_command()
    return lambda *flags: serve([*command, *flags], tmp_path_factory.mktemp("elsewhere"))


@pytest.fixture(scope="package")
def server(new_server):
    with new_server() as running:
        yield running


class Device:
    """Its pages are new visitors, but opened from one tab: they share its process, and so its
    compiled scripts, which makes opening the app more than twice as fast."""

    def __init__(self, context):
        self._opener = context.new_page()
        self._opener.goto("/_stcore/health")

    def new_page(self):
        with self._opener.expect_popup() as opened:
            self._opener.evaluate("void window.open()")
        return opened.value


@pytest.fixture(scope="package")
def device(browser, server):
    @cache
    def of_kind(is_phone):
        size = PHONE if is_phone else PROJECTOR
        return Device(
            browser.new_context(
                base_url=server.url, viewport=size, has_touch=is_phone, is_mobile=is_phone
            )
        )

    return of_kind


@pytest.fixture
def new_page():
    """Open pages that must end with no error, and with nothing fetched from elsewhere."""
    faults = []

    def check_origin(request):
        if not request.url.startswith(("http://localhost:", "data:", "blob:", "file:")):
            faults.append(request.url)

    def open_in(context):
        page = pages.enter_context(context.new_page())
        page.on("pageerror", faults.append)
        page.on("request", check_origin)
        pages.callback(lambda: faults.extend(page.get_by_test_id("stException").all_inner_texts()))
        return page

    with ExitStack() as pages:
        yield open_in
    assert faults == []


@pytest.fixture
def moving_page(new_page, device):
    return new_page(device(False))


@pytest.fixture
def page(moving_page):
    moving_page.emulate_media(reduced_motion="reduce")
    return moving_page


@pytest.fixture
def phone(new_page, device):
    page = new_page(device(True))
    page.emulate_media(reduced_motion="reduce")
    return page


@pytest.fixture
def own_page(new_page, browser, server):
    """A page on a device of its own, for a test that changes what the browser remembers."""
    context = browser.new_context(base_url=server.url, viewport=PROJECTOR, reduced_motion="reduce")
    return new_page(context)


@pytest.fixture(scope="package")
def lesson_scene():
    return json.loads(pack(lesson()).json)
