"""Seeded inputs for the Balancing lab, and its frames read as a visitor would."""

import re
from random import Random

from mcc.scenes.balancing.setup import Setup
from tests.balancing import naive
from tests.scene_checks import as_sent, check_scene, layers_of, marks_of, text_of, texts_of


def random_bits(n, rng):
    bias = rng.choice([0.1, 0.5, 0.5, 0.8])
    return "".join("01"[rng.random() < bias] for _ in range(n))


def setups():
    """Yield every block length on offer, and both schemes at short, odd and long lengths."""
    rng = Random(19)
    for block_bits in range(2, 65, 2):
        yield Setup((random_bits(rng.randint(1, 200), rng),), block_bits=block_bits)
    for n in (1, 2, 3, 4, 5, 16, 17, 36, 57, 100, 333, 1023, 1024):
        for name in ("paper", "compact"):
            yield Setup((random_bits(n, rng),), name=name)
    yield Setup((random_bits(701, rng),), block_bits=2)


def name_of(setup):
    return f"{setup.name}-{len(setup.string)}-{setup.block_bits}"


def block_of(setup, n):
    return setup.block_bits or naive.papers_block(n)


class Screen:
    """A frame's words, with plain minus signs and numbers, and its marks."""

    def __init__(self, scene, key):
        self.scene, self.frame = scene, scene["frames"][key]
        words = "\n".join(map(text_of, texts_of(scene, self.frame)))
        words = words.replace("−", "-").replace("\u2060", "").replace("\u00a0", " ")
        self.words = re.sub(r"(?<=\d),(?=\d{3})", "", words)

    def numbers(self, pattern):
        """Return the numbers that stand where the pattern has #."""
        found = re.search(pattern.replace("#", r"([-+]?\d+)"), self.words)
        assert found, f"No {pattern!r} in {self.words!r}"
        return list(map(int, found.groups()))

    def layer(self, name, picture=0):
        layers = layers_of(self.scene, self.frame["pictures"][picture])
        (found,) = (layer for layer in layers if layer["id"] == name)
        return found

    def mark(self, name, picture=0):
        (found,) = marks_of(self.layer(name, picture))
        return found

    def place(self, name, picture=0):
        mark = self.mark(name, picture)
        return mark["x"], mark["y"]

    @property
    def choices(self):
        return {text_of(each["label"]): each["action"] for each in self.frame.get("choices", ())}


def sent(scene):
    packed = as_sent(scene)
    check_scene(packed)
    return packed
