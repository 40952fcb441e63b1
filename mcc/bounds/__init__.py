"""Bounds on the rate of 2-prefix and 2-MC codes: the paper's recursion, its gap, and what holds."""
