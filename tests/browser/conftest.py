import os
import shlex

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.harness import find_chromium, launch, serve, streamlit_command

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def browser():
    if find_chromium() is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("no Chromium on the PATH; install it, or set CHROMIUM to its location")
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="package")
def new_server(browser, tmp_path_factory):
    """Serve from an empty folder. MCC_APP_COMMAND points the tests at an installed copy."""
    command = shlex.split(os.environ.get("MCC_APP_COMMAND", "")) or streamlit_command()
    return lambda: serve(command, tmp_path_factory.mktemp("elsewhere"))


@pytest.fixture(scope="package")
def server(new_server):
    with new_server() as running:
        yield running


@pytest.fixture
def page(browser, server):
    context = browser.new_context(base_url=server.url, viewport={"width": 1280, "height": 720})
    requested = []
    context.on("request", lambda request: requested.append(request.url))
    page = context.new_page()
    yield page
    crashes = page.get_by_test_id("stException").all_inner_texts()
    context.close()
    assert crashes == []
    local = ("http://localhost:", "data:", "blob:")
    assert [url for url in requested if not url.startswith(local)] == []
