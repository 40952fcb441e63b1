"""The lab Codebooks."""

import re
from random import Random

import pytest

from mcc.codebooks.ingredients import codebook_with
from mcc.codebooks.sharing import SOLVER, Lane
from mcc.model.strings import random_string
from mcc.scenes.codebooks.pair_sums import verdict_on
from tests.codebooks.brute_force import collisions, is_code, least_to_remove, random_case, read
from tests.oracles import naive_path, naive_readout, strings_of

NAMES = {"full": "-MC", "prefix": "-prefix", "sum": "reals", "mod2": "mod 2"}


@pytest.fixture(autouse=True)
def _ample_time(monkeypatch):
    monkeypatch.setattr(SOLVER, "short", Lane(600, patience=0))


def verdicts(seen):
    """Return, in the order of NAMES, whether the page says that each kind holds."""
    words = seen.words.replace("\N{NO-BREAK SPACE}", " ")
    others = re.findall(r"([✓✗]) ([^,.]+)", words)
    said = {name: mark == "✓" for mark, name in others}
    said[re.match(r"(?:It is|Not) (?:a )?(.+?)(?: code)?[:.]", words)[1]] = words.startswith("It")
    return [next(v for name, v in said.items() if name.endswith(end)) for end in NAMES.values()]


def field(seen):
    return re.findall("[01]+", seen.widget("strings").value)


def on_show(seen):
    return frozenset(frozenset(seen.strings(picture)) for picture in (0, 1))


def walk_the_collisions(seen):
    """Yield each collision from the one on show, checking its words against its pictures."""
    while True:
        one, other = seen.strings(0), seen.strings(1)
        named = re.search(r"One mixture is (.*)\nThe other is (.*)", seen.words).groups()
        assert [re.findall("[01]+", each) for each in named] == [one, other]
        if "One is the other reversed" in seen.words:
            assert {string[::-1] for string in one} == set(other)
        (shade,) = seen.marks("differing")
        start, end = (round(shade["x"] + side * shade["w"] / 2) for side in (-1, 1))
        assert [s[:start] + s[end:] for s in one] == [s[:start] + s[end:] for s in other]
        yield on_show(seen)
        if "Next collision" not in seen.choices:
            return
        seen.choose("Next collision")


def test_codebook_examples_are_what_their_names_say(visit):
    seen = visit("codebooks")
    for name, marks in {
        "A prefix code, but no 2-MC code": "✗✓✗✗",
        "A 2-MC code, but no B₂ set": "✓✓✗✗",
        "B₂ over the reals, but not mod 2": ".✓✓✗",
        "Dyck paths that collide": "✗✗✗✗",
        "All four hold": "✓✓✓✓",
    }.items():
        assert re.fullmatch(marks, "".join("✗✓"[v] for v in verdicts(seen.set("example", name))))


def test_the_sentences_of_a_check_against_brute_force(visit):
    seen = visit("codebooks")
    for words, h, kind in map(random_case, range(100, 124)):
        seen.open("codebooks", strings=",".join(words), h=h, failure=kind)
        assert verdicts(seen) == [is_code(words, h, each) for each in NAMES]
        if not (expected := collisions(words, h, kind)):
            continue
        assert f": {len(expected):,} collision" in seen.words
        counts = {w: sum(w in one | other for one, other in expected) for w in words}
        tips = [re.match(r"(\d+), in (\d+)", mark["tip"]) for mark in seen.marks("strings")]
        assert {tip[1]: int(tip[2]) for tip in tips} == counts
        most = max(counts.values())
        worst = {word for word in words if counts[word] == most}
        if said := re.search(r"(.*) in the most collisions: (\d+)", seen.words):
            first = re.match(r"The top (\d+)", said[1])
            who = (
                [tip[1] for tip in tips[: int(first[1])]] if first else re.findall(r"\d+", said[1])
            )
            assert (int(said[2]), set(who)) == (most, worst)
        elif len(expected) > 1:
            assert f"Every string is in {most} of" in seen.words
            assert worst == set(words)
        least = least_to_remove(words, h, kind)
        assert f"The least to remove is {least} string" in seen.words
        assert f"leaves a code of {len(words) - least}." in seen.words
        marked = {tip[1] for tip in tips if "to remove" in tip.string}
        if named := re.search(r"such as ([01].*?)\.", seen.words):
            assert set(re.findall("[01]+", named[1])) == marked
        kept = seen.choices["Remove it" if least == 1 else f"Remove these {least}"]["set"][
            "strings"
        ]
        assert set(kept.split(", ")) == set(words) - marked
        assert is_code(kept.split(", "), h, kind)
        listed = list(walk_the_collisions(seen.next()))
        assert (len(listed), set(listed)) == (len(expected), expected)


def test_one_click_removes_and_one_undoes_even_after_a_reload(visit):
    typed = "0011 0101;0110, 1001 1010 1100 0000"
    seen = visit("codebooks", strings=typed)
    least = least_to_remove(field(seen), 2, "full")
    seen.choose(f"Remove these {least}")
    assert "It is a 2-MC code" in seen.words
    assert f"You removed {least}, and kept {7 - least}" in seen.words
    assert is_code(field(seen), 2, "full")
    assert [m["label"] for m in seen.marks("strings") if "kept" in m["tip"]] == field(seen)
    assert seen.reload().choose("Undo the removal").widget("strings").value == typed
    assert "Undo the removal" not in seen.set("strings", "0011, 0101").choices


def test_a_string_leads_to_its_own_collisions_and_a_link_to_each(visit):
    words, chosen = strings_of(5), "01101"
    seen = visit("codebooks", strings=",".join(words), failure="sum")
    expected = collisions(words, 2, "sum")
    own = {pair for pair in expected if any(chosen in side for side in pair)}
    seen.tap("strings", tip=next(m["tip"] for m in seen.marks("strings") if chosen in m["tip"]))
    assert f"Collision 1 of {len(own)} with {chosen}" in seen.words
    assert set(walk_the_collisions(seen)) == own
    assert on_show(seen.reload()) == on_show(seen)
    seen.choose("Overview").choose("See the collisions")
    assert f"Collision 1 of {len(expected):,}." in seen.words
    seen.open("codebooks", strings=",".join(words), failure="sum", side=2, collision=51)
    assert "Collision 50 of" in seen.choose("Previous").words
    assert "collision is `'2'`" in seen.open("codebooks", side=2, collision=2).warning


def test_the_chart_has_a_column_through_each_collision(visit):
    words = Random(3).sample(strings_of(6), 13)
    seen = visit("codebooks", strings=",".join(words), failure="sum")
    rows = {mark["y"]: mark["label"] for mark in seen.marks("strings")}
    columns = seen.marks("collisions")
    drawn = [
        frozenset(
            frozenset(rows[y] for x, y in seen.places(side) if x == column["x"])
            for side in ("first", "second")
        )
        for column in columns
    ]
    assert set(drawn) == collisions(words, 2, "sum")
    assert [on_show(seen.act(column["action"])) for column in columns] == drawn


def test_long_strings_go_by_their_numbers(visit):
    words = [random_string(60, Random(seed)) for seed in range(3)]
    seen = visit("codebooks", strings=",".join([*words, words[1][::-1]]))
    assert "such as string 4" in seen.words
    assert "One mixture is string 2.\nThe other is string 4." in seen.next().words


def test_out_of_time_or_out_of_turn_no_proof_is_claimed(visit, monkeypatch):
    monkeypatch.setattr(SOLVER, "short", Lane(0, patience=0))
    monkeypatch.setattr(SOLVER, "long", Lane(600, patience=0))
    with SOLVER.short.turn:
        seen = visit("codebooks", strings=",".join(strings_of(5)[::-1]), failure="prefix")
    assert "The solver is busy" in seen.words
    assert "The search ran out of time" in seen.run(seen.app).words
    assert "least" not in seen.words
    enough, floor = re.search(r"Removing (\d+) strings is.*fewer than (\d+)", seen.words).groups()
    assert int(floor) <= 32 - 21 <= int(enough)
    assert "The least to remove is 11 strings" in seen.choose("Search longer").words
    assert "longer" not in seen.link


def test_the_shortest_dyck_collision_leads_to_its_explanation(visit):
    seen = visit("codebooks").choose("See the collision")
    assert on_show(seen) == {
        frozenset({"11010100", "11101000"}),
        frozenset({"11011000", "11100100"}),
    }
    assert "(shown): confusable" in seen.choose("Compare them, move by move").words
    assert seen.page == "confusable"


def test_a_failure_mod_2_shows_the_shared_sum(visit):
    seen = visit("codebooks", strings="000, 011, 101, 110", failure="sum")
    seen.choose("Why not B₂ mod 2").next()
    for picture in (0, 1):
        one, other = (int(string, 2) for string in seen.strings(picture))
        assert "".join(seen.layer("sum", picture)["label"]) == f"{one ^ other:03b}"


def test_build_your_own_shows_why_a_string_is_struck(visit):
    seen = visit("codebooks", view="build", n=3).tap("strings", label="001")
    assert "1 string, and could add any one of 6. The optimum is 6" in seen.words
    assert [m["label"] for m in seen.marks("strings") if "collide" in m["tip"]] == ["100"]
    seen.tap("strings", label="100")
    assert {*seen.strings(0), *seen.strings(1)} == {"001", "100"}
    assert "0 strings" in seen.choose("Back to the grid").choose("Start again").words


@pytest.mark.parametrize("kind", ["full", "prefix", "sum"])
@pytest.mark.parametrize("h", [2, 3])
def test_exactly_the_colliding_strings_are_struck(visit, h, kind):
    code = []
    for string in Random(kind).sample(strings_of(4), 7):
        code += [string] * is_code([*code, string], h, kind)
    seen = visit("codebooks", view="build", goal=kind, mixed=h, code=" ".join(code))
    struck = [mark["label"] for mark in seen.marks("strings") if "collide" in mark["tip"]]
    others = [string for string in strings_of(4) if string not in code]
    assert struck == [string for string in others if not is_code([*code, string], h, kind)]
    free = len(others) - len(struck)
    addable = ["no other", "one other", f"any one of {free}"][min(free, 2)]
    assert f"{len(code)} strings, and could add {addable}." in seen.words
    assert f"The optimum is {16 - least_to_remove(strings_of(4), h, kind)}." in seen.words
    one, other = on_show(seen.tap("strings", label=struck[0]))
    assert read(one, kind) == read(other, kind)
    assert one | other <= {*code, struck[0]}


def test_too_many_strings_for_an_h_name_that_h(visit):
    seen = visit("codebooks", strings=",".join(strings_of(6)), h=4)
    assert "at h = 4, the number of strings is 64" in seen.error
    assert "For h = 4" in seen.tab("sums").words


@pytest.mark.parametrize(("n", "largest"), [(4, 10), (7, 50)])
def test_a_best_code_is_marked_on_the_grid_and_can_be_taken(visit, n, largest):
    seen = visit("codebooks", view="build", n=n).set("reveal", True)
    diamonds = {(round(x), round(y)) for x, y in seen.places("best")}
    marked = [mark for mark in seen.marks("strings") if (mark["x"], mark["y"]) in diamonds]
    assert len(marked) == largest
    assert is_code([mark["tip"][:n] for mark in marked], 2, "full")
    assert "You reached the optimum" in seen.choose("Take the marked code").words


def test_sizes(visit):
    seen = visit("codebooks", view="build").choose("Sizes up to n = 8")
    proven = "1 | 2 | 2 | 2\n2 | 3 | 4 | 3\n3 | 6 | 7 | 5\n4 | 10 | 12 | 7\n5 | 18 | 21 | 12\n"
    assert proven + "6 | 28 | 34 | ≥ " in seen.words
    assert re.search(r"7 \| 50 \| ≥ \d+ \| ≥ \d+\n8 \| 76 \| ≥", seen.words)
    assert "does not say which fragments are the suffixes" in seen.next().words
    last = [f"{trace['y'][-1]:.0f}" for trace in seen.canvas()["data"]]
    alone, both, aside = re.findall(r"(\d+)%", seen.words)
    assert [both, alone, aside] == last
    assert int(aside) < int(alone) < int(both)
    # Of the 28 pairs of length 3, only {010, 101} and {011, 100} share their prefixes.
    assert seen.canvas()["data"][1]["y"][2] == pytest.approx(100 * 2 / 28)


@pytest.mark.parametrize(("count", "length"), [(6, 5), (9, 12), (30, 7), (12, 12)])
def test_the_pair_sums_offer_the_checked_codebook_or_a_part_with_its_verdict(visit, count, length):
    words = Random(count).sample(strings_of(length), count)
    seen = visit("codebooks").set("strings", ",".join(words)).tab("sums")
    seen.choose(next(label for label in seen.choices if "Check a set" in label))
    taken = seen.widget("members").value.split(", ")
    assert len(taken) == min(count, 9)
    assert set(taken) <= set(words)
    assert ("Not a B₂ set" in seen.words) != is_code(words, 2, "sum")


def test_the_verdict_on_pair_sums_against_brute_force():
    for seed in range(60):
        words, kind = Random(seed).sample(strings_of(4), 3 + seed % 7), ["sum", "mod2"][seed % 2]
        shared = {read(one, kind) for one, _ in collisions(words, 2, kind)}
        said = f"[{len(shared)} sum" if shared else "A B₂ set"
        assert said in verdict_on(words, kind == "mod2")[1]


@pytest.mark.parametrize(("dyck", "b_h"), [(False, False), (False, True), (True, False)])
def test_the_cause_named_for_a_missing_ingredient(visit, dyck, b_h):
    seen = visit("codebooks", view="ingredients", dyck=int(dyck), bh=int(b_h))
    for m in range(2, 7):
        if "No collision" in seen.set("m", m).words:
            assert is_code(codebook_with(m, dyck=dyck, b_h=b_h), 2, "full")
            continue
        words, one, other = seen.words, seen.strings(0), seen.strings(1)
        assert read(one, "full") == read(other, "full")
        assert ("tail swap" in words) == (read(one, "prefix") == read(other, "prefix"))
        assert ("a reversal" in words) == ({string[::-1] for string in one} == set(other))


def test_each_ingredient_is_needed(visit):
    seen = visit("codebooks", view="ingredients")
    assert "by a tail swap" in seen.words
    one, other = seen.strings(0), seen.strings(1)
    assert set(one) != set(other)
    assert naive_readout(one) == naive_readout(other)
    assert seen.layer("path0", 1)["y"][1:] == naive_path(other[0])
    assert "No collision" in seen.set("bh", True).words
    assert "A collision" in seen.set("dyck", False).words
