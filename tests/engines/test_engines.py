"""A short run in Firefox and in WebKit, Safari's engine: `make test-engines`."""

import pytest
from selenium.webdriver import Keys

import mcc
from benchmarks.harness import serve, streamlit_command
from mcc.lesson.chapters import lesson
from mcc.lesson.export import lesson_file
from tests.engines import drivers

AT_REST = """document.querySelector(".mcc[data-frame]")
    && !document.querySelector("[data-moving], .mcc [aria-busy]")"""
FRAME = 'document.querySelector(".mcc").dataset.frame'
WORDS = 'document.querySelector(".mcc-words").textContent'
MORE = "[data-testid=stPopoverButton] .stMarkdownEllipsis"


@pytest.fixture(scope="module")
def server():
    with serve(streamlit_command()) as running:
        yield running


@pytest.fixture(scope="module", params=[drivers.firefox, drivers.webkit])
def engine(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("profile")) as browser:
        yield browser


@pytest.fixture
def browser(engine):
    yield engine
    assert engine.errors() == []


def pixels(image, is_wanted):
    return sum(count for count, rgb in image.getcolors(2**24) if is_wanted(*rgb))


def is_gold(red, green, blue):
    return red > 225 and 190 < green < 230 and blue < 150


def test_errors_are_collected(browser, server):
    browser.open(server.url)
    planting = "setTimeout(() => { throw new Error('planted') })"
    script = f'Object.assign(document.createElement("script"), {{text: "{planting}"}})'
    browser.value(f"void document.head.append({script})")
    (error,) = drivers.eventually(browser.errors, "the planted error")
    assert "planted" in error


def test_from_typing_messages_to_reading_them_back(browser, server):
    browser.open(f"{server.url}/codec?messages=13")
    browser.wait(f"{AT_REST} && document.querySelector('.xtitle')")
    browser.find("input[aria-label=Messages]").send_keys(Keys.END, ",201", Keys.ENTER)
    browser.wait(f"{WORDS}.includes('{mcc.Code().encode(201)}')")
    browser.keys("n" * 8)
    browser.wait(f"{WORDS}.includes('13 and 201') && location.search.includes('step=9')")


@pytest.fixture
def lab(browser, server):
    browser.open(f"{server.url}/compositions?strings=00111&cut=3&kind=prefix")
    browser.wait(
        f"{AT_REST} && document.querySelector({MORE!r}) && document.fonts.status == 'loaded'"
    )


def test_more_is_not_cut_short(browser, lab):
    def ink():
        return pixels(browser.picture(MORE), lambda *rgb: max(rgb) < 128)

    shown = drivers.eventually(ink, "the label")
    browser.value(f"void (document.querySelector({MORE!r}).style.textOverflow = 'clip')")
    assert shown == pytest.approx(ink(), rel=0.15)


def test_the_sliders_thumb_shows(browser, lab):
    # The track may be blue too, but only the thumb is this tall.
    slider = browser.picture(".mcc-slider input")
    columns = (slider.crop((x, 0, x + 1, slider.height)) for x in range(slider.width))
    assert max(pixels(column, lambda *rgb: rgb == (0x1F, 0x7F, 0xC1)) for column in columns) > 15


def test_a_mark_glows_when_its_bit_is_pointed_at(browser, lab):
    dot = '[data-mark="prefix dots/1"]'
    assert pixels(browser.picture(dot), is_gold) == 0
    browser.point('[data-mark="string/1"]')
    drivers.eventually(lambda: pixels(browser.picture(dot), is_gold) > 100, "a glow")


def test_the_lessons_file_is_read_to_its_end(browser, tmp_path):
    (file := tmp_path / "lesson.html").write_text(lesson_file(), encoding="ascii")
    steps = [frames[0].key for frames in lesson().steps]
    browser.open(file.as_uri())
    browser.wait(AT_REST)
    seen = [browser.value(FRAME)]
    while seen[-1] != steps[-1]:
        browser.keys("n")
        browser.wait(f"{FRAME} != {seen[-1]!r} && !document.querySelector('.mcc [aria-busy]')")
        seen.append(browser.value(FRAME))
    assert set(steps) <= set(seen)
    browser.wait(f"{AT_REST} && location.hash == '#{steps[-1]}'")
    assert browser.value("document.querySelectorAll('[data-mark] path').length") > 5
