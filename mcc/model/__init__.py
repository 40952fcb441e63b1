"""The paper's terms: strings, their paths, compositions and readouts."""
