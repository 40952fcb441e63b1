import re

import galois
import pytest

import mcc
from tests.oracles import naive_readout

CODEWORDS = {
    77: "1111111111100000100110101001010111111110000000000000",
    67: "1111111111100000100001111010001111111110000000000000",
}


def test_every_stage_of_decoding(visit):
    seen = visit("codec", messages="77, 67")
    assert all(word in seen.words for word in CODEWORDS.values())
    stages = [seen.words, *(seen.next().words for _ in range(8))]
    assert [re.match(r"[\w ]+", words)[0] for words in stages] == [
        "Codewords", "Readout", "Split", "Add", "Odd or even", "Unflip", "Syndrome", "Solve",
        "Decoded",
    ]  # fmt: skip
    assert not any("Decoded" in words for words in stages[:-1])
    assert "Decoded: 67 and 77." in stages[-1]
    digits = [str(int(a) + int(b)) for a, b in zip(*CODEWORDS.values(), strict=True)]
    assert seen.go("4").layer("sum")["label"] == digits

    modulus = galois.irreducible_poly(2, 8, terms="min")
    one, other = galois.Poly.Int(77), galois.Poly.Int(67)
    cubes, product = int((one**3 + other**3) % modulus), int(one * other % modulus)
    assert seen.go("7").layer("power sums")["label"] == [f"S₁ = {77 ^ 67}", f"S₃ = {cubes}"]
    assert "".join(seen.layer("sum")["label"]) == f"{77 ^ 67:08b}{cubes:08b}"
    assert f"x2 ⊕ {77 ^ 67}x ⊕ {product}" in stages[7]


def test_the_decoder_asks_first(visit):
    seen = visit("codec", messages="77, 67", step=2)
    assert len({mark["ink"] for mark in seen.marks("readout")}) == 1
    assert (seen.choose("Below zero").right, seen.key) == (False, "2")
    assert seen.choose("Above zero").right
    assert all(bool(dot["dy"]) == (dot["y"] < 0) for dot in seen.marks("readout"))
    assert CODEWORDS[77][11:15] == CODEWORDS[67][11:15], "their flags"
    assert seen.go("5").choose("None").right


def test_zero_is_no_zero_of_the_locator(visit):
    seen = visit("codec", messages="0, 5", m=3, step=8)
    assert "zero just at the messages other than 0:\nx ⊕ 5\n" in seen.words
    assert "Decoded: 0 and 5." in seen.next().words


def test_the_funnel(visit):
    seen = visit("codec", step=9).choose("Do other strings have this readout?")
    for tiles, words in (
        (16, "16 mixtures"),
        (4, "4 are made of Dyck paths"),
        (1, "only 1 mixture"),
    ):
        assert words in seen.words
        assert sum(layer["kind"] == "boxes" for layer in seen.layers()) == tiles
        if tiles > 1:
            seen.next()
    assert "Codewords." in seen.choose("Back to the decoder").words
    assert "funnel is" in seen.open("codec", funnel=1, h=16, m=64).warning


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ({"messages": "é*", "as": "characters", "step": 9}, "42 '*' and 233 'é'."),
        ({"messages": "`]", "as": "characters", "step": 9}, "93 ']' and 96 '`'."),
        (
            {"messages": 2**64 - 1, "m": 64, "h": 16, "scheme": "compact", "step": 9},
            f"Decoded: {2**64 - 1}.",
        ),
        ({"messages": 0, "m": 2, "h": 1, "step": 9}, "Decoded: 0."),
        ({"messages": "5 5"}, "Message 5 is repeated"),
        ({"messages": "1 2 3"}, "The decoder refuses"),
        ({"messages": "300"}, "0 to 255, not 300"),
        ({"scheme": "greedy"}, "256 strings of 12 bits"),
        ({"scheme": "greedy", "step": 3}, "Decoded: 77 and 200."),
        (
            {"view": "loss", "loss": 0, "drop": "0-3"},
            "1 of 208 fragments lost. Decoded: 77 and 200",
        ),
        ({"view": "loss", "loss": 85}, "undetermined"),
        ({"view": "loss", "messages": "67,77", "loss": 90, "seed": 21}, "Refused"),
        ({"view": "loss", "add": "0-0"}, "This link is damaged"),
        ({"view": "loss", "scheme": "greedy"}, "no margin for damage"),
        ({"view": "readout", "h": 1, "scheme": "greedy", "stage": 2}, "Decoded: 111 'o'."),
        ({"view": "readout", "h": 5, "scheme": "greedy"}, "past the limit"),
        ({"scheme": "lanes", "messages": "200 77", "step": 4}, "in order: 200 and 77."),
        ({"scheme": "lanes", "messages": "1 2 3"}, "the code has 2 lanes"),
        ({"scheme": "lanes", "funnel": 1}, "funnel is"),
        ({"view": "readout", "scheme": "lanes", "stage": 3}, "111 'o' and 107 'k'."),
        ({"view": "rate", "m": 64}, "lanes (an easier problem) | 84 | 0.762 | none"),
        ({"view": "rate", "m": 64}, "easier problem, so that bound does not apply"),
        ({"view": "rate"}, "cannot pass 2/3. Greedy codes pass it only by being short."),
        ({"view": "rate", "part": 3}, "can swap tails"),
        ({"view": "rate"}, "paper | 52 | 0.154 | none"),
        ({"view": "rate"}, "greedy | 12 | 0.667 | 384 bytes"),
        ({"view": "rate"}, "the limit of its construction, not of all codes"),
        ({"view": "rate", "h": 1}, "tends to 1, which no code can pass"),
    ],
)
def test_codec(visit, query, shown):
    seen = visit("codec", **query)
    assert shown in seen.text + seen.error


def test_a_repeat_is_offered_lanes(visit):
    seen = visit("codec", messages="Hello", h=5, **{"as": "characters"})
    assert "Message 108 is repeated" in seen.words
    words = seen.choose("Mix them in lanes").go("4").words
    assert "72 'H', 101 'e', 108 'l', 108 'l' and 111 'o'" in words
    assert "can swap tails" in seen.choose("Why is this not an h-MC code?").words
    assert not visit("codec", messages="5 5 5").frame.get("choices")


def test_a_message_that_is_no_character_stays_a_number(visit):
    readout = mcc.write_readout(mcc.Code(2, 16).mix([0xD800, 10]))
    seen = visit("codec", view="readout", m=16, readout=readout, stage=8)
    assert f"Decoded: 10 and {0xD800}." in seen.words


def test_a_scheme_with_no_margin_leads_to_one_that_has(visit):
    seen = visit("codec", view="loss", scheme="lanes", loss=0)
    assert "no margin for damage" in seen.words
    assert "of 128 fragments lost. Decoded" in seen.choose("Use the compact scheme").words


def test_a_dot_that_is_partly_lost_says_so(visit):
    seen = visit("codec", view="loss", loss=0, drop="0-3.0-4.0-4", add="1-2")
    tips = {dot["ids"]: dot["tip"].partition(": ")[2] for dot in seen.marks("readout")}
    assert tips["0.3"] == "partly lost. The strings give 2, the readout has 1"
    assert tips["0.4"] == "lost. The strings give 2, the readout has 0"


def test_the_bound_that_rate_cites_is_drawn(visit):
    lines = {trace.get("name"): trace for trace in visit("codec", view="rate").canvas()["data"]}
    assert lines["2/3, bound on long h-MC codes"]["y"] == pytest.approx([2 / 3] * 2, abs=1e-3)


def test_a_dot_is_lost_by_clicks_and_comes_back(visit):
    seen = visit("codec", view="loss", loss=0)
    counts = [seen.tap("readout", ids="0.3").words[:8] for _ in range(3)]
    assert counts == ["1 of 208", "2 of 208", "0 of 208"]


def test_a_false_dot_is_refused_until_it_is_allowed(visit):
    seen = visit("codec", view="loss", loss=0, tool="move").tap("readout", ids="0.3")
    assert "1 of 208 fragments lost, 1 false. Refused." in seen.words
    assert "Decoded: 77 and 200" in seen.choose("Allow 1 false").words
    rejected = [dot["tip"] for dot in seen.marks("readout") if dot["shape"] == "cross"]
    assert rejected == ["0¹1²: rejected as false"]
    assert "0 of 208 fragments lost. Decoded" in seen.choose("Undo all damage").words
    assert seen.set("tool", "add").tap("readout", tip="0¹1⁴: empty").link["add"] == "1-4"


def test_a_visitor_starts_with_an_unknown_number_and_the_link_keeps_it(visit):
    seen = visit("codec").tab("loss").set("loss", 0).set("tool", "move").tap("readout", ids="0.3")
    assert seen.widget("errors").options[0] == "Unknown"
    for each in seen, seen.reload():
        assert "1 false. Decoded: 77 and 200" in each.words
        assert each.link["errors"] == "auto"


@pytest.mark.parametrize(
    ("errors", "shown"),
    [({}, "Refused"), ({"errors": "01"}, "at most 1 fragment"), ({"errors": 99}, "from 0 to 20")],
)
def test_a_released_link_keeps_its_allowance(visit, errors, shown):
    assert shown in visit("codec", view="loss", loss=0, add="1-2", **errors).text


def test_a_released_link_that_only_names_its_messages_allows_none_too(visit):
    link = {"view": "loss", "messages": "Dyck", "as": "characters", "h": 4}
    assert "Decoded: 68 'D'" in visit("codec", **link).words
    assert "Refused" in visit("codec", **link, errors="auto").words


def test_an_allowance_of_none_gets_its_button(visit):
    seen = visit("codec", view="loss", loss=0, errors=20).choose("Allow no false ones")
    assert "Decoded: 77 and 200" in seen.words


def test_a_pasted_readout_gets_the_button_too(visit):
    readout = mcc.write_readout(mcc.Code().mix([3, 250])) + "1,2,1\n"
    seen = visit("codec", view="readout", readout=readout, reveal=1).choose("Allow 1 false")
    assert "Decoded: 3 and 250" in seen.go("8").words


def test_the_success_rate_is_computed_only_when_asked_for(visit):
    seen = visit("codec", view="loss", h=1, m=3, messages=5)
    assert "data" not in seen.canvas()
    decoded, wrong = seen.choose("Success rate").canvas()["data"]
    assert (decoded["x"][0], decoded["y"][0], set(wrong["y"])) == (0, 100, {0})


def test_an_uploaded_readout_is_a_puzzle_and_is_linked(visit):
    table = mcc.write_readout(mcc.Code().mix([3, 250]).without([(0, 5)])).replace(",", ";")
    seen = visit("codec", view="readout").upload("puzzle.csv", table.encode("utf-16"))
    assert "puzzle.csv" in seen.text
    assert "250" not in str(seen.scene["frames"])
    seen = seen.reload().choose("Show the solution")
    assert "restored 1 lost fragment" in seen.words
    assert "Decoded: 3 and 250" in seen.go("8").words


def test_three_pairs_of_chains_are_to_scale(visit):
    seen = visit("codec", view="rate", part=2)
    chains = {
        scheme: [
            "".join(str(int(fill)) for fill in seen.layer(f"{scheme}{i}")["fill"]) for i in (0, 1)
        ]
        for scheme in ("paper", "compact", "greedy")
    }
    assert [len(pair[0]) for pair in chains.values()] == [52, 32, 12]
    assert chains["paper"][0] == CODEWORDS[77]
    assert naive_readout(chains["greedy"]) == frozenset(mcc.GreedyCode().mix([77, 200]).items())
    assert "Small codes prove nothing" in seen.words
