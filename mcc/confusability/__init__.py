"""Which mixtures share a readout, and why."""
