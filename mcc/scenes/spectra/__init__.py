"""The scenes of the lab Spectra."""
