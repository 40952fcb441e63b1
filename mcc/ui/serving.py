"""The files that every new browser fetches, read and compressed once.

Streamlit would read each of about a hundred from disk in a thread, and compress Plotly afresh.
"""

import asyncio
import gzip
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import plotly
import streamlit
from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

from mcc.player import assets
from mcc.player.page import offline_page

#: Relative to a page of the app.
PLOTLY_PATH = f"static/mcc/plotly-{plotly.__version__}.js"
BLANK_PAGE_PATH = "static/mcc/blank-page.html"

_STREAMLIT_FILES = Path(streamlit.__file__).with_name("static")
_TYPES = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".woff2": "font/woff2",
    ".html": "text/html",
}
_FOR_GOOD = "public, immutable, max-age=31536000"


class _Responses(NamedTuple):
    plain: Response
    compressed: Response


@cache
def _readers() -> dict[str, Callable[[], bytes]]:
    return {
        PLOTLY_PATH: assets.PLOTLY_SCRIPT.read_bytes,
        BLANK_PAGE_PATH: lambda: offline_page("MCC Explorer", "null").encode(),
    } | {
        file.relative_to(_STREAMLIT_FILES).as_posix(): file.read_bytes
        for file in (_STREAMLIT_FILES / "static").rglob("*")
        if file.suffix in _TYPES
    }


@cache
def prepare(path: str) -> _Responses:
    body, suffix = _readers()[path](), Path(path).suffix
    # The name of every other file changes with its content.
    keeping = "no-cache" if path == BLANK_PAGE_PATH else _FOR_GOOD
    headers = {"Cache-Control": keeping, "Vary": "Accept-Encoding"}
    plain = Response(body, headers=headers, media_type=_TYPES[suffix])
    if suffix == ".woff2":  # compressed already
        return _Responses(plain, plain)
    headers |= {"Content-Encoding": "gzip"}
    return _Responses(plain, Response(gzip.compress(body, 6), 200, headers, _TYPES[suffix]))


class ScriptsFromMemory:
    """Answers for scripts, styles and fonts, under any base path, and passes on all else."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._prepared: dict[str, asyncio.Task[_Responses]] = {}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        path = "static/" + scope.get("path", "").rpartition("/static/")[2]
        if scope.get("method") != "GET" or path not in _readers():
            return await self._app(scope, receive, send)
        if path not in self._prepared:
            self._prepared[path] = asyncio.create_task(asyncio.to_thread(prepare, path))
        plain, compressed = await asyncio.shield(self._prepared[path])
        takes_gzip = "gzip" in Headers(scope=scope).get("Accept-Encoding", "")
        return await (compressed if takes_gzip else plain)(scope, receive, send)
