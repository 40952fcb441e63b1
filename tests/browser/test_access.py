"""Both themes, and what assistive technology needs."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.driving import button, go, settle


def serious_faults(page):
    settle(page)
    violations = Axe().run(page, context=".mcc").response["violations"]
    return [
        (violation["id"], node["html"], node["failureSummary"])
        for violation in violations
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"]
    ]


@pytest.mark.parametrize("path", ["/compositions", "/codebooks", "/dyck", "/lesson?screen=table"])
def test_axe_finds_nothing_serious_in_either_theme(page, path):
    for theme in ("light", "dark"):
        page.emulate_media(color_scheme=theme)
        go(page, path)
        expect(page.get_by_test_id("stApp")).to_have_css("color-scheme", theme)
        assert serious_faults(page) == []


def test_a_figure_follows_a_change_of_theme_and_keeps_its_step(own_page):
    page = own_page
    go(page, "/balancing")
    button(page, "Keep").click()
    app = page.get_by_test_id("stApp")
    for theme in ("Dark", "Light"):
        page.get_by_test_id("stMainMenuButton").click()
        page.get_by_role("menuitemradio", name=theme).click()
        page.keyboard.press("Escape")
        expect(app).to_have_css("color-scheme", theme.lower())
        ink = app.evaluate("app => getComputedStyle(app).color")
        expect(page.locator(".xtick text").first).to_have_css("fill", ink)
        expect(page.locator(".mcc-words")).to_have_css("color", ink)
        expect(page.locator(".mcc-count")).to_contain_text("Step 2")
        assert serious_faults(page) == []
