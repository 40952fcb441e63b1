"""A spectrum of h + 1 strings is refused, even where noise hides that its extra peaks pair up."""

import mcc
from benchmarks.mixture_spectra import MASSES
from mcc.spectra.mixtures.messages import spectrum_stages
from mcc.spectra.mixtures.simulation import simulate_peaks

CODE = mcc.Code(2, 8)


def test_three_strings_are_not_read_as_two_of_which_one_was_never_sent():
    peaks = simulate_peaks(CODE.mix([69, 78, 145]), *MASSES, seed=172).peaks
    result = spectrum_stages(peaks, CODE, *MASSES)
    assert result.best.messages == (69, 81)
    assert (result.messages, result.refusal.cause) == ((), "other strings")
