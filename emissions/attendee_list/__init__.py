"""An organiser's list of attendees, read into journeys."""
