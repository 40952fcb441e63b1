"""The spectra of an mzML file: two packed arrays each, described by terms of the PSI-MS list."""

import re
import zlib
from base64 import b64decode
from functools import partial
from xml.etree.ElementTree import Element, ParseError, fromstring

import numpy as np

from mcc.errors import LimitError, MCCError
from mcc.formats.points import peak_list
from mcc.formats.precursors import stated_precursors
from mcc.formats.scans import Scan, check_count
from mcc.formats.spectrum_formats import EXPORT
from mcc.formats.tables import Facts
from mcc.formats.text import Note
from mcc.limits import MAX_PEAKS, at_most
from mcc.spectra.peaks import Floats, PeakList

#: The terms that describe an element, by their number in the list.
Terms = dict[str, Element]
#: Terms that several elements share, by the id with which they refer to them.
Groups = dict[str | None, Terms]

MAX_TAGS = 500_000
_MAX_ARRAYS = 20
_ARRAYS = {"MS:1000514": "m/z", "MS:1000515": "intensity"}
_TYPES = {"MS:1000521": "<f4", "MS:1000523": "<f8", "MS:1000519": "<i4", "MS:1000522": "<i8"}
#: Where a spectrum states its precursor, and under which terms.
_FACTS = {
    ".//{*}selectedIon": {
        "MS:1000744": "selected ion m/z",
        "MS:1000040": "selected ion m/z",  # in mzML 1.0
        "MS:1000041": "charge",
    },
    ".//{*}precursor/{*}isolationWindow": {"MS:1000827": "isolation window target m/z"},
    ".//{*}scan": {"MS:1000512": ""},  # the filter string
    ".": {"MS:1000512": "", "MS:1000796": ""},  # and the title
}
_LEVEL, _MS1, _ZLIB = "MS:1000511", "MS:1000579", "MS:1000574"
_DAMAGED = f"The mzML file is damaged or cut short. {EXPORT}"


def mzml_scans(text: str) -> list[Scan]:
    at_most("The number of XML tags and attributes", text.count("<") + text.count("="), MAX_TAGS)
    if "<!ENTITY" in text:
        raise MCCError("The file defines XML entities, which mzML does not.")
    try:
        root = fromstring(text.lstrip())
    except (ParseError, ValueError):
        raise MCCError(_DAMAGED) from None
    groups = {x.get("id"): _own_terms(x) for x in root.iterfind(".//{*}referenceableParamGroup")}
    spectra = root.findall(".//{*}spectrum")
    if not spectra:
        raise MCCError("The mzML has no spectrum.")
    check_count(len(spectra))
    if any(each.find(".//{*}spectrum") is not None for each in spectra):
        raise MCCError(_DAMAGED)
    stated = stated_precursors([_facts(each, groups) for each in spectra])
    return [
        Scan(each.get("id", ""), own, partial(_peaks, each, groups), _is_survey(each, groups))
        for each, own in zip(spectra, stated, strict=True)
    ]


def _own_terms(holder: Element) -> Terms:
    return {term: each for each in holder if (term := each.get("accession"))}


def _terms(holder: Element, groups: Groups) -> list[Terms]:
    """Return an element's own terms, and those of each group that it refers to."""
    shared = (each.get("ref") for each in holder.iterfind("{*}referenceableParamGroupRef"))
    return [_own_terms(holder), *(groups[ref] for ref in dict.fromkeys(shared) if ref in groups)]


def _facts(spectrum: Element, groups: Groups) -> Facts:
    return [
        (name, terms[term].get("value", ""))
        for place, names in _FACTS.items()
        for holder in spectrum.iterfind(place)
        for terms in _terms(holder, groups)
        for term, name in names.items()
        if term in terms
    ]


def _is_survey(spectrum: Element, groups: Groups) -> bool:
    own = _terms(spectrum, groups)
    return any(_MS1 in x or (_LEVEL in x and x[_LEVEL].get("value") == "1") for x in own)


def _peaks(spectrum: Element, groups: Groups, note: Note) -> PeakList:
    elements = spectrum.findall(".//{*}binaryDataArray")
    at_most("The number of arrays in the spectrum", len(elements), _MAX_ARRAYS)
    arrays = dict(_array(element, groups) for element in elements)
    mz, intensity = (arrays.get(name, np.empty(0)) for name in _ARRAYS.values())
    if not len(mz) or len(mz) != len(intensity):
        raise MCCError(f"The mzML has {len(mz)} values of m/z and {len(intensity)} intensities.")
    if not (np.isfinite(mz).all() and np.isfinite(intensity).all()):
        raise MCCError("The mzML has values that are not finite numbers.")
    note("Read the spectrum of this mzML file, and skipped the rest.")
    return peak_list(mz, intensity, note)


def _array(element: Element, groups: Groups) -> tuple[str, Floats]:
    """Return what an array holds, and its values."""
    terms = {term: x.get("name", "") for own in _terms(element, groups) for term, x in own.items()}
    name = next((_ARRAYS[term] for term in terms if term in _ARRAYS), "")
    if not name:
        return "", np.empty(0)
    code = next((_TYPES[term] for term in terms if term in _TYPES), None)
    packed = [
        x for term, x in terms.items() if term != _ZLIB and re.search("(?<!no) compr|umpress", x)
    ]
    if code is None or packed:
        raise MCCError(f"The mzML's {name} is packed in a way that is not read. {EXPORT}")
    try:
        data = b64decode(element.findtext("{*}binary", ""))
        if _ZLIB in terms:
            data = zlib.decompressobj().decompress(data, (MAX_PEAKS + 1) * np.dtype(code).itemsize)
        values = np.frombuffer(data, code)
    except (ValueError, zlib.error):
        raise MCCError(_DAMAGED) from None
    if len(values) > MAX_PEAKS:
        raise LimitError(f"The number of points is past the limit of {MAX_PEAKS:,}.")
    return name, values.astype(np.float64)
