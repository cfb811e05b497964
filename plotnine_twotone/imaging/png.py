"""What Pillow drops from a PNG: the low bytes of 16-bit colour, and some chunks."""

from __future__ import annotations

import struct
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from ._internals import raw_mode, set_raw_mode
from .raster import bands

# Colour types of the PNG specification.
_RGB, _PALETTE, _GREY_ALPHA, _RGBA = 2, 3, 4, 6
_SMALL_CHUNK = 64  # bytes; all the chunks that we need are shorter
# By Pillow's raw mode: the bits of a stored sample, and the factor from it to a pixel.
_SAMPLES = {
    "1": (1, 1),
    "L;2": (3, 85),
    "L;4": (15, 17),
    "L": (255, 1),
    "RGB": (255, 1),
}


def header_chunks(file: IO[bytes]) -> dict[bytes, bytes]:
    """Return the small chunks that come before the pixels."""
    file.seek(8)
    chunks = {}
    while len(head := file.read(8)) == 8 and head[4:] != b"IDAT":
        (size,) = struct.unpack(">I", head[:4])
        chunks[head[4:]] = file.read(size) if size < _SMALL_CHUNK else b""
        file.seek(4 if size < _SMALL_CHUNK else size + 4, 1)
    return chunks


def transparent_value(image: Image.Image) -> Any:
    """Return the grey or colour that is transparent, as the pixels hold it, or None.

    Pillow stretches 2-bit and 4-bit pixels to 8 bits, but not this value. Call this
    before the image is loaded.
    """
    value = image.info.get("transparency")
    if value is None or not image.mode.startswith(("L", "I", "RGB", "1")):
        return None
    # The specification says to ignore the bits above the depth.
    bits, factor = _SAMPLES.get(raw_mode(image) or image.mode, (0xFFFF, 1))
    return np.bitwise_and(value, bits) * factor


def stated_depth(chunks: dict[bytes, bytes]) -> int | None:
    """Return the number of significant bits, if that is stated and is not all."""
    depth, kind = chunks[b"IHDR"][8:10]
    channels = 3 if kind in (_RGB, _RGBA) else 1  # alpha is left out
    bits = max(chunks.get(b"sBIT", b"")[:channels], default=depth)
    return bits if depth >= 8 and kind != _PALETTE and 0 < bits < depth else None


def deep_samples(file: IO[bytes], chunks: dict[bytes, bytes]) -> NDArray[Any] | None:
    """Return all 16 bits of an image that has several channels, or else None.

    Pillow keeps the first byte of each sample. Told that they are little-endian,
    it keeps the other.
    """
    width, height, depth, kind = struct.unpack(">IIBB", chunks[b"IHDR"][:10])
    layouts = {
        _RGB: ("RGB;16B", "RGB;16L"),
        _GREY_ALPHA: ("RGBA",),  # its four bytes fit one 8-bit pixel
        _RGBA: ("RGBA;16B", "RGBA;16L"),
    }
    if depth != 16 or kind not in layouts:
        return None

    count = {_RGB: 3, _GREY_ALPHA: 2, _RGBA: 4}[kind]
    halves = np.empty((height, width, 2 * count), np.uint8)
    for byte, layout in enumerate(layouts[kind]):
        file.seek(0)
        image = Image.open(file)
        set_raw_mode(image, layout)
        for rows in bands(height, width):
            part = image.crop((0, rows.start, width, rows.stop))
            halves[rows, :, byte :: len(layouts[kind])] = np.asarray(part)
    return halves.view(">u2")
