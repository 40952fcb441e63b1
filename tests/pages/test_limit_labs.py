"""Upper bound and Spectra."""

import pytest

from mcc.formats.peak_lists import write_peaks
from mcc.spectra.chains.simulation import simulate_spectrum
from mcc.spectra.peaks import PeakList
from tests.oracles import naive_readout


@pytest.mark.parametrize(
    ("h", "strings", "closing"),
    [(2, "0100, 0111, 1000", "1011"), (3, "001000, 001001, 010001, 010010, 100010", "100000")],
)
def test_a_closing_codeword_shows_its_collision(visit, h, strings, closing):
    seen = visit("bounds", strings=strings, h=h)
    assert "only this first round is valid" in seen.words
    marks = (mark for layer in seen.layers() for mark in seen.marks(layer["id"]))
    seen.act(next(m["action"] for m in marks if m.get("action") == {"set": {"add": closing}}))
    assert f"A {2 * h}-cycle" in seen.words
    one, other = seen.strings(1), seen.choose("Swap the tails").strings(1)
    assert {*one, *other} == {*strings.split(", "), closing}
    assert naive_readout(one, "prefix") == naive_readout(other, "prefix")
    assert "add" not in seen.choose("Take it out again").link


def test_only_the_first_round_is_shown_as_proved(visit):
    seen = visit("bounds", view="recursion")
    assert "claims 2/3: ✓ proved" in seen.words
    assert "claims 4/7: ✗ false" in seen.next().words
    assert seen.layer("bounds", 1)["y"] == [2 / 3, 4 / 7]
    assert seen.layer("bound name")["label"] == ["claimed: 4/7"]
    assert "claims 9/14: ✗ claimed, not proved" in seen.set("start", "0.9").words


def test_a_dragged_split_stays_in_the_link(visit):
    seen = visit("bounds", view="recursion").go("1-1-4")
    assert "Your α = 1/4 would give 3/4" in seen.words
    assert seen.reload().words == seen.words


def test_the_gap_is_asked_before_it_is_shown(visit):
    seen = visit("bounds", view="gap")
    while seen.key != "vote":
        assert "2110.02352" not in seen.words
        seen.next()
    assert "can be confused" not in seen.words
    assert "holds" in seen.go("vote-cycle").words
    assert "Joined codewords can be confused" in seen.next().words
    assert "2110.02352" in str(seen.scene["frames"])


def test_what_is_true(visit):
    seen = visit("bounds", view="truth")
    assert seen.layer("one over h")["y"] == [1 / h for h in range(2, 17)]
    assert all(dot["y"] > 1 / dot["x"] for dot in seen.marks("lower"))
    assert seen.next().layer("band ends")["label"] == ["0.6308", "2/3"]
    assert seen.layer("half")["x"] == [0.5, 0.5]
    assert seen.layer("claim names")["label"] == ["4/7", "8/15", "16/31"]
    assert "false, not just unproved" in seen.words


def test_the_journey_ends_in_its_letters_until_the_noise_is_too_loud(visit):
    seen = visit("spectra")
    assert "simulated" in seen.words
    assert "Decoded: 72 'H' and 105 'i'." in seen.next().next().next().words
    assert "Too noisy" in seen.go("4-30").words
    assert seen.link == {"step": "4", "noise": "30"}
    assert seen.go("2-20").next().key == "3-20"
    assert "97 'a' becomes a codeword" in seen.set("letters", "a").words
    assert "slider" not in seen.go("4").frame
    assert (seen.choose("More noise").key, "slider" in seen.frame) == ("4-10", True)
    assert "two different ones" in seen.set("letters", "aa").error


def test_one_simulated_chain(visit):
    seen = visit("spectra", view="simulated")
    assert "simulated, with noise" in seen.words
    assert "Sequence read: 01101001" in seen.words
    assert "In doubt" in seen.set("example", "Too faint to be sure").words


def test_masses_that_merge(visit):
    seen = visit("spectra", view="masses", monomers="own")
    assert "first fails at 3 bits" in seen.words, "3 × 100 = 2 × 150"


def test_an_upload_is_used_under_its_name_until_it_is_removed(visit):
    peaks = write_peaks(simulate_spectrum("10010", "polyurethane-c4"))
    text = "Run 7\n" + peaks.replace(",", ";").replace(".", ",")
    seen = visit("spectra", view="upload").upload("*a*.txt", text.encode())
    assert all(part in seen.text for part in ("read: 10010", "inferred", "Beyond the", "Run 7"))
    seen.tab("masses").open("dyck").open("spectra").tab("upload")
    assert ("read: 10010" in seen.words, seen.widget("remove").label) == (
        True,
        "Remove `'*a*.txt'`",
    )
    assert "Upload a spectrum" in seen.click("remove").words
    assert "10010" not in str(seen.view.private)
    assert seen.upload("empty.txt", b"no peaks here").error
    assert not seen.click("remove").error
    assert "No sequence was read" in seen.upload("origin.txt", b"0,1").words


def test_two_chains_list_their_confusable_pair(visit):
    both = [
        simulate_spectrum(s, "polyurethane-c4", seed=i) for i, s in enumerate(("10101", "01110"))
    ]
    summed = PeakList([*both[0].mz, *both[1].mz], [*both[0].intensity, *both[1].intensity])
    seen = visit("spectra", view="upload").upload("two.csv", write_peaks(summed).encode())
    seen.choose("Read it as two chains")
    best = {frozenset(seen.go(key).strings(1)) for key in ("1", "2")}
    assert {frozenset({"10101", "01110"}), frozenset({"10110", "01101"})} == best
    assert "Paths that meet" in seen.choose("Why they are confusable").words
