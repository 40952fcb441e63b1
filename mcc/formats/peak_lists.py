"""Reading and writing peak lists: m/z and intensity, one point a row."""

import re
from array import array
from dataclasses import dataclass

import numpy as np

from mcc.errors import MCCError, plural, quoted
from mcc.formats.cells import GLANCE, cell_at
from mcc.formats.numbers import Decimals
from mcc.formats.peak_columns import PEAKS, peak_columns, upright
from mcc.formats.sources import read
from mcc.formats.tables import Table, plain_name
from mcc.formats.text import Line, Note, Source, listing, located
from mcc.limits import MAX_PEAKS, at_most
from mcc.spectra.chains.precursor import PRECURSOR_TOLERANCE
from mcc.spectra.peaks import Floats, PeakList

_PRECURSOR = re.compile(r"pepmass|(?:precursor|parent)(?: ?ion)? ?(?:m/?z|mass)?")
_CHARGE = re.compile(r"(?:precursor ?)?charge(?: ?state)?")
_ONE_SPECTRUM = "Save each in a file of its own."


@dataclass(frozen=True)
class Spectrum:
    """A peak list, with the precursor's m/z and the size of its charge if the file states them."""

    peaks: PeakList
    precursor: float | None = None
    charge: int | None = None

    def precursor_to_use(
        self, precursor: float | None, charge: int | None, note: Note
    ) -> tuple[float | None, int | None]:
        """Return the m/z and charge given, or else the file's, and note what was set aside."""
        is_other_ion = False
        if precursor is None:
            precursor = self.precursor
        elif self.precursor and precursor != self.precursor:
            note(f"Used the precursor given, m/z {precursor:.10g}, not the file's.")
            is_other_ion = abs(precursor - self.precursor) > PRECURSOR_TOLERANCE
        if charge is not None:
            if self.charge and charge != self.charge:
                note(f"Used the charge given, {charge}, not the file's.")
            return precursor, charge
        if self.charge and is_other_ion:
            note("Did not use the file's charge, which is that of another ion.")
            return precursor, None
        return precursor, self.charge


def read_peaks(source: Source, *, note: Note | None = None) -> PeakList:
    """Read m/z and intensity from a table, a literal, or a file of one spectrum.

    >>> read_peaks("no,m/z,height\\n1,246.13,900").mz.tolist()
    [246.13]
    """
    return read(source, PEAKS, _peaks, note)


def read_spectrum(source: Source, *, note: Note | None = None) -> Spectrum:
    """Read peaks as `read_peaks` does, and what the file says of their precursor."""
    return read(source, PEAKS, _spectrum, note)


def _spectrum(table: Table, note: Note) -> Spectrum:
    peaks = _peaks(table, note)
    mz = _fact(table, _PRECURSOR, r"([0-9]{1,9}(?:[.,][0-9]+)?(?:[eE]\+?[0-9])?)(?:\s.*)?", note)
    charge = _fact(table, _CHARGE, r"[+-]?([0-9]{1,3})[+-]?", note)
    if stated := [f"{name} {x:.10g}" for name, x in (("m/z", mz), ("charge", charge)) if x]:
        note(f"The file gives the precursor's {' and '.join(stated)}.")
    return Spectrum(peaks, mz or None, int(charge) or None)


def _fact(table: Table, name: re.Pattern[str], form: str, note: Note) -> float:
    """Return the number that the file states under this name, or 0."""
    stated = [text.strip('",; \t') for key, text in table.facts if name.fullmatch(plain_name(key))]
    found = [re.fullmatch(form, text) for text in stated]
    values = {float(each[1].replace(",", ".")) if each else 0 for each in found}
    if len(values) > 1 or not all(found):
        note(f"Skipped {listing(stated)} for the precursor, as it is not one number.")
        return 0
    return values.pop() if values else 0


def _peaks(table: Table, note: Note) -> PeakList:
    table = upright(table, note)
    x, y, scan = peak_columns(table, note)
    decimals, last = Decimals(), max(x, y)
    mz, intensity = array("d"), array("d")
    scans: set[str] = set()
    previous = Line(0, "")
    for line, cells in table.rows():
        if not mz and previous.text == "" and not re.search("[0-9]", line.text):
            note(f"Skipped {quoted(line.text)} under the header, as units.")
            previous = line
            continue
        try:
            if len(cells) <= last:
                raise MCCError(f"{quoted(line.text)} should have both an m/z and an intensity.")
            position, height = decimals.read(cells[x], line), decimals.read(cells[y], line)
            if position < 0:
                raise MCCError(f"The m/z {quoted(cells[x])} is negative.")
            # A gap in the line numbers is an empty line or a comment.
            if line.number > previous.number + 1 and _starts_again(mz, position):
                raise MCCError(f"m/z starts again, as in a second spectrum. {_ONE_SPECTRUM}")
            mz.append(position)
            intensity.append(height)
            if len(mz) > MAX_PEAKS:
                at_most("The number of points", len(mz), MAX_PEAKS)
        except MCCError as error:
            if mz and cell_at(cells, x)[:1].isalpha() and not PEAKS.is_data(line.text[:GLANCE], ""):
                problem = f"{quoted(line.text)} is not a peak. Does a second spectrum start here?"
                raise located(line, f"{problem} {_ONE_SPECTRUM}") from None
            raise located(line, error) from None
        if scan is not None:
            scans.update(cells[scan : scan + 1])
            if len(scans) > 1:
                name = quoted(table.names[scan])
                raise located(line, f"Column {name} names several spectra. {_ONE_SPECTRUM}")
        previous = line
    decimals.check_one_mark()
    return _peak_list(np.array(mz), np.array(intensity), table, note)


def _starts_again(mz: "array[float]", position: float) -> bool:
    return (
        len(mz) > 1
        and position < mz[-1]
        and mz[0] < mz[-1]
        and mz[-2] < mz[-1]
        and (len(mz) < 3 or mz[-3] < mz[-2])
    )


def _peak_list(mz: Floats, intensity: Floats, table: Table, note: Note) -> PeakList:
    if not len(mz):
        raise MCCError("There is no peak list here, only a header.")
    falls = int((np.diff(mz) < 0).sum())
    if 0 < falls < len(mz) / 3:
        note(
            f"The values of m/z start again {plural(falls, 'time')}; all are read as one spectrum."
        )
    if negative := int((intensity < 0).sum()):
        note(f"Skipped {plural(negative, 'point')} of negative intensity.")
    for name, values in (("xfactor", mz), ("yfactor", intensity)):
        for text in [text for key, text in table.facts if key.lower() == name][:1]:
            if (factor := Decimals().read(text.split("$")[0].strip(), Line(0, ""))) != 1:
                note(f"Multiplied by the file's {name.upper()}, {factor:g}.")
                values *= factor
    return PeakList(mz, np.maximum(intensity, 0))


def write_peaks(peaks: PeakList) -> str:
    points = zip(peaks.mz.tolist(), peaks.intensity.tolist(), strict=True)
    return "m/z,intensity\n" + "".join(f"{mz!r},{height!r}\n" for mz, height in points)
