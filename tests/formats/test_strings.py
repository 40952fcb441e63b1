import pytest
from hypothesis import given
from hypothesis import strategies as st

import mcc
from tests.oracles import mixtures

STRINGS = ("0011", "0101", "1000")


@pytest.mark.parametrize(
    "text",
    [
        "0011\n0101\n1000\n",
        "0011, 0101; 1000",
        "00·11, 01·01, 10·00",
        "  0011 0101\t1000 ",
        "{0011, 0101, 1000}",
        r"$\{0011, 0101, 1000\}$",
        "['0011', \"0101\", '1000']",
        "strings = [\n  '0011',\n  '0101',\n  '1000',\n]",
        "[“0011”, ‘0101’,\u00a01000]",
        "string\n0011\n0101\n1000",
        "Week 10, mixture 1\n\nMy strings\n0011\n\n0101\n1000",
        "# typed in class\n0011\n0101\n1000",
        "id,string\n1,0011\n2,0101\n3,1000",
        ",string\n0,0011\n1,0101\n2,1000",
        "name;value\nfirst;0011\nsecond;0101\nthird;1000",
        "no,value\n1,0011\n2,0101\n3,1000",
        'sep=;\nTitle;\n"String";"Note"\n="0011";"a; b"\n\'0101;\n1000;10\n;\n',
        "```text\n#a comment\n0011\n0101\n1000\n```",
        "#,string\n1,0011\n2,0101\n3,1000",
        "a,b,c\n0011,0101,1000",
        "００１１，０１０１，１０００",
    ],
)
def test_ways_to_write_strings(text):
    assert mcc.read_strings(text) == STRINGS


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(encoding, end):
    text = end.join(["Übung für Zoé", "string", "0011\u00a0", "", "0101", "1000"])
    assert mcc.read_strings(text.encode(encoding)) == STRINGS


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("0011\n01x1\n1000", "Line 2: '01x1' has 'x' at position 3"),
        ("O011\n0101", "Line 1: 'O011' has 'O' at position 1"),
        ("01x1\n0101", "Line 1.*'x'"),
        ("oops, 0011\n0101", "Line 1.*'o'"),
        ("0011\n0101\nend", "Line 3.*'e'"),
        ("0012\n0101", "Line 1.*'2'"),
        ("hello", "'h' at position 1"),
        ("string\n11\n101\n1000", "lengths are 2, 3, 4.*spreadsheets drop leading zeros"),
        ("id,string\n1,0011\n2,", "Line 3: A string needs at least one bit"),
        ("x,y\n0,0011\n1,0101", "column 'x' or 'y'"),
        (" \n", "no strings"),
        ("string\n", "no strings"),
        ("0011\n#N/A\n0101", "Line 2"),
        (b"PK\x03\x04\x00\x00" + bytes(range(256)), "not a text file"),
        (b"\xff\xfe0", "damaged"),
    ],
)
def test_faults_are_named(text, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        mcc.read_strings(text)


@pytest.mark.parametrize(
    ("unit", "copies"), [("0", 2**25 + 1), ("0", 100_001), ("0 ", 10**6), ("0\n", 10**6)]
)
def test_limits(unit, copies):
    with pytest.raises(mcc.LimitError, match="limit of"):
        mcc.read_strings(unit * copies)


@given(mixtures(), st.sampled_from([", ", "\n", " ", ";"]))
def test_writing_then_reading(strings, separator):
    assert mcc.read_strings(separator.join(strings)) == tuple(strings)
    assert mcc.read_strings(repr(strings)) == tuple(strings)
