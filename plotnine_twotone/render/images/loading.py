"""Loading an image from a file, from Pillow or from an array."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.colors import Colormap
from numpy.typing import NDArray
from PIL import Image, ImageOps

from ..._arguments import number
from ..._arrays import Bytes
from ...contrast.parse import to_bytes

MOST_PIXELS = 80_000_000


def load_image(
    image: Any, cmap: str | Colormap | None, vmin: float | None, vmax: float | None
) -> Image.Image:
    """Return a new, upright RGB or RGBA image."""
    values = _values(image)
    if values.ndim == 3 and values.shape[2] == 1:
        values = values[..., 0]
    shaped = values.ndim == 2 or (values.ndim == 3 and values.shape[2] in (2, 3, 4))
    if not shaped or not values.size or values.dtype.kind not in "buif":
        raise ValueError(
            f"image has shape {values.shape} and type {values.dtype}. Give a path, a "
            "PIL image, or numbers shaped (height, width) or (height, width, 3 or 4)."
        )
    _check_size(values.shape[1], values.shape[0])
    if values.ndim == 2:
        return Image.fromarray(_colour_grey(values, cmap, vmin, vmax))
    if values.shape[2] == 2:
        rgba = _colour_grey(values[..., 0], cmap, vmin, vmax)[..., :3]
        return Image.fromarray(np.dstack([rgba, _channels(values[..., 1])]))
    for argument, value in (("cmap", cmap), ("vmin", vmin), ("vmax", vmax)):
        if value is not None:
            raise ValueError(
                f"{argument}={value!r} is for grey images, and this one has colour "
                "channels. Leave it out, or pass one channel, such as image[..., 0]."
            )
    return Image.fromarray(_channels(values))


def _values(image: Any) -> NDArray[Any]:
    if isinstance(image, Image.Image):
        return _decode(image)
    if not isinstance(image, str | os.PathLike) and not hasattr(image, "read"):
        return np.asanyarray(image)
    source = image if hasattr(image, "read") else Path(image).expanduser()
    try:
        with Image.open(source) as opened:
            return _decode(opened)
    except FileNotFoundError:
        raise FileNotFoundError(
            f"image={str(image)!r} does not exist. Give the path of a local file."
        ) from None
    except (OSError, Image.DecompressionBombError) as error:
        raise ValueError(
            f"image={str(image)!r} cannot be read ({error}). Use a format that Pillow "
            "opens, such as PNG, JPEG or TIFF, or pass an array."
        ) from error


def _decode(image: Image.Image) -> NDArray[Any]:
    _check_size(*image.size)
    image = ImageOps.exif_transpose(image) or image
    deep = image.mode.startswith(("I", "F"))
    if not deep and image.mode != "LA" and image.has_transparency_data:
        image = image.convert("LA" if image.mode == "L" else "RGBA")
    elif not deep and image.mode not in ("1", "L", "LA", "RGB"):
        image = image.convert("RGB")
    return np.asarray(image)


def _check_size(width: int, height: int) -> None:
    if width * height > MOST_PIXELS:
        raise ValueError(
            f"image is {width} x {height} pixels, and the limit is {MOST_PIXELS:,}. "
            "Crop it or scale it down first."
        )


def _channels(values: NDArray[Any]) -> Bytes:
    """Return colour or alpha channels as a new 8-bit array."""
    values = np.ma.filled(values, 0)
    if values.dtype == np.uint8:
        return values.copy()
    if values.dtype.kind == "u" and values.itemsize == 2:
        return ((values.astype(np.uint32) + 128) // 257).astype(np.uint8)
    if values.dtype.kind in "fb":
        values = np.nan_to_num(values.astype(np.float32))
        if values.max() <= 1.5:  # filters overshoot a little
            return to_bytes(values)
    if values.min() < 0 or values.max() > 255:
        raise ValueError(
            f"image has colour values from {values.min():g} to {values.max():g}. "
            "Scale them to 0-1 or 0-255, or convert them to uint16."
        )
    return np.round(values).astype(np.uint8)


def _colour_grey(
    values: NDArray[Any], cmap: Any, vmin: float | None, vmax: float | None
) -> Bytes:
    try:
        colormap = matplotlib.colormaps.get_cmap("gray" if cmap is None else cmap)
    except (ValueError, TypeError):
        raise ValueError(
            f"cmap={cmap!r} is not a matplotlib colour map. Use one such as 'viridis'."
        ) from None
    missing = np.ma.getmaskarray(values) | ~np.isfinite(np.asarray(values))
    values = np.asarray(values)
    low, high = _default_range(values[~missing] if missing.any() else values)
    low = low if vmin is None else number("vmin", vmin)
    high = high if vmax is None else number("vmax", vmax)
    if low >= high:
        raise ValueError(
            f"vmin={low:g} is not below vmax={high:g}. Give both, the lower as vmin."
        )
    table = to_bytes(colormap(np.linspace(0, 1, 256)))
    scaled = (np.where(missing, low, values).astype(float) - low) / (high - low)
    index = to_bytes(scaled)
    if not missing.any() and (table[:, 3] == 255).all():
        return np.take(table[:, :3], index, axis=0)
    rgba: Bytes = np.take(table, index, axis=0)
    rgba[missing] = to_bytes(np.array(colormap(np.nan)))
    return rgba


def _default_range(values: NDArray[Any]) -> tuple[float, float]:
    """Show 8-bit and 0-1 data as they are, and stretch other data to their range."""
    if values.dtype == np.uint8:
        return 0, 255
    low, high = (float(values.min()), float(values.max())) if values.size else (0, 1)
    if low >= 0 and high <= 1:
        return 0, 1
    if low < high:
        return low, high
    if values.dtype.kind == "u":
        return 0, np.iinfo(values.dtype).max
    return low - abs(low), high + abs(high)
