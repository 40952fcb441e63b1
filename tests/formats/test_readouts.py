import json
from collections import Counter, defaultdict

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mcc
from tests.oracles import kinds, mixtures

COUNTS = {(1, 0): 2, (1, 1): 1, (2, 1): 1, (12, 3): 1}


@pytest.mark.parametrize(
    "text",
    [
        "zeros,ones,count\n1,0,2\n1,1,1\n2,1,1\n12,3,1\n",
        "COUNT;Ones;zeros\r\n2;0;1\r\n1;1;1\r\n1;1;2\r\n1;3;12",
        "Zeros and ones\n\nzeros\tones\n1\t0\n1\t0\n\n1\t1\n2\t1\n12\t3",
        "zeros ones count\n1 0 2\n1  1 1\n2 1 1\n1.2E+01 3 1",
        ',"zeros","ones",count,note\n0,1.0,0,2,"a, b"\n1,1,1,1,\n2,2,1,1\n3,12,3,1\n,,,,',
        r"\Big\{ 0, 0, 01, 0^21, 0^{12}1^3 \Big\}",
        "\\cM_p &(\\bs) = \\Big \\{ 0,0^1,01, \\\\\n& 0^2 1^1, 0^{12}1^{3} \\Big \\}.",
        "{0, 0, 01, 0²1, 0¹²1³}",
        "Week: 10\nFull readout: {0, 0, 01, 0²1, 0¹²1³}",
        "Puzzle for today\n0 0 01 0²1 0¹²1³",
        "0\n0\n01\n0²1\n0¹²1³".encode("cp1252"),
    ],
)
def test_ways_to_write_a_readout(text):
    assert mcc.read_readout(text).counts == COUNTS


def test_the_papers_example_reads_as_its_pair():
    latex = (
        r"\Big \{  0,0,01,01,0^21,01^2,0^21^2, \\"
        "\n"
        r"&  0^21^2, 0^21^3, 0^31^2, 0^31^3, 0^41^2, 0^31^4, 0^41^3 \Big \}."
    )
    assert mcc.read_readout(latex, "prefix") == mcc.readout(["0101101", "0110001"], "prefix")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("zeros,ones\n1,0\n1,x", "Line 3: 'ones' is 'x'"),
        ("zeros,ones\n\n-1,0", "Line 3: 'zeros' is '-1'"),
        ("zeros,ones,count\n1,0", "Line 2: 'count' is missing"),
        ("zeros,ones\n1,0,2", "Line 2: there are 3 cells"),
        ("zeros,ones\n0,0", "Line 2.*at least one bit"),
        ("zeros,ones\n#DIV/0!,1\n1,1", "Line 2: 'zeros' is '#DIV/0!'"),
        ("zeros,ones\n1.5,1", "not a whole number"),
        ("zeros,count\n1,1", "no column 'ones'"),
        ("zeros,ones,ones\n1,1,1", "twice"),
        ("zeros;ones;count\n1;0;1,000", "two readings"),
        ("0,1\n1,1", "numbers or compositions"),
        ("0² 1", "two readings"),
        ("0, 0^12", "unbraced exponent is one digit"),
        ("0101101, 0110001", "looks like a string"),
        ("0, 01\n0²x", "Line 2: '0²x' is not a composition"),
        ("0^0", "empty"),
        ("0, 01=1", "'01=1' is not a composition"),
        ("zeros,ones", "no readout"),
        ("", "no readout"),
    ],
)
def test_faults_are_named(text, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        mcc.read_readout(text)


@pytest.mark.parametrize(
    "text",
    [
        "0^{100001}",
        "0^{" + "9" * 9000 + "}",
        "zeros,ones,count\n1,1,20001",
        "0," * 1_000_002,
        "0\n" * 3_000_000,
    ],
    ids=["exponent", "long exponent", "count", "fragments", "lines"],
)
def test_limits(text):
    with pytest.raises(mcc.LimitError, match="limit of"):
        mcc.read_readout(text)


@given(mixtures(), kinds, st.sampled_from(["csv", "latex", "text"]))
def test_writing_then_reading(strings, kind, style):
    observed = mcc.readout(strings, kind)
    assert mcc.read_readout(mcc.write_readout(observed, style), kind) == observed


ROWS = [(1, 0, 2), (1, 1, 1), (2, 1, 1), (12, 3, 1)]
COLUMNS = dict(zip(("zeros", "ones", "count"), map(list, zip(*ROWS, strict=True)), strict=True))


def table(header, form="{},{},{}"):
    return "\n".join([header, *(form.format(*row, n=n) for n, row in enumerate(ROWS))])


@pytest.mark.parametrize(
    "text",
    [
        table("zeros,ones,n"),
        table("n0,n1,freq"),
        table("#0,#1,count"),
        table("# zeros,ones,count"),
        table("# zeros ones count", "{:.18e} {:.18e} {:.18e}"),
        table("Number of zeros,Number of ones,Multiplicity"),
        table("n,zeros,ones,count", "{n},{},{},{}"),
        table("   zeros  ones  count", "{n}  {:5} {:5} {:6}"),
        table("| zeros | ones | count |\n|---|---|---|", "| {} | {} | {} |"),
        table("composition,count", "0^{{{}}}1^{{{}}},{}"),
        table(""),
        table("zeros,ones,count").replace("\n", " "),
        table("zeros ones count", "{} {} {}").replace("\n", " "),
        repr(Counter(COUNTS)),
        repr(defaultdict(int, COUNTS)),
        repr(list(COUNTS.items())),
        repr(list(Counter(COUNTS).elements())),
        repr(mcc.Readout.from_counts(COUNTS)),
        repr(np.array(ROWS)),
        str(np.array(ROWS)),
        json.dumps(COLUMNS, indent=2),
        json.dumps({name: dict(enumerate(column)) for name, column in COLUMNS.items()}),
        json.dumps([dict(zip(COLUMNS, row, strict=True)) for row in ROWS]),
        json.dumps({"columns": list(COLUMNS), "data": ROWS}),
        json.dumps({f"{zeros},{ones}": count for zeros, ones, count in ROWS}),
        "R = [1 0 2; 1 1 1; 2 1 1; 12 3 1];",
        "prefixes: 0, 01\nsuffixes: 0, 0²1, 0¹²1³",
        "{0^1 1^0, 01} ∪ {0, 0²1, 0¹²1³}",
        "Readout: 0, 0, 01\n0²1, 0¹²1³",
        "Readout: [0,\n0,\n01,\n0²1,\n0¹²1³]",
    ],
)
def test_tables_and_literals(text):
    assert mcc.read_readout(text).counts == COUNTS


def test_a_column_of_lengths_is_no_count():
    notes = []
    observed = mcc.read_readout("zeros,ones,n\n1,0,1\n0,1,1\n1,1,2\n2,1,3", note=notes.append)
    assert observed.size == 4
    assert notes == ["Skipped column 'n'."]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (table("zeros,ones,seen"), "Column 'seen' could be the count"),
        (table("a,b,c"), "no column 'zeros' or 'ones'"),
        ("1,0\nzeros,ones\n1,1", "Line 1.*above the header"),
        ("0, 01, oops\n0²1", "Line 1: 'oops' is not a composition"),
        ("Mp(s) = {0, 01, 012, 0212}", "'012'.*flattened"),
        ("{0, 01, ...}", "abbreviated"),
        ("[()]", "no readout"),
        ("A = {0}\nB = {1}", "Line 2"),
        ("{(1, 0): 2, (1, 0): 3}", "twice"),
        ("[(1, 0), (-1, 2)]", "'zeros' is '-1'"),
        ('{"zeros": [1, 2], "ones": [0]}', "differ in length"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        mcc.read_readout(text)


@pytest.mark.parametrize("style", ["csv", "latex", "text"])
def test_a_written_readout_gives_no_notes(style):
    notes = []
    mcc.read_readout(mcc.write_readout(mcc.readout(["0110"]), style), note=notes.append)
    assert notes == []
