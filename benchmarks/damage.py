"""Decoding of damaged readouts: `python -m benchmarks.damage [losses|false|unknown|inventions]`."""

import sys
from collections import Counter
from random import Random
from statistics import mean
from time import process_time

import mcc
from benchmarks.report import Report
from mcc.codec.damaged.closest import find
from mcc.codec.damaged.experiments import random_losses, random_moves, with_moves
from mcc.codec.damaged.search import Errors, Search
from mcc.codec.damaged.work import DEFAULT_WORK
from mcc.codec.schemes import SCHEMES

READOUTS = 40_000
SMALL_CODES = [(2, 3), (2, 4), (2, 6), (2, 8), (3, 3), (3, 4)]


def some_messages(code: mcc.Code, k: int, rng: Random) -> tuple[int, ...]:
    return tuple(sorted(rng.sample(range(2**code.m), k)))


def outcome(code: mcc.Code, sent: tuple[int, ...], damaged: mcc.Readout, errors: Errors) -> str:
    """Run the search behind `Code.decode`, without the stages or the advice that follow it."""
    try:
        answer = find(Search(code, damaged), errors, DEFAULT_WORK).messages
    except mcc.MCCError:
        return "refused"
    return "decoded" if answer == sent else "incomplete" if set(answer) < set(sent) else "invented"


def rate(
    report: Report,
    size: tuple[int, int, int],
    damage: tuple[float, int, int],
    trials: int,
    least: float | None,
) -> None:
    """Mix k messages at h and m; lose a share of the fragments, move some, and allow for some."""
    (h, m, k), (loss, moved, errors) = size, damage
    for scheme in SCHEMES:
        code, rng, outcomes, start = (
            mcc.Code(h, m, scheme),
            Random(0),
            Counter[str](),
            process_time(),
        )
        for _ in range(trials):
            sent = some_messages(code, k, rng)
            whole = code.mix(sent)
            left = whole.without(random_losses(whole, loss, rng))
            damaged = with_moves(left, random_moves(left, moved, rng))
            outcomes[outcome(code, sent, damaged, errors)] += 1
        wrong, failed = (
            outcomes["incomplete"] + outcomes["invented"],
            100 - 100 * outcomes["decoded"] / trials,
        )
        report.missed |= wrong > 0
        what = f"{scheme} h={h} m={m} k={k} lost={loss:.0%} false={moved}/{errors}, % undecoded"
        detail = f"{wrong} wrong of {trials}, {(process_time() - start) / trials:.3f} s each"
        # The targets for false fragments are for the paper's scheme, which has more to spare.
        if least is None or (errors and scheme != "paper"):
            print(f"{what:52} {failed:8.2f}  {detail}", flush=True)
        else:
            report.at_most(what, failed, 100 - least, detail)


def losses(report: Report) -> None:
    for k in (1, 2):
        rate(report, (2, 8, k), (0.1, 0, 0), 2000, 99)
        rate(report, (2, 8, k), (0.25, 0, 0), 2000, 95)
    rate(report, (2, 8, 2), (0.5, 0, 0), 500, None)
    rate(report, (2, 32, 2), (0.1, 0, 0), 200, 99)
    rate(report, (2, 32, 2), (0.25, 0, 0), 50, None)
    rate(report, (4, 32, 4), (0.1, 0, 0), 50, None)
    rate(report, (8, 32, 8), (0.1, 0, 0), 20, None)


def false(report: Report) -> None:
    rate(report, (2, 8, 2), (0, 1, 1), 1000, 99)
    rate(report, (2, 8, 2), (0.1, 10, 10), 1000, 95)
    rate(report, (3, 8, 3), (0.1, 10, 10), 200, None)
    rate(report, (2, 32, 2), (0, 1, 1), 200, 98)
    for damage in (0, 13, 13), (0, 25, 25), (0, 40, 40), (0.1, 10, 10), (0, 1, 5), (0, 1, 7):
        rate(report, (2, 32, 2), damage, 25, None)
    rate(report, (4, 32, 4), (0, 10, 10), 25, None)


def unknown_number(
    report: Report, code: mcc.Code, k: int, damage: tuple[float, int], trials: int, least: int = 0
) -> None:
    """Lose a share of the fragments, and move from none to some number of the rest."""
    (loss, most), rng, outcomes, times = damage, Random(0), Counter[str](), []
    for _ in range(trials):
        sent = some_messages(code, k, rng)
        whole = code.mix(sent)
        left = whole.without(random_losses(whole, loss, rng))
        damaged = with_moves(left, random_moves(left, rng.randint(0, most), rng))
        start = process_time()
        outcomes[outcome(code, sent, damaged, "auto")] += 1
        times.append(process_time() - start)
    wrong, failed = outcomes["incomplete"] + outcomes["invented"], trials - outcomes["decoded"]
    what = f"{code.scheme} h={code.h} m={code.m} k={k} lost={loss:.0%} false≤{most}, % undecoded"
    detail = f"{wrong} wrong of {trials}, {mean(times):.3f} s each, {max(times):.2f} s at most"
    if least:
        report.missed |= wrong > 0
        report.at_most(what, 100 * failed / trials, 100 - least, detail)
    else:
        report.note(what, 100 * failed / trials, detail)


def unknown(report: Report) -> None:
    for scheme in SCHEMES:
        byte, word = mcc.Code(2, 8, scheme), mcc.Code(2, 32, scheme)
        unknown_number(report, byte, 2, (0.1, 10), 10_000, 85 if scheme == "paper" else 0)
        unknown_number(report, byte, 1, (0.1, 10), 1000)
        unknown_number(report, byte, 2, (0.25, 0), 1000)
        unknown_number(report, mcc.Code(3, 8, scheme), 3, (0.1, 10), 200)
        unknown_number(report, word, 2, (0.1, 10), 100)


def inventions(report: Report) -> None:
    """Decode 1 to h strings after 0% to 99% loss, with up to three strays that may be allowed for.

    A stray is a fragment of a random codeword, which misleads more than a random composition.
    """
    rng = Random(0)
    codes = [mcc.Code(h, m, scheme) for h, m in SMALL_CODES for scheme in SCHEMES]
    cases: dict[str, tuple[int, Errors]] = {
        "no strays": (0, 0),
        "strays, errors=3": (1, 3),
        "strays, errors=0": (1, 0),
        "strays, errors=auto": (1, "auto"),
    }
    for name, (has_strays, errors) in cases.items():
        outcomes: Counter[str] = Counter()
        for _ in range(READOUTS):
            code = rng.choice(codes)
            sent = some_messages(code, rng.randint(1, code.h), rng)
            whole = code.mix(sent)
            counts = Counter(whole.without(random_losses(whole, rng.uniform(0, 0.99), rng)).counts)
            for _ in range(has_strays * rng.randint(1, 3)):
                counts[rng.choice(code.mix([rng.getrandbits(code.m)]).items())[0]] += 1
            outcomes[outcome(code, sent, mcc.Readout.from_counts(counts), errors)] += 1
        # A stray that is not allowed for can turn a readout into a fair one of other messages.
        allowed = outcomes.total() // 2000 if has_strays and errors != 3 else 0
        wrong = outcomes["invented"] + outcomes["incomplete"]
        report.at_most(f"{name}, wrong answers", wrong, allowed, str(dict(outcomes)))


def main() -> int:
    report = Report()
    for part in (losses, false, unknown, inventions):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part(report)
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
