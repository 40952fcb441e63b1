"""Results as sequences of frames, and the player that shows them. None of it needs Streamlit."""
