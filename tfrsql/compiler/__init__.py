"""Turns the models in sql/ into macros and queries. docs/architecture.md has the conventions."""
