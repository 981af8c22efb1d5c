"""The tables that the tree tools take."""
