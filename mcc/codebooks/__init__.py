"""Sets of strings as codes: checking them, and finding large ones."""
