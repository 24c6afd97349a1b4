"""Divides a source into parts. It needs no pytest."""
