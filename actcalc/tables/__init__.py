"""The site's one reader of users' tables. docs/uploads.md says what it takes."""
