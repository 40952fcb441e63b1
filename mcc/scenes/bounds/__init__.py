"""The scenes of the lab Upper bound."""
