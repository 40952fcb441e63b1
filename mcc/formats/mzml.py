"""The one spectrum of an mzML file: two packed arrays, described by terms of the PSI-MS list."""

import re
import zlib
from array import array
from base64 import b64decode
from itertools import chain, islice
from xml.etree.ElementTree import Element, ParseError, fromstring

from mcc.errors import LimitError, MCCError
from mcc.formats.cells import OPENING
from mcc.formats.records import several_spectra
from mcc.formats.tables import Table
from mcc.formats.text import Line, Note
from mcc.limits import MAX_PEAKS, at_most

_MAX_TAGS = 200_000
_MAX_ARRAYS = 20
_ARRAYS = {"MS:1000514": "m/z", "MS:1000515": "intensity"}
_TYPES = {"MS:1000521": "f", "MS:1000523": "d", "MS:1000519": "i", "MS:1000522": "q"}
_FACTS = {"MS:1000744": "precursor", "MS:1000041": "charge"}
_SPECTRUM = ".//{*}spectrum//{*}"
_ZLIB = "MS:1000574"
_EXPORT = "Export one spectrum as text or MGF, for example with ProteoWizard's msconvert."


def xml_table(text: str, note: Note) -> Table | None:
    """Return the peaks of an mzML file, or None if the text is not XML."""
    start = text[:4000].lstrip()
    if not re.match(r"<(?:\?xml|!DOCTYPE|html|table|(?:indexed)?mz(?:ML|XML|Data))", start):
        return None
    if "<mzML" not in start:
        known = re.search(r"<(mzXML|mzData)", start)
        raise MCCError(
            f"This is {known[1]}, which is not read. {_EXPORT}"
            if known
            else "This is XML or HTML, but not mzML. Export the table as CSV."
        )
    count = sum(1 for _ in re.finditer(r"<spectrum[\s>]", text))
    if count != 1:
        raise several_spectra(f"{count:,}") if count else MCCError("The mzML has no spectrum.")
    at_most("The number of XML tags and attributes", text.count("<") + text.count("="), _MAX_TAGS)
    if "<!ENTITY" in text:
        raise MCCError("The file defines XML entities, which mzML does not.")
    try:
        root = fromstring(text.lstrip())
        elements = root.findall(_SPECTRUM + "binaryDataArray")
        at_most("The number of arrays in the spectrum", len(elements), _MAX_ARRAYS)
        arrays = dict(_array(element, root) for element in elements)
    except (ParseError, ValueError, zlib.error) as error:
        if isinstance(error, MCCError):
            raise
        raise MCCError(f"The mzML file is damaged or cut short. {_EXPORT}") from None
    mz, intensity = arrays.get("m/z", ()), arrays.get("intensity", ())
    if not mz or len(mz) != len(intensity):
        raise MCCError(f"The mzML has {len(mz)} values of m/z and {len(intensity)} intensities.")
    facts = [
        (_FACTS[term], each.get("value", ""))
        for each in root.iterfind(_SPECTRUM + "cvParam")
        if (term := each.get("accession", "")) in _FACTS
    ]
    note("Read the spectrum of this mzML file, and skipped the rest.")
    lines = (Line(0, f"{x!r}\t{y!r}") for x, y in zip(mz, intensity, strict=True))
    opening = list(islice(lines, OPENING))
    return Table(chain(opening, lines), opening, "\t", ["m/z", "intensity"], facts=facts)


def _array(element: Element, root: Element) -> tuple[str, "array[float] | tuple[()]"]:
    """Return what an array holds and its values. Its terms may stand in a shared group."""
    shared = {each.get("ref") for each in element.iterfind("{*}referenceableParamGroupRef")}
    groups = root.iterfind(".//{*}referenceableParamGroup") if shared else ()
    terms = {
        each.get("accession", ""): each.get("name", "")
        for holder in (element, *(group for group in groups if group.get("id") in shared))
        for each in holder.iterfind("{*}cvParam")
    }
    name = next((_ARRAYS[term] for term in terms if term in _ARRAYS), "")
    if not name:
        return "", ()
    code = next((_TYPES[term] for term in terms if term in _TYPES), None)
    packed = [
        x for term, x in terms.items() if term != _ZLIB and re.search("(?<!no) compr|umpress", x)
    ]
    if code is None or packed:
        raise MCCError(f"The mzML's {name} is packed in a way that is not read. {_EXPORT}")
    values: array[float] = array(code)
    data = b64decode(element.findtext("{*}binary", ""))
    if _ZLIB in terms:
        data = zlib.decompressobj().decompress(data, (MAX_PEAKS + 1) * values.itemsize)
    values.frombytes(data)
    if len(values) > MAX_PEAKS:
        raise LimitError(f"The number of points is past the limit of {MAX_PEAKS:,}.")
    return name, values
