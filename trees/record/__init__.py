"""A pledge's planting record: what was planted, and what is alive."""
