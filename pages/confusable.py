from functools import partial

import mcc
from mcc.confusability import examples
from mcc.errors import plural
from mcc.limits import at_most
from mcc.scenes.confusable import confusion, reconstruction
from mcc.ui import inputs, settings
from mcc.ui.frame import show_page
from mcc.ui.output import readout_files
from mcc.ui.settings import Examples, Flag, OneOf, PastedReadout, Settings, Strings, Whole, position
from mcc.ui.staging import Staged, remembered, stage
from mcc.ui.text import listed
from mcc.ui.view import View

FIRST_CASE = next(iter(examples.KNOWN_CASES.values()))
CAUSES = {name: cause.description for name, cause in examples.CAUSES.items()}


class S(Settings):
    strings = Strings("Strings", listed(FIRST_CASE.first))
    other = Strings("Second mixture", listed(FIRST_CASE.second))
    kind = inputs.kind_setting("prefix")
    readout = PastedReadout("Readout: a table of zeros, ones, count, or a list like 0, 01, 0²1", "")
    cause = OneOf("Cause", "swap", CAUSES, width=340)
    n = Whole("Length", 10, 2, 64)
    seed = settings.seed()
    reveal = Flag("Solution", False, follows=(readout, kind))
    page = position(strings, kind, readout)
    mixture = position(strings, kind, readout, page)
    move = position(strings, other, kind, cause, n, seed)
    step = position()


EXAMPLES: Examples = {
    name: {S.strings: listed(case.first), S.other: listed(case.second), S.kind: case.kind}
    for name, case in examples.KNOWN_CASES.items()
}


def swap_tails(view: View) -> Staged:
    more = inputs.controls(view, S.strings, EXAMPLES, S.kind)
    strings = inputs.strings(view, S.strings)
    with more:
        readout_files(partial(mcc.readout, strings, view[S.kind]))
    return stage(view, confusion.swap_tails, strings, view[S.kind])


def paper_example(view: View) -> Staged:
    return stage(view, reconstruction.paper_example).at_step(view, S.step)


def list_mixtures(view: View, observed: mcc.Readout) -> Staged:
    counts = remembered(view, "counts", reconstruction.count_mixtures, observed)
    page = view[S.page.within(1, counts.pages)]
    scene = stage(view, reconstruction.every_mixture, observed, counts, page)
    return scene.at_step(view, S.mixture)


def all_reconstructions(view: View) -> Staged:
    inputs.controls(view, S.strings, EXAMPLES, S.kind)
    return list_mixtures(view, mcc.readout(inputs.strings(view, S.strings), view[S.kind]))


def puzzle(view: View) -> Staged:
    kind = view[S.kind]
    field = S.readout.starting_as(mcc.write_readout(mcc.readout(FIRST_CASE.first, kind), "text"))
    inputs.controls(view, field, S.kind)
    observed = inputs.readout(view, field, kind, settings.MOST_BITS)
    strings = observed.string_count()
    at_most("For this page, the number of strings", strings, 2 * settings.MOST_STRINGS)
    if kind == "prefix" and all(count % 2 == 0 for count in observed.levels()[-1].values()):
        view.notes.append(
            f"This has two readings: the prefixes of {plural(strings, 'string')}, shown here, "
            f"or perhaps the prefixes and suffixes of {strings // 2}. Choose under Readout."
        )
    if view[S.reveal] or S.page.param in view.values:
        return list_mixtures(view, observed)
    return stage(view, reconstruction.unsolved, observed, "Which strings leave these dots?")


def compare_two(view: View) -> Staged:
    inputs.controls(view, S.strings, S.other, EXAMPLES, S.kind)
    first, second = inputs.strings(view, S.strings), inputs.strings(view, S.other)
    return stage(view, confusion.compare, first, second, view[S.kind]).at_step(view, S.move)


def generate(view: View) -> Staged:
    length = S.n.within(examples.CAUSES[view[S.cause]].shortest, S.n.high)
    inputs.controls(view, S.cause, length, S.seed)
    scene = stage(view, confusion.generated, view[length], view[S.cause], view[S.seed])
    return scene.at_step(view, S.move)


show_page(
    "confusable",
    S,
    {
        "swap": ("Swap tails", swap_tails),
        "paper": ("The paper's example", paper_example),
        "all": ("All reconstructions", all_reconstructions),
        "compare": ("Compare two", compare_two),
        "generate": ("Generate", generate),
        "readout": ("From a readout", puzzle),
    },
)
