"""The images that a panel shows, as far as lengths go."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...._arrays import Extent
from ...._compat import shared_by_layers
from ...._lengths import read_length
from ..images.image_placement import PanelPlacement
from .ground import Ground, UnknownSystem
from .ruler import Ruler

if TYPE_CHECKING:
    from plotnine.facets.layout import Layout

    from ....imaging.raster import Georeference, PixelSize, Raster


@dataclass(frozen=True)
class Calibration:
    """What is known of the size of an image."""

    shape: tuple[int, int]
    pixel_size: PixelSize
    georeference: Georeference | None
    is_stated: bool
    """The user has given `pixel_size`."""

    @classmethod
    def of(cls, raster: Raster, pixel_size: object) -> Calibration:
        """Take the user's `pixel_size`, or else what the image says."""
        if pixel_size is None:
            return cls(raster.shape, raster.pixel_size, raster.georeference, False)
        return cls(raster.shape, _read_pixel_size(pixel_size), None, True)


@dataclass(frozen=True)
class ShownImage:
    """An image in a panel: its extent, and rulers in pixels and in physical units."""

    extent: Extent
    pixels: Ruler
    physical: Ruler | None
    doubt: str
    calibration: Calibration


def images_in(layout: Layout) -> dict[int, list[ShownImage]]:
    """Return the images that earlier layers of this plot have put in each panel."""
    return shared_by_layers(layout, "images")


def shown_image(where: PanelPlacement, calibration: Calibration) -> ShownImage:
    """Return what a unit of the axes measures on an image, in pixels and physically.

    `where` is its place in one panel. The physical ruler comes from its georeference,
    or else from its pixel size, and is None if it has neither.
    """
    left, right, bottom, top = where.extent
    (rows, columns), size = calibration.shape, calibration.pixel_size
    if where.transposed:
        rows, columns, size = columns, rows, size.transposed()
    counts = Ruler(columns / (right - left), rows / (top - bottom), "px")

    doubt, on_map = size.doubt, calibration.georeference
    if on_map is not None:
        try:
            ground = Ground(on_map.system)
        except UnknownSystem as error:
            doubt = "" if on_map.is_true else str(error)
        else:
            to_axes = np.vstack([where.to_axes(), [0, 0, 1]])
            to_map = on_map.matrix @ np.linalg.inv(to_axes)
            ruler = Ruler.on_map(ground, to_map, on_map.unit)
            return ShownImage(where.extent, counts, ruler, "", calibration)

    known, physical = size.x or size.y, None
    if known:
        x, y = (s.to(known.unit).value if s else math.nan for s in (size.x, size.y))
        physical = Ruler(counts.across * x, counts.up * y, known.unit, doubt)
    return ShownImage(where.extent, counts, physical, doubt, calibration)


def _read_pixel_size(value: object) -> PixelSize:
    """Read the user's `pixel_size`: one length, or a width and a height."""
    from ....imaging.raster import PixelSize

    sides = (
        value if isinstance(value, tuple | list) and len(value) == 2 else [value] * 2
    )
    x, y = (read_length("pixel_size", side) for side in sides)
    if x.in_pixels or y.in_pixels:
        raise ValueError(f"pixel_size={value!r} is no physical size. Use, say, '2 µm'.")
    return PixelSize(x, y)
