"""The picture has the room, on a projector and on a phone."""

import re

import pytest
from playwright.sync_api import expect

from mcc.ui.navigation import PAGES
from tests.browser.driving import PHONE, PROJECTOR, go, settle

LABS = [slug for slug, page in PAGES.items() if page.group] + ["exercises"]


def faults_of_the_open_tab(page):
    page.set_viewport_size(PROJECTOR)
    for figure in page.get_by_role("figure").all():
        expect(figure).to_have_accessible_name(re.compile(r"\w+ \w+"))
    box = page.locator(".mcc-stage").bounding_box()
    if box["height"] < 0.55 * PROJECTOR["height"] or box["y"] + box["height"] > PROJECTOR["height"]:
        yield "projector", box
    page.set_viewport_size(PHONE)
    # The navigation gives way to a menu a moment after the window has narrowed.
    expect(page.get_by_test_id("stExpandSidebarButton")).to_be_visible()
    main = page.get_by_test_id("stMain").element_handle()
    page.wait_for_function("main => main.scrollWidth <= innerWidth", arg=main)
    top = page.locator(".mcc-stage").bounding_box()["y"]
    if top > PHONE["height"] - 150:
        yield "phone", top
    page.set_viewport_size(PROJECTOR)


@pytest.mark.parametrize("slug", LABS)
def test_every_tab_fits_even_while_it_offers_carried_strings(page, slug):
    go(page, "/?strings=01101001,11010010")
    if PAGES[slug].group:
        page.get_by_role("button", name="Open a lab").click()
        page.get_by_role("link", name=PAGES[slug].question).click()
    else:
        page.get_by_role("link", name=PAGES[slug].name).click()
    expect(page.locator("h1")).to_contain_text(PAGES[slug].question)
    settle(page)
    if slug == "dyck":
        expect(page.get_by_role("button", name="Use 0110")).to_be_visible()
    faults = {}
    for tab in page.get_by_role("tab").all():
        tab.click()
        panel = page.get_by_role("tabpanel", name=tab.inner_text())
        expect(panel.locator(".mcc")).to_be_visible()
        settle(page)
        if page.get_by_role("figure").count():  # an upload has none until it is given a file
            faults[tab.inner_text()] = list(faults_of_the_open_tab(page))
    assert len(faults) > 1
    assert {tab: found for tab, found in faults.items() if found} == {}


def test_home_fits(page):
    go(page, "/")
    expect(page.get_by_role("link", name="Start the lesson")).to_be_in_viewport(ratio=1)
    assert list(faults_of_the_open_tab(page)) == []


@pytest.mark.parametrize("address", ["/exercises?view=sums", "/confusable?view=paper"])
def test_on_a_phone_a_link_to_a_later_tab_shows_which_is_open(phone, address):
    go(phone, address)
    expect(phone.get_by_role("tab", selected=True)).to_be_in_viewport(ratio=0.99)
