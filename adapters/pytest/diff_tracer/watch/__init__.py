"""Sees which of the work tree's functions run, and when."""
