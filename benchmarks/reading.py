"""What the largest and the most awkward files cost each reader: python -m benchmarks.reading

Each file goes to every reader in a fresh process. The figures are those of the dearest reader.
"""

import resource
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from io import BytesIO
from time import process_time
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook

import mcc
from benchmarks.report import Report
from mcc.formats.messages import read_messages
from mcc.formats.mzml import MAX_TAGS
from mcc.formats.peak_lists import read_spectrum
from mcc.formats.precursors import MAX_DESCRIBED
from mcc.formats.scans import MAX_SPECTRA
from mcc.limits import MAX_FILE_BYTES, MAX_PEAKS

READERS = (mcc.read_strings, mcc.read_readout, read_messages, read_spectrum)


def filled(unit: str, start: str = "", end: str = "") -> bytes:
    """Return a file of the greatest size that repeats one unit."""
    copies = (MAX_FILE_BYTES - len((start + end).encode())) // len(unit.encode())
    return start.encode() + unit.encode() * copies + end.encode()


def rows(form: str, count: int, start: str = "", end: str = "") -> bytes:
    """Return rows that differ. The form may use a row's number n, and n = 1000 a + b."""
    text = BytesIO()
    text.writelines(form.format(n=n, a=n // 1000 + 1, b=n % 1000).encode() for n in range(count))
    return start.encode() + text.getvalue() + end.encode()


def workbook(cells: str, copies: int) -> bytes:
    empty, result = BytesIO(), BytesIO()
    Workbook().save(empty)
    with ZipFile(empty) as source, ZipFile(result, "w", ZIP_DEFLATED) as archive:
        for name in source.namelist():
            content = source.read(name).replace(b"<sheetData />", b"<sheetData></sheetData>")
            filling = b"<sheetData>" + cells.encode() * copies
            archive.writestr(name, content.replace(b"<sheetData>", filling))
    return result.getvalue()


PEAK_ROW = "<row><c><v>246.13</v></c><c><v>900</v></c></row>"
MGF = "BEGIN IONS\nTITLE=scan {n}, ms2 490.28@hcd30\nPEPMASS=490.28 {n}\nCHARGE=1-\n"
FILTER = '<scan><cvParam accession="MS:1000512" value="{n} ms2 490.28@hcd30"/></scan>'
TERM = '<cvParam cvRef="MS" accession="MS:1000511" name="ms level" value="2"/>'
MZML, MZML_END = f"<spectrum>{TERM * 8}{FILTER}</spectrum>", "</spectrum></mzML>"
FACT = "Comment: {n} " + "parent 1 " * 16 + "\n"
FILES: dict[str, Callable[[], bytes]] = {
    "a million peaks": lambda: rows("{a}.{b:03}1\t{n}.5\r\n", MAX_PEAKS),
    "a million quoted peaks": lambda: rows('"{a}.{b:03}1","{n}"\n', MAX_PEAKS),
    "a million peaks in MSP": lambda: rows("{a}.{b:03}1 {n}\n", MAX_PEAKS, "Num Peaks:\n"),
    "a million compositions": lambda: rows("{a},{b},1\n", 10**6, "zeros,ones,count\n"),
    "different LaTeX terms": lambda: rows("0^{{{a}}}1^{{{b}}}, ", 499_000),
    "JSON pairs": lambda: rows("[{a}.{b:03}1,{n}],", 370_000, "[", "]"),
    "JSON records": lambda: rows('{{"zeros":{a},"ones":{b}}},', 180_000, "[", "]"),
    "a matrix of bits": lambda: ("0 1 " * 25 + "\n").encode() * 10_000,
    "peaks on one line": lambda: filled("246.13 900 "),
    "pairs on one line": lambda: filled("246.13,900 "),
    "one line of JCAMP-DX": lambda: filled("2.5,9 ", "##PEAK TABLE=(XY..XY)\n"),
    "a million peaks in scans": lambda: rows("{a},{b}.5,{n}\n", MAX_PEAKS, "scan,mz,intensity\n"),
    "a million peaks in MGF": lambda: rows("{a}.{b:03}1 {n}\n", MAX_PEAKS, "BEGIN IONS\n"),
    "many spectra in MGF": lambda: rows(MGF + "246.13 900\n" * 150 + "END IONS\n", MAX_SPECTRA),
    "many spectra in mzML": lambda: rows(MZML, MAX_SPECTRA, "<mzML>", "</mzML>"),
    "empty tags in mzML": lambda: rows("<scan/>", MAX_TAGS - 9, "<mzML><spectrum>", MZML_END),
    "precursors in mzML": lambda: rows(FILTER, MAX_DESCRIBED // 30, "<mzML><spectrum>", MZML_END),
    "many facts": lambda: rows(FACT, MAX_DESCRIBED // len(FACT) - 500, end="Num Peaks: 1\n1 2\n"),
    "wide rows": lambda: filled("12,34," * 50_000 + "\n", "m/z,intensity\n"),
    "many columns": lambda: filled("1.5\t" * 50 + "\n", "m/z\tintensity\n"),
    "many titles": lambda: filled("abc," * 500 + "\n"),
    "a term a line": lambda: b"$0^{2}1$ \\\\\n" * 10**6,
    "a wide header": lambda: ("ab," * 190_000 + "string\n" + "0\n" * 9000).encode(),
    "long titles": lambda: filled("mass of the intensity " * 7000 + "\n"),
    "spaced bits": lambda: filled("0 "),
    "short lines": lambda: filled("1 2\r"),
    "comments": lambda: filled("# a comment here\n"),
    "one word": lambda: filled("a"),
    "one number": lambda: filled("1"),
    "spaces": lambda: filled(" ", "[1", "x\n1"),
    "names": lambda: filled("a="),
    "quotes": lambda: filled('"1",'),
    "open quotes": lambda: b'1,2,"a\n' * 10**6,
    "brackets": lambda: filled("[],", "[", "]"),
    "LaTeX marks": lambda: filled("\\,0,"),
    "wide characters": lambda: filled("01\u00a0", "😀"),
    "a full workbook": lambda: workbook(PEAK_ROW, 78_000),
    "a zip bomb": lambda: workbook(PEAK_ROW, 2_000_000),
    "a sparse workbook": lambda: workbook('<row><c r="XFD1"><v>1</v></c></row>', 100_000),
}


def measure() -> None:
    """Print the greatest CPU time and the peak memory for the file on standard input."""
    data, times = sys.stdin.buffer.read(), []
    for reader in READERS:
        start = process_time()
        with suppress(mcc.MCCError):
            reader(data)
        times.append(process_time() - start)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    print(max(times), peak / (10**6 if sys.platform == "darwin" else 10**3), *times)


def write(name: str) -> None:
    sys.stdout.buffer.write(FILES[name]())


def main() -> int:
    report = Report()
    python = [sys.executable, "-c"]
    for name in sys.argv[1:] or FILES:
        # A child's peak memory starts from its parent's, so the parent never holds a file.
        maker = [*python, f"from benchmarks.reading import write; write({name!r})"]
        reader = [*python, "from benchmarks.reading import measure; measure()"]
        with subprocess.Popen(maker, stdout=subprocess.PIPE) as file:
            output = subprocess.run(reader, stdin=file.stdout, stdout=subprocess.PIPE, check=True)
        seconds, megabytes, *times = map(float, output.stdout.split())
        report.at_most(f"{name}, s", seconds, 6, " ".join(f"{each:.1f}" for each in times))
        report.at_most(f"{name}, MB", megabytes, 500)
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
