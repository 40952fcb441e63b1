"""A scene and its player as one HTML file, which needs neither a server nor a network."""

import re
from html import escape
from string import Template

from mcc.player import assets

_PAGE = Template("""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>$title</title>
<link rel="icon" href="data:,">
<style>
body { margin: 14px min(2rem, 3.5vw) 0; font-family: system-ui, sans-serif; }
$style
</style>
</head>
<body>
<main><p id="waiting">This page needs scripts, and they are not allowed here.
Download the file, and open it from your own disk.</p></main>
<script>
document.getElementById("waiting").textContent =
  "Loading. If nothing appears, use a browser from 2024 or later.";
</script>
<script>$plotly</script>
<script type="application/json" id="scene">$scene</script>
<script type="module">$player</script>
</body>
</html>
""")
_NOT_PLAIN = re.compile(r"[^\t\n -~]+")


def _in_ascii(script: str) -> str:
    """Escape as JavaScript and JSON do. A shell or a course site may garble anything else."""

    def escaped(found: re.Match[str]) -> str:
        return "\\u" + found[0].encode("utf-16-be", "surrogatepass").hex(" ", 2).replace(" ", "\\u")

    return _NOT_PLAIN.sub(escaped, script)


def offline_page(title: str, scene_json: str) -> str:
    """Return the file's text, which is pure ASCII. The player drops what needs a server."""
    return _PAGE.substitute(
        title=escape(title).encode("ascii", "xmlcharrefreplace").decode(),
        style=assets.style_sheet(),
        plotly=_in_ascii(assets.PLOTLY_SCRIPT.read_text(encoding="utf-8")),
        scene=_in_ascii(scene_json).replace("<", "\\u003c"),
        player=_in_ascii(assets.script("in_file.js")),
    )
