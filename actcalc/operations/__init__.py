"""Running a site: its server, first data, housekeeping and backups."""
