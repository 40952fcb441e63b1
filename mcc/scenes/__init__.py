"""Results as sequences of frames, a module or package for each lab. None needs Streamlit."""
