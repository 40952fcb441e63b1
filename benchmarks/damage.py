"""Decoding of damaged readouts: `python -m benchmarks.damage [--full] [--seed S] [PART …]`.

The parts are losses, false, unknown and inventions. Without --full they make a twentieth of their
trials, which is enough to notice a decoder that has broken.
"""

import sys
from argparse import ArgumentParser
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


class Run(Report):
    """A report, with the seed and the size of the run that fills it."""

    def __init__(self, seed: int, is_full: bool) -> None:
        super().__init__()
        self.seed, self._is_full = seed, is_full

    def trials(self, in_full: int) -> int:
        return in_full if self._is_full else max(2, in_full // 20)


def some_messages(code: mcc.Code, k: int, rng: Random) -> tuple[int, ...]:
    return tuple(sorted(rng.sample(range(2**code.m), k)))


def outcome(code: mcc.Code, sent: tuple[int, ...], damaged: mcc.Readout, errors: Errors) -> str:
    """Run the search behind `Code.decode`, without the stages or the advice that follow it."""
    try:
        answer = find(Search(code, damaged), errors, DEFAULT_WORK).messages
    except mcc.MCCError:
        return "refused"
    return "decoded" if answer == sent else "incomplete" if set(answer) < set(sent) else "invented"


def measure(
    run: Run,
    code: mcc.Code,
    k: int,
    damage: tuple[float, int, Errors],
    trials: int,
    least: float | None = None,
) -> None:
    """Mix k messages, lose a share of the fragments, move some, and allow for some.

    For "auto", the number moved is anything from none to the one given.
    """
    (loss, moved, errors), trials = damage, run.trials(trials)
    rng, outcomes, times = Random(run.seed), Counter[str](), []
    for _ in range(trials):
        sent = some_messages(code, k, rng)
        whole = code.mix(sent)
        left = whole.without(random_losses(whole, loss, rng))
        count = rng.randint(0, moved) if errors == "auto" else moved
        damaged = with_moves(left, random_moves(left, count, rng))
        start = process_time()
        outcomes[outcome(code, sent, damaged, errors)] += 1
        times.append(process_time() - start)
    wrong = outcomes["incomplete"] + outcomes["invented"]
    failed = 100 * (trials - outcomes["decoded"]) / trials
    size = f"{code.scheme} h={code.h} m={code.m} k={k}"
    what = f"{size} lost={loss:.0%} false={moved}/{errors}, % undecoded"
    detail = f"{wrong} wrong of {trials}, {mean(times):.3f} s each, {max(times):.2f} s at most"
    # Without a number of false fragments, only the row with a target promises no wrong answer.
    run.missed |= wrong > 0 and (errors != "auto" or least is not None)
    if least is None:
        run.note(what, failed, detail)
    else:
        run.at_most(what, failed, 100 - least, detail)


def rate(
    run: Run,
    size: tuple[int, int, int],
    damage: tuple[float, int, Errors],
    trials: int,
    least: float | None = None,
) -> None:
    """Measure both schemes at h and m, with k messages."""
    h, m, k = size
    for scheme in SCHEMES:
        # The targets for false fragments are for the paper's scheme, which has more to spare.
        target = None if damage[2] and scheme != "paper" else least
        measure(run, mcc.Code(h, m, scheme), k, damage, trials, target)


def losses(run: Run) -> None:
    for k in (1, 2):
        rate(run, (2, 8, k), (0.1, 0, 0), 2000, 99)
        rate(run, (2, 8, k), (0.25, 0, 0), 2000, 95)
    rate(run, (2, 8, 2), (0.5, 0, 0), 500)
    rate(run, (2, 32, 2), (0.1, 0, 0), 200, 99)
    rate(run, (2, 32, 2), (0.25, 0, 0), 50)
    rate(run, (4, 32, 4), (0.1, 0, 0), 50)
    rate(run, (8, 32, 8), (0.1, 0, 0), 20)


def false(run: Run) -> None:
    rate(run, (2, 8, 2), (0, 1, 1), 1000, 99)
    rate(run, (2, 8, 2), (0.1, 10, 10), 1000, 95)
    rate(run, (3, 8, 3), (0.1, 10, 10), 200)
    rate(run, (2, 32, 2), (0, 1, 1), 200, 98)
    for damage in (0, 13, 13), (0, 25, 25), (0, 40, 40), (0.1, 10, 10), (0, 1, 5), (0, 1, 7):
        rate(run, (2, 32, 2), damage, 25)
    rate(run, (4, 32, 4), (0, 10, 10), 25)


def unknown(run: Run) -> None:
    rate(run, (2, 8, 2), (0.1, 10, "auto"), 10_000, 85)
    rate(run, (2, 8, 1), (0.1, 10, "auto"), 1000)
    rate(run, (2, 8, 2), (0.25, 0, "auto"), 1000)
    rate(run, (3, 8, 3), (0.1, 10, "auto"), 200)
    rate(run, (2, 32, 2), (0.1, 10, "auto"), 100)
    among_strays(run, Random(run.seed), True, "auto")


def among_strays(run: Run, rng: Random, has_strays: bool, errors: Errors) -> None:
    """Decode 1 to h strings after 0% to 99% loss, with up to three strays that may be allowed for.

    A stray is a fragment of a random codeword, which misleads more than a random composition.
    """
    codes = [mcc.Code(h, m, scheme) for h, m in SMALL_CODES for scheme in SCHEMES]
    outcomes: Counter[str] = Counter()
    for _ in range(run.trials(READOUTS)):
        code = rng.choice(codes)
        sent = some_messages(code, rng.randint(1, code.h), rng)
        whole = code.mix(sent)
        counts = Counter(whole.without(random_losses(whole, rng.uniform(0, 0.99), rng)).counts)
        for _ in range(has_strays * rng.randint(1, 3)):
            counts[rng.choice(code.mix([rng.getrandbits(code.m)]).items())[0]] += 1
        outcomes[outcome(code, sent, mcc.Readout.from_counts(counts), errors)] += 1
    # A stray that is not allowed for can turn a readout into a fair one of other messages.
    # That is too rare for a short run to measure, so it is held to the count of a full one.
    allowed = READOUTS // 2000 if has_strays and errors != 3 else 0
    what = f"{'strays' if has_strays else 'no strays'}, errors={errors}, wrong answers"
    run.at_most(what, outcomes["invented"] + outcomes["incomplete"], allowed, str(dict(outcomes)))


def inventions(run: Run) -> None:
    rng = Random(run.seed)
    for has_strays, errors in (False, 0), (True, 3), (True, 0):
        among_strays(run, rng, has_strays, errors)


def main() -> int:
    parts = {part.__name__: part for part in (losses, false, unknown, inventions)}
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--full", action="store_true")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("parts", nargs="*", metavar="PART")
    options = parser.parse_args()
    if not parts.keys() >= set(options.parts):
        parser.error(f"the parts are {', '.join(parts)}")
    run = Run(options.seed, options.full)
    for name in options.parts or parts:
        parts[name](run)
    return int(run.missed)


if __name__ == "__main__":
    sys.exit(main())
