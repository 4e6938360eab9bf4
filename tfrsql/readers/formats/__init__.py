"""From a path to a table with the file's own column names: one module for each kind of file."""
