"""Reading a frame's pictures before they are packed."""


def drawn(frame, name, picture=0):
    (layer,) = (each for each in frame.pictures[picture].layers if each["id"] == name)
    return layer
