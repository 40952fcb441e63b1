import json
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

import mcc
from mcc.lesson.by_hand import small_code
from mcc.lesson.chapters import lesson
from mcc.lesson.export import lesson_file, standalone
from mcc.lesson.suffixes import PLAN_PAIR
from mcc.lesson.terms import TERMS
from mcc.scenes.bounds.vote import example_code, short_pile
from tests.lesson.facts import FACTS, SYMBOLS
from tests.oracles import is_strict_dyck
from tests.scene_checks import as_sent, check_scene, layers_of, marks_of, text_of, texts_of


@pytest.fixture(scope="module")
def scene():
    return as_sent(lesson())


def actions_of(scene, frame):
    layers = (layer for picture in frame["pictures"] for layer in layers_of(scene, picture))
    marks = (mark for layer in layers if "action" in layer for mark in marks_of(layer))
    stops = scene["pool"][frame["slider"]]["stops"] if "slider" in frame else []
    offered = [each["action"] for each in (*frame.get("choices", ()), *marks)]
    return [action for action in offered if action] + stops


def sentences(scene, frame):
    """Everything that a frame says or may reply, but for the labels of its buttons."""
    replies = [action.get("say", []) for action in actions_of(scene, frame)]
    texts = [*texts_of(scene, frame | {"choices": []}), *replies]
    return list(map(text_of, texts))


def pressing_next(scene):
    key = scene["steps"][0]
    while key:
        yield key, (frame := scene["frames"][key])
        key = frame.get("next") or [*scene["steps"], None][frame["step"] + 1]


def test_every_number_in_the_text_is_checked_and_true(scene):
    used = Counter()
    for text in {text for frame in scene["frames"].values() for text in sentences(scene, frame)}:
        for pattern, holds in FACTS.items():
            for match in re.finditer(pattern, text):
                assert holds(*match.groups()), match[0]
                used[pattern] += 1
        unchecked = list(text)
        for match in (m for pattern in (*FACTS, *SYMBOLS) for m in re.finditer(pattern, text)):
            unchecked[match.start() : match.end()] = " " * len(match[0])
        assert not re.search("[0-9]", "".join(unchecked)), text
    assert set(FACTS) - set(used) == set()


def test_it_is_sound_and_next_leads_through_nine_chapters(scene):
    check_scene(scene, ["screen", "messages"])
    steps = [frame["step"] for _, frame in pressing_next(scene)]
    assert steps == sorted(steps)
    assert set(steps) == set(range(len(scene["steps"])))
    assert len(scene["chapters"]) == 9


def test_the_route_has_at_most_3900_words(scene):
    """Each line of the titles and the text panel counts once."""
    lines = {text_of(text) for _, frame in pressing_next(scene) for text in texts_of(scene, frame)}
    assert sum(len(line.split()) for line in lines) <= 3900


def test_every_released_address_opens_its_screen_or_one_in_its_chapter(scene):
    released = json.loads(Path(__file__).with_name("released_screens.json").read_text())
    starts = [chapter["step"] for chapter in scene["chapters"]]
    for number, keys in enumerate(released, 1):
        for key in keys.split():
            frame = scene["frames"][scene["moved"].get(key, key)]
            chapter = sum(frame["step"] >= start for start in starts)
            assert chapter == (7 if key.startswith("rate") else number), key


def test_side_trips_are_offered_on_the_route_and_next_never_takes_one(scene):
    route = [frame for _, frame in pressing_next(scene)]
    assert not any("aside" in frame for frame in route)
    offered = {choice["action"].get("go") for f in route for choice in f.get("choices", ())}
    assert {trip["steps"][0] for trip in scene["trips"]} <= offered


def test_lanes_are_offered_where_tails_first_swap_and_at_the_end(scene):
    offers = [
        key
        for key, frame in pressing_next(scene)
        if any(action.get("go") == "lanes" for action in actions_of(scene, frame))
    ]
    assert [key.partition("-")[0] for key in offers] == ["swap", "end"]


def test_the_first_part_ends_with_the_readers_numbers_and_a_place_to_stop(scene):
    last_chapter = scene["steps"][scene["chapters"][-2]["step"] : scene["chapters"][-1]["step"]]
    assert scene["frames"]["yours"]["entry"]["setting"] == "messages"
    assert last_chapter.index("yours") < last_chapter.index("machine")
    assert "You can stop here" in " ".join(sentences(scene, scene["frames"][last_chapter[-1]]))


def test_a_question_stays_beside_its_answer(scene):
    for _, frame in pressing_next(scene):
        following = scene["frames"].get(frame.get("next"), {})
        if "?" in text_of(frame.get("ask", [])) and "ask" not in following:
            assert "?" in text_of(following["answers"]), frame["ask"]


def test_the_lesson_does_not_load_galois():
    code = "import sys, mcc.lesson.chapters as c; c.lesson(); sys.exit('galois' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_every_frame_can_be_reached(scene):
    reached, waiting = (
        set(),
        [*scene["steps"], *(k for t in scene["trips"] for k in t["steps"][1:])],
    )
    while waiting:
        if (key := waiting.pop()) not in reached:
            reached.add(key)
            frame = scene["frames"][key]
            waiting += [a["go"] for a in actions_of(scene, frame) if "go" in a]
            waiting.append(frame.get("next", key))
    assert reached == set(scene["frames"])


def test_screens_are_short_and_questions_have_a_right_answer(scene):
    for key, frame in scene["frames"].items():
        said = " ".join(map(text_of, [*frame.get("words", ()), frame.get("note", [])]))
        assert len(re.findall(r"[A-Za-z]{2,}", said)) <= (70 if "aside" in frame else 52), key
        verdicts = {action.get("right") for action in actions_of(scene, frame)}
        assert False not in verdicts or True in verdicts or key.startswith("by-hand"), key


def test_each_chapter_has_a_sentence_to_remember_a_reference_and_a_lab(scene):
    starts = [chapter["step"] for chapter in scene["chapters"]]
    endings = [frame for _, frame in pressing_next(scene) if "takeaway" in frame]
    assert [sum(frame["step"] >= start for start in starts) for frame in endings] == [*range(1, 10)]
    for frame in endings:
        assert re.search("Claim|Example|Section|Theorem", text_of(frame["takeaway"]))
        assert any("open" in choice["action"] for choice in frame["choices"])


@pytest.mark.parametrize("term", TERMS, ids=lambda term: term.screen)
def test_a_term_first_appears_where_it_is_taught_and_then_shows_its_meaning(scene, term):
    route = [frame for frame in scene["frames"].values() if "aside" not in frame]
    using = (f for f in route if re.search(rf"\b({term.pattern})\b", " ".join(sentences(scene, f))))
    assert scene["steps"][min(frame["step"] for frame in using)] == term.screen
    explained = [
        frame["step"]
        for frame in route
        for paragraph in frame.get("words", ())
        if any(span.get("meaning") == term.meaning for span in paragraph)
    ]
    assert all(step > scene["frames"][term.screen]["step"] for step in explained)


def test_the_reader_is_warned_at_once_but_not_told_which_step_fails(scene):
    start, vote = scene["chapters"][-1]["step"], scene["frames"]["vote"]["step"]
    assert "That claim is false" in " ".join(sentences(scene, scene["frames"]["claim"]))
    for frame in scene["frames"].values():
        if start < frame["step"] < vote:
            assert frame["trail"][0]["text"] == "Five suspects:"
            assert not re.search("(Lemma 10|[Ss]tep E) is false", " ".join(sentences(scene, frame)))


def test_the_examples_obey_the_lessons_own_rules():
    assert mcc.find_collision(example_code(6)) is mcc.find_collision(short_pile()) is None
    assert mcc.find_collision(small_code(), kind="sum") is None
    assert all(map(is_strict_dyck, [*small_code(), *PLAN_PAIR]))
    assert mcc.count_reconstructions(mcc.readout(PLAN_PAIR, "prefix")) == 1


@pytest.mark.parametrize("messages", [(255, 0), (0, 1), (170, 42), (85, 213)])
def test_a_lecturer_can_choose_the_messages(messages):
    chosen = as_sent(lesson(messages))
    check_scene(chosen)
    said = {key: " ".join(sentences(chosen, frame)) for key, frame in pressing_next(chosen)}
    decoded = "Decoded: {} and {}".format(*sorted(messages))
    assert next(key for key, text in said.items() if decoded in text) == "machine-decoded"


@pytest.mark.parametrize(
    ("messages", "cause"),
    [((7,), "not 1 message"), ((7, 7), "must differ"), ((1, 256), "0 to 255")],
)
def test_other_messages_are_refused(messages, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        lesson(messages)


def test_the_file_is_sound_and_small():
    alone = as_sent(standalone(lesson()))
    check_scene(alone)
    assert len(lesson_file().encode()) < 8_000_000
