"""The pictures of the Balancing lab. The names here also serve the lesson and other labs."""

from mcc.figures.balancing.blocks import BalancingPictures
from mcc.figures.balancing.codewords import PARTS_KEY, cost_picture, parts_picture

__all__ = ["PARTS_KEY", "BalancingPictures", "cost_picture", "parts_picture"]
