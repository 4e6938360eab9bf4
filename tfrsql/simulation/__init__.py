"""Simulated data whose true fertility is known."""
