"""Reading the lesson, which is the same in the app and in its file."""

from tests.browser.driving import at_frame

_CRAMPED = """([keys, open]) => {
    const [show, root] = [eval(open), document.querySelector(".mcc")];
    const [words, bar] = [".mcc-words", ".mcc-bar"].map((part) => root.querySelector(part));
    const cramped = {};
    const measure = () => {
        const excess = Math.max(
            words.scrollHeight - words.clientHeight,
            words.scrollWidth - words.clientWidth,
            bar.getBoundingClientRect().bottom - innerHeight,
        );
        if (excess > 1) cramped[root.dataset.frame] = excess;
    };
    for (const key of keys) {
        show(key);
        if (root.dataset.frame !== key) throw new Error(`${key} did not open`);
        measure();
        const choices = () => words.querySelectorAll("button:not(form *)");
        for (let index = 0; index < choices().length; index++) {
            choices()[index].click();
            measure();
            show(key);
        }
    }
    return cramped;
}"""

_CUT_OFF = """([keys, open]) => {
    const [show, cut] = [eval(open), {}];
    for (const key of keys) {
        show(key);
        for (const label of document.querySelectorAll(".mcc-figure [data-mark] text")) {
            const own = label.getBoundingClientRect();
            const all = label.closest("figure").getBoundingClientRect();
            if (own.left < all.left - 1 || own.right > all.right + 1) cut[key] = label.textContent;
        }
    }
    return cut;
}"""


def cut_off_labels(page, scene, opener):
    """Return, by frame, a label that runs past a side of its figure."""
    return page.evaluate(_CUT_OFF, [list(scene["frames"]), opener])


def cramped_frames(page, scene, opener):
    """Return the pixels by which frames overflow, by themselves or with a reply to a choice."""
    return page.evaluate(_CRAMPED, [list(scene["frames"]), opener])


def read_to_the_end(page, scene):
    """Press N until the last screen, and return the frames that it led through."""
    frames, steps = scene["frames"], scene["steps"]
    way = [steps[0]]
    at_frame(page, way[0])
    while (frame := frames[way[-1]])["step"] < len(steps) - 1:
        way.append(frame.get("next") or steps[frame["step"] + 1])
        assert way.count(way[-1]) == 1, "N goes round in a circle"
        page.keyboard.press("n")
        at_frame(page, way[-1])
    assert {frames[key]["step"] for key in way} == set(range(len(steps)))
    return way


def first_question(scene):
    """Return the key of a later screen's question, and that of its answer."""
    asking = (key for key in scene["steps"][1:] if {"ask", "next"} <= set(scene["frames"][key]))
    return (key := next(asking)), scene["frames"][key]["next"]
