"""The set of exercises for a seed, and its printable form."""

from html import escape

from mcc.exercises.base import Exercise
from mcc.exercises.coding import BalanceString, DecodeMixture, RecursionStepExercise
from mcc.exercises.joining import BreakJoining
from mcc.exercises.readouts import FindPartner, RebuildString, WriteMultiset
from mcc.exercises.sums import FindSharedSum

#: Printed worksheets number them in this order, so a new one goes last.
EXERCISES: dict[str, type[Exercise]] = {
    kind.slug: kind
    for kind in (
        WriteMultiset,
        RebuildString,
        FindPartner,
        BalanceString,
        DecodeMixture,
        RecursionStepExercise,
        FindSharedSum,
        BreakJoining,
    )
}
#: Sets are numbered from 0.
SETS = 10**6

_STYLE = """
body { font: 12pt/1.5 sans-serif; max-width: 44em; margin: 2em auto; padding: 0 1em; }
h2 { font-size: 1.1em; margin-bottom: 0; }
section { break-inside: avoid; }
code { font-size: 1.1em; }
.space { height: 7em; border-bottom: 1px solid #888; }
"""


def worksheet(seed: int, *, answers: bool = False) -> str:
    """Return a self-contained HTML page with the exercises or, with `answers`, their key."""
    title = f"MCC Explorer {'answer key' if answers else 'worksheet'}, set {seed}"
    sections = [
        _section(number, kind(seed), answers) for number, kind in enumerate(EXERCISES.values(), 1)
    ]
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        f"<title>{escape(title)}</title><style>{_STYLE}</style></head>\n"
        f"<body><h1>{escape(title)}</h1>\n"
        "<p>A composition such as 0²1³ stands for two zeros and three ones, in any order.</p>\n"
        + "\n".join(sections)
        + "\n</body></html>\n"
    )


def _section(number: int, exercise: Exercise, answers: bool) -> str:
    parts = [f"<h2>{number}. {escape(exercise.title)}</h2>", f"<p>{escape(exercise.question)}</p>"]
    parts += [
        f"<p>{escape(name)}: <code>{escape(data)}</code></p>" for name, data in exercise.given
    ]
    if answers:
        steps = "".join(f"<li>{escape(step)}</li>" for step in exercise.solution)
        parts.append(
            f"<ol>{steps}</ol><p><b>Answer:</b> <code>{escape(exercise.answer)}</code></p>"
        )
    else:
        parts.append('<div class="space"></div>')
    return f"<section>{''.join(parts)}</section>"
