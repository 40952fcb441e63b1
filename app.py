"""MCC Explorer. Start it with `streamlit run app.py`."""

from mcc.ui.navigation import run_app

run_app()
