"""The player's files, and Plotly's, for whoever serves or embeds them."""

import re
from functools import cache
from pathlib import Path

import plotly

PLAYER_FOLDER = Path(__file__).with_name("web")
PLOTLY_SCRIPT = Path(plotly.__file__).with_name("package_data") / "plotly.min.js"

_IMPORT = re.compile(r'^import \{[^}]*\} from "\./(\w+\.js)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export (?!default)", re.MULTILINE)


@cache
def script(entry: str) -> str:
    """Return one of the player's modules as a single one, after all that it imports.

    The modules import by name only, and never give two things one name, so joining them is enough.
    """
    joined: dict[str, str] = {}

    def add(name: str) -> None:
        source = (PLAYER_FOLDER / name).read_text(encoding="utf-8")
        for imported in _IMPORT.findall(source):
            if imported not in joined:
                add(imported)
        joined[name] = _EXPORT.sub("", _IMPORT.sub("", source))

    add(entry)
    return "\n".join(joined.values())


@cache
def style_sheet() -> str:
    return (PLAYER_FOLDER / "player.css").read_text(encoding="utf-8")
