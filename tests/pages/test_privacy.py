"""What one visitor typed or uploaded is never kept for another."""

import pytest

from mcc.formats.peak_lists import write_peaks
from mcc.spectra.chains.simulation import simulate_spectrum
from mcc.ui import staging

PEAKS = write_peaks(simulate_spectrum("10110", "polyurethane-c4")).encode()


@pytest.fixture
def built(monkeypatch):
    scenes, pack = [], staging.pack
    monkeypatch.setattr(staging, "pack", lambda scene: scenes.append(scene) or pack(scene))
    return scenes


def test_a_scene_of_built_in_inputs_is_made_once_for_everyone(visit, built):
    visit("dyck")
    built.clear()
    assert visit("dyck").layers()
    assert built == []


@pytest.mark.parametrize(
    ("page", "tab", "enter"),
    [
        ("dyck", "path", lambda seen: seen.set("strings", "11011000")),
        ("dyck", "path", lambda seen: seen.open("dyck", strings="11010010")),
        ("dyck", "path", lambda seen: seen.upload("path.txt", b"11001100")),
        ("spectra", "upload", lambda seen: seen.upload("peaks.csv", PEAKS)),
    ],
    ids=["typed", "linked", "uploaded strings", "uploaded spectrum"],
)
def test_a_visitors_own_input_is_made_afresh_for_the_next(visit, built, page, tab, enter):
    for seen in (visit(page, view=tab), visit(page, view=tab)):
        built.clear()
        shared = staging._shared.cache_info()
        enter(seen)
        assert (len(built), seen.error) == (1, "")
        assert staging._shared.cache_info() == shared
