"""Choosing the reader for an image, and wording its failures."""

from __future__ import annotations

import os
from contextlib import ExitStack
from io import BytesIO
from pathlib import Path
from typing import IO, Any

from PIL import Image

from .arrays import read_array
from .pillow import read_file, read_image
from .raster import Choice, Raster

_TIFF = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_HEIC = (b"heic", b"heix", b"hevc", b"heim", b"heis", b"mif1", b"msf1")


def read(image: Any, choice: Choice) -> Raster:
    """Return the raster of a path, an open file, a Pillow image or an array."""
    if isinstance(image, Image.Image):
        return read_image(image, choice)
    with ExitStack() as stack:
        if hasattr(image, "read"):
            if getattr(image, "seekable", bool)():
                image.seek(0)
            file: IO[bytes] = BytesIO(image.read())
        elif isinstance(image, str | os.PathLike):
            if not (path := Path(image).expanduser()).is_file():
                raise FileNotFoundError(
                    f"image={str(image)!r} does not exist. Give the path of a local "
                    "file."
                )
            file = stack.enter_context(path.open("rb"))
        else:
            return read_array(image, choice)
        start = file.read(12)
        file.seek(0)
        try:
            if start[:4] not in _TIFF:
                return read_file(file, choice)
            from .tiff import read_tiff

            return read_tiff(file, choice)
        except MemoryError:
            raise
        except Exception as error:  # damaged files fail in every way
            if (
                str(error).startswith(("image ", "frame=", "channel="))
                and type(error) is ValueError
            ):
                raise
            raise ValueError(
                f"image={str(image)!r} cannot be read ({error}). {_remedy(start)}"
            ) from error


def _remedy(start: bytes) -> str:
    if start[4:8] == b"ftyp" and start[8:] in _HEIC:
        return (
            "HEIC needs a plug-in: run `pip install pillow-heif`, and call "
            "pillow_heif.register_heif_opener() first."
        )
    return "Check that it is a whole PNG, JPEG, TIFF or other image, or pass an array."
