"""What Mix and decode says, on seeded random inputs, against plain arithmetic and brute force."""

import re
from collections import Counter
from functools import reduce
from itertools import combinations, product
from operator import xor
from random import Random

import pytest

import mcc
from mcc.codec.moduli import modulus
from mcc.formats.notation import name_of
from mcc.player.markup import spans
from mcc.scenes.codec import damage, decoding, greedy
from tests.codec.damaged.exhaustive import unexplained_by_every_set
from tests.oracles import naive_counts, naive_readout, times
from tests.scene_checks import as_sent, check_scene, marks_of, text_of
from tests.scenes.drawing import drawn


def said(frame):
    return "\n".join(text_of(spans(text)) for text in (*frame.words, frame.note))


def numbers(text):
    return [int(digits.replace(",", "")) for digits in re.findall(r"\d+(?:,\d{3})*", text)]


def named(frame):
    return numbers(re.search(r"Decoded: (.*)\.", said(frame))[1])


def points_of(layers):
    return {point for layer in layers for point in zip(layer["x"], layer["y"], strict=True)}


def power(x, exponent, m):
    return reduce(lambda total, _: times(total, x, modulus(m)), range(exponent), 1)


def random_case(rng, sizes):
    code = mcc.Code(*rng.choice(sizes), rng.choice(["paper", "compact"]))
    return code, tuple(rng.sample(range(2**code.m), rng.choice([1, code.h, code.h, code.h])))


@pytest.mark.parametrize("seed", range(25))
def test_every_stage(seed):
    code, messages = random_case(Random(seed), list(product((1, 2, 3, 4), (2, 3, 5, 8))))
    words, m = [code.encode(x) for x in messages], code.m
    frames = [step[0] for step in decoding.from_messages(code, messages, False).steps]
    opening, given, split, added, parity, unflipped, syndrome, solved, last = frames
    assert f"in {code.h * m} bits" in said(opening)
    assert f"path of {len(words[0])} bits" in said(opening)

    spots = {(z + o, o - z): count for (z, o), count in naive_counts(words).items()}
    dots = marks_of(drawn(given, "readout"))
    assert {(dot["x"], dot["y"]): int(dot["label"] or 1) for dot in dots} == spots
    kept = {(dot["x"], dot["y"]) for dot in marks_of(drawn(split, "readout")) if dot["opacity"]}
    assert kept == {(z + o, o - z) for z, o in naive_counts(words, "prefix")}
    digits = "".join(str(bits.count("1")) for bits in zip(*words, strict=True))
    assert added.note == f"Sum: `{digits}`"

    blocks = zip(*(code.encode_stages(x).flags for x in messages), strict=True)
    odd = sum(flags.count("1") % 2 for flags in blocks)
    (right,) = (choice for choice in parity.choices if choice.action["right"])
    assert right.label == {0: "None", 1: "One"}.get(odd, "Several")
    assert numbers(text_of(right.action["say"]))[0] == odd

    sums = [reduce(xor, (power(x, 2 * i + 1, m) for x in messages)) for i in range(code.h)]
    cells = [layer for layer in unflipped.pictures[0].layers if layer["id"] == "sum"][-1]
    assert "".join(cells["label"]) == "".join(f"{value:0{m}b}" for value in sums)
    assert [int(name.split()[-1]) for name in drawn(syndrome, "power sums")["label"]] == sums

    terms = [
        (int(factor or 1), int(exponent or len(x)))
        for term in solved.words[1].strip("*").split(" ⊕ ")
        for factor, x, exponent in [re.fullmatch(r"(\d*)(x?)(?:\^\{(\d+)\})?", term).groups()]
    ]
    values = [
        reduce(xor, (times(c, power(x, e, m), modulus(m)) for c, e in terms)) for x in range(2**m)
    ]
    assert {x for x, value in enumerate(values) if not value} == set(messages) - {0}
    assert ("other than 0" in said(solved)) == (0 in messages)

    assert named(last) == sorted(messages)
    lines = (layer for layer in last.pictures[0].layers if layer["kind"] == "line")
    assert points_of(lines) == {(0, 0), *spots}


def strings_through(counts, N):
    """Return every string whose prefixes and suffixes are all among these fragments."""
    strings = [""]
    for _ in range(N):
        longer = (string + bit for string in strings for bit in "01")
        strings = [s for s in longer if (s.count("0"), s.count("1")) in counts]
    return [s for s in strings if naive_counts([s]).keys() <= counts.keys()]


@pytest.mark.parametrize("seed", range(12))
def test_the_funnel_counts_what_trying_every_pair_finds(seed):
    code, messages = random_case(Random(seed), [(2, 3), (2, 4), (2, 5)])
    whole = naive_counts([code.encode(x) for x in messages])
    # Each fragment has a digit of its own, so that a readout is a number and mixing adds.
    digit = {fragment: 8**place for place, fragment in enumerate(whole)}
    total = sum(map(digit.get, whole.elements()))
    strings = strings_through(whole, code.N)
    value = {s: sum(map(digit.get, naive_counts([s]).elements())) for s in strings}
    fitting = [m for m in combinations(strings, len(messages)) if sum(map(value.get, m)) == total]
    dyck = [mixture for mixture in fitting if all(s[0] == "1" for s in mixture)]
    frames = [step[0] for step in decoding.other_strings(code, messages).steps]
    for frame, count in zip(frames, (len(fitting), len(dyck), 1), strict=True):
        tiles = sum(layer["kind"] == "boxes" for layer in frame.pictures[0].layers)
        assert numbers(said(frame))[0] == count
        assert ("Here are some" in said(frame)) == (tiles < count)


@pytest.mark.parametrize("seed", range(60))
def test_what_is_said_of_damage(seed):
    rng = Random(seed)
    code, messages = random_case(rng, [(2, 4), (2, 6), (3, 4)])
    whole = naive_counts([code.encode(x) for x in messages])
    stray = naive_counts([code.encode(rng.getrandbits(code.m))])
    by_hand = (tuple(rng.sample(sorted(pool), rng.randint(0, 3))) for pool in (whole, stray))
    done = damage.Damage(rng.choice([0, 10, 30]), seed, *by_hand)
    errors = rng.choice(["auto", "auto", 0, 3])
    observed = done.done_to(code.mix(messages))
    scene = damage.damaged(code, messages, False, done, "lose", errors)
    check_scene(as_sent(scene))
    ((frame,),) = scene.steps
    seen, text = Counter(observed.counts), said(frame)
    lost, false = (whole - seen).total(), (seen - whole).total()
    assert numbers(text.split(".")[0]) == [lost, whole.total(), *[false] * bool(false)]

    if "Refused" in text:
        for choice in filter(lambda choice: choice.main, frame.choices):
            allowed = int(choice.action["set"]["errors"])
            assert named(damage.damaged(code, messages, False, done, "lose", allowed).steps[0][0])
        return
    answer, left = tuple(named(frame)), unexplained_by_every_set(code, observed)
    assert ("not what was mixed" in text) == (answer != tuple(sorted(messages)))
    fit = naive_counts([code.encode(x) for x in answer])
    assert sum(count for _, count in frame.table[1:]) == (fit - seen).total() + left.pop(answer)
    crosses = {dot["ids"] for dot in marks_of(drawn(frame, "readout")) if dot["shape"] == "cross"}
    assert crosses == {f"{zeros}.{ones}" for zeros, ones in seen - fit}
    if certain := re.search(r"certain if (.*) false", text):
        assert sum(numbers(certain[1])) < min(left.values())

    first = decoding.from_readout(code, observed, errors).steps[0][0]
    assert ("damaged" in said(first)) == (fit != seen)
    if fit != seen:
        assert numbers(said(first))[:2] == [(fit - seen).total(), (seen - fit).total()]
        assert all(name_of(fragment) in said(first) for fragment in seen - fit)


def test_a_fragment_put_back_is_neither_lost_nor_false():
    done = damage.Damage(0, 0, ((0, 3),), ((0, 3),))
    ((frame,),) = damage.damaged(mcc.Code(), (77, 200), False, done, "add", 0).steps
    assert said(frame).startswith("0 of 208 fragments lost. Decoded")


def test_half_of_a_repeat_is_not_what_was_mixed():
    code = mcc.Code()
    done = damage.Damage(0, 0, tuple(naive_counts([code.encode(77)]).elements()), ())
    ((frame,),) = damage.damaged(code, (77, 77), False, done, "lose", 0).steps
    assert "Decoded: 77.\nThat is not what was mixed" in said(frame)


def test_a_false_dot_is_drawn_where_dots_are_too_many_to_click():
    code, done = mcc.Code(6, 64), damage.Damage(0, 0, (), ((200, 200),))
    messages = tuple(3 ** (35 + i) for i in range(6))
    ((frame,),) = damage.damaged(code, messages, False, done, "lose", 1).steps
    assert "too many" in frame.invitation
    assert (400, 0) in points_of(frame.pictures[0].layers)


@pytest.mark.parametrize("seed", range(5))
def test_no_other_set_of_greedy_words_leaves_the_same_dots(seed):
    code = mcc.GreedyCode(2, 5)
    messages = Random(seed).sample(range(32), 2)
    last = greedy.from_messages(code, tuple(messages), False).steps[-1][0]
    dots = naive_readout(code.encode_all(messages))
    pairs = combinations(range(32), 2)
    assert [list(p) for p in pairs if naive_readout(code.encode_all(p)) == dots] == [named(last)]
