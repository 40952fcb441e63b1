"""The yardstick for the pages: one field and three small Plotly charts."""

import plotly.graph_objects as go
import streamlit as st

st.set_page_config(layout="wide")
text = st.text_input("Strings", "0101101")
for index, column in enumerate(st.columns(3)):
    figure = go.Figure(go.Scatter(y=[ord(character) + index for character in text]))
    column.plotly_chart(figure, key=str(index), height=300)
