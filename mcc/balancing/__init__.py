"""What balancing achieves: for one string, for every string, and beside Knuth's balancing."""
