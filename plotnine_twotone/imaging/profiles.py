"""From an image's own colour space to sRGB."""

from __future__ import annotations

from collections.abc import Callable
from io import BytesIO

import numpy as np
from PIL import Image, ImageCms

from .._arrays import Bytes
from ..contrast.parse import to_bytes
from .raster import Raster

_ROUNDING = 2  # levels by which the many profiles of sRGB may differ


def to_srgb(raster: Raster, space: str) -> Callable[[Bytes], Bytes]:
    """Return a function from 8-bit (height, width, channels) in a space to sRGB."""
    transform = _transform(raster, space)
    power = 1 / (2.2 * raster.gamma) if raster.gamma and not raster.profile else 1
    curve = to_bytes(np.linspace(0, 1, 256) ** power)

    def convert(values: Bytes) -> Bytes:
        if transform is not None or space != "RGB":
            image = Image.frombytes(space, values.shape[1::-1], values.tobytes())
            if transform is not None:
                return np.asarray(transform.apply(image))
            values = np.asarray(image.convert("RGB"))
        return values if abs(power - 1) < 0.02 else curve[values]

    return convert


def _transform(raster: Raster, space: str) -> ImageCms.ImageCmsTransform | None:
    try:
        if space == "LAB":
            profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("LAB"))
        elif raster.profile:
            profile = ImageCms.ImageCmsProfile(BytesIO(raster.profile))
            if space == "L" and profile.profile.xcolor_space.strip() != "GRAY":
                return None
        else:
            return None
        transform = ImageCms.buildTransform(
            profile, ImageCms.createProfile("sRGB"), space, "RGB"
        )
    except (OSError, ImageCms.PyCMSError) as error:
        raster.notes.append(
            f"has a colour profile that cannot be used ({error}), so its colours are "
            "taken as sRGB. Save it again with a valid profile, or with none."
        )
        return None
    # The pixels of an sRGB image stay exactly as they are.
    return None if space in ("L", "RGB") and _is_srgb(transform, space) else transform


def _is_srgb(transform: ImageCms.ImageCmsTransform, space: str) -> bool:
    """Return True if a transform leaves colours as they are.

    Names cannot be trusted: phones give Display P3 ones that begin with "sRGB".
    """
    levels = np.arange(0, 256, 17, dtype=np.uint8)
    test_colors = np.stack(np.meshgrid(*[levels] * len(space)), -1).reshape(
        -1, len(space)
    )
    image = Image.frombytes(space, (len(test_colors), 1), test_colors.tobytes())
    change = np.asarray(transform.apply(image), int)[0] - test_colors
    return bool(np.abs(change).max() <= _ROUNDING)
