"""How a page declares its settings: their types, defaults, limits and what outdates them.

Each is an attribute of the page's `Settings` class, and goes by that name in the page's link.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Generic, Self, TypeVar

_T = TypeVar("_T")
_Option = TypeVar("_Option", bound=str)

#: The parameter that names the open tab.
TAB = "view"
MOST_STRINGS = 8
MOST_BITS = 256


@dataclass(frozen=True, eq=False)
class Setting(ABC, Generic[_T]):
    label: str
    default: _T
    _: KW_ONLY
    #: A change to any of these returns this one to its default.
    follows: tuple["Setting[Any]", ...] = ()
    #: The name in the link, if not the attribute's.
    param: str = ""
    width: int | None = None

    def __set_name__(self, owner: type, name: str) -> None:
        object.__setattr__(self, "param", self.param or name)

    @abstractmethod
    def read(self, text: str) -> _T | None:
        """Return the value that a link's text stands for, or None if it is none of this one's."""

    @property
    @abstractmethod
    def expected(self) -> str:
        """What the text should have been."""

    def nearest(self, text: str) -> _T:
        """Return what to use in place of a text that cannot be read."""
        return self.default

    def write(self, value: _T) -> str:
        return str(value)

    def in_words(self, value: _T) -> str:
        """Return the value as a saved page states it, or nothing if it is left to the picture."""
        return self.write(value)

    def is_outdated_by(self, changed: Collection[str]) -> bool:
        return any(leader.param in changed for leader in self.follows)


@dataclass(frozen=True, eq=False)
class Text(Setting[str]):
    """Free text. The page reads it, and names any fault without changing it."""

    _: KW_ONLY
    placeholder: str | None = None

    def read(self, text: str) -> str | None:
        return text

    @property
    def expected(self) -> str:
        return "text"


@dataclass(frozen=True, eq=False)
class Strings(Text):
    """Strings of one length, typed or uploaded, within what the page can draw."""

    _: KW_ONLY
    most: int = MOST_STRINGS
    longest: int = MOST_BITS


@dataclass(frozen=True, eq=False)
class PastedReadout(Text):
    """A readout, pasted or uploaded."""

    def starting_as(self, default: str) -> Self:
        return replace(self, default=default)

    def in_words(self, value: str) -> str:
        return ""


@dataclass(frozen=True, eq=False)
class Matching(Setting[str]):
    """Text that only the page writes, from clicks or drags."""

    pattern: str
    example: str

    def read(self, text: str) -> str | None:
        return text if re.fullmatch(self.pattern, text) else None

    @property
    def expected(self) -> str:
        return f"of the form {self.example}"


@dataclass(frozen=True, eq=False)
class Whole(Setting[int]):
    low: int
    high: int
    _: KW_ONLY
    slider: bool = False

    def read(self, text: str) -> int | None:
        return int(text) if _is_number(text) and self.low <= int(text) <= self.high else None

    @property
    def expected(self) -> str:
        return f"a whole number from {self.low} to {self.high}"

    def nearest(self, text: str) -> int:
        return min(max(int(text), self.low), self.high) if _is_number(text) else self.default

    def within(self, low: int, high: int, default: int | None = None) -> Self:
        """Return this setting with the range that the other inputs leave it."""
        default = min(max(self.default if default is None else default, low), high)
        return replace(self, low=low, high=high, default=default)


class _Position(Whole):
    def is_outdated_by(self, changed: Collection[str]) -> bool:
        # Tabs may share a position's parameter, but not its range.
        return TAB in changed or super().is_outdated_by(changed)


def _is_number(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 20


@dataclass(frozen=True, eq=False)
class OneOf(Setting[_Option]):
    """One of a few options, given with their captions. With a width, they are a drop-down list."""

    options: Mapping[_Option, str]

    def read(self, text: str) -> _Option | None:
        return next((option for option in self.options if option == text), None)

    @property
    def expected(self) -> str:
        return "one of " + ", ".join(list(filter(None, self.options))[:10])

    def in_words(self, value: _Option) -> str:
        return self.options[value]

    def among(self, options: Mapping[_Option, str]) -> Self:
        """Return this setting with the options that the other inputs leave it."""
        default = self.default if self.default in options else next(iter(options))
        return replace(self, options=options, default=default)


@dataclass(frozen=True, eq=False)
class Flag(Setting[bool]):
    def read(self, text: str) -> bool | None:
        return {"0": False, "1": True}.get(text)

    @property
    def expected(self) -> str:
        return "0 or 1"

    def write(self, value: bool) -> str:
        return str(int(value))

    def in_words(self, value: bool) -> str:
        return "on" if value else "off"


class Settings:
    """The base of each page's declaration."""

    @classmethod
    def declared(cls) -> list[Setting[Any]]:
        return [value for value in vars(cls).values() if isinstance(value, Setting)]


AnySetting = Setting[Any]
#: Values for some of a page's settings, by the name of what they show.
Examples = Mapping[str, Mapping[Setting[Any], object]]


def position(*follows: Setting[Any], param: str = "") -> Whole:
    """Declare a step of a scene. The player keeps it in the link; the server only starts there."""
    return _Position("Step", 1, 1, 10_000, follows=follows, param=param)


def which_of(strings: Strings) -> Whole:
    """Declare the string in view, on a page that shows one at a time."""
    return Whole("Which string", 1, 1, strings.most, follows=(strings,))


def seed() -> Whole:
    return Whole("Seed", 1, 0, 999_999)
