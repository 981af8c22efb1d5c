"""What the JSON routes of both apps share."""
