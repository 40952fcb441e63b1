"""Beyond the paper: the search for the messages behind lost and false fragments."""
