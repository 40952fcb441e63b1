"""Greedy codes: short codewords, paid for with a table of them all."""
