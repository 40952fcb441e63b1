import pickle
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from itertools import combinations, combinations_with_replacement
from random import Random

import pytest

import mcc
from mcc.codebooks import signatures
from mcc.greedy import building
from mcc.greedy.selection import greedy_words
from tests.oracles import naive_readout, strings_of

# The stored format, from a separate construction on exact integers: N for m = 1, 2, …, and the
# SHA-256 of the codewords, separated by spaces, with a line for each m.
PINNED = {
    1: ([1, 3, 4, 5, 6, 7, 9, 10, 11, 12], "1663f11ba189891b85749d4f8f358cfd"),
    2: ([1, 3, 4, 5, 7, 8, 10, 12, 13, 15], "442a5fe4d74a81c8ca040e7ea9be600d"),
    3: ([1, 3, 4, 5, 7, 9, 10, 12], "cf9fd625823a710ce58bd5ea021ba988"),
    4: ([1, 3, 4, 5, 7, 9], "95741c21d6bed64390919f9e623aedac"),
}


def naive_greedy(length, h):
    code, seen = [], set()
    for word in strings_of(length):
        new = [naive_readout([word, *rest]) for k in range(h) for rest in combinations(code, k)]
        if len(set(new) - seen) == len(new):
            code.append(word)
            seen.update(new)
    return code


@pytest.fixture
def nothing_built(monkeypatch):
    monkeypatch.setattr(building, "_built", {})


@pytest.mark.parametrize(("length", "h"), [(8, 1), (7, 2), (6, 3), (5, 4)])
@pytest.mark.parametrize("bits", [64, 3])
def test_the_definition_holds_however_poor_the_hashing(length, h, bits, monkeypatch):
    monkeypatch.setattr(signatures, "FINGERPRINT_BITS", bits)
    assert list(greedy_words(length, h)) == naive_greedy(length, h)


@pytest.mark.parametrize(
    ("h", "sizes"), [(2, [10, 17, 27, 45, 67, 108, 162, 251]), (3, [10, 17, 25, 43, 63, 94, 131])]
)
def test_the_known_sizes_from_length_4(h, sizes):
    assert [len(list(greedy_words(4 + i, h))) for i in range(len(sizes))] == sizes


@pytest.mark.parametrize("h", PINNED)
def test_every_codeword_is_pinned(h):
    codes = [mcc.GreedyCode(h, m) for m in range(1, building.LARGEST_M[h] + 1)]
    text = "".join(" ".join(map(code.encode, range(2**code.m))) + "\n" for code in codes)
    assert ([code.N for code in codes], sha256(text.encode()).hexdigest()[:32]) == PINNED[h]


def test_a_byte_takes_12_bits():
    code = mcc.GreedyCode()
    assert [code.encode(x) for x in (67, 77)] == ["000001111110", "000010101000"]
    assert (code.rate, code.table_entries, code.table_bytes) == (8 / 12, 256, 384)
    assert pickle.loads(pickle.dumps(code)) == code != mcc.GreedyCode(2, 7)


@pytest.mark.parametrize(("h", "m", "n"), [(1, 4, 5), (2, 4, 5), (3, 3, 4), (4, 2, 3)])
def test_every_mixture_of_strings_is_decoded_or_refused(h, m, n):
    code = mcc.GreedyCode(h, m)
    sets = (s for size in range(1, h + 1) for s in combinations(range(2**m), size))
    sent = {naive_readout([code.encode(x) for x in messages]): messages for messages in sets}
    for size in range(1, h + 1):
        for strings in combinations_with_replacement(strings_of(n), size):
            if messages := sent.get(naive_readout(strings)):
                assert code.decode(mcc.readout(strings)) == messages
            else:
                with pytest.raises(mcc.MCCError, match=r"No codewords|is repeated"):
                    code.decode(mcc.readout(strings))


@pytest.mark.parametrize(("h", "m"), building.LARGEST_M.items())
def test_the_largest_codes_decode_but_not_after_a_loss(h, m):
    code, rng = mcc.GreedyCode(h, m), Random(h)
    for _ in range(30):
        messages = tuple(sorted(rng.sample(range(2**m), rng.randint(1, h))))
        mixed = code.mix(messages)
        assert code.decode(mixed) == messages
        with pytest.raises(mcc.MCCError, match=r"lacks fragments.*no margin for damage"):
            code.decode(mixed.without([rng.choice(list(mixed.counts))]))


@pytest.mark.parametrize(
    ("observed", "cause"),
    [
        (lambda code: code.mix([1, 2, 3]), "3 strings, but with h = 2"),
        (lambda code: code.mix([1, 2], "prefix"), "needs the full readout"),
        (lambda code: mcc.readout(["0110"]), "length 4, but .* N = 12"),
        (lambda code: mcc.readout(["01" * 26]), "length 52, but .* N = 12"),
        (lambda code: mcc.Readout.from_counts({}), "empty"),
        (lambda code: mcc.readout([code.encode(5)] * 2), "Message 5 is repeated"),
        (lambda code: "0, 01", "Expected a Readout"),
    ],
)
def test_a_refusal_names_its_cause(observed, cause):
    code = mcc.GreedyCode()
    value = observed(code)
    with pytest.raises(mcc.MCCError, match=cause):
        code.decode(value)


def test_a_repeat_is_not_mixed_because_it_can_read_as_other_messages():
    code = mcc.GreedyCode(2, 3)
    with pytest.raises(mcc.RepeatedMessageError, match="Message 5 is repeated"):
        code.mix([5, 5])
    assert naive_readout([code.encode(4)] * 2) == naive_readout([code.encode(x) for x in (5, 7)])


@pytest.mark.parametrize(("h", "m"), [(1, 11), (2, 11), (3, 9), (4, 7), (5, 2), (16, 64)])
def test_larger_codes_are_refused_before_any_work(h, m):
    with pytest.raises(mcc.LimitError, match="m = 10 at h = 2, m = 8 at h = 3"):
        mcc.GreedyCode(h, m, progress=pytest.fail)


@pytest.mark.parametrize("message", [-1, 256, "7", 1.0])
def test_a_message_must_fit(message):
    with pytest.raises(mcc.MCCError, match="from 0 to 255"):
        mcc.GreedyCode().encode(message)


@pytest.mark.usefixtures("nothing_built")
def test_threads_share_one_build_which_reports_its_progress():
    reports = []
    with ThreadPoolExecutor(4) as pool:
        codes = list(pool.map(lambda _: mcc.GreedyCode(2, 6, progress=reports.append), range(4)))
    assert all(code.codewords is codes[0].codewords for code in codes)
    assert reports == sorted(set(reports), key=lambda report: (report.length, report.kept))
    assert (reports[-1].share, str(reports[-1])) == (1, "Length 8: 64 of 64 codewords")


@pytest.mark.usefixtures("nothing_built")
def test_an_interrupted_build_leaves_nothing_behind():
    with pytest.raises(ZeroDivisionError):
        mcc.GreedyCode(2, 4, progress=lambda _: 1 / 0)
    assert list(mcc.GreedyCode(2, 4).codewords) == naive_greedy(5, 2)[:16]
