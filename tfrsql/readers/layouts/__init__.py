"""From the user's columns and rows to ours: names, wide tables, totals and official downloads."""
