import streamlit as st

import mcc
from mcc.codebooks.checking import property_name, remaining_candidates
from mcc.codebooks.ingredients import MAX_INGREDIENT_M
from mcc.codebooks.largest import SEARCH_KINDS
from mcc.codebooks.signatures import Property
from mcc.errors import plural
from mcc.figures.codebooks import candidates_figure, census_figure, sizes_figure
from mcc.model.strings import all_strings
from mcc.ui import computed, inputs, widgets
from mcc.ui.comparison import show_collision
from mcc.ui.frame import show_page
from mcc.ui.output import chart
from mcc.ui.text import braced, code, listed, table
from mcc.ui.view import View

MOST_WORDS = {1: 128, 2: 128, 3: 48, 4: 28}
LONGEST = 128
EXAMPLES = {
    "Dyck paths that collide": {"strings": listed(mcc.dyck_paths(8))},
    "A prefix code, but no 2-MC code": {"strings": "000, 001, 011, 100, 101, 110, 111"},
    "A 2-MC code, but no B₂ set": {"strings": "000, 001, 010, 011, 101, 111"},
    "B₂ over the reals, but not mod 2": {"strings": "000, 011, 101, 110"},
    "All four hold": {"strings": "000, 001, 010, 111"},
}
READ_AS: dict[Property, str] = {
    "full": "the full readout",
    "prefix": "the prefixes",
    "sum": "the sum",
    "mod2": "the sum mod 2",
}


def check(view: View) -> None:
    with widgets.row():
        text = inputs.strings_input(view, EXAMPLES, label="Codebook", most=128, longest=LONGEST)
        h = widgets.number(view, "h", "h, most strings", 2, 1, max(MOST_WORDS))
    verdicts = computed.verdicts(inputs.parse_strings(text, MOST_WORDS[h], LONGEST), h)
    for column, (kind, witness) in zip(st.columns(4), verdicts.items(), strict=True):
        name = property_name(kind, h)
        verdict = f":red[**✗ Not {name}**]" if witness else f":green[**✓ {name}**]"
        column.markdown(
            f"{verdict}  \n{'Ambiguous' if witness else 'Decodable'} from {READ_AS[kind]}"
        )
    failures = {kind: witness for kind, witness in verdicts.items() if witness}
    if failures:
        with widgets.row():
            names = {kind: property_name(kind, h) for kind in failures}
            kind = widgets.switch(view, "failure", "Show the failure of", names)
            first, second = (braced(each) for each in (failures[kind].first, failures[kind].second))
            st.markdown(f"{first} and {second} are alike in {READ_AS[kind]}.")
        show_collision(view, failures[kind], kind)
    st.caption("Only mixtures of equal size are compared, since a readout shows the size.")


def build(view: View) -> None:
    with widgets.row():
        n = widgets.number(view, "n", "Length n", 4, 2, 6, ["code"])
        names = {kind: property_name(kind, 2) for kind in SEARCH_KINDS}
        kind = widgets.switch(view, "goal", "Kind of code", names, resets=["code"])
        everything = all_strings(n)
        words = list(dict.fromkeys(view.text("code").split()))
        if not set(words) <= set(everything) or (words and mcc.find_collision(words, 2, kind)):
            view.reject("code", f"a {names[kind]} code of length {n}")
            words = []
        remaining = remaining_candidates(words, everything, 2, kind)

        def toggle(word: str | None) -> None:
            if word in words or word in remaining:
                view.update(code=" ".join(sorted({*words} ^ {word})) or None)

        key = view.key(f"word{len(words)}")
        st.selectbox(
            "Add a string",
            remaining,
            None,
            key=key,
            on_change=lambda: toggle(st.session_state[key]),
            width=200,
        )
        st.button("Start again", on_click=lambda: view.update(code=None), disabled=not words)

    best = computed.largest_code(n, kind)
    record = "The optimum is" if best.proven else "The best found is"
    st.markdown(
        f"Pick strings so that no two of them, and no two pairs, are alike in {READ_AS[kind]}.  \n"
        f"You have **{plural(len(words), 'string')}**, and {len(remaining)} could be added. "
        f"{record} **{len(best.words)}**. Click a circle to add or remove its string."
    )
    if len(words) >= len(best.words):
        st.success("You reached the optimum." if best.proven else "You matched the best found.")
    chart(view, "candidates", candidates_figure(n, words, remaining), on_click=toggle)
    if widgets.toggle(view, "reveal", "Show such a code"):
        st.markdown(code(listed(best.words)))


def sizes(view: View) -> None:
    lengths = range(1, 8)
    with st.spinner("Searching for large codes…"):
        results = {kind: [computed.largest_code(n, kind) for n in lengths] for kind in SEARCH_KINDS}
    left, right = st.columns(2)
    with left:
        st.markdown("**Largest codes for h = 2.** Hollow markers are the best found, not proven.")
        chart(view, "sizes", sizes_figure(results))
    with right:
        st.markdown("**Pairs of strings that another pair looks like**")
        chart(
            view,
            "census",
            census_figure(computed.pair_census(8, "prefix"), computed.pair_census(8, "full")),
        )
    rows = [
        [
            property_name(kind, 2),
            *(f"{len(r.words)}{'' if r.proven else ', best found'}" for r in found),
        ]
        for kind, found in results.items()
    ]
    table(["n", *map(str, lengths)], rows)


def ingredients(view: View) -> None:
    with widgets.row():
        m = widgets.number(view, "m", "m, message bits", 4, 2, MAX_INGREDIENT_M)
        dyck = widgets.toggle(view, "dyck", "Dyck wrapping (against reversals)", True)
        b_h = widgets.toggle(view, "bh", "B₂ property (against tail swaps)", False)
    if collision := computed.collision_without(m, dyck, b_h):
        st.markdown(
            f"**A collision** among the {2**m} words: {braced(collision.first)} and "
            f"{braced(collision.second)} have one readout."
        )
        show_collision(view, collision, "full")
    else:
        st.success(f"No collision: all mixtures of one or two of the {2**m} words were compared.")
        if not (dyck and b_h):
            st.markdown("That is luck, not a guarantee. Try another m.")


show_page(
    "codebooks",
    {
        "check": ("Check a set", check),
        "build": ("Build your own", build),
        "sizes": ("Sizes", sizes),
        "ingredients": ("Remove an ingredient", ingredients),
    },
)
