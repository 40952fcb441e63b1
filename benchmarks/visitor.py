"""A visitor without a browser, who speaks Streamlit's websocket protocol as one does."""

import asyncio
import json
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from time import monotonic

from streamlit.components.v2.bidi_component.main import _make_trigger_id
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

from benchmarks.harness import Server

RESPONSE_TIMEOUT = 60


class Visitor:
    def __init__(self, socket: ClientConnection, page: str, errors: list[str], query: str) -> None:
        self._socket, self._page, self._errors = socket, page, errors
        self.query = query
        self.field_id = self._player_id = self._page_hash = ""

    async def run(self, text: str | None = None) -> float:
        """Open the page or type into its first field, and wait until the script has finished."""
        request = BackMsg()
        state = request.rerun_script
        state.page_name = "" if self._page == "home" else self._page
        state.page_script_hash, state.query_string = self._page_hash, self.query
        if text is not None and self._page == "lesson":  # its field is the player's
            state.widget_states.widgets.add(
                id=_make_trigger_id(self._player_id, "events"),
                json_trigger_value=json.dumps(
                    [{"event": "action", "value": {"set": {"messages": text}}}]
                ),
            )
        elif text is not None:
            state.widget_states.widgets.add(id=self.field_id, string_value=text)
        start = monotonic()
        await self._socket.send(request.SerializeToString())
        async with asyncio.timeout(RESPONSE_TIMEOUT):
            while not self._is_last(ForwardMsg.FromString(await self._socket.recv(decode=False))):
                pass
        return monotonic() - start

    def _is_last(self, message: ForwardMsg) -> bool:
        element = message.delta.new_element
        if message.HasField("navigation"):
            self._page_hash = message.navigation.page_script_hash
        elif message.HasField("page_info_changed"):
            self.query = message.page_info_changed.query_string
        elif element.HasField("exception"):
            self._errors.append(element.exception.message)
        elif element.HasField("bidi_component"):
            self._player_id = element.bidi_component.id
        elif element.HasField("text_input") and not self.field_id:
            self.field_id = element.text_input.id
        elif element.alert.format == element.alert.ERROR:
            # A stated limit is no fault.
            self._errors += [element.alert.body] * ("limit of" not in element.alert.body)
        finished = message.HasField("script_finished")
        return finished and message.script_finished == ForwardMsg.FINISHED_SUCCESSFULLY


@asynccontextmanager
async def visit(
    server: Server, page: str, errors: list[str], query: str = ""
) -> AsyncIterator[Visitor]:
    """Connect a new visitor, who adds to `errors` any that the page shows."""
    url = server.url.replace("http", "ws") + "/_stcore/stream"
    async with connect(url, max_size=None, proxy=None, open_timeout=RESPONSE_TIMEOUT) as socket:
        yield Visitor(socket, page, errors, query)
