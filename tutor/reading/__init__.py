"""Numbers, units, words and files as people type them."""
