from contextlib import suppress
from functools import partial
from itertools import islice

import mcc
from mcc.confusability import examples
from mcc.confusability.listing import reconstruct_up_to_reversal
from mcc.confusability.maps import mixtures_as_csv
from mcc.errors import plural
from mcc.limits import at_most
from mcc.model.strings import Mixture
from mcc.scenes.confusable import census, comparison, explorer, reconstruction
from mcc.ui import inputs, settings
from mcc.ui.frame import show_page
from mcc.ui.output import download, readout_files
from mcc.ui.settings import (
    Examples,
    Flag,
    Matching,
    OneOf,
    PastedReadout,
    Settings,
    Strings,
    Whole,
    position,
)
from mcc.ui.staging import Staged, remembered, stage
from mcc.ui.text import listed
from mcc.ui.view import View

FIRST_CASE = next(iter(examples.KNOWN_CASES.values()))
CAUSES = {name: cause.description for name, cause in examples.CAUSES.items()}
#: Released links name a group by its page in a list, and its place on that page.
PER_PAGE, MOST_PAGES = 8, 50
QUICK_BITS = 48


class S(Settings):
    given = OneOf(
        "Start from", "strings", {"strings": "Strings", "readout": "A readout"}, width=140
    )
    strings = Strings("Strings", listed(FIRST_CASE.first))
    other = Strings("Second mixture", listed(FIRST_CASE.second))
    kind = inputs.kind_setting("prefix")
    readout = PastedReadout("Readout: a table of zeros, ones, count, or a list like 0, 01, 0²1", "")
    reveal = Flag("Solution", False, follows=(given, strings, readout, kind))
    at = Matching("Shown", "", r"[01]+(\.[01]+)*", "0110.1001", follows=reveal.follows)
    page = position(*at.follows, at)
    mixture = position(*page.follows)
    generated = OneOf("Generated", "", {"": "No", **CAUSES}, follows=(strings, other, kind))
    n = Whole("Length", 10, 2, 64)
    seed = settings.seed()
    move = position(strings, other, kind, generated, n, seed)
    step = position()


PAIRS: Examples = {
    name: {S.strings: listed(case.first), S.other: listed(case.second), S.kind: case.kind}
    for name, case in examples.KNOWN_CASES.items()
}
MAPS: Examples = {
    **{name: {S.strings: pair[S.strings], S.kind: pair[S.kind]} for name, pair in PAIRS.items()},
    "A cube": {S.strings: "01010101, 10101010", S.kind: "prefix"},
    "Nineteen groups": {S.strings: "01101001, 10010110, 00111100", S.kind: "full"},
    "Too many to draw": {S.strings: f"{'01' * 12}, {'10' * 12}", S.kind: "prefix"},
}
GENERATED: Examples = {
    f"Random: {description.lower()}": {S.generated: cause} for cause, description in CAUSES.items()
}


def listed_group(view: View, observed: mcc.Readout) -> Mixture | None:
    if (view[S.page], view[S.mixture]) == (1, 1):
        return None
    groups = list(islice(reconstruct_up_to_reversal(observed), PER_PAGE * MOST_PAGES))
    if not groups:
        return None
    pages = [groups[start : start + PER_PAGE] for start in range(0, len(groups), PER_PAGE)]
    page = pages[view[S.page.within(1, len(pages))] - 1]
    return page[view[S.mixture.within(1, len(page))] - 1]


def shown_mixture(view: View, observed: mcc.Readout) -> Mixture | None:
    if text := view[S.at]:
        mixture = tuple(text.split("."))
        shape = [observed.length] * observed.string_count()
        if list(map(len, mixture)) == shape and mcc.readout(mixture, observed.kind) == observed:
            return mixture
        view.reject(S.at, "a mixture with this readout")
    return listed_group(view, observed)


def offer_list(counted: census.Census) -> None:
    if counted.counts:
        total, most = counted.counts.mixtures, counted.most_downloaded
        label = (
            f"The first {most:,} mixtures" if total > most else f"The {plural(total, 'mixture')}"
        )
        make = partial(mixtures_as_csv, counted.observed, most)
        download(f"{label} as CSV", "mixtures.csv", "text/csv", make)


def from_strings(view: View) -> Staged:
    more = inputs.controls(view, S.given, S.strings, MAPS, S.kind)
    strings = inputs.strings(view, S.strings)
    is_small = len(strings) * len(strings[0]) <= QUICK_BITS
    counted = remembered(view, "counts", census.of_strings, strings, view[S.kind], quick=is_small)
    with more:
        offer_list(counted)
        readout_files(lambda: counted.observed)
    return stage(view, explorer.explore, counted, shown_mixture(view, counted.observed))


def from_readout(view: View) -> Staged:
    kind, own = view[S.kind], FIRST_CASE.first
    with suppress(mcc.MCCError):
        own = inputs.strings(view, S.strings)
    view.notes.clear()  # they are about strings that are out of view, and could give them away
    field = S.readout.starting_as(mcc.write_readout(mcc.readout(own, kind), "text"))
    more = inputs.controls(view, S.given, field, S.kind)
    observed = inputs.readout(view, field, kind, settings.MOST_BITS)
    strings = observed.string_count()
    at_most("For this page, the number of strings", strings, 2 * settings.MOST_STRINGS)
    counted = remembered(view, "readout counts", census.of_readout, observed)
    hint = census.other_verdict(counted)
    if counted.counts and not counted.counts.mixtures:
        return stage(view, reconstruction.impossible, observed, hint)
    if not view[S.reveal]:
        question = "Which strings leave these dots?"
        return stage(view, reconstruction.unsolved, observed, question, hint)
    with more:
        offer_list(counted)
    return stage(view, explorer.explore, counted, shown_mixture(view, observed))


def explore(view: View) -> Staged:
    return from_readout(view) if view[S.given] == "readout" else from_strings(view)


def compare_two(view: View) -> Staged:
    generating: tuple[Whole, ...] = ()
    if cause := view[S.generated]:
        length = S.n.within(examples.CAUSES[cause].shortest, S.n.high)
        case = examples.generate_confusable(view[length], cause, view[S.seed])
        # Not as changes of the visitor's, which would end the generating.
        view.values |= {
            S.strings.param: listed(case.first),
            S.other.param: listed(case.second),
            S.kind.param: case.kind,
        }
        generating = length, S.seed
    inputs.controls(view, S.strings, S.other, {**PAIRS, **GENERATED}, S.kind, *generating)
    first, second = inputs.strings(view, S.strings), inputs.strings(view, S.other)
    return stage(view, comparison.compare, first, second, view[S.kind]).at_step(view, S.move)


def paper_example(view: View) -> Staged:
    return stage(view, reconstruction.paper_example).at_step(view, S.step)


def migrate(link: dict[str, str]) -> dict[str, str]:
    """Lead the released tabs into these three. A link to a page of a solution reveals it."""
    cause = link.pop("cause", "swap")
    match link.get("view"):
        case "swap" | "all":
            return link | {"view": "map"}
        case "generate":
            return link | {"view": "compare", "generated": cause}
        case "readout":
            if "readout" not in link:
                link.pop("strings", None)  # the dots were then the paper's, whatever the strings
            revealed = {"reveal": "1"} if "page" in link else {}
            return link | revealed | {"view": "map", "given": "readout"}
    return link


show_page(
    "confusable",
    S,
    {
        "map": ("Explore", explore),
        "compare": ("Compare two", compare_two),
        "paper": ("The paper's example", paper_example),
    },
    migrate=migrate,
)
