"""Two mixtures side by side, with the reason that they are, or are not, confusable."""

import streamlit as st

from mcc.codebooks.checking import Collision
from mcc.codebooks.signatures import Property
from mcc.confusability.explanation import End, Explanation, explain
from mcc.figures.paths import difference_figure, paths_figure
from mcc.formats.notation import format_composition, format_multiset
from mcc.model.compositions import Kind, readout, sum_from_prefixes
from mcc.model.strings import Mixture
from mcc.ui import stepper
from mcc.ui.frame import link_to
from mcc.ui.output import chart
from mcc.ui.text import bit_rows, code, listed, table
from mcc.ui.view import View

_MOST_MATCHES = 60


def side_by_side(
    view: View, first: Mixture, second: Mixture, kind: Kind, height: int = 290
) -> None:
    """Draw two mixtures, each over its own readout."""
    for side, (column, mixture) in enumerate(zip(st.columns(2), (first, second), strict=True)):
        with column:
            figure = paths_figure(mixture, kind, over=readout(mixture, kind), height=height)
            chart(view, f"pair{side + 1}", figure)


def show_collision(view: View, collision: Collision, kind: Property) -> None:
    """Draw a witness against a property, and link to its explanation."""
    readout_kind: Kind = "full" if kind == "full" else "prefix"
    side_by_side(view, collision.first, collision.second, readout_kind, height=260)
    if kind == "full":
        st.caption("Thin lines are the suffixes, and grey points the readout.")
    if kind in ("sum", "mod2"):
        for column, mixture in zip(st.columns(2), (collision.first, collision.second), strict=True):
            totals = sum_from_prefixes(readout(mixture, "prefix"))
            digits = "".join(str(total % 2 if kind == "mod2" else total) for total in totals)
            with column:
                bit_rows(
                    [
                        *(("", string) for string in mixture),
                        ("sum" if kind == "sum" else "mod 2", digits),
                    ]
                )
    link_to(
        "confusable",
        "Compare them on the Confusable sets page",
        view="compare",
        strings=listed(collision.first),
        other=listed(collision.second),
        kind=readout_kind,
    )


def compare(view: View, first: Mixture, second: Mixture, kind: Kind) -> None:
    """Explain two mixtures: a first difference, a chain of moves, or matched points."""
    explanation = explain(first, second, kind)
    if difference := explanation.difference:
        st.markdown(
            f"**Not confusable.** The readouts first differ at length {difference.length}: only "
            f"the first has {format_multiset(difference.only_first)}, "
            f"and only the second has {format_multiset(difference.only_second)}."
        )
        for column, mixture, is_first in zip(
            st.columns(2), (first, second), (True, False), strict=True
        ):
            with column:
                figure = difference_figure(mixture, kind, explanation, is_first)
                chart(view, "first" if is_first else "second", figure)
    elif explanation.moves is None:
        st.markdown(
            "**Confusable, but no chain of tail swaps and reversals links them**: strings of "
            "different weights supply each other's fragments."
        )
        side_by_side(view, first, second, kind)
        _show_matches(explanation)
    elif not explanation.moves:
        st.markdown("**These are the same mixture.**")
        side_by_side(view, first, second, kind)
    else:
        _show_chain(view, explanation, kind)


def _show_chain(view: View, explanation: Explanation, kind: Kind) -> None:
    moves = explanation.moves or ()
    with stepper.controls():
        step = stepper.stepper(view, len(moves), name="move", noun="Move") if moves[1:] else 1
        st.markdown(f"**Confusable.** {moves[step - 1]}.")
    before, after = explanation.stages[step - 1 : step + 1]
    observed = readout(before, kind)
    for column, mixture, name in zip(
        st.columns(2), (before, after), ("before", "after"), strict=True
    ):
        with column:
            chart(
                view,
                name,
                paths_figure(mixture, kind, moves=[moves[step - 1]], over=observed, height=300),
            )
            st.markdown(f"{name.title()}: {code(listed(mixture))}")
    st.caption("Grey points are the readout. Thin lines, if any, are the strings reversed.")


def _show_matches(explanation: Explanation) -> None:
    def producer(end: End) -> str:
        return f"{'suffix' if end.backwards else 'prefix'} of string {end.string + 1}"

    shown = explanation.matched[:_MOST_MATCHES]
    rows = [(format_composition(p.fragment), producer(p.first), producer(p.second)) for p in shown]
    table(["Fragment", "In the first mixture", "In the second"], rows)
    if len(shown) < len(explanation.matched):
        st.caption(f"The shortest {len(shown)} of {len(explanation.matched)} matched fragments.")
