"""The scenes of the Balancing lab. The names here also serve the lesson and other labs."""

from mcc.scenes.balancing.codeword import block_lengths, codeword_picture
from mcc.scenes.balancing.keep_or_flip import situation
from mcc.scenes.balancing.wording import BLOCKS, CLOSING, COMPACT, FLAGS, LEAD, SIGN_RULE

__all__ = [
    "BLOCKS",
    "CLOSING",
    "COMPACT",
    "FLAGS",
    "LEAD",
    "SIGN_RULE",
    "block_lengths",
    "codeword_picture",
    "situation",
]
