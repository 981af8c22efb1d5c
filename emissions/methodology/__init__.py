"""The content of the methodology page."""
