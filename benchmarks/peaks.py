"""The exact count of every input's peak: `python -m benchmarks.peaks`."""

import sys
from functools import partial

from benchmarks.report import Report, median_seconds
from mcc.balancing.peaks import MAX_COUNTED_BITS, MAX_COUNTED_BLOCK, peak_counts


def main() -> int:
    report = Report()
    report.at_most("peak_counts(1024), s", median_seconds(partial(peak_counts, 1024), 5), 1)
    for n in (1024, MAX_COUNTED_BITS):
        slowest = median_seconds(partial(peak_counts, n, MAX_COUNTED_BLOCK), 3)
        report.note(f"peak_counts({n}, {MAX_COUNTED_BLOCK}), s", slowest)
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
