"""From an image's own colour space to sRGB."""

from __future__ import annotations

from collections.abc import Callable
from io import BytesIO

import numpy as np
from PIL import Image, ImageCms

from ..._arrays import Bytes
from ...contrast.parse import to_bytes
from .raster import Raster


def to_srgb(raster: Raster, space: str) -> Callable[[Bytes], Bytes]:
    """Return a function from 8-bit (height, width, channels) in a space to sRGB."""
    transform = _transform(raster, space)
    power = 1 / (2.2 * raster.gamma) if raster.gamma and not raster.profile else 1
    curve = to_bytes(np.linspace(0, 1, 256) ** power)

    def convert(values: Bytes) -> Bytes:
        if transform is None and space == "RGB":
            return values if abs(power - 1) < 0.02 else curve[values]
        image = Image.frombytes(space, values.shape[1::-1], values.tobytes())
        if transform is None:
            rgb = np.asarray(image.convert("RGB"))
            return rgb if abs(power - 1) < 0.02 else curve[rgb]
        return np.asarray(transform.apply(image))

    return convert


def _transform(raster: Raster, space: str) -> ImageCms.ImageCmsTransform | None:
    try:
        if space == "LAB":
            profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("LAB"))
        elif raster.profile:
            profile = ImageCms.ImageCmsProfile(BytesIO(raster.profile))
            own = profile.profile.xcolor_space.strip()
            # The pixels of an sRGB image stay exactly as they are.
            named = (profile.profile.profile_description or "").lower()
            if (
                named.startswith("srgb")
                and "linear" not in named
                and "g10" not in named
            ):
                return None
            if space == "L" and own != "GRAY":
                return None
        else:
            return None
        return ImageCms.buildTransform(
            profile, ImageCms.createProfile("sRGB"), space, "RGB"
        )
    except (OSError, ImageCms.PyCMSError) as error:
        raster.notes.append(
            f"has a colour profile that cannot be used ({error}), so its colours are "
            "taken as sRGB. Save it again with a valid profile, or with none."
        )
        return None
