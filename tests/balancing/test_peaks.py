from collections import Counter
from itertools import accumulate
from statistics import median_low

import pytest

from mcc import LimitError, MCCError
from mcc.balancing.peaks import count_peaks, median_peak, peak_counts, worst_peak
from mcc.balancing.witnesses import input_with_peak
from mcc.codec.compact import CompactScheme
from mcc.codec.paper import PaperScheme
from tests.balancing import naive
from tests.oracles import strings_of


@pytest.mark.parametrize("n", range(1, 12))
def test_counts_and_witnesses_match_brute_force(n):
    for scheme in (*(PaperScheme(n, b) for b in (2, 4, 6, 12)), CompactScheme(n)):
        peaks = {s: naive.peak(naive.balanced_path(scheme, s)) for s in strings_of(n)}
        counts = Counter(peaks.values())
        assert count_peaks(scheme) == counts
        assert (median_peak(scheme), worst_peak(scheme)) == (
            median_low(peaks.values()),
            max(counts),
        )
        for peak in range(max(counts) + 3):
            if peak in counts:
                assert peaks[input_with_peak(scheme, peak)] == peak
            else:
                with pytest.raises(MCCError, match=f"has the peak {peak}"):
                    input_with_peak(scheme, peak)


def test_the_enumerated_counts_at_16_bits():
    assert peak_counts(16) == {1: 256, 2: 15968, 3: 26744, 4: 16520, 5: 4866, 6: 1182}


@pytest.mark.parametrize(
    ("n", "median", "bound", "one_in"), [(100, 6, 15, 1.209e5), (1024, 14, 48, 1.191e18)]
)
def test_known_values_past_enumeration(n, median, bound, one_in):
    counts = peak_counts(n)
    assert (sum(counts.values()), list(counts)) == (2**n, list(range(1, bound + 1)))
    assert sum(below < 2 ** (n - 1) for below in accumulate(counts.values())) + 1 == median
    assert 2**n / counts[bound] == pytest.approx(one_in, rel=5e-4)


@pytest.mark.parametrize("scheme", [PaperScheme(301), PaperScheme(999, 2), CompactScheme(301)])
def test_every_peak_of_a_long_input_has_a_witness(scheme):
    for peak in count_peaks(scheme):
        source = input_with_peak(scheme, peak)
        assert (len(source), naive.peak(naive.balanced_path(scheme, source))) == (scheme.n, peak)


@pytest.mark.parametrize(
    ("arguments", "error", "cause"),
    [
        ((2049,), LimitError, "n is 2,049, past the limit of 2,048"),
        ((100, 66), LimitError, "block length is 66, past the limit of 64"),
        ((100, 7), MCCError, "even"),
        ((0,), MCCError, "whole number"),
    ],
)
def test_refusals_name_their_cause(arguments, error, cause):
    with pytest.raises(error, match=cause):
        peak_counts(*arguments)
