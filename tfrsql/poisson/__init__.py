"""Poisson regression for rates of the form a(group) * exp(x . beta), where the groups may be many."""
