"""The searches of a server's visitors, kept from stalling it or each other.

The solver runs on one thread and lets go of the interpreter. One short and one long search may run
at a time, so a long one never holds up a short one. Whoever gets no turn still gets a code and a
bound. A class tends to ask one question, so what was found is kept for all: as a digest and
positions, never as the strings.
"""

from dataclasses import dataclass, field
from hashlib import blake2b
from threading import Lock

from mcc.codebooks.largest import is_provable, search_code
from mcc.codebooks.signatures import Property
from mcc.codebooks.subcode import Subcode, SubcodeSearch
from mcc.model.strings import Mixture

SHORT_SECONDS, LONG_SECONDS = 0.5, 8
_MOST_KEPT = 256
#: For all strings of a length: ample time where there will be a proof, and little elsewhere.
_PROOF_SECONDS, _UNPROVABLE_SECONDS = 60, 0.3


@dataclass(frozen=True)
class Answer:
    best: Subcode
    #: Whether the search that was asked for had to be left out, as the solver was in use.
    busy: bool = False


@dataclass(frozen=True)
class Lane:
    seconds: float
    #: How long a visitor waits for a turn.
    patience: float
    turn: Lock = field(default_factory=Lock)


@dataclass(frozen=True)
class _Finding:
    kept: tuple[int, ...]
    at_most: int
    #: How many searches went into it.
    searches: int

    def among(self, words: Mixture) -> Subcode:
        kept = tuple(words[index] for index in self.kept)
        return Subcode(kept, len(kept) == self.at_most, self.at_most)

    def answers(self, searches: int) -> bool:
        return len(self.kept) == self.at_most or self.searches >= searches


class SharedSolver:
    def __init__(self) -> None:
        self.short = Lane(SHORT_SECONDS, patience=2)
        self.long = Lane(LONG_SECONDS, patience=LONG_SECONDS + 2)
        self._findings: dict[bytes, _Finding] = {}
        self._writing = Lock()
        self._best_codes: dict[tuple[int, int, Property], Subcode] = {}
        self._building = Lock()

    def best_code(self, n: int, h: int, kind: Property) -> Subcode:
        """Return the best code of a length, which only the first to ask searches for."""
        if (n, h, kind) not in self._best_codes:
            seconds = _PROOF_SECONDS if is_provable(n, h, kind) else _UNPROVABLE_SECONDS
            with self._building:
                if (n, h, kind) not in self._best_codes:
                    self._best_codes[n, h, kind] = search_code(n, h, kind, seconds)
        return self._best_codes[n, h, kind]

    def ask(self, words: Mixture, h: int, kind: Property, longer: bool = False) -> Answer:
        """Return the best that is known after a short search or, if `longer`, one more long one."""
        key = blake2b(repr((words, h, kind)).encode()).digest()
        known = self._findings.get(key)
        wanted = known.searches + 1 if known and longer else 1
        if known and known.answers(wanted):
            return Answer(known.among(words))
        search, lane = SubcodeSearch(words, h, kind), self.long if longer else self.short
        known = self._note(key, words, search.best, 0)
        if not known.answers(wanted) and lane.turn.acquire(timeout=lane.patience):
            try:
                # Somebody ahead in the line may have asked the same.
                if not self._findings.get(key, known).answers(wanted):
                    found = search.improve(lane.seconds, seed=wanted)
                    known = self._note(key, words, found, wanted)
            finally:
                lane.turn.release()
        known = self._findings.get(key, known)
        return Answer(known.among(words), busy=not known.answers(wanted))

    def _note(self, key: bytes, words: Mixture, found: Subcode, searches: int) -> _Finding:
        new = _Finding(tuple(map(words.index, found.words)), found.at_most, searches)
        with self._writing:
            old = self._findings.get(key, new)
            self._findings[key] = merged = _Finding(
                max(old.kept, new.kept, key=len),
                min(old.at_most, new.at_most),
                max(old.searches, searches),
            )
            if len(self._findings) > _MOST_KEPT:
                del self._findings[next(iter(self._findings))]
        return merged


SOLVER = SharedSolver()
