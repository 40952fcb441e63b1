"""Settings are declared, never lost, and never guessed at."""

import pytest

from mcc.errors import LimitError
from mcc.ui import staging
from mcc.ui.navigation import PAGES
from mcc.ui.settings import Text
from tests.sections import SECTIONS

DAMAGE = "-9<b>**"
#: What a link needs before a tab reads some of its other settings.
UNLOCKING = {
    ("codebooks", "build"): {"code": "0001", "why": "1000"},
    ("spectra", "masses"): {"monomers": "own"},
    ("confusable", "map"): {"given": "readout", "reveal": 1},
}
UPLOADS = {("spectra", "upload"): b"scan,mz,intensity\n1,100,1\n2,200,2\n"}
#: Released tabs that are now a state of another, with settings of their own.
FOLDED = {"confusable": ["generate"]}
SELF_SWAP = "Random: trade with a string's own reversal"


@pytest.mark.parametrize("page", [slug for slug in PAGES if PAGES[slug].group or slug == "home"])
def test_each_declared_setting_is_damaged_alone(visit, page):
    seen = visit(page)
    declared = {setting.param: setting for setting in seen.view.declared}
    damaged = set()
    for tab in SECTIONS[page] + FOLDED.get(page, []):
        sound = {"view": tab, **UNLOCKING.get((page, tab), {})}
        if (page, tab) in UPLOADS:
            seen.open(page, **sound).upload("peaks.csv", UPLOADS[page, tab])
        for param in seen.open(page, **sound).view.used.keys() - damaged:
            seen.open(page, **sound | {param: DAMAGE})
            if seen.error:
                assert isinstance(declared[param], Text), param
                assert seen.widget(param).value == DAMAGE
            elif seen.warning:
                assert f"damaged\\: {param} is `'{DAMAGE}'`" in seen.warning
                assert seen.warning.count("damaged") == 1, seen.warning
            else:
                continue  # only compared with an example here, and read in another tab
            damaged.add(param)
    assert damaged == set(declared)


def test_the_tabs_are_those_that_links_rely_on(visit):
    seen = visit("home")
    for page in SECTIONS:
        assert list(seen.open(page).view.declared[0].options) == SECTIONS[page]


def test_bad_input_is_named_and_stays(visit):
    seen = visit("compositions").set("strings", "0101, 01x1")
    assert "`'x'` at position 3" in seen.error
    assert seen.widget("strings").value == "0101, 01x1"
    assert "lengths are 4, 3" in seen.set("strings", "0101, 011").error
    assert seen.open("dyck").open("compositions").widget("strings").value == "0101, 011"


def test_a_typo_dims_the_last_good_picture(visit):
    seen = visit("home").set("strings", "010, 101").set("strings", "010, 1O1")
    assert (bool(seen.error), bool(seen.sent["fault"]), seen.strings()) == (
        True,
        True,
        ["010", "101"],
    )
    assert len(seen.app.get("page_link")) == 9
    assert not seen.set("strings", "011, 100").sent["fault"]


def test_carried_strings_are_offered_and_overwrite_nothing(visit):
    seen = visit("codebooks").set("strings", "000, 011, 101")
    assert "A Dyck path" in seen.open("dyck").words
    seen.set("strings", "1100").open("codebooks")
    assert seen.widget("strings").value == "000, 011, 101"
    assert seen.widget("carried").label == "Use 1100"
    assert seen.click("carried").link == {"strings": "1100"}


def test_strings_that_a_page_cannot_hold_are_not_offered(visit):
    assert not visit("dyck").set("strings", "10" * 5).open("bounds").app.button


def test_another_tabs_settings_survive_a_reload(visit):
    seen = visit("codec").set("messages", "5, 6").tab("rate").reload().tab("stages")
    assert seen.widget("messages").value == "5, 6"


def test_a_widget_that_loads_late_starts_from_its_setting(visit):
    seen = visit("codec", h=3)
    assert [seen.widget(name).proto.default for name in "hm"] == [3, 8]


def test_a_new_input_starts_at_the_first_step(visit):
    assert visit("codec", step=5).set("messages", "1, 2").key == "1"


def test_a_link_is_not_blamed_for_later_changes(visit):
    assert not visit("codebooks", view="sums", show="cubes", step=3).tab("build").warning
    assert not visit("confusable", view="generate", n=3).set("example", SELF_SWAP).warning


def test_visitors_share_nothing(visit):
    visit("compositions").set("strings", "111")
    assert visit("compositions").widget("strings").value == "0101101, 0110001"


@pytest.mark.parametrize("gap", ["\n", "\r\n", " "], ids=["link", "Windows", "pasted"])
def test_a_column_in_a_one_line_field(visit, gap):
    seen = visit("confusable", strings=gap.join(["sequence", "0101", "0110"]))
    assert seen.strings() == ["0101", "0110"]
    assert seen.widget("strings").value == "sequence 0101 0110"
    assert gap != " " or "Read the one line as 3 lines" in seen.text
    assert "Decoded: 5 and 6" in seen.open("codec", messages=f"5{gap}6", step=9).words


def test_a_file_fills_the_field_and_says_what_was_skipped(visit):
    seen = visit("confusable").upload("a.csv", b"id,bits\nx,0101\ny,0110\n")
    assert seen.link == {"strings": "0101, 0110"}
    assert "bits" in seen.app.caption[0].value
    assert "`'b.csv'` was not read" in seen.upload("b.csv", b"01x1").error
    assert seen.strings() == ["0101", "0110"]


@pytest.mark.parametrize(
    ("page", "search", "query"),
    [
        (
            "confusable",
            "mcc.confusability.maps.reconstruct_up_to_reversal",
            {"view": "all"},
        ),
        ("bounds", "mcc.bounds.splitting.SplitGraph.closing_words", {}),
        ("codec", "mcc.codec.code.Code.decode_stages", {"view": "readout"}),
        ("dyck", "mcc.ui.inputs.read_strings", {}),
    ],
)
def test_a_refused_search_is_not_repeated(visit, monkeypatch, page, search, query):
    def refuse(*arguments, **options):
        calls.append(arguments)
        raise LimitError("Out of steps.")

    seen, calls = visit("home"), []
    staging._shared.cache_clear()
    monkeypatch.setattr(search, refuse)
    seen.open(page, **query).run(seen.app)
    assert (seen.error, len(calls)) == ("Out of steps.", 1)
