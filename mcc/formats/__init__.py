"""The one reader behind the app's fields, its uploads and the command line, and the writers."""
