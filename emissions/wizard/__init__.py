"""A visitor's way through the steps: which there are, and the answers so far."""
