"""Charts of the jobs' results. matplotlib is imported when the first one is drawn."""
