"""The scenes of the lab Mix and decode."""
