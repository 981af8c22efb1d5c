"""What keeps staff's edits safe: a rehearsal before, checks during, and a history after."""
