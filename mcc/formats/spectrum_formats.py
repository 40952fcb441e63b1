"""Telling the formats that hold nothing but spectra. Unlike their readers, this needs no NumPy."""

import re
from typing import Literal

from mcc.errors import MCCError

RecordFormat = Literal["MGF", "MassBank", "JCAMP-DX", "MSP"]

EXPORT = "Export one spectrum as text or MGF, for example with ProteoWizard's msconvert."


def jcamp_label(*names: str) -> str:
    """Return a pattern for any of these labels, in which spaces, -, / and _ do not count."""
    spelt = ("[ _/-]*+".join(name) for name in names)
    return rf"##[ _/-]*+(?:{'|'.join(spelt)})[ _/-]*+="


def lines_like(pattern: str) -> re.Pattern[str]:
    """Match a line with the break before it, which is found much faster than a line's start."""
    return re.compile(rf"\n[ \t]*+{pattern}[^\n]*", re.IGNORECASE)


#: The line after which a spectrum's peaks come.
STARTS: dict[RecordFormat, re.Pattern[str]] = {
    "MGF": lines_like("BEGIN IONS"),
    "MassBank": lines_like(r"PK\$PEAK:"),
    "JCAMP-DX": lines_like(jcamp_label("PEAKTABLE", "XYPOINTS", "XYDATA", "DATATABLE")),
    "MSP": lines_like("Num ?Peaks *:"),
}
# Read as a table with comments, such a file would lose its factors.
_OTHER_JCAMP = lines_like(jcamp_label("JCAMPDX", "XFACTOR", "YFACTOR", "FACTOR", "PEAKASSIGNMENTS"))
_ANY_START = lines_like(r"(?:BEGIN I|PK\$|##|Num ?P)")


def spectrum_format(text: str) -> RecordFormat | Literal["mzML"] | None:
    """Return the format, or None if the text may be a table. Other kinds of XML are refused."""
    start = text[:4000].lstrip()
    if re.match(r"<(?:\?xml|!DOCTYPE|html|table|(?:indexed)?mz(?:ML|XML|Data))", start):
        if "<mzML" in start:
            return "mzML"
        known = re.search(r"<(mzXML|mzData)", start)
        raise MCCError(
            f"This is {known[1]}, which is not read. {EXPORT}"
            if known
            else "This is XML or HTML, but not mzML. Export the table as CSV."
        )
    text = "\n" + text
    if not _ANY_START.search(text):
        return None
    found = next((name for name, line in STARTS.items() if line.search(text)), None)
    return found or ("JCAMP-DX" if _OTHER_JCAMP.search(text) else None)
