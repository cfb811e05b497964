"""Drawing images: `panel_image` shows as many pixels as the page can resolve.

The pixels come from the top-level `imaging` folder.
"""
