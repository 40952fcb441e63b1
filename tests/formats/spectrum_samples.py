"""Three peaks, written in the formats that hold spectra."""

import struct
from base64 import b64encode

PEAKS = [(246.125, 900), (375.25, 700), (490.25, 800)]
MZ, HEIGHTS = map(list, zip(*PEAKS, strict=True))


def table(header, form="{x} {y}", end="", between="\n"):
    rows = (form.format(x=x, y=y, n=n, rel=y / 9) for n, (x, y) in enumerate(PEAKS))
    return f"{header}\n{between.join(rows)}\n{end}"


def term(number, value=""):
    return f'<cvParam accession="MS:{number}" value="{value}"/>'


SELECTED_ION = f"<selectedIon>{term(1000744, 490.28)}{term(1000041, 1)}</selectedIon>"


def mzml_spectrum(about=SELECTED_ION, code="d", pack=bytes, terms=(), mz=MZ):
    def array(kind, values):
        data = b64encode(pack(struct.pack(f"<{len(values)}{code}", *values))).decode()
        names = [(kind, ""), ({"d": 1000523, "f": 1000521}[code], ""), *terms]
        params = "".join(f'<cvParam accession="MS:{n}" name="{name}"/>' for n, name in names)
        return f"<binaryDataArray>{params}<binary>{data}</binary></binaryDataArray>"

    return f'<spectrum id="a">{about}{array(1000514, mz)}{array(1000515, HEIGHTS)}</spectrum>'


def mzml_of(*spectra, shared=""):
    run = f"<run>{''.join(spectra)}</run>"
    return f'<mzML xmlns="http://psi.hupo.org/ms/mzml">{shared}{run}</mzML>'


def mzml(*arguments, **named):
    return mzml_of(mzml_spectrum(*arguments, **named))


MGF = table("BEGIN IONS\nTITLE=a\nPEPMASS=490.28 5000\nCHARGE=1-", "{x} {y} 1-", "END IONS\n")
MSP = table("Name: a\nPrecursorMZ: 490.28\nCharge: -1\nNum Peaks: 3", '{x}\t{y}\t"b 2/2"', "\n")
MASSBANK = table(
    "MS$FOCUSED_ION: PRECURSOR_M/Z 490.28\nPK$ANNOTATION: m/z formula\n  246.125 C5\n"
    "PK$PEAK: m/z int. rel.int.",
    "  {x} {y} 999",
    "//\n",
)
JCAMP = table("##TITLE=a\n##NPOINTS=3\n##PEAK TABLE=(XY..XY)", "{x},{y}", "##END=\n", " ")
