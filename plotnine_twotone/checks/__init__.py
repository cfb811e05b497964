"""Checks of a finished figure."""
