"""Scenes as plain data, and the script that plays them. None of it knows about polymers."""
