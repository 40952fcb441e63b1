import pytest

from mcc.exercises.worksheet import EXERCISES
from tests.sections import SECTIONS


def answer(slug, seed=7):
    return EXERCISES[slug](seed).answer


def solved(seen):
    return seen.frame["trail"][0]["text"]


def test_the_released_tabs_come_first():
    assert list(EXERCISES)[: len(SECTIONS["exercises"])] == SECTIONS["exercises"]


@pytest.mark.parametrize("slug", EXERCISES)
def test_a_typed_answer_the_hint_and_the_solution(visit, slug):
    seen = visit("exercises", view=slug, seed=7, **{slug: "1"})
    question, verdict, *_ = seen.words.splitlines()
    assert EXERCISES[slug](7).question.startswith(question)
    assert verdict.startswith("✗")
    assert ("not a bound" in seen.words) == (slug == "recursion")
    assert "Hint:" not in seen.words
    assert "Answer:" not in seen.words
    assert "\n✓ Correct." in seen.set(slug, answer(slug)).words
    seen.open("exercises", view=slug, seed=7, **{f"hint_{slug}": 1, f"solution_{slug}": 1})
    assert EXERCISES[slug].hint in seen.words
    assert f"Answer: {answer(slug)}" in seen.words
    assert not seen.warning


def test_clicks_fill_the_field_and_the_link(visit):
    seen, (first, second) = visit("exercises", view="decode", seed=7), answer("decode").split(", ")
    seen.tap("codewords", 1, tip=first)
    assert "Click the second one." in seen.words
    assert seen.link["decode"] == f"{first}…"
    seen.tap("codewords", 1, tip=second)
    assert seen.widget("decode").value == answer("decode")
    assert solved(seen) == "Solved: 1 of 8"
    assert seen.choose("Start again").widget("decode").value == ""


def test_the_sum_is_worked_out_in_a_row_of_its_own(visit):
    total = str(sum(map(int, answer("decode").split(", "))))
    seen = visit("exercises", view="decode", seed=7, working=total[:-1])
    assert "Click each ?" in seen.words
    assert "That is the sum" in seen.tap("sum", label="?").words
    assert seen.layer("sum", 1)["label"] == list(total)
    assert "Digit 10 does not fit" in seen.tap("sum", x=9.5).words
    assert seen.choose("Start again").layer("sum")["label"] == ["?"] * 10


def test_answers_in_other_tabs_survive_a_reload(visit):
    seen = visit("exercises", view="partner", seed=7).set("partner", answer("partner"))
    seen.choose("Next exercise").choose("Flip")
    seen = seen.reload()
    assert "Block 2: keep it, or flip it?" in seen.words
    assert solved(seen) == "Solved: 1 of 8"


def test_finishing_is_acknowledged_and_a_new_set_starts_empty(visit):
    answers = {slug: answer(slug) for slug in EXERCISES}
    seen = visit("exercises", seed=7, hint_multiset=1, solution_sums=1, **answers)
    assert "All 8 solved" in seen.words
    seen.choose("Try another set")
    assert (seen.link, seen.widget("multiset").value) == ({"seed": "8"}, "")
    assert solved(seen) == "Solved: 0 of 8"
    assert "solved" not in seen.words


def test_back_to_the_lesson(visit):
    seen = visit("exercises", view="partner").choose("Back to the lesson: Mix")
    assert (seen.page, seen.key) == ("lesson", "mix")
