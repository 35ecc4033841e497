"""Fills the marks into the table that Moodle or Canvas exported, so that it can be imported again."""
