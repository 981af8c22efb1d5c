"""Finds places offline. docs/places.md gives the rules."""
