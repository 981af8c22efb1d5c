"""Finds the machine's Chromium, for the browser tests and the benchmark."""

import shutil

# The shell is the same engine with no window around it, and takes under half the time.
PROGRAMS = ("chromium-headless-shell", "chromium", "chromium-browser")


def find_chromium():
    return next(filter(None, map(shutil.which, PROGRAMS)), None)
