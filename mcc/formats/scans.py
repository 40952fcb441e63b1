"""A file's spectra, of which one is read, and how that one is chosen."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from mcc.errors import MCCError, quoted
from mcc.formats.precursors import Precursor
from mcc.formats.text import Note
from mcc.limits import at_most
from mcc.spectra.peaks import PeakList

MAX_SPECTRA = 10_000
#: How files give the level of a survey scan.
SURVEY_LEVELS = ("1", "1.0", "MS", "MS1")
_MOST_LISTED = 10


@dataclass(frozen=True)
class Spectrum:
    """A peak list, with the precursor's m/z and the size of its charge if the file states them."""

    peaks: PeakList
    precursor: float | None = None
    charge: int | None = None
    #: The words that seem to state an m/z, if they cannot be read as one.
    unread: str = ""

    def precursor_to_use(
        self,
        precursor: float | None,
        charge: int | None,
        note: Note,
        how: str = "Give it with --precursor.",
    ) -> tuple[float | None, int | None]:
        """Return the m/z and charge given, or else the file's, and note what was set aside."""
        is_other_ion = False
        if precursor is None and self.unread:
            raise MCCError(
                f"The file seems to state a precursor, {quoted(self.unread)}, "
                f"but not as one m/z. {how}"
            )
        if precursor is None:
            precursor = self.precursor
        elif self.precursor and precursor != self.precursor:
            note(f"Used the precursor given, m/z {precursor:.10g}, not the file's.")
            is_other_ion = not Precursor(self.precursor).is_at(precursor)
        if charge is not None:
            if self.charge and charge != self.charge:
                note(f"Used the charge given, {charge}, not the file's.")
            return precursor, charge
        if self.charge and is_other_ion:
            note("Did not use the file's charge, which is that of another ion.")
            return precursor, None
        return precursor, self.charge


@dataclass(frozen=True)
class Scan:
    """One of the spectra in a file. Its peaks are read only if it is chosen."""

    title: str
    stated: Precursor
    peaks: Callable[[Note], PeakList]
    #: Whether the file marks it as MS1: the ions as they came, with none selected and broken.
    is_survey: bool = False

    @property
    def label(self) -> str:
        mz = f"m/z {self.stated.mz:.2f}" if self.stated.mz else ""
        about = "survey" if self.is_survey else mz
        return ", ".join(filter(None, [about, self.title and quoted(self.title)])) or "no title"

    def spectrum(self, note: Note) -> Spectrum:
        peaks, stated = self.peaks(note), self.stated
        values = ("m/z", stated.mz), ("charge", stated.charge)
        if given := [f"{name} {value:.10g}" for name, value in values if value]:
            note(f"The file gives the precursor's {' and '.join(given)}.")
        if stated.unread_charge:
            note(f"Skipped {quoted(stated.unread_charge)} for the charge, as it is not one number.")
        if self.is_survey:
            note("The file marks this spectrum as a survey scan, which shows no fragments.")
        return Spectrum(peaks, stated.mz, stated.charge, stated.unread)


def check_count(spectra: int) -> None:
    at_most("The number of spectra in the file", spectra, MAX_SPECTRA)


def worth_reading(scans: Sequence[Scan]) -> dict[int, Scan]:
    """Return the fragment spectra, or all if there is none, by their place in the file from 1."""
    numbered = dict(enumerate(scans, 1))
    return {number: scan for number, scan in numbered.items() if not scan.is_survey} or numbered


def chosen_scan(
    scans: Sequence[Scan], number: int | None, precursor: float | None, note: Note
) -> Scan:
    """Return the scan of this number, the only fragment spectrum, or the only one of this m/z."""
    reason = ""
    if number is None:
        offered, reason = worth_reading(scans), " The rest are survey scans."
        matches = {n: x for n, x in offered.items() if precursor and x.stated.is_at(precursor)}
        if len(offered) > 1 and matches:
            offered, reason = matches, " No other has the precursor given."
        if len(offered) > 1:
            raise MCCError(
                f"The file holds {len(scans):,} spectra. "
                f"Choose one with --spectrum N: {_listed(offered)}."
            )
        (number,) = offered
    elif not 1 <= number <= len(scans):
        held = f"spectra 1 to {len(scans)}" if scans[1:] else "only one"
        raise MCCError(f"There is no spectrum {quoted(number)}: the file holds {held}.")
    scan = scans[number - 1]
    if len(scans) > 1:
        note(f"Read spectrum {number} of {len(scans):,} ({scan.label}).{reason}")
    return scan


def _listed(scans: dict[int, Scan]) -> str:
    shown = [f"{number} ({scan.label})" for number, scan in list(scans.items())[:_MOST_LISTED]]
    more = len(scans) - len(shown)
    return ", ".join(shown) + (f", and {more:,} more" if more else "")
