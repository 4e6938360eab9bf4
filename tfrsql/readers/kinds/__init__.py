"""A module for each kind of table, which takes it from the user's layout to ours."""
