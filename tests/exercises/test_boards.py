from collections import Counter
from fractions import Fraction
from itertools import pairwise, product

import pytest

from mcc.exercises.worksheet import EXERCISES
from mcc.lesson.chapters import lesson
from mcc.player.markup import spans
from mcc.player.packing import pack
from mcc.scenes.exercises.questions import exercise_scene, question_picture, solution_picture
from tests.oracles import naive_counts, naive_readout, strings_of


def scene_of(slug, seed=1, hint=False, solution=False, **answers):
    texts = [answers.get(name, "") for name in EXERCISES]
    return exercise_scene(slug, seed, texts, hint, solution)


def frames(slug, seed, answer=""):
    return scene_of(slug, seed, **{slug: answer}).steps[0]


def text_of(frame):
    return " ".join("".join(span["text"] for span in spans(each)) for each in frame.words)


def layers(*pictures):
    return [layer.get("whole", layer) for picture in pictures for layer in picture.layers]


def clicks(frame):
    """Return the answer that each mark on the figures writes."""
    actions = (action for layer in layers(*frame.pictures) for action in layer.get("action", ()))
    return [
        text
        for action in actions
        if action
        for name, text in action["set"].items()
        if name != "working"
    ]


def finished_by_clicking(slug, seed):
    """Return whether each answer that clicks can finish is called right."""
    waiting, seen, verdicts = [""], set(), {}
    while waiting:
        if (answer := waiting.pop()) in seen:
            continue
        seen.add(answer)
        (frame,) = frames(slug, seed, answer)
        if text_of(frame).startswith(("✓", "✗")):
            verdicts[answer] = text_of(frame)[0] == "✓"
        else:
            waiting += clicks(frame)
    return verdicts


def right_ones(verdicts):
    return {answer for answer, is_right in verdicts.items() if is_right}


@pytest.mark.parametrize("seed", range(4))
def test_placing_dots(seed):
    wanted, answer = naive_counts([EXERCISES["multiset"](seed).string]), ""
    for zeros, ones in Counter(wanted).elements():
        (frame,) = frames("multiset", seed, answer)
        assert frame.title.startswith("Write the")
        assert text_of(frame).startswith("String")
        lattice = layers(*frame.pictures)[0]
        answer = clicks(frame)[lattice["ids"].index(f"{zeros}.{ones}")]
    assert text_of(*frames("multiset", seed, answer)).startswith("✓ Correct.")


def test_a_third_click_clears_a_dot():
    answers = [""]
    for _ in range(3):
        answers.append(clicks(*frames("multiset", 1, answers[-1]))[0])
    assert answers == ["", "0¹…", "0¹, 0¹…", ""]


@pytest.mark.parametrize("seed", range(4))
def test_joining_dots_reaches_every_right_string(seed):
    wanted = naive_counts([EXERCISES["rebuild"](seed).answer])
    right = {string for string in strings_of(7) if naive_counts([string]) == wanted}
    assert right_ones(finished_by_clicking("rebuild", seed)) == right


@pytest.mark.parametrize("seed", range(4))
def test_joining_dots_gives_the_pair_or_a_partner(seed):
    pair, verdicts = EXERCISES["partner"](seed).pair, finished_by_clicking("partner", seed)
    assert set(verdicts.values()) == {True, False}
    for answer, is_right in verdicts.items():
        strings = answer.split(", ")
        assert naive_readout(strings, "prefix") == naive_readout(pair, "prefix")
        assert is_right == (set(strings) != set(pair))


@pytest.mark.parametrize(
    ("slug", "offered", "right"), [("balance", 16, 1), ("decode", 20, 2), ("sums", 9, 1)]
)
def test_wrong_answers_are_offered_like_right_ones(slug, offered, right):
    for seed in range(3):
        verdicts = finished_by_clicking(slug, seed)
        assert (len(verdicts), len(right_ones(verdicts))) == (offered, right)
        assert EXERCISES[slug](seed).answer in right_ones(verdicts)


def test_four_clicks_break_the_false_step():
    answer = ""
    for string in EXERCISES["collision"](2).answer.split(", "):
        (frame,) = frames("collision", 2, answer)
        assert not text_of(frame).startswith(("✓", "✗"))
        answer = clicks(frame)[layers(*frame.pictures)[0]["label"].index(string)]
    assert text_of(*frames("collision", 2, answer)).startswith("✓ Correct.")


def test_one_of_the_evenly_spaced_splits_is_the_answer():
    for seed in range(25):
        rho, stops = Fraction(EXERCISES["recursion"](seed).given[0][1]), frames("recursion", seed)
        shares = [Fraction(frame.key) for frame in stops]
        assert len({b - a for a, b in pairwise(shares)}) == 1
        (best,) = (frame for frame in stops if "set" in frame.choices[0].action)
        assert best not in (stops[0], stops[-1])
        assert 1 - Fraction(best.key) == 2 * Fraction(best.key) * rho
        assert best.choices[0].action["set"] == {"recursion": str(2 * rho / (1 + 2 * rho))}


@pytest.mark.parametrize(
    ("slug", "answer", "undone"),
    [("rebuild", "011…", "01…"), ("rebuild", "0…", ""), ("partner", "10, 00…", "1, 0…")],
)
def test_undo(slug, answer, undone):
    (frame,) = frames(slug, 1, answer)
    assert next(c for c in frame.choices if c.label == "Undo").action == {"set": {slug: undone}}


def test_questions_do_not_draw_their_answers():
    def names(slug):
        pictures = question_picture(EXERCISES[slug](1)), *frames(slug, 1)[0].pictures
        return [layer for layer in layers(*pictures) if len(layer["x"]) > 1]

    for slug in ("multiset", "rebuild", "decode", "recursion"):
        lines = {layer["id"] for layer in names(slug) if layer["kind"] == "line"}
        assert lines <= {"bond0", "knife"}
    assert all(len(set(each["fill"])) == 1 for each in names("multiset") if each["id"] == "lattice")
    cells, totals = (
        [each for each in names("sums") if each["id"] == n] for n in ("sums", "totals0")
    )
    assert [each["label"].count("?") for each in totals] == [4, 4]
    for table in cells:
        assert len(set(table["ink"])) == 1
        assert table["link"].count(f"sum:{EXERCISES['sums'](1).answer}") == 1


@pytest.mark.parametrize("kind", EXERCISES.values())
def test_pictures_for_print_have_nothing_to_click(kind):
    question, solution = question_picture(kind(1)), solution_picture(kind(1))
    assert question.layers != solution.layers
    assert not any(any(layer.get("action", ())) for layer in layers(question, solution))


@pytest.mark.parametrize("slug", EXERCISES)
def test_any_text_leaves_a_figure_and_stays_text(slug):
    texts = ["…", "**a** [b](#c)", "1" * 500, "0, 1, 11", "0^{900}", "1111111, 0000000", "2", "{}"]
    for text, end in product(texts, ("", "…")):
        scene = scene_of(slug, **{slug: text + end})
        assert scene.steps[0][0].pictures
        assert '"ink":"#c"' not in pack(scene).json
        assert "Correct" not in text_of(scene.steps[0][0])


def test_solved_ones_are_shown_and_the_next_is_offered():
    answers = {slug: EXERCISES[slug](1).answer for slug in ("sums", "multiset")}
    frame = scene_of("sums", rebuild="0000000", **answers).steps[0][0]
    assert [text for text, _ in frame.trail] == ["Solved: 2 of 8", "✓○○○○○✓○"]
    assert frame.choices[0].action == {"set": {"view": "collision"}}


def test_each_links_to_a_screen_of_the_chapter_that_it_names():
    whole = lesson()
    chapter_of, title = {}, None
    for step, (first, *_) in enumerate(whole.steps):
        chapter_of[f"lesson?screen={first.key}"] = title = whole.chapters.get(step, title)
    for slug in EXERCISES:
        link = frames(slug, 1)[0].choices[-1]
        assert link.label == f"Back to the lesson: {chapter_of[link.action['open']]}"


def test_an_unfinished_answer_says_why_it_has_no_verdict():
    (frame,) = frames("rebuild", 1, "0110100…")
    assert text_of(frame) == ""
    assert "checked once it no longer ends" in frame.note
