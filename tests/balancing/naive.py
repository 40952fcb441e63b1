"""The three balancings written out from their definitions, sharing no code with the library."""

from itertools import accumulate


def walk(bits, start=0):
    return list(accumulate((1 if bit == "1" else -1 for bit in bits), initial=start))


def flipped(bits):
    return "".join("10"[int(bit)] for bit in bits)


def peak(path):
    return max(map(abs, path))


def papers_block(n):
    return next(b for b in range(2, n + 3, 2) if b * b >= n)


def paper(source, b):
    """Return the flags and the balanced string, by eq:procdbal."""
    flags, u, height = "", "", 0
    for start in range(0, len(source), b):
        block = source[start : start + b]
        flip = start > 0 and (height >= 0) == (walk(block)[-1] >= 0)
        block = flipped(block) if flip else block
        flags, u, height = flags + str(int(flip)), u + block, walk(block, height)[-1]
    return flags, u


def compact(source, size):
    """Return the lead's length and the blocks as written, by docs/beyond.md. L is `size`."""
    a = height = size // 2 + 1
    written = ""
    for start in range(0, len(source), size - 1):
        block = "0" + source[start : start + size - 1]
        move = walk(block)[-1]
        block = flipped(block) if (move < 0 if height < a + size else move > 0) else block
        written, height = written + block, walk(block, height)[-1]
    return a, written


def knuth(source):
    """Return how many bits are flipped, and the result."""
    tries = ((k, flipped(source[:k]) + source[k:]) for k in range(len(source) + 1))
    return next((k, bits) for k, bits in tries if abs(2 * bits.count("1") - len(bits)) <= 1)


def balanced_path(scheme, source):
    if scheme.name == "paper":
        return walk(paper(source, scheme.block_bits)[1])
    lead, written = compact(source, scheme.L)
    return walk(written, lead)
