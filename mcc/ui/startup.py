"""What the server does once, so that the first visitors do not wait for it."""

import gc
import pkgutil
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib import import_module
from threading import Thread

import streamlit as st
from streamlit.cli_util import open_browser
from streamlit.web.server.server_util import get_display_address, get_url

from mcc.lesson.chapters import lesson
from mcc.ui import serving


def _load_pages() -> None:
    for name in ("mcc.scenes", "mcc.lesson", "mcc.ui"):
        for module in pkgutil.walk_packages(import_module(name).__path__, f"{name}."):
            import_module(module.name)
    lesson()  # which keeps all chapters but one


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    # Beside a long run, the server must get the interpreter back often to answer the others.
    # Windows waits whole milliseconds, so anything less would be no wait at all.
    sys.setswitchinterval(0.001 if sys.platform == "win32" else 0.0005)
    # A scene is thousands of small containers with no cycles. At the default of 700, building one
    # sets off collection after collection.
    gc.set_threshold(50_000)
    compressing = Thread(target=serving.prepare, args=[serving.PLOTLY_PATH])
    compressing.start()
    _load_pages()
    compressing.join()
    gc.freeze()
    # Streamlit does this for a plain script, but not for an app with a lifespan.
    if not st.get_option("server.headless"):
        open_browser(get_url(get_display_address(st.get_option("server.address") or "localhost")))
    yield
