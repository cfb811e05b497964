"""What a unit of a panel's axes measures, for scale bars and measurements."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..._arrays import Extent, Floats
from ..._compat import crs_of, shared_by_layers
from ..._lengths import Length, read_length
from .placed import PanelPlace, is_linear

if TYPE_CHECKING:
    from plotnine import ggplot
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout

    from ...imaging.raster import PixelSize

_AGREEMENT = 2e-3  # calibrations that were typed with three digits differ by so much
# A field of a label's template, but not the braces of maths such as $d_{1}$.
_FIELD = re.compile(r"(?<![\\\w^_])\{(|length|value|unit)(?::([^{}]*))?\}")


@dataclass(frozen=True)
class Ruler:
    """The length of one unit across and up a panel. NaN is unknown."""

    across: float
    up: float
    unit: str
    doubt: str = ""

    def agrees_with(self, other: Ruler) -> bool:
        """Tell whether two rulers give the same lengths."""
        factor = Length(1, other.unit).to(self.unit).value
        ours, theirs = (self.across, self.up), np.array([other.across, other.up])
        return bool(
            np.allclose(ours, theirs * factor, rtol=_AGREEMENT, atol=0, equal_nan=True)
        )


@dataclass(frozen=True)
class ShownImage:
    """An image in a panel: its place, and rulers in pixels and in physical units."""

    extent: Extent
    pixels: Ruler
    physical: Ruler | None
    doubt: str


def read_pixel_size(value: object) -> PixelSize:
    """Read the user's `pixel_size`: one length, or a width and a height."""
    from ...imaging.raster import PixelSize

    sides = (
        value if isinstance(value, tuple | list) and len(value) == 2 else [value] * 2
    )
    x, y = (read_length("pixel_size", side) for side in sides)
    if x.in_pixels or y.in_pixels:
        raise ValueError(f"pixel_size={value!r} is no physical size. Use, say, '2 µm'.")
    return PixelSize(x, y)


def images_in(layout: Layout) -> dict[int, list[ShownImage]]:
    """Return the images that earlier layers of this plot have put in each panel."""
    return shared_by_layers(layout, "images")


def shown_image(
    where: PanelPlace, pixels: tuple[int, int], size: PixelSize
) -> ShownImage:
    """Describe an image that is so many pixels wide and high on the page."""
    left, right, bottom, top = where.extent
    counts = Ruler(pixels[0] / (right - left), pixels[1] / (top - bottom), "px")
    size = size.transposed() if where.transposed else size
    known, physical = size.x or size.y, None
    if known:
        x, y = (s.to(known.unit).value if s else math.nan for s in (size.x, size.y))
        physical = Ruler(counts.across * x, counts.up * y, known.unit, size.doubt)
    return ShownImage(where.extent, counts, physical, size.doubt)


def ruler_of(
    layout: Layout, coord: Coord, panel: int, data_unit: Length | None, unit: str | None
) -> Ruler:
    """Return a panel's ruler, for lengths that are to be in `unit` if that is given."""
    _check_linear(layout, coord)
    images = images_in(layout).get(panel, [])
    found = [image.pixels if unit == "px" else image.physical for image in images]
    rulers = [ruler for ruler in found if ruler]

    if data_unit is not None:
        convertible = unit is None or data_unit.in_pixels == (unit == "px")
        if convertible:
            return _stated_ruler(data_unit, rulers)
        if not rulers:
            raise ValueError(
                f"data_unit={data_unit.text()!r} cannot be converted to {unit}. Give "
                "both in physical units, or both in px."
            )

    if not rulers:
        why = next((f": {image.doubt}" for image in images if image.doubt), "")
        raise ValueError(
            f"panel {panel + 1} has no calibration{why}. Give an earlier "
            "annotation_image a pixel_size, such as '0.1 µm', or say what one unit of "
            "the axes is with data_unit, such as 'm' or 'px'."
        )
    if not all(rulers[0].agrees_with(other) for other in rulers):
        raise ValueError(
            f"the images in panel {panel + 1} are at different scales. Correct their "
            "pixel_size or their edges, or give data_unit."
        )
    return rulers[0]


def _stated_ruler(data_unit: Length, of_images: list[Ruler]) -> Ruler:
    stated = Ruler(data_unit.value, data_unit.value, data_unit.unit)
    if data_unit.in_pixels or all(stated.agrees_with(ruler) for ruler in of_images):
        return stated
    doubt = "data_unit is used, but its image's pixel size differs"
    return replace(stated, doubt=doubt)


def _check_linear(layout: Layout, coord: Coord) -> None:
    """Raise unless a unit of the axes has one length all over a panel."""
    if not coord.is_linear:
        raise ValueError(
            f"{type(coord).__name__} gives no one length to a unit of the axes. Use "
            "coord_fixed, coord_cartesian or coord_flip."
        )
    scales = {"x": layout.panel_scales_x[0], "y": layout.panel_scales_y[0]}
    for axis, scale in scales.items():
        if (
            not is_linear(scale)
            or np.asarray(scale.inverse(np.ones(1))).dtype.kind != "f"
        ):
            raise ValueError(
                f"the {axis} scale is not linear in numbers, so it gives no one length "
                "to a unit. Use a plain or a reversed continuous scale."
            )


def check_projected(plot: ggplot) -> None:
    """Raise if a plot draws geometries whose coordinates are in degrees."""
    for layer in plot.layers:
        system = crs_of(layer)
        if system is not None and system.is_geographic:
            raise ValueError(
                f"the map is in degrees ({system.name}), whose length on the ground "
                "varies. Project it first, as with to_crs(data.estimate_utm_crs())."
            )


def check_known(lengths: Floats | float) -> None:
    """Raise if a length needs a side of a pixel that its file does not give."""
    if np.isnan(lengths).any():
        raise ValueError(
            "the image states only one side of its pixels. Give annotation_image a "
            "pixel_size."
        )


def caption(label: object, length: Length, digits: int) -> str:
    """Write a length as the user's `label` asks: a template, a function or a flag."""
    if label is None or isinstance(label, bool | np.bool_):
        return length.text(digits) if label is None or label else ""
    if callable(label):
        return str(label(length.text(digits)))

    def field(match: re.Match[str]) -> str:
        value = format(length.value, match[2]) if match[2] else length.number(digits)
        parts = {"value": value, "unit": length.unit}
        return parts.get(match[1], f"{value} {length.unit}")

    return _FIELD.sub(field, str(label))
