"""Links of the first release, each with what it showed then."""

import re
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest

ALTERNATING = f"{'01' * 6},{'10' * 6}"
SHOWN = {
    "home?strings=010,101": "Could other chains",
    "compositions?strings=011&kind=prefix&show=instrument": "Readout: 0¹, 0¹1¹, 0¹1²",
    "compositions?view=sum&strings=0101101,0110001&step=7": "at bit 7 the sum is 2",
    "dyck?strings=1100,1010&which=2&notion=ordinary": "A Dyck path: it never dips",
    "dyck?view=gallery&length=6&notion=ordinary": "Listed: 5",
    "balancing?strings=0000,1111111111111111": "lengths are 4, 16",
    f"balancing?strings={'0' * 16},{'1' * 16}&which=2&step=4": "Block 4 is kept",
    "balancing?scheme=compact&step=1": "compact scheme",
    "balancing?view=many&n=16&scheme=compact&seed=4": "300 random strings",
    "codec?messages=ab&as=characters&h=3&m=7&scheme=compact&step=9": "97 'a' and 98 'b'",
    "codec?step=7": "Syndrome",
    "codec?view=loss&loss=0&seed=3&drop=0-3.0-3.": "2 of 208 fragments lost",
    "codec?view=readout&stage=8": "107 'k' and 111 'o'",
    "codec?view=rate&h=4&m=16": "paper | 134",
    "confusable?strings=010101,101010&kind=prefix": "Paths that meet can swap tails",
    "confusable?view=paper&step=4": "only 0101 and 0110 can",
    f"confusable?view=all&strings={ALTERNATING}&page=2": "Mixture 9:",
    "confusable?view=compare&strings=001,011&other=100,110&kind=full&move=2": "Reverse string",
    "confusable?view=generate&cause=reversal&n=6&seed=2": "Reverse string",
    "confusable?view=readout&readout=0,1,01,01&kind=full&page=1": "2 mixtures have these dots",
    "confusable?view=readout&readout=0,1,01,01&mixture=2": "Which strings leave these dots?",
    "confusable?view=swap&strings=010,101&readout=0&reveal=1": "010 and 101. This is yours",
    "confusable?view=compare&cause=reversal&n=6": "strings 1 and 2 after bit 4",
    "codebooks?strings=000,011,101,110&h=2&failure=mod2": "the same sum mod 2",
    "codebooks?view=build&n=3&goal=prefix&code=000+001&reveal=1": "One such code",
    "codebooks?strings=000,001,010,011,101,111&side=2": "Why not B₂ over the reals",
    "codebooks?view=build&n=3&code=001&why=100&side=2": "100 would collide",
    "codebooks?view=sizes&search=1": "Largest codes for h = 2",
    "codebooks?view=sizes&step=2": "of the pairs look like another pair",
    "codebooks?view=ingredients&m=3&dyck=1&bh=1": "of the 8 strings were compared",
    "bounds?strings=0100,0111,1000&cut=2&add=1011": "A 4-cycle",
    "bounds?view=recursion&step=2&alpha=1/2": "Your α = 1/2 would give 2/3",
    "bounds?view=recursion&alpha=0,37&start=1": "Your α = 37/100 would give 37/50",
    "bounds?view=recursion&alpha=1/3&start=1": "best split is α = 1/3",
    "spectra?strings=0110,1001&which=2&polymer=polyurethane-c4&signal=900&seed=2": "read: 1001",
    "spectra?signal=300": "read: 01101001",
    "spectra?view=upload&sample=polyurethane-c4&precursor=800&charge=1": "Upload a spectrum",
    "spectra?view=masses&strings=01&monomers=own&zero=10&one=11&resolution=2": "0¹ and 1¹ merge",
}
CLAMPED = {
    "codec?step=99": ("from 1 to 9", "Decoded"),
    "codec?view=readout&stage=99": ("from 1 to 8", "Decoded"),
    "codec?h=0&messages=5": ("from 1 to 16", "x itself"),
    "codec?view=loss&loss=100": ("from 0 to 90", "Refused"),
    "compositions?view=sum&step=0": ("from 1 to", "at bit 1 the sum"),
    f"confusable?view=all&strings={ALTERNATING}&page=9": ("from 1 to 4", "Mixture 25:"),
    "confusable?view=generate&n=2": ("from 3 to 64", "(shown): confusable"),
    "bounds?view=recursion&step=12": ("from 1 to 8", "256/511"),
    "bounds?view=recursion&alpha=2": ("a share from 0 to 1", "claims 2/3"),
    "codebooks?view=build&code=0001+1000": ("a 2-MC code of length 4", "0 strings"),
}


def follow(seen, link):
    address = urlsplit(link)
    return seen.open(address.path.strip("/") or "home", **dict(parse_qsl(address.query)))


@pytest.fixture(scope="module")
def seen(visit):
    return visit("home")


@pytest.mark.parametrize("link", SHOWN)
def test_a_link_shows_what_it_did(seen, link):
    follow(seen, link)
    assert SHOWN[link] in (seen.error or seen.words)
    assert not seen.warning


@pytest.mark.parametrize("link", CLAMPED)
def test_a_value_out_of_range_is_named_and_the_nearest_is_used(seen, link):
    complaint, shown = CLAMPED[link]
    assert complaint in follow(seen, link).warning
    assert shown in seen.words


@pytest.mark.parametrize(
    ("query", "frame"),
    [
        ("reveal=1", "gap"),
        ("guess=concatenation", "gap"),
        *((f"guess={part}", f"vote-{part}") for part in ("suffixes", "cycle", "balance")),
    ],
)
def test_a_vote_in_a_link(seen, query, frame):
    assert follow(seen, f"bounds?view=gap&{query}").key == frame


def test_the_teaching_guides_links_open_cleanly(seen):
    guide = (Path(__file__).parents[2] / "docs" / "teaching.md").read_text(encoding="utf-8")
    links = re.findall(r"\]\((http://localhost:8501[^)]*)\)", guide)
    assert links
    for link in links:
        assert (follow(seen, link).error, seen.warning) == ("", ""), link
