"""Beyond the paper: compositions as masses, and sequences from measured spectra."""
