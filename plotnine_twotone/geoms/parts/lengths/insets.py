"""Which images a scale bar is true for, where some are enlarged or uncalibrated."""

from __future__ import annotations

import numpy as np

from ...._arrays import Extent
from .images import ShownImage
from .ruler import Ruler

_WHOLE = 0.97  # of an area; an overlay may be off by half a pixel


def without_insets(images: list[ShownImage]) -> list[ShownImage]:
    """Leave out the images that lie on a larger, calibrated one."""
    return [
        image
        for image in images
        if not any(other.physical and _is_inset(image, other) for other in images)
    ]


def at_scale(images: list[ShownImage], ruler: Ruler) -> list[ShownImage]:
    """Return the images for which a ruler holds, with their uncalibrated overlays.

    Other uncalibrated images are left out even if their pixels are as large, since a
    crop may have been enlarged by resampling.
    """
    own = [image.pixels if ruler.unit == "px" else image.physical for image in images]
    known = [i for i, r in zip(images, own, strict=True) if r and ruler.agrees_with(r)]
    if images and not known:
        # The ruler is that of the axes: trust the largest image, and tiles like it.
        largest = max(images, key=lambda image: _area(image.extent))
        known = [image for image in images if largest.pixels.agrees_with(image.pixels)]
    return [
        image
        for image in images
        if image in known or any(_is_overlay(image, other) for other in known)
    ]


def is_off_scale(images: list[ShownImage], ruler: Ruler, box: Extent) -> bool:
    """Return True if a box touches an image for which a ruler is not true.

    `images` are those of its panel, in drawing order.
    """
    own = at_scale(images, ruler)
    touched: list[ShownImage] = []
    for image in images:
        if image not in own and _share(box, image.extent) > 0:
            touched.append(image)
        elif _share(box, image.extent) > _WHOLE:
            # An inset hides what it lies on, but an overlay lets it show through.
            touched = [below for below in touched if not _is_inset(image, below)]
    return bool(touched)


def _is_inset(image: ShownImage, other: ShownImage) -> bool:
    """Return True if most of an image lies on another, which is larger."""
    return _share(image.extent, other.extent) > 0.5 and _area(
        image.extent
    ) < _WHOLE * _area(other.extent)


def _is_overlay(image: ShownImage, other: ShownImage) -> bool:
    """Return True if an image has the extent of another, and no calibration."""
    shares = _share(image.extent, other.extent), _share(other.extent, image.extent)
    return image.physical is None and min(shares) > _WHOLE


def _share(box: Extent, other: Extent) -> float:
    """Return the share of a box's area that lies in another."""
    inside = (*np.clip(box[:2], *other[:2]), *np.clip(box[2:], *other[2:]))
    return _area(inside) / (_area(box) or 1)


def _area(box: Extent) -> float:
    return (box[1] - box[0]) * (box[3] - box[2])
