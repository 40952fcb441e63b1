"""Firefox and WebKit behind the few commands that the tests need."""

import os
import shutil
import signal
import subprocess
import time
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path

from marionette_driver.marionette import Marionette
from PIL import Image
from selenium import webdriver
from selenium.webdriver.common.actions.action_builder import ActionBuilder
from selenium.webdriver.common.by import By
from urllib3.exceptions import MaxRetryError

from benchmarks.harness import free_port

WAIT_SECONDS = 60
SIZE = {"width": 1280, "height": 820}
_QUIET_FIREFOX = {
    "app.update.auto": "false",
    "app.normandy.enabled": "false",
    "browser.region.network.url": '""',
    "datareporting.policy.dataSubmissionEnabled": "false",
    "extensions.update.enabled": "false",
    "network.captive-portal-service.enabled": "false",
    "network.connectivity-service.enabled": "false",
    "network.dns.disabled": "true",
    "toolkit.telemetry.enabled": "false",
    "ui.prefersReducedMotion": "1",
}
_FIREFOX_ERRORS = """
    const errors = Services.console.getMessageArray().filter((each) =>
        each instanceof Ci.nsIScriptError && !each.isFromChromeContext && !each.flags
        && each.category.includes("javascript"));
    Services.console.reset();
    return errors.map((each) => each.errorMessage);
"""
_LISTENERS = """
    window.errors ??= [];
    addEventListener("error", (event) => errors.push(event.message));
    addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
"""


def eventually(attempt, what, failures=()):
    deadline = time.monotonic() + WAIT_SECONDS
    while True:
        try:
            if result := attempt():
                return result
        except failures:
            pass
        assert time.monotonic() < deadline, f"Waited in vain for {what}"
        time.sleep(0.1)


@contextmanager
def _running(*command, **environment):
    """Start a program in a process group of its own, and end that group afterwards."""
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen(
        command, env=os.environ | environment, start_new_session=True, **quiet
    )
    try:
        yield
    finally:
        os.killpg(process.pid, signal.SIGTERM)
        process.wait()


class Browser:
    def __init__(self, driver):
        self.driver = driver

    def find(self, selector):
        self.wait(f"document.querySelector({selector!r})")
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def wait(self, condition):
        eventually(lambda: self.value(f"Boolean({condition})"), condition)

    def box(self, selector):
        return self.value(f"document.querySelector({selector!r}).getBoundingClientRect().toJSON()")

    def point(self, selector):
        box = self.box(selector)
        self.move_mouse(round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2))

    def picture(self, selector):
        """Return the screen around an element."""
        box = self.box(selector)
        sides = box["left"] - 8, box["top"] - 8, box["right"] + 8, box["bottom"] + 8
        return Image.open(BytesIO(self.screenshot())).convert("RGB").crop(sides)


class Firefox(Browser):
    def open(self, address):
        self.driver.navigate("about:blank")
        self.driver.navigate(address)

    def value(self, expression):
        return self.driver.execute_script(f"return {expression}", sandbox=None)

    def keys(self, text):
        self.driver.actions.sequence("key", "keyboard").send_keys(text).perform()

    def move_mouse(self, x, y):
        mouse = self.driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        mouse.pointer_move(x, y).perform()

    def screenshot(self):
        return self.driver.screenshot(format="binary", full=False)

    def errors(self):
        with self.driver.using_context("chrome"):
            return self.driver.execute_script(_FIREFOX_ERRORS)


class WebKit(Browser):
    def open(self, address):
        self.driver.get("about:blank")
        self.driver.get(address)
        self.driver.execute_script(_LISTENERS)

    def value(self, expression):
        return self.driver.execute_script(f"return {expression}")

    def keys(self, text):
        webdriver.ActionChains(self.driver).send_keys(text).perform()

    def move_mouse(self, x, y):
        actions = ActionBuilder(self.driver, duration=0)
        actions.pointer_action.move_to_location(x, y)
        actions.perform()

    def screenshot(self):
        return self.driver.get_screenshot_as_png()

    def errors(self):
        return self.value("errors.splice(0)")


@contextmanager
def firefox(folder, **preferences):
    port = free_port()
    settings = _QUIET_FIREFOX | {"marionette.port": port} | preferences
    (folder / "user.js").write_text(
        "".join(f'user_pref("{n}", {v});\n' for n, v in settings.items())
    )
    program = shutil.which("firefox-esr") or "firefox"
    flags = "--headless", "--marionette", "--remote-allow-system-access", "--no-remote"
    with _running(program, *flags, "--profile", folder, HOME=str(folder)):
        driver = Marionette("127.0.0.1", port=port)
        driver.start_session(timeout=WAIT_SECONDS)
        driver.set_window_rect(**SIZE)
        yield Firefox(driver)
        driver.delete_session()


@contextmanager
def webkit(folder):
    port, options = free_port(), webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser")))
    options.add_argument("--automation")
    screen = "xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24"
    server = "WebKitWebDriver", "--host=127.0.0.1", f"--port={port}"
    with _running(*screen, "dbus-launch", "--exit-with-x11", *server, HOME=str(folder)):
        driver = eventually(
            lambda: webdriver.Remote(f"http://127.0.0.1:{port}", options=options),
            "WebKit's driver",
            MaxRetryError,
        )
        driver.set_window_rect(**SIZE)
        yield WebKit(driver)
        driver.quit()
