from itertools import islice

import streamlit as st

import mcc
from mcc.confusability import examples
from mcc.confusability.listing import orientations
from mcc.confusability.moves import available_moves, meeting_points
from mcc.errors import plural
from mcc.figures import paths_figure, readout_figure
from mcc.limits import at_most
from mcc.model.compositions import Kind
from mcc.model.strings import Mixture
from mcc.ui import computed, inputs, stepper, widgets
from mcc.ui.comparison import compare, side_by_side
from mcc.ui.frame import link_to, show_page
from mcc.ui.output import chart, multiset
from mcc.ui.text import code, listed, plain, table
from mcc.ui.view import View

EXAMPLES = {
    name: {"strings": listed(case.first), "other": listed(case.second), "kind": case.kind}
    for name, case in examples.KNOWN_CASES.items()
}
RESETS = ["page", "move"]
PER_PAGE = 8
MOST_MOVES = 200
MOST_FORMS = 4


def mixture_input(view: View) -> tuple[Mixture, Kind]:
    with widgets.row():
        text = inputs.strings_input(view, EXAMPLES, resets=RESETS)
        kind = inputs.kind_input(view, "prefix", RESETS)
    return inputs.parse_strings(text), kind


def swap_tails(view: View) -> None:
    strings, kind = mixture_input(view)
    observed, moves = mcc.readout(strings, kind), available_moves(strings, kind)[:MOST_MOVES]

    def make(index: int) -> None:
        view.update(strings=listed(moves[index].apply(strings)))

    left, right = st.columns(2)
    with left:
        if not moves:
            paths = "paths" if kind == "prefix" else "paths of equal weight"
            st.markdown(f"**No move applies:** no {paths} meet and part again.")
        elif kind == "prefix":
            st.markdown("**Click a ring.** Paths that meet can trade tails…")
        else:
            st.markdown("**Click a ring, or reverse a string.** Thin lines are reversals.")
        chart(view, "paths", paths_figure(strings, kind, moves=moves, height=320), on_click=make)
    with right:
        unchanged = "**The readout does not change,** so the mixtures are *confusable*."
        st.markdown(unchanged if moves else "**The readout**")
        chart(view, "readout", readout_figure(observed, 320))
    if moves:
        with widgets.row():
            names = list(map(str, moves))
            key = view.key("chosen_move")
            st.selectbox("Move", names, key=key, width=440)
            st.button(
                "Make this move",
                view.key("make_move"),
                on_click=lambda: make(names.index(st.session_state[key])),
            )
    if kind == "full":
        st.markdown(
            "With suffixes, two strings can trade tails only if they have equally many ones."
        )
    multiset(observed)


def paper_example(view: View) -> None:
    pair = examples.PAPER_PAIR
    swap = meeting_points(pair)[0]
    partner, prefixes = swap.apply(pair), mcc.readout(pair, "prefix")
    with stepper.controls():
        step = stepper.stepper(view, swap.at + 4)

    if step <= swap.at:
        heads = [string[:step] for string in pair]
        st.markdown(
            f"**Bit {step} is forced.** Two paths must cover the grey points, the paper's prefix "
            f"readout. So far only {code(listed(heads))} can."
        )
        chart(view, "forced", paths_figure(heads, over=prefixes))
    elif step <= swap.at + 2:
        shown = swap.at + 1 if step == swap.at + 1 else len(pair[0])
        st.markdown(
            f"**A fork at bit {shown}.** The paths are at one point, and one must go up, one down. "
            "Nothing says which."
            if step == swap.at + 1
            else "**Both outcomes** cover every point, so the two pairs are confusable."
        )
        for column, mixture, name in zip(
            st.columns(2), (pair, partner), ("one", "two"), strict=True
        ):
            with column:
                chart(view, name, paths_figure([s[:shown] for s in mixture], over=prefixes))
    elif step == swap.at + 3:
        st.markdown("**Now add the suffixes** (thin lines), which the paper's example leaves out.")
        compare(view, pair, partner, "full")
    else:
        total, families = computed.counts(mcc.readout(pair))
        other = examples.find_partner(pair, "full") or pair
        st.markdown(
            f"**But other partners appear.** With suffixes, {total} mixtures share this readout, "
            f"{families} if reversing a string does not count. Here is one."
        )
        side_by_side(view, pair, other, "full", height=340)
        link_to("confusable", "List them all", view="all", strings=listed(pair), kind="full")


def list_mixtures(view: View, observed: mcc.Readout) -> None:
    total, families = computed.counts(observed)
    if not total:
        raise mcc.MCCError(f"No mixture has this {observed.kind} readout.")
    grouped = f", in **{plural(families, 'group')}** up to reversal" * (observed.kind == "full")
    st.markdown(f"This readout fits **{plural(total, 'mixture')}**{grouped}.")
    pages = -(-min(families, computed.MOST_LISTED) // PER_PAGE)
    left, right = st.columns([3, 1] if grouped else 2)
    with right:
        chart(view, "readout", readout_figure(observed, 320))
    with left:
        page = widgets.number(view, "page", f"Page, of {pages}", 1, 1, pages) if pages > 1 else 1
        shown = list(enumerate(computed.families(observed, page * PER_PAGE), 1))[
            (page - 1) * PER_PAGE :
        ]
        header = (
            ["Group", "Mixture", "With strings reversed", "", ""] if grouped else ["No.", "Mixture"]
        )
        table(header, [(number, *forms(mixture, observed.kind)) for number, mixture in shown])
        if families > computed.MOST_LISTED:
            st.caption(f"The first {computed.MOST_LISTED} are listed; `mcc reconstruct` gives all.")


def forms(mixture: Mixture, kind: Kind) -> list[str]:
    """Return table cells for a mixture and, with suffixes, for its first few reversals."""
    found = list(islice(orientations(mixture), MOST_FORMS + 1)) if kind == "full" else [mixture]
    cells = [code(listed(form)) for form in found[:MOST_FORMS]]
    cells[-1] += " and more" * (len(found) > MOST_FORMS)
    return cells


def all_reconstructions(view: View) -> None:
    strings, kind = mixture_input(view)
    list_mixtures(view, mcc.readout(strings, kind))


def puzzle(view: View) -> None:
    with widgets.row():
        kind = inputs.kind_input(view, "prefix", RESETS)
        example = mcc.write_readout(mcc.readout(examples.PAPER_PAIR, kind), "text")
        text = inputs.readout_input(view, example, RESETS)
    observed = inputs.parse_readout(text, kind, inputs.MOST_BITS)
    strings = observed.string_count()
    at_most("For this page, the number of strings", strings, 2 * inputs.MOST_STRINGS)
    if kind == "prefix" and all(count % 2 == 0 for count in observed.levels()[-1].values()):
        st.info(
            plain(
                f"This has two readings: the prefixes of {plural(strings, 'string')}, shown here, "
                f"or perhaps the prefixes and suffixes of {strings // 2}. Choose under Readout."
            )
        )
    list_mixtures(view, observed)


def compare_two(view: View) -> None:
    with widgets.row():
        first = inputs.strings_input(view, EXAMPLES, label="First mixture", resets=RESETS)
        default = str(next(iter(EXAMPLES.values()))["other"])
        second = widgets.text(view, "other", "Second mixture", default, RESETS)
        kind = inputs.kind_input(view, "prefix", RESETS)
    compare(view, inputs.parse_strings(first), inputs.parse_strings(second), kind)


def generate(view: View) -> None:
    with widgets.row():
        causes = {name: cause.description for name, cause in examples.CAUSES.items()}
        cause = widgets.select(view, "cause", "Cause", causes, resets=RESETS, width=340)
        n = widgets.number(view, "n", "Length", 10, examples.CAUSES[cause].shortest, 64)
        case = examples.generate_confusable(n, cause, widgets.seed(view))
        link_to("confusable", "Explore this pair", strings=listed(case.first), kind=case.kind)
    compare(view, case.first, case.second, case.kind)


show_page(
    "confusable",
    {
        "swap": ("Swap tails", swap_tails),
        "paper": ("The paper's example", paper_example),
        "all": ("All reconstructions", all_reconstructions),
        "compare": ("Compare two", compare_two),
        "generate": ("Generate", generate),
        "readout": ("From a readout", puzzle),
    },
)
