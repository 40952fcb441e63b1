from fractions import Fraction

import streamlit as st

import mcc
from mcc.bounds.random_coding import GROWTH, RANDOM_CODING_RATE
from mcc.bounds.recursion import RecursionStep, closed_form, recursion_steps
from mcc.bounds.splitting import concatenations, split_codebook
from mcc.figures import bounds as figures
from mcc.figures.paths import paths_figure
from mcc.formats.numbers import read_fraction
from mcc.ui import computed, inputs, stepper, widgets
from mcc.ui.comparison import show_collision
from mcc.ui.frame import show_page
from mcc.ui.output import chart
from mcc.ui.text import braced, listed, table
from mcc.ui.view import View

STEPS = 8
LIMITS = {"most": 40, "longest": 8}
EXAMPLES = {
    f"A largest 2-prefix code, n = {n}": {
        "strings": listed(computed.largest_code(n, "prefix").words)
    }
    for n in (4, 3, 5)
}
ARGUMENT = {
    "suffixes": "Suffixes add almost nothing, so it is enough to bound 2-prefix codes.",
    "concatenation": "Words of a 2-prefix code, joined end to end, form a 2-prefix code again.",
    "cycle": "In a 2-prefix code, two heads of one weight share at most one tail.",
    "balance": "The best split makes the two exponents equal, which gives 2ρ/(1 + 2ρ).",
}
WHY_IT_HOLDS = {
    "suffixes": "Keep the words of the commonest weight; their prefixes then fix their suffixes.",
    "cycle": "Two shared tails would be a 4-cycle, and so a confusable pair.",
    "balance": "One exponent falls with α and the other rises, so they are best where they cross.",
}


def counting(view: View) -> None:
    with widgets.row():
        text = inputs.strings_input(view, EXAMPLES, label="Codebook", resets=["add"], follows=False)
        last_row = st.container(horizontal=True, width="content")
    words = inputs.parse_strings(text, **LIMITS)
    n = len(words[0])
    with last_row:
        cut = widgets.number(view, "cut", "Cut after bit", n // 2, 1, max(1, n - 1), ["add"])
        closing = {word: word for word in split_codebook(words, cut).closing_words()}
        added = widgets.select(
            view, "add", "Close a 4-cycle with", {"": "nothing"} | closing, width=170
        )
    graph = split_codebook([*words, added] if added else words, cut)

    left, right = st.columns(2)
    with left:
        chart(view, "graph", figures.split_figure(graph))
    with right:
        if cycle := graph.four_cycle():
            st.markdown("**A 4-cycle is a tail swap.** These two pairs have one prefix readout.")
            for name, pair in (("one", cycle.collision.first), ("two", cycle.collision.second)):
                chart(view, name, paths_figure(pair, height=190))
            return
        st.markdown(
            "In a *2-prefix code*, prefixes tell any two pairs of words apart. Cut each word into "
            "a *head* and a *tail*. Two heads of one *weight* (number of ones) must not share two "
            "tails, so **words ≤ tails + pairs of heads**. Add a word to see why."
        )
        rows = [
            (weight, len(edges), graph.edge_bound(weight)) for weight, edges in graph.edges.items()
        ]
        table(["Head weight", "Words", "Tails + pairs of heads"], rows)
        st.markdown(
            "So such a code has at most about $2^{2n/3}$ words: its *rate* is at most 2/3. "
            "The paper repeats the count to claim 1/2, but only this first step is valid."
        )


def verdict(step: RecursionStep) -> str:
    return ":green-badge[✓ proved]" if step.proved else f":red-badge[✗ {figures.CLAIMED}]"


def recursion(view: View) -> None:
    with widgets.row():
        number = stepper.stepper(view, STEPS)
        tried = widgets.text(view, "alpha", "Try another α", placeholder="such as 1/2", width=170)
        typed = widgets.text(view, "start", "Starting bound", "1", width=170)
    start, other = read_fraction(typed), read_fraction(tried) if tried.strip() else None
    if other is not None and other > 1:
        raise mcc.MCCError(f"α is a share of the word, so it is at most 1, not {other}.")
    steps = recursion_steps(number, start)
    step = steps[-1]
    alpha = step.alpha if other is None else other

    yours = "" if other is None else f" Your α = {alpha} would give {step.bound_at(alpha)}."
    st.header(
        f"From the rate bound ρ = {step.assumed}: at most {step.bound} {verdict(step)}",
        anchor=False,
    )
    st.markdown(
        "With a share α of each word as head, the paper counts $2^{(1-α)n}$ tails and "
        f"$2^{{2αρn}}$ pairs of heads. The best split is α = **{step.alpha}**.{yours}"
    )
    left, right = st.columns(2)
    with left:
        chart(view, "exponents", figures.exponents_figure(step, alpha))
    with right:
        chart(view, "cobweb", figures.cobweb_figure(steps))

    rows = [
        (s.number, s.assumed, s.alpha, f"{s.bound} ≈ {float(s.bound):.4f}", verdict(s))
        for s in steps
    ]
    table(["Step", "Assumed ρ", "Split α", "New bound", "Status"], rows)
    st.markdown(
        "In closed form, step k gives $1/(2 + (1/ρ_0 - 2)/2^k)$, "
        f"here {closed_form(number, start)}. "
        "From $ρ_0 = 1$ that is $2^k/(2^{k+1} - 1)$, which tends to 1/2. The arithmetic is right, "
        "but **only the step from 1 to 2/3 is a valid bound.** The next tab finds the gap."
    )


def gap(view: View) -> None:
    left, right = st.columns([3, 2])
    with left:
        guess = widgets.question(
            view, "guess", "**The argument has four parts. Which fails?**", ARGUMENT
        )
    with right:
        if guess in WHY_IT_HOLDS:
            st.info(f"That part holds. {WHY_IT_HOLDS[guess]}")
        revealed = guess == "concatenation" or widgets.toggle(view, "reveal", "Show me")
        if not revealed:
            return
        st.warning(
            "**Joining words fails.** Every step after the first needs it, to treat heads as "
            "codewords and so count only $2^{αρn}$ of them."
        )
    words = computed.largest_code(3, "prefix").words
    cycle = split_codebook(concatenations(words), cut=3).four_cycle()
    suspects = (*cycle.collision.first, *cycle.collision.second) if cycle else words
    collision = mcc.find_collision(suspects, kind="prefix")
    if collision and not mcc.find_collision(words, kind="prefix"):
        first, second = (
            braced(f"{word[:3]}·{word[3:]}" for word in pair)
            for pair in (collision.first, collision.second)
        )
        st.markdown(
            f"The checker confirms that {braced(words)} is a 2-prefix code. Among its words "
            f"joined in twos, it finds that {first} and {second} have one prefix readout: "
            "the very 4-cycle that the count forbids."
        )
        show_collision(view, collision, "prefix")
    st.markdown(
        "The authors made a correction themselves: the abstract of their journal version, "
        "*Reconstruction of Sets of Strings from Prefix/Suffix Compositions* (arXiv 2110.02352), "
        "says that it corrects this paper's bounds on prefix codes."
    )


def truth(view: View) -> None:
    guarantees, quadruples = computed.random_coding_facts(1000, 6)
    rate = f"{RANDOM_CODING_RATE:.4f}"
    st.markdown(
        f"**The limit of 1/2 is false, not just unproved.** Random codes reach {rate}, a bound "
        "derived in this project. The paper's own code is correct and explicit, but not optimal."
    )
    left, right = st.columns(2)
    with left:
        chart(view, "guarantee", figures.guarantee_figure(guarantees[4:]))
    with right:
        chart(view, "known", figures.number_line_figure())
    beats = next(g.n for g in guarantees if g.rate > Fraction(4, 7))
    left, right = st.columns([3, 2])
    left.markdown(
        "1. $Q_n$ counts the ordered quadruples in which two pairs have one prefix readout. "
        f"Following the gap between two paths gives a recurrence; it grows as ${GROWTH:.4f}^n$.\n"
        "2. Among M random strings, at most $M^4 Q_n / 16^n$ quadruples collide on average. "
        f"Deleting a string from each leaves a 2-prefix code. Its rate passes 4/7 at n = {beats} "
        f"and tends to $(4 - \\log_2 {GROWTH:.4f})/3 = {rate}$.\n"
        "3. Almost all strings stay near zero, so a short lead and tail make them Dyck paths. "
        "The same rate then holds for 2-MC codes.\n\n"
        "Small codes with rates above 1/2 prove nothing about the limit; this argument "
        "works for all large n. The bound on B₂ sets, whose pairs all have different sums, "
        "is Cohen, Litsyn and Zémor's."
    )
    with right:
        rows = [(n, *counts) for n, counts in enumerate(quadruples, 1)]
        table(["n", "$Q_n$ by recurrence", "By brute force"], rows)


show_page(
    "bounds",
    {
        "counting": ("1\\. The counting idea", counting),
        "recursion": ("2\\. The recursion", recursion),
        "gap": ("3\\. The gap", gap),
        "truth": ("4\\. What is true", truth),
    },
)
