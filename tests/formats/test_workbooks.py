import warnings
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import Workbook

import mcc
from mcc.formats.messages import read_messages
from mcc.formats.peak_columns import PEAKS
from mcc.formats.peak_lists import read_peaks
from mcc.formats.workbooks import workbook_sheets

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


def edited(workbook, *changes):
    """Return a workbook with (old, new) replaced in its XML."""
    with ZipFile(BytesIO(workbook)) as source, ZipFile(file := BytesIO(), "w") as archive:
        parts = {name: source.read(name).decode() for name in source.namelist()}
        for old, new in changes:
            assert any(old in xml for xml in parts.values())
            parts = {name: xml.replace(old, new) for name, xml in parts.items()}
        for name, xml in parts.items():
            archive.writestr(name, xml)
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


@pytest.mark.parametrize(
    ("reader", "rows", "cell"),
    [
        (mcc.read_strings, [["string"], ["0011"], ['="01"&"01"'], ["1100"]], "A3"),
        (mcc.read_strings, [['="01"&"01"'], ["1100"]], "A1"),
        (mcc.read_strings, [['="01"&"01"']], "A1"),
        (mcc.read_strings, [[0, 1, "=A1"], [1, 0, "=A2"]], "C1"),
        (mcc.read_strings, [[None, "id", "string"], [None, 1, "01"], [None, 2, "=C2"]], "C3"),
        (read_messages, [[77], ["=A1+1"]], "A2"),
        (mcc.read_readout, [["zeros", "ones", "count"], [1, 0, 1], ["=A2", "=A2", "=A2"]], "A3"),
        (mcc.read_readout, [["zeros", "ones", '="count"'], [1, 0, 2]], "C1"),
        (read_peaks, [["m/z", "intensity"], [246.13, 900], ["=A2+129", "=B2"]], "A3"),
    ],
)
def test_a_formula_with_no_saved_value_is_no_empty_cell(reader, rows, cell):
    with pytest.raises(mcc.MCCError, match=f"Cell {cell} is a formula with no saved value"):
        reader(xlsx(a=rows))


def test_formulas_that_are_not_needed_may_lack_a_value():
    notes = []
    rows = [["=TODAY()"], ["string", "length"], ["011", "=LEN(A3)"], ["101", "=LEN(A4)"]]
    assert mcc.read_strings(xlsx(a=rows), note=notes.append) == ("011", "101")
    assert "Skipped 3 formulas with no saved value, from A1." in notes


def test_formulas_give_their_saved_values():
    book = xlsx(a=[["message"], [77], ["=A2-77"]])
    zero, computed = ("<v />", "<v>0</v>"), (' fullCalcOnLoad="1"', "")
    assert read_messages(edited(book, zero, computed)) == (77, 0)
    assert read_messages(edited(book, ("<v />", "<v>5</v>"))) == (77, 5)
    assert read_messages(edited(book, ('r="A3"', 'r="A3" t="str"'))) == (77,), "an empty text"
    with pytest.raises(mcc.MCCError, match="Cell A3"):
        read_messages(edited(book, zero))  # as XlsxWriter leaves it


@pytest.mark.parametrize(
    ("part", "content", "kind"),
    [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet", r"spreadsheet \(\.ods\)"),
        ("xl/workbook.bin", "", r"\.xlsb"),
        ("peaks.csv", "246.13,900", "Unpack it"),
    ],
)
def test_other_archives_are_named(part, content, kind):
    with ZipFile(file := BytesIO(), "w") as archive:
        archive.writestr(part, content)
    with pytest.raises(mcc.MCCError, match=kind):
        mcc.read_strings(file.getvalue())


def test_only_openpyxls_warnings_are_silenced_while_reading():
    """The filters are shared by all threads, so a warning in mid-reading stands for theirs."""

    def hide(book):
        book["b"].sheet_state = "hidden"

    extension = "</worksheet>", '<extLst><ext uri="unknown"/></extLst></worksheet>'
    book = edited(xlsx(hide, a=STRINGS, b=STRINGS), extension)
    with warnings.catch_warnings(record=True, action="always") as seen:
        workbook_sheets(book, PEAKS, warnings.warn)
    assert [str(each.message) for each in seen] == ["Skipped the hidden sheet 'b'."]
