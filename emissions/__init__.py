import actcalc  # noqa: F401  It makes this app's moved names import from their old paths.
