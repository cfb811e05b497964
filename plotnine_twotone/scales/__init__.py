"""Scales for highlight colours and for `linewidth`."""
