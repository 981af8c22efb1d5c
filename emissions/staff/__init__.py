"""What staff do to factors and editions, whether from the admin or from a command."""
