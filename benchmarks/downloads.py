"""What a new browser fetches for each page: recorded from Chromium, and fetched again."""

import asyncio
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import NamedTuple
from urllib.parse import urlsplit

import h11
from playwright.sync_api import Browser, sync_playwright

from benchmarks.harness import Server, launch, serve, streamlit_command

#: As many as a browser opens to one host.
CONNECTIONS = 6


class Downloads(NamedTuple):
    """The paths asked for before the websocket opened, and from then until the first picture."""

    early: list[str]
    late: list[str]


def _record_page(browser: Browser, server: Server, slug: str) -> Downloads:
    requested: list[str] = []
    connected_after: list[int] = []
    with closing(browser.new_context()) as context:
        page = context.new_page()
        page.on("request", lambda request: requested.append(request.url))
        page.on("websocket", lambda _: connected_after.append(len(requested)))
        page.goto(f"{server.url}/{'' if slug == 'home' else slug}")
        page.wait_for_function("window.Plotly && document.querySelector('.mcc[data-frame]')")
        page.wait_for_selector("[data-test-script-state=notRunning]")
        page.wait_for_timeout(1000)  # for the fields' scripts and the fonts
    early, late = (
        [url.removeprefix(server.url) for url in urls if url.startswith(server.url)]
        for urls in (requested[: connected_after[0]], requested[connected_after[0] :])
    )
    return Downloads(early, late)


def record(slugs: Iterable[str]) -> dict[str, Downloads]:
    """Open each page in an empty browser, on a server that serves nothing else."""
    with serve(streamlit_command()) as server, sync_playwright() as playwright:
        browser = launch(playwright)
        return {slug: _record_page(browser, server, slug) for slug in slugs}


def _is_expected(path: str, status: int) -> bool:
    # Streamlit's script first looks for its server under the page's own path, in vain.
    return status == 200 or "/_stcore/" in path


async def _fetch_in_turn(server: Server, paths: Iterator[str]) -> int:
    address, http, size = urlsplit(server.url), h11.Connection(h11.CLIENT), 0
    headers = [("Host", address.netloc), ("Accept-Encoding", "gzip, deflate, br, zstd")]
    reader, writer = await asyncio.open_connection(address.hostname, address.port, limit=2**20)
    with closing(writer):
        for path in paths:
            writer.write(http.send(h11.Request(method="GET", target=path, headers=headers)) or b"")
            http.send(h11.EndOfMessage())
            while not isinstance(event := http.next_event(), h11.EndOfMessage):
                if event is h11.NEED_DATA:
                    http.receive_data(received := await reader.read(2**20))
                    size += len(received)
                elif isinstance(event, h11.Response) and not _is_expected(path, event.status_code):
                    raise RuntimeError(f"{path} was answered with {event.status_code}.")
            http.start_next_cycle()
    return size


async def fetch(server: Server, paths: Iterable[str]) -> int:
    """Download all the paths as a browser does, and return the number of bytes."""
    waiting = iter(paths)
    return sum(await asyncio.gather(*(_fetch_in_turn(server, waiting) for _ in range(CONNECTIONS))))
