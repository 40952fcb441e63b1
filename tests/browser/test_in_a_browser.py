import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

import mcc
from tests.sections import SECTIONS


def settle(page):
    expect(page.locator("h1")).to_be_visible()
    expect(page.locator("[data-test-script-state=notRunning]")).to_be_attached()


def go(page, path):
    page.goto(path)
    settle(page)


def type_into(page, label, text):
    field = page.get_by_role("textbox", name=label, exact=True)
    field.fill(text)
    field.press("Enter")


def choose(page, label, option):
    page.get_by_role("combobox", name=re.compile(label)).click()
    page.get_by_role("option", name=option, exact=True).click()


def click_point(page, trace, index=0):
    """Click a marker of the first chart's trace with this number among those that have markers."""
    settle(page)
    traces = page.get_by_test_id("stPlotlyChart").first.locator(".scatterlayer .trace:has(.point)")
    page.wait_for_timeout(500)  # Plotly attaches its handlers after drawing
    box = traces.nth(trace).locator(".point").nth(index).bounding_box()
    centre = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(*centre)
    expect(page.locator(".hovertext")).to_be_visible()
    page.mouse.click(*centre)


def shows(page, text):
    expect(page.get_by_test_id("stMain")).to_contain_text(text)


def strings_are(page, text):
    expect(page.get_by_role("textbox").first).to_have_value(text)


def test_the_first_request_to_a_new_server_is_a_deep_link(page, new_server):
    with new_server() as cold:
        page.goto(f"{cold.url}/dyck?strings=110010")
        shows(page, "touches zero before the end, at bit 4")
        expect(
            page.get_by_test_id("stTopNavLink").filter(has_text="Mix and decode").first
        ).to_be_visible()
        expect(page).to_have_url(f"{cold.url}/dyck?strings=110010")
        expect(page.get_by_test_id("stAppDeployButton")).to_have_count(0)
        # This size comes from the theme, so the theme was found from another folder.
        expect(page.locator("html")).to_have_css("font-size", "17px")


def test_home_answers_to_its_file_name_too(page, new_server):
    with new_server() as fresh:
        for _ in ("cold", "warm"):
            go(page, f"{fresh.url}/home?strings=010,101")
            strings_are(page, "010,101")
            expect(page.get_by_role("dialog")).to_have_count(0)


def test_from_typing_messages_to_reading_them_back(page):
    go(page, "/codec")
    type_into(page, "Messages", "201, 13")
    shows(page, mcc.Code().encode(201))
    for stage in range(2, 10):
        page.get_by_role("button", name="Next").click()
        shows(page, f"Stage {stage} of 9")
    shows(page, "The roots are 13, 201")


def test_strings_follow_from_home_and_back_undoes_a_change(page):
    go(page, "/")
    type_into(page, "Try your own strings", "0011, 1100")
    shows(page, "No other does")
    page.get_by_role("link", name="What does the spectrometer see?").click()
    shows(page, "A cut leaves")
    strings_are(page, "0011, 1100")
    expect(page).to_have_url(re.compile("compositions.*0011"))
    type_into(page, "Strings", "111")
    expect(page).to_have_url(re.compile("strings=111"))
    page.go_back()
    strings_are(page, "0011, 1100")


def test_clicking_a_meeting_point_swaps_the_tails_and_back(page):
    go(page, "/confusable")
    for strings in ("0101001, 0110101", "0101101, 0110001", "0101001, 0110101"):
        click_point(page, trace=2)
        strings_are(page, strings)


def test_clicking_a_bit_flips_it(page):
    go(page, "/dyck?strings=1100")
    click_point(page, trace=1, index=1)
    strings_are(page, "1000")
    shows(page, "Not a Dyck path")


def test_clicking_a_gallery_path_opens_it(page):
    go(page, "/dyck?view=gallery&length=6")
    click_point(page, trace=0, index=9)
    strings_are(page, "110100")


def test_clicking_a_fragment_loses_it(page):
    go(page, "/codec?view=loss&loss=0")
    click_point(page, trace=0, index=5)
    shows(page, "1 of 208 fragments lost. Decoded: 77, 200")


def test_clicking_builds_a_code(page):
    go(page, "/codebooks?view=build&n=3")
    click_point(page, trace=0, index=1)
    shows(page, "You have 1 string, and 6 could be added")


def test_a_witness_links_to_its_explanation(page):
    go(page, "/codebooks")
    page.get_by_role("link", name="Compare them").click()
    shows(page, "Confusable. Swap the tails")


def test_the_stepper_by_keyboard_and_by_itself(page):
    go(page, "/bounds")
    page.get_by_role("tab", name="The recursion").click()
    shows(page, "Step 1 of 8")
    for key, step in (("n", 2), ("n", 3), ("b", 2), ("0", 1), ("p", 3)):
        # Buttons load after the text beside them, and a shortcut is bound only after that.
        expect(page.locator("button:enabled kbd", has_text=key)).to_be_visible()
        page.wait_for_timeout(500)
        page.keyboard.press(key)
        shows(page, f"Step {step} of 8")
    page.get_by_role("button", name="Pause").click()
    expect(page.get_by_role("button", name="Play")).to_be_visible()
    shows(page, "claimed, not proved")


def test_a_preset_and_a_step_survive_a_reload(page):
    go(page, "/balancing")
    choose(page, "Example", "All ones")
    strings_are(page, "1" * 16)
    page.get_by_role("button", name="Next").click()
    expect(page).to_have_url(re.compile("strings=1{16}&step=2"))
    page.reload()
    shows(page, "Block 2 of 4")
    strings_are(page, "1" * 16)


def downloaded(page, button):
    with page.expect_download() as download:
        button.click()
    return download.value.path().read_bytes()


def test_exports(page):
    go(page, "/compositions?strings=01101")
    for name in ("CSV", "LaTeX"):
        data = downloaded(page, page.get_by_role("button", name=name))
        assert mcc.read_readout(data) == mcc.readout(["01101"])
    camera = page.locator(".modebar-btn").first
    assert downloaded(page, camera).startswith(b"<svg")
    page.get_by_text("PNG", exact=True).click()
    page.wait_for_timeout(1000)
    settle(page)
    assert downloaded(page, camera).startswith(b"\x89PNG")


def test_an_exercise_and_its_worksheet(page):
    go(page, "/exercises?view=recursion&seed=3")
    type_into(page, "Your answer, then Enter", "1/100")
    shows(page, "too low")
    assert b"worksheet, set 3" in downloaded(page, page.get_by_role("button", name="Worksheet"))


def test_uploading_a_spectrum(page, tmp_path):
    go(page, "/spectra?strings=10110&polymer=polyurethane-c4")
    peaks = tmp_path / "peaks.csv"
    peaks.write_bytes(downloaded(page, page.get_by_role("button", name="This peak list")))
    page.get_by_role("tab", name="Your own spectrum").click()
    shows(page, "Upload a spectrum")
    page.locator("input[type=file]").set_input_files(peaks)
    shows(page, "Sequence read: 10110")


@pytest.mark.parametrize(
    "text", ["**b**_i_`c`", "<img/src=x>$x$", ":smile::red-badge", "www.a.example"]
)
def test_typed_markup_stays_text(page, text):
    go(page, f"/codec?scheme={quote(text + ' [a](b)')}&messages={quote(text)}")
    alerts = page.get_by_test_id("stAlert")
    expect(alerts).to_contain_text([f"'{text} [a](b)'", f"'{text}' is not a message"])
    expect(alerts.locator("a, img, strong, em, .katex")).to_have_count(0)
    strings_are(page, text)


@pytest.mark.parametrize("slug", SECTIONS)
def test_fits_a_projector_and_a_phone(page, slug):
    go(page, "/" if slug == "home" else f"/{slug}")
    if slug != "exercises":
        chart = page.get_by_role("figure").first
        expect(chart).to_have_accessible_name(re.compile(r"\w+ \w+"))
        assert chart.bounding_box()["y"] < 520
    page.set_viewport_size({"width": 390, "height": 800})
    main = page.get_by_test_id("stMain").element_handle()
    page.wait_for_function("main => main.scrollWidth <= 390", arg=main, timeout=10_000)
