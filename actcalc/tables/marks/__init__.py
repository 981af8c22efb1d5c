"""Hidden rows, error cells and merges that calamine does not report, read format by format."""
