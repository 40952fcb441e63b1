"""Greedy codes, lanes and damaged readouts."""

from collections import Counter

import pytest

import mcc
from tests.codec.damaged.exhaustive import unexplained_by_every_set

MASSES = "--masses 115.0633,129.079"


def damaged(messages, lost=(), false=(), code=None):
    counts = Counter((code or mcc.Code()).mix(messages).counts) - Counter(lost) + Counter(false)
    return mcc.write_readout(mcc.Readout.from_counts(counts))


def test_a_greedy_code_stores_a_byte_in_12_bits(run):
    status, words, err = run("encode --scheme greedy 77 67")
    assert (status, [len(word) for word in words.split()], err) == (0, [12, 12], "")
    table = run("readout", words)[1]
    assert run("decode --scheme greedy", table) == (0, "67\n77\n", "")
    assert run("decode --scheme greedy --errors 0", table) == (0, "67\n77\n", "")
    status, out, err = run("decode --scheme greedy", table.rsplit("\n", 2)[0])
    assert (status, out) == (1, "")
    assert "no margin for damage" in err


def test_lanes_keep_the_order_and_the_repeats(run):
    assert run("encode --scheme lanes 77 200")[1] == "11011001011010011000\n11101101010110100000\n"
    table = run("readout", run("encode --scheme lanes --h 5 72 101 108 108 111")[1])[1]
    assert run("decode --scheme lanes --h 5", table) == (0, "72\n101\n108\n108\n111\n", "")


@pytest.mark.parametrize("on_terminal", [False, True])
def test_a_long_build_reports_on_standard_error(run, monkeypatch, on_terminal):
    monkeypatch.setattr("mcc.greedy.building._built", {})
    monkeypatch.setattr("sys.stderr.isatty", lambda: on_terminal)
    status, out, err = run("encode --scheme greedy --h 4 --m 5 0")
    assert (status, set(out)) == (0, {"0", "\n"})
    length = len(out.strip())
    if on_terminal:
        *_, last, blank, _ = err.split("\r")
        assert f"Length {length}: 32 of 32" in last
        assert blank == " " * len(last)
    else:
        assert err.endswith(f"trying length {length}.\n")
        assert len(err.splitlines()) == length - 5 + 1


def test_a_false_fragment_is_discarded_only_on_request(run):
    table = damaged([77, 67], lost=[(0, 5)], false=[(1, 4)])
    status, out, err = run("decode", table)
    assert (status, out) == (1, "")
    assert "--errors 1" in err
    assert run("decode --errors 1", table) == (
        0,
        "67\n77\n",
        "Repaired 1 lost fragment.\n"
        "Discarded 1 false fragment, as (zeros, ones): (1, 4).\n"
        "This is certain if at most 1 fragment is false: no other set of messages fits.\n",
    )


def test_auto_says_what_it_discarded_and_how_certain_it_is(run):
    table = damaged([77, 200], lost=[(0, 5)], false=[(1, 4)])
    left = unexplained_by_every_set(mcc.Code(), mcc.read_readout(table))
    assert run("decode --errors auto", table) == (
        0,
        "77\n200\n",
        "Repaired 1 lost fragment.\n"
        "Discarded 1 false fragment, as (zeros, ones): (1, 4).\n"
        f"This is certain if at most {sorted(left.values())[1] - 1} fragments are false: "
        "no other set of messages fits.\n",
    )
    assert "This is certain if at most" in run("decode --errors auto", damaged([77, 200]))[2]


def test_a_long_list_of_false_fragments_is_cut(run):
    _, out, err = run("decode --errors 25", damaged([77, 67], false=[(3, 3)] * 25))
    assert out == "67\n77\n"
    assert "Discarded 25 false" in err
    assert "(3, 3), and 5 more." in err


def test_an_answer_says_when_it_assumes_the_fewest_strings(run):
    assert run("decode", damaged([77])) == (0, "77\n", "")
    status, out, err = run("decode", damaged([77], lost=[(0, 5)]))
    assert (status, out) == (0, "77\n")
    assert "assumes the fewest strings" in err


def test_no_message_is_invented(run):
    assert run("decode", "zeros,ones\n1,20\n")[:2] == (1, "")
    table = damaged([5], false=[(7, 11), (2, 9), (3, 9)], code=mcc.Code(2, 4))
    assert run("decode --m 4", table)[:2] == (1, "")
    assert run("decode --m 4 --errors 3", table)[:2] == (0, "5\n")


@pytest.mark.parametrize(
    ("command", "status", "cause"),
    [
        ("decode --scheme greedy --errors 1", 2, "--errors does not combine with --scheme greedy"),
        (f"decode --scheme greedy {MASSES}", 2, "--masses does not combine with --scheme greedy"),
        (f"decode --errors 0 {MASSES}", 2, "--errors does not combine with --masses"),
        ("decode --scheme greedy --errors auto", 2, "no margin for damage"),
        ("decode --scheme lanes --errors 1", 2, "--errors does not combine with --scheme lanes"),
        (f"decode --scheme lanes {MASSES}", 2, "--masses does not combine with --scheme lanes"),
        ("decode --scheme lanes", 1, "Wrong length"),
        ("encode --scheme lanes 1 2 3", 1, "the code has 2 lanes"),
        ("decode --spectrum 2", 2, "--spectrum needs --masses"),
        ("decode --errors some", 2, "'some' is neither auto nor a whole number"),
        ("decode --errors -1", 1, "errors must be a whole number"),
        ("encode --scheme greedy --m 3 4 4", 1, "Message 4 is repeated"),
        ("encode --scheme greedy --m 11 1", 1, "past the limit"),
    ],
)
def test_refusals_name_their_cause(run, command, status, cause):
    result = run(command, damaged([1]))
    assert result[:2] == (status, "")
    assert cause in result[2]
