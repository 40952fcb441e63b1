"""Real polymers: the sequence of one chain, or of two isomers, from a measured spectrum."""
