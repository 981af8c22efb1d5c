"""From answers to a report, and a saved report to its words and spreadsheet."""
