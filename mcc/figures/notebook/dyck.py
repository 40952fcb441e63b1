"""Dyck paths: where a string fails to be one, and what being one does for its suffixes."""

from mcc.figures import style
from mcc.figures.notebook.assembly import Figure, figure
from mcc.model.paths import first_violation, heights
from mcc.model.strings import check_string


def dyck_figure(string: str, index: int = 0, strict: bool = True) -> Figure:
    """Draw the RDS with its first violation. Each bit carries its position as custom data."""
    path, n = heights(check_string(string)), len(string)
    ink, span = style.colour(index), max(path) - min(path) + 2
    marker = style.symbol(index) if n <= 32 else None
    traces = [style.line(range(n + 1), path, "RDS", ink, dashes=style.dash(index), marker=marker)]
    verdict = "a Dyck path"
    if violation := first_violation(string, strict):
        verdict = f"{violation.reason} at bit {violation.position}"
        at = [violation.position], [violation.height]
        traces.append(style.points(*at, "first violation", style.PINK, shape="x", size=20))
    row = min(path) - span * 0.16
    middles = [position + 0.5 for position in range(n)]
    bits = style.points(
        middles,
        [row] * n,
        None,
        ink,
        shape="square",
        size=22 if n <= 16 else max(4, 400 / n),
        customdata=[[position] for position in range(1, n + 1)],
        hovertext=[f"Flip bit {position}" for position in range(1, n + 1)],
    )
    bits["marker"]["color"] = [ink if bit == "1" else style.CLEAR for bit in string]
    traces.append(bits)
    if n <= 24:
        inks = ["white" if bit == "1" else ink for bit in string]
        traces.append(style.labels(middles, [row] * n, string, "middle center", color=inks))
    x = style.whole_axis("length", 0, n, showgrid=False)
    y = style.height_axis(row, max(path), span * 0.08)
    return figure(traces, x, y, f"The RDS of {style.short(string)}: {verdict}.", 330)


def sides_figure(string: str, index: int = 0) -> Figure:
    """Draw the path of the prefixes and the path of the suffixes together."""
    forwards, backwards = heights(check_string(string)), heights(string[::-1])
    steps, ink, marked = range(len(forwards)), style.colour(index), len(string) <= 32
    traces = [
        style.line(steps, forwards, "prefixes", ink, marker="circle" if marked else None),
        style.line(
            steps,
            backwards,
            "suffixes",
            ink,
            dashes="dot",
            marker="diamond-open" if marked else None,
        ),
    ]
    traces[1]["marker"]["size"] = 14
    both = forwards + backwards
    x = style.whole_axis("fragment length", 0, len(string), showgrid=False)
    alt = f"The prefixes and the suffixes of {style.short(string)} as two paths."
    return figure(traces, x, style.height_axis(min(both), max(both)), alt, 330)
