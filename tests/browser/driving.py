"""What a visitor does and sees, in the words that the tests use."""

import re
from contextlib import contextmanager

from playwright.sync_api import expect

PROJECTOR = {"width": 1280, "height": 720}
PHONE = {"width": 390, "height": 800}

_IS_AT_REST = """() => document.querySelector(".mcc[data-frame]") && !document.querySelector(
    "[data-moving], .mcc [aria-busy], "
    + "[data-test-script-state]:not([data-test-script-state=notRunning])"
)"""


def settle(page):
    page.wait_for_function(_IS_AT_REST)


def go(page, path):
    page.goto(path)
    settle(page)


def field(page, label=None):
    return page.get_by_role("textbox", name=label, exact=True).first


def type_into(page, label, text):
    field(page, label).fill(text)
    field(page, label).press("Enter")


def choose(page, label, option):
    page.get_by_role("combobox", name=re.compile(label)).click()
    page.get_by_role("option", name=option, exact=True).click()


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def shows(page, text):
    expect(page.get_by_test_id("stMain")).to_contain_text(text)


def strings_are(page, text):
    expect(field(page)).to_have_value(text)


def at_frame(page, key):
    expect(page.locator(".mcc")).to_have_attribute("data-frame", str(key))


def marks(page, layer):
    return page.locator(f'[data-mark^="{layer}/"]')


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def click(page, mark):
    """Click where a mark is, whatever is drawn on top of it."""
    settle(page)
    page.mouse.click(*centre(mark))


def downloaded(page, control):
    with page.expect_download() as download:
        control.click()
    return download.value.path().read_bytes()


def stop_the_clock(page):
    """The clock is the whole device's, so the page must be on a device of its own."""
    page.clock.install()
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 60"))


class Line:
    """The app's connection to its server: counts what is sent, and can hold it back."""

    def __init__(self, page, hold_after=None):
        self.sent, self._held, self._hold_after = 0, None, hold_after
        page.route_web_socket(re.compile("/stream$"), self._connect)

    def _connect(self, browser):
        server = browser.connect_to_server()

        def ask(message):
            if self.sent == self._hold_after:
                self._held = []
            self.sent += 1
            if self._held is None:
                server.send(message)
            else:
                self._held.append(lambda: server.send(message))

        browser.on_message(ask)

    def pass_one(self):
        self._held.pop(0)()

    def release(self):
        held, self._held, self._hold_after = self._held or [], None, None
        for send in held:
            send()

    @contextmanager
    def slow(self):
        self._held = []
        yield
        self.release()
