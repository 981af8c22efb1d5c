"""A pledge's pages. Each is reached by the record's `slug`, or by the field team's `key`."""
