"""Dyck paths, Balancing and Codebooks."""

from tests.oracles import is_strict_dyck, strings_of


def test_dyck(visit):
    seen = visit("dyck", strings="110010")
    assert "touches zero before the end, at bit 4" in seen.words
    assert seen.places("violation") == {(4, 0)}
    assert seen.layer("suffix path")["y"] == [0, -1, 0, -1, -2, -1, 0]
    assert "A Dyck path" in seen.set("notion", "ordinary").words
    assert "never cross, but they touch zero" in seen.words
    seen.tap("string", tip="Flip bit 4").tap("string", tip="Flip bit 5")
    assert seen.link["strings"] == "110100"
    assert "Height splits them" in seen.words
    assert not seen.marks("doubt")
    assert "Height" not in seen.set("strings", "1").words


def test_the_turned_prefix_path_is_the_suffix_path(visit):
    seen = visit("dyck", strings="1101011").choose("Turn the prefix path")
    turned, suffixes = seen.layer("turning"), seen.layer("suffix path")
    (x, y), points = turned["pivot"], zip(turned["x"], turned["y"], strict=True)
    assert turned["turn"] == 180
    assert {(2 * x - a, 2 * y - b) for a, b in points} == set(enumerate(suffixes["y"]))


def test_a_flip_changes_only_the_string_in_view(visit):
    seen = visit("dyck", strings="1100, 1010").choose("String 2").tap("string", tip="Flip bit 2")
    assert seen.link == {"strings": "1100, 1110", "which": "2"}


def test_the_gallery_has_every_dyck_path_and_opens_one(visit):
    seen = visit("dyck", view="gallery", length=10)
    assert sorted(seen.layer("tiles")["tip"]) == list(filter(is_strict_dyck, strings_of(10)))
    assert "Listed: 14. The Catalan number C4 is 14." in seen.words
    assert "Listed: 42" in seen.set("notion", "ordinary").words
    assert seen.tap("tiles", tip="1010101010").widget("strings").value == "1010101010"


def test_a_click_that_needs_the_server_is_only_an_invitation(visit):
    seen = visit("dyck")
    for view in ("path", "gallery"):
        frame = seen.tab(view).frame
        assert ("Click a" in frame["invitation"][0]["text"], "ask" in frame) == (True, False)
