"""What each tool found, put into one shape that the page, the printout and the export share."""
