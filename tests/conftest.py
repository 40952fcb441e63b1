from hypothesis import settings

# These need Firefox and WebKit, and run only when named.
collect_ignore = ["engines"]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
