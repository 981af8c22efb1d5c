"""Languages: the catalogues, the switch, and numbers and dates as each writes them."""
