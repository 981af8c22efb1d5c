"""The data that staff edit and both apps read, cached in each worker."""
