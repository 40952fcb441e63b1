"""Coded mixtures: their spectra, and the messages behind one."""
