"""The scenes of the lab Codebooks."""
