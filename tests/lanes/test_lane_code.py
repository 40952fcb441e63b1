"""Lanes against their definition, by listing every path at small sizes."""

import pickle
from collections import Counter
from functools import cache
from hashlib import sha256
from itertools import combinations_with_replacement, product
from random import Random

import pytest

import mcc
from mcc.lanes.collisions import collision_in_a_lane
from tests.oracles import is_strict_dyck, naive_counts, naive_path, naive_readout, strings_of


@cache
def balanced_paths(N):
    return {s: naive_path(s) for s in strings_of(N) if 2 * s.count("1") == N and s[0] > s[-1]}


def naive_lane(N, floor, ceiling):
    return [
        string
        for string, path in balanced_paths(N).items()
        if all(min(i, N - i, floor) <= y <= ceiling for i, y in enumerate(path, 1))
    ]


def naive_lanes(h, m):
    """Return each lane's codewords, following the definition word for word."""
    for N in range(2, 20, 2):
        floor, lanes = 1, []
        for _ in range(h - 1):
            enough = (a for a in range(floor, N) if len(naive_lane(N, floor, a + 1)) >= 2**m)
            next_floor = next(enough, N)
            lanes.append(naive_lane(N, floor, next_floor + 1))
            floor = next_floor
        lanes.append(naive_lane(N, floor, N))
        if all(len(lane) >= 2**m for lane in lanes):
            return [lane[: 2**m] for lane in lanes]
    return None


@pytest.mark.parametrize(("h", "m"), [(1, 2), (1, 7), (2, 2), (2, 5), (3, 3), (4, 2)])
def test_the_codewords_are_those_of_the_definition(h, m):
    code = mcc.LaneCode(h, m)
    assert [[code.encode(x, j) for x in range(2**m)] for j in range(h)] == naive_lanes(h, m)


@pytest.mark.parametrize("kind", ["full", "prefix"])
@pytest.mark.parametrize(("h", "m"), [(1, 2), (2, 2), (2, 3), (3, 2)])
def test_every_mixture_of_dyck_paths_is_decoded_or_refused(h, m, kind):
    code, lanes = mcc.LaneCode(h, m), naive_lanes(h, m)
    sent = {
        naive_readout([lane[x] for lane, x in zip(lanes, messages, strict=False)], kind): messages
        for k in range(1, h + 1)
        for messages in product(range(2**m), repeat=k)
    }
    assert len(sent) == sum(2 ** (m * k) for k in range(1, h + 1)), "no two have one readout"
    for counts, messages in sent.items():
        assert code.decode(mcc.Readout.from_counts(dict(counts), kind)) == messages
    dyck = list(filter(is_strict_dyck, balanced_paths(code.N)))
    singles = [(string,) for string in strings_of(code.N)] if code.N <= 10 else []
    for strings in [*singles, *combinations_with_replacement(dyck, 2)]:
        observed = mcc.readout(strings, kind)
        if frozenset(observed.counts.items()) not in sent:
            with pytest.raises(mcc.MCCError, match=r"No codewords|tells at most"):
                code.decode(observed)


@pytest.mark.parametrize("kind", ["full", "prefix"])
def test_a_moved_fragment_is_refused_unless_it_makes_a_whole_readout(kind):
    code, answers = mcc.LaneCode(2, 4), 0
    whole = naive_counts(code.encode_all([9, 3]), kind)
    for fragment in whole:
        length = sum(fragment)
        for ones in set(range(length + 1)) - {fragment[1]}:
            moved = whole - Counter([fragment]) + Counter([(length - ones, ones)])
            try:
                messages = code.decode(mcc.Readout.from_counts(moved, kind))
            except mcc.MCCError:
                continue
            answers += 1
            assert naive_counts(code.encode_all(messages), kind) == moved
    assert bool(answers) == (kind == "prefix"), "only a mirror image gives a single move away"


@pytest.mark.parametrize(
    ("h", "m", "floors", "N"),
    [
        (2, 4, [1, 2], 14),
        (2, 8, [1, 2], 20),
        (8, 8, [1, 2, 3, 4, 5, 6, 7, 8], 32),
        (2, 64, [1, 5], 84),
        (8, 64, [1, 3, 5, 7, 9, 12, 15, 19], 112),
        (16, 64, None, 138),
    ],
)
def test_known_sizes(h, m, floors, N):
    code = mcc.LaneCode(h, m)
    assert (code.N, code.rate) == (N, m / N)
    assert floors in (None, [lane.floor for lane in code.lanes])


def test_known_codewords():
    code = mcc.LaneCode()
    assert code.encode_all([77, 200]) == ["11011001011010011000", "11101101010110100000"]
    assert code.encode(255, 0) == code.encode(0, 1), "neighbours share the path on their border"
    assert pickle.loads(pickle.dumps(code)) == code != mcc.LaneCode(2, 7)


def pinned_messages(h, m):
    return [3 ** (41 + lane) % 2**m for lane in range(h)]


def test_codewords_of_every_size_are_pinned():
    """The stored format. The digest is from a separate construction, which counts by recursion."""
    sizes = product(range(1, 17), range(2, 65))
    lines = (" ".join(mcc.LaneCode(h, m).encode_all(pinned_messages(h, m))) for h, m in sizes)
    assert sha256("\n".join(lines).encode()).hexdigest()[:32] == "bf8c962befddd1ef6ac19a972b10b7c0"


def test_messages_come_back_in_order_and_may_repeat():
    assert bytes(mcc.LaneCode(5, 8).decode(mcc.LaneCode(5, 8).mix(b"Hello"))) == b"Hello"
    rng = Random(0)
    for h, m in product((1, 2, 7, 16), (2, 9, 33, 64)):
        code, pool = mcc.LaneCode(h, m), [0, 2**m - 1, rng.getrandbits(m), rng.getrandbits(m)]
        for k in h, rng.randint(1, h):
            messages = tuple(rng.choices(pool, k=k))
            assert code.decode(code.mix(messages)) == messages


@pytest.mark.parametrize(("h", "m"), [(2, 2), (2, 3), (2, 8), (5, 8), (2, 64), (16, 64)])
def test_two_words_of_one_lane_can_collide(h, m):
    code = mcc.LaneCode(h, m)
    lane, pair, other, cut = collision_in_a_lane(code)
    (a, b), swapped = ([code.encode(x, lane) for x in each] for each in (pair, other))
    assert len({*pair, *other}) == 4
    assert {a[:cut] + b[cut:], b[:cut] + a[cut:]} == set(swapped)
    assert naive_readout([a, b]) == naive_readout(swapped)


CODE = mcc.LaneCode(2, 8)
WORDS = CODE.encode_all([77, 200])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: mcc.LaneCode(17, 8), "h must be.*1 to 16, not 17"),
        (lambda: mcc.LaneCode(2, 1), "m must be.*2 to 64, not 1"),
        (lambda: CODE.encode(256, 0), "0 to 255, not 256"),
        (lambda: CODE.encode(0, 2), "a lane must be.*0 to 1, not 2"),
        (lambda: CODE.mix([1, 2, 3]), "there are 3, but with h = 2 the code has 2 lanes"),
        (lambda: CODE.decode("0101"), "Expected a Readout"),
        (lambda: CODE.decode(mcc.Readout.from_counts({})), "empty"),
        (lambda: CODE.decode(mcc.Code().mix([1])), "length 52, but .* lanes scheme .* N = 20"),
        (lambda: CODE.decode(mcc.readout(WORDS).without([(0, 2)])), "lacks fragments.*no margin"),
        (lambda: CODE.decode(mcc.readout([*WORDS, WORDS[0]])), "3 strings, but with h = 2"),
        (lambda: CODE.decode(mcc.readout(["10" * 10])), "length 2 it has 0 fragments above zero"),
        (lambda: CODE.decode(mcc.readout(WORDS[1:])), "lane 0 leaves its lane at length 6"),
        (lambda: CODE.decode(mcc.readout([WORDS[0]] * 2)), "lane 1 leaves its lane at length 3"),
        (lambda: CODE.decode(mcc.readout([WORDS[0], "1" * 10 + "0" * 10])), "number 1,429, .*255"),
    ],
)
def test_a_refusal_names_its_cause(call, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        call()
