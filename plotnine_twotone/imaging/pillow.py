"""Reading with Pillow: its images, and all files but TIFF."""

from __future__ import annotations

from contextlib import suppress
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from . import png
from .choice import Choice
from .raster import Raster, bands, check_size

_ORIENTATION = 0x0112  # the EXIF tag
_KEPT_MODES = ("1", "L", "F", "LA", "RGB", "CMYK", "LAB")


def read_file(file: IO[bytes], choice: Choice) -> Raster:
    """Return the raster of a file that begins at position 0."""
    check_size(*_size_in_header(file))
    file.seek(0)
    image = Image.open(file)
    notes: list[str] = []
    count = getattr(image, "n_frames", 1)
    # The further frames of a phone's JPEG are depth and gain maps.
    frame = choice.frame_of(count, [] if image.format == "MPO" else notes)
    if frame:
        image.seek(frame)

    chunks = png.header_chunks(file) if image.format == "PNG" and not frame else {}
    deep = png.deep_samples(file, chunks) if chunks else None
    raster = _raster(image, choice, deep)
    raster.notes += notes

    if chunks and (bits := png.stated_depth(chunks)):
        # Samples should be scaled up to the full depth, but some cameras leave them.
        scaled = raster.values.max() >= 2**bits
        raster.limits = 0, 2 ** (chunks[b"IHDR"][8] if scaled else bits) - 1
    return raster


def read_image(image: Image.Image, choice: Choice) -> Raster:
    """Return the raster of a Pillow image, which is left at the frame it was on."""
    if choice.frame is None:
        return _raster(image, choice)
    frame, before = choice.frame_of(getattr(image, "n_frames", 1), []), image.tell()
    image.seek(frame)
    try:
        return _raster(image, choice)
    finally:
        image.seek(before)


def _size_in_header(file: IO[bytes]) -> tuple[int, int]:
    """Return a file's size, ahead of Pillow's own warning about large ones."""
    Image.preinit()
    start = file.read(16)
    for factory, accepts in Image.OPEN.values():
        if accepts and accepts(start) is True:
            file.seek(0)
            with suppress(SyntaxError, OSError, Image.DecompressionBombError):
                return factory(file, "").size
    return 0, 0


def _raster(
    image: Image.Image, choice: Choice, deep: NDArray[Any] | None = None
) -> Raster:
    """Describe an image; `deep` replaces the samples that Pillow has."""
    check_size(*image.size)
    info, mode = image.info, image.mode
    if mode == "P" and choice.channel is None:
        raster = Raster(_array(image, mode), palette=_palette(image))
    else:
        nodata = png.transparent_value(image)
        if deep is None:
            deep = _array(image, _mode_to_read(image))
        values = np.atleast_3d(deep)
        raster = Raster(
            values, mode if mode in ("CMYK", "LAB") else "RGB", nodata=nodata
        )
        if values.shape[2] in (2, 4) and mode != "CMYK":
            raster.values, raster.alpha = values[..., :-1], values[..., -1]
        if choice.channel is not None and np.size(nodata) > 1:
            raster.mask, raster.nodata = (raster.values == nodata).all(axis=2), None
        # Greys of 2 and 4 bits become multiples of 17, which none of 1 to 15 matches.
        if mode == "L" and nodata in range(1, 16) and not (values % 17).any():
            raster.notes.append(
                f"has a transparent grey, {nodata}, that no pixel has. Pillow forgets "
                "the depth of a 2-bit or 4-bit PNG once it is loaded, so give its path."
            )

    raster.profile = info.get("icc_profile")
    raster.gamma = None if "srgb" in info else info.get("gamma")
    choice.pick(raster, np.atleast_3d(raster.values).shape[2])
    raster.turn(int(image.getexif().get(_ORIENTATION) or 1))
    return raster


def _mode_to_read(image: Image.Image) -> str:
    """Return an image's own mode if a raster can hold that, and else RGB or RGBA."""
    if image.mode.startswith("I") or image.mode in _KEPT_MODES:
        return image.mode
    return "RGBA" if image.has_transparency_data else "RGB"


def _array(image: Image.Image, mode: str) -> NDArray[Any]:
    """Copy an image band by band; all at once, Pillow would hold it twice more."""
    image.load()
    values = np.empty(0)
    for rows in bands(image.height, image.width):
        part = image.crop((0, rows.start, image.width, rows.stop))
        band = np.asarray(part if mode == image.mode else part.convert(mode))
        if not rows.start:
            values = np.empty((image.height, *band.shape[1:]), band.dtype)
        values[rows] = band != 0 if mode == "1" else band
    return values


def _palette(image: Image.Image) -> NDArray[Any]:
    entries = image.crop((0, 0, 256, 1))
    entries.frombytes(bytes(range(256)))
    return np.array(entries.convert("RGBA"))[0]
