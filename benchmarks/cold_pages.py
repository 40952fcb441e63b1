"""Each tab as a new server's first request: `python -m benchmarks.cold_pages [PAGE …]`.

The time runs from the request until the script has finished, imports included.
"""

import asyncio
import sys

from streamlit.testing.v1 import AppTest

from benchmarks.harness import ROOT, Server, serve, streamlit_command
from benchmarks.report import Report
from benchmarks.visitor import visit
from mcc.ui.navigation import PAGES


def tabs_of(slug: str) -> list[str]:
    app = AppTest.from_file(str(ROOT / "app.py"), default_timeout=60).run()
    view = app.switch_page(f"pages/{slug}.py").run().session_state[f"view_of_{slug}"]
    return next(list(setting.options) for setting in view.declared if setting.param == "view")


async def first_run(server: Server, slug: str, tab: str, errors: list[str]) -> float:
    async with visit(server, slug, errors, f"view={tab}") as visitor:
        return await visitor.run()


def main() -> int:
    report = Report()
    errors: list[str] = []
    for slug in sys.argv[1:] or PAGES:
        for tab in tabs_of(slug):
            with serve(streamlit_command()) as server:
                report.note(f"{slug}, {tab}, s", asyncio.run(first_run(server, slug, tab, errors)))
    report.at_most("errors", len(errors), 0, "; ".join(errors[:3]))
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
