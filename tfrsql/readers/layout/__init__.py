"""A layout says where a table is in its file and what its columns and labels mean."""
