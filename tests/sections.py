"""The page URLs and tab names that links rely on. They may be added to, but never changed."""

SECTIONS = {
    "home": ["puzzle"],
    "compositions": ["fragments", "sum"],
    "dyck": ["path", "gallery"],
    "balancing": ["steps", "many", "schemes"],
    "codec": ["stages", "loss", "readout", "rate"],
    "confusable": ["map", "compare", "paper"],
    "codebooks": ["check", "build", "sums", "ingredients"],
    "bounds": ["counting", "recursion", "gap", "truth"],
    "spectra": ["journey", "simulated", "upload", "masses"],
    "exercises": [
        "multiset",
        "rebuild",
        "partner",
        "balance",
        "decode",
        "recursion",
        "sums",
        "collision",
    ],
}
VIEWS = [(page, view) for page, views in SECTIONS.items() for view in views]
