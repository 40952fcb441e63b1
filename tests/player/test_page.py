import json
import re

from mcc.player.page import offline_page


def test_a_page_is_ascii_and_its_texts_come_back_whole():
    text = "0²1 − 🧬 \x1a \ud800 \\é </script><!--"
    page = offline_page("<0²1>", json.dumps([text], ensure_ascii=False))
    assert re.fullmatch(r"[\t\n -~]+", page)
    assert "<title>&lt;0&#178;1&gt;</title>" in page
    assert json.loads(re.search('id="scene">(.*?)</script>', page)[1]) == [text]
