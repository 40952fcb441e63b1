"""Mixtures of binary strings, read through the compositions of their prefixes and suffixes.

The code is that of Gabrys, Pattabiraman and Milenkovic. docs/library.md shows each name in use.
"""

from mcc.balancing.peaks import peak_counts
from mcc.bounds.rates import rate_bounds
from mcc.bounds.recursion import bound_recursion
from mcc.codebooks.checking import check_codebook, find_collision
from mcc.codebooks.largest import largest_code
from mcc.codebooks.subcode import largest_subcode
from mcc.codec.code import Code
from mcc.codec.schemes import wrap
from mcc.confusability.counting import count_reconstructions
from mcc.confusability.explanation import explain
from mcc.confusability.listing import reconstruct
from mcc.errors import LimitError, MCCError, RepeatedMessageError, UndeterminedError
from mcc.formats.readouts import read_readout, write_readout
from mcc.formats.strings import read_strings
from mcc.greedy.code import GreedyCode
from mcc.lanes.code import LaneCode
from mcc.model.compositions import Readout, composition, readout, sum_from_prefixes
from mcc.model.paths import dyck_paths, is_dyck, rds

__version__ = "1.2.0"

__all__ = [
    "Code",
    "GreedyCode",
    "LaneCode",
    "LimitError",
    "MCCError",
    "Readout",
    "RepeatedMessageError",
    "UndeterminedError",
    "bound_recursion",
    "check_codebook",
    "composition",
    "count_reconstructions",
    "dyck_paths",
    "explain",
    "find_collision",
    "is_dyck",
    "largest_code",
    "largest_subcode",
    "peak_counts",
    "rate_bounds",
    "rds",
    "read_readout",
    "read_strings",
    "readout",
    "reconstruct",
    "sum_from_prefixes",
    "wrap",
    "write_readout",
]
