"""MCC Explorer. Start it with `streamlit run app.py`."""

import streamlit as st
from starlette.middleware import Middleware

from mcc.ui.navigation import run_app
from mcc.ui.serving import ScriptsFromMemory
from mcc.ui.startup import lifespan

# Streamlit imports this file once to start the server, and then runs it for each request.
if __name__ == "__main__":
    run_app()
else:
    app = st.App(__file__, lifespan=lifespan, middleware=[Middleware(ScriptsFromMemory)])
