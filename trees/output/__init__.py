"""A planting plan as a picture and as a table."""
