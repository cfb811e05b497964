"""Choosing the reader for an image, and wording its failures."""

from __future__ import annotations

import os
from io import BytesIO
from pathlib import Path
from typing import IO, Any

import numpy as np
from PIL import Image

from .._arguments import ArgumentError
from .arrays.reader import read_array
from .choice import Choice
from .pillow import read_file, read_image
from .raster import ImageError, Raster

_TIFF = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_HEIC = (b"heic", b"heix", b"hevc", b"heim", b"heis", b"mif1", b"msf1")


def read(image: Any, choice: Choice, argument: str) -> Raster:
    """Return the raster of a path, an open file, a Pillow image or an array.

    Errors call it by the name of the user's `argument`.
    """
    subject = describe(image, argument)
    try:
        if isinstance(image, Image.Image):
            return read_image(image, choice)
        if not hasattr(image, "read") and not isinstance(image, str | os.PathLike):
            return read_array(image, choice)
        with _opened(image, subject) as file:
            raster = _decode(file, choice)
        if not hasattr(image, "read"):
            _add_side_mask(raster, Path(image).expanduser())
        return raster
    except ImageError as error:
        raise ArgumentError(f"{subject} {error}") from error.__cause__


def describe(image: object, argument: str) -> str:
    """Name an image in a message: by its argument, and its path if it has one."""
    if isinstance(image, str | os.PathLike):
        return f"{argument}={str(image)!r}"
    return argument


def _opened(image: Any, subject: str) -> IO[bytes]:
    """Return a file that we may close, and that is at its start."""
    if hasattr(image, "read"):
        if hasattr(image, "seekable") and image.seekable():
            image.seek(0)
        return BytesIO(image.read())
    path = Path(image).expanduser()
    if not path.is_file():
        raise FileNotFoundError(
            f"{subject} does not exist. Give the path of a local file."
        )
    return path.absolute().open("rb")


def _decode(file: IO[bytes], choice: Choice) -> Raster:
    start = file.read(12)
    file.seek(0)
    try:
        if start[:4] not in _TIFF:
            return read_file(file, choice)
        from .tiff.reader import read_tiff

        return read_tiff(file, choice)
    except (ArgumentError, ImageError, MemoryError):
        raise
    except Exception as error:  # a decoder fails on a damaged file in every way
        raise ImageError(f"cannot be read ({error}). {_remedy(start)}") from error


def _add_side_mask(raster: Raster, path: Path) -> None:
    """Hide the pixels that GDAL's mask file beside an image says are missing."""
    names = [path.with_name(path.name + suffix) for suffix in (".msk", ".MSK")]
    found = next((name for name in names if name.is_file()), None)
    if found is None:
        return
    try:
        with found.open("rb") as file:
            mask = _decode(file, Choice(0, 0))
    except ImageError:
        raster.notes.append(f"has a mask, {found.name}, that cannot be read.")
        return

    mask.turn(raster.orientation)
    if mask.shape != raster.shape:
        raster.notes.append(
            f"has a mask, {found.name}, of another size, which is ignored. Remake it."
        )
        return
    # The two may be different levels of a pyramid.
    rows, columns = (
        ((np.arange(ours) + 0.5) * theirs / ours).astype(int)
        for ours, theirs in zip(raster.values.shape, mask.values.shape, strict=False)
    )
    hidden = mask.values[np.ix_(rows, columns)] == 0
    raster.mask = hidden if raster.mask is None else raster.mask | hidden


def _remedy(start: bytes) -> str:
    if start[4:8] == b"ftyp" and start[8:] in _HEIC:
        return (
            "HEIC needs a plug-in: run `pip install pillow-heif`, and call "
            "pillow_heif.register_heif_opener() first."
        )
    return "Check that it is a whole PNG, JPEG, TIFF or other image, or pass an array."
