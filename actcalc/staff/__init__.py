"""What keeps staff's edits safe: a dry run before, checks during, and a history after."""
