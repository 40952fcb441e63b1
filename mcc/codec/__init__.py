"""The paper's code. Read it in this order:

field, bch        a message becomes a B_h string, and a sum mod 2 becomes messages again
wrapping, paper   the string is balanced and closed into a Dyck path (compact does so in fewer bits)
encoder, algebra  both directions, stage by stage
code              the class that joins them, behind the `interface` that all schemes share

Nothing in `damaged` is needed for a whole readout.
"""
