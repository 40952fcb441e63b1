from dataclasses import replace

import pytest

from mcc.balancing.inequalities import authority, check_inequalities
from mcc.codec.compact import CompactScheme
from mcc.codec.paper import PaperScheme


@pytest.mark.parametrize("b", [2, 4, 6, 10, 32])
def test_the_promises_are_the_papers_when_the_root_is_even(b):
    scheme = PaperScheme(b * b)
    verdict = check_inequalities(scheme, scheme.wrap("1" * b * b))
    assert authority(scheme) == "paper"
    assert verdict.block_ends.promised == (-b, b)
    assert verdict.anywhere.promised == (-1.5 * b, 1.5 * b)
    assert verdict.lifted.promised == (1, 5 * b + 1)


def test_the_paper_promises_nothing_at_other_lengths():
    others = [PaperScheme(25), PaperScheme(35), PaperScheme(37), PaperScheme(36, 4), PaperScheme(1)]
    assert set(map(authority, others)) == {"argument"}
    assert authority(CompactScheme(36)) == "compact"


@pytest.mark.parametrize("scheme", [PaperScheme(64), CompactScheme(64)])
def test_a_wrapping_that_flips_nothing_fails_every_check(scheme):
    def checks(wrapped):
        verdict = check_inequalities(scheme, wrapped)
        bands = verdict.block_ends, verdict.anywhere, verdict.lifted
        return [*(band.holds for band in bands), verdict.is_dyck]

    good = scheme.wrap("0" * 64)
    steps = tuple(step._replace(written=step.block) for step in good.steps)
    bad = replace(good, steps=steps, codeword=("1" * scheme.lead).ljust(scheme.N, "0"))
    assert (checks(good), checks(bad)) == ([True] * 4, [False] * 4)
