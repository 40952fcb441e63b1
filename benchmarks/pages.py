"""Each page against a bare one: `python -m benchmarks.pages [PAGE …]`.

A rerun is a warm run of a page's defaults under AppTest. The other two are timed in Chromium, from
the key. A step is timed until its first frame has been drawn. A repaint follows Enter on a new
input, and lasts until the frame in which the figures have begun to move to their new state and
everything else has been drawn, axes included. The rest of the 0.7 s glide is not counted.
"""

import sys
from collections.abc import Iterator, Sequence
from itertools import cycle
from pathlib import Path
from random import Random

from playwright.sync_api import Page, sync_playwright
from streamlit.testing.v1 import AppTest

from benchmarks.harness import BARE_PAGE, ROOT, launch, serve, streamlit_command
from benchmarks.inputs import typed
from benchmarks.report import Report, seconds
from mcc.lesson.chapters import lesson
from mcc.player.packing import keyed_frames
from mcc.ui.navigation import PAGES

ROUNDS = 12
STOPWATCH = Path(__file__).with_name("stopwatch.js").read_text(encoding="utf-8")


def reruns(report: Report, slugs: Sequence[str]) -> None:
    bare = AppTest.from_file(str(BARE_PAGE), default_timeout=60)
    for slug in slugs:
        app = AppTest.from_file(str(ROOT / "app.py"), default_timeout=60).run()
        app.switch_page(f"pages/{slug}.py")
        pairs = [(seconds(app.run), seconds(bare.run)) for _ in range(3 * ROUNDS)]
        if app.exception:
            raise RuntimeError(f"{slug} crashed: {app.exception[0].message}")
        report.ratio(f"rerun {slug} / bare page", pairs, 3)


def _timed(page: Page, key: str, until: str) -> float:
    page.evaluate(STOPWATCH)
    page.keyboard.press(key)
    return float(page.evaluate("window.stopwatch")[until]) / 1000


def _repaint(page: Page, text: str) -> float:
    page.get_by_role("textbox").first.fill(text)
    page.wait_for_timeout(200)
    time = _timed(page, "Enter", "last")
    if page.locator(".mcc[inert], [data-testid=stException]").count():
        raise RuntimeError(f"{page.url} refused {text}")
    return time


def _steps(page: Page) -> Iterator[float]:
    """Step to the end and back, again and again."""
    for key, control in cycle([("PageDown", "next"), ("PageUp", "back")]):
        while page.locator(f".mcc-{control}[aria-disabled=false]").count():
            yield _timed(page, key, "first")


def _with_a_field(slug: str) -> str:
    """Return the address at which a page takes an input."""
    if slug != "lesson":
        return "" if slug == "home" else slug
    screen = next(frame.key for _, _, frame in keyed_frames(lesson()) if frame.entry)
    return f"lesson?screen={screen}"


def in_a_browser(report: Report, slugs: Sequence[str]) -> None:
    with (
        serve(streamlit_command()) as app,
        serve(streamlit_command(BARE_PAGE)) as bare_app,
        sync_playwright() as playwright,
    ):
        browser, rng = launch(playwright), Random(0)
        page, bare_page = (
            browser.new_page(viewport={"width": 1280, "height": 720}) for _ in range(2)
        )
        bare_page.goto(bare_app.url)
        for slug in slugs:
            page.goto(f"{app.url}/{_with_a_field(slug)}")
            page.locator(".mcc").wait_for()
            page.wait_for_timeout(4000)
            pairs = [
                (_repaint(page, typed(slug, rng)), _repaint(bare_page, typed("home", rng)))
                for _ in range(ROUNDS)
            ]
            report.ratio(f"repaint {slug} / bare page", pairs, 1.2)
            if page.locator(".mcc-next").is_visible():
                steps = [(step, bare) for (_, bare), step in zip(pairs, _steps(page), strict=False)]
                report.ratio(f"step {slug} / bare page's repaint", steps, 0.25)


def main() -> int:
    report, slugs = Report(), sys.argv[1:] or list(PAGES)
    reruns(report, slugs)
    in_a_browser(report, slugs)
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
