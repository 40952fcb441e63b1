"""Each page against a bare one, under AppTest and in Chromium: `python -m benchmarks.pages`."""

import sys
from pathlib import Path
from random import Random
from statistics import median

from playwright.sync_api import Page, sync_playwright
from streamlit.testing.v1 import AppTest

from benchmarks.harness import ROOT, launch, serve, streamlit_command
from benchmarks.inputs import typed
from benchmarks.report import Report, seconds
from mcc.ui.navigation import PAGES

BARE = Path(__file__).with_name("bare_page.py")
ROUNDS = 12

# From the Enter key to the frame after the last change to the page.
_WATCH = """() => { window.repaint = new Promise(resolve => {
    let start, painted, quiet;
    addEventListener("keydown", () => { start = performance.now(); }, {once: true, capture: true});
    const observer = new MutationObserver(() => {
        requestAnimationFrame(() => setTimeout(() => { painted = performance.now(); }));
        clearTimeout(quiet);
        quiet = setTimeout(() => {
            if (!start || !document.querySelector("[data-test-script-state=notRunning]")) return;
            observer.disconnect();
            resolve(painted - start);
        }, 700);
    });
    observer.observe(document.querySelector("[data-testid=stApp]"),
                     {subtree: true, childList: true, attributes: true, characterData: true});
}); }"""


def _compare(report: Report, what: str, pairs: list[tuple[float, float]], target: float) -> None:
    ours, bare = (median(times) for times in zip(*pairs[2:], strict=True))
    report.at_most(what, ours / bare, target, f"{ours * 1e3:.0f} ms against {bare * 1e3:.0f} ms")


def reruns(report: Report) -> None:
    bare = AppTest.from_file(str(BARE), default_timeout=60)
    for slug in sys.argv[1:] or PAGES:
        app = AppTest.from_file(str(ROOT / "app.py"), default_timeout=60).run()
        app.switch_page(f"pages/{slug}.py")
        pairs = [(seconds(app.run), seconds(bare.run)) for _ in range(3 * ROUNDS)]
        if app.exception:
            raise RuntimeError(f"{slug} crashed: {app.exception[0].message}")
        _compare(report, f"rerun {slug} / bare page", pairs, 8)


def _repaint(page: Page, text: str) -> float:
    field = page.get_by_role("textbox").first
    field.fill(text)
    page.wait_for_timeout(200)
    page.evaluate(_WATCH)
    field.press("Enter")
    return float(page.evaluate("window.repaint")) / 1000


def repaints(report: Report) -> None:
    with (
        serve(streamlit_command()) as app,
        serve(streamlit_command(BARE)) as bare,
        sync_playwright() as playwright,
    ):
        browser, rng = launch(playwright), Random(0)
        page, bare_page = (
            browser.new_page(viewport={"width": 1280, "height": 720}) for _ in range(2)
        )
        bare_page.goto(bare.url)
        for slug in sys.argv[1:] or PAGES:
            page.goto(f"{app.url}/{'' if slug == 'home' else slug}")
            page.wait_for_timeout(4000)
            pairs = [
                (_repaint(page, typed(slug, rng)), _repaint(bare_page, typed("home", rng)))
                for _ in range(ROUNDS)
            ]
            _compare(report, f"repaint {slug} / bare page", pairs, 2)


def main() -> int:
    report = Report()
    reruns(report)
    repaints(report)
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
