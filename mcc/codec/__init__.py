"""The paper's code: B_h strings, their wrapping into Dyck paths, and the decoder."""
