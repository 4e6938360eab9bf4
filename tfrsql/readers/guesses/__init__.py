"""Proposals for what a layout does not state. They look at a table, and never change it themselves."""
