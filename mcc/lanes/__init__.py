"""Lanes: each string of a mixture keeps to a band of heights, so sorting tells them apart."""
