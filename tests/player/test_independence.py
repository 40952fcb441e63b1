import re
from pathlib import Path

import mcc.player


def test_the_player_imports_nothing_else_of_the_project():
    sources = (path.read_text("utf-8") for path in Path(mcc.player.__file__).parent.glob("*.py"))
    imported = re.findall(r"^\s*(?:from|import) (mcc\.?\w*)", "\n".join(sources), re.MULTILINE)
    assert set(imported) == {"mcc.player"}
