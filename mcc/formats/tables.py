"""What every format is turned into, and what an interpreter tells the layer about its subject."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from mcc.errors import MCCError, quoted
from mcc.formats.cells import GLANCE, cell_at, cells, separator_of
from mcc.formats.text import Line, Note, listing, located

#: "text" was typed or exported. The rest were in brackets: a "list" of quoted items or a "vector"
#: of bare ones, each on one line, or a "matrix" with a line for each row.
Shape = Literal["text", "list", "vector", "matrix"]
#: What a file says beside a table, as (name, value). A title or a comment has no name.
Facts = list[tuple[str, str]]

#: Only a matrix of bits has more columns, and their names mean nothing.
_MAX_NAMED = 1000
_UNIT = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
#: The names of columns that only say which row this is.
_LABEL = re.compile(
    r"|#|id|idx|index|no|nr|row|line|item|point|peak|name|label|sample|unnamed: 0|.* (?:id|no|#)"
)


def plain_name(name: str) -> str:
    """Return a column's name in lower case, with single spaces for its punctuation."""
    return " ".join(re.sub(r"[_.$`*]", " ", name[:200].lower()).split())


def is_label(name: str) -> bool:
    return bool(_LABEL.fullmatch(plain_name(name)))


@dataclass(frozen=True)
class Subject:
    """What a file is expected to hold."""

    #: For each role, patterns for the plain names of its column, the surest first.
    names: Mapping[str, Sequence[str]]
    #: A header has a column for every role in one of these sets.
    headers: Sequence[set[str]]
    #: Whether a line is data, if perhaps mistyped, given a later line that surely is.
    is_data: Callable[[str, str], bool]
    decimal_commas: bool = False

    def candidates(self, role: str, names: Sequence[str]) -> list[int]:
        """Return the columns whose names fit a role best. A unit in brackets may be left out."""
        forms = [
            (plain_name(name), plain_name(_UNIT.sub("", name[:200]))) for name in names[:_MAX_NAMED]
        ]
        for pattern in map(re.compile, self.names[role]):
            for form in (0, 1):
                if found := [i for i, name in enumerate(forms) if pattern.fullmatch(name[form])]:
                    return found
        return []

    def is_header(self, names: Sequence[str]) -> bool:
        for roles in self.headers:
            found = [self.candidates(role, names) for role in roles]
            if all(found) and len(set().union(*found)) >= len(roles):
                return True
        return False

    def knows(self, name: str) -> bool:
        return is_label(name) or any(self.candidates(role, [name]) for role in self.names)


@dataclass
class Table:
    """A header, if there is one, and rows. The rows can be gone through once."""

    lines: Iterable[Line]
    #: The first lines again, to judge the columns by.
    opening: list[Line]
    separator: str = "\t"
    names: list[str] = field(default_factory=list)
    header: Line = field(default=Line(0, ""))
    shape: Shape = "text"
    #: Complete once the rows have been gone through, as comments may follow them.
    facts: Facts = field(default_factory=list)

    def rows(self) -> Iterator[tuple[Line, list[str]]]:
        for line in self.lines:
            try:
                found = cells(line.text, self.separator)
            except MCCError as error:
                raise located(line, error) from None
            if ("..." in line.text or "…" in line.text) and _is_abbreviated(line.text, found):
                raise located(line, "The data are abbreviated with '...'. Print or save them all.")
            yield line, found

    def sample(self, index: int) -> list[str]:
        """Return the first cells of a column."""
        return [cell_at(row, index) for row in self.first_rows]

    @cached_property
    def first_rows(self) -> list[list[str]]:
        return [cells(line.text[:GLANCE], self.separator) for line in self.opening]

    def may_be_title(self, subject: Subject) -> bool:
        """Words with spaces between them may be as many as the cells of a row by chance."""
        is_spaced = self.shape == "text" and separator_of(self.header.text) == " "
        return is_spaced and "" not in self.names and not all(map(subject.knows, self.names))

    def column(self, subject: Subject, role: str) -> int | None:
        """Return the column that is named for a role, and refuse a tie."""
        found = subject.candidates(role, self.names)
        if len(found) > 1:
            raise self.undecided(role, found)
        return found[0] if found else None

    def undecided(self, role: str, columns: Iterable[int]) -> MCCError:
        names = [self.names[index] for index in columns]
        if len(names) > 1 and len(set(names)) == 1:
            return located(self.header, f"The header has the column {quoted(names[0])} twice.")
        if len(names) == 1:
            advice = f"Name it '{role}', or remove it."
            return located(self.header, f"Column {quoted(names[0])} could be the {role}. {advice}")
        return located(
            self.header,
            f"The {role} could be in column {listing(names, 'or')}. "
            f"Name just one column '{role}', or remove the others.",
        )

    def report(self, chosen: Mapping[str, int], note: Note, also: Iterable[int] = ()) -> None:
        """Say which columns were read, unless they are all there is and bear the usual names."""
        renamed = [
            f"column {quoted(self.names[index]) if self.names[index] else index + 1} as {role}"
            for role, index in chosen.items()
            if plain_name(self.names[index]).replace("/", "").rstrip("s")
            != role.replace("/", "").rstrip("s")
        ]
        if renamed:
            note(f"Read {' and '.join(renamed)}.")
        others = sorted(set(range(len(self.names))) - {*chosen.values(), *also})
        if named := [self.names[index] for index in others if self.names[index]]:
            note(f"Skipped {'columns' if named[1:] else 'column'} {listing(named)}.")
        unnamed = {index for index in others if not self.names[index]}
        if any(cell and i in unnamed for row in self.first_rows for i, cell in enumerate(row)):
            note("Skipped a column that has no name, such as the numbers of the rows.")


def _is_abbreviated(text: str, row: list[str]) -> bool:
    """pandas puts dots for the cells that it leaves out, and at the end of a long string."""
    return "..." in row or "…" in row or text.endswith(("0...", "1..."))


@dataclass(frozen=True)
class Sheet:
    """One of the tables in a file, not yet read."""

    name: str
    load: Callable[[Note], Table]
