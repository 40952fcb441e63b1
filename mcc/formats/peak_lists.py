"""Reading and writing peak lists: m/z and intensity, one point a row."""

from dataclasses import replace

from mcc.formats.mzml import mzml_scans
from mcc.formats.peak_columns import PEAKS
from mcc.formats.peak_tables import table_scans
from mcc.formats.records import record_scans
from mcc.formats.scans import Scan, Spectrum, check_count, chosen_scan
from mcc.formats.sources import readings, text_or_workbook
from mcc.formats.spectrum_formats import spectrum_format
from mcc.formats.text import Note, Source, on_success
from mcc.spectra.peaks import PeakList


def read_peaks(source: Source, *, number: int | None = None, note: Note | None = None) -> PeakList:
    """Read m/z and intensity from a table, a literal or a file of spectra.

    Of several spectra, `number` says which to read, counting from 1.

    >>> read_peaks("no,m/z,height\\n1,246.13,900").mz.tolist()
    [246.13]
    """
    with on_success(note) as kept:
        return chosen_scan(read_scans(source, note=kept), number, None, kept).peaks(kept)


def read_spectrum(
    source: Source,
    *,
    number: int | None = None,
    precursor: float | None = None,
    note: Note | None = None,
) -> Spectrum:
    """Read peaks as `read_peaks` does, and what the file says of their precursor.

    Without `number`, a `precursor` that only one of several spectra has chooses that one.
    """
    with on_success(note) as kept:
        return chosen_scan(read_scans(source, note=kept), number, precursor, kept).spectrum(kept)


def read_scans(source: Source, *, note: Note) -> list[Scan]:
    """Return the spectra of a file in their order. There is at least one."""
    content = text_or_workbook(source)
    if isinstance(content, str) and (form := spectrum_format(content)):
        return mzml_scans(content) if form == "mzML" else record_scans(content, form)
    tables = readings(content, PEAKS, table_scans, note)
    if len(tables) == 1:
        for sentence in tables[0].notes:
            note(sentence)
        return tables[0].result
    check_count(sum(len(table.result) for table in tables))
    return [_within(table.name, table.notes, scan) for table in tables for scan in table.result]


def _within(table: str, notes: list[str], scan: Scan) -> Scan:
    """Name a scan after its table, whose notes matter only if it is chosen."""

    def peaks(note: Note) -> PeakList:
        for sentence in notes:
            note(sentence)
        return scan.peaks(note)

    return replace(scan, title=f"{table} {scan.title}".strip(), peaks=peaks)


def write_peaks(peaks: PeakList) -> str:
    points = zip(peaks.mz.tolist(), peaks.intensity.tolist(), strict=True)
    return "m/z,intensity\n" + "".join(f"{mz!r},{height!r}\n" for mz, height in points)
