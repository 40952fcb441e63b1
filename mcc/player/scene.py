"""A scene: frames, each with pictures, words and perhaps a question, and the ways between."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from urllib.parse import urlencode

from mcc.player.marks import Action, Picture
from mcc.player.markup import spans


def go(key: object, say: str = "", right: bool | None = None) -> Action:
    """Move to a frame that the player already holds, perhaps with a reply."""
    return {"go": str(key), **reply(say, right)}


def walk(place: object, key: object) -> Action:
    """Go by the fewest `near` frames to one of this `place`, or else straight to a frame."""
    return {"go": str(key), "walk": str(place)}


def reply(say: str, right: bool | None = None) -> Action:
    """Answer, and stay."""
    return ({"say": spans(say)} if say else {}) | ({} if right is None else {"right": right})


def change(**settings: object) -> Action:
    """Ask the server for the scene with other settings. None returns one to its default.

    A saved page drops such an action, unless it is given another under the key "offline".
    """
    return {"set": {name: "" if value is None else str(value) for name, value in settings.items()}}


def visit(page: str, /, **settings: object) -> Action:
    """Open a page of the app."""
    return {"open": page + "?" * bool(settings) + urlencode(settings)}


@dataclass(frozen=True)
class Choice:
    """A button or, if it opens a page and is not `main`, a link at the foot."""

    label: str
    action: Action
    main: bool = False


def yes_or_no(is_yes: bool, then: object, say: str) -> list[Choice]:
    """Offer both answers. Either leads on, with the same reply."""
    return [Choice("Yes", go(then, say, is_yes)), Choice("No", go(then, say, not is_yes))]


@dataclass(frozen=True)
class Stop:
    key: str
    x: float
    text: str


@dataclass(frozen=True)
class Slider:
    """Frames in a row. Dragging across the picture numbered `figure` picks the nearest by x."""

    label: str
    stops: Sequence[Stop]
    figure: int | None = 0


@dataclass(frozen=True)
class Entry:
    """A field among a frame's words. Enter asks the server to change the setting of this name."""

    label: str
    setting: str
    value: str


@dataclass(frozen=True)
class Frame:
    """One state of a scene. Its texts, all but the title and the trail, are markup."""

    pictures: Sequence[Picture]
    words: Sequence[str] = ()
    #: How actions name it. The first frame of a step may leave this out, and goes by its number.
    key: str = ""
    title: str = ""
    #: The question that this frame answers, which stays in view above the reply.
    answers: str = ""
    table: Sequence[Sequence[object]] = ()
    #: What a click will do, if that needs the server. A saved page leaves this out.
    invitation: str = ""
    ask: str = ""
    choices: Sequence[Choice] = ()
    slider: Slider | None = None
    entry: Entry | None = None
    takeaway: str = ""
    note: str = ""
    #: Where Next leads, if not to the next step: from a question, to its answer.
    next: str = ""
    stacked: bool = False
    #: A small map of where the frame stands: labels, and whether each is the present one.
    trail: Sequence[tuple[str, bool]] = ()
    #: The frames that some of those labels lead to.
    trail_to: Mapping[str, str] = field(default_factory=dict)
    #: For a walk: where the frame stands, and the keys of the frames one move away.
    place: str = ""
    near: Sequence[str] = ()
    #: What the page's link should hold here, besides the step.
    link: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Trip:
    """Steps off the route, which only an action or a link leads into and progress does not count.

    It ends where it was entered or, after a link, at the frame called `home`.
    """

    steps: Sequence[Sequence[Frame]]
    home: str


@dataclass(frozen=True)
class Scene:
    """Steps that Back and Next go through. A step is a frame and those that branch off it."""

    steps: Sequence[Sequence[Frame]]
    noun: str = "Step"
    #: The parameter of the link that holds the step.
    param: str = "step"
    #: Titles by their first step. With chapters, the link names the frame and not just its step.
    chapters: Mapping[int, str] = field(default_factory=dict)
    trips: Sequence[Trip] = ()
    #: For each frame that has gone but was released as an address, the nearest one now.
    moved: Mapping[str, str] = field(default_factory=dict)


def still(frame: Frame) -> Scene:
    return Scene([[frame]])


def sequence(frames: Sequence[Frame], noun: str = "Step", param: str = "step") -> Scene:
    return Scene([[frame] for frame in frames], noun, param)
