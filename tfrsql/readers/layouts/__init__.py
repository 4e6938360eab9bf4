"""Wide tables, pivot tables and official downloads, as one row for each figure."""
