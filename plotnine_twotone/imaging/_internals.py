"""All that we assume about Pillow beyond its documentation, with the reasons.

`tests/imaging/test_internals.py` has a test named for each.
"""

from __future__ import annotations

from typing import Any


def raw_mode(image: Any) -> str | None:
    """Return how the samples of a PNG are laid out, or None once it is loaded.

    Pillow has no getter for this, and nothing else tells a PNG's bit depth.
    """
    return image.tile[0][3] if image.format == "PNG" and image.tile else None


def set_raw_mode(image: Any, raw_mode: str | tuple[str, str]) -> None:
    """Tell Pillow how the samples of an image are laid out, before it is loaded.

    It has no setter for this. Without it, 16-bit colour PNGs would lose their low
    bytes, and RGB that is stored in a JPEG as it is would be read as YCbCr.
    """
    (tile,) = image.tile
    if hasattr(tile, "_replace"):  # a named tuple, from Pillow 11
        image.tile = [tile._replace(args=raw_mode)]
    else:
        image.tile = [(*tile[:3], raw_mode)]
