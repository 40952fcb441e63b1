import re
from collections import Counter

import pytest

from mcc.player import assets

DECLARED = re.compile(
    r"^(?:export )?(?:default )?(?:async )?(?:const|let|class|function) (\w+)", re.MULTILINE
)


def test_no_two_modules_give_one_name():
    modules = assets.PLAYER_FOLDER.glob("*.js")
    names = Counter(name for path in modules for name in DECLARED.findall(path.read_text("utf-8")))
    assert {"Player", "mount", "SVG", "loadPlotly"} <= set(names)
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.parametrize("entry", ["in_app.js", "in_file.js"])
def test_a_joined_script_needs_no_other_file(entry):
    script = assets.script(entry)
    assert DECLARED.findall(script).count("Player") == 1
    assert not re.search("^import |</script", script, re.MULTILINE)
