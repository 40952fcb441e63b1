"""The strings 011 and 101, as programs print them and people paste them."""

import numpy as np
import pytest

import mcc
from mcc.formats.messages import read_messages

BITS = np.array([[0, 1, 1], [1, 0, 1]])

TABLES = [
    "string\n011\n101",
    "My strings\n011\n101",
    "id,string\n1,011\n2,101",
    "id, string\n1, 011\n2, 101",
    "id\tstring\n1\t011\n2\t101",
    "id string\n1 011\n2 101",
    "no value\n1 011\n2 101",
    ",string\n0,011\n1,101",
    "  string\n0    011\n1    101",
    "string,note\n011,very good\n101,bad",
    "| id | string |\n|--:|:--|\n| 1 | `011` |\n| 2 | `101` |",
    "b1,b2,b3\n0,1,1\n1,0,1",
    "id,b1,b2,b3\n1,0,1,1\n2,1,0,1",
    "0,1,1\n1,0,1",
    "1. 011\n2. 101",
    "1) 011\n2) 101",
    "String 1: 011\nString 2: 101",
    "0b011\n0b101",
    '```json\n{"strings": ["011", "101"]}\n```',
    str(BITS),
    repr(BITS.astype(np.uint8)),
    str(BITS.astype(float)),
    str(BITS.astype(bool)),
    repr(BITS.tolist()),
    repr(np.array(["011", "101"])),
    repr(list(np.array(["011", "101"]))),
    "A = [0 1 1; 1 0 1];",
    "s1 = [0 1 1];\ns2 = [1 0 1];",
    "$s_{1} = 011$ and\n$s_{2} = 101$",
    '{"n": 3,\n"strings": ["011", "101"]}',
    '{"s1": "011",\n"s2": "101"}',
    '{"string": {"0": "011",\n"1": "101"}}',
    '{"id": 1, "string": "011"}\n{"id": 2, "string": "101"}',
]
FILES = [
    "0 1 1\n1 0 1",
    "[0 1 1\n1 0 1]",
    "A =\n\n     0     1     1\n     1     0     1\n",
    "   0  1  2\n0  0  1  1\n1  1  0  1",
    ",0,1,2\n0,0,1,1\n1,1,0,1",
    "0,1,2\n0,1,1\n1,0,1",
    "s1,s2\n0,1\n1,0\n1,1",
    "0.0e+00 1.0e+00 1.0e+00\n1.0e+00 0.0e+00 1.0e+00",
    "0    011\n1    101\nName: string, dtype: object",
    "- 011\n- 101",
    "first,011\nsecond,101",
    "2026-01-05\n011\n101",
    "Saved at 10:11\n011\n101",
    "[draft]\n['011', '101']",
    "Strings for today\n011, 101",
    "My data, week 3\nS = {011, 101}",
    "import numpy as np\nA = np.array([[0, 1, 1], [1, 0, 1]])",
]


@pytest.mark.parametrize("text", TABLES + FILES)
def test_layouts(text):
    assert mcc.read_strings(text) == ("011", "101")


@pytest.mark.parametrize("text", TABLES)
def test_a_one_line_field_reads_as_the_file_does(text):
    assert mcc.read_strings(text.replace("\n", " ")) == ("011", "101")


@pytest.mark.parametrize(
    ("text", "strings"),
    [
        ("0, 1", ("0", "1")),
        ("{0, 1, 1}", ("0", "1", "1")),
        ("['0', '1', '1']", ("0", "1", "1")),
        ("1. 1\n2. 0", ("1", "0")),
        ("[0 1 1 0 1]", ("01101",)),
        (str(np.ones(100, int)), ("1" * 100,)),
        ("My strings\n01 10\n11 00", ("01", "10", "11", "00")),
        ("string,count\n01,2\n10,1", ("01", "01", "10")),
    ],
)
def test_what_is_a_string(text, strings):
    assert mcc.read_strings(text) == strings


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("O1O1\n0011", "Line 1: 'O1O1' has 'O'"),
        ("OOII\n0011", "Line 1: 'OOII' has 'O'"),
        ("O1O1 0011", "'O1O1' has 'O'"),
        ("011\nstring\n101", "Line 1.*above the header"),
        ("no,value\n1,011\n2,1x1", "Line 3: '1x1' has 'x'"),
        ("string,codeword\n011,101", "column 'string' or 'codeword'"),
        ("string\n1.10101E+15", "Line 2.*spreadsheet turned"),
        ("1,10101E+15\n1,00111E+15", "Line 1: '1,10101E.15'.*spreadsheet turned"),
        ("0 1 1 1 0 1", "several readings"),
        ("[[0, 1, 1], [1, 0]]", "has 2 bits, but another has 3"),
        ("[[0, 1, 1], [1, 0, 1]", "never closed"),
        (str(np.ones((40, 40), int)), "abbreviated"),
        ("__import__('os').getcwd()", "only 0 and 1"),
        ("#011\n#101", "only comments"),
        ("BEGIN IONS\n100 1\nEND IONS", "mass spectrum"),
        (b"%PDF-1.7\n011", "a PDF"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        mcc.read_strings(text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("011\n101", []),
        ("string\n011\n101", []),
        ("['011', '101']", []),
        ("Monday\n011\n101", ["Skipped line 1, 'Monday', as a title."]),
        ("011\n#110\n101", ["Skipped 1 comment, from '#110'."]),
        ("id,string\n1,011", ["Skipped column 'id'."]),
        ("s = 011", ["Skipped the name 's'."]),
        ("0 1\n1 1", ["Read each row as one string, with one bit in each cell."]),
    ],
)
def test_notes(text, said):
    notes = []
    mcc.read_strings(text, note=notes.append)
    assert notes == said


@pytest.mark.parametrize(
    "text",
    [
        "77,67",
        "message 77 67",
        "id,message 1,77 2,67",
        "id;value\n1;77\n2;67",
        "1. 77 2. 67",
        "array([77, 67])",
        '{"messages": [77, 67]}',
    ],
)
def test_ways_to_write_messages(text):
    assert read_messages(text) == (77, 67)


def test_thousands_or_a_list_of_messages():
    for text in ("1,000", "1 000", "5, 12,050", '"1,234"'):
        with pytest.raises(mcc.MCCError, match="two readings"):
            read_messages(text)
    notes = []
    assert read_messages("77,100", note=notes.append) == (77, 100)
    assert notes == ["Read '77,100' as 2 messages, not as 77100."]
    assert read_messages("1 77 2 67 3 99") == (1, 77, 2, 67, 3, 99)
