"""The scenes of the exercises."""
