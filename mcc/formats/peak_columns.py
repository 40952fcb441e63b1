"""Which columns of a peak table hold m/z and intensity: by their names, or else by their place."""

import re
from dataclasses import replace

from mcc.errors import MCCError, quoted
from mcc.formats.cells import OPENING, check_width, counts_up
from mcc.formats.numbers import is_number, read_number
from mcc.formats.tables import Subject, Table, is_label, plain_name
from mcc.formats.text import Line, Note, listing, located, skipped_title

_OTHER = (
    r".*(?:err|ppm|mda|delta|Δ|δ|diff|dev|defect|precursor|parent|theo|calc|expected|width|fwhm"
    r"|\bres\b|resol|accura|toler|start|\bend\b|lower|upper|\bmin\b|\bmax mass|noise|baseline"
    r"|s/n|\bsnr?\b|charge$|\bz\b(?<!/z)(?<!m z)|time|\brt\b|neutral)"
)
_MZ = r"m ?[/ ]? ?[zq]|m/e|moverz|mass[ /-](?:to[ -])?charge(?: ratio)?"
_HEIGHT = r"inten|abund|height|\bint\b|^i\b|\bcounts?\b|\bcps\b|signal"
_RELATIVE = r".*(?:%|\brel|\br \w|norm|percent)"
# An m/z that is missing, or has a word in its cell, before an intensity.
_SPOILED_ROW = re.compile(
    r"(?i:nan|-?inf(?:inity)?|n/?a|null|none|#[a-z/0]+[!?]?|[-?]+)[\" \t,;|]+[0-9][0-9.,]*\b"
    r"|[^\W\d_]{1,9}\.? [0-9]+[.,][0-9]+\"?[\t,;|]\"?[0-9][0-9.,]*\b"
)
_LETTER = re.compile(r"[^\W\d_eE]")


def _is_data(text: str, _: str) -> bool:
    """A line that starts with a number and has few letters is data, if perhaps mistyped."""
    text = text.lstrip("\"'= \t,;|")
    if re.match(r"[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{2,4}\b", text):
        return False
    if _SPOILED_ROW.match(text):
        return True
    is_mistyped = re.match(r"\S[0-9][0-9.,]{2,20}[ \t,;]+[0-9]", text)
    starts_so = (is_mistyped or re.match(r"[+-]?\.?[0-9]", text)) and len(_LETTER.findall(text)) < 3
    tokens = re.split(r"[\s,;|\"]+", text)
    numbers = [token for token in tokens if is_number(token)]
    has_peak = len(numbers) > 1 and any("." in number for number in numbers)
    return bool(starts_so or (has_peak and tokens[0] in numbers))


PEAKS = Subject(
    names={
        "m/z": (
            rf"{_MZ}|x ?\(thomsons?\)",
            rf"(?!{_OTHER})(?:.*[^a-z])?(?:{_MZ}|thomsons?)(?:s|[^a-z].*|values?|array)?",
            r"mass(?:e|es)?|mas[as]+",
            rf"(?!{_OTHER}).*(?:mass|mz).*",
            r"x|position|centroid",
        ),
        "intensity": (
            r"intensity|int|i|a i",
            rf"(?!{_OTHER}|{_RELATIVE}).*inten.*",
            r"abund(?:ance)?|height|counts?",
            rf"(?!{_OTHER}|{_RELATIVE}).*(?:{_HEIGHT}).*",
            rf"(?!{_OTHER}).*(?:{_HEIGHT}).*|relative|rel|%(?: ?(?:bpi?|base|tic))?",
            r"y|(?:peak )?area|response|amplitude",
        ),
        "scan": (r"(?:scan|spectrum|spec|file)(?: ?(?:id|no|number|num|index|name|#))?",),
        "precursor": (r"pepmass|(?:precursor|parent)(?: ?ion)? ?(?:m/?z)?", r"precursor ?mass"),
        "precursor charge": (r"(?:precursor|parent) ?(?:charge|z)",),
        "ms level": (r"ms ?(?:level|order)",),
        "charge": (r"z|charge",),
    },
    headers=[{"m/z", "intensity"}],
    is_data=_is_data,
    decimal_commas=True,
)


def upright(table: Table, note: Note) -> Table:
    """Turn a matrix of two long rows, m/z above intensity, into two columns."""
    if table.shape != "matrix" or table.names or len(table.opening) != 2:
        return table
    top, bottom = (line.text.split("\t") for line in table.opening)
    if not 2 < len(top) == len(bottom):
        return table
    if not all(map(is_number, top[:3])) or _values(top[:3]) != sorted(_values(top[:3])):
        return table
    note("Read the first row as m/z and the second as intensity.")
    lines = [Line(0, f"{x}\t{y}") for x, y in zip(top, bottom, strict=True)]
    return replace(table, lines=lines, opening=lines[:OPENING], names=["m/z", "intensity"])


def peak_columns(table: Table, note: Note) -> tuple[int, int]:
    """Return the columns of m/z and intensity."""
    for line in table.opening[:1]:
        check_width(line.text, table.separator)
    rows = [row for row in table.first_rows if any(map(is_number, row))]
    if not rows and not any(_is_data(line.text[:200], "") for line in table.opening):
        raise MCCError(
            "There is no peak list here. Give two columns of numbers: m/z and intensity."
        )
    first = rows[0] if rows else table.first_rows[0]
    if not table.names:
        return _by_place(table, first, note)
    x, y = table.column(PEAKS, "m/z"), table.column(PEAKS, "intensity")
    filled = [at for at, cell in enumerate(first) if cell]
    named = (x is not None) + (y is not None)
    if len(filled) == 2 and table.shape == "text" and named < 1 + (table.separator == " "):
        note(skipped_title(table.header))
        return filled[0], filled[1]
    if table.separator == " " and len(table.names) > len(first) and x is not None and y is not None:
        if len(first) == 2:  # Names may hold spaces, so only their order can be trusted.
            note(f"Read the columns in the order that {quoted(table.header.text)} names them.")
            return int(x > y), int(x < y)
        if max(x, y) > 1:
            problem = f"The header has {len(table.names)} words, but a row has {len(first)} cells."
            raise located(table.header, f"{problem} Separate the columns with tabs or commas.")
    if x is None or y is None or x == y:
        x, y = _by_elimination(table, filled, None if x == y else x, None if x == y else y)
    table.report({"m/z": x, "intensity": y}, note, also=spectrum_columns(table).values())
    if any(first[len(table.names) :]):
        if table.separator == "," and not any("." in cell for cell in first):
            raise _commas(table)
        note("Skipped the cells past the header's last column.")
    return x, y


def spectrum_columns(table: Table) -> dict[str, int]:
    """Return the columns that say which spectrum a row is of, and what that spectrum is."""
    roles = "scan", "precursor", "precursor charge", "ms level"
    found = {role: PEAKS.candidates(role, table.names) for role in roles}
    return {role: columns[0] for role, columns in found.items() if columns}


def _by_elimination(
    table: Table, filled: list[int], x: int | None, y: int | None
) -> tuple[int, int]:
    """Give each role without a name the one column that is left for it."""
    names = [plain_name(name) for name in table.names]
    free = [at for at in filled if at < len(names) and at not in (x, y)]
    left = [at for at in free if not re.match(_OTHER, names[at])]
    if len(filled) > 2:
        left = [at for at in left if not is_label(names[at])]
    missing = [role for role, at in (("m/z", x), ("intensity", y)) if at is None]
    if len(left) > len(missing):
        raise table.undecided(missing[0], left)
    if len(left) < len(missing):
        problem = f"None of the columns {listing(table.names)} is named for the {missing[0]}."
        raise located(table.header, problem)
    return left[0] if x is None else x, left[-1] if y is None else y


def _commas(table: Table) -> MCCError:
    return located(
        table.opening[0],
        "The commas could be decimal marks or separate more columns. "
        "Add a header naming m/z and intensity, or separate with semicolons.",
    )


def _values(cells: list[str]) -> list[float]:
    return [read_number(cell) for cell in cells if is_number(cell)]


def _by_place(table: Table, first: list[str], note: Note) -> tuple[int, int]:
    """Without a header, take the first two columns unless another could as well be meant."""
    filled = [at for at, cell in enumerate(first) if cell]
    if len(filled) < 2:
        return 0, 1
    if len(filled) == 2:
        _check_order(table, *filled)
        return filled[0], filled[1]
    if table.separator == "," and table.shape == "text" and not any("." in x for x in first):
        raise _commas(table)
    if len(table.opening) > 1 and counts_up(table.sample(filled[0])):
        filled = filled[1:]
    x, y, *rest = filled
    mz, heights = _values(table.sample(x)), _values(table.sample(y))
    is_constant = len(mz) > 1 and len(set(mz)) == 1
    others = (_values(table.sample(at)) for at in rest[:20])
    if is_constant or rest[20:] or any(_could_be_intensity(each, heights) for each in others):
        raise located(
            table.opening[0],
            "There are more than two columns and no header, so m/z and intensity "
            "cannot be told from the rest. Add a header that names them, and give one peak a row.",
        )
    note(f"There is no header, so column {x + 1} was read as m/z and {y + 1} as intensity.")
    return x, y


def _check_order(table: Table, x: int, y: int) -> None:
    """Refuse unsorted whole numbers before rising fractions, which look like intensity and m/z."""
    left, right = _values(table.sample(x)), _values(table.sample(y))
    are_counts = all(map(float.is_integer, left)) and left != sorted(left)
    are_masses = not all(map(float.is_integer, right)) and right == sorted(set(right))
    if len(right) > 2 and are_counts and are_masses:
        raise MCCError(
            "The first column looks like intensity and the second like m/z, but there is no "
            "header. Add one that names them."
        )


def _could_be_intensity(values: list[float], heights: list[float]) -> bool:
    """Words, constants and charges cannot, and a multiple of the intensity would change nothing."""
    if len(values) != len(heights) or not values:
        return False
    is_flat = len(set(values)) == 1 < len(set(heights))
    if is_flat or (all(value in range(-9, 10) for value in values) and max(heights) > 9):
        return False
    top, tallest = max(values), max(heights)
    return len(values) < 2 or any(
        abs(value * tallest - height * top) > 0.01 * top * tallest
        for value, height in zip(values, heights, strict=True)
    )
