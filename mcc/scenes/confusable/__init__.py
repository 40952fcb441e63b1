"""The scenes of the lab Confusable sets."""
