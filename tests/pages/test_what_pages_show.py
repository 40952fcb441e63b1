import re

import pytest

import mcc
from mcc.exercises.worksheet import EXERCISES
from mcc.formats.peak_lists import write_peaks
from mcc.spectra.simulation import simulate_spectrum


def test_home_draws_the_papers_two_pairs(visit):
    seen = visit("home")
    names = [[trace["name"] for trace in seen.figures[index]["data"]] for index in (0, 2)]
    assert names == [["0101101", "0110001"], ["0101001", "0110101"]]
    assert "No other does" in seen.set("strings", "111, 000").text


def test_compositions(visit):
    seen = visit("compositions", strings="01101")
    assert "0, 1, 01, 01, 01², 01², 0²1², 01³, 0²1³, 0²1³" in seen.text
    assert "#1F7FC1" in str(seen.figures)
    assert "#1F7FC1" not in str(seen.set("show", "instrument").figures)
    seen = visit("compositions", view="sum", step=7)
    assert seen.trace(0, "new ones: the sum")["y"] == [0, 2, 1, 1, 1, 0, 2]


@pytest.mark.parametrize(
    ("strings", "longest", "partial"),
    [("0101101 0110001", 7, False), ("110100 011001 000111", 5, True)],
)
def test_loose_beads_say_when_they_leave_fragments_out(visit, strings, longest, partial):
    seen = visit("compositions", strings=strings, show="instrument")
    assert max(seen.figures[0]["data"][0]["y"]) == longest
    assert ("only some of the fragments" in seen.text) == partial


def test_dyck(visit):
    seen = visit("dyck", strings="110010")
    assert "touches zero before the end, at bit 4" in seen.text
    assert seen.trace(0, "first violation")["x"] == [4]
    assert seen.trace(1, "suffixes")["y"] == [0, -1, 0, -1, -2, -1, 0]
    assert "**A Dyck path" in seen.set("notion", "ordinary").text
    assert "Listed: **14**" in visit("dyck", view="gallery", length=10).text


def test_balancing(visit):
    seen = visit("balancing", strings="1" * 16).click("step_forward")
    assert "▶ Path at or above 0, block RDS ≥ 0" in seen.text
    assert seen.trace(0, "after")["y"] == [0, 1, 2, 3, 4, 3, 2, 1, 0]
    assert seen.link["step"] == "2"
    assert "▶ First block" in seen.click("step_reset").text
    seen.set("example", "Touches the bound").click("step_forward")
    assert max(seen.trace(0, "after")["y"]) == 6
    assert visit("balancing", view="many", n=1024).text.count("✓ holds") == 5
    assert "Compact: 16 bits become 32" in visit("balancing", view="schemes", strings="1" * 16).text


def test_every_stage_of_decoding(visit):
    seen = visit("codec", messages="77, 67")
    first = re.sub("<[^>]*>", "", seen.text)
    assert "1111111111100000100110101001010111111110000000000000" in first
    stages = [seen.click("step_forward").text for _ in range(8)]
    titles = [re.search(r"\*\*([A-Z][a-z 2]*)\.\*\*", text)[1] for text in stages]
    assert titles == [
        "Readout", "Split", "Real sum", "Mod 2", "Unflipped", "Syndrome", "Locator polynomial",
        "Messages",
    ]  # fmt: skip
    assert f"| {77 ^ 67} |" in stages[5]
    assert "(z + 67)(z + 77)" in stages[6]
    assert seen.widget("step_forward").disabled


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ({"messages": "é*", "as": "characters"}, "42 `'*'`, 233 `'é'`"),
        ({"messages": 2**64 - 1, "m": 64, "h": 16, "scheme": "compact"}, f"**{2**64 - 1}**"),
        ({"messages": "5 5"}, "Message 5 is repeated"),
        ({"messages": "300"}, "0 to 255, not 300"),
        (
            {"view": "loss", "loss": 0, "drop": "0-3"},
            "1 of 208 fragments lost. Decoded: **77, 200**",
        ),
        ({"view": "loss", "loss": 85}, "undetermined"),
        ({"view": "rate"}, "| paper | 16 | 52 | 0.154 |"),
    ],
)
def test_codec(visit, query, shown):
    seen = visit("codec", **query)
    assert shown in seen.text + seen.error


def test_an_uploaded_readout_is_decoded_and_linked(visit):
    table = mcc.write_readout(mcc.Code().mix([3, 250]).without([(0, 5)])).replace(",", ";")
    seen = visit("codec", view="readout")
    seen.run(seen.widget("readout_file").upload("puzzle.csv", table.encode("utf-16")))
    assert "Decoded: **3, 250" in seen.text
    assert "repaired 1 lost fragment" in visit("codec", **seen.link).text


def test_a_move_changes_the_strings_but_not_the_readout(visit):
    seen = visit("confusable")
    before = seen.figures[1]
    seen.click("make_move")
    assert seen.widget("strings").value == "0101001, 0110101"
    assert seen.figures[1] == before


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ({"view": "paper", "step": 4}, "`0101, 0110`"),
        ({"view": "paper", "step": 5}, "A fork at bit 5"),
        ({"view": "paper", "step": 7}, "first differ at length 4"),
        ({"view": "paper", "step": 8}, "16 mixtures share this readout, 4 if"),
        ({"view": "all", "kind": "full"}, "**16 mixtures**, in **4 groups**"),
        ({"view": "all", "strings": f"{'01' * 100} {'10' * 100}", "page": 3}, f"{2**99:,}"),
        ({"strings": "010 101", "kind": "full"}, "no paths of equal weight meet"),
        ({"view": "compare"}, "Swap the tails of strings 1 and 2 after bit 4"),
        ({"view": "readout", "readout": "0, 1, 01, 01, 0²1, 01²"}, "`011, 100`"),
        ({"view": "readout", "readout": "0, 1, 01, 01"}, "two readings"),
        ({"view": "generate", "cause": "self-swap"}, "at each end"),
    ],
)
def test_confusable(visit, query, shown):
    assert shown in visit("confusable", **query).text


def test_the_string_that_stays_keeps_its_colour_in_the_papers_example(visit):
    seen = visit("confusable", view="paper", step=8)
    assert seen.trace(0, "0110001")["line"] == seen.trace(1, "0110001")["line"]


def test_codebook_examples_are_what_their_names_say(visit):
    seen = visit("codebooks")
    for name, marks in {
        "A prefix code, but no 2-MC code": "✗✓✗✗",
        "A 2-MC code, but no B₂ set": "✓✓✗✗",
        "B₂ over the reals, but not mod 2": ".✓✓✗",
        "Dyck paths that collide": "✗✗✗✗",
        "All four hold": "✓✓✓✓",
    }.items():
        assert re.fullmatch(marks, "".join(re.findall("[✓✗]", seen.set("example", name).text)))


def test_codebooks(visit):
    seen = visit("codebooks", view="build", n=3).set("word0", "001")
    assert "**1 string**, and 6 could be added. The optimum is **6**" in seen.text
    assert seen.trace(0, "would collide")["text"] == ["100"]
    assert re.search(
        r"2-MC \| 2 \| 3 \| 6 \| 10 \| 18 \| \d+, best found", visit("codebooks", view="sizes").text
    )
    seen = visit("codebooks", view="ingredients")
    assert "A collision" in seen.text
    assert "No collision" in seen.set("bh", True).text
    assert "A collision" in seen.set("dyck", False).text


def test_a_closing_word_shows_its_cycle(visit):
    seen = visit("bounds", strings="0100, 0111, 1000")
    assert "only this first step is valid" in seen.text
    seen.set("add", "1011")
    assert len(seen.trace(0, "4-cycle")["x"]) == 12
    assert [trace["name"] for trace in seen.figures[1]["data"]] == ["0100", "1011"]


def test_only_the_first_step_is_shown_as_proved(visit):
    seen = visit("bounds", view="recursion")
    assert "at most 2/3 :green-badge[✓ proved]" in seen.text
    seen.click("step_forward")
    assert "at most 4/7 :red-badge[✗ claimed, not proved]" in seen.text
    assert all("claimed, not proved" in str(figure["data"]) for figure in seen.figures)
    assert "would give 2/3" in seen.set("alpha", "1/2").text
    assert "✓ proved" not in seen.set("start", "0.9").text


def test_the_gap_is_asked_before_it_is_shown(visit):
    seen = visit("bounds", view="gap")
    assert not seen.figures
    assert "That part holds" in seen.set("guess", "cycle").text
    assert "have one prefix readout" in seen.set("guess", "concatenation").text
    assert "2110.02352" in seen.text
    truth = visit("bounds", view="truth").text
    assert "0.6308" in truth
    assert "| 6 | 11376 | 11376 |" in truth


def test_spectra(visit):
    seen = visit("spectra")
    assert "**Simulated**" in seen.text
    assert "**Sequence read:** `01101001`" in seen.text
    assert "In doubt" in seen.set("example", "Too faint to be sure").text
    assert "first fails at **3 bits**" in visit("spectra", view="masses", monomers="own").text

    peaks = write_peaks(simulate_spectrum("10010", "polyurethane-c4"))
    seen = visit("spectra", view="upload")
    seen.run(
        seen.widget("file").upload("peaks.txt", peaks.replace(",", ";").replace(".", ",").encode())
    )
    assert "`10010`" in seen.text
    assert "inferred" in seen.text
    assert "Beyond the paper" in seen.text


@pytest.mark.parametrize("slug", EXERCISES)
def test_exercises(visit, slug):
    seen = visit("exercises", view=slug, seed=7)
    assert seen.set(slug, "1").error
    assert "Correct." in seen.set(slug, EXERCISES[slug](7).answer).text
    assert "**Answer:**" in seen.set(f"solution_{slug}", True).text
