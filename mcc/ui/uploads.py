"""An upload that stays in use, under its name, until it is removed or its visitor leaves."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

import streamlit as st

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


def kept_file(view: View, label: str, read: _Reader[_T]) -> Upload[_T] | None:
    """Show an upload field or, once it has a file, a button that names and removes it."""
    key = view.key("file")

    def keep() -> None:
        notes: list[str] = []
        if file := st.session_state[key]:
            try:
                content = read(file.getvalue(), note=notes.append)
            except MCCError as error:
                content, notes = None, [str(error)]
            view.private["upload"] = Upload(file.name, content, tuple(notes))

    def remove() -> None:
        view.private.clear()  # the scenes made from the file go with it

    upload: Upload[_T] | None = view.private.get("upload")
    if upload is None:
        st.file_uploader(label, key=key, on_change=keep, max_upload_size=_MOST_MEGABYTES, width=340)
    else:
        name = plain(f"Remove {quoted(upload.name)}")
        st.button(name, view.key("remove"), on_click=remove, icon=":material/close:")
    return upload
