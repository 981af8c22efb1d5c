"""What staff do to species and coefficients."""
