"""Home, Compositions and Confusable sets."""

from tests.oracles import naive_counts

PAIR, PARTNER = ["0101101", "0110001"], ["0101001", "0110101"]


def test_home_asks_and_then_shows_the_papers_other_pair(visit):
    seen = visit("home")
    assert (seen.strings(), PARTNER[0] in seen.text) == (PAIR, False)
    dots = seen.places("readout")
    assert seen.choose("No").right is False
    assert (seen.strings(), seen.places("readout")) == (PARTNER, dots)
    assert seen.choose("Swap them back").choose("Yes").right
    assert seen.set("strings", "111, 000").choose("No").right
    assert "No other mixture does" in seen.words


def test_a_cut_gives_a_prefix_and_a_suffix(visit):
    seen = visit("compositions", strings="01101", cut=2)
    assert "0¹, 1¹, 0¹1¹, 0¹1¹, 0¹1², 0¹1², 0²1², 0¹1³, 0²1³, 0²1³" in seen.words
    assert "The prefix 01 has the composition 0¹1¹" in seen.words
    assert "The suffix 101 has the composition 0¹1²" in seen.words
    assert seen.layer("suffix path")["y"] == [0, 1, 0, 1]
    assert seen.go("cut5").link["cut"] == "5"
    assert "suffix" not in seen.words
    assert "suffix" not in seen.go("cut2").set("kind", "prefix").words


def test_a_bead_its_dot_and_its_composition_light_together(visit):
    seen = visit("compositions", strings="01101", cut=3)
    dot = seen.marks("prefix dots")[2]
    assert dot["link"].split() == ["prefix:3", "f1:2"]
    assert [bead["link"] for bead in seen.marks("string")[2:4]] == ["prefix:3+", "suffix:2+"]
    assert {"text": "0¹1²", "link": "f1:2"} in seen.frame["note"]


def test_the_instrument_sees_every_fragment_and_no_owner(visit):
    seen = visit("compositions", show="instrument")
    dots = {(m["x"], m["y"]): int(m["label"] or 1) for m in seen.marks("readout")}
    assert dots == {(z + o, o - z): count for (z, o), count in naive_counts(PAIR).items()}
    assert len({mark["ink"] for mark in seen.marks("readout")}) == 1
    assert [layer["id"] for layer in seen.layers()] == ["readout", "names"]


def test_each_digit_of_the_sum_is_asked_before_it_is_shown(visit):
    seen, digits = visit("compositions", view="sum"), "0211102"
    for known in range(1, 7):
        assert "".join(seen.layer("sum")["label"]) == digits[:known]
        wrong = next(label for label in seen.choices if label != digits[known])
        assert (seen.choose(wrong).right, seen.key) == (False, str(known))
        assert seen.choose(digits[known]).right
    assert "".join(seen.layer("sum")["label"]) == digits


def test_one_string_is_spoken_of_in_the_singular(visit):
    words = visit("compositions", view="sum", strings="1").words
    assert "The prefix of length 1 is 1¹, with 1 one." in words
