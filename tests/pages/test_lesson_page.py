from urllib.parse import parse_qsl, urlsplit

from mcc.lesson.chapters import lesson


def test_it_opens_at_once_and_then_arrives_whole(visit):
    seen = visit("lesson")
    assert seen.sent["provisional"]
    assert "end" not in seen.scene["frames"]
    assert "end" in seen.run(seen.app).scene["frames"]


def test_a_link_names_a_screen_and_the_messages(visit):
    seen = visit("lesson", screen="machine-decoded", messages="200, 3")
    assert "Decoded: 3 and 200" in seen.words
    assert "screen is `'nowhere'`" in visit("lesson", screen="nowhere").warning


def test_bad_messages_are_named_and_the_lesson_stays(visit):
    seen = visit("lesson", screen="end").set("messages", "5, 5")
    assert "must differ" in seen.error
    assert seen.key == "end"


def test_every_link_into_a_lab_opens_cleanly(visit):
    frames = (frame for screen in lesson().steps for frame in screen)
    links = {c.action["open"] for frame in frames for c in frame.choices if "open" in c.action}
    assert len(links) == 10
    for link in map(urlsplit, links):
        seen = visit(link.path, **dict(parse_qsl(link.query)))
        assert (seen.error, seen.warning) == ("", ""), link
