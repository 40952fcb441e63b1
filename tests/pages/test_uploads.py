from streamlit.runtime.caching import clear_session_resource_cache
from streamlit.runtime.memory_uploaded_file_manager import MemoryUploadedFileManager

from mcc.formats.peak_lists import write_peaks
from mcc.spectra.chains.simulation import simulate_spectrum

PEAKS = write_peaks(simulate_spectrum("10010", "polyurethane-c4")).encode()
SESSION = "test session id"


def test_a_files_bytes_are_dropped_once_they_are_read(visit, monkeypatch):
    def add_file(manager, *arguments, **named):
        original(manager, *arguments, **named)
        managers.append(manager)

    managers, original = [], MemoryUploadedFileManager.add_file
    monkeypatch.setattr(MemoryUploadedFileManager, "add_file", add_file)
    seen = visit("spectra", view="upload").upload("peaks.csv", PEAKS)
    assert "read: 10010" in seen.words
    assert visit("dyck").upload("path.txt", b"1100").link == {"strings": "1100"}
    assert [manager.file_storage[SESSION] for manager in managers] == [{}, {}]


def test_what_was_read_goes_when_the_tab_closes(visit):
    clear_session_resource_cache(SESSION)  # all visits under AppTest share that id
    seen = visit("spectra", view="upload").upload("peaks.csv", PEAKS)
    assert "upload" in seen.view.private
    clear_session_resource_cache(SESSION)
    assert seen.view.private == {}
    assert "Upload a spectrum" in seen.run(seen.app).words
