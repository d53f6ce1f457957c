"""Exact terms, on python-flint. Nothing here knows of files."""
