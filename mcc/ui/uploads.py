"""Uploads. A file is let go once it is read, and what was read when its visitor leaves."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

import streamlit as st
from streamlit.runtime.memory_uploaded_file_manager import MemoryUploadedFileManager
from streamlit.runtime.scriptrunner import get_script_run_ctx

from mcc.errors import MCCError, quoted
from mcc.ui.text import plain
from mcc.ui.view import View

_T = TypeVar("_T", covariant=True)
_MOST_MEGABYTES = 4


class _Reader(Protocol[_T]):
    def __call__(self, source: bytes, *, note: Callable[[str], None]) -> _T: ...


@dataclass(frozen=True)
class Upload(Generic[_T]):
    """A file as it was read. Its bytes are not kept."""

    name: str
    content: _T | None
    #: What the reader chose or, if there is no content, why it refused.
    notes: tuple[str, ...]

    def value(self, view: View) -> _T:
        if self.content is None:
            raise MCCError(*self.notes)
        view.notes += self.notes
        return self.content


def file_field(
    view: View,
    name: str,
    label: str,
    take: Callable[[str, bytes], None],
    megabytes: int,
    width: int | None = None,
) -> None:
    """Show an upload field that hands over a file's name and bytes, and is then empty again."""
    taken = view.key(f"{name}_taken")
    key = view.key(name) + "+" * st.session_state.get(taken, 0)

    def hand_over() -> None:
        if file := st.session_state[key]:
            st.session_state[taken] = 1 - st.session_state.get(taken, 0)
            _release(file.file_id)
            take(file.name, file.getvalue())

    st.file_uploader(
        label, key=key, on_change=hand_over, max_upload_size=megabytes, width=width or "stretch"
    )


def _release(file_id: str) -> None:
    # Streamlit has no public call for this. It would keep the bytes until it collects the session,
    # which on a quiet server is never.
    context = get_script_run_ctx()
    if context and isinstance(context.uploaded_file_mgr, MemoryUploadedFileManager):
        context.uploaded_file_mgr.remove_file(context.session_id, file_id)


@st.cache_resource(scope="session", on_release=dict.clear, show_spinner=False)
def _empty_on_leaving(page: str, _private: dict[str, Any]) -> dict[str, Any]:
    """A session's caches are released as its tab closes, while its state lingers."""
    return _private


def kept_file(view: View, label: str, read: _Reader[_T]) -> Upload[_T] | None:
    """Show an upload field or, once it has a file, a button that names and removes it."""

    def keep(name: str, data: bytes) -> None:
        notes: list[str] = []
        try:
            content = read(data, note=notes.append)
        except MCCError as error:
            content, notes = None, [str(error)]
        view.private["upload"] = Upload(name, content, tuple(notes))
        _empty_on_leaving(view.page, view.private)

    def remove() -> None:
        view.private.clear()  # the scenes made from the file go with it

    upload: Upload[_T] | None = view.private.get("upload")
    if upload is None:
        file_field(view, "file", label, keep, _MOST_MEGABYTES, width=340)
    else:
        name = plain(f"Remove {quoted(upload.name)}")
        st.button(name, view.key("remove"), on_click=remove, icon=":material/close:")
    return upload
