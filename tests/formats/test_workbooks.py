from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import Workbook

import mcc
from mcc.formats.messages import read_messages
from mcc.formats.peak_lists import read_peaks

STRINGS = [["string"], ["011"], ["101"]]


def xlsx(prepare=None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if prepare:
        prepare(book)
    book.save(file := BytesIO())
    return file.getvalue()


def test_each_reader_takes_a_workbook():
    readout = [["Monday"], [], [None, "zeros", "ones", "n"], [None, 1, 0, 2.0], [None, 1, 1, 1]]
    assert mcc.read_readout(xlsx(a=readout)).counts == {(1, 0): 2, (1, 1): 1}
    assert mcc.read_strings(xlsx(a=STRINGS, empty=[])) == ("011", "101")
    assert mcc.read_strings(xlsx(a=[[0, 1, 1], [1, 0, 1]])) == ("011", "101")
    assert read_messages(xlsx(a=[["message"], [77], [1000]])) == (77, 1000)
    peaks = read_peaks(
        xlsx(a=[["m/z", "Res.", "I", "note"], [246.125, 5, 900], [375.2, 5, 7, "b"]])
    )
    assert (peaks.mz.tolist(), peaks.intensity.tolist()) == ([246.125, 375.2], [900, 7])


def test_strings_that_became_numbers():
    def show_zeros(book):
        book["a"]["A1"].number_format = "000"

    assert mcc.read_strings(xlsx(show_zeros, a=[[11], [101]])) == ("011", "101")
    with pytest.raises(mcc.MCCError, match="drop leading zeros"):
        mcc.read_strings(xlsx(a=[[11], [101]]))
    with pytest.raises(mcc.MCCError, match="spreadsheet turned"):
        mcc.read_strings(xlsx(a=[[1101011010110100]]))


def test_several_sheets():
    def hide(book):
        book["b"].sheet_state = "hidden"

    notes = []
    book = xlsx(About=[["Made on Monday"]], Data=STRINGS)
    assert mcc.read_strings(book, note=notes.append) == ("011", "101")
    assert notes[0] == "Read the table 'Data'."
    assert notes[1].startswith("Skipped 'About'")
    assert mcc.read_strings(xlsx(hide, a=STRINGS, b=[["00"]]), note=notes.append) == ("011", "101")
    assert notes[2:] == ["Skipped the hidden sheet 'b'."]
    with pytest.raises(mcc.MCCError, match="'a' and 'b'"):
        mcc.read_strings(xlsx(a=STRINGS, b=STRINGS))
    with pytest.raises(mcc.MCCError, match="In 'Data': Line 4: '1x1'"):
        mcc.read_strings(xlsx(About=[["Made on Monday"]], Data=[*STRINGS, ["1x1"]]))


@pytest.mark.parametrize(("unit", "copies"), [(b" ", 40_000_000), (b"<c/>", 500_000)])
def test_a_small_file_that_unpacks_to_a_large_one(unit, copies):
    file = BytesIO(xlsx(a=STRINGS))
    with ZipFile(file, "a", ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet2.xml", unit * copies)
    with pytest.raises(mcc.LimitError, match="workbook"):
        mcc.read_strings(file.getvalue())


def test_a_damaged_workbook():
    with pytest.raises(mcc.MCCError, match="workbook that can be opened"):
        mcc.read_strings(xlsx(a=STRINGS)[:-200])
