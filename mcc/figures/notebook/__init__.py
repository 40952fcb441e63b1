"""The still figures that `mcc.figures` exports, as Plotly objects that a notebook can show."""
