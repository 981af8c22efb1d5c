"""The machine beneath the site: its environment, folders, locks, logs and limits."""
