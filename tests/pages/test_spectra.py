"""The Spectra lab."""

from mcc.formats.peak_lists import write_peaks
from mcc.spectra.chains.simulation import simulate_spectrum
from mcc.spectra.peaks import PeakList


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
    assert all(
        part in seen.text for part in ("read: 10010", "may be longer", "Beyond the", "Run 7")
    )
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


def mgf(string, title, precursor):
    peaks = write_peaks(simulate_spectrum(string, "polyurethane-c4")).partition("\n")[2]
    return f"BEGIN IONS\nTITLE={title}\nPEPMASS={precursor}\n{peaks.replace(',', ' ')}END IONS\n"


def test_one_of_several_spectra_is_chosen(visit):
    survey = "BEGIN IONS\nMSLEVEL=1\n490.28 5\nEND IONS\n"
    spoiled = "BEGIN IONS\n49O.28 5\nEND IONS\n"
    text = survey + mgf("010", "a", 490.28) + mgf("0110", "b", 619.36) + spoiled
    seen = visit("spectra", view="upload").upload("run.mgf", text.encode())
    assert seen.widget("spectrum").options == [
        "2: m/z 490.28, 'a'",
        "3: m/z 619.36, 'b'",
        "4: no title",
    ]
    assert ("read: 010\n" in seen.words, "spectrum 2 of the file" in seen.text) == (True, True)
    assert "read: 0110\n" in seen.set("spectrum", "3").words
    assert "may be longer" not in seen.words
    assert "49O.28" in seen.set("spectrum", "4").error
    seen.click("remove").upload("one.mgf", (survey + mgf("110", "c", 504.29)).encode())
    assert ("read: 110\n" in seen.words, seen.error, seen.warning) == (True, "", "")


def test_a_precursor_that_cannot_be_read_is_asked_for(visit):
    seen = visit("spectra", view="upload").upload("a.mgf", mgf("010", "a", "*49O*").encode())
    assert "'PEPMASS: *49O*', but not as one m/z. Type it under Precursor m/z." in seen.words
    assert "read: 010\n" in seen.set("precursor", "490,28").words
