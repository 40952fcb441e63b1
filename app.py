"""MCC Explorer. Start it with `streamlit run app.py`."""

from mcc.ui.frame import run_app

run_app()
