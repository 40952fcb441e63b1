"""Seeded exercises, their checks, and a printable worksheet."""
