"""The guided lesson: words and questions around the scenes, in the app or as one file."""
