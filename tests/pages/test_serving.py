import asyncio
import gzip

import pytest

from mcc.player import assets
from mcc.ui import serving


def request(paths, method="GET", encoding=b"gzip, br"):
    """Return the headers and the body for each path, or None where Streamlit was asked."""

    async def streamlit(scope, receive, send):
        pass

    async def one(app, path):
        sent = []

        async def send(message):
            sent.append(message)

        headers = [(b"accept-encoding", encoding)]
        await app({"type": "http", "method": method, "path": path, "headers": headers}, None, send)
        return (dict(sent[0]["headers"]), sent[1]["body"]) if sent else None

    async def together():
        app = serving.ScriptsFromMemory(streamlit)
        return await asyncio.gather(*(one(app, path) for path in paths))

    return asyncio.run(together())


def test_plotly_is_compressed_once_for_a_crowd_under_any_base_path(monkeypatch):
    calls, compress = [], gzip.compress
    monkeypatch.setattr(gzip, "compress", lambda body, _: calls.append(1) or compress(body, 1))
    serving.prepare.cache_clear()
    answers = request(f"{base}/{serving.PLOTLY_PATH}" for base in ("", "/a/static/b") * 5)
    ((headers, body),) = {(tuple(headers.items()), body) for headers, body in answers}
    assert len(calls) == 1
    assert (b"content-encoding", b"gzip") in headers
    assert gzip.decompress(body) == assets.PLOTLY_SCRIPT.read_bytes()


def test_a_client_without_gzip_gets_the_plain_file():
    ((headers, body),) = request([f"/{serving.PLOTLY_PATH}"], encoding=b"identity")
    assert b"content-encoding" not in headers
    assert body == assets.PLOTLY_SCRIPT.read_bytes()


@pytest.mark.parametrize("path", ["/", "/codec", "/static/js/none.js", "/static/../index.html"])
def test_all_else_is_left_to_streamlit(path):
    assert request([path]) == [None]
